import type { Network } from '../network.js';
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

/** The scales of a row's and a column's block must have a ratio within these bounds. */
export interface Bound {
  block: number;
  low: number;
  high: number;
}

/** All divisors that give some seats: bounds on the ratio of any two scales, in doubles. */
export interface Region {
  /** The blocks that are weighed against each other. */
  core: number[];
  /** `most[a * core.length + b]` bounds the scale of core block b over that of core block a. */
  most: Float64Array;
  /** Single rows, which depend on the core alone. `block` in their bounds counts within the core. */
  leaves: { block: number; bounds: Bound[] }[];
}

/** Up to this many blocks, all are weighed against each other; the work grows with its cube. */
const FULL_CORE = 64;

/** Undefined where no divisors keep every quotient a share of `margin` away from its signposts. */
export function divisorRegion(
  network: Network,
  rule: RoundingRule,
  seats: readonly number[],
  blocks: Blocks,
  margin: number,
): Region | undefined {
  const { rows, column, weight, least } = network;
  const { members, base } = blocks;
  const core: number[] = [];
  const placeOf = new Int32Array(base.length).fill(-1);
  for (const [block, nodes] of members.entries()) {
    if (members.length > FULL_CORE && nodes.every((node) => node < rows)) continue;
    for (const node of nodes) placeOf[node] = core.length;
    core.push(block);
  }

  const size = core.length;
  const most = new Float64Array(size * size).fill(Number.POSITIVE_INFINITY);
  const limit = (from: number, to: number, ratio: number): void => {
    if (ratio < most[from * size + to]!) most[from * size + to] = ratio;
  };
  const leaves: Region['leaves'] = [];
  for (const [block, nodes] of members.entries()) {
    for (const node of nodes) {
      if (node >= rows) continue;
      const place = placeOf[node]!;
      const bounds = network.cellsOf[node]!.map((cell): Bound => {
        const scaled = weight[cell]! / (base[node]! * base[column[cell]!]!);
        const high =
          seats[cell]! > least[cell]!
            ? (scaled / rule.signpost(seats[cell]!)) * (1 - margin)
            : Number.POSITIVE_INFINITY;
        return {
          block: placeOf[column[cell]!]!,
          low: (scaled / rule.signpost(seats[cell]! + 1)) * (1 + margin),
          high,
        };
      });
      if (place < 0) leaves.push({ block, bounds });
      for (const { block: to, low, high } of bounds) {
        if (place >= 0 && place !== to) {
          limit(place, to, high);
          limit(to, place, 1 / low);
        } else if (place < 0 && high < Number.POSITIVE_INFINITY) {
          for (const from of bounds) limit(from.block, to, high / from.low);
        }
      }
    }
  }
  return closePaths(most, size) ? { core, most, leaves } : undefined;
}

/** Floyd and Warshall's all-pairs shortest paths, on ratios. False where the bounds contradict. */
function closePaths(most: Float64Array, size: number): boolean {
  for (let via = 0; via < size; via++) {
    if (most[via * size + via]! < 1) return false;
    most[via * size + via] = 1;
    for (let from = 0; from < size; from++) {
      const first = most[from * size + via]!;
      if (first === Number.POSITIVE_INFINITY) continue;
      for (let to = 0; to < size; to++) {
        const ratio = first * most[via * size + to]!;
        if (ratio < most[from * size + to]!) most[from * size + to] = ratio;
      }
    }
  }
  return true;
}
