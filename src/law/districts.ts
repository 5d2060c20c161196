import type { VectorProblem } from '../apportion/vector.js';
import { solveVector } from '../apportion/vector.js';
import type { CheckedElection } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import { fraction } from '../exact/fraction.js';
import { localize } from '../language/language.js';
import { type LawWords, lawWords } from '../language/words.js';
import { solveByQuota } from './quotas.js';
import { type Outcome, withoutTie } from './step.js';
import { openVector, vectorDeadEnd } from './vector-step.js';

export interface DistrictSeats {
  seats: readonly number[];
  /** The allocation divisor, where the rules go by one. */
  divisor?: string;
}

/** Step 1, GPR § 88: seats = round(population / allocation divisor), or by a canton's quota. */
export function seatsToDistricts(election: CheckedElection): Outcome<DistrictSeats> {
  const { districts, districtSeats, rules, size } = election;
  if (districtSeats) return withoutTie({ seats: districtSeats });

  const byDivisor = rules.districtProcedure === 'divisor';
  const solution = byDivisor ? solveVector(districtProblem(election)) : solveByQuota(election);
  if (solution.status === 'shortfall')
    refuse(election, solution.districts, 'minimum-not-met', (m, name) =>
      m.noTopUp(name, rules.minimumDistrictSeats),
    );
  if (solution.status !== 'solved')
    return { sure: { seats: [] }, deadEnd: vectorDeadEnd(solution, size, { parties: [], districts }) };

  /** A district without a seat is an error, unless it is among those that may yet win one by lot. */
  const checked = (seats: number[], tied: readonly number[] = []): DistrictSeats => {
    const seatless = [...districts.keys()].filter((at) => seats[at] === 0 && !tied.includes(at));
    if (seatless.length > 0) refuse(election, seatless, 'district-without-seat', (m, name) => m.noSeat(name));
    return { seats, divisor: byDivisor ? solution.divisor : undefined };
  };
  const sure = checked(solution.seats, solution.tied);
  return openVector(solution, (at) => ({ district: districts[at]! }), sure, checked);
}

export function districtProblem({ document, rules, size, districts }: CheckedElection): VectorProblem {
  return {
    weights: document.districts.map(({ population }) => fraction(population!)),
    total: size,
    rounding: rules.rounding.districts,
    minimum: districts.map(() => rules.minimumDistrictSeats),
    maximum: districts.map(() => rules.maximumDistrictSeats ?? Number.POSITIVE_INFINITY),
  };
}

function refuse(
  { districts }: CheckedElection,
  concerned: readonly number[],
  code: string,
  sentence: (m: LawWords, district: string) => string,
): never {
  throw new InputError(
    concerned.slice(0, 20).map((index) => ({
      code,
      place: { path: `districts[${index}].population`, district: districts[index]! },
      text: localize(lawWords, (m) => sentence(m, districts[index]!)),
    })),
  );
}
