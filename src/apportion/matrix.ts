import { type Cut, describeCut, simpleCut } from './cut.js';
import { type DivisorSearch, shortDivisors } from './divisors/short.js';
import { exactDivisors } from './exact/divisors.js';
import { searchExactly } from './exact/search.js';
import { buildNetwork, type MatrixProblem, type Network, toMatrix } from './network.js';
import { placeSeats } from './place.js';
import { proves } from './proof.js';
import { roughCosts, roughStart } from './rough-search.js';
import { freeSeats, ROUNDING_RULES, type RoundingName } from './rounding.js';
import { transfer } from './transfer.js';

export interface MatrixSolution {
  status: 'solved';
  /** The seats that are sure: tied cells have their lower number. */
  seats: number[][];
  /** The cells between which a lot gives out the remaining seats, one each at most. */
  tied: { row: number; column: number }[];
  /** A line without seats has none. */
  rowDivisors: (string | undefined)[];
  columnDivisors: (string | undefined)[];
}

/** Rounds a matrix to seats with given sums of rows and of columns, which must have the same total. */
export function solveMatrix(
  problem: MatrixProblem,
  rounding: RoundingName,
  search: DivisorSearch = 'short',
): MatrixSolution | { status: 'cut'; cut: Cut } {
  const rule = ROUNDING_RULES[rounding];
  const placed = search === 'none' ? placeSeats(problem, rule) : undefined;
  if (placed) return solution(placed.network, placed.seats, [], placed.lower);
  const network = buildNetwork(problem, freeSeats(rule));
  const cut = simpleCut(network);
  if (cut) return { status: 'cut', cut };

  // Whether seats can be placed at all does not depend on their costs, so doubles may decide that.
  const costs = roughCosts(network, rule);
  const rough = roughStart(network, rule);
  const trapped = transfer(network, costs, rough);
  if (trapped) return { status: 'cut', cut: describeCut(network, trapped) };

  const quick = shortDivisors(network, rule, rough.seats, search);
  if (quick && proves(network, rule, rough.seats, quick))
    return solution(network, rough.seats, quick, new Map());

  const exact = searchExactly(network, rule, costs, rough);
  for (const find of [
    () => shortDivisors(network, rule, exact.seats, search, exact),
    () => exactDivisors(network, rule, exact),
  ]) {
    const divisors = find();
    if (divisors && proves(network, rule, exact.seats, divisors, exact.lower))
      return solution(network, exact.seats, divisors, exact.lower);
  }
  throw new Error('The exact divisors do not prove the allocation');
}

function solution(
  network: Network,
  seats: number[],
  divisors: string[],
  lower: ReadonlyMap<number, number>,
): MatrixSolution {
  const { rows, totals, row, column } = network;
  const published = divisors.map((divisor, node) => (totals[node]! > 0 ? divisor : undefined));
  return {
    status: 'solved',
    seats: toMatrix(network, lower.size > 0 ? seats.map((count, cell) => lower.get(cell) ?? count) : seats),
    tied: [...lower.keys()]
      .sort((a, b) => a - b)
      .map((cell) => ({ row: row[cell]!, column: column[cell]! - rows })),
    rowDivisors: published.slice(0, rows),
    columnDivisors: published.slice(rows),
  };
}
