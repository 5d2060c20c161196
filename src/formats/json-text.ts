import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../election/input-error.js';
import { LIMITS } from '../election/limits.js';
import { fromNumber, parseExact } from '../exact/decimal.js';
import { compare } from '../exact/fraction.js';
import { localize, say } from '../language/language.js';
import { printable } from '../language/names.js';
import { type JsonWords, jsonWords } from '../language/words.js';

const DEEPEST = 32;

const EXPECTED: Record<string, keyof JsonWords['expected']> = {
  CommaExpected: 'comma',
  CloseBraceExpected: 'comma',
  CloseBracketExpected: 'comma',
  ColonExpected: 'colon',
  PropertyNameExpected: 'key',
  EndOfFileExpected: 'end',
  InvalidCommentToken: 'comment',
  UnexpectedEndOfComment: 'comment',
  UnexpectedEndOfString: 'text',
  InvalidUnicode: 'text',
  InvalidEscapeCharacter: 'text',
  InvalidCharacter: 'text',
};

/** Whether a double holds the number as it is written. A count past the limit gets its own message later. */
function isExact(literal: string): boolean {
  const value = Number(literal);
  if (Math.abs(value) > LIMITS.count || literal === '0' || (literal.length <= 15 && value !== 0)) return true;
  const exact = literal.length < 400 && !Number.isNaN(value) ? parseExact(literal) : undefined;
  return exact !== undefined && compare(exact, fromNumber(value)) === 0;
}

/** The keys that a text writes. Undefined where it is nested too deep, or a number is not exact. */
function countKeys(text: string): number | undefined {
  const tokens = /["{}[\]:]|-?\d[\d.eE+-]*/g;
  let [keys, depth] = [0, 0];
  for (let token = tokens.exec(text)?.[0]; token; token = tokens.exec(text)?.[0]) {
    if (token === '"') tokens.lastIndex = endOfString(text, tokens.lastIndex);
    else if (token === ':') keys++;
    else if (token === '}' || token === ']') depth--;
    else if (token === '{' || token === '[' ? ++depth > DEEPEST : !isExact(token)) return undefined;
  }
  return keys;
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let escapes = 0;
    while (text[quote - escapes - 1] === '\\') escapes++;
    if (escapes % 2 === 0) return quote + 1;
  }
  return text.length;
}

/** Counts a parsed value's keys. Fewer than the text has means that a key was written twice. */
function keysIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const members: unknown[] = Object.values(value);
  return members.reduce(
    (keys: number, member) => keys + keysIn(member),
    Array.isArray(value) ? 0 : members.length,
  );
}

/** As JSON.parse, but with the place of a fault, and refusing what it would misread in silence. */
export function parseJson(text: string): unknown {
  const fail = (code: string, line: number, column: number, sentence: (m: JsonWords) => string): never => {
    throw new InputError({
      code,
      place: { line: line + 1, column: column + 1 },
      text: localize(jsonWords, sentence),
    });
  };
  if (text.trim() === '') throw new InputError({ code: 'empty-file', place: {}, text: say(jsonWords).empty });

  // The parser that knows places is many times slower than the engine's, so it runs only to find a fault.
  const keys = countKeys(text);
  try {
    const content: unknown = keys === undefined ? undefined : JSON.parse(text);
    if (keysIn(content) === keys) return content;
  } catch {
    // Found below.
  }

  const open: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > DEEPEST) fail('limit-exceeded', line, column, (m) => m.tooDeep(DEEPEST));
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line, column) {
        if (open.at(-1)!.has(key)) fail('duplicate-name', line, column, (m) => m.duplicateKey(key));
        open.at(-1)!.add(key);
      },
      onLiteralValue(value, offset, length, line, column) {
        const literal = text.slice(offset, offset + length);
        if (typeof value === 'number' && !isExact(literal))
          fail('invalid-count', line, column, (m) => m.inexact(literal));
      },
      onError(error, offset, length, line, column) {
        const expected = EXPECTED[printParseErrorCode(error)] ?? 'value';
        const found = text.slice(offset, offset + Math.min(length, 40));
        fail('invalid-json', line, column, (m) =>
          length === 0 ? m.endsEarly : m.broken(found, m.expected[expected]),
        );
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** The one way documents are written. Control characters that JSON would let through are escaped too. */
export function formatJson(value: unknown): string {
  const limit = LIMITS.resultBytes;
  try {
    const text = `${JSON.stringify(value, null, 2).replace(/[\u007f-\uffff]+/g, printable)}\n`;
    // What is written must be read again. A letter has at most three bytes.
    if (text.length * 3 <= limit || new TextEncoder().encode(text).length <= limit) return text;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new InputError({
    code: 'limit-exceeded',
    place: {},
    text: say(jsonWords).tooLong(limit / 2 ** 20),
  });
}

/** Whether nothing but "{" or "[" comes first, past spaces and a byte-order mark, in UTF-8 or UTF-16. */
export function startsAsJson(bytes: Uint8Array): boolean {
  const first = bytes.find((byte) => byte > 0x20 && byte < 0x80);
  return first === undefined || '{['.includes(String.fromCharCode(first));
}
