import type { Place } from '../../election/input-error.js';
import { sumOf } from '../../exact/sum.js';

/** Text, cleaned as a name is, or a workbook's number. An empty cell is ''. */
export type Cell = string | number;

/** A text file or a sheet, as rows of cells. Rows may differ in length. */
export interface Grid {
  file: string;
  sheet?: string;
  rows: Cell[][];
  /** Merged cells, by their first row and their columns. Only a workbook has them. */
  merges?: { row: number; from: number; to: number }[];
  /** A text file whose last line has no line break. */
  unended?: boolean;
  hidden?: { sheet: boolean; rows: Set<number>; columns: Set<number> };
}

/** Stands in a cell whose formula was never computed. */
export const UNCOMPUTED = '#FORMULA';

/** More than any file within the limits needs; a few kilobytes of workbook can claim billions. */
export const MOST_CELLS = 20_000_000;
/** As in a spreadsheet. */
export const MOST_ROWS = 2 ** 20;

export function gridPlace({ file, sheet }: Grid): Place {
  return sheet === undefined ? { file } : { file, sheet };
}

/** From a row and a column that count from 0. */
export function cellPlace(grid: Grid, row: number, column: number, header: Cell = ''): Place {
  const { file, sheet } = grid;
  const place = { file, row: row + 1, column: String(header) || column + 1, columnNumber: column + 1 };
  return sheet === undefined ? place : { ...place, sheet };
}

/** People write a dash where a party has no list. */
export function isDash(cell: Cell): boolean {
  return typeof cell === 'string' && /^[-‐‑‒–—―−]+$/.test(cell);
}

/** Empty for a dash. */
export const textOf = (cell: Cell = ''): string => (isDash(cell) ? '' : String(cell));

export const baseName = (file: string): string => file.split(/[/\\]/).at(-1)!;

/** A number, however it is written. Whether it is a valid count is decided later. */
export function isNumeric(cell: Cell): boolean {
  return typeof cell === 'number' || /^(?:="|')?[-+]?\d[\d.,'’‘`´ʼ′ ]*(?:%|"|\*+)?$/.test(cell);
}

export const filled = (row: readonly Cell[]): number => sumOf(row, (cell) => Number(cell !== ''));

export const isYear = (cell: Cell): boolean => /^(?:19|20)\d\d$/.test(String(cell));

/** A cell's likely value, to judge a row or column by. No count is ever taken from it. */
export function roughly(cell: Cell = ''): number | undefined {
  if (typeof cell === 'number') return cell;
  if (cell === '' || cell.length > 40) return undefined;
  if (/^\d+$/.test(cell)) return Number(cell);
  const text = cell.replace('−', '-').replace(/[="'’‘`´ʼ′ %*†¹²³⁴-⁹]|\[\w+\]/g, '');
  const [, whole, places = ''] = /^([-+]?(?:[1-9]\d{0,2}(?:[.,]\d{3})+|\d+))(?:[.,](\d+))?$/.exec(text) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/[.,]/g, '')}.${places}`);
}
