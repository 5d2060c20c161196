import type { Network } from '../network.js';
import type { RoundingRule } from '../rounding.js';
import { roughShortestDecimal, roughString } from './decimal.js';

const MARGIN = 1e-6;

/**
 * Lowers each row's divisor where that lets its cells earn their minimums by plain rounding, so that a
 * minimum shows only where the columns' divisors make it necessary. The caller checks the result exactly.
 */
export function withoutNeedlessMinimums(
  network: Network,
  rule: RoundingRule,
  seats: readonly number[],
  divisors: readonly string[],
): string[] {
  const { rows, cellsOf, column, weight, least } = network;
  return divisors.map((divisor, node) => {
    if (node >= rows || !cellsOf[node]!.some((cell) => least[cell]! > 0)) return divisor;
    let [low, high] = [0, Number.POSITIVE_INFINITY];
    for (const cell of cellsOf[node]!) {
      const scaled = weight[cell]! / Number(divisors[column[cell]!]);
      low = Math.max(low, (scaled / rule.signpost(seats[cell]! + 1)) * (1 + MARGIN));
      if (seats[cell]! > 0) high = Math.min(high, (scaled / rule.signpost(seats[cell]!)) * (1 - MARGIN));
    }
    const lowered =
      Number(divisor) > high && low < high
        ? roughShortestDecimal(low, high, Math.sqrt(low * high))
        : undefined;
    return lowered ? roughString(lowered) : divisor;
  });
}
