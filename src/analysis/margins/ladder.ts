import { type RoundingRule, raise } from '../../apportion/rounding.js';
import { fromNumber } from '../../exact/decimal.js';
import { divide, type Fraction, multiply } from '../../exact/fraction.js';
import type { Route } from './paths.js';
import { once } from './search.js';
import type { CellSeats } from './shift.js';
import type { Move, Solved } from './solved.js';

/** All other cells are as in the start, but for those of the move. */
export interface Rung extends Move {
  /** The seats of the cell whose weight changes. */
  own: number;
  /** The weight, to the rule's power, at which the cell ties with the next rung. The last has none. */
  edge(): Fraction | undefined;
  /** A weight that the edge is not before, and that is known without a search. */
  earliest?: Fraction;
}

/** The rungs from that of `start` upwards (`sign` 1) or downwards (-1), whatever weight the cell has there. */
export function* climb(start: Solved, row: number, column: number, sign: 1 | -1): Generator<Rung> {
  const { rule, rows, columns, least } = start.state;
  const held = row * columns + column;
  const route: Route = { source: rows + column, target: row, sign, held };
  // Most searches end on the second rung, so its own prices and paths are worked out only on demand.
  let rest = once(() => start.holding(held));
  let own = start.state.seats[held]!;
  let seats: CellSeats = new Map();
  let { lower } = rest().state;
  let earliest: Fraction | undefined;
  for (;;) {
    const here = rest;
    const seat = sign > 0 ? own + 1 : own;
    const shares = rows > 1 && own === start.state.seats[held];
    const next = once(() => (seat > least[held]! ? here().along(route, shares) : undefined));
    const edge = once(() => next() && edgeBetween(rule, seat, here(), next()!, sign));
    yield { own, seats, lower, edge, earliest };

    const move = next();
    if (!move) return;
    rest = once(() => here().after(route, move));
    [own, seats, lower] = [own + sign, new Map([...seats, ...move.seats]), move.lower];
    // Each further seat costs the other cells at least as much as the one before.
    earliest =
      seat + sign > least[held]!
        ? multiply(edge()!, divide(rule.exact(seat + sign), rule.exact(seat)))
        : undefined;
  }
}

/** The weight at which the cell's `seat` is worth just what the other cells lose by it. */
function edgeBetween(
  rule: RoundingRule,
  seat: number,
  { state }: Solved,
  move: Move,
  sign: 1 | -1,
): Fraction {
  let edge = rule.exact(seat);
  for (const [cell, after] of move.seats) {
    const before = state.seats[cell]!;
    for (let moved = Math.min(before, after) + 1; moved <= Math.max(before, after); moved++) {
      const worth = divide(raise(rule, fromNumber(state.weights[cell]!)), rule.exact(moved));
      edge = (sign * (before - after) > 0 ? multiply : divide)(edge, worth);
    }
  }
  return edge;
}
