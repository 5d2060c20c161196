// Between nominations and the election document, which is keyed by names.
import { type Bearer, bearersOf, gatherNames, type Named, translationsOf } from '../names.js';
import {
  byKey,
  type Circle,
  type Constituency,
  type Key,
  type Label,
  listsIn,
  type Nominations,
  named,
} from '../nominations.js';
import { own, put } from '../records.js';
import type { Alliance, Candidate, District, Election, Entry } from '../types.js';

/** A circle beside a document names its district. */
export type NamedCircle = Pick<Circle, 'name' | 'id' | 'number'> & { district: string };

/**
 * Of a checked document, without its lots. The same document always gets the same keys, and a party's key is
 * its place among the parties.
 */
export function toNominations(document: Election, circles: readonly NamedCircle[] = []): Nominations {
  const { title = '', date, rules, seats, parties: _, colors, names, districts, lots, ...other } = document;
  let nextKey = 0;
  const labels = (kind: Named): Map<string, Label> =>
    new Map(
      bearersOf(document, kind).map((name) => [
        name,
        { key: nextKey++, name, names: translationsOf(document, kind, name) },
      ]),
    );
  const [parties, places, regions] = [labels('party'), labels('district'), labels('region')];
  const keyOf = (party: string): Key => parties.get(party)!.key;
  const constituency = (district: District): Constituency => {
    const { name, region, seats, population, votes, candidates, listNumbers, listIds, alliances, ...other } =
      district;
    const lists: Constituency['lists'] = {};
    for (const [party, count] of Object.entries(votes ?? {}))
      lists[keyOf(party)] = {
        votes: count,
        id: own(listIds, party),
        number: own(listNumbers, party),
        candidates: own(candidates, party)?.map((candidate) => ({ ...candidate, key: nextKey++ })),
      };
    return {
      ...places.get(name)!,
      region: regions.get(region!)?.key,
      seats,
      population,
      lists,
      alliances: alliances?.map((members) =>
        members.map((member) => (Array.isArray(member) ? member.map(keyOf) : keyOf(member))),
      ),
      other,
    };
  };
  const seated =
    districts.length > 0 ? districts.every(({ seats }) => seats !== undefined) : seats === undefined;
  return {
    title: { key: nextKey++, name: title, names: translationsOf(document, 'title') },
    date,
    rules,
    basis: seated ? 'seats' : 'population',
    size: seats,
    regions: [...regions.values()],
    parties: [...parties.values()].map((party) => ({ ...party, color: own(colors, party.name) })),
    districts: districts.map(constituency),
    circles: circles.map((each) => ({ ...each, key: nextKey++, district: places.get(each.district)!.key })),
    nextKey,
    other,
  };
}

/**
 * Text that stands where a number belongs stays in the document, for its check to refuse.
 * Parties of one name are all declared, so the check refuses those too.
 */
export function toElection(given: Nominations<string>): Election {
  const nominations = given as Nominations;
  const { title, date, rules, basis, size, parties, districts, other } = nominations;
  const bearers = (kind: Bearer[0], labels: Label[]): Bearer[] =>
    labels.map(({ name, names }) => [kind, name, names]);
  return defined({
    ...other,
    title: title.name || undefined,
    date: date || undefined,
    rules,
    seats: basis === 'population' ? size : undefined,
    parties: parties.map(({ name }) => name),
    colors: byParty(
      parties.map((party) => ({ party })),
      ({ party }) => party.color,
    ),
    names: gatherNames([
      ...bearers('title', [title]),
      ...bearers('district', districts),
      ...bearers('party', parties),
      ...bearers('region', regionsOf(nominations)),
    ]),
    districts: districts.map((district) => toDistrict(district, nominations)),
  });
}

export function toCircles({ circles, districts }: Nominations<string>): NamedCircle[] {
  const names = new Map(districts.map(({ key, name }) => [key, name]));
  return circles.map(({ key: _, district, ...rest }) => defined({ ...rest, district: names.get(district)! }));
}

/** Those that have a district. */
export function regionsOf({ regions, districts }: Nominations<string>): Label[] {
  const used = new Set(districts.map(({ region }) => region));
  return regions.filter(({ key }) => used.has(key));
}

function toDistrict(district: Constituency, nominations: Nominations): District {
  const lists = listsIn(nominations, district);
  const standing = (key: Key): string[] | string =>
    lists.find(({ party }) => party.key === key)?.party.name ?? [];
  // A list that is gone leaves its alliance, and an alliance of one is none.
  const alliances = district.alliances
    ?.map((members) =>
      members.flatMap((member): Alliance => {
        const left = [member].flat().flatMap(standing);
        return left.length > 1 ? [left] : left;
      }),
    )
    .map((members) => (members.length === 1 ? members.flat() : members))
    .filter((members) => members.length > 1);
  return defined({
    name: district.name,
    region: byKey(nominations.regions, district.region)?.name,
    seats: nominations.basis === 'seats' ? district.seats : undefined,
    // Beside given seats, a population is only a remark, and a slip in it is no reason to refuse.
    population:
      nominations.basis === 'population' || typeof district.population === 'number'
        ? district.population
        : undefined,
    votes: byParty(lists, ({ votes }) => votes) ?? {},
    candidates: byParty(lists, ({ candidates }) =>
      candidates?.map(({ key: _, ...rest }): Candidate => defined(rest)),
    ),
    listNumbers: byParty(lists, ({ number }) => number || undefined),
    listIds: byParty(lists, ({ id }) => id),
    alliances: alliances?.length ? alliances : undefined,
    ...district.other,
  });
}

/** A record by the parties' names, or none where no party has a value. */
function byParty<Item extends { party: Label }, Value>(
  items: Item[],
  pick: (item: Item) => Value | undefined,
): Record<string, Value> | undefined {
  let record: Record<string, Value> | undefined;
  for (const item of items) {
    const value = pick(item);
    if (value === undefined) continue;
    record ??= {};
    put(record, item.party.name, value);
  }
  return record;
}

function defined<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** A lot names its winners as `before` does. This is the same lot for `after`, so that it outlasts a new name. */
export function carryLot<Drawn extends { winners: Entry[]; tied?: Entry[] }>(
  lot: Drawn,
  before: Nominations<string>,
  after: Nominations<string>,
): Drawn {
  const carried = (entries?: Entry[]) => entries?.map((entry) => carryEntry(entry, before, after));
  return defined({ ...lot, tied: carried(lot.tied), winners: carried(lot.winners) });
}

function carryEntry<Item extends Entry>(
  entry: Item,
  before: Nominations<string>,
  after: Nominations<string>,
): Item {
  const now = <Each extends Label>(was: Each[], is: Each[], name?: string): Each | undefined =>
    byKey(is, named(was, name)?.key);
  const region = now(before.regions, after.regions, entry.region);
  const district = now(before.districts, after.districts, entry.district);
  const party = now(before.parties, after.parties, entry.party);
  const carried = {
    ...entry,
    ...defined({ region: region?.name, district: district?.name, party: party?.name }),
  };
  if (entry.candidate === undefined || !district || !party) return carried;

  const { district: _, party: __, candidate, id, position, ...rest } = carried;
  const was = byKey(before.districts, district.key)!.lists[party.key]?.candidates?.find((person, index) => {
    if (position !== undefined) return index + 1 === position;
    if (id !== undefined) return String(person.id) === String(id);
    return person.name === candidate || String(person.id) === candidate;
  });
  const people = district.lists[party.key]?.candidates ?? [];
  const person = byKey(people, was?.key);
  if (!person) return carried;
  // A new name may have made namesakes, or parted them.
  const namesake = people.some((other) => other !== person && other.name === person.name);
  const mark =
    person.id !== undefined ? { id: person.id } : namesake && { position: people.indexOf(person) + 1 };
  // In the order in which the allocation writes these fields: the office compares ties as text.
  return { district: district.name, party: party.name, candidate: person.name, ...mark, ...rest } as Item;
}
