import { decimalString, powerOfTen } from '../../exact/decimal.js';
import {
  compare,
  divide,
  type Fraction,
  floor,
  logarithm,
  multiply,
  ONE,
  squareRoot,
} from '../../exact/fraction.js';

/** An open interval of positive numbers. A missing end is 0 or infinity. */
export interface Range {
  above?: Fraction;
  below?: Fraction;
}

/**
 * The decimal with the fewest digits in a range that is not empty; of those, one next to `preferred`
 * (default: the middle). The range, the preference and the answer are all raised to `power`.
 */
export function shortestDecimal({ above, below }: Range, power: 1 | 2 = 1, preferred?: Fraction): Fraction {
  if (above && below && compare(above, below) >= 0) throw new RangeError('Empty range');
  const raise = (value: Fraction): Fraction => (power === 1 ? value : multiply(value, value));
  let aim =
    preferred ??
    (above && below
      ? { n: above.n * below.d + below.n * above.d, d: 2n * above.d * below.d }
      : (above ?? below ?? ONE));
  if (above && compare(aim, above) < 0) aim = above;
  if (below && compare(aim, below) > 0) aim = below;

  // Starts one place early, so that an error in the logarithm skips nothing.
  for (let exponent = Math.floor(logarithm(aim) / power / Math.LN10) + 1; ; exponent--) {
    const unit = powerOfTen(exponent);
    const scaled = divide(aim, raise(unit));
    const down = power === 1 ? floor(scaled) : squareRoot(floor(scaled));
    if (down === 0n) continue;
    const upFirst = compare(scaled, raise({ n: 2n * down + 1n, d: 2n })) > 0;
    for (const digits of upFirst ? [down + 1n, down] : [down, down + 1n, down - 1n]) {
      const value = raise({ n: digits * unit.n, d: unit.d });
      if (digits > 0n && (!above || compare(value, above) > 0) && (!below || compare(value, below) < 0))
        return value;
    }
  }
}

/** `digits` × 10^`exponent`, with `length` significant digits. */
export interface RoughDecimal {
  digits: number;
  exponent: number;
  length: number;
  value: number;
}

const LONGEST_ROUGH = 15;
const LARGEST_EXPONENT = 250;
const POWERS = [1];
while (POWERS.length <= LARGEST_EXPONENT + LONGEST_ROUGH) POWERS.push(10 * POWERS.at(-1)!);

/** Lets a range that has shrunk to a point keep a decimal. */
export const SLACK = 1e-13;

/** A double that stands for a decimal, written out in full. */
export function roughString(value: number): string {
  const { digits, exponent } = roughShortestDecimal(value * (1 - SLACK), value * (1 + SLACK), value)!;
  // Here one operation gives the double nearest to the decimal, which prints as that decimal.
  if (value > 1e-5 && value < 1e15)
    return String(exponent < 0 ? digits / POWERS[-exponent]! : digits * POWERS[exponent]!);
  const text = decimalString(BigInt(digits), exponent);
  return exponent < 0 ? text.replace(/\.?0+$/, '') : text;
}

/** The exponent of a value's first digit. Counting beats a logarithm for the values that divisors have. */
function leadOf(value: number): number {
  let lead = 0;
  if (value < 1) while (lead > -LARGEST_EXPONENT && value * POWERS[-lead]! < 1) lead--;
  else while (lead < LARGEST_EXPONENT && value >= POWERS[lead + 1]!) lead++;
  return lead;
}

function unitOf(exponent: number): number {
  return exponent < 0 ? 1 / POWERS[-exponent]! : POWERS[exponent]!;
}

/** How far apart the decimals of a length lie, around a value. */
export function spacing(value: number, length: number): number {
  return unitOf(leadOf(value) - length + 1);
}

/** The next decimal from a value up that has at most `length` digits. */
export function decimalAbove(value: number, length: number): number {
  const unit = spacing(value, length);
  return Math.ceil(value / unit) * unit;
}

export function decimalBelow(value: number, length: number): number {
  const unit = spacing(value, length);
  return Math.floor(value / unit) * unit;
}

/** The same search in doubles, in a closed range. Undefined where doubles are too coarse. */
export function roughShortestDecimal(
  low: number,
  high: number,
  preferred: number,
  leastLength = 1,
): RoughDecimal | undefined {
  const aim = Math.min(Math.max(preferred, low), high);
  if (!(aim > 1e-250 && aim < 1e250)) return undefined;
  const lead = leadOf(aim);
  for (let length = leastLength; length <= LONGEST_ROUGH; length++) {
    const exponent = lead - length + 1;
    const unit = unitOf(exponent);
    let digits = Math.floor(aim / unit + 0.5);
    if (digits * unit < low) digits++;
    else if (digits * unit > high) digits--;
    const value = digits * unit;
    if (digits > 0 && value >= low && value <= high) return { digits, exponent, length, value };
  }
  return undefined;
}
