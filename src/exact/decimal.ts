import { type Fraction, floor, multiply, reduce, roundHalfUp } from './fraction.js';
import { sumOf } from './sum.js';

export function powerOfTen(exponent: number): Fraction {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? { n: 1n, d: power } : { n: power, d: 1n };
}

/** Reads "12", "1.02", "1e-7" or "200/3" exactly; anything else gives undefined. */
export function parseExact(text: string): Fraction | undefined {
  const ratio = /^(\d+)\/(\d+)$/.exec(text);
  if (ratio) return BigInt(ratio[2]!) === 0n ? undefined : { n: BigInt(ratio[1]!), d: BigInt(ratio[2]!) };
  const decimal = /^(-?\d+)(?:\.(\d+))?(?:[eE]([+-]?\d{1,3}))?$/.exec(text);
  if (!decimal) return undefined;
  const [, whole, places = '', exponent = '0'] = decimal;
  return multiply({ n: BigInt(whole + places), d: 1n }, powerOfTen(Number(exponent) - places.length));
}

/** The decimal that a finite number prints as: 0.1 is one tenth, not the double next to it. */
export function fromNumber(value: number): Fraction {
  return Number.isSafeInteger(value) ? { n: BigInt(value), d: 1n } : parseExact(String(value))!;
}

/** `digits` × 10^`exponent`, written out in full. */
export function decimalString(digits: bigint, exponent: number): string {
  if (digits < 0n) return `-${decimalString(-digits, exponent)}`;
  if (exponent >= 0) return digits === 0n ? '0' : digits + '0'.repeat(exponent);
  const text = String(digits).padStart(1 - exponent, '0');
  return `${text.slice(0, exponent)}.${text.slice(exponent)}`;
}

/** The exact value: a decimal where a finite one exists, else "n/d". */
export function toExactString(value: Fraction): string {
  const { n, d } = reduce(value);
  let [rest, places] = [d, 0];
  for (const factor of [10n, 5n, 2n]) {
    for (; rest % factor === 0n; places++) rest /= factor;
  }
  return rest === 1n ? decimalString((n * 10n ** BigInt(places)) / d, -places) : `${n}/${d}`;
}

/** To a number of places, halves up, or cut off. */
export function toFixed(value: Fraction, places: number, mode: 'round' | 'cut' = 'round'): string {
  const scaled = multiply(value, powerOfTen(places));
  return decimalString(mode === 'round' ? roundHalfUp(scaled) : floor(scaled), -places);
}

/** Digits without the zeros at either end: "12100" and "1.02" have three. */
export function significantDigits(text: string): number {
  return sumOf(text.split('/'), (part) => part.replace('.', '').replace(/^0+|0+$/g, '').length);
}
