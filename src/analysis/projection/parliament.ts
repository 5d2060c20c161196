// The one place where a projection asks the law.
import { NO_LIST } from '../../election/check.js';
import { byName, own } from '../../election/records.js';
import type { Result } from '../../election/result.js';
import type { Election } from '../../election/types.js';
import { allocate } from '../../law/allocate.js';
import { atRandom } from '../../law/lot.js';
import { wayOut } from '../../law/outside.js';
import { allocateSeats } from '../../law/seats.js';
import type { Votes } from './draws.js';
import type { Night } from './night.js';
import type { Parliament } from './tally.js';

/** The election with these votes. A projection ends with the lists, so names stay only where they settle the seats. */
function electionWith({ election, seats }: Night, votes: Votes): Election {
  const { document, parties } = election;
  const { lots, ...head } = document;
  return {
    ...head,
    parties,
    districts: document.districts.map(({ candidates, ...district }, index) => ({
      ...district,
      ...(candidates && wayOut(election, index, seats[index]!)?.procedure === 'unopposed' && { candidates }),
      votes: byName(parties, (party) =>
        votes[index]![party] === NO_LIST ? undefined : votes[index]![party],
      ),
    })),
    ...(lots && { lots: lots.filter(({ step }) => step !== 'candidates') }),
  };
}

/** A full count's result. A document that has these very votes keeps its candidates: they decide elections of persons. */
export function legalResult(night: Night, votes: Votes): Result {
  const { document, votes: given } = night.election;
  const same = votes.every((row, district) => row.every((count, party) => count === given[district]![party]));
  return allocate(same ? document : electionWith(night, votes));
}

export function parliamentOf({ election }: Night, { seats, qualified = [] }: Result): Parliament {
  return {
    seats: election.districts.map((district) =>
      election.parties.map((party) => own(own(seats, district), party) ?? 0),
    ),
    qualified: election.parties.map((party) => qualified.includes(party)),
  };
}

/** Allocates drawn votes by the election's rules. Ties fall at random; a dead end gives nothing. */
export function allocator(night: Night, random: () => number): (votes: Votes) => Parliament | undefined {
  const draw = atRandom(random);
  return (votes) => {
    const { stop, seats, qualified } = allocateSeats(
      { ...night.election, document: electionWith(night, votes), votes },
      draw,
    );
    return stop ? undefined : { seats: seats!, qualified };
  };
}
