import { isRecord, own } from '../election/records.js';
import type { ByList, Settled } from '../election/result.js';
import type { Candidate } from '../election/types.js';
import type { Localized } from '../language/language.js';
import { localize } from '../language/language.js';
import { fileWords } from '../language/words.js';
import type { OfficialResult } from './types.js';

type Outcome = Pick<Settled, 'seats'> & { elected?: ByList<Candidate[]> };

/** Says whether a result has the seats and the elected that a file records. Nothing, while it has no seats. */
export function compareWithOfficial(
  official: OfficialResult,
  result: Outcome,
): { agrees: boolean; text: Localized } | undefined {
  if (!result.seats) return undefined;
  const lists: [party: string, district: string, official: number, ours: number][] = [];
  const people: [side: 'onlyThere' | 'onlyHere', name: string, district: string][] = [];
  let [seats, elected] = [0, 0];
  for (const [district, theirs] of Object.entries(official.seats)) {
    const ours = own(result.seats, district) ?? {};
    for (const party of new Set([...Object.keys(theirs), ...Object.keys(ours)])) {
      const [there, here] = [own(theirs, party) ?? 0, own(ours, party) ?? 0];
      seats += there;
      if (there !== here) lists.push([party, district, there, here]);
    }
    const [there, here] = [members(own(official.elected, district)), members(own(result.elected, district))];
    if (there.size === 0 || !result.elected) continue;
    elected += there.size;
    for (const [key, name] of there) if (!here.has(key)) people.push(['onlyThere', name, district]);
    for (const [key, name] of here) if (!there.has(key)) people.push(['onlyHere', name, district]);
  }
  const text = localize(fileWords, ({ official: m }) => {
    if (lists.length > 0) return m.seatsDiffer(lists.map((list) => m.list(...list)));
    if (people.length > 0)
      return m.electedDiffer(people.map(([side, name, district]) => m[side](name, district)));
    return m.agree(seats, elected);
  });
  return { agrees: lists.length + people.length === 0, text };
}

function members(lists: Record<string, Candidate[]> = {}): Map<string, string> {
  return new Map(
    Object.entries(lists).flatMap(([party, candidates]) =>
      candidates.map(({ name, votes, id }) => [JSON.stringify([party, name, votes, id]), name] as const),
    ),
  );
}

/** The seats of a result document, if they have the right shape. */
export function recordedSeats({ seats }: Record<string, unknown>): OfficialResult | undefined {
  const counts = (row: unknown): boolean => isRecord(row) && Object.values(row).every(Number.isSafeInteger);
  return isRecord(seats) && Object.values(seats).every(counts)
    ? { seats: seats as ByList<number> }
    : undefined;
}
