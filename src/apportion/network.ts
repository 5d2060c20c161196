export interface MatrixProblem {
  /** `weights[row][column]`. A cell whose weight is not positive gets no seat. */
  weights: readonly (readonly number[])[];
  rowTotals: readonly number[];
  columnTotals: readonly number[];
  /** The least seats of a cell with weight. */
  minimum?: (row: number, column: number) => number;
}

/**
 * A matrix as a graph. Its nodes are the lines: first the rows, then the columns.
 * Each cell that can take a seat joins its row to its column.
 */
export interface Network {
  rows: number;
  /** By node: the seats that it must get, and its cells. */
  totals: number[];
  cellsOf: number[][];
  /** The row and column of each cell that has weight but stays out, because one of the two has no seats. */
  idle: [number, number][];
  /** By cell: the two nodes, the weight and the least seats. */
  row: number[];
  column: number[];
  weight: number[];
  least: number[];
}

/** With `floor` seats at least in every cell that has weight. */
export function buildNetwork(
  { weights, rowTotals, columnTotals, minimum }: MatrixProblem,
  floor = 0,
): Network {
  const rows = rowTotals.length;
  const totals = [...rowTotals, ...columnTotals];
  // Arrays that are made at their full length fill several times faster than those that grow.
  const counts = totals.map(() => 0);
  const idle: Network['idle'] = [];
  let most = 0;
  for (const line of weights) for (let at = 0; at < line.length; at++) if (line[at]! > 0) most++;
  const row: number[] = new Array(most);
  const column: number[] = new Array(most);
  const weight: number[] = new Array(most);
  const least: number[] = new Array(most);
  let cells = 0;
  for (let from = 0; from < rows; from++) {
    const line = weights[from]!;
    for (let to = rows; to < totals.length; to++) {
      if (!(line[to - rows]! > 0)) continue;
      const bound = minimum ? Math.max(floor, minimum(from, to - rows)) : floor;
      // A line without seats needs no divisor, so its cells stay out, unless they make a dead end.
      if (bound === 0 && (totals[from] === 0 || totals[to] === 0)) {
        idle.push([from, to]);
        continue;
      }
      row[cells] = from;
      column[cells] = to;
      weight[cells] = line[to - rows]!;
      least[cells++] = bound;
      counts[from]!++;
      counts[to]!++;
    }
  }
  if (cells < most) row.length = column.length = weight.length = least.length = cells;
  const cellsOf = counts.map((count): number[] => new Array(count));
  while (cells-- > 0) {
    cellsOf[row[cells]!]![--counts[row[cells]!]!] = cells;
    cellsOf[column[cells]!]![--counts[column[cells]!]!] = cells;
  }
  return { rows, totals, cellsOf, idle, row, column, weight, least };
}

/** Room for doubles. A typed array costs more to make and to collect than a real election's cells take to fill. */
export function doubles(length: number, value = Number.NaN): number[] {
  return new Array(length).fill(value);
}

export function rowWeight({ cellsOf, weight }: Network, row: number): number {
  let all = 0;
  for (const cell of cellsOf[row]!) all += weight[cell]!;
  return all;
}

/** The node at a cell's other end. */
export function across(network: Network, cell: number, node: number): number {
  return node < network.rows ? network.column[cell]! : network.row[cell]!;
}

/** Seats by cell, as `seats[row][column]`. */
export function toMatrix(network: Network, seats: readonly number[]): number[][] {
  const { rows, totals, row, column } = network;
  const empty = totals.slice(rows).fill(0);
  const matrix = totals.slice(0, rows).map(() => empty.slice());
  for (let cell = 0; cell < seats.length; cell++) matrix[row[cell]!]![column[cell]! - rows] = seats[cell]!;
  return matrix;
}
