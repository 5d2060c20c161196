import { solveVector, type VectorDeadEnd } from '../apportion/vector.js';
import { guaranteeClaims } from '../election/guarantee.js';
import { byName } from '../election/records.js';
import type { Draw } from '../election/result.js';
import { fromNumber } from '../exact/decimal.js';
import { type Fraction, ZERO } from '../exact/fraction.js';
import { type Allotment, type ListPlace, openLists } from './allotment.js';
import type { Outcome } from './step.js';

/** The system `separate`: each district alone, by the rounding rule of step 3. */
export function seatsInEachDistrict(allotment: Allotment): Outcome<Allotment> {
  const { election, districtSeats, qualified } = allotment;
  const { districts, votes, rules } = election;
  const seats: number[][] = [];
  const divisors: (string | undefined)[] = [];
  const tied: ListPlace[] = [];
  const draws: Draw[] = [];
  for (const [district, total] of districtSeats.entries()) {
    const winners = guaranteeClaims(rules, votes[district]!, total, { qualified });
    const weights = listWeights(votes[district]!, qualified);
    const minimum = weights.map((_, party) => Number(winners.includes(party)));
    const solution = solveVector({ weights, total, rounding: rules.rounding.lists, minimum });
    if (solution.status !== 'solved') return districtDeadEnd(allotment, district, total, weights, solution);
    seats.push(solution.seats);
    divisors.push(solution.divisor);
    tied.push(...solution.tied.map((party) => ({ district, party })));
    if (solution.open > 0)
      draws.push({ district: districts[district]!, min: solution.open, max: solution.open });
  }
  const byDistrict =
    allotment.search === 'none'
      ? undefined
      : { districts: byName(districts, (district) => divisors[district]), parties: {} };
  return openLists({ ...allotment, seats, divisors: byDistrict }, tied, draws);
}

export function listWeights(votes: readonly number[], qualified: readonly boolean[]): Fraction[] {
  return votes.map((count, party) => (qualified[party] && count > 0 ? fromNumber(count) : ZERO));
}

/** A district that has no list to fill it, or more lists with a sure seat than seats. */
export function districtDeadEnd(
  sure: Allotment,
  district: number,
  seats: number,
  weights: readonly Fraction[],
  { status, bound }: VectorDeadEnd,
): Outcome<Allotment> {
  const { districts, parties } = sure.election;
  return {
    sure,
    deadEnd: {
      kind: status === 'minimums-exceed-seats' ? 'district-minimums' : 'districts-exceed-parties',
      parties: parties.filter((_, party) => weights[party]!.n > 0n),
      districts: [districts[district]!],
      needed: Math.max(bound, seats),
      available: Math.min(bound, seats),
      reserved: 0,
    },
  };
}
