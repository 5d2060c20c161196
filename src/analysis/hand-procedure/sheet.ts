import { buildNetwork, type MatrixProblem, type Network } from '../../apportion/network.js';
import {
  freeSeats,
  ROUNDING_RULES,
  type RoundingName,
  type RoundingRule,
  roundRoughly,
} from '../../apportion/rounding.js';
import { sumOfCounts } from '../../election/totals.js';
import { fromNumber, parseExact } from '../../exact/decimal.js';
import { divide, multiply } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import { roundByHand, startDivisor } from './rounding.js';

/** Divisors as printed, and the seats that follow from them exactly. */
export interface Table {
  /** By node: as printed, as doubles, and the seats that the line has too many. */
  divisors: string[];
  values: number[];
  excess: number[];
  /** By cell. */
  seats: number[];
  /** The seats by which all lines together are off. */
  flaw: number;
}

/** New divisors by node. */
export type Changes = Map<number, string>;

/** Far more than the error of a quotient in doubles. */
const DOUBT = 1e-13;

/** Step 3 on paper. Corrections are looked for in doubles, and count only as they work out here. */
export class Sheet {
  readonly network: Network;
  readonly rule: RoundingRule;

  constructor(
    private readonly problem: MatrixProblem,
    private readonly rounding: RoundingName,
  ) {
    this.rule = ROUNDING_RULES[rounding];
    this.network = buildNetwork(problem, freeSeats(this.rule));
  }

  /** District divisor = its qualified party votes / its seats, and party divisor = 1. */
  start(): Table {
    const { totals, row } = this.network;
    const blank: Table = {
      divisors: totals.map(() => '1'),
      values: totals.map(() => 1),
      excess: totals.map((total) => -total),
      seats: row.map(() => 0),
      flaw: 0,
    };
    const starts = this.problem.weights.map((votes, at) => startDivisor(sumOfCounts(votes), totals[at]!));
    return this.change(blank, new Map(starts.entries()));
  }

  change(before: Table, changes: Changes): Table {
    const { cellsOf, row, column } = this.network;
    const table: Table = {
      divisors: before.divisors.slice(),
      values: before.values.slice(),
      excess: before.excess.slice(),
      seats: before.seats.slice(),
      flaw: 0,
    };
    for (const [node, divisor] of changes) {
      table.divisors[node] = divisor;
      table.values[node] = Number(divisor);
    }
    for (const node of changes.keys()) {
      for (const cell of cellsOf[node]!) {
        const more = this.round(table, cell) - table.seats[cell]!;
        table.seats[cell]! += more;
        table.excess[row[cell]!]! += more;
        table.excess[column[cell]!]! += more;
      }
    }
    table.flaw = sumOf(table.excess, (excess) => Math.abs(excess));
    return table;
  }

  /** The product of a cell's two divisors below which it has so many seats. */
  limit(cell: number, seats: number): number {
    const { weight, least } = this.network;
    return seats <= least[cell]! ? Number.POSITIVE_INFINITY : weight[cell]! / this.rule.signpost(seats);
  }

  private round({ divisors, values }: Table, cell: number): number {
    const { row, column, weight, least } = this.network;
    const quotient = weight[cell]! / (values[row[cell]!]! * values[column[cell]!]!);
    const [low, high] = [quotient * (1 - DOUBT), quotient * (1 + DOUBT)].map((each) =>
      roundRoughly(this.rule, each),
    );
    if (low === high) return Math.max(least[cell]!, low!);
    const product = multiply(parseExact(divisors[row[cell]!]!)!, parseExact(divisors[column[cell]!]!)!);
    return Math.max(least[cell]!, roundByHand(this.rounding, divide(fromNumber(weight[cell]!), product)));
  }
}

/** The lines whose sum is off. */
export function offLines({ excess }: Table): number[] {
  return [...excess.keys()].filter((node) => excess[node] !== 0);
}
