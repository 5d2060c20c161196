import { utils } from '@e965/xlsx';
import { add } from '../../count/count.js';
import { type Cell, isDash } from '../grid.js';

const TERM = /([+-]?)(?:(\d+(?:\.\d+)?)|([A-Z]{1,3}\d+)|SUM\(([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)\))(?=[+-]|$)/gy;

/** The result of a formula that only adds and subtracts numbers and cells of its sheet. Else undefined. */
export function valueOfSum(
  formula: string,
  cellAt: (row: number, column: number) => Cell,
  rows: number,
): number | undefined {
  const text = formula.replace(/[\s$]/g, '').replace(/^=/, '').toUpperCase();
  const terms = [...text.matchAll(TERM)];
  if (text === '' || terms.map(([term]) => term).join('') !== text) return undefined;
  let sum = 0;
  for (const [, sign, literal, reference, range] of terms) {
    let value = Number(literal ?? 0);
    if (literal === undefined) {
      const { s, e } = utils.decode_range(reference ?? range!);
      if (e.c - s.c > 1000) return undefined;
      for (let row = s.r; row <= Math.min(e.r, rows); row++)
        for (let column = s.c; column <= e.c; column++) {
          const cell = cellAt(row, column);
          if (typeof cell === 'number') value = add(value, cell);
          else if (cell !== '' && !isDash(cell)) return undefined;
        }
    }
    sum = add(sum, sign === '-' ? -value : value);
  }
  return sum;
}
