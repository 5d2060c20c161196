import { threshold } from '../../apportion/exact/start.js';
import type { Network } from '../../apportion/network.js';
import { type Placement, place } from '../../apportion/place.js';
import { roughCosts } from '../../apportion/rough-search.js';
import type { RoundingRule } from '../../apportion/rounding.js';
import type { Allocation } from '../../apportion/transfer.js';
import { divide, type Fraction, multiply } from '../../exact/fraction.js';

export interface Rung {
  /** The seats of the cell whose weight changes. */
  seats: number;
  /** All other cells. */
  rest: Placement;
  /** The weight, to the rule's power, at which the cell ties with the next rung. The last has none. */
  edge?: Fraction;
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
