import { LIMITS } from '../../election/limits.js';
import { fromNumber, toExactString, toFixed } from '../../exact/decimal.js';
import { type Fraction, fraction, multiply } from '../../exact/fraction.js';
import { formatExactPercent, formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { divisionWords } from '../../language/words.js';
import type { Division } from '../view.js';

/** Votes or voters: exact where that takes at most `places` places, else rounded to them. */
export function formatAmount(amount: Fraction, language: Language, places = 2): string {
  if (amount.d === 1n) return formatNumber(amount.n, language);
  const exact = (amount.n * 10n ** BigInt(places)) % amount.d === 0n;
  return formatNumber(exact ? toExactString(amount) : toFixed(amount, places), language);
}

/** Votes, exactly. */
export function formatVotes(votes: number | Fraction, language: Language): string {
  if (Number.isSafeInteger(votes)) return formatNumber(votes as number, language);
  return formatAmount(typeof votes === 'number' ? fromNumber(votes) : votes, language, LIMITS.decimals);
}

/** A party's share of the voters, rounded as the offices print it. */
export function formatVoterShare(share: Fraction, language: Language): string {
  return formatExactPercent(toFixed(multiply(share, fraction(100)), 2), language);
}

/** A share from 0 to 1 in percent. Cut off, so that a party below a quorum never seems to reach it. */
export function formatShare(share: Fraction, language: Language, places = 2): string {
  return formatExactPercent(toFixed(multiply(share, fraction(100)), places, 'cut'), language);
}

/** "37,360 ÷ 9,870 ÷ 1 = 3.79, so 4 seats", without a full stop. */
export function describeDivision(
  { dividend, divisors, shown, decidedBy }: Division,
  seats: number,
  language: Language,
): string {
  const m = divisionWords[language];
  const terms = divisors.map((divisor) => (/^[\d/]+\/\d+$/.test(divisor) ? `(${divisor})` : divisor));
  const places = Math.max(2, shown.split('.')[1]?.length ?? 0);
  const arithmetic = [
    formatAmount(dividend, language, places),
    ...terms.map((term) => formatNumber(term, language)),
  ].join(' ÷ ');
  return `${arithmetic} = ${formatNumber(shown, language)}, ${m.outcome[decidedBy ?? 'rounding'](m.seats(seats))}`;
}
