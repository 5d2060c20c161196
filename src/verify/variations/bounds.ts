// Least and most seats: of a district by the rules, of a list by the winner guarantee, of all by rounding up.
import type { Findings, Share } from '../findings.js';
import { givesFreeSeat, type Threshold } from './roundings.js';

export interface Bounds {
  least: number;
  most: number;
}

/** Without weight, the least is all that is due. */
export function boundsOf(
  { weight, least = 0, most = Number.POSITIVE_INFINITY }: Share,
  threshold: Threshold | undefined,
): Bounds {
  return weight.n > 0n
    ? { least: Math.max(least, Number(givesFreeSeat(threshold))), most }
    : { least, most: least };
}

/** The share's bounds, if it keeps them. */
export function keptBounds(
  share: Share,
  threshold: Threshold | undefined,
  findings: Findings,
): Bounds | undefined {
  const { entry, weight, seats } = share;
  const { least, most } = boundsOf(share, threshold);
  if (seats >= least && seats <= most) return { least, most };
  findings.fault('bound', entry, (m) =>
    seats < least ? m.belowLeast(seats, least) : weight.n > 0n ? m.aboveMost(seats, most) : m.noWeight(seats),
  );
  return undefined;
}
