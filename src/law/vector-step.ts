import type { VectorDeadEnd, VectorSolution } from '../apportion/vector.js';
import type { DeadEnd } from '../election/result.js';
import type { Entry } from '../election/types.js';
import { compare, type Fraction } from '../exact/fraction.js';
import type { Open } from './step.js';

/** Steps 1 and 2 end alike: each winner of the lot gets one seat more. */
export function openVector<Value>(
  { seats, tied, open }: VectorSolution,
  entryOf: (index: number) => Entry,
  sure: Value,
  withSeats: (seats: number[]) => Value,
): Open<Value> {
  const entries = tied.toSorted((a, b) => a - b);
  const { region } = entries.length > 0 ? entryOf(entries[0]!) : {};
  return {
    sure,
    tied: entries.map((index) => ({ ...entryOf(index), min: seats[index]!, max: seats[index]! + 1 })),
    draws: open > 0 ? [{ ...(region !== undefined && { region }), min: open, max: open }] : [],
    after(winners) {
      const drawn = [...seats];
      for (const place of winners) drawn[entries[place]!]!++;
      return withSeats(drawn);
    },
  };
}

export function vectorDeadEnd(
  { status, bound }: VectorDeadEnd,
  seats: number,
  concerned: Pick<DeadEnd, 'parties' | 'districts'>,
): DeadEnd {
  const [needed, available] = [Math.max(bound, seats), Math.min(bound, seats)];
  return { kind: status, ...concerned, needed, available, reserved: 0 };
}

/** Gives the open seats to the strongest of the tied. Those that straddle the last seat stay tied. */
export function byStrength(solution: VectorSolution, strength: (entry: number) => Fraction): VectorSolution {
  const claims = solution.tied.map((entry) => ({ entry, strength: strength(entry) }));
  const firstRefused = claims.toSorted((a, b) => compare(b.strength, a.strength))[solution.open]?.strength;
  const seats = [...solution.seats];
  let { open } = solution;
  const tied: number[] = [];
  for (const claim of claims) {
    const lead = firstRefused ? compare(claim.strength, firstRefused) : 1;
    if (lead > 0) [seats[claim.entry], open] = [seats[claim.entry]! + 1, open - 1];
    if (lead === 0) tied.push(claim.entry);
  }
  return { ...solution, seats, tied: open > 0 ? tied : [], open };
}
