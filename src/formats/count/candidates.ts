// Each file has its own keys for candidates: a place, an id or a name. So what one file says of a list is set aside
// before the next is read, and the files are matched at the end. Otherwise one person would count as two.
import { entry } from '../../election/records.js';
import { say } from '../../language/language.js';
import { countWords } from '../../language/words.js';
import type { Findings } from '../findings.js';
import type { Count, CountedCandidate, CountedDistrict, Naming, Tally } from './count.js';
import { likeliest, looseName, matchCandidates } from './match.js';

/** A list's candidates, in list order, by their keys. */
type People = Map<string, CountedCandidate>;

/** Call it after each document, export and table. */
export function setCandidatesAside({ districts }: Count, isTable = false): void {
  for (const district of districts.values()) {
    const namings = new Map<string, Naming>();
    for (const tally of [district.whole, ...district.circles.values()]) {
      for (const [party, people] of tally.candidates)
        entry(namings, party, () => ({ isTable, tallies: new Map() })).tallies.set(tally, people);
      tally.candidates.clear();
    }
    for (const [party, naming] of namings) {
      naming.elected = district.elected?.get(party);
      district.elected?.delete(party);
      entry(district.namings, party, () => []).push(...(isTable ? byCircle(naming) : [naming]));
    }
  }
}

/** Where no circle of a table has all the names, one may be misspelt. Then they are matched as files are. */
function byCircle(naming: Naming): Naming[] {
  const people = peopleOf(naming);
  const tallies = [...naming.tallies].sort(([, a], [, b]) => b.size - a.size);
  if (tallies[0]![1].size === people.size || [...people.values()].every(({ id }) => id !== undefined))
    return [naming];
  return tallies.map((tally) => ({ ...naming, tallies: new Map([tally]) }));
}

/** Puts the candidates back, each person under one key. */
export function joinCandidates({ districts, findings }: Count): void {
  for (const district of districts.values()) {
    for (const party of district.namings.keys()) {
      const { tallies, elected } = joinedList(district, party, findings);
      for (const [tally, people] of tallies) tally.candidates.set(party, people);
      if (elected) district.elected!.set(party, elected);
    }
    district.namings.clear();
  }
  findings.finish();
}

/** Names from the nominations and only the lists' votes from a table would elect people by their place on the list. */
export function requireCandidateVotes({ districts, findings }: Count): void {
  for (const { namings, whole, circles, seats } of districts.values()) {
    const polled = (party: string): boolean =>
      [whole, ...circles.values()].some(({ votes }) => votes.get(party)?.value);
    const bare = [...namings].filter(
      ([party, all]) => all.length === 1 && !hasVotes(all[0]!) && polled(party),
    );
    if (bare.length === 0) continue;
    const all = [...namings.values()];
    // A lone list with no more names than seats needs no votes to elect them, and may get no more seats than that.
    if (all.length === 1 && peopleOf(all[0]![0]!).size <= (seats?.value ?? 0)) continue;
    if (!all.flat().some(hasVotes)) {
      findings.notice({ file: firstOf(all[0]![0]!).place.file }, say(countWords).onlyNames);
      namings.clear();
    } else if (all.some(({ length }) => length > 1))
      for (const [party, [naming]] of bare) {
        const { name, place } = firstOf(naming!);
        findings.report('missing-value', place, say(countWords).uncounted(name, party));
      }
  }
}

const anyVotes = (people: People): boolean => [...people.values()].some(({ votes }) => votes > 0);
const hasVotes = ({ tallies }: Naming): boolean => [...tallies.values()].some(anyVotes);
const firstOf = ({ tallies }: Naming): CountedCandidate => [...[...tallies.values()][0]!.values()][0]!;

/** All that the files have said of a list so far. */
export function joinedList(
  { namings, whole }: CountedDistrict,
  party: string,
  findings: Findings,
): Pick<Naming, 'tallies' | 'elected'> {
  const all = namings.get(party) ?? [];
  if (all.length < 2) return all[0] ?? { tallies: new Map() };
  // The first gives the list's order, which can decide a seat. A table with votes may be sorted by them.
  const rank = (each: Naming): number =>
    !each.isTable ? 0 : !hasVotes(each) ? 1 : each.tallies.has(whole) ? 2 : 3;
  const ranked = all.toSorted((a, b) => rank(a) - rank(b));
  const first = ranked[0]!;
  const m = say(countWords);
  const roster: CountedCandidate[] = [];
  const counts = new Map<Tally, Map<CountedCandidate, CountedCandidate>>();
  const elected = new Set<CountedCandidate>();

  for (const naming of ranked) {
    const people = peopleOf(naming);
    const pairs = matchCandidates([...people.values()], roster);
    for (const [person, known] of pairs)
      if (looseName(person) !== looseName(known))
        findings.notice(person.place, m.sameName(person.name, known.name));
    const paired = new Set(pairs.values());
    const unpaired = roster.filter((known) => !paired.has(known));
    const mayAdd = (name: string): boolean =>
      naming === first ||
      (pairs.size === 0 && continues(naming, first)) ||
      // A municipality's table may leave out those who got no vote there.
      (rank(first) === 3 &&
        (pairs.size > 0 || inOneFile(naming, first)) &&
        likeliest(name, unpaired) === undefined);
    for (const person of people.values()) {
      const { name, place } = person;
      if (pairs.has(person)) continue;
      if (mayAdd(name)) {
        roster.push({ ...person });
        pairs.set(person, roster.at(-1)!);
        continue;
      }
      const near = likeliest(name, unpaired);
      const { file, sheet } = firstOf(first).place;
      const text = m.unmatched(name, party, { file, sheet }, near === name ? undefined : near);
      findings.report('unknown-candidate', place, text);
    }
    findings.finish();

    for (const [person, known] of pairs) addDetails(known, person);
    for (const key of naming.elected ?? []) if (people.has(key)) elected.add(pairs.get(people.get(key)!)!);
    for (const [tally, given] of naming.tallies) {
      const counted = entry(counts, tally, () => new Map());
      const isCount = anyVotes(given);
      for (const [key, person] of given) {
        const known = pairs.get(people.get(key)!)!;
        const earlier = counted.get(known);
        if (!isCount) continue;
        if (!earlier) counted.set(known, person);
        else if (earlier.votes !== person.votes)
          findings.report(
            'conflicting-values',
            person.place,
            m.otherValue(person.votes, { value: earlier.votes, place: earlier.place }),
          );
      }
    }
  }

  // A row that is lost must not pass for a candidate without votes.
  const counting = ranked.find(hasVotes);
  for (const known of counting ? roster : [])
    if (![...counts.values()].some((counted) => counted.has(known))) {
      const { file, sheet } = firstOf(counting!).place;
      findings.report('missing-value', { file, sheet }, m.uncounted(known.name, party));
    }

  const keys = new Map(roster.map((known, index) => [known, `#${index}`]));
  const listIn = (counted: Map<CountedCandidate, CountedCandidate>): People =>
    new Map(
      roster.map((known) => {
        const { votes = 0, sources, unchangedVotes, place = known.place } = counted.get(known) ?? {};
        return [keys.get(known)!, { ...known, votes, sources, unchangedVotes, place }];
      }),
    );
  return {
    tallies: new Map([...counts].map(([tally, counted]) => [tally, listIn(counted)])),
    ...(elected.size > 0 && { elected: new Set([...elected].map((known) => keys.get(known)!)) }),
  };
}

/** Everyone whom it names, in any circle. */
function peopleOf({ tallies }: Naming): People {
  const people: People = new Map();
  for (const each of tallies.values()) for (const [key, person] of each) entry(people, key, () => person);
  return people;
}

const inOneFile = (one: Naming, other: Naming): boolean =>
  firstOf(one).place.file === firstOf(other).place.file;

/** A long list may go on in a second table of the same file, as on the next page. */
const continues = (naming: Naming, first: Naming): boolean =>
  first.isTable &&
  inOneFile(naming, first) &&
  hasVotes(naming) === hasVotes(first) &&
  [...naming.tallies.keys()].every((tally) => first.tallies.has(tally));

function addDetails(known: CountedCandidate, person: CountedCandidate): void {
  // Lots and changes may name the candidate without the id that a later file has.
  for (const [key, value] of Object.entries(person) as [keyof CountedCandidate, never][])
    if (key !== 'id') known[key] ??= value;
}
