import type { Explanation } from '../../analysis/explain/types.js';
import { rulesOfResult } from '../../election/history.js';
import { own } from '../../election/records.js';
import { Divider } from '../divider.js';
import { traitsOf } from '../procedures.js';
import type { Division } from '../view.js';

/** A list's division in one step. Undefined where the list has no divisor. */
export type StepDivision = (district: string, party: string) => Division | undefined;

/** The arithmetic of `steps[index]`. `decidedBy` is `lot` also for a lot that is yet to be drawn. */
export function stepDivisions({ steps, result }: Explanation, index: number): StepDivision {
  const { divisors, seats } = steps[index]!;
  const { election, lots } = result;
  const legal = traitsOf(rulesOfResult(result));
  const byRemainder = legal.rounding === 'largest-remainder';
  const traits = byRemainder ? { ...legal, rounding: 'down' as const } : legal;
  const votes = new Map(election.districts.map((district) => [district.name, district.votes]));
  const qualified = new Set(result.qualified);
  const key = (district: string, party: string): string => JSON.stringify([district, party]);
  const tied = new Set(
    steps
      .slice(0, index + 1)
      .flatMap(({ correction }) => correction?.tied.map(({ district, party }) => key(district, party)) ?? []),
  );
  const [plain, drawn] = [undefined, lots].map((each) => new Divider({ ...result, divisors, lots: each }));

  return (district, party) => {
    const count = own(votes.get(district), party);
    if (count === undefined || !qualified.has(party)) return undefined;
    const isTied = tied.size > 0 && tied.has(key(district, party));
    const won = own(own(seats, district), party) ?? 0;
    const division = (isTied ? drawn : plain)!.list(district, party, count, won, traits);
    if (!division) return undefined;
    if (isTied && !traits.allied) division.decidedBy = 'lot';
    // While divisors are still being tried, a half rounds up, as people do it. A seat for a remainder is not
    // marked as guaranteed.
    else if ((!isTied && division.decidedBy === 'tie-break') || (byRemainder && index > 0))
      division.decidedBy = undefined;
    return division;
  };
}
