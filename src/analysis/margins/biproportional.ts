// A list's seats can fall as its votes rise, since the quorum, the parties' seats and the winner
// guarantee change on the way. None of the three comes back to a state it has left, so bisection
// finds the exact votes at which one changes. Between those points only the ladder decides.

import { toMatrix } from '../../apportion/network.js';
import { type Placement, placeSeats } from '../../apportion/place.js';
import { ROUNDING_RULES, type RoundingName, type RoundingRule, raise } from '../../apportion/rounding.js';
import { NO_LIST } from '../../election/check.js';
import { allClaims, guaranteeClaims } from '../../election/guarantee.js';
import { partElection } from '../../election/parts.js';
import { byName } from '../../election/records.js';
import type { Draw } from '../../election/result.js';
import { fromNumber } from '../../exact/decimal.js';
import { compare, type Fraction } from '../../exact/fraction.js';
import type { Allotment } from '../../law/allotment.js';
import { giveWay } from '../../law/guarantee.js';
import { listProblem, type UpperApportionment } from '../../law/lists.js';
import { seatsToParties } from '../../law/parties.js';
import { type Stretch, stretches } from './by-district.js';
import { climb, type Rung } from './ladder.js';
import { tieKey } from './lots.js';
import { firstWhere, type Keyed, Plateaus, Recent } from './search.js';
import type { Baseline, Outcome, Qualified, Shift, Walk } from './shift.js';
import type { Undecided } from './types.js';

/** Step 2 of a changed election. */
interface PartyStep extends Keyed {
  status: Outcome['status'];
  partySeats: number[];
}

/** All that step 3 starts from, but for the size of the list's votes. */
interface Setting extends PartyStep {
  qualified: boolean[];
  /** Those with a claim to the guarantee in the list's district. */
  claims: number[];
  /** The list's weight at the foot of the ladder, which every step in this setting is past. */
  weight: number;
}

/** How step 3 starts in a setting. `fallback`: each district is allocated alone. */
type Start = Placement | Undecided['status'] | 'fallback';

export function walkBiproportional(baseline: Baseline): Walk {
  const { election, part, districtSeats } = baseline;
  const { rules, districts } = election;
  const rule = ROUNDING_RULES[rules.rounding.lists as RoundingName];
  const instead = { ...part, procedure: 'hagenbach-bischoff', reason: 'fallback' } as const;
  const alone =
    rules.fallback !== 'none' &&
    stretches(
      baseline,
      partElection(
        election,
        instead,
        byName(districts, (at) => districtSeats[at]),
      ),
    );
  // The lists of one party pass through much the same settings.
  const partySteps = new Recent<Plateaus<Fraction, PartyStep>>();
  const starts = new Recent<Start>();
  return function* (shift) {
    const settingAt = (step: number): Setting => {
      const quorum = shift.quorumAt(step);
      const byVoters = partySteps.get(
        `${shift.party} ${quorum.key}`,
        () => new Plateaus(compare, (voters) => partyStep(shift, quorum, voters)),
      );
      return settingOf(shift, step, quorum, byVoters.at(shift.votersAt(step)));
    };
    for (let step = 1; step <= shift.last; ) {
      const setting = settingAt(step);
      const endOfSetting = (last: number): number =>
        firstWhere(step + 1, last, (later) => settingAt(later).key !== setting.key, shift.stride);
      if (!alone && isOverfull(shift, setting)) {
        yield [step, { status: 'no-solution' }];
        const { key } = shift.quorumAt(step);
        step = firstWhere(step + 1, shift.last, (later) => shift.quorumAt(later).key !== key, shift.stride);
        continue;
      }
      const start =
        setting.status === 'complete'
          ? starts.get(setting.key, () => startIn(shift, setting, rule))
          : setting.status;
      if (start === 'fallback') {
        const { outcome, next } = (alone as Stretch)(shift, step);
        yield [step, outcome];
        step = endOfSetting(next() - 1);
        continue;
      }
      const spans: Iterable<[number, Outcome]> =
        typeof start === 'string' ? [[shift.last, { status: start }]] : spansOf(shift, setting, start, rule);
      for (const [last, outcome] of spans) {
        if (last < step) continue;
        yield [step, outcome];
        step = endOfSetting(last);
        if (step > shift.last || settingAt(step).key !== setting.key) break;
      }
    }
  };
}

/** The party has more seats than its districts, and only another quorum can end that as its votes rise. */
function isOverfull({ baseline, party, sign }: Shift, { status, partySeats }: Setting): boolean {
  const room = baseline.districtSeats.reduce(
    (all, seats, district) => (baseline.election.votes[district]![party] === NO_LIST ? all : all + seats),
    0,
  );
  return sign > 0 && status === 'complete' && partySeats[party]! > room;
}

function partyStep({ baseline, party }: Shift, { qualified }: Qualified, voters: Fraction): PartyStep {
  const allotment: Allotment = {
    ...allotmentOf(baseline),
    voters: baseline.voters.with(party, voters),
    qualified,
  };
  const outcome = seatsToParties(allotment);
  const status = baseline.lots.settle('parties', outcome);
  const { partySeats = [] } = allotment;
  return { status, partySeats, key: JSON.stringify([partySeats, tieKey(outcome)]) };
}

function allotmentOf({ part, election, districtSeats, voters, quorum }: Baseline): Allotment {
  return {
    part: { ...part, procedure: 'biproportional' },
    election,
    districtSeats,
    voters,
    qualified: quorum.qualified,
  };
}

function settingOf(shift: Shift, step: number, { qualified, key }: Qualified, parties: PartyStep): Setting {
  const { baseline, district, party } = shift;
  const { election, districtSeats } = baseline;
  const votes = shift.votesAt(step);
  const weight = votes === 0 ? 0 : shift.votes || 0.5;
  const [claims, real] = [votes, shift.votes].map((count) =>
    election.rules.winnerGuarantee
      ? guaranteeClaims(election.rules, shift.rowWith(count), districtSeats[district]!, {
          qualified,
          ...parties,
        })
      : [],
  ) as [number[], number[]];
  const usual = String(claims) === String(real) && weight === shift.votes;
  const particular = usual ? '' : `${district} ${party} ${weight} ${claims}`;
  return { ...parties, qualified, claims, weight, key: `${key} ${parties.key} ${particular}` };
}

function startIn(
  shift: Shift,
  { qualified, partySeats, claims, weight }: Setting,
  rule: RoundingRule,
): Start {
  const { baseline, district } = shift;
  const election = shift.electionWith(weight);
  const { winnerGuarantee, guaranteeConflict, fallback } = election.rules;
  const upper = { ...allotmentOf(baseline), election, qualified, partySeats } as Allotment &
    UpperApportionment;
  const all = winnerGuarantee ? allClaims(election, upper).with(district, claims) : undefined;
  const placeWith = (holders?: number[][]): Placement | undefined =>
    placeSeats(listProblem(election, { ...upper, holders }), rule);

  const placed = placeWith(all);
  if (placed) return placed;
  if (all && guaranteeConflict === 'yields') {
    if (baseline.lots.settle('guarantee', giveWay(upper, all)) === 'lot-required') return 'lot-required';
    if (upper.holders) return placeWith(upper.holders)!;
  }
  return fallback === 'none' || (all && placeWith()) ? 'no-solution' : 'fallback';
}

/** The outcomes if the setting held for good, each with the last step that has it. */
function* spansOf(
  shift: Shift,
  setting: Setting,
  start: Placement,
  rule: RoundingRule,
): Generator<[last: number, outcome: Outcome]> {
  for (const rung of climb(start, rule, shift.district, shift.party, shift.sign)) {
    const { edge } = rung;
    const past = (step: number): number =>
      edge ? shift.sign * compare(raise(rule, fromNumber(shift.votesAt(step))), edge) : -1;
    const end = firstWhere(1, shift.last, (step) => past(step) >= 0, shift.stride);
    yield [end - 1, outcomeOf(shift, setting, rung)];
    if (end <= shift.last && past(end) === 0) yield [end, { status: 'lot-required' }];
  }
}

function outcomeOf({ baseline, district, party }: Shift, setting: Setting, rung: Rung): Outcome {
  const placed = afterLots(baseline, rung.rest);
  if (!placed) return { status: 'lot-required' };
  return {
    status: 'complete',
    listSeats: rung.seats,
    partySeats: setting.partySeats[party]!,
    qualified: setting.qualified,
    seats() {
      const seats = toMatrix(rung.rest.network, placed);
      seats[district]![party] = rung.seats;
      return seats;
    },
  };
}

/** The seats by cell, or undefined where they need a new lot. */
function afterLots({ election, lots }: Baseline, { network, seats, lower }: Placement): number[] | undefined {
  if (lower.size === 0) return seats;
  const { districts, parties } = election;
  const names = [...districts, ...parties];
  const open = new Map<number, number>();
  const tied = [...lower].map(([cell, min]) => {
    const [row, column] = [network.row[cell]!, network.column[cell]!];
    for (const node of [row, column]) open.set(node, (open.get(node) ?? 0) + seats[cell]! - min);
    return { district: names[row]!, party: names[column]!, min, max: min + 1 };
  });
  const draws = [...open].map(
    ([node, count]): Draw => ({
      [node < network.rows ? 'district' : 'party']: names[node],
      min: count,
      max: count,
    }),
  );
  const won = lots.decide({ step: 'lists', tied, draws });
  if (!won) return undefined;
  const decided = [...seats];
  for (const [place, [cell, min]] of [...lower].entries()) decided[cell] = min + Number(won[place]);
  return decided;
}
