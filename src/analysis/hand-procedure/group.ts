// Where one divisor at a time stalls: one round of tie and transfer, written in short decimals.
import { roughCosts } from '../../apportion/rough-search.js';
import { transfer } from '../../apportion/transfer.js';
import { decimalText } from './rounding.js';
import { type Changes, offLines, type Sheet, type Table } from './sheet.js';

/** So many pairs of lines are weighed for the smallest group, and so many tried to find any. */
const PAIRS_WEIGHED = 4;
const PAIRS_TRIED = 16;
const MOST_PLACES = 10;
const [LOOKS_AT_A_LIST, FEWEST_LOOKS] = [10, 20_000];
/** In a table of more lists, the first group found will do. */
const MOST_LISTS_WEIGHED = 1000;

/** The table after a few divisors change together, so that a seat passes along a chain of lists. */
export function groupCorrection(sheet: Sheet, table: Table): Table | undefined {
  const { rows } = sheet.network;
  // As in `transfer`: a seat goes from a district that lacks one or a party that has too many.
  const gives = (node: number): boolean => table.excess[node]! < 0 === node < rows;
  const lines = offLines(table);
  const targets = lines.filter((node) => !gives(node));
  const pairs = lines.filter(gives).flatMap((source) => targets.map((target) => [source, target] as const));

  let best: { table: Table; effort: number } | undefined;
  for (const [tried, [source, target]] of pairs.slice(0, PAIRS_TRIED).entries()) {
    if (best && (tried >= PAIRS_WEIGHED || table.seats.length > MOST_LISTS_WEIGHED)) break;
    const seats = mended(sheet, table, [source, target]);
    for (const fixed of seats ? [target, source] : []) {
      // The first precision that works can be so coarse that it pushes more divisors than the next.
      for (let places = 1, found = 0; places <= MOST_PLACES && found < 2; places++) {
        const changes = push(sheet, table, seats!, { fixed, lowersRows: fixed === target, places });
        if (!changes) continue;
        found++;
        const effort = changes.size * (places + 2);
        const next = !best || effort < best.effort ? sheet.change(table, changes) : table;
        if (next.flaw < table.flaw) best = { table: next, effort };
      }
    }
  }
  return best?.table;
}

/** The seats if two lines each came one seat closer and all other sums stayed. */
function mended({ network, rule }: Sheet, table: Table, pair: number[]): number[] | undefined {
  const totals = network.totals.map((total, node) => total + table.excess[node]!);
  for (const node of pair) totals[node]! -= Math.sign(table.excess[node]!);
  const allocation = { seats: [...table.seats], prices: table.values.map(Math.log) };
  return transfer({ ...network, totals }, roughCosts(network, rule), allocation)
    ? undefined
    : allocation.seats;
}

interface Push {
  /** The line whose divisor stays. */
  fixed: number;
  /** Districts' divisors only fall and parties' only rise, or the reverse. */
  lowersRows: boolean;
  /** After the point, for a divisor near 1. */
  places: number;
}

/** Moves each divisor no further than it must to give the seats. Undefined where the places are too few. */
function push(
  sheet: Sheet,
  table: Table,
  seats: number[],
  { fixed, lowersRows, places }: Push,
): Changes | undefined {
  const { row, column, cellsOf } = sheet.network;
  const values = [...table.values];
  const decimals = new Map<number, [digits: number, exponent: number]>();
  const margin = 10 ** -(places + 2);
  const waits = Uint8Array.from(seats, (count, cell) => Number(count !== table.seats[cell]));
  const waiting = [...seats.keys()].filter((cell) => waits[cell]);
  let pushes = 4 * values.length;
  // Around a tie the pushes never end, and each of a party's has all its lists looked at again.
  const mostLooks = Math.max(FEWEST_LOOKS, LOOKS_AT_A_LIST * seats.length);
  for (const cell of waiting) {
    waits[cell] = 0;
    const product = values[row[cell]!]! * values[column[cell]!]!;
    const high = sheet.limit(cell, seats[cell]!) * (1 - margin);
    const low = sheet.limit(cell, seats[cell]! + 1) * (1 + margin);
    if (product >= low && product <= high) continue;
    const lowers = product > high;
    const node = lowers === lowersRows ? row[cell]! : column[cell]!;
    if (node === fixed || pushes-- === 0 || waiting.length > mostLooks) return undefined;
    const needed = (values[node]! * (lowers ? high : low)) / product;
    const exponent = Math.round(Math.log10(needed)) - places;
    const digits = lowers ? Math.ceil(needed / 10 ** exponent) - 1 : Math.floor(needed / 10 ** exponent) + 1;
    values[node] = digits * 10 ** exponent;
    if (!(values[node] > 1e-100 && values[node] < 1e100)) return undefined;
    decimals.set(node, [digits, exponent]);
    for (const other of cellsOf[node]!) {
      if (!waits[other]) waiting.push(other);
      waits[other] = 1;
    }
  }
  return new Map([...decimals].map(([node, decimal]) => [node, decimalText(...decimal)]));
}
