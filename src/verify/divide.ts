// Divide and round: the whole of the verifier's mathematics. It compares squares, which keeps roots exact.

import type { Divisor } from '../election/check/claim.js';
import type { DivisorRounding, Rounding } from '../election/rules.js';
import type { Entry, Step } from '../election/types.js';
import { parseExact, toFixed } from '../exact/decimal.js';
import {
  compare,
  divide,
  type Fraction,
  floor,
  fraction,
  multiply,
  subtract,
  sum,
} from '../exact/fraction.js';
import { rootOf } from '../exact/root.js';
import { sumOf } from '../exact/sum.js';
import type { Findings } from './verdict.js';

/** The seats that a claim gives to a district, party or list. */
export interface Share {
  entry: Entry;
  /** Its population, voter number or votes. */
  weight: Fraction;
  seats: number;
  least?: number;
  most?: number;
}

/** `up`: the seats are the higher of two that the quotient allows. `down`: the lower. */
export type Leaning = 'up' | 'down' | undefined;

const square = (value: Fraction): Fraction => multiply(value, value);

/** The square of the quotient from which on the n-th seat is due. */
const THRESHOLDS: Record<DivisorRounding, (n: number) => Fraction> = {
  standard: (n) => square(fraction(2 * n - 1, 2)),
  down: (n) => square(fraction(n)),
  up: (n) => square(fraction(n - 1)),
  geometric: (n) => multiply(fraction(n), fraction(n - 1)),
  harmonic: (n) => square(divide(multiply(fraction(2 * n), fraction(n - 1)), fraction(2 * n - 1))),
};

/** A figure for a message: to some places, without zeros after the last that counts. */
export function figure(value: Fraction, places = 2): string {
  return toFixed(value, places).replace(/\.?0*$/, '');
}

/** Whether a single vote earns a seat. */
export function givesFreeSeat(rounding: Rounding): boolean {
  return rounding !== 'largest-remainder' && THRESHOLDS[rounding](1).n === 0n;
}

/** The share's bounds, if it keeps them. Without weight, the least is all that is due. */
function boundsOf(
  { entry, weight, seats, least = 0, most = Number.POSITIVE_INFINITY }: Share,
  rounding: Rounding,
  findings: Findings,
): [number, number] | undefined {
  const free = weight.n > 0n && givesFreeSeat(rounding);
  const [low, high] = [Math.max(least, Number(free)), weight.n > 0n ? most : least];
  if (seats >= low && seats <= high) return [low, high];
  findings.fault('bound', entry, (m) =>
    seats < low ? m.belowLeast(seats, low) : weight.n > 0n ? m.aboveMost(seats, high) : m.noWeight(seats),
  );
  return undefined;
}

/** Checks that weight ÷ divisors rounds to the seats; without divisors, only that the seats keep their bounds. */
export function checkQuotient(
  share: Share,
  divisors: readonly Divisor[] | undefined,
  rounding: DivisorRounding,
  findings: Findings,
): Leaning {
  const bounds = boundsOf(share, rounding, findings);
  if (!bounds || !divisors) return undefined;
  findings.checked.quotients++;
  const { entry, weight, seats } = share;
  const squared = divisors.reduce((value, divisor) => divide(value, divisor.square), square(weight));
  const last = seats > bounds[0] ? compare(squared, THRESHOLDS[rounding](seats)) : 1;
  const next = seats < bounds[1] ? compare(squared, THRESHOLDS[rounding](seats + 1)) : -1;
  if (last >= 0 && next <= 0) return last === 0 ? 'up' : next === 0 ? 'down' : undefined;

  const quotient = rootOf(squared);
  const whole = Number(floor(quotient));
  const due = whole + Number(whole < 1e9 && compare(squared, THRESHOLDS[rounding](whole + 1)) > 0);
  // Places enough to show on which side of the missed threshold the quotient lies.
  const missed = THRESHOLDS[rounding](last < 0 ? seats : seats + 1);
  let places = 2;
  while (
    places < 50 &&
    compare(square(parseExact(toFixed(quotient, places))!), missed) !== (last < 0 ? -1 : 1)
  )
    places++;
  const terms = [figure(weight, Math.max(places, 4)), ...divisors.map(({ text }) => text)];
  findings.fault('quotient', entry, (m) =>
    m.quotient(terms, toFixed(quotient, places), Math.min(Math.max(due, bounds[0]), bounds[1]), seats),
  );
  return undefined;
}

/** Checks shares that have one divisor in common, and notes where they tie. */
export function checkDivision(
  step: Step,
  shares: readonly Share[],
  divisor: Divisor | undefined,
  rounding: Rounding,
  findings: Findings,
): void {
  const leanings =
    divisor && rounding !== 'largest-remainder'
      ? shares.map((share) => checkQuotient(share, [divisor], rounding, findings))
      : checkRanking(shares, rounding, findings);
  if (!leanings.includes('up') || !leanings.includes('down')) return;
  for (const [index, { entry }] of shares.entries()) {
    if (leanings[index]) findings.ties.push({ step, ...entry, won: leanings[index] === 'up' });
  }
}

/** The strength of a weight's claim to its n-th seat. */
function strengths(
  shares: readonly Share[],
  size: number,
  rounding: Rounding,
): (weight: Fraction, n: number) => Fraction {
  const weights = sum(shares.map(({ weight }) => weight));
  return (weight, n) =>
    rounding === 'largest-remainder'
      ? subtract(divide(multiply(weight, fraction(size)), weights), fraction(n - 1))
      : divide(square(weight), THRESHOLDS[rounding](n));
}

/**
 * For seats that a claim does not state: gives them out one by one to the strongest claims among `open`, until
 * all shares have `size`. Of equal claims, those that `wonLot` come first. `checkDivision` then checks them.
 */
export function fillUp(
  shares: readonly Share[],
  open: readonly Share[],
  size: number,
  rounding: Rounding,
  wonLot: (entry: Entry) => boolean,
): void {
  const strength = strengths(shares, size, rounding);
  for (const share of open)
    share.seats = Math.max(share.least ?? 0, Number(share.weight.n > 0n && givesFreeSeat(rounding)));
  const claimOf = (share: Share): Fraction | undefined =>
    share.weight.n > 0n && share.seats !== share.most ? strength(share.weight, share.seats + 1) : undefined;
  const claims = open.map((share) => ({ share, next: claimOf(share), luck: Number(wonLot(share.entry)) }));
  for (let left = size - sumOf(shares.map(({ seats }) => seats)); left > 0; left--) {
    let best: (typeof claims)[number] | undefined;
    for (const each of claims) {
      if (each.next && (!best || (compare(each.next, best.next!) || each.luck - best.luck) > 0)) best = each;
    }
    if (!best) return;
    best.share.seats++;
    best.next = claimOf(best.share);
  }
}

/** Without a divisor: no seat that was refused may have a stronger claim than one that was given. */
function checkRanking(shares: readonly Share[], rounding: Rounding, findings: Findings): Leaning[] {
  const strength = strengths(shares, sumOf(shares.map(({ seats }) => seats)), rounding);
  const claims = shares.map((share) => {
    const [low, high] = boundsOf(share, rounding, findings) ?? [share.seats, share.seats];
    findings.checked.quotients++;
    return {
      ...share,
      last: share.seats > low ? strength(share.weight, share.seats) : undefined,
      next: share.seats < high ? strength(share.weight, share.seats + 1) : undefined,
    };
  });
  const [weakest] = claims.filter(({ last }) => last).sort((a, b) => compare(a.last!, b.last!));
  const shown = (value: Fraction): string =>
    toFixed(rounding === 'largest-remainder' ? value : rootOf(value), 4);
  return claims.map(({ entry, seats, last, next }) => {
    if (!weakest) return undefined;
    const bar = weakest.last!;
    if (next && compare(next, bar) > 0) {
      findings.fault('quotient', entry, (m) =>
        m.outranks(seats + 1, shown(next), m.entry(weakest.entry), weakest.seats, shown(bar)),
      );
    }
    return last && compare(last, bar) === 0 ? 'up' : next && compare(next, bar) === 0 ? 'down' : undefined;
  });
}
