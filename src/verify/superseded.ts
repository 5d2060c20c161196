// For a claim that holds by an earlier meaning of its rule set: whether today's would give the same seats.
import type { CheckedElection } from '../election/check.js';
import { findRegions } from '../election/regions.js';
import type { Claim } from '../election/result.js';
import type { DivisorRounding } from '../election/rules.js';
import { compare, divide, type Fraction, fraction, multiply, reduce } from '../exact/fraction.js';
import { type Localized, say } from '../language/language.js';
import { lawWords } from '../language/words.js';
import { checkElected } from './elected.js';
import { Findings } from './findings.js';
import { checkSeats } from './seats.js';
import { keptBounds } from './variations/bounds.js';
import { square } from './variations/roundings.js';
import { type Shares, type Table, thresholdOf } from './zurich.js';

/** The first objection of today's rules to the seats and the elected. The claim's divisors belong to other rules. */
export function objectionToday(
  { election, seats, districtSeats, elected }: Claim,
  today: CheckedElection,
): Localized | undefined {
  const [stranger] = findRegions(election.districts, today.rules).strangers;
  if (stranger !== undefined) return say(lawWords).regionUnknown(election.districts[stranger]!.name);
  const findings = new Findings({ election, seats, districtSeats, elected, divisors: {} });
  checkElected(today, checkSeats(today, findings, checkThatDivisorsExist), findings);
  return findings.faults[0]?.text;
}

/**
 * Each list's seats bound its district's divisor by its party's multiplier, which is 1 ÷ the party's divisor, and
 * the other way round. Lowering both to their bounds comes to rest just if divisors exist (Bellman and Ford).
 */
function checkThatDivisorsExist({ rules }: Table, { parties, lists }: Shares, findings: Findings): void {
  const threshold = thresholdOf(rules.rounding.lists as DivisorRounding);
  const limits: { of: number; by: number; factor: Fraction }[] = [];
  for (const [district, row] of lists.entries()) {
    for (const [column, list] of row.entries()) {
      const [party, { weight, seats }] = [lists.length + column, list];
      const { least = seats, most = seats } = keptBounds(list, threshold, findings) ?? {};
      if (seats > least)
        limits.push({ of: district, by: party, factor: divide(square(weight), threshold(seats)) });
      if (seats < most)
        limits.push({ of: party, by: district, factor: divide(threshold(seats + 1), square(weight)) });
    }
  }
  const values = [...lists, ...parties].map(() => fraction(1));
  for (let round = 0; round <= 2 * Math.min(lists.length, parties.length) + 1; round++) {
    let atRest = true;
    for (const { of, by, factor } of limits) {
      const limit = multiply(values[by]!, factor);
      if (compare(values[of]!, limit) > 0) [values[of], atRest] = [reduce(limit), false];
    }
    if (atRest) return;
  }
  findings.fault('quotient', {}, (m) => m.noDivisors);
}
