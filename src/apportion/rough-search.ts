// The search in doubles. It is quick and nearly always right, and nothing that it finds is trusted.
import { doubles, type Network } from './network.js';
import type { RoundingRule } from './rounding.js';
import { Scaling } from './scaling.js';
import type { Allocation, Costs } from './transfer.js';

/** The n-th seat of a cell costs log(signpost(n) / weight) (Gaffke and Pukelsheim 2008). */
export function roughCosts(network: Network, rule: RoundingRule): Costs<number> {
  const weights = doubles(network.weight.length);
  for (let cell = 0; cell < weights.length; cell++) weights[cell] = Math.log(network.weight[cell]!);
  const signposts = [0];
  return {
    zero: 0,
    ofSeat(cell, seat) {
      while (signposts.length <= seat) signposts.push(Math.log(rule.signpost(signposts.length)));
      return signposts[seat]! - weights[cell]!;
    },
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    compare: (a, b) => a - b,
    keep: (a) => a,
  };
}

/** Alternating scaling, the law's own trial and error, for as long as it makes good progress. */
export function roughStart(network: Network, rule: RoundingRule): Allocation<number> {
  const scaling = new Scaling(network, rule);
  let flaws = scaling.fitRows();
  for (let before = Number.POSITIVE_INFINITY; flaws > 4 && flaws < 0.75 * before; flaws = scaling.fitRows()) {
    scaling.correctColumns();
    before = flaws;
  }
  return { seats: scaling.seats, prices: scaling.divisors.map((divisor) => Math.log(divisor)) };
}
