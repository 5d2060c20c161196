import type { Place } from '../../election/input-error.js';
import { localize } from '../../language/language.js';
import { tableWords } from '../../language/words.js';
import type { Findings } from '../findings.js';
import {
  type Cell,
  cellPlace,
  type Grid,
  gridPlace,
  isDash,
  isNumeric,
  MOST_CELLS,
  MOST_ROWS,
} from './grid.js';
import { isFootnote, isLabelRole, roleOf } from './vocabulary.js';

/** A header and its rows, without the titles and footnotes around them. */
export interface Table {
  title?: string;
  header: string[];
  rows: Cell[][];
  place: Place;
  /** The place in the file of a cell; the header is row -1. */
  at(row: number, column: number): Place;
}

const SEARCHED_ROWS = 60;
const filled = (row: Cell[]): number => row.reduce<number>((sum, cell) => sum + Number(cell !== ''), 0);
/** Also the rule under a Markdown table's header. */
const isEmpty = (row: Cell[]): boolean =>
  row.every((cell) => cell === '' || /^:?[-=]{2,}:?$/.test(String(cell)));

/** Finds the table on a sheet. `named` are headers that the user has given. */
export function findTable(
  grid: Grid,
  named: (label: string) => boolean,
  findings: Findings,
): Table | undefined {
  const used = [...grid.rows.keys()].filter((row) => !isEmpty(grid.rows[row]!));
  const found = findHeader(
    used.slice(0, SEARCHED_ROWS).map((row) => grid.rows[row]!),
    named,
  );
  if (!found) return undefined;
  const { first, last, header } = found;
  const margin = header.findIndex((cell) => cell !== '');
  const headerRows = used.slice(first, last + 1).map((row) => grid.rows[row]!);
  // A table printed over several pages repeats its header.
  const repeats = (row: Cell[]): boolean =>
    headerRows.some((cells) => cells.every((cell, at) => cell === (row[at] ?? '')));
  const body = used.slice(last + 1).filter((row) => !repeats(grid.rows[row]!));

  const notes: number[] = [];
  while (body.length > 0 && isNote(grid.rows[body.at(-1)!]!, margin)) notes.push(body.pop()!);
  const around = [...used.slice(0, first), ...notes.reverse()];
  const place = gridPlace(grid);
  if (around.length > 0)
    findings.notice(
      place,
      localize(tableWords, (m) => m.notesLeftOut(around.map((row) => row + 1))),
    );

  const rows = body.map((row) => grid.rows[row]!);
  const width = header.findLastIndex((cell) => cell !== '') + 1;
  const short = body.filter((row) => grid.rows[row]!.length < width && grid.rows[row]!.some(isNumeric));
  if (short.length > 0)
    findings.notice(
      place,
      localize(tableWords, (m) => m.shortRows(short.map((row) => row + 1))),
    );
  const widest = rows.reduce(
    (most, row) => Math.max(most, row.findLastIndex((cell) => cell !== '') + 1),
    width,
  );
  if (widest * rows.length > MOST_CELLS)
    findings.stop(
      'limit-exceeded',
      place,
      localize(tableWords, (m) => m.tooManyCells(MOST_ROWS, MOST_CELLS)),
    );
  const top = first > 0 ? grid.rows[used[0]!]!.filter((cell) => cell !== '') : [];
  return {
    ...(top.length > 0 && !isFootnote(String(top[0])) && { title: top.join(' ') }),
    header: Array.from({ length: widest }, (_, column) => header[column] ?? ''),
    rows,
    place,
    at: (row, column) =>
      cellPlace(grid, row < 0 ? used[first]! : body[row]!, column, row < 0 ? '' : header[column]),
  };
}

function isNote(row: Cell[], margin: number): boolean {
  const start = row.findIndex((cell) => cell !== '');
  const counts = row.filter((cell) => isNumeric(cell) || isDash(cell)).length;
  return (
    (filled(row) === 1 && start <= margin && counts === 0) || (isFootnote(String(row[start])) && counts <= 1)
  );
}

/** The row that names the most columns, where known words count for more than any number of names. */
function findHeader(rows: Cell[][], named: (label: string) => boolean) {
  const lastFigures = rows.findLastIndex((row) => row.some(isNumeric));
  const widest = Math.max(0, ...rows.filter((row) => row.some(isNumeric)).map(filled));
  const scores = rows.map((row, index) => {
    const labels = row.filter((cell) => cell !== '').map(String);
    if (labels.length < 2 && row[0] !== '') return 0;
    if (isFootnote(labels[0]!) && labels[0] !== '#') return 0;
    if (lastFigures >= 0 && index >= lastFigures && index > 0) return 0;
    const roles = new Set(labels.slice(0, 600).map((label) => (named(label) ? 'name' : roleOf(label))));
    roles.delete(undefined);
    const axes = [...roles].filter(isLabelRole).length;
    // Parties and districts may be numbers, but then a known word or an empty corner marks the header.
    if (row.some(isNumeric) && axes === 0 && !(index === 0 && row[0] === '' && rows[1]?.[0] !== '')) return 0;
    return (
      labels.length +
      (labels.length * 2 > widest || roles.size > 1
        ? 10_000 * axes + 1000 * Math.min(axes, 1) * roles.size
        : 0)
    );
  });
  const best = scores.indexOf(Math.max(...scores));
  if (!(scores[best]! > 0)) return undefined;
  for (const first of [best, best - 1]) {
    const header = twoRows(rows[first], rows[first + 1]);
    if (header) return { first, last: first + 1, header };
  }
  return { first: best, last: best, header: rows[best]!.map(String) };
}

/** "SVP" over "Stimmen" and "%", in merged cells, makes "SVP Stimmen" and "SVP %". */
function twoRows(upper: Cell[] | undefined, lower: Cell[] | undefined): string[] | undefined {
  if (!upper || !lower || filled(upper) < 2 || lower.some(isNumeric)) return undefined;
  const labels = lower.filter((cell) => cell !== '').map(String);
  if (new Set(labels).size === labels.length || !labels.every(roleOf)) return undefined;
  let above = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [top, bottom] = [String(upper[column] ?? ''), String(lower[column] ?? '')];
    above = top || (bottom === '' || roleOf(above) === 'seats' || isLabelRole(roleOf(above)) ? '' : above);
    return `${above} ${bottom}`.trim();
  });
}

/** The table with its rows as columns. The column of labels becomes the header. */
export function transpose(table: Table, labels: number, columns: number[], corner: string): Table {
  const { header, rows } = table;
  return {
    ...table,
    header: [corner, ...rows.map((row) => String(row[labels] ?? ''))],
    rows: columns.map((column) => [header[column]!, ...rows.map((row) => row[column] ?? '')]),
    at: (row, column) => table.at(column - 1, row < 0 ? labels : columns[row]!),
  };
}
