import {
  compare,
  divide,
  type Fraction,
  floor,
  fraction,
  multiply,
  subtract,
  sum,
  toNumber,
} from '../exact/fraction.js';
import { rootString } from '../exact/root.js';
import { type Range, shortestDecimal } from './divisors/decimal.js';
import {
  freeSeats,
  ROUNDING_RULES,
  type RoundingName,
  type RoundingRule,
  raise,
  roundRoughly,
} from './rounding.js';

export interface VectorProblem {
  weights: readonly Fraction[];
  total: number;
  rounding: RoundingName | 'largest-remainder';
  /** Bounds on each entry's seats. An entry without weight gets just its minimum. */
  minimum?: readonly number[];
  maximum?: readonly number[];
}

export interface VectorSolution {
  status: 'solved';
  /** The seats that are sure: tied entries have their lower number. */
  seats: number[];
  /** The entries between which a lot gives out the `open` seats, one each at most. */
  tied: number[];
  open: number;
  /** The shortest that gives the seats. Largest remainder has none. */
  divisor?: string;
}

export interface VectorDeadEnd {
  status: 'minimums-exceed-seats' | 'seats-exceed-maximums';
  /** The sum of the minimums, or of the maximums. */
  bound: number;
}

interface Bounds {
  least: number[];
  most: number[];
}

/** One seat that an entry may get, and the strength of its claim. */
interface Claim {
  entry: number;
  strength: Fraction;
}

/** Far more than the error of a quotient in doubles. */
const DOUBT = 1e-9;

const total = (seats: readonly number[]): number => seats.reduce((all, each) => all + each, 0);

/** Rounds weights to seats with a given sum. */
export function solveVector(problem: VectorProblem): VectorSolution | VectorDeadEnd {
  const { weights, minimum, maximum, rounding } = problem;
  const rule = rounding === 'largest-remainder' ? undefined : ROUNDING_RULES[rounding];
  const free = rule ? freeSeats(rule) : 0;
  const most = weights.map(({ n }, entry) =>
    n > 0n ? (maximum?.[entry] ?? Number.POSITIVE_INFINITY) : (minimum?.[entry] ?? 0),
  );
  const least = most.map((bound, entry) => Math.max(minimum?.[entry] ?? 0, Math.min(free, bound)));
  if (total(least) > problem.total) return { status: 'minimums-exceed-seats', bound: total(least) };
  if (total(most) < problem.total) return { status: 'seats-exceed-maximums', bound: total(most) };
  return rule ? byDivisor(problem, rule, { least, most }) : byRemainder(problem, { least, most });
}

function byDivisor(
  { weights, total: size }: VectorProblem,
  rule: RoundingRule,
  { least, most }: Bounds,
): VectorSolution {
  const rough = weights.map(toNumber);
  const seatsAt = (divisor: number): number[] =>
    rough.map((weight, entry) =>
      Math.min(Math.max(roundRoughly(rule, weight / divisor), least[entry]!), most[entry]!),
    );

  // Doubles only sort the claims into sure, hopeless and doubtful. The doubtful ones are compared exactly.
  let high = total(rough) / Math.max(size, 1) || 1;
  let low = high;
  while (total(seatsAt(high)) > size) high *= 1.5;
  while (total(seatsAt(low)) < size) low /= 1.5;
  while (high > low * (1 + 1 / (size + 1))) {
    const middle = Math.sqrt(low * high);
    if (total(seatsAt(middle)) > size) low = middle;
    else high = middle;
  }
  const sure = seatsAt(high * (1 + DOUBT));
  const strength = (entry: number, seat: number): Fraction =>
    divide(raise(rule, weights[entry]!), rule.exact(seat));
  const doubtful = seatsAt(low * (1 - DOUBT)).flatMap((possible, entry) =>
    Array.from({ length: possible - sure[entry]! }, (_, more) => ({
      entry,
      strength: strength(entry, sure[entry]! + more + 1),
    })),
  );
  const solution = grant(sure, doubtful, size);

  const [tied] = solution.tied;
  if (tied !== undefined)
    return { ...solution, divisor: rootString(strength(tied, solution.seats[tied]! + 1), rule.power) };
  const range: Range = {};
  for (const [entry, seats] of solution.seats.entries()) {
    const next = seats < most[entry]! ? strength(entry, seats + 1) : undefined;
    const last = seats > least[entry]! ? strength(entry, seats) : undefined;
    if (next && (!range.above || compare(next, range.above) > 0)) range.above = next;
    if (last && (!range.below || compare(last, range.below) < 0)) range.below = last;
  }
  return { ...solution, divisor: rootString(shortestDecimal(range, rule.power), rule.power) };
}

/** The seats nearest to the ideal shares. Bounds shift all other entries by the same amount. */
function byRemainder({ weights, total: size }: VectorProblem, { least, most }: Bounds): VectorSolution {
  const all = sum(weights);
  const ideals = weights.map((weight) =>
    weight.n > 0n ? divide(multiply(weight, fraction(size)), all) : weight,
  );
  const wholes = ideals.map((ideal) => Number(floor(ideal)));
  const seatsAt = (shift: number): number[] =>
    wholes.map((whole, entry) => Math.min(Math.max(whole + shift, least[entry]!), most[entry]!));
  let [fits, overshoots] = [-size, size + 1];
  while (overshoots - fits > 1) {
    const middle = Math.floor((fits + overshoots) / 2);
    if (total(seatsAt(middle)) > size) overshoots = middle;
    else fits = middle;
  }
  const sure = seatsAt(fits);
  const claims = seatsAt(fits + 1).flatMap((possible, entry) =>
    possible > sure[entry]! ? [{ entry, strength: subtract(ideals[entry]!, fraction(wholes[entry]!)) }] : [],
  );
  return grant(sure, claims, size);
}

/** Gives the remaining seats to the strongest claims. Equal claims that straddle the last seat tie. */
function grant(sure: readonly number[], claims: Claim[], size: number): VectorSolution {
  claims.sort((a, b) => compare(b.strength, a.strength));
  const seats = [...sure];
  const remaining = size - total(sure);
  const firstRefused = claims[remaining]?.strength;
  const tied: number[] = [];
  for (const [rank, { entry, strength }] of claims.entries()) {
    if (firstRefused && compare(strength, firstRefused) === 0) tied.push(entry);
    else if (rank < remaining) seats[entry]!++;
    else break;
  }
  const open = size - total(seats);
  return { status: 'solved', seats, tied: open > 0 ? tied : [], open };
}
