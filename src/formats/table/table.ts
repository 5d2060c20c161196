import type { Place } from '../../election/input-error.js';
import { type Cell, type Grid, isDash } from './grid.js';

/** A header and its rows, without the titles and footnotes around them. */
export interface Table {
  title?: string;
  /** The lines above it that are text alone, and its sheet's name. */
  captions: string[];
  header: string[];
  rows: Cell[][];
  place: Place;
  /** The place in the file of a cell; the header is row -1. */
  at(row: number, column: number): Place;
  /** Columns that a header of several rows shows to be no votes, as "%" under a party. */
  aside?: ReadonlySet<number>;
  hidden?: Grid['hidden'];
  /** Its rows are the file's columns. */
  turned?: boolean;
}

export const cellsOf = ({ rows }: Pick<Table, 'rows'>, column: number): Cell[] =>
  rows.map((row) => row[column] ?? '').filter((cell) => cell !== '' && !isDash(cell));

/** A cell's text. Empty for a dash, and for a column that the table lacks. */
export function textAt({ rows }: Table, row: number, column = -1): string {
  const cell = rows[row]![column] ?? '';
  return isDash(cell) ? '' : String(cell);
}

/** The table with its rows as columns. The column of labels becomes the header. */
export function transpose(table: Table, labels: number, columns: number[], corner: string): Table {
  const { header, rows } = table;
  return {
    ...table,
    header: [corner, ...rows.map((row) => String(row[labels] ?? ''))],
    rows: columns.map((column) => [header[column]!, ...rows.map((row) => row[column] ?? '')]),
    at: (row, column) => table.at(column - 1, row < 0 ? labels : columns[row]!),
    aside: undefined,
    turned: true,
  };
}

/** Whether the workbook hides one of the table's rows or columns. */
export function isHidden({ hidden, turned, at }: Table, axis: 'row' | 'column', index: number): boolean {
  if (!hidden || hidden.rows.size + hidden.columns.size === 0) return false;
  const { row, columnNumber } = axis === 'row' ? at(index, 0) : at(-1, index);
  return (axis === 'row') === !turned ? hidden.rows.has(row! - 1) : hidden.columns.has(columnNumber! - 1);
}
