import type { Findings } from '../../findings.js';
import { type Cell, filled, type Grid, isNumeric, isYear } from '../grid.js';
import type { Labels } from '../labels.js';
import type { Table } from '../table.js';
import { roleOf } from '../vocabulary.js';
import { findTable, SEATS_IN_TITLE } from './header.js';
import { withoutMarks } from './marks.js';

const AXES: unknown[] = ['district', 'region', 'subDistrict', 'municipality', 'party', 'candidate'];

/** Also the rule under a Markdown table's header, and the fence around it. */
const isEmpty = (row: Cell[] = []): boolean =>
  row.every((cell) => cell === '' || /^(?::?[-=]{2,}:?|```\w*)$/.test(String(cell)));
const isAxis = (cell: Cell): boolean =>
  typeof cell === 'string' && cell !== '' && AXES.includes(roleOf(cell));
const hasCounts = (row: Cell[]): boolean => filled(row) > 1 && row.some(isNumeric);

/** The tables of a sheet, whether they stand below or beside each other. */
export function findTables(sheet: Grid, labels: Labels, findings: Findings): Table[] {
  const grid = withoutMarks(sheet);
  const tables = below(grid).flatMap((block) =>
    beside(grid, block).flatMap((part) => {
      const used = block.filter((row) => !isEmpty(part.rows[row]));
      return findTable(part, used, labels, findings) ?? [];
    }),
  );
  return withTitlesAsDistricts(tables);
}

/** The rows of each table. A new one begins where a header follows a gap or a title. */
function below({ rows }: Grid): number[][] {
  const blocks: number[][] = [[]];
  let header: Cell[] | undefined;
  let names = new Set<string>();
  let [counted, apart] = [false, false];
  const nameOf = (row: Cell[]): string => row.filter((cell) => /\p{L}/u.test(String(cell))).join('\n');
  for (const [index, row] of rows.entries()) {
    if (isEmpty(row)) {
      apart = true;
      continue;
    }
    const block = blocks.at(-1)!;
    const wordy = filled(row) > 1 && row.every((cell) => !isNumeric(cell) || isYear(cell));
    if (wordy && counted && apart && (row.some(isAxis) || shared(row, header!) > 1)) {
      const next = rows.slice(index + 1, index + 6).find(hasCounts);
      // A table printed over several pages repeats its header, but not its rows.
      const goesOn = row.join() === header!.join() && next && !names.has(nameOf(next)) && !isTitled(block);
      if (next && !goesOn) {
        const end = block.findLastIndex((earlier) => hasCounts(rows[earlier]!)) + 1;
        blocks.push(block.splice(end));
        [header, names, counted] = [undefined, new Set(), false];
      }
    }
    // Pairs of a word and a value above a table are its title.
    if (wordy && !counted && (filled(row) > 2 || row.every((cell) => cell === '' || roleOf(String(cell)))))
      header ??= row;
    else if (header && hasCounts(row)) {
      counted = true;
      names.add(nameOf(row));
    }
    if (hasCounts(row)) apart = false;
    else if (filled(row) === 1) apart = true;
    blocks.at(-1)!.push(index);
  }
  return blocks;

  function isTitled(block: number[]): boolean {
    return SEATS_IN_TITLE.test(rows[block.at(-1)!]!.join(''));
  }
}

function shared(row: Cell[], header: Cell[]): number {
  const labels = new Set(header);
  return row.filter((cell) => cell !== '' && labels.has(cell)).length;
}

/** The block, cut at each empty column after which a header begins anew. */
function beside(grid: Grid, block: number[]): Grid[] {
  const header = block
    .slice(0, 10)
    .map((row) => grid.rows[row]!)
    .find((row) => row.slice(0, 600).filter(isAxis).length > 1);
  const first = header?.findIndex(isAxis) ?? 0;
  const cuts = [...(header ?? []).slice(0, 600).keys()].filter(
    (column) =>
      column > first + 2 &&
      header![column - 1] === '' &&
      isAxis(header![column]!) &&
      header!.slice(first, column).some(isFigureLabel) &&
      header!.slice(column).some(isFigureLabel) &&
      block.every((row) => (grid.rows[row]![column - 1] ?? '') === ''),
  );
  if (cuts.length === 0) return [grid];
  return [0, ...cuts].map((from, part) => {
    const rows: Cell[][] = [];
    for (const row of block) rows[row] = grid.rows[row]!.slice(0, cuts[part]).fill('', 0, from);
    return { ...grid, rows };
  });
}

const isFigureLabel = (cell: Cell): boolean => cell !== '' && !isAxis(cell);

/** A table for each district, under a title such as "Uster (16 Sitze)". */
function withTitlesAsDistricts(tables: Table[]): Table[] {
  const titles = tables.map(({ title = '' }) => SEATS_IN_TITLE.exec(title));
  if (titles.filter(Boolean).length < 2) return tables;
  return tables.map((table, index) => {
    const { header, rows } = table;
    const [, district, seats] = titles[index] ?? [];
    if (!district || header.some((label) => ['district', 'region'].includes(roleOf(label)!))) return table;
    return {
      ...table,
      title: undefined,
      header: [...header, 'District', 'District seats'],
      rows: rows.map((row) => [...header.map((_, column) => row[column] ?? ''), district, seats!]),
    };
  });
}
