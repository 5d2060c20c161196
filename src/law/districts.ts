import type { VectorProblem } from '../apportion/vector.js';
import type { CheckedElection } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import { byName } from '../election/records.js';
import { fraction } from '../exact/fraction.js';
import { localize } from '../language/language.js';
import { lawWords } from '../language/words.js';
import type { Proceedings, StepOutcome } from './proceedings.js';
import { vectorStep } from './vector-step.js';

/** Step 1, GPR § 88: seats = round(population / allocation divisor). Skipped where the seats are given. */
export function seatsToDistricts(proceedings: Proceedings): StepOutcome<number[]> {
  const { election } = proceedings;
  const given = election.districtSeats;
  if (given) proceedings.skip('districts');
  const outcome = given
    ? { status: 'complete' as const, value: given }
    : vectorStep(proceedings, 'districts', districtProblem(election), (most) =>
        refuseSeatless(election, most),
      );
  if (outcome.status === 'complete')
    proceedings.settled.districtSeats = byName(election.districts, (index) => outcome.value[index]);
  return outcome;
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

function refuseSeatless({ districts }: CheckedElection, seats: readonly number[]): void {
  const problems = [...districts.entries()]
    .filter(([index]) => seats[index] === 0)
    .slice(0, 20)
    .map(([index, district]) => ({
      code: 'district-without-seat',
      place: { path: `districts[${index}].population`, district },
      text: localize(lawWords, (m) => m.noSeat(district)),
    }));
  if (problems.length > 0) throw new InputError(problems);
}
