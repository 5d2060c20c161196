// The public `CountingCircle` keys each figure by party. Inside, everything works on protocols.
import { CIRCLE_FIELDS, type CircleProtocol, LIST_FIELDS, type ListProtocol } from '../election/protocol.js';
import { groupBy, own } from '../election/records.js';
import type { Candidate, District, Election } from '../election/types.js';
import type { CountingCircle } from './types.js';

/** A list's field has its own key in a `CountingCircle`, unless the circle has a figure of that name. */
export const keyByParty = (key: string): string =>
  CIRCLE_FIELDS.some((field) => field.key === key) ? key.replace('Ballots', 'ListBallots') : key;

/** The circles' protocols, with the lists in the order of the parties. */
export function protocolsOf(election: Election, circles: readonly CountingCircle[] = []): CircleProtocol[] {
  const districts = new Map(election.districts.map((district) => [district.name, district]));
  const places = new Map(election.parties?.map((party, place) => [party, place]));
  return circles.map((circle) => {
    const protocol = protocolOf(circle, districts.get(circle.district));
    protocol.lists.sort((a, b) => (places.get(a.party) ?? 0) - (places.get(b.party) ?? 0));
    return protocol;
  });
}

/** The candidates stand in the order of the district's lists, or without a district in the circle's own. */
export function protocolOf(circle: CountingCircle, plan?: Pick<District, 'candidates'>): CircleProtocol {
  const { district, name, id, counted } = circle;
  const figures = CIRCLE_FIELDS.filter(({ key }) => circle[key] !== undefined).map(({ key }) => [
    key,
    circle[key],
  ]);
  return {
    district,
    name,
    ...(id !== undefined && { id }),
    counted,
    ...Object.fromEntries(figures),
    lists: Object.keys(circle.votes).map((party) => listOf(circle, party, own(plan?.candidates, party))),
  };
}

function listOf(circle: CountingCircle, party: string, roster: Candidate[] | undefined): ListProtocol {
  const people = own(circle.candidates, party) ?? [];
  const places = roster && people.length > 0 ? placesIn(people, roster) : [...people.keys()];
  // A file may leave out a candidate without votes.
  const inOrder = <Value>(values: Value[], none: Value): Value[] => places.map((at) => values[at] ?? none);
  const list: ListProtocol = { party, votes: 0, candidates: [] };
  for (const field of LIST_FIELDS) {
    const given =
      field.key === 'candidates'
        ? people.map(({ votes }) => votes)
        : own(
            circle[keyByParty(field.key) as keyof CountingCircle] as Record<string, number | number[]>,
            party,
          );
    if (given === undefined) continue;
    if (field.level === 'list') list[field.key] = given as number;
    else list[field.key] = inOrder(given as number[], 0);
  }
  const [sources, districtSources] = [own(circle.sources, party), own(circle.districtSources, party)];
  return {
    ...list,
    ...(sources && { sources: inOrder(sources, {}) }),
    ...(districtSources && { districtSources }),
  };
}

/** Where each of the roster stands among the people, or −1. Namesakes without an id stand in list order. */
function placesIn(people: readonly Candidate[], roster: readonly Candidate[]): number[] {
  const keyOf = ({ id, name }: Pick<Candidate, 'id' | 'name'>): string =>
    id === undefined ? `name ${name}` : `id ${id}`;
  const places = groupBy(people.keys(), (place) => keyOf(people[place]!));
  return roster.map(
    (candidate) =>
      (places.get(keyOf(candidate)) ?? places.get(keyOf({ name: candidate.name })))?.shift() ?? -1,
  );
}
