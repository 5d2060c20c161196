// Districts that stay out of steps 2 and 3, with their seats and their votes.

import { type CheckedElection, NO_LIST } from '../election/check.js';
import { own } from '../election/records.js';
import type { Part } from '../election/result.js';
import type { District } from '../election/types.js';
import { sumOf } from '../exact/sum.js';
import type { Allotment } from './allotment.js';

export type WayOut = Required<Pick<Part, 'procedure' | 'reason'>>;

/** Why a district stays out, if it does. Missing the quorum can take it out too: see parts.ts. */
export function wayOut(
  { document, rules, votes: all }: CheckedElection,
  at: number,
  seats: number,
): WayOut | undefined {
  const [district, votes] = [document.districts[at]!, all[at]!];
  if (seats < rules.majorityBelow) return { procedure: 'majority', reason: 'few-seats' }; // Uri, KV Art. 88
  if (rules.uncontested === 'silent' && electsSilently(district, seats))
    return { procedure: 'unopposed', reason: 'silent' };
  const hasLists = (count: number): boolean => votes.filter((each) => each !== NO_LIST).length === count;
  if (rules.withoutList === 'plurality' && hasLists(0)) return { procedure: 'majority', reason: 'no-list' };
  if (rules.singleList === 'unopposed' && hasLists(1)) return { procedure: 'unopposed', reason: 'one-list' };
  if (seats === 1 && rules.oneSeat === 'plurality') return { procedure: 'plurality', reason: 'one-seat' };
  return undefined;
}

/** Before the poll, when no district has votes: why one will have none for lists to count. */
export function withoutPoll(election: CheckedElection, at: number, seats: number): WayOut | undefined {
  const way = wayOut(election, at, seats);
  const district = election.document.districts[at]!;
  return way?.procedure === 'majority' || (way?.reason === 'silent' && district.candidates) ? way : undefined;
}

/** BPR Art. 45: no poll is held where all lists together have no more names than there are seats. */
export function electsSilently({ votes = {}, candidates }: District, seats: number): boolean {
  const lists = Object.keys(votes);
  // Where there are votes, a poll was held, and they decide.
  if (lists.length === 0 || Object.values(votes).some((count) => count > 0)) return false;
  // Without the names, the seats are known only if each list must have had one, or one list all.
  if (!candidates) return lists.length === 1 || lists.length === seats;
  const people = lists.map((party) => own(candidates, party) ?? []);
  const unpolled = people.every((list) => list.length > 0 && list.every((each) => each.votes === 0));
  return unpolled && sumOf(people, ({ length }) => length) <= seats;
}

/** All who stand are elected. Seats that no list has a name for belong to none (BPR Art. 45; Valais, LcDP Art. 159). */
export function seatsUnopposed({ part, election, districtSeats: [seats] }: Allotment): number[] {
  const { document, parties, rules } = election;
  const byNames = part.reason === 'silent' || rules.spareSeats === 'plurality';
  return parties.map((party) => {
    const names = own(document.districts[0]!.candidates, party)?.length;
    return byNames && names !== undefined ? Math.min(names, seats!) : seats! / parties.length;
  });
}
