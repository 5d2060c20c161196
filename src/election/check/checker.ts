import { fromNumber } from '../../exact/decimal.js';
import { localize } from '../../language/language.js';
import { quote } from '../../language/names.js';
import { nearest } from '../../language/nearest.js';
import { lookOf } from '../../language/spelling.js';
import { type DocumentWords, documentWords } from '../../language/words.js';
import { InputError, type Problem } from '../input-error.js';
import { LIMITS } from '../limits.js';
import { isRecord } from '../records.js';

export type Path = readonly (string | number)[];
export type Kind = keyof DocumentWords['kinds'];
export type Quantity = keyof DocumentWords['quantities'];
type Limited = keyof DocumentWords['limited'];
type Sentence = (words: DocumentWords) => string;

const MOST_PROBLEMS = 20;

export function formatPath(path: Path): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number') return `[${key}]`;
      return /^[\p{L}_][\p{L}\d_]{0,60}$/u.test(key) ? `${index > 0 ? '.' : ''}${key}` : `[${quote(key)}]`;
    })
    .join('');
}

/** A value of any type, short enough for a sentence. */
export function show(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return '[…]';
  if (isRecord(value)) return '{…}';
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

/** Checks the values of a document and collects its problems, so that users see several at once. */
export class Checker {
  private readonly problems: Problem[] = [];
  /** The district being checked: people find it by name, not by index. */
  district: string | undefined;

  constructor(private readonly root: Path = []) {}

  /** How many problems there are so far. */
  get found(): number {
    return this.problems.length;
  }

  report(code: string, path: Path, sentence: Sentence, party?: string): void {
    const place = {
      path: formatPath([...this.root, ...path]),
      ...(this.district !== undefined && { district: this.district }),
      ...(party !== undefined && { party }),
    };
    this.problems.push({ code, place, text: localize(documentWords, sentence) });
    if (this.problems.length >= MOST_PROBLEMS) this.finish();
  }

  /** Throws what was found so far. */
  finish(): void {
    if (this.problems.length > 0) throw new InputError(this.problems);
  }

  /** Past a limit, nothing more is read. */
  limit(amount: number, what: Limited, path: Path): void {
    if (amount <= LIMITS[what]) return;
    this.report('limit-exceeded', path, (m) => m.pastLimit(LIMITS[what], m.limited[what]));
    this.finish();
  }

  missing(path: Path): false {
    this.report('missing-value', path, (m) => m.missing(String(path.at(-1))));
    return false;
  }

  expect(fits: boolean, kind: Kind, value: unknown, path: Path): boolean {
    if (fits) return true;
    if (value === undefined && path.length > 0) this.missing(path);
    else this.report('invalid-value', path, (m) => m.wrongKind(show(value), m.kinds[kind]));
    return false;
  }

  object(value: unknown, path: Path, keys?: readonly string[]): value is Record<string, unknown> {
    if (!isRecord(value)) return this.expect(false, 'object', value, path);
    for (const key of keys ? Object.keys(value) : []) {
      if (!keys!.includes(key))
        this.unknown('unknown-key', [...path, key], key, keys!, (m) => m.unknownKey(key));
    }
    return true;
  }

  array(value: unknown, path: Path): value is unknown[] {
    return this.expect(Array.isArray(value), 'array', value, path);
  }

  name(value: unknown, path: Path): value is string {
    return this.expect(typeof value === 'string' && value.trim() !== '', 'name', value, path);
  }

  optionalId(value: unknown, path: Path): boolean {
    return value === undefined || Number.isSafeInteger(value) || this.name(value, path);
  }

  count(
    value: unknown,
    path: Path,
    quantity: Quantity,
    { least = 0, whole = true, party = undefined as string | undefined } = {},
  ): value is number {
    if (value === undefined) return this.missing(path);
    if (typeof value !== 'number' || !(value >= least) || (whole && value !== Math.floor(value))) {
      this.report(
        'invalid-count',
        path,
        (m) => m.badCount(show(value), m.quantities[quantity], least, whole),
        party,
      );
      return false;
    }
    this.limit(value, quantity === 'seats' ? 'seats' : 'count', path);
    if (!whole) this.limit(String(fromNumber(value).d).length - 1, 'decimals', path);
    return true;
  }

  oneOf<Value extends string>(
    value: unknown,
    path: Path,
    known: readonly Value[],
    code = 'invalid-value',
  ): value is Value {
    if (known.includes(value as Value)) return true;
    if (value === undefined) return this.missing(path);
    this.unknown(code, path, value, known, (m) => m.unknownValue(show(value)));
    return false;
  }

  /** Reports a word that is not known, with the nearest one that is. */
  unknown(code: string, path: Path, word: unknown, known: readonly string[], sentence: Sentence): void {
    const near = typeof word === 'string' ? nearest(word, known) : undefined;
    this.report(
      code,
      path,
      (m) => `${sentence(m)} ${near === undefined ? m.choices(known) : m.suggestion(near)}`,
    );
  }

  /** Adds a name to those seen. Two that look the same would quietly split one party or district. */
  distinct(name: string, path: Path, seen: Map<string, string>): boolean {
    const look = lookOf(name);
    const other = seen.get(look);
    if (other === undefined) seen.set(look, name);
    else
      this.report('duplicate-name', path, (m) =>
        other === name ? m.duplicate(name) : m.lookalike(name, other),
      );
    return other === undefined;
  }
}
