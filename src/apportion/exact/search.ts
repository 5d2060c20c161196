// The search in exact arithmetic, for ties and for near ties that doubles cannot tell from them.
import { compare, divide, type Fraction, logarithm, multiply, ONE, reduce } from '../../exact/fraction.js';
import type { Network } from '../network.js';
import type { RoundingRule } from '../rounding.js';
import { findTies, type Ties } from '../ties.js';
import { type Allocation, type Costs, transfer } from '../transfer.js';
import { exactStart, threshold } from './start.js';

export interface ExactAllocation extends Ties {
  seats: number[];
  /** By node, raised to the rule's power. Quotients that are not tied may still sit on a signpost. */
  divisors: Fraction[];
}

/** The logarithm of a fraction. The fraction is worked out only when the double's error could matter. */
class Logarithm {
  constructor(
    readonly rough: number,
    readonly error: number,
    private value: Fraction | (() => Fraction),
  ) {}

  static of(value: Fraction | (() => Fraction), rough: number): Logarithm {
    return new Logarithm(rough, 1e-12 + Math.abs(rough) * 1e-14, value);
  }

  get exact(): Fraction {
    if (typeof this.value === 'function') this.value = this.value();
    return this.value;
  }

  combine(other: Logarithm, rough: number, operation: typeof multiply): Logarithm {
    return new Logarithm(rough, this.error + other.error + Math.abs(rough) * Number.EPSILON, () =>
      operation(this.exact, other.exact),
    );
  }
}

/** Goes on from what the search in doubles found, which must have the right sums. */
export function searchExactly(
  network: Network,
  rule: RoundingRule,
  roughCosts: Costs<number>,
  rough: Allocation<number>,
): ExactAllocation {
  const kept = (value: Fraction): Logarithm => Logarithm.of(reduce(value), logarithm(value));
  const costs: Costs<Logarithm> = {
    zero: new Logarithm(0, 0, ONE),
    ofSeat: (cell, seat) =>
      Logarithm.of(
        () => divide(ONE, threshold(network, rule, cell, seat)),
        rule.power * roughCosts.ofSeat(cell, seat),
      ),
    add: (a, b) => a.combine(b, a.rough + b.rough, multiply),
    subtract: (a, b) => a.combine(b, a.rough - b.rough, divide),
    compare: (a, b) =>
      Math.abs(a.rough - b.rough) > a.error + b.error ? a.rough - b.rough : compare(a.exact, b.exact),
    keep: (a) => kept(a.exact),
  };
  const start = exactStart(network, rule, roughCosts, rough);
  const allocation = { seats: start.seats, prices: start.prices.map(kept) };
  transfer(network, costs, allocation);
  return {
    seats: allocation.seats,
    divisors: allocation.prices.map(({ exact }) => exact),
    ...findTies(network, costs, allocation),
  };
}
