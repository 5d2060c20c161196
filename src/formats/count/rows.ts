// The rows of a program's export, whose columns have fixed names and may stand in any order.
import type { Place } from '../../election/input-error.js';
import { entry } from '../../election/records.js';
import { say } from '../../language/language.js';
import { wordsOf } from '../../language/spelling.js';
import { exportWords } from '../../language/words.js';
import type { Findings } from '../findings.js';
import { type Cell, cellPlace, type Grid, gridPlace } from '../table/grid.js';
import { NumberReader } from '../table/numbers.js';
import { dayIn, inLanguage } from '../texts.js';
import type { ReadOptions } from '../types.js';

export interface Export {
  /** The program's name, for messages. */
  system: string;
  /** Columns that together tell the export from any other table. */
  marks: string[];
  required: string[];
  /** Columns of large counts, from which the decimal mark is decided. */
  votes: string[];
  /** Other headers of a column, to the name that it goes by here. */
  renamed?: Record<string, string>;
  /** For exports that portals reword: the column that a header's key stands for. */
  reworded?: (key: string) => string | undefined;
}

/** The objects of a JSON array as rows, with their keys as the first. */
export interface RecordGrid extends Grid {
  path: string;
}

const TITLE_ROWS = 20;
const TWICE = -2;

/** A header without its case, punctuation, line breaks and footnote. */
const keyOf = (header: Cell): string => wordsOf(String(header).slice(0, 200).replace(/\d\)$/, '')).join('');

const headers = new WeakMap<Grid, string[][]>();

function findHeader(grid: Grid, kind: Export): { top: number; keys: string[] } {
  const { marks, renamed = {} } = kind;
  if (!headers.has(grid))
    headers.set(
      grid,
      grid.rows.slice(0, TITLE_ROWS).map((cells) => cells.map(keyOf)),
    );
  const names = new Map(Object.entries(renamed).map(([other, name]) => [keyOf(other), keyOf(name)]));
  const rows = headers.get(grid)!.map((keys) =>
    restore(
      keys.map((key) => names.get(key) ?? key),
      kind,
    ),
  );
  const top = rows.findIndex((keys) => marks.every((mark) => keys.includes(keyOf(mark))));
  return { top, keys: rows[top] ?? [] };
}

/** Gives reworded headers their usual names, but only in a row that then has all the export's columns. */
function restore(keys: string[], { reworded, marks, required }: Export): string[] {
  if (!reworded) return keys;
  const given = new Set(keys);
  const restored = keys.map((key) => {
    const usual = keyOf(reworded(key) ?? key);
    return given.has(usual) ? key : usual;
  });
  return [...marks, ...required].every((name) => restored.includes(keyOf(name))) ? restored : keys;
}

export const isExport = (grid: Grid, kind: Export): boolean => findHeader(grid, kind).top >= 0;

class Sheet {
  readonly header: Cell[];
  readonly numbers: NumberReader;
  private readonly byKey = new Map<string, number>();
  private readonly byName = new Map<string, number>();
  private readonly byPattern = new Map<RegExp, [string, string][]>();
  private readonly byPrefix = new Map<string, [string, number][]>();

  constructor(
    readonly grid: Grid | RecordGrid,
    readonly kind: Export,
    readonly top: number,
    keys: string[],
    { decimal }: ReadOptions,
    readonly findings: Findings,
  ) {
    this.header = grid.rows[top]!;
    for (const [column, key] of keys.entries()) this.byKey.set(key, this.byKey.has(key) ? TWICE : column);
    const columns = kind.votes.map((name) => this.column(name));
    const votes = grid.rows.slice(top + 1).flatMap((cells) => columns.map((column) => cells[column] ?? ''));
    this.numbers = new NumberReader(votes, { decimal, whole: true }, findings);
  }

  /** -1 where there is none. */
  column(name: string): number {
    const column = entry(this.byName, name, () => this.byKey.get(keyOf(name)) ?? -1);
    return column === TWICE ? this.refuse('duplicate-name', 'columnTwice', name) : column;
  }

  need(name: string): number {
    const column = this.column(name);
    return column < 0 ? this.refuse('missing-column', 'noColumn', name) : column;
  }

  /** The columns whose names start alike, by the rest of their names. */
  startingWith(prefix: string): [string, number][] {
    return entry(this.byPrefix, prefix, () => {
      const start = keyOf(prefix);
      return [...this.byKey]
        .filter(([key]) => key.startsWith(start))
        .map(([key, column]) => [key.slice(start.length), column]);
    });
  }

  /** The headers that match, each after what the pattern's group has caught. */
  like(pattern: RegExp): [caught: string, header: string][] {
    return entry(this.byPattern, pattern, () =>
      this.header.map(String).flatMap((header): [string, string][] => {
        const caught = pattern.exec(header.trim())?.[1];
        return caught === undefined ? [] : [[caught, header]];
      }),
    );
  }

  private refuse(code: string, sentence: 'noColumn' | 'columnTwice', name: string): never {
    const text = say(exportWords)[sentence](this.kind.system, name);
    return this.findings.stop(code, gridPlace(this.grid), text);
  }
}

export class Row {
  constructor(
    private readonly sheet: Sheet,
    private readonly index: number,
  ) {}

  get grid(): Grid {
    return this.sheet.grid;
  }

  has(name: string): boolean {
    return this.sheet.column(name) >= 0;
  }

  columnsLike(pattern: RegExp): [caught: string, header: string][] {
    return this.sheet.like(pattern);
  }

  text(name: string): string {
    const text = String(this.cell(this.sheet.column(name)));
    // A number that has been through a data frame, as "1.0" or "1e+00", is the same number.
    return /^(?:\d+\.0|\d(?:\.\d+)?e\+\d\d)$/i.test(text) ? String(Number(text)) : text;
  }

  /** The polling day, for the election's head. */
  date(name: string): { date?: string } {
    const [text, date] = [this.text(name), dayIn(this.text(name))];
    if (text !== '' && !date) this.sheet.findings.notice(gridPlace(this.grid), say(exportWords).noDate(text));
    return date ? { date } : {};
  }

  /** Of a text that has a column for each language, as `title_de_CH`. */
  translated(prefix: string, language: string | undefined): string | undefined {
    const texts = this.sheet
      .startingWith(prefix)
      .map(([tag, column]): [string, string] => [tag, String(this.cell(column))]);
    return inLanguage(texts, language);
  }

  /** The same, from that language's column alone. */
  inLanguage(prefix: string, language: string): string | undefined {
    const [, column] = this.sheet.startingWith(prefix).find(([tag]) => tag.startsWith(language)) ?? [];
    return (column !== undefined && String(this.cell(column))) || undefined;
  }

  count(name: string, quantity: 'votes' | 'seats' | 'count' = 'count'): number | undefined {
    return this.sheet.numbers.read(this.cell(this.sheet.column(name)), quantity, () => this.at(name));
  }

  /** Reports an empty cell. */
  require(name: string): this {
    if (this.cell(this.sheet.need(name)) === '')
      this.sheet.findings.report('missing-value', this.at(name), say(exportWords).noValue);
    return this;
  }

  /** The cell's place, or the row's where there is no such column. */
  at(name = ''): Place {
    const { grid, header } = this.sheet;
    const column = name === '' ? -1 : this.sheet.column(name);
    if ('path' in grid)
      return {
        file: grid.file,
        path: `${grid.path}[${this.index - 1}]${column < 0 ? '' : `.${header[column]}`}`,
      };
    return column < 0
      ? { ...gridPlace(grid), row: this.index + 1 }
      : cellPlace(grid, this.index, column, header[column]);
  }

  private cell(column: number): Cell {
    return this.sheet.grid.rows[this.index]![column] ?? '';
  }
}

/** The rows under the header. Only where `mayBeEmpty` can there be none. */
export function readRows(
  grid: Grid,
  kind: Export,
  options: ReadOptions,
  findings: Findings,
  mayBeEmpty = false,
): Row[] {
  const { top, keys } = findHeader(grid, kind);
  const sheet = new Sheet(grid, kind, top, keys, options, findings);
  const last = Math.max(...[...kind.marks, ...kind.required].map((name) => sheet.need(name)));
  const rows: Row[] = [];
  for (const [index, cells] of grid.rows.entries()) {
    // Empty rows, a footnote, or the header of a second export pasted below the first.
    if (
      index <= top ||
      cells.findIndex((cell) => cell !== '') === cells.findLastIndex((cell) => cell !== '') ||
      cells.every((cell, at) => cell === sheet.header[at])
    )
      continue;
    if (grid.sheet === undefined && cells.length <= last)
      findings.report('invalid-csv', { ...gridPlace(grid), row: index + 1 }, say(exportWords).cutRow);
    else rows.push(new Row(sheet, index));
  }
  if (rows.length === 0 && !mayBeEmpty)
    findings.stop('empty-election', gridPlace(grid), say(exportWords).noRows);
  return rows;
}

/** "01" and "1" are one number: a spreadsheet drops the zeros. */
export const numberKey = (text: string): string => text.toLowerCase().replace(/^0+(?=.)/, '');
