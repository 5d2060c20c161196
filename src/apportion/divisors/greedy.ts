// Short decimals in one pass: the block with the shortest is fixed first, and each narrows the rest.
import { doubles } from '../network.js';
import { type RoughDecimal, roughShortestDecimal, SLACK } from './decimal.js';
import type { Aim, Region } from './region.js';

/** By block, the decimals of the best of some passes. In each, another of the `columns` has divisor 1. */
export function searchGreedily(
  region: Region,
  aims: readonly Aim[],
  columns: readonly number[],
  effort: number,
): number[] | undefined {
  const { core } = region;
  const passes = Math.ceil(effort / (region.low.length + core.length ** 2));
  let best: number[] | undefined;
  let bestScore = Number.POSITIVE_INFINITY;
  for (const anchor of columns.slice(0, passes)) {
    const found = fixInTurn(region, aims, [anchor], bestScore);
    if (!found) continue;
    // Column divisors that are a tenth further from 1 weigh as much as one more digit.
    let drift = 0;
    for (const place of columns)
      drift += Math.abs(Math.log(found.values[core[place]!]! / aims[core[place]!]!.preferred));
    const score = found.digits + (10 * drift) / columns.length;
    if (score < bestScore) [best, bestScore] = [found.values, score];
  }
  return best;
}

// A core block's numbers: the range of its scale, a shortest scale in that range, and its digits.
const LOW = 0;
const HIGH = 1;
const SCALE = 2;
const LENGTH = 3;
const FIELDS = 4;

/** One pass, from the anchors on. Gives up once it needs more than `mostDigits`. */
export function fixInTurn(
  { core, most, leaves, place, low: lows, high: highs }: Region,
  aims: readonly Aim[],
  anchors: readonly number[],
  mostDigits = Number.POSITIVE_INFINITY,
): { values: number[]; digits: number } | undefined {
  const size = core.length;
  const values: number[] = new Array(aims.length).fill(1);
  const blocks: number[] = doubles(size * FIELDS);
  const open: number[] = new Array(size);
  let digits = leaves.length;
  for (let at = 0; at < size; at++) {
    open[at] = at;
    blocks[at * FIELDS + LOW] = 0;
    blocks[at * FIELDS + HIGH] = Number.POSITIVE_INFINITY;
    blocks[at * FIELDS + LENGTH] = 1;
    digits += aims[core[at]!]!.lines;
  }

  for (let turn = 0, fixed = 0; turn < size; turn++) {
    if (turn < anchors.length) fixed = anchors[turn]!;
    const aim = aims[core[fixed]!]!;
    const decimal = choose(
      aim,
      blocks[fixed * FIELDS + LOW]!,
      blocks[fixed * FIELDS + HIGH]!,
      blocks[fixed * FIELDS + LENGTH]! | 0,
    );
    if (!decimal) return undefined;
    values[core[fixed]!] = decimal.value;
    const scale = aim.inverse ? 1 / decimal.value : decimal.value;
    blocks[fixed * FIELDS + SCALE] = scale;

    let next = 0;
    let bestRank = Number.POSITIVE_INFINITY;
    for (let index = 0, kept = 0; index < size - turn; index++) {
      const other = open[index]!;
      if (other === fixed) continue;
      open[kept++] = other;
      const at = other * FIELDS;
      let low = scale / most[other * size + fixed]!;
      let high = scale * most[fixed * size + other]!;
      if (low > blocks[at + LOW]!) blocks[at + LOW] = low;
      else low = blocks[at + LOW]!;
      if (high < blocks[at + HIGH]!) blocks[at + HIGH] = high;
      else high = blocks[at + HIGH]!;
      if (!(blocks[at + SCALE]! >= low && blocks[at + SCALE]! <= high)) {
        const otherAim = aims[core[other]!]!;
        const option = choose(otherAim, low, high, blocks[at + LENGTH]! | 0);
        if (!option) return undefined;
        digits += (option.length - blocks[at + LENGTH]!) * otherAim.lines;
        blocks[at + LENGTH] = option.length;
        blocks[at + SCALE] = otherAim.inverse ? 1 / option.value : option.value;
      }
      if (blocks[at + LENGTH]! - 1 > bestRank) continue;
      const rank = blocks[at + LENGTH]! - low / high;
      if (rank < bestRank) {
        bestRank = rank;
        next = other;
      }
    }
    if (digits > mostDigits) return undefined;
    fixed = next;
  }

  for (const { block, first, end } of leaves) {
    let low = 0;
    let high = Number.POSITIVE_INFINITY;
    for (let cell = first; cell < end; cell++) {
      const scale = blocks[place[cell]! * FIELDS + SCALE]!;
      if (scale > low * highs[cell]!) low = scale / highs[cell]!;
      if (scale < high * lows[cell]!) high = scale / lows[cell]!;
    }
    const decimal = choose(aims[block]!, low, high, 1);
    if (!decimal) return undefined;
    values[block] = decimal.value;
    digits += decimal.length - 1;
  }
  return { values, digits };
}

function choose(aim: Aim, low: number, high: number, leastLength: number): RoughDecimal | undefined {
  const least = (aim.inverse ? 1 / high : low) * (1 - SLACK);
  const greatest = (aim.inverse ? 1 / low : high) * (1 + SLACK);
  // A row's divisor keeps to the middle of its range, where each rounding is most evident.
  const bounded = aim.inverse && least > 0 && greatest < Number.POSITIVE_INFINITY;
  return roughShortestDecimal(
    least,
    greatest,
    bounded ? Math.sqrt(least * greatest) : aim.preferred,
    leastLength,
  );
}
