// A shape is a JSON Schema together with the way to check a value against it. A general validator would
// need `eval` to be fast, which the pages forbid, and could not name the district or suggest a spelling.
import { isRecord } from '../records.js';
import type { Checker, Path } from './checker.js';

export type JsonSchema = Record<string, unknown>;

export interface Shape {
  json: JsonSchema;
  /** Reports all that does not fit. `path` grows and shrinks on the way, so that a sound value costs no copy. */
  walk(value: unknown, path: Path[number][], check: Checker): void;
  /** Of a single value. Most of a document is such, and what fits needs no walk. */
  fits?(value: unknown): boolean;
}

type Refusal<Value = unknown> = (check: Checker, value: Value, path: Path) => unknown;

interface Keywords {
  type?: 'string' | 'number' | 'integer' | 'boolean' | 'null';
  enum?: readonly unknown[];
  pattern?: string;
  minimum?: number;
  maximum?: number;
}

export const anything: Shape = { json: {}, walk() {} };

/** A single value. `further` is for what JSON Schema cannot say, such as that a day exists. */
export function leaf<Value>(json: Keywords, refuse: Refusal, further?: (value: Value) => boolean): Shape {
  const { type, enum: choices, minimum = -Infinity, maximum = Infinity } = json;
  const pattern = json.pattern === undefined ? undefined : new RegExp(json.pattern);
  const meetsKeywords = (value: unknown): boolean => {
    if (choices) return choices.includes(value);
    if (typeof value === 'string') return type === 'string' && (!pattern || pattern.test(value));
    if (typeof value !== 'number') return type === (value === null ? 'null' : typeof value);
    const typed = type === 'integer' ? Number.isInteger(value) : type === 'number';
    return typed && value >= minimum && value <= maximum;
  };
  const fits = further ? (value: unknown) => meetsKeywords(value) && further(value as Value) : meetsKeywords;
  return {
    json: { ...json },
    fits,
    walk(value, path, check) {
      if (!fits(value)) refuse(check, value, path);
    },
  };
}

/** An object with a shape for each key of `Type`. Another key is an error, unless `others` allows or reports it. */
export function object<Type>(
  fields: Record<keyof Type, Shape>,
  required: readonly (keyof Type & string)[] = [],
  others?: 'allowed' | Refusal<string>,
): Shape {
  const shapes = new Map(Object.entries<Shape>(fields));
  const keys = [...shapes.keys()];
  return {
    json: {
      type: 'object',
      properties: Object.fromEntries([...shapes].map(([key, { json }]) => [key, json])),
      ...(required.length > 0 && { required }),
      additionalProperties: others === 'allowed',
    },
    walk(value, path, check) {
      if (!check.object(value, path)) return;
      for (const key of Object.keys(value)) {
        const shape = shapes.get(key);
        if (shape && value[key] !== undefined) enter(shape, value[key], key, path, check);
        else if (shape || others === 'allowed') continue;
        else if (others) others(check, key, [...path, key]);
        else check.unknown('unknown-key', [...path, key], key, keys, (m) => m.unknownKey(key));
      }
      for (const key of required) if (value[key] === undefined) check.missing([...path, key]);
    },
  };
}

/** An object that is keyed by users' names. */
export function record(entry: Shape, name?: Shape): Shape {
  return {
    json: { type: 'object', ...(name && { propertyNames: name.json }), additionalProperties: entry.json },
    walk(value, path, check) {
      if (!check.object(value, path)) return;
      // Taking all values at once is much faster than looking each up by its key.
      if (!name && entry.fits && Object.values(value).every(entry.fits)) return;
      for (const key of Object.keys(value)) {
        if (!name || enter(name, key, key, path, check)) enter(entry, value[key], key, path, check);
      }
    },
  };
}

export function array(item: Shape): Shape {
  return {
    json: { type: 'array', items: item.json },
    walk(value, path, check) {
      if (!check.array(value, path)) return;
      for (let index = 0; index < value.length; index++) enter(item, value[index], index, path, check);
    },
  };
}

/** One of two shapes. A value is held to `special` if it is of that sort at all, so it gets one error, not two. */
export function either(
  usual: Shape,
  special: Shape,
  isSpecial: (value: unknown) => boolean = isRecord,
): Shape {
  return {
    json: { anyOf: [usual.json, special.json] },
    walk: (value, path, check) => (isSpecial(value) ? special : usual).walk(value, path, check),
  };
}

/** The same shape with more keywords: a description, or a limit that is checked before the walk. */
export function noted(shape: Shape, keywords: JsonSchema): Shape {
  return { ...shape, json: { ...keywords, ...shape.json } };
}

/** Reports what does not fit, and says whether all did. */
export function checkShape(shape: Shape, value: unknown, path: Path, check: Checker): boolean {
  const before = check.found;
  shape.walk(value, [...path], check);
  return check.found === before;
}

function enter(
  shape: Shape,
  value: unknown,
  key: Path[number],
  path: Path[number][],
  check: Checker,
): boolean {
  if (shape.fits?.(value)) return true;
  const before = check.found;
  path.push(key);
  shape.walk(value, path, check);
  path.pop();
  return check.found === before;
}
