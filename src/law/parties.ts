import { solveVector } from '../apportion/vector.js';
import { ZERO } from '../exact/fraction.js';
import type { Allotment } from './allotment.js';
import { type Outcome, withoutTie } from './step.js';
import { openVector, vectorDeadEnd } from './vector-step.js';

/** Step 2, GPR § 103: seats = round(sum of the party's voter numbers / election key). */
export function seatsToParties(allotment: Allotment): Outcome<Allotment> {
  const { part, election, voters, qualified } = allotment;
  if (part.procedure !== 'biproportional') return withoutTie(allotment);
  const { parties, size, rules } = election;
  const weights = voters.map((amount, party) => (qualified[party] ? amount : ZERO));
  const solution = solveVector({ weights, total: size, rounding: rules.rounding.parties });
  if (solution.status !== 'solved') {
    const concerned = { parties: parties.filter((_, at) => weights[at]!.n > 0n), districts: [] };
    return { sure: allotment, deadEnd: vectorDeadEnd(solution, size, concerned) };
  }

  const { region } = part;
  const sure: Allotment = { ...allotment, divisors: { electionKey: solution.divisor } };
  return openVector(
    solution,
    (party) => ({ ...(region !== undefined && { region }), party: parties[party]! }),
    sure,
    (partySeats) => ({ ...sure, partySeats }),
  );
}
