// Picks divisors with few digits, in doubles. The caller checks them exactly.
import { parseExact, significantDigits, toExactString } from '../../exact/decimal.js';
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
import { sumOf } from '../../exact/sum.js';
import type { ExactAllocation } from '../exact/search.js';
import { type Network, rowWeight } from '../network.js';
import { type RoundingRule, raise } from '../rounding.js';
import { roughString } from './decimal.js';
import { fixInTurn, searchGreedily } from './greedy.js';
import { withNeededMinimums, withoutNeedlessMinimums } from './natural.js';
import { type Aim, type Blocks, divisorRegion, type Region } from './region.js';
import { searchShortest } from './shortest.js';

/** The first keeps each rounding evident on a calculator with eight digits; the second is all that doubles allow. */
const MARGINS = [1e-6, 1e-11];
/** Roughly the steps to spend on greedy passes. */
const EFFORT = { short: 2_400, shortest: 5_000_000 };
/** The most blocks for which `shortest` branches and bounds, and for which it weighs rows against each other. */
const MOST_TO_BRANCH = 64;
const MOST_IN_CORE = 256;

/** `short` takes a few greedy passes, and `shortest` searches on. `none` is for those who want only the seats. */
export type DivisorSearch = 'none' | 'short' | 'shortest';

export function shortDivisors(
  network: Network,
  rule: RoundingRule,
  seats: readonly number[],
  search: DivisorSearch,
  tied?: ExactAllocation,
): string[] | undefined {
  const { rows, totals } = network;
  const exactBase = tied && baseDivisors(network, rule, tied);
  const blocks: Blocks = {
    members: tied?.blocks ?? totals.map((_, node) => [node]),
    base: exactBase?.map((value) => toNumber(value) ** (1 / rule.power)) ?? totals.map(() => 1),
  };
  const aims = blocks.members.map((nodes): Aim => {
    const column = nodes.find((node) => node >= rows);
    return column === undefined
      ? { inverse: true, preferred: rowWeight(network, nodes[0]!) / totals[nodes[0]!]! || 1, lines: 1 }
      : { inverse: false, preferred: 1 / blocks.base[column]!, lines: nodes.length };
  });
  const written = (values: readonly number[]): string[] => {
    const divisors: string[] = new Array(totals.length);
    for (let block = 0; block < values.length; block++) {
      const [nodes, text] = [blocks.members[block]!, roughString(values[block]!)];
      for (const node of nodes) {
        const scale = node < rows ? divide : multiply;
        divisors[node] =
          nodes.length === 1
            ? text
            : rootString(scale(exactBase![node]!, raise(rule, parseExact(text)!)), rule.power);
      }
    }
    return withoutNeedlessMinimums(network, rule, seats, divisors);
  };

  const digits = (divisors: readonly string[]): number =>
    sumOf(divisors, (divisor, node) => (totals[node]! > 0 ? significantDigits(divisor) : 0));

  for (const margin of MARGINS) {
    const region = divisorRegion(network, rule, seats, blocks, margin, 'leaves');
    if (!region) continue;
    const columns = columnsBySize(network, region, blocks);
    // If all party divisors can be 1, as with a single district, prefer that to divisors with fewer digits.
    const uncorrected = blocks.members.length === totals.length && admitsEqual(region, columns);
    const greedy = uncorrected
      ? fixInTurn(region, aims, columns)?.values
      : searchGreedily(region, aims, columns, EFFORT.short);
    if (!greedy) continue;
    const short = written(greedy);
    if (uncorrected || search !== 'shortest') return short;

    // Prefer divisors under which a guaranteed seat also follows from rounding, even if they are longer.
    const needed = withNeededMinimums(network, rule, seats, short);
    const size = blocks.members.length;
    const whole = divisorRegion(
      needed,
      rule,
      seats,
      blocks,
      margin,
      size <= MOST_IN_CORE ? 'core' : 'leaves',
    );
    if (!whole) return short;
    const anchors = columnsBySize(network, whole, blocks);
    const found =
      size <= MOST_TO_BRANCH
        ? searchShortest(whole, aims, anchors, digits(short))
        : searchGreedily(whole, aims, anchors, EFFORT.shortest);
    const shortest = found && written(found);
    return shortest && digits(shortest) < digits(short) ? shortest : short;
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

/** The places in the core of the blocks that have columns, those with the most seats first. */
function columnsBySize({ rows, totals }: Network, { core }: Region, { members }: Blocks): number[] {
  const places: number[] = [];
  const seats = core.map((block, place) => {
    let all = -1;
    for (const node of members[block]!) if (node >= rows) all = Math.max(all, 0) + totals[node]!;
    if (all >= 0) places.push(place);
    return all;
  });
  return places.sort((a, b) => seats[b]! - seats[a]!);
}

function admitsEqual({ core, most }: Region, places: readonly number[]): boolean {
  return places.every((from) => places.every((to) => most[from * core.length + to]! >= 1));
}
