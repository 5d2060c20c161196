import { colon, quoted } from '../language/format.js';
import type { Language, Localized } from '../language/language.js';
import { printable } from '../language/names.js';
import { documentWords } from '../language/words.js';

/** Where a fault is. Rows, lines and columns count from 1. */
export interface Place {
  file?: string;
  sheet?: string;
  line?: number;
  row?: number;
  /** A column's header, or its number. */
  column?: string | number;
  /** In a table: the column's number, also where `column` is its header. */
  columnNumber?: number;
  /** In a document, as `districts[2].votes.SVP`. */
  path?: string;
  district?: string;
  party?: string;
}

export interface Problem {
  /** Stable, for programs: `invalid-count`, `unknown-key`, … */
  code: string;
  place: Place;
  /** The cause and what to do, without the place. */
  text: Localized;
}

/** Bad input: the only thing that the library throws. `code` and `place` are the first problem's. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code: string;
  readonly place: Place;
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[]) {
    const all = 'code' in problems ? [problems] : problems;
    super(all.map((problem) => describeProblem(problem, 'en')).join('\n'));
    this.code = all[0]!.code;
    this.place = all[0]!.place;
    this.problems = all;
  }

  /** The same error, with a file for the problems that name none. */
  inFile(file: string): InputError {
    return this.at({ file });
  }

  /** The same error, with more of its place. What a problem says itself stands. */
  at(place: Place): InputError {
    return new InputError(
      this.problems.map((problem) => ({ ...problem, place: { ...place, ...problem.place } })),
    );
  }
}

/** One printable line: where, what, and what to do. */
export function describeProblem({ place, text }: Problem, language: Language): string {
  const words = documentWords[language].place;
  const { file, sheet, line, row, column, path, district } = place;
  const parts = [
    file,
    sheet !== undefined && `${words.sheet} ${quoted(sheet, language)}`,
    line !== undefined && `${words.line} ${line}`,
    row !== undefined && `${words.row} ${row}`,
    column !== undefined &&
      `${words.column} ${typeof column === 'string' ? quoted(column, language) : column}`,
    path,
    district !== undefined && `${words.district} ${quoted(district, language)}`,
  ].filter(Boolean);
  return printable(
    parts.length > 0 ? `${parts.join(', ')}${colon(language)}${text[language]}` : text[language],
  );
}
