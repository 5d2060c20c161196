import { type Cell, filled, type Grid, isNumeric } from './grid.js';

const DITTO = /^(?:-? ?(?:["„“”″〃»]|''|,,) ?-?|do\.|dto\.?|dit+o\.?|idem|id\.|desgl\.|same)$/i;
const NOTE = /^(\*{1,3}|†|[¹²³⁴-⁹]|\d{1,2}(?=\))|[a-h](?=\))|(?<=^)[([]\w{1,2}(?=[)\]]))/;
const MARK =
  /^(.*?\S)(?: ?(\*{1,3}|†|[¹²³⁴-⁹])[)⁾]?| ?[([](\w{1,2})[)\]]| (\d{1,2}|[a-h])\)|(?<=\p{L})(\d)\))$/u;

/** A published allocation writes each list's votes and seats as "5820-2". */
const WITH_SEATS = /^([1-9][\d'’ ]*\d) ?[-–] ?\d{1,2}$/;

/** The sheet with its ditto marks spelled out, and without the marks of its footnotes. */
export function withoutMarks(grid: Grid): Grid {
  const explained = new Set<string>();
  for (const row of grid.rows) {
    const mark = filled(row) <= 2 && NOTE.exec(String(row.find((cell) => cell !== '') ?? ''))?.[1];
    if (mark) explained.add(mark.replace(/^[([]/, ''));
  }
  const unmarked = (cell: string): string => {
    const [, text, sign, bracketed, ...closed] = (cell.length < 300 && MARK.exec(cell)) || [];
    if (text === undefined) return cell;
    // "Kreis (1)" and "Frauen*" may be names. "FDP 1)" is none, unless its bracket opens earlier.
    const mark = sign ?? bracketed;
    if (mark === undefined) return closed.some(Boolean) && !/\([^)]*$/.test(text) ? text : cell;
    return explained.has(mark) || isNumeric(text) ? text : cell;
  };
  let above: Cell[] = [];
  const rows = grid.rows.map((row) => {
    const seated =
      row.filter((cell) => typeof cell === 'string' && WITH_SEATS.test(cell)).length > 1 && filled(above) > 1;
    const plain = row.map((cell, column) => {
      if (typeof cell === 'number' || cell === '') return cell;
      if (seated && WITH_SEATS.test(cell)) return cell.replace(WITH_SEATS, '$1');
      if (cell.length < 7 && DITTO.test(cell) && (above[column] ?? '') !== '') return above[column]!;
      return /[*†¹²³⁴-⁹)⁾\]]$/.test(cell) ? unmarked(cell) : cell;
    });
    if (filled(plain) > 1) above = plain;
    return plain;
  });
  return { ...grid, rows };
}
