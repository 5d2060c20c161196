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
import { sumOf } from '../exact/sum.js';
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

/** Rounds weights to seats with a given sum. */
export function solveVector(problem: VectorProblem): VectorSolution | VectorDeadEnd {
  const { weights, minimum, maximum, rounding } = problem;
  const rule = rounding === 'largest-remainder' ? undefined : ROUNDING_RULES[rounding];
  const free = rule ? freeSeats(rule) : 0;
  const most = weights.map(({ n }, entry) =>
    n > 0n ? (maximum?.[entry] ?? Number.POSITIVE_INFINITY) : (minimum?.[entry] ?? 0),
  );
  const least = most.map((bound, entry) => Math.max(minimum?.[entry] ?? 0, Math.min(free, bound)));
  if (sumOf(least) > problem.total) return { status: 'minimums-exceed-seats', bound: sumOf(least) };
  if (sumOf(most) < problem.total) return { status: 'seats-exceed-maximums', bound: sumOf(most) };
  return rule ? byDivisor(problem, rule, { least, most }) : byRemainder(problem, { least, most });
}

function byDivisor(
  { weights, total: size }: VectorProblem,
  rule: RoundingRule,
  { least, most }: Bounds,
): VectorSolution {
  const rough = weights.map(toNumber);
  const seatsOf = (entry: number, divisor: number): number =>
    Math.min(Math.max(roundRoughly(rule, rough[entry]! / divisor), least[entry]!), most[entry]!);
  const totalAt = (divisor: number): number => {
    let all = 0;
    for (let entry = 0; entry < rough.length; entry++) all += seatsOf(entry, divisor);
    return all;
  };

  // Doubles only sort the claims into sure, hopeless and doubtful. The doubtful ones are compared exactly.
  let high = sumOf(rough) / Math.max(size, 1) || 1;
  let low = high;
  while (totalAt(high) > size) high *= 1.5;
  while (totalAt(low) < size) low /= 1.5;
  while (high > low * (1 + 1 / (size + 1))) {
    const middle = Math.sqrt(low * high);
    if (totalAt(middle) > size) low = middle;
    else high = middle;
  }
  const sure = rough.map((_, entry) => seatsOf(entry, high * (1 + DOUBT)));
  const strength = (entry: number, seat: number): Fraction =>
    divide(raise(rule, weights[entry]!), rule.exact(seat));
  const doubtful: Claim[] = [];
  for (let entry = 0; entry < sure.length; entry++) {
    const possible = seatsOf(entry, low * (1 - DOUBT));
    for (let seat = sure[entry]! + 1; seat <= possible; seat++)
      doubtful.push({ entry, strength: strength(entry, seat) });
  }
  const { seats, tied, open } = grant(sure, doubtful, size);
  const solved = (divisor: Fraction): VectorSolution => ({
    status: 'solved',
    seats,
    tied,
    open,
    divisor: rootString(divisor, rule.power),
  });
  if (tied.length > 0) return solved(strength(tied[0]!, seats[tied[0]!]! + 1));

  // The divisor lies between the strongest claim refused and the weakest granted.
  const claim = (entry: number, seat: number): number => rough[entry]! / rule.signpost(seat);
  let [strongest, weakest] = [0, Number.POSITIVE_INFINITY];
  for (let entry = 0; entry < seats.length; entry++) {
    if (seats[entry]! < most[entry]!) strongest = Math.max(strongest, claim(entry, seats[entry]! + 1));
    if (seats[entry]! > least[entry]!) weakest = Math.min(weakest, claim(entry, seats[entry]!));
  }
  const range: Range = {};
  for (let entry = 0; entry < seats.length; entry++) {
    const won = seats[entry]!;
    const next =
      won < most[entry]! && claim(entry, won + 1) >= strongest * (1 - DOUBT) && strength(entry, won + 1);
    const last = won > least[entry]! && claim(entry, won) <= weakest * (1 + DOUBT) && strength(entry, won);
    if (next && (!range.above || compare(next, range.above) > 0)) range.above = next;
    if (last && (!range.below || compare(last, range.below) < 0)) range.below = last;
  }
  return solved(shortestDecimal(range, rule.power));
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
    if (sumOf(seatsAt(middle)) > size) overshoots = middle;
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
  const remaining = size - sumOf(sure);
  const firstRefused = claims[remaining]?.strength;
  const tied: number[] = [];
  for (const [rank, { entry, strength }] of claims.entries()) {
    if (firstRefused && compare(strength, firstRefused) === 0) tied.push(entry);
    else if (rank < remaining) seats[entry]!++;
    else break;
  }
  const open = size - sumOf(seats);
  return { status: 'solved', seats, tied: open > 0 ? tied : [], open };
}
