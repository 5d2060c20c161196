// Picks divisors with few digits, in doubles. The caller checks them exactly.
import { parseExact, toExactString } from '../../exact/decimal.js';
import {
  divide,
  type Fraction,
  fraction,
  lcm,
  multiply,
  ONE,
  reduce,
  toNumber,
} from '../../exact/fraction.js';
import { rootString } from '../../exact/root.js';
import type { ExactAllocation } from '../exact/search.js';
import type { Network } from '../network.js';
import { type RoundingRule, raise } from '../rounding.js';
import { type RoughDecimal, roughString } from './decimal.js';
import { type Aim, fixInTurn } from './fix.js';
import { withoutNeedlessMinimums } from './natural.js';
import { type Blocks, divisorRegion, type Region } from './region.js';

/** The first keeps each rounding evident on a calculator with eight digits; the second is all that doubles allow. */
const MARGINS = [1e-6, 1e-11];
/** Roughly the steps to spend on trying other columns as the one with divisor 1. */
const EFFORT = 20_000;

export function shortDivisors(
  network: Network,
  rule: RoundingRule,
  seats: readonly number[],
  tied?: ExactAllocation,
): string[] | undefined {
  const { rows, totals, cellsOf, weight } = network;
  const exactBase = tied && baseDivisors(network, rule, tied);
  const blocks: Blocks = {
    members: tied?.blocks ?? totals.map((_, node) => [node]),
    base: exactBase?.map((value) => toNumber(value) ** (1 / rule.power)) ?? totals.map(() => 1),
  };
  const aims = blocks.members.map((nodes): Aim => {
    const column = nodes.find((node) => node >= rows);
    if (column !== undefined) return { inverse: false, preferred: 1 / blocks.base[column]! };
    return {
      inverse: true,
      preferred: cellsOf[nodes[0]!]!.reduce((all, cell) => all + weight[cell]!, 0) / totals[nodes[0]!]! || 1,
    };
  });

  for (const margin of MARGINS) {
    const region = divisorRegion(network, rule, seats, blocks, margin);
    const decimals = region && bestDecimals(network, region, blocks, aims);
    if (!decimals) continue;
    const divisors: string[] = new Array(totals.length);
    for (const [block, nodes] of blocks.members.entries()) {
      const text = roughString(decimals[block]!);
      for (const node of nodes) {
        const scale = node < rows ? divide : multiply;
        divisors[node] =
          nodes.length === 1
            ? text
            : rootString(scale(exactBase![node]!, raise(rule, parseExact(text)!)), rule.power);
      }
    }
    return withoutNeedlessMinimums(network, rule, seats, divisors);
  }
  return undefined;
}

/** Each block's divisors, scaled so that its first column has 1, or so that all are finite decimals. */
function baseDivisors(
  { rows }: Network,
  rule: RoundingRule,
  { blocks, divisors }: ExactAllocation,
): Fraction[] {
  const base = divisors.map(() => ONE);
  for (const nodes of blocks.filter(({ length }) => length > 1)) {
    const columns = nodes.filter((node) => node >= rows);
    const over = (unit: Fraction): Fraction[] =>
      nodes.map((node) => reduce((node < rows ? multiply : divide)(divisors[node]!, unit)));
    const finite = (values: Fraction[]): boolean =>
      values.every((value) => !toExactString(value).includes('/'));
    const lead = divisors[columns[0]!]!;
    let values = over(lead);
    if (rule.power === 1 && !finite(values)) {
      const common = columns.reduce((all, node) => lcm(all, reduce(divide(divisors[node]!, lead)).d), 1n);
      const whole = over(divide(lead, fraction(common)));
      if (finite(whole)) values = whole;
    }
    for (const [index, node] of nodes.entries()) base[node] = values[index]!;
  }
  return base;
}

/** Tries the largest columns in turn as the one with divisor 1, and keeps the fewest digits. */
function bestDecimals(
  network: Network,
  region: Region,
  { members }: Blocks,
  aims: readonly Aim[],
): RoughDecimal[] | undefined {
  const { core } = region;
  const seatsOf = members.map((nodes) =>
    nodes.reduce((all, node) => all + (node < network.rows ? 0 : network.totals[node]!), 0),
  );
  const columns = [...core.keys()]
    .filter((place) => !aims[core[place]!]!.inverse)
    .sort((a, b) => seatsOf[core[b]!]! - seatsOf[core[a]!]!);
  // Where no column needs a correction, as with a single row, saying so beats saving a digit.
  const uncorrected = columns.every((from) =>
    columns.every((to) => region.most[from * core.length + to]! >= 1),
  );
  if (uncorrected && members.length === network.totals.length) return fixInTurn(region, aims, columns);
  let best: { decimals: RoughDecimal[]; score: number } | undefined;
  for (const anchor of columns.slice(0, Math.ceil(EFFORT / (network.row.length + core.length ** 2)))) {
    const decimals = fixInTurn(region, aims, [anchor], best?.score);
    if (!decimals) continue;
    // Column divisors that are a tenth further from 1 weigh as much as one more digit.
    const drift = columns.reduce(
      (all, place) => all + Math.abs(Math.log(decimals[core[place]!]!.value / aims[core[place]!]!.preferred)),
      0,
    );
    const score = decimals.reduce(
      (all, { length }, block) => all + length * members[block]!.length,
      (10 * drift) / columns.length,
    );
    if (!best || score < best.score) best = { decimals, score };
  }
  return best?.decimals;
}
