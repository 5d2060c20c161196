import type { Place } from '../../../election/input-error.js';
import { groupBy } from '../../../election/records.js';
import { type Cell, type Grid, isDash, textOf } from '../grid.js';
import type { MapBlock, MapMeaning } from '../map/map.js';

/** A header and its rows, without the titles and footnotes around them. */
export interface Table {
  grid: Grid;
  /** Its rows on the sheet. They count from 0. */
  above: number[];
  head: number[];
  body: number[];
  below: number[];
  across?: MapBlock['across'];
  title?: string;
  /** The lines above it that are text alone, and its sheet's name. */
  captions: string[];
  header: string[];
  rows: Cell[][];
  /** Marks that stand for no list. They are taken out of `rows`. */
  empty: string[];
  place: Place;
  /** The place in the file of a cell; the header is row -1. */
  at(row: number, column: number): Place;
  /** Columns that a header of several rows shows to be no votes. Those of seats have the name above them. */
  aside: Map<number, string | undefined>;
  /** What stands under each name, where it is not clear which of them are the votes. */
  rivals?: string[];
  /** Whose figures all of them are, and the lines that say so. Without such a line, the sheet's name does. */
  about?: Pick<MapBlock, 'district' | 'municipality' | 'party' | 'seats'> & {
    lines: Map<string, MapMeaning>;
  };
  /** Among a table for each district: it sums them, or nothing says whose it is. */
  summary?: boolean;
  nameless?: boolean;
  /** Where its rows are these columns of another table, whose labels are now the header. */
  turned?: { from: Table; labels: number; columns: number[] };
}

export const cellsOf = ({ rows }: Pick<Table, 'rows'>, column: number): Cell[] =>
  rows.map((row) => row[column] ?? '').filter((cell) => cell !== '' && !isDash(cell));

/** A cell's text. Empty for a dash, and for a column that the table lacks. */
export const textAt = ({ rows }: Table, row: number, column = -1): string => textOf(rows[row]![column]);

export const distinct = (table: Table, rows: Iterable<number>, column: number): Set<string> =>
  new Set([...rows].map((row) => textAt(table, row, column)).filter(Boolean));

/** The rows that share their names in these columns, which merged cells leave empty below the first. */
export function rowGroups(table: Table, columns: (number | undefined)[]): number[][] {
  const names = columns.map(() => '');
  const key = (row: number): string => {
    for (const [at, column] of columns.entries()) names[at] = textAt(table, row, column) || names[at]!;
    return names.join('\n');
  };
  return [...groupBy(table.rows.keys(), key).values()];
}

/** The table with its rows as columns. */
export function transpose(from: Table, labels: number, columns: number[], corner: string): Table {
  const { header, rows } = from;
  return {
    ...from,
    header: [corner, ...rows.map((row) => String(row[labels] ?? ''))],
    rows: columns.map((column) => [header[column]!, ...rows.map((row) => row[column] ?? '')]),
    at: (row, column) => from.at(column - 1, row < 0 ? labels : columns[row]!),
    aside: new Map(),
    turned: { from, labels, columns },
  };
}

/** Whether the workbook hides one of the table's rows or columns. */
export function isHidden(
  { grid: { hidden }, turned, at }: Table,
  axis: 'row' | 'column',
  index: number,
): boolean {
  if (!hidden || hidden.rows.size + hidden.columns.size === 0) return false;
  const { row, columnNumber } = axis === 'row' ? at(index, 0) : at(-1, index);
  return (axis === 'row') === !turned ? hidden.rows.has(row! - 1) : hidden.columns.has(columnNumber! - 1);
}
