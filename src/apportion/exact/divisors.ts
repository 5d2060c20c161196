import { compare, divide, type Fraction, multiply, ONE, reduce } from '../../exact/fraction.js';
import { rootString } from '../../exact/root.js';
import { type Range, shortestDecimal } from '../divisors/decimal.js';
import { across, type Network } from '../network.js';
import type { RoundingRule } from '../rounding.js';
import type { ExactAllocation } from './search.js';
import { threshold } from './start.js';

/**
 * Divisors under which only tied cells sit on a signpost, however near the others come to one.
 * In the order of the blocks, each is held on one side at most, so it always has room to move off.
 */
export function exactDivisors(network: Network, rule: RoundingRule, allocation: ExactAllocation): string[] {
  const { seats, blocks } = allocation;
  const divisors = [...allocation.divisors];
  const isRow = (node: number): boolean => node < network.rows;

  const move = (block: readonly number[]): void => {
    const lead = block.find((node) => !isRow(node)) ?? block[0]!;
    const members = new Set(block);
    // The range of a factor on the lead's divisor. Lines that cross the lead's move the other way.
    const range: Range = {};
    const bound = (factor: Fraction, upper: boolean): void => {
      if (upper && (!range.below || compare(factor, range.below) < 0)) range.below = factor;
      if (!upper && (!range.above || compare(factor, range.above) > 0)) range.above = factor;
    };
    for (const node of block) {
      const along = isRow(node) === isRow(lead);
      for (const cell of network.cellsOf[node]!) {
        const other = across(network, cell, node);
        if (members.has(other)) continue;
        const product = multiply(divisors[node]!, divisors[other]!);
        for (const seat of [seats[cell]!, seats[cell]! + 1]) {
          if (seat <= network.least[cell]!) continue;
          const room = divide(threshold(network, rule, cell, seat), product);
          bound(along ? room : divide(ONE, room), along === (seat === seats[cell]));
        }
      }
    }
    const old = divisors[lead]!;
    const scaled = {
      above: range.above && multiply(range.above, old),
      below: range.below && multiply(range.below, old),
    };
    const factor = divide(shortestDecimal(scaled, rule.power), old);
    for (const node of block)
      divisors[node] = reduce((isRow(node) === isRow(lead) ? multiply : divide)(divisors[node]!, factor));
  };

  // The second pass finds more room, and so shorter numbers.
  for (const block of [...blocks, ...blocks]) move(block);
  return divisors.map((divisor) => rootString(divisor, rule.power));
}
