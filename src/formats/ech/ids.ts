// The identifications in our deliveries of eCH-0252. A receiver keeps many elections by them, so they are the input's,
// or else made of what tells this election from all others.
import { own } from '../../election/records.js';
import type { Candidate, District, Election } from '../../election/types.js';
import { madeOf } from './identifications.js';

export interface Ids {
  association: string;
  /** Whether those of the districts are the input's. */
  kept: boolean;
  district(district: District): string;
  list(district: District, party: string): string;
  candidate(district: District, party: string, place: number, candidate: Candidate): string;
}

/** All of a kind are kept or none, so that no made one can meet a given one. */
function usable(ids: readonly unknown[]): boolean {
  return (
    new Set(ids).size === ids.length && ids.every((id) => typeof id === 'string' && /^[!-~]{1,50}$/.test(id))
  );
}

/** `key` tells the election from others of its day. Default: its title and its districts. */
export function idsOf(election: Election, parties: readonly string[], day: string, key?: string): Ids {
  const { title = '', districts, associationId } = election;
  // An interim count and the final one are one election.
  const names = [
    title.replace(/ ?\(Zwischenstand \/ interim: [^)]*\)$/, ''),
    ...districts.map(({ name }) => name),
  ];
  const stem = `${day}-${madeOf(key ?? names).slice(0, 8)}`;
  const places = new Map(districts.map((district, index) => [district, index + 1]));
  const numbers = new Map(parties.map((party, index) => [party, index + 1]));
  const made = (district: District, ...inner: number[]): string =>
    [stem, places.get(district), ...inner].join('-');

  const kept = usable(districts.map(({ electionId }) => electionId));
  const keepLists = usable(
    districts.flatMap(({ votes = {}, listIds }) => Object.keys(votes).map((party) => own(listIds, party))),
  );
  const keepCandidates = usable(
    districts.flatMap(({ candidates = {} }) =>
      Object.values(candidates).flatMap((list) => list.map(({ id }) => id)),
    ),
  );
  return {
    association: usable([associationId]) ? associationId! : stem,
    kept,
    district: (district) => (kept ? district.electionId! : made(district)),
    list: (district, party) =>
      keepLists ? own(district.listIds, party)! : made(district, numbers.get(party)!),
    candidate: (district, party, place, { id }) =>
      keepCandidates ? String(id) : made(district, numbers.get(party)!, place + 1),
  };
}
