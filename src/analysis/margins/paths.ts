// The cheapest ways to move one seat through a solved matrix. Doubles only rule out the cells that no such way uses.
import Queue from 'tinyqueue';

/** Lines are the rows, then the columns. A cell is `row * columns + column`. */
export interface Table {
  rows: number;
  columns: number;
  /** The logarithms of the signposts, by seat. */
  signposts: Float64Array;
  /** By cell. The logarithm of no weight is -∞. */
  logarithms: Float64Array;
  least: Uint8Array;
  seats: Int32Array;
  /** By line, the logarithms of divisors that give about these seats. */
  prices: Float64Array;
}

/** A seat's move from the column `source` to the line `target`. */
export interface Route {
  source: number;
  target: number;
  /** 1: the source gives up a seat in one of its cells. -1: it takes one more. */
  sign: 1 | -1;
  /** A cell that keeps its seats, or -1. */
  held: number;
}

/** Above the error of the longest path in doubles, which has two cells for each of 500 parties. */
const CLEAR = 1e-9;

/** What a cell's `seat` costs beyond the prices of its lines. The cell takes it below zero. */
export function netCost(
  { signposts, logarithms, prices }: Table,
  cell: number,
  seat: number,
  a: number,
  b: number,
): number {
  return signposts[seat]! - logarithms[cell]! + prices[a]! + prices[b]!;
}

/** Dijkstra's search from one column to all lines. Without a held cell it serves all lists of a party. */
export class Paths {
  readonly distance: Float64Array;
  /** How far above the shortest in doubles the truly shortest path may seem. */
  readonly doubt: number;
  private readonly arrivals = new Map<number, number[]>();

  constructor(
    private readonly table: Table,
    private readonly source: number,
    private readonly sign: 1 | -1,
    private readonly held = -1,
  ) {
    const { rows, columns } = table;
    const distance = new Float64Array(rows + columns).fill(Number.POSITIVE_INFINITY);
    const queue = new Queue([{ line: source, far: 0 }], (a, b) => a.far - b.far);
    distance[source] = 0;
    let noise = 0;
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { line, far } = next;
      if (far > distance[line]!) continue;
      const isRow = line < rows;
      const adds = isRow === sign > 0;
      const [end, stride] = isRow ? [rows + columns, 1] : [rows, columns];
      let cell = isRow ? line * columns : line - rows;
      for (let other = isRow ? rows : 0; other < end; other++, cell += stride) {
        if (cell === held) continue;
        const cost = moveCost(table, cell, adds, line, other);
        if (cost < -noise) noise = -cost;
        const there = cost > 0 ? far + cost : far;
        if (there >= distance[other]!) continue;
        distance[other] = there;
        queue.push({ line: other, far: there });
      }
    }
    this.distance = distance;
    this.doubt = CLEAR + 2 * Math.min(rows, columns) * noise;
  }

  /**
   * The cells of all paths that may be the cheapest, with the change of seats that each would have, and whether
   * they are a single path. None where there is no path; undefined where the held cell needs a search of its own.
   */
  to({ target, held }: Route): { cells: [cell: number, change: number][]; single: boolean } | undefined {
    const { rows } = this.table;
    const cells: [number, number][] = [];
    const lines = new Set([target]);
    let single = true;
    for (const line of lines) {
      const before = line === target ? this.nearest(line, held) : this.arrivalsAt(line);
      if (before.length > 1) single = false;
      for (const other of before) {
        if (other === target && held !== this.held) return undefined;
        cells.push([this.cellOf(other, line), other < rows ? this.sign : -this.sign]);
        if (other !== this.source) lines.add(other);
      }
    }
    return { cells, single };
  }

  private arrivalsAt(line: number): number[] {
    const lines = this.arrivals.get(line) ?? this.nearest(line, this.held);
    this.arrivals.set(line, lines);
    return lines;
  }

  /** The lines from which the last step to this one may be. */
  private nearest(line: number, held: number): number[] {
    const { rows, columns } = this.table;
    let found: [line: number, far: number][] = [];
    let best = Number.MAX_VALUE;
    const end = line < rows ? rows + columns : rows;
    for (let other = line < rows ? rows : 0; other < end; other++) {
      const cell = this.cellOf(other, line);
      if (cell === held) continue;
      const far =
        this.distance[other]! +
        Math.max(0, moveCost(this.table, cell, other < rows === this.sign > 0, other, line));
      if (far > best + this.doubt) continue;
      if (far < best - this.doubt) found = [];
      best = Math.min(best, far);
      found.push([other, far]);
    }
    return found.filter(([, far]) => far <= best + this.doubt).map(([other]) => other);
  }

  private cellOf(a: number, b: number): number {
    const { rows, columns } = this.table;
    return a < rows ? a * columns + b - rows : b * columns + a - rows;
  }
}

/** Of one seat more in a cell, or one less. */
function moveCost(table: Table, cell: number, adds: boolean, a: number, b: number): number {
  const seats = table.seats[cell]!;
  if (!adds)
    return seats > table.least[cell]! ? -netCost(table, cell, seats, a, b) : Number.POSITIVE_INFINITY;
  return table.logarithms[cell] === Number.NEGATIVE_INFINITY
    ? Number.POSITIVE_INFINITY
    : netCost(table, cell, seats + 1, a, b);
}
