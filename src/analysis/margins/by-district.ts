// The systems that allocate each district alone. A list's votes reach other districts only through
// the quorum, and its own district never comes back to a state it has left.

import { solveVector, type VectorSolution } from '../../apportion/vector.js';
import type { CheckedElection } from '../../election/check.js';
import { guaranteeClaims } from '../../election/guarantee.js';
import { compare, divide, floor, fraction, subtract } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import type { Allotment } from '../../law/allotment.js';
import { distribute, type Group } from '../../law/hagenbach-bischoff.js';
import { districtGroup, seatsByOldSystem } from '../../law/old-system.js';
import { listWeights, seatsInEachDistrict } from '../../law/separate.js';
import { tieKey } from './lots.js';
import { type Keyed, nextChange, once, Recent } from './search.js';
import type { Baseline, Outcome, Shift, Walk } from './shift.js';
import { NEVER, type Steady, steadyGroup, steadyVector } from './steady.js';

interface DistrictOutcome extends Keyed {
  status: Outcome['status'];
  seats: readonly number[];
  /** For a list's votes, as long as the quorum and the claims to the guarantee stay. */
  steady(party: number): Steady;
}

/** All districts with their real votes, under some quorum. */
interface Unchanged {
  districts: DistrictOutcome[];
  /** The districts that do not settle their seats, and those whose seats are not the real ones. */
  open: number[];
  moved: number[];
  partySeats: number[];
}

/** The outcome at a step, and the first step after it that may have another. */
export type Stretch = (shift: Shift, step: number) => { outcome: Outcome; next(): number };

export function walkByDistrict(baseline: Baseline): Walk {
  const stretchAt = stretches(baseline, baseline.election);
  return function* (shift) {
    for (let step = 1; step <= shift.last; ) {
      const { outcome, next } = stretchAt(shift, step);
      yield [step, outcome];
      step = next();
    }
  };
}

/** `election` has the baseline's votes, and the rules by which each district is allocated. */
export function stretches(real: Baseline, election: CheckedElection): Stretch {
  const baseline = { ...real, election };
  const { rules, parties } = election;
  const unchanged = new Recent<Unchanged>();
  return (shift, step) => {
    const { district, party } = shift;
    const claimsAt = (at: number): string =>
      rules.winnerGuarantee
        ? String(
            guaranteeClaims(
              rules,
              shift.rowWith(shift.votesAt(at)),
              real.districtSeats[district]!,
              shift.quorumAt(at),
            ),
          )
        : '';
    const allocateAt = (at: number): DistrictOutcome =>
      allocateDistrict(baseline, district, shift.rowWith(shift.votesAt(at)), shift.quorumAt(at).qualified);
    const stateAt = (at: number, outcome = allocateAt(at)): string => {
      const { qualified, key } = shift.quorumAt(at);
      const row = shift.rowWith(shift.votesAt(at));
      return (
        outcome.key +
        JSON.stringify([key, row[party]! > 0, claimsAt(at), hiddenState(baseline, shift, row, qualified)])
      );
    };

    const { qualified, key } = shift.quorumAt(step);
    const all = unchanged.get(key, () => allocateAll(baseline, qualified));
    const before = all.districts[district]!;
    const weightAt = (at: number): number => (qualified[party] ? shift.votesAt(at) : 0);
    const claims = claimsAt(step);
    const stays = key === real.qualifying.real.key && claims === claimsAt(0) ? before.steady(party) : NEVER;
    const here = stays(weightAt(step)) ? before : allocateAt(step);
    const statuses = [
      here,
      ...all.open.filter((each) => each !== district).map((each) => all.districts[each]!),
    ];
    const open = (['no-solution', 'lot-required'] as const).find((status) =>
      statuses.some((each) => each.status === status),
    );
    return {
      outcome: open
        ? { status: open }
        : {
            status: 'complete',
            listSeats: here.seats[party]!,
            partySeats: all.partySeats[party]! - (before.seats[party] ?? 0) + here.seats[party]!,
            qualified,
            seats() {
              const moved = new Map<number, number>();
              for (const row of [...all.moved, district]) {
                const { seats } = row === district ? here : all.districts[row]!;
                for (let at = 0; at < seats.length; at++)
                  if (seats[at] !== real.seats[row]![at]) moved.set(row * parties.length + at, seats[at]!);
              }
              return moved;
            },
          },
      next() {
        const steady = here === before ? stays : here.steady(party);
        const state = once(() => stateAt(step, here));
        const quick = [
          (later: number) => steady(weightAt(later)),
          (later: number) => shift.quorumAt(later).key === key && claimsAt(later) === claims,
        ];
        return nextChange(step, shift.last, shift.stride, quick, (later) => stateAt(later) !== state());
      },
    };
  };
}

function allocateAll(baseline: Baseline, qualified: readonly boolean[]): Unchanged {
  const { election, seats: real } = baseline;
  const districts = election.votes.map((row, each) => allocateDistrict(baseline, each, row, qualified));
  const rows = [...districts.keys()];
  return {
    districts,
    open: rows.filter((row) => districts[row]!.status !== 'complete'),
    moved: rows.filter((row) => districts[row]!.seats.some((count, party) => count !== real[row]![party])),
    partySeats: election.parties.map((_, party) => sumOf(districts, ({ seats }) => seats[party] ?? 0)),
  };
}

function allocateDistrict(
  { part, election, districtSeats, lots }: Baseline,
  district: number,
  row: number[],
  qualified: readonly boolean[],
): DistrictOutcome {
  const alone: CheckedElection = {
    ...election,
    document: { districts: [election.document.districts[district]!] },
    districts: [election.districts[district]!],
    votes: [row],
  };
  const allotment: Allotment = {
    part,
    election: alone,
    districtSeats: [districtSeats[district]!],
    search: 'none',
    voters: [],
    qualified,
  };
  const outcome = (election.rules.system === 'separate' ? seatsInEachDistrict : seatsByOldSystem)(allotment);
  const { status, value } = lots.settle('lists', outcome);
  const seats = value.seats?.[0] ?? [];
  const known = status === 'complete' ? seats : undefined;
  const steady = once(() => steadyIn(alone, districtSeats[district]!, qualified, known));
  return {
    status,
    seats,
    key: JSON.stringify([status, seats, tieKey(outcome)]),
    steady: (party) => steady()(party),
  };
}

function steadyIn(
  { document, parties, rules, votes }: CheckedElection,
  total: number,
  qualified: readonly boolean[],
  seats?: readonly number[],
): (party: number) => Steady {
  const weights = listWeights(votes[0]!, qualified);
  if (rules.system === 'separate') {
    const claims = guaranteeClaims(rules, votes[0]!, total, { qualified });
    const minimum = weights.map((_, party) => Number(claims.includes(party)));
    return steadyVector({ weights, total, rounding: rules.rounding.lists, minimum }, seats);
  }
  const group = districtGroup(document.districts[0]!, parties, weights);
  return (party) => (seats ? steadyGroup(group, seats, party) : NEVER);
}

/** What can change without moving a seat at once, and could so bring back earlier seats. */
function hiddenState(
  baseline: Baseline,
  { district, party }: Shift,
  row: number[],
  qualified: boolean[],
): unknown {
  const { document, parties, rules } = baseline.election;
  const seats = baseline.districtSeats[district]!;
  if (rules.system === 'separate') return undefined;
  const group = districtGroup(document.districts[district]!, parties, listWeights(row, qualified));
  return group.votes.n > 0n && tieBreaks(group, seats, party);
}

/**
 * BPR Art. 41 decides between equal quotients by the remainders of the first distribution.
 * The list's votes change the quota, and so these remainders, in every group that it belongs to.
 */
function tieBreaks(group: Group, total: number, party: number): unknown[] {
  const { members } = group;
  const own = members.findIndex(({ parties }) => parties.includes(party));
  if (total === 0 || own < 0) return [];
  const weights = members.map(({ votes }) => votes);
  const { seats, tied } = solveVector({ weights, total, rounding: 'down' }) as VectorSolution;
  const quota = fraction(floor(divide(group.votes, fraction(total + 1))) + 1n);
  const rivals = tied.filter((member) => member !== own).map((member) => divide(weights[member]!, quota));
  const remainders = rivals.map((quotas) => subtract(quotas, fraction(floor(quotas))));
  const won = (tied.length > 0 ? distribute(group, total).seats : seats)[own]!;
  return [
    seats,
    tied,
    rivals.map((quotas) => Number(floor(quotas))),
    remainders.map((remainder) => remainders.filter((other) => compare(other, remainder) > 0).length),
    ...tieBreaks(members[own]!, won, party),
  ];
}
