// A division without a divisor: the claim leaves it out, or the rules go by largest remainders, which have none.
import type { Entry } from '../../election/types.js';
import { toFixed } from '../../exact/decimal.js';
import { compare, divide, type Fraction, fraction, multiply, subtract, sum } from '../../exact/fraction.js';
import { rootOf } from '../../exact/root.js';
import { sumOf } from '../../exact/sum.js';
import type { Findings, Leaning, Share } from '../findings.js';
import { boundsOf, keptBounds } from './bounds.js';
import { square, type Threshold } from './roundings.js';

/** The strength of a weight's claim to its n-th seat. No threshold means largest remainders. */
function strengths(
  shares: readonly Share[],
  size: number,
  threshold: Threshold | undefined,
): (weight: Fraction, n: number) => Fraction {
  const weights = sum(shares.map(({ weight }) => weight));
  return (weight, n) =>
    threshold
      ? divide(square(weight), threshold(n))
      : subtract(divide(multiply(weight, fraction(size)), weights), fraction(n - 1));
}

/** No seat that was refused may have a stronger claim than one that was given. */
export function checkRanking(
  shares: readonly Share[],
  threshold: Threshold | undefined,
  findings: Findings,
): Leaning[] {
  const strength = strengths(
    shares,
    sumOf(shares, ({ seats }) => seats),
    threshold,
  );
  const claims = shares.map((share) => {
    const { least = share.seats, most = share.seats } = keptBounds(share, threshold, findings) ?? {};
    findings.checked.quotients++;
    return {
      ...share,
      last: share.seats > least ? strength(share.weight, share.seats) : undefined,
      next: share.seats < most ? strength(share.weight, share.seats + 1) : undefined,
    };
  });
  const [weakest] = claims.filter(({ last }) => last).sort((a, b) => compare(a.last!, b.last!));
  const shown = (value: Fraction): string => toFixed(threshold ? rootOf(value) : value, 4);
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

/**
 * For seats that a claim does not state: gives them out one by one to the strongest claims among `open`, until
 * all shares have `size`. Of equal claims, those that `wonLot` come first. The caller then checks them like any.
 */
export function fillUp(
  shares: readonly Share[],
  open: readonly Share[],
  size: number,
  threshold: Threshold | undefined,
  wonLot: (entry: Entry) => boolean,
): void {
  const strength = strengths(shares, size, threshold);
  for (const share of open) share.seats = boundsOf(share, threshold).least;
  const claimOf = (share: Share): Fraction | undefined =>
    share.weight.n > 0n && share.seats !== share.most ? strength(share.weight, share.seats + 1) : undefined;
  const claims = open.map((share) => ({ share, next: claimOf(share), luck: Number(wonLot(share.entry)) }));
  for (let left = size - sumOf(shares, ({ seats }) => seats); left > 0; left--) {
    let best: (typeof claims)[number] | undefined;
    for (const each of claims) {
      if (each.next && (!best || (compare(each.next, best.next!) || each.luck - best.luck) > 0)) best = each;
    }
    if (!best) return;
    best.share.seats++;
    best.next = claimOf(best.share);
  }
}
