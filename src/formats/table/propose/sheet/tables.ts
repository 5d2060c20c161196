import { type Cell, filled, type Grid, isNumeric, isYear } from '../../grid.js';
import { hasCounts, isBlank, strip, widthOf } from '../../map/keys.js';
import { roleOf } from '../../vocabulary.js';
import type { Proposal } from '../proposal.js';
import type { Table } from '../table.js';
import { readCaption } from './captions.js';
import { findTable } from './header.js';

const AXES: unknown[] = ['district', 'region', 'subDistrict', 'municipality', 'party', 'candidate'];

const isAxis = (cell: Cell): boolean =>
  typeof cell === 'string' && cell !== '' && AXES.includes(roleOf(cell));

/** The tables of a sheet, whether they stand below or beside each other. */
export function findTables(grid: Grid, proposal: Proposal): Table[] {
  let strays: number[] = [];
  return below(grid).flatMap((block) => {
    const tables = beside(grid, block).flatMap((across) => {
      const part = across ? strip(grid, across[0] - 1, across[1]) : grid;
      const table = findTable(
        part,
        block.filter((row) => !isBlank(part.rows[row])),
        proposal,
      );
      return table ? [Object.assign(table, { across, above: [...strays, ...table.above] })] : [];
    });
    // What only looked like a table stands above the next one.
    strays = tables.length > 0 ? [] : [...strays, ...block];
    return tables;
  });
}

/** The rows of each table. A new one begins where a header follows a gap, a title, or lines that name a district. */
function below({ rows }: Grid): number[][] {
  const blocks: number[][] = [[]];
  let header: Cell[] | undefined;
  let names = new Set<string>();
  /** The last of the block's rows that is surely one of its table. */
  let end: number | undefined;
  let apart = false;
  /** A line has named the next table's district. */
  let announced = false;
  const nameOf = (row: Cell[]): string => row.filter((cell) => /\p{L}/u.test(String(cell))).join('\n');
  for (const [index, row] of rows.entries()) {
    apart ||= isBlank(row);
    if (isBlank(row)) continue;
    const wordy = filled(row) > 1 && row.every((cell) => !isNumeric(cell) || isYear(cell));
    const caption =
      end !== undefined && filled(row) <= 4 && (apart || wordy || isAxis(row[0]!))
        ? readCaption(row)
        : undefined;
    const again = wordy && row.join() === header?.join();
    if (
      wordy &&
      end !== undefined &&
      (again || (apart && !caption?.name && (row.some(isAxis) || shared(row, header!) > 1)))
    ) {
      const block = blocks.at(-1)!;
      const next = rows.slice(index + 1, index + 6).filter(hasCounts);
      const lines = block.slice(block.indexOf(end) + 1).map((line) => readCaption(rows[line]!));
      // A table printed over several pages repeats its header, but not its rows.
      const anew =
        !again ||
        (apart && next.slice(0, 3).some((cells) => names.has(nameOf(cells)))) ||
        lines.some(({ name, seats }) => name || seats);
      if (next.length > 0 && anew) {
        blocks.push(block.splice(block.indexOf(end) + 1));
        [header, names, end, announced] = [undefined, new Set(), undefined, false];
      }
    }
    // Pairs of a word and a value above a table are its title.
    const paired =
      end === undefined ? readCaption(row).name : caption?.name || (apart && caption?.figure) || announced;
    announced ||=
      caption?.name !== undefined &&
      rows.slice(index + 1, index + 12).some((next) => next.join() === header?.join());
    if (
      wordy &&
      end === undefined &&
      !paired &&
      (filled(row) > 2 || row.some(isAxis) || row.every((cell) => cell === '' || roleOf(String(cell))))
    )
      header ??= row;
    else if (header && hasCounts(row) && !paired) {
      end = index;
      names.add(nameOf(row));
    }
    if (paired || filled(row) === 1) apart = true;
    else if (hasCounts(row)) apart = false;
    blocks.at(-1)!.push(index);
  }
  return blocks;
}

function shared(row: Cell[], header: Cell[]): number {
  const labels = new Set(header);
  return row.filter((cell) => cell !== '' && labels.has(cell)).length;
}

/** The block, cut at each empty column after which a header begins anew. */
function beside(grid: Grid, block: number[]): Table['across'][] {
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
  if (cuts.length === 0) return [undefined];
  return [0, ...cuts].map((from, part) => [from + 1, cuts[part] ?? widthOf(grid, block)]);
}

const isFigureLabel = (cell: Cell): boolean => cell !== '' && !isAxis(cell);
