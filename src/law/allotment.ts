import type { DivisorSearch } from '../apportion/divisors/short.js';
import type { MatrixSolution } from '../apportion/matrix.js';
import type { CheckedElection } from '../election/check.js';
import type { Divisors, Draw, Part } from '../election/result.js';
import type { Fraction } from '../exact/fraction.js';
import type { Open } from './step.js';

/** One part of the parliament. Districts and parties go by their numbers in its own election. */
export interface Constituency {
  readonly part: Part;
  readonly election: CheckedElection;
  readonly districtSeats: readonly number[];
}

/** A part as far as it is filled. Each step returns a copy with what it adds. */
export interface Allotment extends Constituency {
  /** `none` where only the seats are wanted. */
  readonly search: DivisorSearch;
  readonly voters: readonly Fraction[];
  readonly qualified: readonly boolean[];
  readonly partySeats?: readonly number[];
  /** For each district, the parties that hold the winner guarantee. */
  readonly holders?: readonly (readonly number[])[];
  /** Step 3, where the guarantee had to try it already. */
  readonly solution?: MatrixSolution;
  /** The sure seats, and those of the lot once it is drawn. */
  readonly seats?: readonly (readonly number[])[];
  readonly divisors?: Partial<Divisors>;
}

export interface ListPlace {
  district: number;
  party: number;
}

/** Ends step 3 of any procedure: `sure` has the sure seats, and each of `lists` may win one more by lot. */
export function openLists(sure: Allotment, lists: readonly ListPlace[], draws: Draw[]): Open<Allotment> {
  const { districts, parties } = sure.election;
  const tied = lists.toSorted((a, b) => a.district - b.district || a.party - b.party);
  return {
    sure,
    tied: tied.map(({ district, party }) => {
      const min = sure.seats![district]![party]!;
      return { district: districts[district]!, party: parties[party]!, min, max: min + 1 };
    }),
    draws,
    after(winners) {
      if (winners.length === 0) return sure;
      const seats = sure.seats!.map((row) => [...row]);
      for (const place of winners) seats[tied[place]!.district]![tied[place]!.party]!++;
      return { ...sure, seats };
    },
  };
}

/** As `seats[district][party]`, by the numbers of the whole election. */
export function seatsOfAllParts(election: CheckedElection, allotments: readonly Allotment[]): number[][] {
  if (allotments[0]!.election === election) return allotments[0]!.seats as number[][];
  const [rowOf, columnOf] = [election.districts, election.parties].map(
    (names) => new Map(names.map((name, at) => [name, at])),
  );
  const all = election.districts.map(() => election.parties.map(() => 0));
  for (const { election: part, seats = [] } of allotments) {
    for (const [district, row] of seats.entries()) {
      for (const [party, won] of row.entries())
        all[rowOf!.get(part.districts[district]!)!]![columnOf!.get(part.parties[party]!)!] = won;
    }
  }
  return all;
}
