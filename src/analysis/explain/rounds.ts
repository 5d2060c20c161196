import type { CheckedElection } from '../../election/check.js';
import { own } from '../../election/records.js';
import type { Settled } from '../../election/result.js';
import { toExactString } from '../../exact/decimal.js';
import { solveByQuota } from '../../law/quotas.js';
import type { DistrictRounds } from './types.js';

/** Undefined where the seats are given, go by a divisor, or cannot be given out. */
export function districtRounds(
  election: CheckedElection,
  { districtSeats }: Settled,
): DistrictRounds | undefined {
  if (election.districtSeats || election.rules.districtProcedure === 'divisor') return undefined;
  const solution = solveByQuota(election);
  if (solution.status !== 'solved') return undefined;
  const { districts } = election;
  const [tied, tieBroken] = [new Set(solution.tied), new Set(solution.tieBroken)];
  return {
    rounds: solution.rounds.map(({ population, seats, quota, leaving }) => ({
      population: String(population),
      seats,
      quota: toExactString(quota),
      leaving: leaving.map((at) => districts[at]!),
    })),
    districts: districts.map((name, at) => {
      const [advance, whole, raised] = [solution.advance[at]!, solution.whole[at]!, solution.raised[at]!];
      const remainder = solution.remainders[at];
      return {
        name,
        ...{ advance, whole, raised },
        leftOver: (own(districtSeats, name) ?? solution.seats[at]!) - advance - whole - raised,
        ...(remainder && { remainder: toExactString(remainder) }),
        ...((tied.has(at) || tieBroken.has(at)) && { decidedBy: tied.has(at) ? 'lot' : 'tie-break' }),
      };
    }),
    ...(solution.divisor !== undefined && { divisor: solution.divisor }),
  };
}
