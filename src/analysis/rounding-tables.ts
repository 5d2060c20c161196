// The solvers for people who round other tables: plain numbers in and out, and no elections.
import type { Cut } from '../apportion/cut.js';
import { solveMatrix } from '../apportion/matrix.js';
import { solveVector } from '../apportion/vector.js';
import { Checker, type Path } from '../election/check/checker.js';
import { LIMITS } from '../election/limits.js';
import { DIVISOR_ROUNDINGS, type DivisorRounding, ROUNDINGS, type Rounding } from '../election/rules.js';
import { fromNumber } from '../exact/decimal.js';
import { sumOf } from '../exact/sum.js';

export interface VectorOptions {
  /** Default: `standard`. */
  rounding?: Rounding;
  /** For all entries, or for each. An entry of weight 0 gets just its minimum. */
  minimum?: number | readonly number[];
  maximum?: number | readonly number[];
}

export type VectorResult =
  | { status: 'complete'; seats: number[]; divisor?: string }
  /** `seats` are the sure ones; `open` more go to as many of the `tied` entries. */
  | {
      status: 'lot-required';
      seats: number[];
      divisor?: string;
      tied: { index: number; min: number; max: number }[];
      open: number;
    }
  | {
      status: 'no-solution';
      reason: { kind: 'minimums-exceed-seats' | 'seats-exceed-maximums'; needed: number; available: number };
    };

export interface MatrixOptions {
  /** Default: `standard`. */
  rounding?: DivisorRounding;
  /** The least seats of each cell that has weight. */
  minimum?: readonly (readonly number[])[];
}

interface RoundedMatrix {
  seats: number[][];
  /** null for a line whose total is 0. */
  rowDivisors: (string | null)[];
  columnDivisors: (string | null)[];
}

export type MatrixResult =
  | ({ status: 'complete' } & RoundedMatrix)
  /** `seats` are the sure ones; any choice among the `tied` cells that meets the totals is right. */
  | ({
      status: 'lot-required';
      tied: { row: number; column: number; min: number; max: number }[];
    } & RoundedMatrix)
  | { status: 'no-solution'; reason: Cut };

/** Rounds weights to whole numbers that add up to `total`. */
export function apportionVector(
  weights: readonly number[],
  total: number,
  options: VectorOptions = {},
): VectorResult {
  const check = new Checker();
  const entries = checkNumbers(weights, ['weights'], 'weight', check);
  check.count(total, ['total'], 'seats');
  if (!check.object(options as unknown, ['options'], ['rounding', 'minimum', 'maximum'])) check.finish();
  const { rounding = 'standard' } = options;
  check.oneOf(rounding, ['options', 'rounding'], ROUNDINGS, 'unknown-rule');
  const [minimum, maximum] = (['minimum', 'maximum'] as const).map((key) => {
    const bound = options[key];
    const each = typeof bound === 'number' ? new Array<number>(entries).fill(bound) : bound;
    if (each !== undefined) checkNumbers(each, ['options', key], 'seats', check, entries);
    return each;
  });
  check.finish();
  const crossed = minimum?.findIndex((least, index) => least > (maximum?.[index] ?? least)) ?? -1;
  if (crossed >= 0) check.report('conflicting-rules', ['options', 'maximum', crossed], (m) => m.belowMinimum);
  check.finish();

  const solution = solveVector({ weights: weights.map(fromNumber), total, rounding, minimum, maximum });
  if (solution.status !== 'solved') {
    const [needed, available] = [Math.max(solution.bound, total), Math.min(solution.bound, total)];
    return { status: 'no-solution', reason: { kind: solution.status, needed, available } };
  }
  const { seats, divisor, open } = solution;
  const rounded = { seats, ...(divisor !== undefined && { divisor }) };
  const tied = solution.tied
    .toSorted((a, b) => a - b)
    .map((index) => ({ index, min: seats[index]!, max: seats[index]! + 1 }));
  return open === 0 ? { status: 'complete', ...rounded } : { status: 'lot-required', ...rounded, tied, open };
}

/** Rounds `weights[row][column]` to whole numbers with the given sums of rows and of columns. */
export function apportionMatrix(
  weights: readonly (readonly number[])[],
  rowTotals: readonly number[],
  columnTotals: readonly number[],
  options: MatrixOptions = {},
): MatrixResult {
  const check = new Checker();
  const rows = checkNumbers(rowTotals, ['rowTotals'], 'seats', check);
  const columns = checkNumbers(columnTotals, ['columnTotals'], 'seats', check);
  check.object(options as unknown, ['options'], ['rounding', 'minimum']);
  check.limit(rows, 'districts', ['rowTotals']);
  check.limit(columns, 'parties', ['columnTotals']);
  check.finish();
  const { rounding = 'standard', minimum } = options;
  check.oneOf(rounding, ['options', 'rounding'], DIVISOR_ROUNDINGS, 'unknown-rule');
  const checkGrid = (grid: unknown, path: Path, kind: 'weight' | 'seats'): void => {
    if (!check.array(grid, path)) return;
    if (grid.length !== rows) check.report('invalid-value', path, (m) => m.wrongLength(rows, grid.length));
    for (const [row, cells] of grid.entries()) checkNumbers(cells, [...path, row], kind, check, columns);
  };
  checkGrid(weights, ['weights'], 'weight');
  if (minimum !== undefined) checkGrid(minimum, ['options', 'minimum'], 'seats');
  const [byRows, byColumns] = [rowTotals, columnTotals].map((totals) => sumOf(totals)) as [number, number];
  if (byRows !== byColumns)
    check.report('seats-mismatch', ['columnTotals'], (m) => m.totalsDiffer(byRows, byColumns));
  check.limit(byRows, 'seats', ['rowTotals']);
  check.finish();

  const solution = solveMatrix(
    { weights, rowTotals, columnTotals, minimum: minimum && ((row, column) => minimum[row]![column]!) },
    rounding,
  );
  if (solution.status === 'cut') return { status: 'no-solution', reason: solution.cut };
  const { seats } = solution;
  const rounded = {
    seats,
    rowDivisors: solution.rowDivisors.map((text) => text ?? null),
    columnDivisors: solution.columnDivisors.map((text) => text ?? null),
  };
  const tied = solution.tied.map(({ row, column }) => ({
    row,
    column,
    min: seats[row]![column]!,
    max: seats[row]![column]! + 1,
  }));
  return tied.length === 0
    ? { status: 'complete', ...rounded }
    : { status: 'lot-required', ...rounded, tied };
}

/** Checks an array of numbers, and returns its length. */
function checkNumbers(
  values: unknown,
  path: Path,
  kind: 'weight' | 'seats',
  check: Checker,
  length?: number,
): number {
  if (!check.array(values, path)) return 0;
  check.limit(values.length, 'lists', path);
  if (length !== undefined && values.length !== length)
    check.report('invalid-value', path, (m) => m.wrongLength(length, values.length));
  for (const [index, value] of values.entries()) {
    const usable =
      value === 0 || (typeof value === 'number' && value >= 1 / LIMITS.count && value <= LIMITS.count);
    if (kind === 'seats') check.count(value, [...path, index], 'seats');
    else check.expect(usable, 'weight', value, [...path, index]);
  }
  return values.length;
}
