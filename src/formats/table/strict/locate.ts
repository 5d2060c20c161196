// Where the tables of a map stand in the files.
import { groupBy, own } from '../../../election/records.js';
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { mapWords } from '../../../language/words.js';
import type { Findings } from '../../findings.js';
import { baseName, filled, type Grid, gridPlace, isDash, isNumeric } from '../grid.js';
import {
  columnKeys,
  Entries,
  hasCounts,
  isBlank,
  isHeaded,
  repeatsHeader,
  strip,
  textsOf,
  widthOf,
} from '../map/keys.js';
import {
  isAmong,
  type MapBlock,
  type MappedTable,
  meaningOf,
  NAMING_ROLES,
  type TableMap,
} from '../map/map.js';

/** A block of the map, with its rows on the sheet. These count from 0. */
export interface Located {
  /** Its table's index in the map. */
  index: number;
  table: MappedTable;
  block: MapBlock;
  grid: Grid;
  above: number[];
  head: number[];
  body: number[];
  below: number[];
}

type Wanted = Pick<Located, 'index' | 'table' | 'block'>;
type Found = Wanted & { sheet: Grid; grid: Grid; head: number[] };

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, at) => from + at);
const overlap = (one: MapBlock, other: MapBlock): boolean =>
  !one.across || !other.across || (one.across[0] <= other.across[1] && other.across[0] <= one.across[1]);

/** In the map's order. Reports the tables that are missing, and the sheets that the map does not know. */
export function locate(grids: Grid[], map: TableMap, findings: Findings): Located[] {
  const wanted = map.tables.flatMap((table, index) => table.at.map((block) => ({ index, table, block })));
  const found = new Map<Wanted, Found>();
  const taken = new Map<Grid, Found[]>(grids.map((grid) => [grid, []]));
  // A header that has moved must not take the place of one that has not.
  for (const search of [false, true])
    for (const each of wanted) {
      const place = found.get(each) ?? findHeader(each, taken, search);
      if (place && !found.has(each)) taken.get(place.sheet)!.push(place);
      if (place) found.set(each, place);
      else if (search && each.table.role !== 'ignore') {
        const { file = grids[0]!.file, sheet } = each.block;
        const headers = Object.keys(each.table.columns);
        findings.report('map-mismatch', { file, sheet }, say(mapWords).noHeader(headers));
      }
    }
  findings.finish();
  for (const [grid, blocks] of taken)
    if (blocks.length === 0 && grid.rows.some(hasCounts))
      findings.report('map-mismatch', gridPlace(grid), say(mapWords).unknownTable);
  const located = new Map([...groupBy(found.values(), ({ sheet }) => sheet).values()].flatMap(divide));
  return wanted.flatMap((each) => located.get(found.get(each)!) ?? []);
}

/** Where the map says, or with `search` the nearest of the rows that have most of its headers. */
function findHeader(wanted: Wanted, taken: Map<Grid, Found[]>, search: boolean): Found | undefined {
  const { table, block } = wanted;
  const [first, last] = typeof block.header === 'number' ? [block.header, block.header] : block.header;
  const named = [...taken.keys()].filter(
    ({ file, sheet }) =>
      (block.file === undefined || baseName(file) === block.file) &&
      (block.sheet === undefined || nameKey(sheet ?? '') === nameKey(block.sheet)),
  );
  // Later figures may come under another name, unless the name says whose they are or that they are not read.
  const byName =
    block.district ?? block.municipality ?? block.party ?? block.seats ?? table.role === 'ignore';
  const others = [...taken.keys()].filter(
    ({ sheet }) => !byName || (block.sheet !== undefined && nameKey(sheet ?? '') === nameKey(block.sheet)),
  );
  const keys = new Set(Object.keys(table.columns).filter(isHeaded).map(nameKey));
  let best: { found: Found; fit: number; distance: number } | undefined;
  for (const sheet of named.length > 0 || !search ? named : others) {
    const rivals = taken.get(sheet)!.filter((other) => overlap(other.block, block));
    const grid = block.across ? strip(sheet, block.across[0] - 1, block.across[1]) : sheet;
    if (first === 0 && search && rivals.length === 0) return { ...wanted, sheet, grid, head: [] };
    for (const row of first === 0 ? [] : search ? grid.rows.keys() : [first - 1]) {
      const head = range(row, Math.min(row + last - first + 1, grid.rows.length));
      if (rivals.some((other) => other.head.includes(row))) continue;
      const here = columnKeys(grid, head, widthOf(grid, head)).filter(isHeaded);
      const shared = here.filter((key) => keys.has(nameKey(key))).length;
      const [fit, distance] = [shared / Math.max(keys.size, here.length), Math.abs(row + 1 - first)];
      if (!(search ? fit >= 0.5 || (shared > 0 && distance === 0) : fit === 1)) continue;
      if (!best || fit > best.fit || (fit === best.fit && distance < best.distance))
        best = { found: { ...wanted, sheet, grid, head }, fit, distance };
    }
  }
  return best?.found;
}

/** A table runs to the next header. From there back, what is no row of it is a line around the tables. */
function divide(blocks: Found[]): [Found, Located][] {
  const sorted = blocks.toSorted((one, other) => (one.head[0] ?? -1) - (other.head[0] ?? -1));
  const starts = new Map<Found, number>();
  return sorted.map((found, at) => {
    const { index, table, block, grid, head } = found;
    const used = (from: number, to: number): number[] =>
      range(from, to).filter((row) => !isBlank(grid.rows[row]));
    const later = sorted.slice(at + 1).filter((other) => overlap(other.block, block));
    const start = (head.at(-1) ?? -1) + 1;
    const body = used(start, later[0]?.head[0] ?? grid.rows.length).filter(
      (row) => !repeatsHeader(grid, head, row),
    );
    const lines = new Entries({ ...table.lines, ...later[0]?.table.lines });
    const labels = new Entries(Object.assign({}, table.except, ...Object.values(table.rows ?? {})));
    const anyLabel = Object.entries(table.columns).some(
      ([key, given]) => isAmong(NAMING_ROLES, meaningOf(given).role) && !own(table.rows, key),
    );
    const end = body.findLastIndex((row) => {
      const cells = grid.rows[row]!;
      const label = textsOf(cells)[0]!;
      const counts = cells.some((cell) => isNumeric(cell) || isDash(cell));
      const known = textsOf(cells).some((text) => labels.find(text));
      if (lines.find(label)) return counts && labels.find(label) !== undefined;
      return counts || known || (anyLabel && filled(cells) > 1);
    });
    const after = body.splice(end + 1);
    // The lines between two tables stand above the second, from the last one on that only the first knows.
    const [mine, theirs] = [new Entries(table.lines), new Entries(later[0]?.table.lines)];
    const firstCells = after.map((row) => textsOf(grid.rows[row]!)[0]!);
    const notes = firstCells.findLastIndex(
      (label) => mine.find(label)?.[1].role === 'ignore' && !theirs.find(label),
    );
    const below = later.length > 0 ? after.slice(0, notes + 1) : after;
    for (const next of later)
      starts.set(next, Math.max(starts.get(next) ?? 0, (below.at(-1) ?? body.at(-1) ?? start - 1) + 1));
    const above = used(starts.get(found) ?? 0, head[0] ?? 0);
    return [found, { index, table, block, grid, above, head, body, below }];
  });
}
