import type { VectorProblem } from '../apportion/vector.js';
import { solveVector } from '../apportion/vector.js';
import type { CheckedElection } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import { fraction } from '../exact/fraction.js';
import { localize } from '../language/language.js';
import { type LawWords, lawWords } from '../language/words.js';
import { SETTLED } from './allotment.js';
import type { Proceedings, Stop } from './proceedings.js';
import { solveByQuota } from './quotas.js';
import { openVector, vectorDeadEnd } from './vector-step.js';

/** Step 1, GPR § 88: seats = round(population / allocation divisor), or by a canton's quota. */
export function seatsToDistricts(proceedings: Proceedings): number[] | Stop {
  const { election } = proceedings;
  const { districts, districtSeats, rules, size } = election;
  if (districtSeats) return proceedings.settle('districts', [SETTLED]) ?? districtSeats;

  const byDivisor = rules.districtProcedure === 'divisor';
  const solution = byDivisor ? solveVector(districtProblem(election)) : solveByQuota(election);
  if (solution.status === 'shortfall')
    refuse(election, solution.districts, 'minimum-not-met', (m, name) =>
      m.noTopUp(name, rules.minimumDistrictSeats),
    );
  if (solution.status !== 'solved')
    return proceedings.settle('districts', [vectorDeadEnd(solution, size, { parties: [], districts })])!;

  const refuseSeatless = (hopeful: readonly number[]): void => {
    const seatless = [...districts.keys()].filter((at) => solution.seats[at] === 0 && !hopeful.includes(at));
    if (seatless.length > 0) refuse(election, seatless, 'district-without-seat', (m, name) => m.noSeat(name));
  };
  refuseSeatless(solution.tied);
  if (byDivisor) proceedings.allocationDivisor = solution.divisor;
  const stop = proceedings.settle('districts', [
    openVector(solution, (at) => ({ district: districts[at]! })),
  ]);
  if (stop) return stop;
  refuseSeatless([]);
  return solution.seats;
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
