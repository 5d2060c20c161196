// The other ways to round a quotient.
import type { Rounding } from '../../election/rules.js';
import { divide, type Fraction, fraction, multiply } from '../../exact/fraction.js';

/** The square of the quotient from which on the n-th seat is due. */
export type Threshold = (n: number) => Fraction;

export const square = (value: Fraction): Fraction => multiply(value, value);

export const OTHER_ROUNDINGS: Record<Exclude<Rounding, 'standard'>, Threshold | undefined> = {
  down: (n) => square(fraction(n)),
  up: (n) => square(fraction(n - 1)),
  geometric: (n) => multiply(fraction(n), fraction(n - 1)),
  harmonic: (n) => square(divide(multiply(fraction(2 * n), fraction(n - 1)), fraction(2 * n - 1))),
  'largest-remainder': undefined,
};

/** Whether a single vote earns a seat. */
export function givesFreeSeat(threshold: Threshold | undefined): boolean {
  return threshold?.(1).n === 0n;
}
