import { type RoughDecimal, roughShortestDecimal } from './decimal.js';
import type { Region } from './region.js';

/** What a block's decimal stands for: its scale, or for a single row the inverse. */
export interface Aim {
  inverse: boolean;
  preferred: number;
}

/** Lets a range that has shrunk to a point keep a decimal. */
const SLACK = 1e-13;

/**
 * A decimal for each block. After the anchors, it fixes the block with the shortest decimal first,
 * the narrowest of those; each narrows the rest. Gives up once it needs more than `mostDigits`.
 */
export function fixInTurn(
  { core, most, leaves }: Region,
  aims: readonly Aim[],
  anchors: readonly number[],
  mostDigits = Number.POSITIVE_INFINITY,
): RoughDecimal[] | undefined {
  const size = core.length;
  const decimals: RoughDecimal[] = new Array(aims.length);
  // For each core block: the range of its scale, and a shortest scale in it with its digits.
  const all = core.map((block, place) => ({
    place,
    aim: aims[block]!,
    low: 0,
    high: Number.POSITIVE_INFINITY,
    scale: Number.NaN,
    length: 1,
  }));
  const open = [...all];
  let digits = aims.length;

  for (let turn = 0, best = 0; open.length > 0; turn++) {
    const fixed = open.splice(turn < anchors.length ? open.indexOf(all[anchors[turn]!]!) : best, 1)[0]!;
    const decimal = choose(fixed);
    if (!decimal) return undefined;
    decimals[core[fixed.place]!] = decimal;
    fixed.scale = fixed.aim.inverse ? 1 / decimal.value : decimal.value;

    let bestRank = Number.POSITIVE_INFINITY;
    for (let index = 0; index < open.length; index++) {
      const other = open[index]!;
      const low = fixed.scale / most[other.place * size + fixed.place]!;
      const high = fixed.scale * most[fixed.place * size + other.place]!;
      if (low > other.low) other.low = low;
      if (high < other.high) other.high = high;
      if (!(other.scale >= other.low && other.scale <= other.high)) {
        const option = choose(other);
        if (!option) return undefined;
        digits += option.length - other.length;
        other.length = option.length;
        other.scale = other.aim.inverse ? 1 / option.value : option.value;
      }
      const rank = other.length - other.low / other.high;
      if (rank < bestRank) {
        bestRank = rank;
        best = index;
      }
    }
    if (digits > mostDigits) return undefined;
  }

  for (const { block, bounds } of leaves) {
    const leaf = { aim: aims[block]!, low: 0, high: Number.POSITIVE_INFINITY };
    for (const bound of bounds) {
      leaf.low = Math.max(leaf.low, all[bound.block]!.scale / bound.high);
      leaf.high = Math.min(leaf.high, all[bound.block]!.scale / bound.low);
    }
    const decimal = choose(leaf);
    if (!decimal) return undefined;
    decimals[block] = decimal;
  }
  return decimals;
}

/** A row's divisor keeps to the middle of its range, where each rounding is most evident. */
function choose({ aim, low, high }: { aim: Aim; low: number; high: number }): RoughDecimal | undefined {
  const least = (aim.inverse ? 1 / high : low) * (1 - SLACK);
  const greatest = (aim.inverse ? 1 / low : high) * (1 + SLACK);
  const bounded = aim.inverse && least > 0 && greatest < Number.POSITIVE_INFINITY;
  return roughShortestDecimal(least, greatest, bounded ? Math.sqrt(least * greatest) : aim.preferred);
}
