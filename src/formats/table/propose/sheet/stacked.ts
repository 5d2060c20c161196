// Headers of several rows: a party's name above "Stimmen", "%" and "Sitze", or the other way round.

import { entry, groupBy } from '../../../../election/records.js';
import { sumOf } from '../../../../exact/sum.js';
import { type Cell, filled, type Grid, isDash, isNumeric, isYear, roughly } from '../../grid.js';
import { isPart, isTerm, type Role, roleOf, seatsMeant } from '../../vocabulary.js';
import type { Proposal } from '../proposal.js';
import { cellsOf, type Table } from '../table.js';

const MOST_LEVELS = 4;
/** A name may have words of figures in it. */
const termOf = (label: string): Role | undefined =>
  roleOf(label) === 'other' && !isTerm(label) ? undefined : roleOf(label);
const isListNumber = (label: string): boolean =>
  !isYear(label) && /^(?:(?:list[ae]?|nr|no|n°)[. ]*){0,2}\d{1,3}[a-z]?$/i.test(label);

function repeated(row: Cell[]): string[] {
  const labels = row.filter((cell) => cell !== '' && !isDash(cell)).map(String);
  return [...groupBy(labels, (label) => label)].filter(([, all]) => all.length > 1).map(([label]) => label);
}

/** The first and last row of the header to which `best` belongs. `used` has the rows' numbers. */
export function headerExtent(rows: Cell[][], used: number[], best: number): [number, number] {
  const sample = rows.slice(best + 1).find((row) => row.some((cell) => isNumeric(cell) && !isYear(cell)));
  const margin = Math.max(0, sample?.findIndex((cell) => cell !== '' && !isNumeric(cell)) ?? 0);
  const corner = (index: number): Cell => rows[index]![margin] ?? '';
  let [first, last] = [best, best];
  while (sample && last - first < MOST_LEVELS - 1 && rows[last + 1] !== sample) {
    const row = rows[last + 1]!;
    if (filled(row) < 2 || row.some(isDash)) break;
    const translated = row.every((cell) => cell === '' || roleOf(String(cell)));
    const goesOn =
      corner(last + 1) === '' ||
      corner(last + 1) === corner(last) ||
      (translated && filled(row) === filled(rows[last]!));
    if (!goesOn && !repeated(row).some(roleOf)) break;
    last++;
  }
  while (first > 0 && last - first < MOST_LEVELS - 1 && used[first - 1] === used[first]! - 1) {
    const row = rows[first - 1]!;
    const spans = rows.slice(first, last + 1).some((lower) => repeated(lower).length > 0);
    const overFigures = row.slice(0, margin + 1).every((cell) => cell === '');
    if (
      filled(row) < 2
        ? !(overFigures && (spans || row.some((cell) => isPart(String(cell)))))
        : !(overFigures || spans || corner(first) === '')
    )
      break;
    first--;
  }
  return [first, last];
}

/** One label for each column. `numbers` are the header's rows on the sheet. */
export function stackHeader(
  grid: Grid,
  numbers: number[],
  body: Cell[][],
  labels: Proposal,
): Pick<Table, 'header' | 'aside' | 'rivals'> {
  const levels = spread(grid, numbers);
  const nameLevel = levelOfNames(levels);
  const columns = levels[0]!.map((_, column) => {
    const parts = [...new Set(levels.map((level) => level[column]!))].filter(Boolean);
    const name = levels[nameLevel]![column]!;
    return { column, parts, name, others: parts.filter((part) => part !== name) };
  });
  const header = columns.map(({ parts, name }) => {
    const words = parts.filter((part) => !isListNumber(part));
    const joined = words.join(' ').replace(/(?<=\p{L})- (?=\p{Ll})/u, '');
    if (words.length > 1 && termOf(joined) && !(roleOf(joined) === 'total' && name && !termOf(name)))
      return joined;
    return name && !termOf(name) ? name : (words.findLast(roleOf) ?? (joined || parts.join(' ')));
  });

  const measures = new Map<string, number[]>();
  const names = new Map<number, string>();
  for (const [name, group] of groupBy(columns, ({ name }) => name)) {
    if (name === '' || group.length < 2 || ![undefined, 'total'].includes(termOf(name))) continue;
    for (const { column, parts, others } of group) {
      const own = others.filter((part) => !group.every((other) => other.others.includes(part)));
      const measure = own.filter((part) => !isYear(part) && !isListNumber(part)).join(' ');
      header[column] = parts.filter((part) => part === name || own.includes(part)).join(' ');
      if (measure === '' && own.length > 0) continue;
      names.set(column, [name, ...own.filter(isYear)].join(' '));
      entry(measures, measure, () => []).push(column);
    }
  }
  const votes = measuresOfVotes(measures, body, labels);
  const aside: Table['aside'] = new Map(
    columns.flatMap(({ column, parts }) => (parts.some(isPart) ? [[column, undefined]] : [])),
  );
  for (const [measure, own] of measures)
    for (const column of own) {
      if (votes.includes(measure)) header[column] = names.get(column)!;
      else aside.set(column, seatsMeant(measure) && names.get(column));
    }
  return { header, aside, ...(votes.length > 1 && { rivals: votes }) };
}

/** Each label over all its columns. A text file does not say which cells were merged, so the gaps must. */
function spread({ rows, merges = [] }: Grid, numbers: number[]): string[][] {
  const width = Math.max(...numbers.map((row) => rows[row]!.length));
  const written = numbers.map((row) =>
    Array.from({ length: width }, (_, at) => String(rows[row]![at] ?? '')),
  );
  const recurring = new Set(written.flatMap(repeated));
  return written.map((level, depth) => {
    const ends = new Map(
      merges.filter(({ row }) => row === numbers[depth]).map(({ from, to }) => [from, to]),
    );
    const under = (column: number): string | undefined =>
      written.slice(depth + 1).findLast((lower) => lower[column] !== '')?.[column];
    let start = -1;
    return level.map((label, column) => {
      if (label !== '') start = column;
      else if (start >= 0 && !(column <= (ends.get(start) ?? -1))) {
        const [first, here] = [under(start), under(column)];
        const fresh = written.slice(0, depth).some((upper) => upper[column] !== '');
        if (ends.has(start) || !first || !here || fresh || (recurring.has(first) && !recurring.has(here)))
          start = -1;
      }
      return level[start] ?? '';
    });
  });
}

/** The row with the most names. One that repeats "Stimmen" or "%" has none. */
function levelOfNames(levels: string[][]): number {
  const scores = levels.map((level) => {
    const unknown = [...new Set(level)].filter((label) => label !== '' && !isYear(label) && !termOf(label));
    const names = unknown.filter((label) => !isListNumber(label)).length;
    const measures = repeated(level).some((label) => ![undefined, 'total'].includes(roleOf(label)));
    const interleaved = level.some(
      (label, at) => label !== level[at - 1] && roleOf(label) && level.indexOf(label) < at,
    );
    if (measures && interleaved) return names / 1000;
    return names > 0 ? names : unknown.length / (unknown.length + 1);
  });
  return scores.indexOf(Math.max(...scores));
}

/** By its word, else by its figures: votes are whole, and dwarf shares and seats. */
function measuresOfVotes(measures: Map<string, number[]>, body: Cell[][], labels: Proposal): string[] {
  const all = [...measures].map(([measure, columns]) => {
    const cells = columns.flatMap((column) => cellsOf({ rows: body }, column));
    const values = cells.map((cell) => (/%$/.test(String(cell)) ? 0.5 : (roughly(cell) ?? 0)));
    const whole = values.filter((value) => !Number.isInteger(value) || value < 0).length * 2 < values.length;
    return { measure, role: labels.role(measure), whole, sum: sumOf(values) };
  });
  const named = (...roles: unknown[]) => all.filter(({ role }) => roles.includes(role));
  const open = named(undefined, 'candidateVotes', 'additionalVotes').filter(({ whole }) => whole);
  const largest = Math.max(0, ...open.map(({ sum }) => sum));
  const large = open.filter(({ sum, role }) => sum * 10 >= largest || role === 'additionalVotes');
  const sums = open.length > 2 && open.reduce((sum, other) => sum + other.sum, 0) === 2 * largest;
  const choices = [
    named('partyVotes'),
    named('total'),
    named('votes'),
    sums ? open.filter(({ sum }) => sum === largest) : large,
  ];
  return (choices.find(({ length }) => length > 0) ?? []).map(({ measure }) => measure);
}
