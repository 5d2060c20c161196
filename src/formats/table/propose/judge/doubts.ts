import { InputError } from '../../../../election/input-error.js';
import { own, put } from '../../../../election/records.js';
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
  const seats = tried ? seatsWith(election, [], doubts) : undefined;
  const harmless =
    seats &&
    [doubts, ...doubts.map((doubt) => [doubt])].every((some) => seatsWith(election!, some, doubts) === seats);
  if (!harmless) throw new InputError(doubts.map(({ problem }) => problem));
  for (const { problem, harmless } of doubts) findings.notice(problem.place, harmless);
}

/** The seats if `some` of the doubts are right. For the comparison, all that may be one party go by one name. */
function seatsWith({ rules, seats, districts }: Election, some: Doubt[], all: Doubt[]): string | undefined {
  const changed = (figures: Record<string, number>, doubts: Doubt[]): Record<string, number> => {
    const next: Record<string, number> = {};
    for (const [name, figure] of Object.entries(figures)) {
      const doubt = doubts.find(({ party }) => party === name);
      const heir = doubt?.same ?? name;
      put(next, heir, (own(next, heir) ?? 0) + (doubt && !doubt.same ? 0 : figure));
    }
    return next;
  };
  const others = districts.map(({ candidates, listNumbers, votes = {}, ...district }) => ({
    ...district,
    votes: changed(votes, some),
  }));
  try {
    const result = allocate({ rules, seats, districts: others });
    if (result.status !== 'complete') return undefined;
    const joined = all.filter(({ same }) => same);
    const won = Object.values(result.seats).map((lists) =>
      Object.entries(changed(lists, joined))
        .filter(([, count]) => count > 0)
        .sort(),
    );
    return JSON.stringify(won);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
