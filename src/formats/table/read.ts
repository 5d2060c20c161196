// Cells → a proposed map, unless one is given → the strict reader.
import { InputError } from '../../election/input-error.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { tableWords } from '../../language/words.js';
import type { Count } from '../count/count.js';
import type { Findings } from '../findings.js';
import type { ReadOptions } from '../types.js';
import { type Grid, gridPlace, MOST_CELLS, MOST_ROWS } from './grid.js';
import { widthOf } from './map/keys.js';
import type { MapMeaning, TableMap } from './map/map.js';
import { withoutMarks } from './marks.js';
import type { Notes } from './propose/emit.js';
import { propose } from './propose/propose.js';
import type { Options } from './strict/enter.js';
import { type Described, describe } from './strict/lines.js';
import { locate } from './strict/locate.js';
import { readBlocks } from './strict/strict.js';
import { view } from './view.js';

/** All text files, and of the workbooks' sheets those that the user wants. */
export function chooseSheets(grids: Grid[], { sheets = [] }: ReadOptions, findings: Findings): Grid[] {
  const all = grids.filter(({ sheet }) => sheet !== undefined);
  if (sheets.length === 0 || all.length === 0) return grids;
  const wanted = sheets.flatMap((name) => {
    const named = all.filter(({ sheet }) => nameKey(sheet!) === nameKey(name));
    const numbered = /^\d+$/.test(name) ? all[Number(name) - 1] : undefined;
    if (named.length > 0 || numbered) return named.length > 0 ? named : [numbered!];
    const known = all.map(({ sheet }) => sheet!);
    return findings.stop('unknown-sheet', { file: all[0]!.file }, say(tableWords).noSuchSheet(name, known));
  });
  return grids.filter((grid) => grid.sheet === undefined || wanted.includes(grid));
}

/** Whether a map describes this sheet. It is then a table, even if it looks like a program's export. */
export function isMapped(grid: Grid, { map }: ReadOptions): boolean {
  return (map?.tables ?? []).some(({ at: [block], columns }) => {
    const cells = grid.rows[Number(block?.header) - 1] ?? [];
    return cells.length > 1 && cells.every((cell) => cell === '' || Object.hasOwn(columns, cell));
  });
}

/** Reads tables of votes, seats, populations and candidates into the count. */
export function readTables(
  sheets: Grid[],
  unchosen: Grid[],
  count: Count,
  given: Omit<Options, 'needs'> & ReadOptions,
): void {
  if (sheets.length === 0) return;
  const { findings } = count;
  const needs = given.needs === 'populations' || given.needs === 'structure' ? given.needs : 'votes';
  const options: Options = { ...given, needs };
  for (const grid of sheets)
    if (
      widthOf(grid, [...grid.rows.keys()]) * grid.rows.filter(({ length }) => length > 1).length >
      MOST_CELLS
    )
      findings.stop('limit-exceeded', gridPlace(grid), say(tableWords).tooManyCells(MOST_ROWS, MOST_CELLS));
  const grids = sheets.map(withoutMarks);
  const proposed = options.map ? undefined : propose(grids, unchosen, count, options);
  const map = proposed?.map ?? options.map!;
  let blocks: Described[] = [];
  findings.understood = (refused) => {
    const tables = blocks.map((block) => view(block, proposed?.notes, blocks.length > 1));
    if (refused && proposed) reopen(map, proposed.notes);
    return { tables, map: proposed ? tidy(map) : map };
  };
  try {
    blocks = locate(grids, map, findings).map(describe);
  } finally {
    // A question says more than what follows from its being open.
    // biome-ignore lint/correctness/noUnsafeFinally: see above
    if (proposed?.questions.length) throw new InputError(proposed.questions.slice(0, 20));
  }
  readBlocks(blocks, count, { ...options, decimal: options.decimal ?? map.decimal });
}

/** What is in doubt must be decided before the map is used. */
function reopen({ tables }: TableMap, notes: Notes): void {
  for (const [key, { weight, same }] of notes) {
    if (weight !== 'doubt') continue;
    if ('role' in key) Object.assign(key, { role: '?' }, same && { name: same });
    else tables.find(({ at }) => at.includes(key))!.role = '?';
  }
}

/** An entry that has only a role is written as that. */
function tidy(map: TableMap): TableMap {
  const isBare = (value: MapMeaning): boolean =>
    typeof value?.role === 'string' && Object.keys(value).length === 1;
  const entries = (record: object | undefined) =>
    record &&
    Object.fromEntries(
      Object.entries(record).map(([label, value]) => [label, isBare(value) ? value.role : value]),
    );
  const tables = map.tables.map(({ at, role, lines, columns, rows, except, empty }) => ({
    ...{ at, role, lines: entries(lines), columns: entries(columns) },
    rows:
      rows && Object.fromEntries(Object.entries(rows).map(([column, labels]) => [column, entries(labels)])),
    ...{ except: entries(except), empty },
  }));
  return JSON.parse(JSON.stringify({ ...map, tables }));
}
