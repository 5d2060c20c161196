// Tie and transfer (Balinski and Demange 1989), which is successive shortest paths.
import Queue from 'tinyqueue';
import { across, type Network } from './network.js';

/** What seats cost, and how to reckon with costs. Each further seat of a cell must cost more. */
export interface Costs<Cost> {
  zero: Cost;
  /** Asked only for seats above the cell's least. */
  ofSeat(cell: number, seat: number): Cost;
  add(a: Cost, b: Cost): Cost;
  subtract(a: Cost, b: Cost): Cost;
  compare(a: Cost, b: Cost): number;
  /** Tidies a value that is going to be kept. */
  keep(a: Cost): Cost;
}

/** Seats by cell and prices by node. For a divisor method, a price is a divisor's logarithm. */
export interface Allocation<Cost> {
  seats: number[];
  prices: Cost[];
}

/** A seat's cost plus the prices of its row and column: below zero the cell takes it, at zero it ties. */
export function netCost<Cost>(
  network: Network,
  costs: Costs<Cost>,
  prices: readonly Cost[],
  cell: number,
  seat: number,
): Cost {
  return costs.add(
    costs.ofSeat(cell, seat),
    costs.add(prices[network.row[cell]!]!, prices[network.column[cell]!]!),
  );
}

/**
 * Turns any start into the cheapest allocation with the right sums, in place. Each round mends one
 * seat, so it always ends. Where no allocation exists, it returns the nodes on one side of a cut.
 */
export function transfer<Cost>(
  network: Network,
  costs: Costs<Cost>,
  allocation: Allocation<Cost>,
): number[] | undefined {
  const { rows, row, column, least } = network;
  const { seats, prices } = allocation;
  const sign = (cell: number, seat: number): number =>
    costs.compare(netCost(network, costs, prices, cell, seat), costs.zero);

  // Positive: a row that has seats left to give, or a column that has too many.
  const surplus = network.totals.map((total, node) => (node < rows ? total : -total));
  for (let cell = 0; cell < seats.length; cell++) {
    while (sign(cell, seats[cell]! + 1) < 0) seats[cell]!++;
    while (seats[cell]! > least[cell]! && sign(cell, seats[cell]!) > 0) seats[cell]!--;
    surplus[row[cell]!]! -= seats[cell]!;
    surplus[column[cell]!]! += seats[cell]!;
  }

  const paths = new CheapestPaths(network, costs, allocation, surplus);
  for (let source = 0; source < surplus.length; source++) {
    for (; surplus[source]! > 0; surplus[source]!--) {
      const target = paths.search(source);
      if (target === undefined) return paths.settled;
      paths.moveSeat(source, target);
      surplus[target]!++;
    }
  }
  return undefined;
}

/** Dijkstra's search. From a row, a step adds a seat to a cell; from a column, it takes one away. */
class CheapestPaths<Cost> {
  settled: number[] = [];
  private readonly distance: Cost[];
  private readonly via: number[];
  /** The last search that reached a node, and the last that settled it. */
  private readonly reachedIn: number[];
  private readonly settledIn: number[];
  private round = 0;

  constructor(
    private readonly network: Network,
    private readonly costs: Costs<Cost>,
    private readonly allocation: Allocation<Cost>,
    private readonly surplus: readonly number[],
  ) {
    this.distance = surplus.map(() => costs.zero);
    this.via = surplus.map(() => 0);
    this.reachedIn = surplus.map(() => 0);
    this.settledIn = surplus.map(() => 0);
  }

  /** The nearest node that lacks a seat. */
  search(source: number): number | undefined {
    const { network, costs, distance, surplus, reachedIn, settledIn } = this;
    const { seats, prices } = this.allocation;
    const round = ++this.round;
    const queue = new Queue([{ node: source, distance: costs.zero }], (a, b) =>
      costs.compare(a.distance, b.distance),
    );
    distance[source] = costs.zero;
    this.settled = [];
    let target: number | undefined;

    for (let next = queue.pop(); next; next = queue.pop()) {
      const { node, distance: here } = next;
      if (target !== undefined && costs.compare(here, distance[target]!) >= 0) break;
      if (settledIn[node] === round) continue;
      settledIn[node] = round;
      this.settled.push(node);
      const adds = node < network.rows;
      for (const cell of network.cellsOf[node]!) {
        if (!adds && seats[cell] === network.least[cell]) continue;
        const other = across(network, cell, node);
        if (settledIn[other] === round) continue;
        const cost = netCost(network, costs, prices, cell, adds ? seats[cell]! + 1 : seats[cell]!);
        const there = adds ? costs.add(here, cost) : costs.subtract(here, cost);
        if (target !== undefined && costs.compare(there, distance[target]!) >= 0) continue;
        if (reachedIn[other] === round && costs.compare(there, distance[other]!) >= 0) continue;
        reachedIn[other] = round;
        distance[other] = there;
        this.via[other] = cell;
        if (surplus[other]! >= 0) queue.push({ node: other, distance: there });
        else if (costs.compare(there, here) <= 0) return other;
        else target = other;
      }
    }
    return target;
  }

  /** Changes the prices until the path found is all ties, and moves one seat along it. */
  moveSeat(source: number, target: number): void {
    const { network, costs, distance } = this;
    const { seats, prices } = this.allocation;
    for (const node of this.settled) {
      const change = costs.subtract(distance[target]!, distance[node]!);
      prices[node] = costs.keep(
        node < network.rows ? costs.subtract(prices[node]!, change) : costs.add(prices[node]!, change),
      );
    }
    for (let node = target; node !== source; node = across(network, this.via[node]!, node)) {
      seats[this.via[node]!]! += node < network.rows ? -1 : 1;
    }
  }
}
