import type { CheckedElection } from '../election/check.js';
import type { Part } from '../election/result.js';
import { seatsOfAllParts } from './allotment.js';
import type { Drawer } from './lot.js';
import { seatsFromVotes } from './statute.js';
import type { Stop } from './step.js';

export interface Seats {
  /** Where the steps ended early. */
  stop?: Stop;
  /** As `seats[district][party]`. At a tie between lists, the sure ones; none at any other stop. */
  seats?: number[][];
  /** By party: whether it qualifies in any part. */
  qualified: boolean[];
  parts: Part[];
}

/** Steps 1 to 3 without divisors, for what-ifs. `draw` decides the ties in place of the election's lots. */
export function allocateSeats(election: CheckedElection, draw: Drawer): Seats {
  const { districts, parties, guarantee, lists } = seatsFromVotes(election, draw, 'none');
  const last = lists ?? guarantee ?? parties;
  const { stop } = last ?? districts;
  const allotments = last?.value ?? [];
  const qualified = new Set(
    allotments.flatMap((each) => each.election.parties.filter((_, at) => each.qualified[at])),
  );
  return {
    stop,
    seats: lists && stop?.status !== 'no-solution' ? seatsOfAllParts(election, allotments) : undefined,
    qualified: election.parties.map((party) => qualified.has(party)),
    parts: allotments.map(({ part }) => part),
  };
}
