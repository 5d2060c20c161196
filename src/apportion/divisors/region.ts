import { doubles, type Network } from '../network.js';
import type { RoundingRule } from '../rounding.js';

/**
 * Divisors that can move only together. A block's scale multiplies the base divisors of its columns
 * and divides those of its rows. Without ties, each line is a block with base 1.
 */
export interface Blocks {
  members: readonly (readonly number[])[];
  /** By node. */
  base: readonly number[];
}

/** What a block's decimal stands for: its scale, or for a single row the inverse. */
export interface Aim {
  inverse: boolean;
  preferred: number;
  /** The divisors that it gives, each of which has to be printed. */
  lines: number;
}

/** All divisors that give some seats: bounds on the ratio of any two scales, in doubles. */
export interface Region {
  /** The blocks that are weighed against each other. */
  core: number[];
  /** `most[a * core.length + b]` bounds the scale of core block b over that of core block a. */
  most: number[];
  /** Single rows, which depend on the core alone, each with the run of its cells. */
  leaves: { block: number; first: number; end: number }[];
  /** By cell: its column's place in the core, and the bounds on that scale over the row's. */
  place: number[];
  low: number[];
  high: number[];
}

/**
 * Undefined where no divisors keep every quotient a share of `margin` away from its signposts. The work grows
 * with the cube of the core, so single rows are usually left out of it.
 */
export function divisorRegion(
  network: Network,
  rule: RoundingRule,
  seats: readonly number[],
  blocks: Blocks,
  margin: number,
  singleRows: 'core' | 'leaves',
): Region | undefined {
  const { rows, cellsOf, row, column, weight, least } = network;
  const { members, base } = blocks;
  const core: number[] = [];
  const leaves: Region['leaves'] = [];
  const placeOf = base.map(() => -1);
  for (let block = 0; block < members.length; block++) {
    const nodes = members[block]!;
    const cells = cellsOf[nodes[0]!]!;
    // A line without cells has no seats, and needs no divisor.
    if (cells.length === 0) continue;
    if (singleRows === 'leaves' && nodes.length === 1 && nodes[0]! < rows) {
      leaves.push({ block, first: cells[0]!, end: cells[0]! + cells.length });
      continue;
    }
    for (const node of nodes) placeOf[node] = core.length;
    core.push(block);
  }

  const size = core.length;
  const most = doubles(size * size, Number.POSITIVE_INFINITY);
  const place = column.map((node) => placeOf[node]!);
  const low = doubles(row.length);
  const high = doubles(row.length);
  const limit = (at: number, ratio: number): void => {
    if (ratio < most[at]!) most[at] = ratio;
  };
  for (let cell = 0; cell < row.length; cell++) {
    const scaled = weight[cell]! / (base[row[cell]!]! * base[column[cell]!]!);
    low[cell] = (scaled / rule.signpost(seats[cell]! + 1)) * (1 + margin);
    high[cell] =
      seats[cell]! > least[cell]!
        ? (scaled / rule.signpost(seats[cell]!)) * (1 - margin)
        : Number.POSITIVE_INFINITY;
    const from = placeOf[row[cell]!]!;
    if (from < 0 || from === place[cell]) continue;
    limit(from * size + place[cell]!, high[cell]!);
    limit(place[cell]! * size + from, 1 / low[cell]!);
  }
  for (const { first, end } of leaves) {
    for (let to = first; to < end; to++) {
      const bound = high[to]!;
      if (bound === Number.POSITIVE_INFINITY) continue;
      const target = place[to]!;
      for (let from = first; from < end; from++) {
        const at = place[from]! * size + target;
        const ratio = bound / low[from]!;
        if (ratio < most[at]!) most[at] = ratio;
      }
    }
  }
  return closePaths(most, size) ? { core, most, leaves, place, low, high } : undefined;
}

/** Floyd and Warshall's all-pairs shortest paths, on ratios. False where the bounds contradict. */
function closePaths(most: number[], size: number): boolean {
  for (let via = 0; via < size; via++) {
    if (most[via * size + via]! < 1) return false;
    // Rows come first, and until the columns' turn they lead only to columns.
    const onward = via * size;
    let start = 0;
    while (start < size && most[onward + start] === Number.POSITIVE_INFINITY) start++;
    for (let from = 0; from < most.length; from += size) {
      const first = most[from + via]!;
      if (first === Number.POSITIVE_INFINITY || from === onward) continue;
      for (let to = start; to < size; to++) {
        const ratio = first * most[onward + to]!;
        if (ratio < most[from + to]!) most[from + to] = ratio;
      }
    }
  }
  for (let at = 0; at < most.length; at += size + 1) most[at] = 1;
  return true;
}
