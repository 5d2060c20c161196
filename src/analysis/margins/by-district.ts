// The systems that allocate each district alone. A list's votes reach other districts only through
// the quorum, and its own district never comes back to a state it has left.

import { solveVector, type VectorSolution } from '../../apportion/vector.js';
import type { CheckedElection } from '../../election/check.js';
import { guaranteeClaims } from '../../election/guarantee.js';
import { compare, divide, floor, fraction, subtract } from '../../exact/fraction.js';
import type { Allotment } from '../../law/allotment.js';
import { distribute, type Group } from '../../law/hagenbach-bischoff.js';
import { districtGroup, seatsByOldSystem } from '../../law/old-system.js';
import { listWeights, seatsInEachDistrict } from '../../law/separate.js';
import { tieKey } from './lots.js';
import { firstWhere, type Keyed, Recent } from './search.js';
import type { Baseline, Outcome, Shift, Walk } from './shift.js';

interface DistrictOutcome extends Keyed {
  status: Outcome['status'];
  seats: number[];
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
  const unchanged = new Recent<DistrictOutcome[]>();
  return (shift, step) => {
    const { district, party } = shift;
    const stateAt = (at: number): DistrictOutcome => {
      const { qualified, key } = shift.quorumAt(at);
      const row = shift.rowWith(shift.votesAt(at));
      const outcome = allocateDistrict(baseline, district, row, qualified);
      const causes = [key, row[party]! > 0, hiddenState(baseline, shift, row, qualified)];
      return { ...outcome, key: outcome.key + JSON.stringify(causes) };
    };
    const here = stateAt(step);
    const { qualified, key } = shift.quorumAt(step);
    const all = unchanged
      .get(key, () => election.votes.map((row, each) => allocateDistrict(baseline, each, row, qualified)))
      .with(district, here);
    const open = (['no-solution', 'lot-required'] as const).find((status) =>
      all.some((each) => each.status === status),
    );
    return {
      outcome: open
        ? { status: open }
        : {
            status: 'complete',
            listSeats: here.seats[party]!,
            partySeats: all.reduce((total, { seats }) => total + seats[party]!, 0),
            qualified,
            seats: () => all.map(({ seats }) => seats),
          },
      next: () => firstWhere(step + 1, shift.last, (later) => stateAt(later).key !== here.key, shift.stride),
    };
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
    voters: [],
    qualified,
  };
  const outcome = (election.rules.system === 'separate' ? seatsInEachDistrict : seatsByOldSystem)(allotment);
  const status = lots.settle('lists', outcome);
  const seats = allotment.seats?.[0] ?? [];
  return { status, seats, key: JSON.stringify([status, seats, tieKey(outcome)]) };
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
  if (rules.system === 'separate') return guaranteeClaims(rules, row, seats, { qualified });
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
