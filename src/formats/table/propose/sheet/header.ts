import { say } from '../../../../language/language.js';
import { tableWords } from '../../../../language/words.js';
import {
  type Cell,
  cellPlace,
  filled,
  type Grid,
  gridPlace,
  isDash,
  isNumeric,
  isYear,
  roughly,
} from '../../grid.js';
import { repeatsHeader, textsOf, titleOf, widthOf } from '../../map/keys.js';
import { isFootnote, isLabelRole, meansNoList, roleOf } from '../../vocabulary.js';
import type { Proposal } from '../proposal.js';
import type { Table } from '../table.js';
import { readCaption } from './captions.js';
import { headerExtent, stackHeader } from './stacked.js';

const SEARCHED_ROWS = 60;

/** Finds the header and the rows among those of a sheet that `used` numbers. */
export function findTable(grid: Grid, used: number[], proposal: Proposal): Table | undefined {
  const searched = used.slice(0, SEARCHED_ROWS).map((row) => grid.rows[row]!);
  const best = findHeader(searched, (label) => proposal.option(label) === 'column');
  if (best === undefined) return undefined;
  const [first, last] = headerExtent(searched, used, best);
  const [above, head] = [used.slice(0, first), used.slice(first, last + 1)];
  const { header, ...stacked } =
    first === last
      ? { header: searched[best]!.map(String), aside: new Map() }
      : stackHeader(grid, head, searched.slice(last + 1), proposal);
  const margin = header.findIndex((cell) => cell !== '');
  const body = used.slice(last + 1).filter((row) => !repeatsHeader(grid, head, row));
  const below = body.splice(body.findLastIndex((row) => !isNote(grid.rows[row]!, margin)) + 1);
  // Signatures stand below a gap.
  const signed =
    grid.rows[body.at(-1)!]?.every((cell) => /^$|^\D{8,}$/.test(String(cell))) &&
    body.at(-2)! < body.at(-1)! - 1;
  if (signed && grid.rows[body.at(-2)!]!.some(isNumeric)) below.unshift(body.pop()!);
  const lines = (rows: number[]): string[] => rows.map((row) => textsOf(grid.rows[row]!).join(' '));
  const table: Table = {
    ...{ grid, above, head, body, below, ...stacked },
    title: titleOf(grid, above),
    captions: [
      ...lines(
        above.filter((row) => !grid.rows[row]!.some((cell) => isNumeric(cell) && !isYear(cell))),
      ).filter((line) => !isFootnote(line)),
      ...(grid.sheet === undefined ? [] : [grid.sheet]),
    ],
    header: Array.from({ length: widthOf(grid, [...head, ...body]) }, (_, column) => header[column] ?? ''),
    rows: body.map((row) => grid.rows[row]!),
    empty: [],
    place: gridPlace(grid),
    at: (row, column) =>
      cellPlace(grid, row < 0 ? head[0]! : body[row]!, column, row < 0 ? '' : header[column]),
  };
  takeOutMarks(table, lines([...above, ...below]));
  if (table.empty.length > 0) proposal.notice(table.place, say(tableWords).asNoList(table.empty));
  return table;
}

/** "NA", or a sign that a note explains, stands for no list where it is among counts. A row of nothing else is a fault. */
function takeOutMarks(table: Table, notes: string[]): void {
  const explained = notes.flatMap(
    (note) => (meansNoList(note) && /^(?:[^\p{L}\d\s=:]+|\w\)|\w(?= ?[=:]))/u.exec(note)?.[0]) || [],
  );
  const isMark = (cell: Cell): boolean =>
    typeof cell === 'string' &&
    cell.length < 30 &&
    !isDash(cell) &&
    !/^\d*$/.test(cell) &&
    (/^(?:n\/?a|n\.a\.|nan|null|none|\.)$/i.test(cell) || explained.includes(cell) || meansNoList(cell));
  const signs = new Set([...new Set(table.rows.flat())].filter(isMark));
  const marked = table.rows.filter((row) => row.some((cell) => signs.has(cell)));
  const counts = table.header.map(
    (_, column) => marked.length > 0 && table.rows.some((row) => isNumeric(row[column] ?? '')),
  );
  const amid = (row: Cell[], column: number): boolean =>
    /otes$/.test(roleOf(table.header[column]!) ?? '') ||
    row.filter(isNumeric).length > 1 ||
    row.some((cell) => roughly(cell)! > 200);
  const marks = new Set(
    marked.flatMap((row) =>
      row.filter((cell, column) => counts[column] && isMark(cell) && amid(row, column)),
    ),
  );
  table.empty = [...marks].map(String);
  if (marks.size > 0)
    table.rows = table.rows.map((row) =>
      row.map((cell, column) => (counts[column] && marks.has(cell) ? '' : cell)),
    );
}

function isNote(row: Cell[], margin: number): boolean {
  const start = row.findIndex((cell) => cell !== '');
  const counts = row.filter((cell) => isNumeric(cell) || isDash(cell)).length;
  return (
    (filled(row) === 1 && start <= margin && counts === 0) || (isFootnote(String(row[start])) && counts <= 1)
  );
}

/** The row that names the most columns, where known words count for more than any number of names. */
function findHeader(rows: Cell[][], named: (label: string) => boolean): number | undefined {
  const lastFigures = rows.findLastIndex((row) => row.some(isNumeric));
  const widest = Math.max(0, ...rows.filter((row) => row.some(isNumeric)).map(filled));
  const scores = rows.map((row, index) => {
    const labels = row.filter((cell) => cell !== '').map(String);
    const { name, seats } = readCaption(row);
    if ((labels.length < 2 && row[0] !== '') || (name && (seats || name.label.endsWith(':')))) return 0;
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
  return hasDistrictsAbove(rows, best) ? best - 1 : best;
}

/** Merged cells make a row of districts look like a title above the fuller row of their municipalities. */
function hasDistrictsAbove(rows: Cell[][], at: number): boolean {
  const corner = (row: Cell[] = []) => roleOf(textsOf(row)[0] ?? '');
  const names = textsOf(rows[at - 1] ?? []).slice(1);
  return (
    corner(rows[at]) === 'municipality' &&
    ['district', 'region'].includes(corner(rows[at - 1])!) &&
    names.length > 1 &&
    names.every((name) => !isNumeric(name) && !roleOf(name)) &&
    rows.slice(at + 1).some((row) => corner(row) === 'seats')
  );
}
