import { say } from '../../../language/language.js';
import { judgeWords, tableWords } from '../../../language/words.js';
import type { Findings } from '../../findings.js';
import {
  type Cell,
  cellPlace,
  filled,
  type Grid,
  gridPlace,
  isDash,
  isNumeric,
  isYear,
  MOST_CELLS,
  MOST_ROWS,
} from '../grid.js';
import type { Labels } from '../labels.js';
import type { Table } from '../table.js';
import { isFootnote, isLabelRole, roleOf } from '../vocabulary.js';
import { headerExtent, stackHeader } from './stacked.js';

const SEARCHED_ROWS = 60;
export const SEATS_IN_TITLE =
  /^(.{0,200}?\S)[\s,:;(–-]+(\d+) (?:sitze?|mandate?|si[èe]ges?|mandats?|d[ée]put[ée]s?|seggi?o?|mandat[io]|seats?)\)?$/i;

/** Finds the header and the rows among those of a sheet that `used` numbers. */
export function findTable(grid: Grid, used: number[], labels: Labels, findings: Findings): Table | undefined {
  const searched = used.slice(0, SEARCHED_ROWS).map((row) => grid.rows[row]!);
  const best = findHeader(searched, (label) => labels.option(label) === 'column');
  if (best === undefined) return undefined;
  const [first, last] = headerExtent(searched, used, best);
  const { header, aside, rivals } =
    first === last
      ? { header: searched[best]!.map(String), aside: undefined, rivals: undefined }
      : stackHeader(grid, used.slice(first, last + 1), searched.slice(last + 1), labels);
  if (rivals)
    findings.stop(
      'ambiguous-table',
      { ...gridPlace(grid), row: used[last]! + 1 },
      say(judgeWords).rivals(rivals),
    );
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
  if (around.length > 0) findings.notice(place, say(tableWords).notesLeftOut(around.map((row) => row + 1)));

  const rows = body.map((row) => grid.rows[row]!);
  const width = header.findLastIndex((cell) => cell !== '') + 1;
  const short = body.filter((row) => grid.rows[row]!.length < width && grid.rows[row]!.some(isNumeric));
  if (short.length > 0 && grid.sheet === undefined)
    findings.notice(place, say(tableWords).shortRows(short.map((row) => row + 1)));
  const widest = rows.reduce(
    (most, row) => Math.max(most, row.findLastIndex((cell) => cell !== '') + 1),
    width,
  );
  if (widest * rows.length > MOST_CELLS)
    findings.stop('limit-exceeded', place, say(tableWords).tooManyCells(MOST_ROWS, MOST_CELLS));
  const titles = searched.slice(0, first).map((row) => row.filter((cell) => cell !== '').join(' '));
  // Above a sheet's first table stands the title of the whole; above the others, their predecessor's notes.
  const title =
    (titles.length > 1 && SEATS_IN_TITLE.test(titles.at(-1)!)) ||
    grid.rows.slice(0, used[0]).some((row) => filled(row) > 0)
      ? titles.at(-1)
      : titles[0];
  return {
    ...(title && !isFootnote(title) && { title }),
    captions: [
      ...titles.filter(
        (line, row) => !searched[row]!.some((cell) => isNumeric(cell) && !isYear(cell)) && !isFootnote(line),
      ),
      ...(grid.sheet === undefined ? [] : [grid.sheet]),
    ],
    aside,
    hidden: grid.hidden,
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
function findHeader(rows: Cell[][], named: (label: string) => boolean): number | undefined {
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
  return scores[best]! > 0 ? best : undefined;
}
