import { solveVector } from '../apportion/vector.js';
import { ZERO } from '../exact/fraction.js';
import { type Allotment, SETTLED, type StepOutcome } from './allotment.js';
import { openVector, vectorDeadEnd } from './vector-step.js';

/** Step 2, GPR § 103: seats = round(sum of the party's voter numbers / election key). */
export function seatsToParties(allotment: Allotment): StepOutcome {
  const { part, election, voters, qualified, divisors } = allotment;
  if (part.procedure !== 'biproportional') return SETTLED;
  const { parties, size, rules } = election;
  const weights = voters.map((amount, party) => (qualified[party] ? amount : ZERO));
  const solution = solveVector({ weights, total: size, rounding: rules.rounding.parties });
  if (solution.status !== 'solved')
    return vectorDeadEnd(solution, size, {
      parties: parties.filter((_, at) => weights[at]!.n > 0n),
      districts: [],
    });

  if (divisors && solution.divisor !== undefined) divisors.electionKey = solution.divisor;
  const { region } = part;
  const open = openVector(solution, (party) => ({
    ...(region !== undefined && { region }),
    party: parties[party]!,
  }));
  return {
    ...open,
    close(winners) {
      open.close(winners);
      allotment.partySeats = solution.seats;
    },
  };
}
