import quickselect from 'quickselect';
import { sumOf } from '../exact/sum.js';
import { doubles, type Network, rowWeight } from './network.js';
import { type RoundingRule, roundRoughly } from './rounding.js';

/** The most by which one correction changes a divisor. Where no allocation exists, they would run away. */
const FURTHEST = 1e3;
/** Caps a huge quotient, so that it stays a small integer. */
const MOST_SEATS = 1e9;

/**
 * Alternating scaling in doubles. A cell's claim to a seat is its weight over its column's divisor and the
 * seat's signpost: the row divisor at which it would just get that seat.
 */
export class Scaling {
  readonly seats: number[];
  /** By node. */
  readonly divisors: number[];
  /** By node: the seats that it has too many. */
  private readonly excess: number[];
  /** By cell: the claims to its next and to its last seat. */
  private readonly next: number[];
  private readonly last: number[];
  /** By row: the strongest claim refused, and the weakest granted. */
  private readonly refused: number[];
  private readonly granted: number[];

  constructor(
    private readonly network: Network,
    private readonly rule: RoundingRule,
  ) {
    const { rows, totals, row, least } = network;
    this.seats = least.slice();
    this.excess = totals.slice();
    this.next = doubles(row.length);
    this.last = doubles(row.length);
    this.refused = doubles(rows);
    this.granted = doubles(rows);
    this.divisors = totals.map((total, node) => (node < rows ? rowWeight(network, node) / total || 1 : 1));
  }

  /** Gives each row its seats. Returns by how many seats the columns are then off. */
  fitRows(): number {
    const { rows, totals, column } = this.network;
    const { seats, excess } = this;
    for (let row = 0; row < rows; row++) this.fitRow(row);
    for (let node = rows; node < totals.length; node++) excess[node] = -totals[node]!;
    for (let cell = 0; cell < seats.length; cell++) excess[column[cell]!]! += seats[cell]!;
    let flaws = 0;
    for (let node = rows; node < totals.length; node++) flaws += Math.abs(excess[node]!);
    return flaws;
  }

  /** Moves each column's divisor until as many of its claims pass their rivals' as it has seats to mend. */
  correctColumns(): void {
    const { rows, totals, cellsOf, row } = this.network;
    const { next, last, refused, granted } = this;
    const size = sumOf(totals) / 2;
    for (let node = rows; node < totals.length; node++) {
      const [excess, total] = [this.excess[node]!, totals[node]!];
      if (excess === 0) continue;
      // Large quotients follow the divisor in proportion, and small ones faster.
      const proportional = Math.min(FURTHEST, 1 + (Math.abs(excess) + 0.5) / (total + Math.min(excess, 0)));
      const factors: number[] = [];
      for (const cell of cellsOf[node]!) {
        const factor = excess > 0 ? last[cell]! / refused[row[cell]!]! : granted[row[cell]!]! / next[cell]!;
        if (factor < proportional) factors.push(factor);
      }
      const wanted = Math.abs(excess);
      let factor = proportional;
      if (factors.push(proportional) > wanted) {
        quickselect(factors, wanted);
        let enough = 1;
        for (let at = 0; at < wanted; at++) if (factors[at]! > enough) enough = factors[at]!;
        // The other columns come part of the way.
        factor = 1 + ((enough + factors[wanted]!) / 2 - 1) * (1 - total / size);
      }
      this.divisors[node]! *= excess > 0 ? factor : 1 / factor;
    }
  }

  private fitRow(row: number): void {
    const { seats, divisors, next, last } = this;
    const cells = this.network.cellsOf[row]!;
    if (cells.length === 0) return;
    // A row's cells are numbered in one run.
    const first = cells[0]!;
    const end = first + cells.length;
    const total = this.network.totals[row]!;
    let excess = this.round(first, end, divisors[row]!) - total;
    for (let before = Number.POSITIVE_INFINITY; Math.abs(excess) > 8 && Math.abs(excess) < before; ) {
      before = Math.abs(excess);
      divisors[row]! *= (total + excess + 1) / (total + 1);
      excess = this.round(first, end, divisors[row]!) - total;
    }

    for (; excess < 0; excess++) {
      let strongest = first;
      for (let cell = first + 1; cell < end; cell++) if (next[cell]! > next[strongest]!) strongest = cell;
      this.give(strongest, seats[strongest]! + 1);
    }
    for (; excess > 0; excess--) {
      let weakest = first;
      for (let cell = first + 1; cell < end; cell++) if (last[cell]! < last[weakest]!) weakest = cell;
      this.give(weakest, seats[weakest]! - 1);
    }

    let refused = 0;
    let granted = Number.POSITIVE_INFINITY;
    for (let cell = first; cell < end; cell++) {
      if (next[cell]! > refused) refused = next[cell]!;
      if (last[cell]! < granted) granted = last[cell]!;
    }
    this.refused[row] = refused;
    this.granted[row] = granted;
    divisors[row] = (refused + Math.min(granted, 3 * refused)) / 2;
  }

  /** Returns the seats that these cells then have. */
  private round(first: number, end: number, divisor: number): number {
    const { rule, seats, divisors, next, last } = this;
    const { weight, column, least } = this.network;
    let given = 0;
    for (let cell = first; cell < end; cell++) {
      const scaled = weight[cell]! / divisors[column[cell]!]!;
      const count = seats[cell]!;
      next[cell] = scaled / rule.signpost(count + 1);
      last[cell] = count > least[cell]! ? scaled / rule.signpost(count) : Number.POSITIVE_INFINITY;
      if (next[cell]! > divisor || last[cell]! < divisor)
        this.give(
          cell,
          Math.max(least[cell]!, roundRoughly(rule, Math.min(scaled / divisor, MOST_SEATS)) | 0),
        );
      given += seats[cell]!;
    }
    return given;
  }

  private give(cell: number, seats: number): void {
    const scaled = this.network.weight[cell]! / this.divisors[this.network.column[cell]!]!;
    this.seats[cell] = seats;
    this.next[cell] = scaled / this.rule.signpost(seats + 1);
    this.last[cell] =
      seats > this.network.least[cell]! ? scaled / this.rule.signpost(seats) : Number.POSITIVE_INFINITY;
  }
}
