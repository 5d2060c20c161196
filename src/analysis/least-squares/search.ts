// Least squares with given sums is a transportation problem: a cell's n-th seat costs 2n - 1 - 2 × ideal.
import { across, buildNetwork, type MatrixProblem, type Network, toMatrix } from '../../apportion/network.js';
import { findTies } from '../../apportion/ties.js';
import { type Allocation, type Costs, netCost, transfer } from '../../apportion/transfer.js';
import {
  add,
  compare,
  type Fraction,
  fraction,
  reduce,
  subtract,
  toNumber,
  ZERO,
} from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';

export interface SquaresSolution {
  /** One of the best allocations. */
  best: number[][];
  /** The cells that differ between the best allocations, each with the lower of its two seat counts. */
  tied: { row: number; column: number; min: number }[];
}

type Ideals = readonly (readonly Fraction[])[];

/** The seats nearest to the ideals. Cells without weight get none, and the sums must be reachable. */
export function solveSquares(problem: MatrixProblem, ideals: Ideals): SquaresSolution {
  const network = buildNetwork(problem);
  const roughIdeals = idealsOf(network, ideals).map(toNumber);
  const costs: Costs<number> = {
    zero: 0,
    ofSeat: (cell, seat) => 2 * seat - 1 - 2 * roughIdeals[cell]!,
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    compare: (a, b) => a - b,
    keep: (a) => a,
  };
  const rough = roughStart(network, roughIdeals);
  if (transfer(network, costs, rough)) throw new Error('The sums of the least-squares model cannot be met');

  // Any allocation that is as good differs from this one only by cycles of moves that look free.
  const slack = doubt(network, costs, rough);
  const { lower } = findTies(
    network,
    { ...costs, compare: (a, b) => (Math.abs(a - b) <= slack ? 0 : a - b) },
    rough,
  );
  const best = toMatrix(network, rough.seats);
  return { best, tied: lower.size > 0 ? settleExactly(network, lower, ideals, best) : [] };
}

function idealsOf({ rows, row, column }: Network, ideals: Ideals): Fraction[] {
  return row.map((place, cell) => ideals[place]![column[cell]! - rows]!);
}

/** The most that one move of a cycle can seem to cost, if the cycle in truth costs nothing or less. */
function doubt(network: Network, costs: Costs<number>, { seats, prices }: Allocation<number>): number {
  const largest = [...network.totals, ...prices].reduce((most, each) => Math.max(most, Math.abs(each)), 1);
  let error = 0;
  for (const [cell, count] of seats.entries()) {
    error = Math.max(error, -netCost(network, costs, prices, cell, count + 1));
    if (count > 0) error = Math.max(error, netCost(network, costs, prices, cell, count));
  }
  const longestCycle = 2 * Math.min(network.rows, prices.length - network.rows);
  return longestCycle * (error + 64 * largest * Number.EPSILON);
}

/** Solves the doubtful cells again in fractions, and writes their seats into `best`. */
function settleExactly(
  whole: Network,
  lower: ReadonlyMap<number, number>,
  ideals: Ideals,
  best: number[][],
): SquaresSolution['tied'] {
  const { rows } = whole;
  const cells = [...lower.keys()].sort((a, b) => a - b);
  const pick = (values: number[]): number[] => cells.map((cell) => values[cell]!);
  const network: Network = {
    rows,
    totals: whole.totals.map(() => 0),
    cellsOf: whole.totals.map(() => []),
    idle: [],
    row: pick(whole.row),
    column: pick(whole.column),
    weight: pick(whole.weight),
    least: cells.map((cell) => lower.get(cell)!),
  };
  const places = network.row.map((row, cell) => ({ row, column: network.column[cell]! - rows }));
  const seats = places.map(({ row, column }) => best[row]![column]!);
  for (const [cell, count] of seats.entries()) {
    for (const node of [network.row[cell]!, network.column[cell]!]) {
      network.totals[node]! += count;
      network.cellsOf[node]!.push(cell);
    }
  }

  const exactIdeals = idealsOf(network, ideals);
  const costs: Costs<Fraction> = {
    zero: ZERO,
    ofSeat(cell, seat) {
      const { n, d } = exactIdeals[cell]!;
      return fraction(BigInt(2 * seat - 1) * d - 2n * n, d);
    },
    add,
    subtract,
    compare,
    keep: reduce,
  };
  const allocation = { seats, prices: tiedPrices(network, costs) };
  transfer(network, costs, allocation);
  for (const [cell, { row, column }] of places.entries()) best[row]![column] = seats[cell]!;
  return [...findTies(network, costs, allocation).lower]
    .sort(([a], [b]) => a - b)
    .map(([cell, min]) => ({ ...places[cell]!, min }));
}

/** Prices under which what looks like a tie is one wherever it can be, so that little is left to mend. */
function tiedPrices(network: Network, costs: Costs<Fraction>): Fraction[] {
  const prices: Fraction[] = new Array(network.totals.length);
  for (let root = 0; root < prices.length; root++) {
    if (prices[root]) continue;
    prices[root] = ZERO;
    const reached = [root];
    for (const node of reached) {
      for (const cell of network.cellsOf[node]!) {
        const other = across(network, cell, node);
        if (prices[other]) continue;
        prices[other] = reduce(
          subtract(ZERO, add(prices[node]!, costs.ofSeat(cell, network.least[cell]! + 1))),
        );
        reached.push(other);
      }
    }
  }
  return prices;
}

/** Fits one line's price after the other, for as long as that makes good progress. */
function roughStart(network: Network, ideals: readonly number[]): Allocation<number> {
  const { totals, cellsOf } = network;
  const prices = totals.map(() => 0);
  const seats = ideals.map(() => 0);
  const excessAt = (node: number, price: number): number => {
    let excess = -totals[node]!;
    for (const cell of cellsOf[node]!) {
      seats[cell] = Math.max(
        0,
        Math.round(ideals[cell]! - (price + prices[across(network, cell, node)]!) / 2),
      );
      excess += seats[cell];
    }
    return excess;
  };
  const fit = (node: number): number => {
    let excess = excessAt(node, prices[node]!);
    const flaw = Math.abs(excess);
    let [low, high] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (let stride = 1 / 16; excess !== 0 && high - low > 1e-5; stride *= 2) {
      if (excess > 0) low = prices[node]!;
      else high = prices[node]!;
      prices[node] =
        high - low < Number.POSITIVE_INFINITY ? (low + high) / 2 : prices[node]! + Math.sign(excess) * stride;
      excess = excessAt(node, prices[node]);
    }
    return flaw;
  };
  for (let before = Number.POSITIVE_INFINITY; ; ) {
    const flaws = sumOf(totals, (_, node) => fit(node));
    if (flaws <= 4 || flaws > 0.9 * before) return { seats, prices };
    before = flaws;
  }
}
