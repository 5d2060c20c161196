import { InputError } from '../../../election/input-error.js';
import type { Election } from '../../../election/types.js';
import { allocate } from '../../../law/allocate.js';
import type { Findings } from '../../findings.js';

/** Beyond this many, doubtful parties are asked about without trying each. */
const MOST_TRIED = 6;

/** A doubtful party is asked about where it would change a seat. Without an election, that cannot be ruled out. */
export function settleDoubts(election: Election | undefined, findings: Findings): void {
  const { doubts } = findings;
  const parties = doubts.map(({ party }) => party);
  const tried =
    election && parties.length <= MOST_TRIED && parties.every((party) => election.parties?.includes(party));
  const seats = tried ? seatsWithout(election, []) : undefined;
  const harmless =
    seats &&
    [parties, ...parties.map((party) => [party])].every((left) => seatsWithout(election!, left) === seats);
  if (!harmless) throw new InputError(doubts.map(({ problem }) => problem));
  for (const { problem, harmless } of doubts) findings.notice(problem.place, harmless);
}

function seatsWithout({ rules, seats, districts }: Election, parties: string[]): string | undefined {
  const without = districts.map(({ candidates, listNumbers, votes = {}, ...district }) => ({
    ...district,
    votes: Object.fromEntries(
      Object.entries(votes).map(([party, count]) => [party, parties.includes(party) ? 0 : count]),
    ),
  }));
  try {
    const result = allocate({ rules, seats, districts: without });
    return result.status === 'complete' ? JSON.stringify(result.seats) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
