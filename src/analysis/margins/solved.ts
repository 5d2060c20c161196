// Step 3, solved, as the start of the next search. Two cheapest allocations whose sums differ by one seat differ
// by a cheapest path and by ties. So where doubles leave one path, that is the answer, and elsewhere the few
// cells in doubt are allocated exactly, as a matrix of their own.

import type { MatrixProblem } from '../../apportion/network.js';
import { type Placement, placeSeats } from '../../apportion/place.js';
import { freeSeats, type RoundingRule } from '../../apportion/rounding.js';
import type { Budget } from './budget.js';
import { netCost, Paths, type Route, type Table } from './paths.js';
import { once, Recent } from './search.js';
import type { CellSeats } from './shift.js';

/** Beyond so many changed cells and seats between parties, a new start is quicker. */
const MOST_CHANGES = 16;

/** From one cheapest allocation to another. */
export interface Move {
  /** Of the cells that may have changed. */
  seats: CellSeats;
  /** All tied cells, each with the lower of its two seat counts. */
  lower: CellSeats;
}

interface State extends Table {
  rule: RoundingRule;
  weights: Float64Array;
  lower: CellSeats;
  budget: Budget;
}

export class Solved {
  private readonly tiesByLine = once(() => {
    const ties = new Map<number, number[]>();
    for (const cell of this.state.lower.keys())
      for (const line of linesOf(this.state, cell)) if (!ties.get(line)?.push(cell)) ties.set(line, [cell]);
    return ties;
  });

  private constructor(
    readonly state: State,
    private readonly paths = new Recent<Paths>(4),
  ) {}

  /** Undefined where no allocation exists. */
  static of(problem: MatrixProblem, rule: RoundingRule, budget: Budget): Solved | undefined {
    const placed = placeSeats(problem, rule);
    if (!placed) return undefined;
    const { rowTotals, columnTotals } = problem;
    const [rows, columns] = [rowTotals.length, columnTotals.length];
    const { weights, least } = cellsOf(problem, rule);
    const seats = new Int32Array(rows * columns);
    const lower = readPlacement(
      placed,
      (row, column) => row * columns + column,
      (cell, count) => {
        seats[cell] = count;
      },
    );
    const state: State = {
      ...{ rule, rows, columns, weights, least, seats, lower, budget },
      signposts: new Float64Array(Math.max(...rowTotals) + 2).map((_, seat) => Math.log(rule.signpost(seat))),
      logarithms: weights.map(Math.log),
      prices: Float64Array.from(placed.prices),
    };
    priceOut(state, [...rowTotals, ...columnTotals]);
    return new Solved(state);
  }

  /** The solution of a problem with the same rows' sums. Undefined unless a few moves surely lead to it. */
  adaptedTo(problem: MatrixProblem): Solved | undefined {
    const { state } = this;
    const { rows, columns, seats } = state;
    const { weights, least } = cellsOf(problem, state.rule);
    const surplus = problem.columnTotals.map((total) => -total);
    const changed: number[] = [];
    for (let cell = 0; cell < seats.length; cell++) {
      surplus[cell % columns]! += seats[cell]!;
      if (weights[cell] !== state.weights[cell] || least[cell] !== state.least[cell]) changed.push(cell);
    }
    if (surplus.reduce((all, each) => all + Math.max(each, 0), changed.length) > MOST_CHANGES)
      return undefined;

    let solved: Solved | undefined = this;
    for (const cell of changed) solved = solved?.withCell(cell, weights[cell]!, least[cell]!);
    if (!solved) return undefined;
    for (let [from, to] = [0, 0]; from < columns; from++) {
      for (; surplus[from]! > 0; surplus[from]!--, surplus[to]!++) {
        while (surplus[to]! >= 0) to++;
        const route: Route = { source: rows + from, target: rows + to, sign: 1, held: -1 };
        const move: Move | undefined = solved.along(route);
        if (!move) return undefined;
        solved = solved.after(route, move);
      }
    }
    return solved;
  }

  /** The same seats, with the ties that are left when one cell keeps its own. */
  holding(held: number): Solved {
    const { state } = this;
    if (!state.lower.has(held)) return this;
    const { lower } = this.settle([held], undefined, held);
    return new Solved({ ...state, lower }, this.paths);
  }

  /** Moves one seat by the cheapest path, if there is one. With `shares`, the search is kept for the party's other lists. */
  along(route: Route, shares = false): Move | undefined {
    const { seats, lower } = this.state;
    const shared = shares ? this.pathsOf({ ...route, held: -1 }).to(route) : undefined;
    const { cells, single } = shared ?? this.pathsOf(route).to(route)!;
    if (cells.length === 0) return undefined;
    if (single && !cells.some(([cell]) => lower.has(cell)))
      return { seats: new Map(cells.map(([cell, change]) => [cell, seats[cell]! + change])), lower };
    return this.settle(
      cells.map(([cell]) => cell),
      route,
    );
  }

  /** The solution after a move. The prices are adjusted until its path costs nothing, but by no more than `most`. */
  after(route: Route, move: Move, most = Number.POSITIVE_INFINITY): Solved {
    const { state } = this;
    const { distance } = this.pathsOf(route);
    const far = Math.min(most, distance[route.target]!);
    const seats = state.seats.slice();
    for (const [cell, count] of move.seats) seats[cell] = count;
    const prices = state.prices.map(
      (price, line) =>
        price + (line < state.rows ? route.sign : -route.sign) * Math.min(distance[line]!, far),
    );
    return new Solved({ ...state, seats, prices, lower: move.lower });
  }

  /** With another weight or minimum in one cell. Undefined where that may tie, or leaves no allocation. */
  private withCell(held: number, weight: number, least: number): Solved | undefined {
    const { state } = this.holding(held);
    const [target, source] = linesOf(state, held);
    let solved = new Solved({
      ...state,
      ...(weight !== state.weights[held] && {
        weights: state.weights.with(held, weight),
        logarithms: state.logarithms.with(held, Math.log(weight)),
      }),
      least: state.least.with(held, least),
    });
    for (const sign of [1, -1] as const) {
      const route = { source, target, sign, held };
      for (;;) {
        const seats = solved.state.seats[held]!;
        const seat = sign > 0 ? seats + 1 : seats;
        if (sign > 0 ? weight === 0 : seat <= least) break;
        // What the cell gains by the move, against what all others lose.
        const gain =
          seat <= least
            ? Number.POSITIVE_INFINITY
            : -sign * netCost(solved.state, held, seat, source, target);
        const { distance, doubt } = solved.pathsOf(route);
        const loss = distance[target]!;
        if (!(Math.abs(gain - loss) > doubt)) return undefined;
        if (gain < loss) {
          if (gain > 0) solved = solved.after(route, { seats: new Map(), lower: solved.state.lower }, gain);
          break;
        }
        const move = solved.along(route)!;
        solved = solved.after(route, { ...move, seats: new Map([...move.seats, [held, seats + sign]]) });
      }
    }
    return solved;
  }

  private pathsOf({ source, sign, held }: Route): Paths {
    return this.paths.get(`${source} ${sign} ${held}`, () => new Paths(this.state, source, sign, held));
  }

  /** Allocates these cells and the ties that they touch exactly. All others keep their seats, and so does `held`. */
  private settle(doubtful: readonly number[], route?: Route, held = -1): Move {
    const { state } = this;
    const { rows, columns } = state;
    const reached = new Set(doubtful);
    const lines = new Set(doubtful.flatMap((cell) => linesOf(state, cell)));
    for (const line of lines) {
      for (const tied of this.tiesByLine().get(line) ?? []) {
        reached.add(tied);
        for (const other of linesOf(state, tied)) lines.add(other);
      }
    }
    const cells = [...reached].filter((cell) => cell !== held);
    state.budget.spend(cells.length);
    const inRows = placesOf(cells.map((cell) => Math.floor(cell / columns)));
    const inColumns = placesOf(cells.map((cell) => cell % columns));
    const [rowAt, columnAt] = [[...inRows.keys()], [...inColumns.keys()]];
    const problem = {
      weights: rowAt.map(() => columnAt.map(() => 0)),
      rowTotals: rowAt.map(() => 0),
      columnTotals: columnAt.map(() => 0),
      minimum: (row: number, column: number) => state.least[cellAt(row, column)]!,
    };
    const cellAt = (row: number, column: number): number => rowAt[row]! * columns + columnAt[column]!;
    for (const cell of cells) {
      const [row, column] = [inRows.get(Math.floor(cell / columns))!, inColumns.get(cell % columns)!];
      problem.weights[row]![column] = state.weights[cell]!;
      problem.rowTotals[row]! += state.seats[cell]!;
      problem.columnTotals[column]! += state.seats[cell]!;
    }
    if (route) {
      const { source, target, sign } = route;
      problem.columnTotals[inColumns.get(source - rows)!]! -= sign;
      if (target < rows) problem.rowTotals[inRows.get(target)!]! -= sign;
      else problem.columnTotals[inColumns.get(target - rows)!]! += sign;
    }
    const seats = new Map(cells.map((cell) => [cell, 0]));
    const lower = readPlacement(placeSeats(problem, state.rule)!, cellAt, (cell, count) =>
      seats.set(cell, count),
    );
    return { seats, lower: new Map([...[...state.lower].filter(([cell]) => !reached.has(cell)), ...lower]) };
  }
}

function linesOf({ rows, columns }: Table, cell: number): [row: number, column: number] {
  return [Math.floor(cell / columns), rows + (cell % columns)];
}

function placesOf(lines: readonly number[]): Map<number, number> {
  return new Map([...new Set(lines)].map((line, place) => [line, place]));
}

function cellsOf(
  { weights: matrix, columnTotals, minimum }: MatrixProblem,
  rule: RoundingRule,
): Pick<State, 'weights' | 'least'> {
  const columns = columnTotals.length;
  const weights = new Float64Array(matrix.length * columns);
  const least = new Uint8Array(weights.length);
  const free = freeSeats(rule);
  for (const [row, line] of matrix.entries()) {
    for (let column = 0; column < columns; column++) {
      if (!(line[column]! > 0)) continue;
      weights[row * columns + column] = line[column]!;
      least[row * columns + column] = free || (minimum?.(row, column) ?? 0);
    }
  }
  return { weights, least };
}

/** Hands out the seats, and returns the ties. */
function readPlacement(
  { network, seats, lower }: Placement,
  cellAt: (row: number, column: number) => number,
  take: (cell: number, seats: number) => void,
): CellSeats {
  const cellOf = (at: number): number => cellAt(network.row[at]!, network.column[at]! - network.rows);
  for (let at = 0; at < seats.length; at++) take(cellOf(at), seats[at]!);
  return new Map([...lower].map(([at, count]) => [cellOf(at), count]));
}

/** Gives each line without seats a price at which none of its cells wants one. */
function priceOut(table: Table, totals: readonly number[]): void {
  const { rows, columns, prices } = table;
  const empty = [...totals.keys()].filter((line) => totals[line] === 0);
  for (const line of empty) prices[line] = 0;
  for (const line of empty) {
    for (let other = line < rows ? rows : 0; other < (line < rows ? rows + columns : rows); other++) {
      const cell = Math.min(line, other) * columns + Math.max(line, other) - rows;
      const cost = netCost(table, cell, 1, line, other);
      if (cost < 1) prices[line]! += 1 - cost;
    }
  }
}
