import { isRecord } from '../records.js';
import type { Entry } from '../types.js';
import type { Checker, Path } from './checker.js';

export const CANDIDATE_KEYS = [
  'name',
  'votes',
  'id',
  'person',
  'birthYear',
  'incumbent',
  'number',
  'printed',
  'occupation',
  'residence',
  'origin',
];

/** The candidates of a district's lists. `people` has the list of each `person` so far. */
export function checkCandidates(
  input: unknown,
  votes: unknown,
  path: Path,
  whole: boolean,
  people: Map<string, Entry>,
  check: Checker,
): void {
  if (!check.object(input, path)) return;
  for (const [party, candidates] of Object.entries(input)) {
    checkListStands(party, votes, [...path, party], check);
    if (!check.array(candidates, [...path, party])) continue;
    const ids = new Map<string, string>();
    for (const [index, candidate] of candidates.entries()) {
      const at = [...path, party, index];
      if (!check.object(candidate, at, CANDIDATE_KEYS)) continue;
      check.name(candidate.name, [...at, 'name']);
      check.count(candidate.votes, [...at, 'votes'], 'votes', { whole, party });
      const { id, person, birthYear, incumbent } = candidate;
      if (birthYear !== undefined) {
        const fits = typeof birthYear === 'number' && /^\d{4}$/.test(String(birthYear));
        check.expect(fits, 'year', birthYear, [...at, 'birthYear']);
      }
      if (incumbent !== undefined)
        check.expect(typeof incumbent === 'boolean', 'boolean', incumbent, [...at, 'incumbent']);
      if (person !== undefined && check.optionalId(person, [...at, 'person'])) {
        const key = String(person).normalize('NFC').trim();
        const first = people.get(key);
        if (first)
          check.report('duplicate-person', [...at, 'person'], (m) => m.personTwice(key, first), party);
        else people.set(key, { district: check.district, party });
      }
      if (id !== undefined && check.optionalId(id, [...at, 'id'])) {
        check.distinct(String(id), [...at, 'id'], ids);
      }
    }
  }
}

export function checkListNumbers(input: unknown, votes: unknown, path: Path, check: Checker): void {
  if (!check.object(input, path)) return;
  for (const [party, number] of Object.entries(input)) {
    checkListStands(party, votes, [...path, party], check);
    check.name(number, [...path, party]);
  }
}

/** A district's alliances: two levels at most, and no list in two of them. */
export function checkAlliances(input: unknown, votes: unknown, path: Path, check: Checker): void {
  const allied = new Map<string, string>();
  const checkGroup = (group: unknown, at: Path, mayNest: boolean): void => {
    if (!check.array(group, at)) return;
    if (group.flat().length < 2) check.report('invalid-value', at, (m) => m.smallAlliance);
    for (const [index, member] of group.entries()) {
      const place = [...at, index];
      if (mayNest && Array.isArray(member)) checkGroup(member, place, false);
      else if (check.name(member, place) && check.distinct(member, place, allied))
        checkListStands(member, votes, place, check);
    }
  };
  if (!check.array(input, path)) return;
  for (const [index, alliance] of input.entries()) checkGroup(alliance, [...path, index], true);
}

function checkListStands(party: string, votes: unknown, path: Path, check: Checker): void {
  if (!isRecord(votes) || !Object.hasOwn(votes, party))
    check.report('unknown-party', path, (m) => m.noList(party), party);
}
