// Holds what the files say against the nominations: the same districts, seats and lists, and no others.
import { InputError, type Place, type Problem } from '../election/input-error.js';
import { type Translations, translationsOf } from '../election/names.js';
import { entry, own } from '../election/records.js';
import type { Candidate, District, Election } from '../election/types.js';
import { type Localized, say } from '../language/language.js';
import { nearest } from '../language/nearest.js';
import { nameKey, plainName } from '../language/spelling.js';
import { countWords, nominatedWords } from '../language/words.js';
import { allocateDistricts } from '../law/allocate.js';
import { electsSilently } from '../law/outside.js';
import type { Count, Tally } from './count/count.js';
import { matchCandidates } from './count/match.js';
import type { Findings } from './findings.js';
import type { Reading } from './types.js';

const MOST_PROBLEMS = 20;

/** A district or a list, with all that a file may call it. */
export interface Nominated {
  name: string;
  names?: Translations;
  number?: string;
}

export interface Pairing<Item> {
  /** A name in the file, to what it means. */
  pairs: Map<string, Item>;
  /** Names that mean nothing, or what another name already means. `near` is the likeliest intended name. */
  strays: { name: string; near?: string; sameAs?: string }[];
  /** What no name means. */
  missing: Item[];
}

/** Pairs names with what was nominated: as written, else but for case and spaces, translated or numbered. */
export function pair<Item extends Nominated>(
  given: readonly string[],
  items: readonly Item[],
): Pairing<Item> {
  const exact = new Map(items.map((item) => [item.name, item]));
  const byOwnName = index(items, ({ name }) => [name]);
  const byOtherName = index(items, ({ name, names = {}, number }) => {
    const spellings = [name, ...Object.values(names)];
    const numbers = number === undefined ? [] : [number, number.replace(/^0+/, '')];
    return [...spellings, ...numbers.flatMap((each) => spellings.map((spelling) => `${each} ${spelling}`))];
  });
  const [pairs, taken] = [new Map<string, Item>(), new Map<Item, string>()];
  const strays: Pairing<Item>['strays'] = [];
  // Exact names choose first, so that a near one cannot take their list.
  for (const name of given.toSorted((a, b) => Number(exact.has(b)) - Number(exact.has(a)))) {
    const key = nameKey(name);
    const item = exact.get(name) ?? byOwnName.get(key) ?? byOtherName.get(key);
    if (!item || taken.has(item)) strays.push({ name, sameAs: item && taken.get(item) });
    else {
      pairs.set(name, item);
      taken.set(item, name);
    }
  }
  const missing = items.filter((item) => !taken.has(item));
  for (const stray of strays.slice(0, MOST_PROBLEMS))
    stray.near = likeliest(stray.name, missing) ?? likeliest(stray.name, items);
  return { pairs, strays, missing };
}

/** A spelling that two items share means neither. */
function index<Item>(
  items: readonly Item[],
  spellings: (item: Item) => string[],
): Map<string, Item | undefined> {
  const found = new Map<string, Item | undefined>();
  for (const item of items)
    for (const key of new Set(spellings(item).map(nameKey)))
      found.set(key, found.has(key) ? undefined : item);
  return found;
}

/** A slip of the pen, else a name that holds the other, as "SVP Seeland" does. */
function likeliest(name: string, items: readonly Nominated[]): string | undefined {
  const [names, plain] = [items.map((item) => item.name), plainName(name)];
  const overlaps = (other: string): boolean =>
    Math.min(plain.length, other.length) > 1 && (plain.includes(other) || other.includes(plain));
  return nearest(name, names) ?? names.find((other) => overlaps(plainName(other)));
}

export function strayList({ name, near, sameAs }: Pairing<unknown>['strays'][number]): Localized {
  const m = say(nominatedWords);
  return sameAs === undefined ? m.noSuchList(name, near) : m.twice(name, sameAs);
}

const districtsOf = (nominations: Election): (District & Nominated)[] =>
  nominations.districts.map((district) => ({
    ...district,
    names: translationsOf(nominations, 'district', district.name),
  }));

/** As given, or by step 1. None while that waits for a lot. */
function seatsOf(election: Election): (district: District) => number | undefined {
  const seated = election.districts.every(({ seats }) => seats !== undefined);
  const allocated = seated ? undefined : allocateDistricts(election).districtSeats;
  return ({ name, seats }) => seats ?? own(allocated, name);
}

/** Files that state no seats at all have those of the nominations. */
export function lendSeats(count: Count, nominations: Election): void {
  const districts = [...count.districts.values()];
  const stated = districts.some(({ seats, whole, circles }) =>
    [whole, ...circles.values()].some(({ figures }) => seats || figures.has('population')),
  );
  if (stated || districts.length === 0) return;
  const nominated = districtsOf(nominations);
  // A table of one district need not name it.
  if (districts.length === 1 && nominated.length === 1) districts[0]!.name ||= nominated[0]!.name;
  const { pairs } = pair(
    districts.map(({ name }) => name),
    nominated,
  );
  const seats = seatsOf(nominations);
  for (const district of districts) {
    const known = pairs.get(district.name);
    // An unknown district is refused by its name later, which is the better message.
    const lent = known ? seats(known) : 1;
    if (lent !== undefined) count.setSeats(district, lent, district.place);
  }
  count.findings.notice({}, say(nominatedWords).seatsLent);
}

/** A table has no votes for a silent election. Only the nominations say how many seats each list has names for. */
export function lendSilentLists(count: Count, nominations: Election): void {
  if (count.rulesInForce.uncontested !== 'silent') return;
  const districts = [...count.districts.values()];
  const { pairs } = pair(
    districts.map(({ name }) => name),
    districtsOf(nominations),
  );
  for (const { name, seats, whole, circles, place } of districts) {
    const nominated = pairs.get(name);
    if (!nominated?.candidates || !electsSilently(nominated, seats?.value ?? 0)) continue;
    const saysMore = ({ votes, candidates }: Tally): boolean =>
      candidates.size > 0 || [...votes.values()].some(({ value }) => value > 0);
    if ([whole, ...circles.values()].some(saysMore)) continue;
    for (const [written, people] of Object.entries(nominated.candidates)) {
      const party = count.list(written, place);
      count.repeatVotes(whole, party, 0, place);
      for (const [index, person] of people.entries())
        count.setCandidate(whole, party, `#${index}`, { ...person, place });
    }
  }
}

type Read = Pick<Reading, 'election' | 'circles' | 'counts'>;

/** Throws each difference. Takes out the zeros that stand for no list, where `count` says that a table gave them. */
export function holdToNominations(
  { election, circles = [], counts = [] }: Read,
  nominations: Election,
  file: string,
  findings: Findings,
  count?: Count,
): void {
  const m = say(nominatedWords);
  const problems: Problem[] = [];
  const counted = new Map([...(count?.districts.values() ?? [])].map((each) => [each.name, each]));
  const report = (code: string, text: Localized, district?: string, party?: string): void => {
    const { whole, circles, place } = counted.get(district!) ?? {};
    const cell = [whole, ...(circles?.values() ?? [])].map((each) => each?.votes.get(party!)).find(Boolean);
    const at: Place = cell?.place ?? place ?? { file };
    problems.push({ code, place: { ...at, ...(district !== undefined && { district }) }, text });
  };

  const districts = pair(
    election.districts.map(({ name }) => name),
    districtsOf(nominations),
  );
  for (const { name, near, sameAs } of districts.strays)
    report(
      'unknown-district',
      sameAs === undefined ? m.noSuchDistrict(name, near) : m.twice(name, sameAs),
      name,
    );
  for (const { name } of unexplained(districts)) report('missing-district', m.districtMissing(name));

  const [ours, theirs] = [seatsOf(election), seatsOf(nominations)];
  const spellings = new Map<string, string>();
  const idle = new Set<string>();
  for (const district of election.districts) {
    const { name, votes = {} } = district;
    const nominated = districts.pairs.get(name);
    if (!nominated) continue;
    const [seats, due] = [ours(district), theirs(nominated)];
    if (seats !== undefined && due !== undefined && seats !== due)
      report('seats-mismatch', m.otherSeats(seats, due), name);
    if (!district.votes) continue;

    const lists = pair(
      Object.keys(votes),
      Object.keys(nominated.votes ?? {}).map((party) => ({
        name: party,
        names: translationsOf(nominations, 'party', party),
        number: own(nominated.listNumbers, party),
      })),
    );
    // A table for a whole canton has a 0 where a party does not stand.
    const zeros = lists.strays.filter(
      (stray) => count && own(votes, stray.name) === 0 && !own(district.candidates, stray.name),
    );
    for (const { name: party } of zeros) {
      idle.add(party);
      const inside = [...circles, ...counts].filter((circle) => circle.district === name);
      for (const record of [votes, district.listNumbers, ...inside.map((circle) => circle.votes)])
        delete record?.[party];
    }
    const strays = lists.strays.filter((stray) => !zeros.includes(stray));
    for (const stray of strays) report('unknown-party', strayList(stray), name, stray.name);
    for (const list of unexplained({ ...lists, strays }))
      report('missing-list', m.listMissing(list.name), name);
    if (count && !election.lots)
      for (const [party, list] of lists.pairs)
        orderAsNominated(district, party, own(nominated.candidates, list.name), { file }, findings);
    // Under two names, one party's votes would not be added up.
    for (const [party, list] of count?.districtsAlone ? [] : lists.pairs) {
      const first = entry(spellings, list.name, () => party);
      if (first !== party) report('duplicate-name', m.twice(party, first), name, party);
    }
  }
  if (problems.length > 0) throw new InputError(problems.slice(0, MOST_PROBLEMS));
  const stands = (party: string): boolean =>
    election.districts.some(({ votes }) => own(votes, party) !== undefined);
  if (election.parties)
    election.parties = election.parties.filter((party) => !idle.has(party) || stands(party));
  if (idle.size > 0) findings.notice({ file }, m.zeros([...idle]));
}

/** A table may be sorted by votes, but between equal votes the place on the list can decide. */
function orderAsNominated(
  district: District,
  party: string,
  roster: Candidate[] | undefined,
  place: Place,
  findings: Findings,
): void {
  const people = own(district.candidates, party);
  if (!people || !roster) return;
  const pairs = matchCandidates(people, roster);
  if (pairs.size === people.length)
    people.sort((a, b) => roster.indexOf(pairs.get(a)!) - roster.indexOf(pairs.get(b)!));
  if (pairs.size < Math.max(people.length, roster.length))
    findings.notice({ ...place, district: district.name }, say(countWords).otherCandidates(party));
}

/** What is missing, but for that which a stray name was probably meant to be: one slip is one error. */
function unexplained<Item extends Nominated>({ missing, strays }: Pairing<Item>): Item[] {
  const meant = new Set(strays.map(({ near }) => near));
  return missing.filter(({ name }) => !meant.has(name));
}
