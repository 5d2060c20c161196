import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../election/input-error.js';
import { LIMITS } from '../election/limits.js';
import { fromNumber, parseExact } from '../exact/decimal.js';
import { compare } from '../exact/fraction.js';
import { localize } from '../language/language.js';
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

/** As JSON.parse, but with the place of a fault, and refusing what it would misread in silence. */
export function parseJson(text: string): unknown {
  const fail = (code: string, line: number, column: number, sentence: (m: JsonWords) => string): never => {
    throw new InputError({
      code,
      place: { line: line + 1, column: column + 1 },
      text: localize(jsonWords, sentence),
    });
  };
  if (text.trim() === '')
    throw new InputError({ code: 'empty-file', place: {}, text: localize(jsonWords, (m) => m.empty) });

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
        // A count past the limit gets its own message later.
        if (typeof value !== 'number' || Math.abs(value) > LIMITS.count || (length <= 15 && value !== 0))
          return;
        const literal = text.slice(offset, offset + length);
        const exact = length < 400 ? parseExact(literal) : undefined;
        if (!exact || compare(exact, fromNumber(value)) !== 0)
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
    text: localize(jsonWords, (m) => m.tooLong(limit / 2 ** 20)),
  });
}
