// With one cell's seats held fixed, the cheapest placing of all other seats does not depend on that
// cell's weight. So the weight's range falls into rungs, one for each number of seats, and the edge
// between two rungs is the weight at which the cycle of moves from one to the other costs nothing.
import { simpleCut } from '../../apportion/cut.js';
import { searchExactly } from '../../apportion/exact/search.js';
import { threshold } from '../../apportion/exact/start.js';
import { buildNetwork, type MatrixProblem, type Network } from '../../apportion/network.js';
import { roughCosts, roughStart } from '../../apportion/rough-search.js';
import { freeSeats, type RoundingRule } from '../../apportion/rounding.js';
import { findTies } from '../../apportion/ties.js';
import { type Allocation, type Costs, netCost, transfer } from '../../apportion/transfer.js';
import { divide, type Fraction, multiply } from '../../exact/fraction.js';

/** A cheapest allocation. The seats and ties are exact; the prices only start the next search. */
export interface Placement extends Allocation<number> {
  network: Network;
  /** The tied cells, each with the lower of its two seat counts. */
  lower: ReadonlyMap<number, number>;
}

export interface Rung {
  /** The seats of the cell whose weight changes. */
  seats: number;
  /** All other cells. */
  rest: Placement;
  /** The weight, to the rule's power, at which the cell ties with the next rung. The last has none. */
  edge?: Fraction;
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

/** The rungs from that of `start` upwards (`sign` 1) or downwards (-1). */
export function* climb(
  start: Placement,
  rule: RoundingRule,
  row: number,
  column: number,
  sign: 1 | -1,
): Generator<Rung> {
  const { network } = start;
  const cell = network.cellsOf[row]!.find((each) => network.column[each] === network.rows + column);
  if (cell === undefined) return yield { seats: 0, rest: start };

  const others = without(network, cell);
  const costs = roughCosts(others, rule);
  const placeRest = (seats: number, from: Allocation<number>): Placement | undefined => {
    const totals = [...network.totals];
    for (const node of [row, network.rows + column]) totals[node]! -= seats;
    return place({ ...others, totals }, rule, costs, from);
  };

  let seats = start.seats[cell]!;
  let rest: Placement = { ...start, network: others, seats: start.seats.toSpliced(cell, 1) };
  if (start.lower.size > 0) rest = placeRest(seats, rest)!;
  for (;;) {
    const next = seats + sign >= network.least[cell]! ? placeRest(seats + sign, rest) : undefined;
    if (!next) return yield { seats, rest };
    const edge = sign > 0 ? edgeBetween(rule, seats + 1, rest, next) : edgeBetween(rule, seats, next, rest);
    yield { seats, rest, edge };
    [seats, rest] = [seats + sign, next];
  }
}

/** The weight at which the cell's `seat` is worth just what the other cells lose by it. */
function edgeBetween(rule: RoundingRule, seat: number, below: Placement, above: Placement): Fraction {
  let edge = rule.exact(seat);
  for (let cell = 0; cell < below.seats.length; cell++) {
    const [before, after] = [below.seats[cell]!, above.seats[cell]!];
    for (let moved = Math.min(before, after) + 1; moved <= Math.max(before, after); moved++)
      edge = (before > after ? multiply : divide)(edge, threshold(below.network, rule, cell, moved));
  }
  return edge;
}

function place(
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

function without(network: Network, cell: number): Network {
  return {
    ...network,
    cellsOf: network.cellsOf.map((cells) =>
      cells.filter((each) => each !== cell).map((each) => (each > cell ? each - 1 : each)),
    ),
    row: network.row.toSpliced(cell, 1),
    column: network.column.toSpliced(cell, 1),
    weight: network.weight.toSpliced(cell, 1),
    least: network.least.toSpliced(cell, 1),
  };
}
