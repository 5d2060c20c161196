// The identifications by which eCH-0157 names a district's election, lists and candidates, and eCH-0222 refers to them.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { PrintedList } from '../../election/paper.js';
import { own } from '../../election/records.js';
import type { District } from '../../election/types.js';

export interface Identifications {
  emptyList: string;
  /** In the order of the lists, and of their candidates. */
  lists: { id: string; candidates: string[] }[];
}

/** Made of names, not of places, so that ballots for other nominations are refused and never miscounted. */
export function madeOf(...names: unknown[]): string {
  return bytesToHex(sha256(new TextEncoder().encode(JSON.stringify(names)))).slice(0, 32);
}

export const electionIdOf = ({ electionId, name }: District): string => electionId ?? madeOf(name);

/** The document's own, and made ones for those that it lacks. */
export function identificationsOf(district: District, lists: readonly PrintedList[]): Identifications {
  const election = electionIdOf(district);
  // A candidate's `id` need only be unique within the list, which is not enough here.
  const given = lists.flatMap(({ candidates }) =>
    candidates.flatMap(({ id }) => (id === undefined ? [] : String(id))),
  );
  const usable = new Set(given).size === given.length && given.every((id) => /^\S{1,50}$/.test(id));
  return {
    emptyList: district.emptyListId ?? madeOf(election, ''),
    lists: lists.map(({ party, candidates }) => ({
      id: own(district.listIds, party) ?? madeOf(election, party),
      candidates: candidates.map(({ id, name, number }) =>
        usable && id !== undefined ? String(id) : madeOf(election, party, name, number),
      ),
    })),
  };
}
