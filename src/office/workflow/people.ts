// An amendment can change a candidate's place and id. Their votes, their lots and the changes of the term all
// follow them by the one rule in this file.
import { copyOf, own } from '../../election/records.js';
import type { Candidate, Election, Entry } from '../../election/types.js';
import { nameKey } from '../../language/spelling.js';
import type { Displacement, RecordedLot } from './model.js';

type People = readonly Pick<Candidate, 'name' | 'id' | 'birthYear'>[];

/** From the surest sign to the weakest. An amendment may give or correct an id or a year of birth. */
const SIGNS = [['id', 'birthYear'], ['id'], ['birthYear'], []] as const;

/** Where each candidate stood before. Namesakes are told apart by id and year of birth, and failing that by their order. */
export function formerPlaces(was: People, now: People): (number | undefined)[] {
  const free = new Set(was.keys());
  const places = new Array<number | undefined>(now.length).fill(undefined);
  for (const keys of SIGNS)
    for (const [index, person] of now.entries()) {
      if (places[index] !== undefined) continue;
      // That both lack one detail says nothing.
      if (keys.length === 1 && person[keys[0]] === undefined) continue;
      places[index] = [...free].find(
        (place) => was[place]!.name === person.name && keys.every((key) => was[place]![key] === person[key]),
      );
      free.delete(places[index]!);
    }
  return places;
}

/** The candidates whose place or id differs between two set-ups, or who have got or lost a namesake. */
export function displacements(before: Election, after: Election): Displacement[] {
  const markOf = (people: People, place: number): Displacement['was'] => ({
    id: people[place]!.id,
    position: place + 1,
    namesake: people.filter(({ name }) => name === people[place]!.name).length > 1,
  });
  const earlier = new Map(before.districts.map(({ name, candidates }) => [name, candidates]));
  return after.districts.flatMap(({ name: district, candidates = {} }) =>
    Object.entries(candidates).flatMap(([party, people]) => {
      const former = own(earlier.get(district), party) ?? [];
      return formerPlaces(former, people).flatMap((from, place) => {
        if (from === undefined) return [];
        const [was, now] = [markOf(former, from), markOf(people, place)];
        const candidate = people[place]!.name;
        return JSON.stringify(was) === JSON.stringify(now) ? [] : [{ district, party, candidate, was, now }];
      });
    }),
  );
}

/** The one whom a lot's entry or a change means, if they were displaced. Either may give the id in place of the name. */
export function displacementOf(entry: Entry, displaced: readonly Displacement[]): Displacement | undefined {
  const is = (given: string | undefined, name: string): boolean => nameKey(given ?? '') === nameKey(name);
  const fitting = displaced.filter(
    ({ district, party, candidate, was }) =>
      is(entry.district, district) &&
      is(entry.party, party) &&
      (is(entry.candidate, candidate) || (was.id !== undefined && String(was.id) === entry.candidate)) &&
      String(entry.id ?? was.id) === String(was.id) &&
      (entry.position ?? was.position) === was.position,
  );
  return fitting.find(({ candidate }) => candidate === entry.candidate) ?? fitting[0];
}

/** The same lots, naming their people as an allocation of the amended set-up does. */
export function followLots(lots: readonly RecordedLot[], displaced: readonly Displacement[]): RecordedLot[] {
  const follow = <Item extends Entry>(entry: Item): Item => {
    const moved = displacementOf(entry, displaced);
    // A lot names people letter for letter, and two of a list may differ only by an accent.
    if (!moved || ![moved.candidate, String(moved.was.id)].includes(entry.candidate!)) return entry;
    const { district, party, candidate: _name, id: _id, position: _position, ...rest } = entry;
    const { id, position, namesake } = moved.now;
    const mark = id !== undefined ? { id } : namesake && { position };
    return { district, party, candidate: moved.candidate, ...mark, ...rest } as Item;
  };
  return copyOf(
    lots.map((lot) => ({ ...lot, tied: lot.tied.map(follow), winners: lot.winners.map(follow) })),
  );
}
