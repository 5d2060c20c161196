// The single values of which documents are made.
import { fromNumber } from '../../exact/decimal.js';
import type { Kind, Quantity } from '../check/checker.js';
import { either, leaf, type Shape } from '../check/shape.js';
import { LIMITS } from '../limits.js';

/** A value that is refused as not being of this kind. */
export function kind<Value>(
  name: Kind,
  keywords: Parameters<typeof leaf>[0],
  further?: (value: Value) => boolean,
): Shape {
  return leaf(keywords, (check, value, path) => check.expect(false, name, value, path), further);
}

export function choice(known: readonly string[], code?: string): Shape {
  return leaf({ enum: known }, (check, value, path) => check.oneOf(value, path, known, code));
}

export function count(quantity: Quantity, least = 0): Shape {
  const maximum = quantity === 'seats' ? LIMITS.seats : LIMITS.count;
  return leaf({ type: 'integer', minimum: least, maximum }, (check, value, path) =>
    check.count(value, path, quantity, { least }),
  );
}

/** A vote count. Its party is named in the path, so many steps from the end. */
export function votes(whole: boolean, steps: number): Shape {
  return leaf<number>(
    { type: whole ? 'integer' : 'number', minimum: 0, maximum: LIMITS.count },
    (check, value, path) => check.count(value, path, 'votes', { whole, party: String(path.at(-steps)) }),
    whole ? undefined : (value) => fromNumber(value).d <= 10n ** BigInt(LIMITS.decimals),
  );
}

export function isDate(value: unknown): boolean {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false;
  return new Date(value).toJSON()?.startsWith(value) === true;
}

export const text = kind('text', { type: 'string' });
export const name = kind('name', { type: 'string', pattern: '\\S' });
export const flag = kind('boolean', { type: 'boolean' });
export const id = either(name, kind('name', { type: 'integer' }), Number.isSafeInteger);
export const day = kind('date', { type: 'string', pattern: '^\\d{4}-\\d\\d-\\d\\d$' }, isDate);
