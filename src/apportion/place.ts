// Seats without divisors, for those who allocate many times over.
import { simpleCut } from './cut.js';
import { searchExactly } from './exact/search.js';
import { buildNetwork, type MatrixProblem, type Network } from './network.js';
import { roughCosts, roughStart } from './rough-search.js';
import { freeSeats, type RoundingRule } from './rounding.js';
import { findTies } from './ties.js';
import { type Allocation, type Costs, netCost, transfer } from './transfer.js';

/** A cheapest allocation. The seats and ties are exact; the prices only start the next search. */
export interface Placement extends Allocation<number> {
  network: Network;
  /** The tied cells, each with the lower of its two seat counts. */
  lower: ReadonlyMap<number, number>;
}

/** Above the error of one cost in doubles. */
const NOISE = 1e-11;
/** Far above the noise of the longest cycle, which has two cells for each of 500 parties. */
const CLEAR = 1e-7;

/** Undefined where no allocation exists. */
export function placeSeats(problem: MatrixProblem, rule: RoundingRule): Placement | undefined {
  const network = buildNetwork(problem, freeSeats(rule));
  if (simpleCut(network)) return undefined;
  return place(network, rule, roughCosts(network, rule), roughStart(network, rule));
}

export function place(
  network: Network,
  rule: RoundingRule,
  costs: Costs<number>,
  start: Allocation<number>,
): Placement | undefined {
  const rough = { seats: [...start.seats], prices: [...start.prices] };
  // The last search left quotients on signposts, and noise should not tip them over.
  if (transfer(network, blurred(costs, NOISE / 100), rough)) return undefined;
  if (isClearlyCheapest(network, costs, rough)) return { ...rough, network, lower: new Map() };
  const { seats, lower } = searchExactly(network, rule, costs, rough);
  return { seats, prices: rough.prices, network, lower };
}

/** No move saves more than noise, and every cycle has a move that clearly costs: so no cycle pays or ties. */
function isClearlyCheapest(network: Network, costs: Costs<number>, allocation: Allocation<number>): boolean {
  const { seats, prices } = allocation;
  const cost = (cell: number, seat: number): number => netCost(network, costs, prices, cell, seat);
  return (
    seats.every(
      (count, cell) =>
        cost(cell, count + 1) > -NOISE && (count === network.least[cell] || cost(cell, count) < NOISE),
    ) && findTies(network, blurred(costs, CLEAR), allocation).lower.size === 0
  );
}

function blurred(costs: Costs<number>, blur: number): Costs<number> {
  return { ...costs, compare: (a, b) => (Math.abs(a - b) < blur ? 0 : a - b) };
}
