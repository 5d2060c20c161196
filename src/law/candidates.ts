import type { CheckedElection } from '../election/check.js';
import { groupBy, own } from '../election/records.js';
import type { Candidate, Entry } from '../election/types.js';
import type { Allotment } from './allotment.js';
import type { Open } from './step.js';

export interface Standing {
  readonly candidate: Candidate;
  /** The place on the list, from 1. */
  readonly position: number;
}

/** A list's candidates, the most votes first. The first `seats` of them are elected. */
export interface Ranking {
  readonly district: string;
  readonly party: string;
  readonly seats: number;
  readonly standings: readonly Standing[];
}

/** Step 4: a list's seats go to its candidates with the most votes. Equal votes go by the list's order, or by lot. */
export function seatsToCandidates({ rules }: CheckedElection, parts: readonly Allotment[]): Open<Ranking[]> {
  const rankings = parts.flatMap(rankCandidates);
  const ties = rules.candidateTies === 'lot' ? rankings.flatMap(tieForLastSeat) : [];
  return {
    sure: rankings,
    tied: ties.flatMap(({ list, equal }) =>
      entriesOf(list, equal).map((each) => ({ ...each, min: 0, max: 1 })),
    ),
    draws: ties.map(({ list: { district, party }, open }) => ({ district, party, min: open, max: open })),
    after(winners) {
      const tied = ties.flatMap(({ equal }) => equal);
      return reorder(rankings, new Map(winners.map((place) => [tied[place]!, -1])));
    },
  };
}

/** A majority election has no lists to rank. */
function rankCandidates({ election: { document, parties }, seats }: Allotment): Ranking[] {
  if (!seats || document.districts.every(({ candidates }) => !candidates)) return [];
  return document.districts.flatMap(({ name: district, candidates }, index) =>
    (candidates ? parties : []).map((party, number) => ({
      district,
      party,
      seats: seats[index]![number]!,
      standings: (own(candidates, party) ?? [])
        .map((candidate, place) => ({ candidate, position: place + 1 }))
        .sort((a, b) => b.candidate.votes - a.candidate.votes),
    })),
  );
}

/** Those with as many votes as both the last elected and the first refused, and how many seats they share. */
function tieForLastSeat(list: Ranking): { list: Ranking; equal: Standing[]; open: number }[] {
  const { seats, standings } = list;
  const firstRefused = standings[seats]?.candidate.votes;
  if (firstRefused === undefined || standings[seats - 1]?.candidate.votes !== firstRefused) return [];
  const equal = standings.filter(({ candidate }) => candidate.votes === firstRefused);
  return [{ list, equal, open: seats - standings.indexOf(equal[0]!) }];
}

/** Between equal votes, the lower rank in a lot comes first. Those who were in no lot have rank 0. */
export function reorder(rankings: readonly Ranking[], lot: ReadonlyMap<Standing, number>): Ranking[] {
  if (lot.size === 0) return [...rankings];
  const order = (a: Standing, b: Standing): number =>
    b.candidate.votes - a.candidate.votes || (lot.get(a) ?? 0) - (lot.get(b) ?? 0);
  return rankings.map((list) => ({ ...list, standings: list.standings.toSorted(order) }));
}

/** Some of a list's candidates, with what it takes to tell namesakes apart. */
export function entriesOf({ district, party, standings }: Ranking, some: readonly Standing[]): Entry[] {
  const bearers = groupBy(standings, ({ candidate }) => candidate.name);
  return some.map(({ candidate: { name, id }, position }) => ({
    district,
    party,
    candidate: name,
    ...(id !== undefined ? { id } : bearers.get(name)!.length > 1 && { position }),
  }));
}
