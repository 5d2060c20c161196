// A list's seats can fall as its votes rise, since the quorum, the parties' seats and the winner
// guarantee change on the way. None of the three comes back to a state it has left, so bisection
// finds the exact votes at which one changes. Between those points only step 3 changes: see ladder.ts.

import type { MatrixProblem } from '../../apportion/network.js';
import {
  freeSeats,
  ROUNDING_RULES,
  type RoundingName,
  type RoundingRule,
  raise,
} from '../../apportion/rounding.js';
import { NO_LIST } from '../../election/check.js';
import { allClaims } from '../../election/guarantee.js';
import { partElection } from '../../election/parts.js';
import { byName } from '../../election/records.js';
import type { Draw } from '../../election/result.js';
import { fromNumber } from '../../exact/decimal.js';
import { compare, type Fraction, toNumber } from '../../exact/fraction.js';
import type { Allotment } from '../../law/allotment.js';
import { giveWay } from '../../law/guarantee.js';
import { listProblem, type UpperApportionment } from '../../law/lists.js';
import { type Stretch, stretches } from './by-district.js';
import { climb, type Rung } from './ladder.js';
import { firstWhere, nextChange, once, Recent } from './search.js';
import { allotmentOf, partySteps, type Setting, sameList, settingOf } from './setting.js';
import type { Baseline, CellSeats, Outcome, Shift, Walk } from './shift.js';
import { Solved } from './solved.js';
import type { Undecided } from './types.js';

/** How step 3 starts in a setting. `fallback`: each district is allocated alone. */
type Start = Started | Undecided['status'] | 'fallback';

interface Started {
  solved: Solved;
  /** Whether guarantees had to give way. */
  hasYielded: boolean;
  /** The lists whose seats are not the real ones. */
  moved(): CellSeats;
}

/** How many cells the starts that are kept may have in all. */
const CELLS_KEPT = 2e7;
/** Far more than the error of an edge in doubles. */
const DOUBT = 1e-12;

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
  const stepTwo = partySteps(baseline);
  const solve = solver(baseline, rule);
  // The lists of one party pass through much the same settings.
  const starts = new Recent<Start>(Math.min(64, CELLS_KEPT / districts.length / election.parties.length));
  const rooms = election.parties.map((_, party) =>
    districtSeats.reduce((all, seats, at) => (election.votes[at]![party] === NO_LIST ? all : all + seats), 0),
  );
  const startAt = (shift: Shift, setting: Setting): Start => {
    const { usual } = setting;
    // If this list has no seat, the other lists get the same seats whether it has votes or not.
    if (usual && freeSeats(rule) === 0) {
      const start = startAt(shift, usual);
      const cell = shift.district * election.parties.length + shift.party;
      if (
        typeof start !== 'string' &&
        !start.hasYielded &&
        start.solved.state.seats[cell] === 0 &&
        !start.solved.state.lower.has(cell)
      )
        return start;
    }
    return starts.get(setting.key, () => startIn(shift, setting, solve));
  };
  return function* (shift) {
    const settingAt = (step: number): Setting =>
      settingOf(shift, step, shift.quorumAt(step), stepTwo(shift, step));
    for (let step = 1; step <= shift.last; ) {
      const setting = settingAt(step);
      const quorum = shift.quorumAt(step);
      const sameQuorum = (later: number): boolean => shift.quorumAt(later).key === quorum.key;
      const quick = [
        (later: number) => !setting.qualified[shift.party] || setting.steady(shift.roughVotersAt(later)),
        (later: number) => sameQuorum(later) && sameList(shift, later, setting),
      ];
      const endOfSetting = (last: number): number =>
        nextChange(
          step,
          Math.min(last, shift.last),
          shift.stride,
          quick,
          (later) => settingAt(later).key !== setting.key,
        );
      // The party has won more seats than its districts hold. More votes cannot mend that, until the quorum changes.
      if (!alone && shift.sign > 0 && setting.partySeats[shift.party]! > rooms[shift.party]!) {
        yield [step, { status: 'no-solution' }];
        step = firstWhere(step + 1, shift.last, (later) => !sameQuorum(later), shift.stride);
        continue;
      }
      const start = setting.status === 'complete' ? startAt(shift, setting) : setting.status;
      if (start === 'fallback') {
        const { outcome, next } = (alone as Stretch)(shift, step);
        yield [step, outcome];
        step = endOfSetting(next() - 1);
        continue;
      }
      const isIdle = (): boolean =>
        shift.onlyParty && setting.partySeats[shift.party] === baseline.partySeats[shift.party];
      if (isIdle()) {
        step = endOfSetting(shift.last);
        continue;
      }
      const spans: Iterable<[number, Outcome]> =
        typeof start === 'string' ? [[shift.last, { status: start }]] : spansOf(shift, setting, start, rule);
      for (const [last, outcome] of spans) {
        if (last < step) continue;
        yield [step, outcome];
        step = endOfSetting(last);
        if (isIdle()) break;
        if (step <= last || step > shift.last || settingAt(step).key !== setting.key) break;
      }
    }
  };
}

/** Solves step 3 from the real allocation or from the last one, where either is near. */
function solver(baseline: Baseline, rule: RoundingRule): (problem: MatrixProblem) => Solved | undefined {
  const { election, partySeats } = baseline;
  const upper = { ...allotmentOf(baseline), partySeats };
  const real = once(() =>
    Solved.of(
      listProblem(election, { ...upper, holders: allClaims(election, upper) }),
      rule,
      baseline.budget,
    ),
  );
  let last: Solved | undefined;
  return (problem) => {
    const solved =
      real()?.adaptedTo(problem) ?? last?.adaptedTo(problem) ?? Solved.of(problem, rule, baseline.budget);
    last = solved ?? last;
    return solved;
  };
}

function startIn(
  shift: Shift,
  { qualified, partySeats, claims, weight }: Setting,
  solve: (problem: MatrixProblem) => Solved | undefined,
): Start {
  const { baseline, district } = shift;
  const election = shift.electionWith(weight);
  const { winnerGuarantee, guaranteeConflict, fallback } = election.rules;
  const upper = { ...allotmentOf(baseline), election, qualified, partySeats } as Allotment &
    UpperApportionment;
  const all = winnerGuarantee ? allClaims(election, upper).with(district, claims) : undefined;
  const startWith = (holders?: Allotment['holders']): Started | undefined => {
    const solved = solve(listProblem(election, { ...upper, holders }));
    return (
      solved && { solved, hasYielded: holders !== all, moved: once(() => movedIn(solved, baseline.seats)) }
    );
  };

  const started = startWith(all);
  if (started) return started;
  if (all && guaranteeConflict === 'yields') {
    const { status, value } = baseline.lots.settle('guarantee', giveWay(upper, all));
    if (status === 'lot-required') return status;
    if (value.holders) return startWith(value.holders)!;
  }
  return fallback === 'none' || (all && startWith()) ? 'no-solution' : 'fallback';
}

function movedIn({ state: { seats, columns } }: Solved, real: readonly number[][]): CellSeats {
  const moved = new Map<number, number>();
  for (let cell = 0; cell < seats.length; cell++)
    if (seats[cell] !== real[Math.floor(cell / columns)]![cell % columns]) moved.set(cell, seats[cell]!);
  return moved;
}

/** The outcomes as the votes move on, each with its last step, supposing that the setting never changes. */
function* spansOf(
  shift: Shift,
  setting: Setting,
  start: Started,
  rule: RoundingRule,
): Generator<[last: number, outcome: Outcome]> {
  /** The first step that is not before a weight, and whether it is right on it. */
  const reach = (edge: Fraction): [step: number, isOn: boolean] => {
    const rough = toNumber(edge) ** (1 / rule.power);
    const past = (step: number): number => {
      const votes = shift.votesAt(step);
      const clear = Math.abs(votes - rough) > DOUBT * rough;
      return shift.sign * (clear ? votes - rough : compare(raise(rule, fromNumber(votes)), edge));
    };
    const step = firstWhere(1, shift.last, (each) => past(each) >= 0, shift.stride);
    return [step, step <= shift.last && past(step) === 0];
  };
  for (const rung of climb(start.solved, shift.district, shift.party, shift.sign)) {
    const outcome = outcomeOf(shift, setting, start, rung);
    if (rung.earliest) yield [reach(rung.earliest)[0] - 1, outcome];
    const edge = setting.qualified[shift.party] && setting.weight > 0 ? rung.edge() : undefined;
    const [end, isOn] = edge ? reach(edge) : [shift.last + 1, false];
    yield [end - 1, outcome];
    if (!edge) return;
    if (isOn) yield [end, { status: 'lot-required' }];
  }
}

function outcomeOf(
  { baseline, district, party }: Shift,
  setting: Setting,
  start: Started,
  rung: Rung,
): Outcome {
  const { seats, columns } = start.solved.state;
  const drawn = afterLots(baseline, rung.lower, (cell) => rung.seats.get(cell) ?? seats[cell]!);
  if (!drawn) return { status: 'lot-required' };
  return {
    status: 'complete',
    listSeats: rung.own,
    partySeats: setting.partySeats[party]!,
    qualified: setting.qualified,
    seats: () => new Map([...start.moved(), ...rung.seats, ...drawn, [district * columns + party, rung.own]]),
  };
}

/** The seats of the tied lists, or undefined where they need a new lot. */
function afterLots(
  { election, lots }: Baseline,
  lower: CellSeats,
  seatsOf: (cell: number) => number,
): CellSeats | undefined {
  if (lower.size === 0) return lower;
  const { districts, parties } = election;
  const names = [...districts, ...parties];
  const open = new Map<number, number>();
  const tied = [...lower].map(([cell, min]) => {
    const [row, column] = [Math.floor(cell / parties.length), districts.length + (cell % parties.length)];
    for (const line of [row, column]) open.set(line, (open.get(line) ?? 0) + seatsOf(cell) - min);
    return { district: names[row]!, party: names[column]!, min, max: min + 1 };
  });
  const draws = [...open].map(
    ([line, count]): Draw => ({
      [line < districts.length ? 'district' : 'party']: names[line],
      min: count,
      max: count,
    }),
  );
  const won = lots.decide({ step: 'lists', tied, draws });
  return won && new Map([...lower].map(([cell, min], place) => [cell, min + Number(won[place])]));
}
