// Some cells wish for a seat, and the sums do not allow all. The most wishes are a cheapest flow: a wish's
// first seat costs -1, and every other seat nothing.
import { simpleCut } from './cut.js';
import { buildNetwork, type MatrixProblem, type Network } from './network.js';
import { roughCosts, roughStart } from './rough-search.js';
import { freeSeats, type RoundingRule } from './rounding.js';
import { findTies } from './ties.js';
import { type Costs, transfer } from './transfer.js';

export interface Cell {
  row: number;
  column: number;
}

export interface Wishes {
  /** By row, the columns whose wish every best allocation grants. */
  sure: number[][];
  /** The wishes that some best allocations grant and others do not, and the places of those that one grants. */
  tied: Cell[];
  example: number[];
  /** The rows and columns in which all best allocations grant equally many of the tied wishes. */
  steadyRows: Set<number>;
  steadyColumns: Set<number>;
  /** Whether an allocation grants the sure wishes and these tied ones. */
  allows(places: Iterable<number>): boolean;
  /** The work of one such question. */
  cells: number;
  /** The flow's dual, which proves that no more can be granted. */
  rowPrices: number[];
  columnPrices: number[];
}

/** `wishes[row]` are columns. Undefined where no allocation exists, whatever the wishes. */
export function grantMost(
  problem: MatrixProblem,
  rule: RoundingRule,
  wishes: readonly (readonly number[])[],
): Wishes | undefined {
  const network = buildNetwork(problem, freeSeats(rule));
  if (simpleCut(network)) return undefined;
  const { rows, row, column, totals } = network;
  // From any allocation with the right sums, only the wishes' seats are left to move.
  const rough = roughCosts(network, rule);
  const start = roughStart(network, rule);
  if (transfer(network, rough, start)) return undefined;

  const cellAt = (cell: number): Cell => ({ row: row[cell]!, column: column[cell]! - rows });
  const wished = row.map((each, cell) => wishes[each]!.includes(column[cell]! - rows));
  const costs: Costs<number> = { ...rough, ofSeat: (cell, seat) => (seat === 1 && wished[cell] ? -1 : 0) };
  const best = { seats: start.seats, prices: totals.map(() => 0) };
  transfer(network, costs, best);

  const { lower } = findTies(network, costs, best);
  const priceOf = (cell: number): number => best.prices[row[cell]!]! + best.prices[column[cell]!]!;
  const tied = [...lower.keys()].filter((cell) => priceOf(cell) === 1).sort((a, b) => a - b);
  const isTied = new Set(tied);
  const granted = [...row.keys()].filter(
    (cell) => wished[cell] && best.seats[cell]! > 0 && !isTied.has(cell),
  );
  const sure = wishes.map((): number[] => []);
  for (const cell of granted) sure[row[cell]!]!.push(cellAt(cell).column);
  const loose = new Set(
    [...lower.keys()].flatMap((cell) => (isTied.has(cell) ? [] : [row[cell]!, column[cell]!])),
  );
  const steady = (nodes: number[]): number[] => nodes.filter((node) => !loose.has(node));

  return {
    sure,
    tied: tied.map(cellAt),
    example: [...tied.keys()].filter((place) => best.seats[tied[place]!]! > 0),
    steadyRows: new Set(steady(tied.map((cell) => row[cell]!))),
    steadyColumns: new Set(steady(tied.map((cell) => column[cell]!)).map((node) => node - rows)),
    allows: (places) =>
      canSeat(network, costs, best.seats, [...granted, ...[...places].map((at) => tied[at]!)]),
    cells: row.length,
    ...dual(network, best.prices),
  };
}

function canSeat(network: Network, costs: Costs<number>, from: readonly number[], cells: number[]): boolean {
  const least = [...network.least];
  for (const cell of cells) least[cell] = 1;
  const bound = { ...network, least };
  const seats = from.map((count, cell) => Math.max(count, least[cell]!));
  const free = { ...costs, ofSeat: () => 0 };
  return !simpleCut(bound) && !transfer(bound, free, { seats, prices: network.totals.map(() => 0) });
}

/** The prices, shifted so that most rows have none. A column without seats is priced out of every wish. */
function dual(
  { rows, totals }: Network,
  prices: readonly number[],
): Pick<Wishes, 'rowPrices' | 'columnPrices'> {
  const sorted = prices.slice(0, rows).sort((a, b) => a - b);
  const [usual, lowest] = [sorted[rows >> 1]!, sorted[0]!];
  return {
    rowPrices: prices.slice(0, rows).map((price) => price - usual),
    columnPrices: prices
      .slice(rows)
      .map((price, at) => (totals[rows + at] === 0 ? 1 - lowest : price) + usual),
  };
}
