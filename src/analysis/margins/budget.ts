/** Thrown out of a search whose steps are used up. */
export class OutOfSteps extends Error {}

/**
 * What a search may still do. It counts steps and not time, so that every machine gives the same answer.
 * A step is one number of votes that is tried, or one tied list that is allocated again.
 */
export class Budget {
  constructor(public left: number) {}

  spend(steps: number): void {
    if (steps > this.left) throw new OutOfSteps();
    this.left -= steps;
  }
}

/** Without ties, a list takes under a hundred steps. */
export const STEPS = {
  margins: (lists: number): number => 1_000_000 + 1000 * lists,
  closestSeats: (lists: number): number => 200_000 + 200 * lists,
};
