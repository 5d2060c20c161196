// What each step rounds: the quotient by its divisor or, under largest remainder, the ideal share of the seats.

import { fromNumber } from '../../exact/decimal.js';
import {
  add,
  compare,
  divide,
  type Fraction,
  fraction,
  multiply,
  subtract,
  sum,
  toNumber,
  ZERO,
} from '../../exact/fraction.js';
import type { DistrictsView, DistrictView, PartView } from '../view.js';

function idealShares(weights: readonly Fraction[], seats: number): Fraction[] {
  const all = sum(weights);
  return weights.map((weight) => (weight.n > 0n ? divide(multiply(weight, fraction(seats)), all) : ZERO));
}

export function districtShares({ districts, rules, size }: DistrictsView): Share[] {
  const quotients =
    rules.rounding.districts === 'largest-remainder'
      ? idealShares(
          districts.map(({ population = 0 }) => fraction(population)),
          size,
        )
      : districts.map(({ division }) => division?.quotient ?? ZERO);
  const [least, most] = [rules.minimumDistrictSeats, rules.maximumDistrictSeats ?? size];
  return districts.map(({ seats }, index) => ({ quotient: quotients[index]!, seats, least, most }));
}

export function partyShares(view: PartView): Share[] {
  const quotients =
    view.rules.rounding.parties === 'largest-remainder'
      ? idealShares(countedVoters(view), view.size)
      : view.parties.map(({ division }) => division?.quotient ?? ZERO);
  return view.parties.map(({ seats }, index) => ({ quotient: quotients[index]!, seats }));
}

/** In the order of the parties, also for those without a list. */
export function listShares(view: PartView, district: DistrictView): Share[] {
  const quotients =
    view.rounding === 'largest-remainder'
      ? idealShares(countedVotes(view, district), district.seats)
      : district.lists.map((list) => list?.division?.quotient ?? ZERO);
  return district.lists.map((list, index) => ({
    quotient: quotients[index]!,
    seats: list?.seats ?? 0,
    least: list?.guaranteed ? 1 : 0,
  }));
}

/** The parties' voter numbers; none for a party that missed the quorum. */
export function countedVoters({ parties }: PartView): Fraction[] {
  return parties.map(({ qualified, voters }) => (qualified ? voters : ZERO));
}

/** A district's votes by party; none for a party that missed the quorum. */
export function countedVotes({ parties }: PartView, { lists }: DistrictView): Fraction[] {
  return lists.map((list, party) => (list && parties[party]!.qualified ? fromNumber(list.votes) : ZERO));
}

export interface Share {
  quotient: Fraction;
  seats: number;
  least?: number;
  most?: number;
}

/** Largest remainder is: add one amount to every ideal share, and round down. This is such an amount, a short one. */
export function remainderShift(shares: readonly Share[]): Fraction {
  let low: Fraction | undefined;
  let high: Fraction | undefined;
  for (const { quotient, seats, least = 0, most = Number.POSITIVE_INFINITY } of shares) {
    if (quotient.n === 0n) continue;
    const from = subtract(fraction(seats), quotient);
    const to = add(from, fraction(1));
    if (seats > least && (!low || compare(from, low) > 0)) low = from;
    if (seats < most && (!high || compare(to, high) < 0)) high = to;
  }
  low ??= subtract(high ?? fraction(1), fraction(1));
  high ??= add(low, fraction(1));
  const middle = divide(add(low, high), fraction(2));
  for (let places = 1; places < 10; places++) {
    const short = fromNumber(Number(toNumber(middle).toFixed(places)));
    if (compare(short, low) > 0 && compare(short, high) < 0) return short;
  }
  return middle;
}
