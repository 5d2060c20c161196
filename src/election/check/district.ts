import { own } from '../records.js';
import type { Alliance, Candidate, District, Entry } from '../types.js';
import type { Checker, Path } from './checker.js';

/** What a district says about its lists. `people` has the list of each `person` so far. */
export function checkLists(district: District, path: Path, people: Map<string, Entry>, check: Checker): void {
  const requireList = (party: string, at: Path): void => {
    if (own(district.votes, party) === undefined)
      check.report('unknown-party', at, (m) => m.noList(party), party);
  };
  const numbers = new Map<string, string>();
  const checkCandidates = (party: string, candidates: Candidate[], at: Path): void => {
    const ids = new Map<string, string>();
    for (const [index, { id, person, number }] of candidates.entries()) {
      if (person !== undefined) {
        const key = String(person).normalize('NFC').trim();
        const first = people.get(key);
        if (first)
          check.report('duplicate-person', [...at, index, 'person'], (m) => m.personTwice(key, first), party);
        else people.set(key, { district: district.name, party });
      }
      if (id !== undefined) check.distinct(String(id), [...at, index, 'id'], ids);
      if (number !== undefined) check.distinct(number, [...at, index, 'number'], numbers);
    }
  };
  const allied = new Map<string, string>();
  const checkAlliance = (alliance: Alliance, at: Path): void => {
    if (alliance.flat().length < 2) check.report('invalid-value', at, (m) => m.smallAlliance);
    for (const [index, member] of alliance.entries()) {
      if (Array.isArray(member)) checkAlliance(member, [...at, index]);
      else if (check.distinct(member, [...at, index], allied)) requireList(member, [...at, index]);
    }
  };

  const { candidates = {}, listNumbers = {}, listIds = {}, alliances = [] } = district;
  for (const [party, listed] of Object.entries(candidates)) {
    requireList(party, [...path, 'candidates', party]);
    checkCandidates(party, listed, [...path, 'candidates', party]);
  }
  for (const party of Object.keys(listNumbers)) requireList(party, [...path, 'listNumbers', party]);
  const identified = new Map<string, string>();
  for (const [party, id] of Object.entries(listIds)) {
    requireList(party, [...path, 'listIds', party]);
    check.distinct(id, [...path, 'listIds', party], identified);
  }
  for (const [index, alliance] of alliances.entries()) checkAlliance(alliance, [...path, 'alliances', index]);
}
