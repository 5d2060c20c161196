import type { DivisorSearch } from '../apportion/divisors/short.js';
import type { MatrixSolution } from '../apportion/matrix.js';
import type { CheckedElection } from '../election/check.js';
import type { DeadEnd, Divisors, Draw, Part, TiedEntry } from '../election/result.js';
import type { Fraction } from '../exact/fraction.js';

/** One part of the parliament as it is filled. Districts and parties go by their numbers in its own election. */
export interface Allotment {
  part: Part;
  election: CheckedElection;
  districtSeats: readonly number[];
  voters: readonly Fraction[];
  qualified: readonly boolean[];
  partySeats?: number[];
  /** For each district, the parties that hold the winner guarantee. */
  holders?: number[][];
  /** Step 3, where the guarantee had to try it already. */
  solution?: MatrixSolution;
  /** The sure seats, and those of the lot once it is drawn. */
  seats?: number[][];
  /** Undefined where only the seats are wanted. */
  divisors?: Partial<Divisors>;
  search?: DivisorSearch;
}

/** What a step leaves to the lot: nothing, where `tied` is empty. */
export interface Open {
  tied: TiedEntry[];
  draws: Draw[];
  /** Takes the places in `tied` that won. */
  close(winners: readonly number[]): void;
  /** Where `draws` cannot say it all: whether these winners leave an allocation, and some that do. */
  allows?(winners: readonly number[]): boolean;
  example?: number[];
}

export type StepOutcome = Open | { deadEnd: DeadEnd };

export const SETTLED: Open = { tied: [], draws: [], close() {} };

export interface ListPlace {
  district: number;
  party: number;
}

/** Ends step 3 of any procedure: the sure seats, and the lists that may win one more by lot. */
export function openLists(allotment: Allotment, seats: number[][], lists: ListPlace[], draws: Draw[]): Open {
  const { districts, parties } = allotment.election;
  allotment.seats = seats;
  lists.sort((a, b) => a.district - b.district || a.party - b.party);
  return {
    tied: lists.map(({ district, party }) => {
      const min = seats[district]![party]!;
      return { district: districts[district]!, party: parties[party]!, min, max: min + 1 };
    }),
    draws,
    close(winners) {
      for (const place of winners) seats[lists[place]!.district]![lists[place]!.party]!++;
    },
  };
}
