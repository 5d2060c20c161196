// A start for the exact search that leaves it little to do. Any start would give the same seats.
import { fromNumber } from '../../exact/decimal.js';
import { add, divide, type Fraction, multiply, ONE, reduce, toNumber } from '../../exact/fraction.js';
import { across, type Network } from '../network.js';
import { type RoundingRule, raise } from '../rounding.js';
import { type Allocation, type Costs, netCost, transfer } from '../transfer.js';

/** A net cost in doubles below this may be a tie, or a near tie of either sign. */
const CLOSE = 1e-11;

/** The product of the two divisors at which a cell's quotient is right on a seat's signpost, raised. */
export function threshold(network: Network, rule: RoundingRule, cell: number, seat: number): Fraction {
  return divide(raise(rule, fromNumber(network.weight[cell]!)), rule.exact(seat));
}

/** Seats, and divisors raised to the rule's power, at or next to the cheapest allocation. */
export function exactStart(
  network: Network,
  rule: RoundingRule,
  costs: Costs<number>,
  rough: Allocation<number>,
): Allocation<Fraction> {
  const divisors = snap(network, rule, costs, rough, CLOSE, (node) =>
    raise(rule, exponential(rough.prices[node]!)),
  );

  // What exact divisors leave of a cost is tiny, so doubles hold it to many more places: search again.
  const remainders: number[] = new Array(rough.seats.length);
  const fine: Costs<number> = {
    ...costs,
    ofSeat(cell, seat) {
      const net = netCost(network, costs, rough.prices, cell, seat);
      // Signposts lie at least 10^-5 apart, so only one seat of a cell can be this close.
      if (Math.abs(net) > 1e-6) return net * rule.power;
      if (remainders[cell] === undefined) {
        const product = multiply(divisors[network.row[cell]!]!, divisors[network.column[cell]!]!);
        const { n, d } = divide(product, threshold(network, rule, cell, seat));
        remainders[cell] = Math.log1p(toNumber({ n: n - d, d }));
      }
      return remainders[cell];
    },
  };
  const finer = { seats: [...rough.seats], prices: rough.prices.map(() => 0) };
  transfer(network, fine, finer);
  const largest = finer.prices.reduce((most, price) => Math.max(most, Math.abs(price)), 0);
  const corrected = (node: number): Fraction =>
    multiply(divisors[node]!, add(ONE, fromNumber(Math.expm1(finer.prices[node]!))));
  return {
    seats: finer.seats,
    prices: largest === 0 ? divisors : snap(network, rule, fine, finer, largest * CLOSE, corrected),
  };
}

/** Divisors under which what looks like a tie is one, wherever it can be. The others are `guess`ed. */
function snap(
  network: Network,
  rule: RoundingRule,
  costs: Costs<number>,
  { seats, prices }: Allocation<number>,
  tolerance: number,
  guess: (node: number) => Fraction,
): Fraction[] {
  const divisors: Fraction[] = new Array(prices.length);
  const looksTied = (cell: number, seat: number): boolean =>
    seat > network.least[cell]! && Math.abs(netCost(network, costs, prices, cell, seat)) < tolerance;
  for (let root = 0; root < prices.length; root++) {
    if (divisors[root]) continue;
    divisors[root] = guess(root);
    const reached = [root];
    for (const node of reached) {
      for (const cell of network.cellsOf[node]!) {
        const other = across(network, cell, node);
        const seat = divisors[other]
          ? undefined
          : [seats[cell]!, seats[cell]! + 1].find((each) => looksTied(cell, each));
        if (seat === undefined) continue;
        divisors[other] = reduce(divide(threshold(network, rule, cell, seat), divisors[node]!));
        reached.push(other);
      }
    }
  }
  return divisors;
}

function exponential(exponent: number): Fraction {
  const shift = Math.floor(exponent / Math.LN2) - 52;
  const bits = BigInt(Math.round(Math.exp(exponent - shift * Math.LN2)));
  return shift < 0 ? { n: bits, d: 1n << BigInt(-shift) } : { n: bits << BigInt(shift), d: 1n };
}
