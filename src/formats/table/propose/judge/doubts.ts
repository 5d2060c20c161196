import { InputError } from '../../../../election/input-error.js';
import type { Election } from '../../../../election/types.js';
import { allocate } from '../../../../law/allocate.js';
import type { Doubt, Findings } from '../../../findings.js';

/** Beyond this many, doubtful parties are asked about without trying each. */
const MOST_TRIED = 6;

/** A doubtful party is asked about where it would change a seat. Without an election, that cannot be ruled out. */
export function settleDoubts(election: Election | undefined, findings: Findings): void {
  const { doubts } = findings;
  const tried =
    election && doubts.length <= MOST_TRIED && doubts.every(({ party }) => election.parties?.includes(party));
  const seats = tried ? seatsWith(election, []) : undefined;
  const harmless =
    seats &&
    [doubts, ...doubts.map((doubt) => [doubt])].every((some) => seatsWith(election!, some) === seats);
  if (!harmless) throw new InputError(doubts.map(({ problem }) => problem));
  for (const { problem, harmless } of doubts) findings.notice(problem.place, harmless);
}

/** The seats if these doubts are right: each party is then gone, or part of the one that it may be the same as. */
function seatsWith({ rules, seats, districts }: Election, doubts: Doubt[]): string | undefined {
  const others = districts.map(({ candidates, listNumbers, ...district }) => {
    const votes = new Map(Object.entries(district.votes ?? {}));
    for (const { party, same } of doubts.filter(({ party }) => votes.has(party))) {
      if (same) votes.set(same, votes.get(party)! + (votes.get(same) ?? 0));
      votes.set(party, 0);
    }
    return { ...district, votes: Object.fromEntries(votes) };
  });
  try {
    const result = allocate({ rules, seats, districts: others });
    if (result.status !== 'complete') return undefined;
    return JSON.stringify(
      Object.values(result.seats).map((lists) =>
        Object.entries(lists)
          .filter(([, won]) => won > 0)
          .sort(),
      ),
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
