import type { Network } from '../network.js';
import { freeSeats, type RoundingRule } from '../rounding.js';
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
  divisors: string[],
): string[] {
  const { rows, cellsOf, column, weight, least } = network;
  if (!least.some((bound) => bound > 0)) return divisors;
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
    return lowered ? roughString(lowered.value) : divisor;
  });
}

/** The same network with only those minimums that show under these divisors. */
export function withNeededMinimums(
  network: Network,
  rule: RoundingRule,
  seats: readonly number[],
  divisors: readonly string[],
): Network {
  const { row, column, weight } = network;
  const free = freeSeats(rule);
  const least = network.least.map((bound, cell) => {
    if (bound === free || seats[cell]! > bound) return bound;
    const quotient = weight[cell]! / Number(divisors[row[cell]!]) / Number(divisors[column[cell]!]);
    return quotient * (1 - MARGIN) > rule.signpost(bound) ? free : bound;
  });
  return { ...network, least };
}
