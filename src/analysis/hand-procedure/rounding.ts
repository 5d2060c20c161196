// Dividing and rounding as people do it.
import { ROUNDING_RULES, type RoundingName, roundExactly } from '../../apportion/rounding.js';
import type { VectorProblem } from '../../apportion/vector.js';
import { parseExact, powerOfTen, toExactString, toFixed } from '../../exact/decimal.js';
import { divide, type Fraction, fraction, logarithm, multiply, sum } from '../../exact/fraction.js';

const START_DIGITS = 6;

/** Halves go up. Rounding up leaves a whole number as it is. */
export function roundByHand(rounding: RoundingName, quotient: Fraction): number {
  return roundExactly(ROUNDING_RULES[rounding], quotient)[rounding === 'up' ? 'min' : 'max'];
}

/** total / seats, to six digits or to a whole number. */
export function startDivisor(total: Fraction, seats: number): string {
  const exact = divide(total, fraction(seats));
  const places = Math.max(0, START_DIGITS - 1 - Math.floor(logarithm(exact) / Math.LN10));
  return toExactString(parseExact(toFixed(exact, places))!);
}

/** `digits` × 10^`exponent`, without zeros after the point. */
export function decimalText(digits: number, exponent: number): string {
  return toExactString(multiply(fraction(digits), powerOfTen(exponent)));
}

/** The first try at a vector with some weight: total / seats. Largest remainder takes whole parts. */
export function firstTrial(problem: VectorProblem, given?: string): { divisor: string; seats: number[] } {
  const { weights, total, rounding, minimum, maximum } = problem;
  const byRemainder = rounding === 'largest-remainder';
  const whole = sum(weights);
  const divisor =
    given ?? (byRemainder ? toExactString(divide(whole, fraction(total))) : startDivisor(whole, total));
  const exact = parseExact(divisor)!;
  const seats = weights.map((weight, entry) => {
    const rounded = roundByHand(byRemainder ? 'down' : rounding, divide(weight, exact));
    return Math.min(Math.max(rounded, minimum?.[entry] ?? 0), maximum?.[entry] ?? Number.POSITIVE_INFINITY);
  });
  return { divisor, seats };
}
