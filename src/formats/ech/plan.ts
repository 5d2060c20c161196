// An election and its counts, fitted to what eCH-0252 demands. Nothing that a reader would take for a count is made up.
import { checkElection } from '../../election/check.js';
import { InputError, type Problem } from '../../election/input-error.js';
import { completed, isKnown, partsOf } from '../../election/protocol/sums.js';
import {
  addProtocols,
  type CircleProtocol,
  type ListProtocol,
  mapProtocol,
  type Protocol,
} from '../../election/protocol.js';
import { entry, groupBy, own } from '../../election/records.js';
import type { Result } from '../../election/result.js';
import { RULE_SET_FACTS, ruleSetOf } from '../../election/rule-sets.js';
import type { Rules } from '../../election/rules.js';
import type { Candidate, District, Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { type Localized, say } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { cleanName } from '../../language/spelling.js';
import { type DeliveryWords, deliveryWords } from '../../language/words.js';
import { sharedTitle } from '../count/lists.js';
import { protocolOf } from '../protocols.js';
import type { Person } from '../types.js';
import { CANTONS } from './cantons.js';
import { idsOf } from './ids.js';
import { matchPeople } from './people.js';

export interface DeliveryInput {
  election: Election;
  /** Its seats. Only a complete one has the elected written. */
  result: Pick<Result, 'districtSeats'> | Result;
  circles?: readonly CircleProtocol[];
  /** As "GR". Default: that of the rule set. */
  canton?: string;
  /** Default: the election's. */
  date?: string;
  /** Tells the election from others of its day, whatever it is renamed to. */
  key?: string;
  /** `withheld` in a public delivery. */
  people?: readonly Person[] | 'withheld';
}

export interface PlannedList {
  party: string;
  id: string;
  number: string;
  candidates: { candidate: Candidate; id: string; person?: Person }[];
}

export interface PlannedCircle {
  circle: CircleProtocol;
  id: string;
  /** With all the figures that follow from others, and the lists of its district. Undefined while it is not counted. */
  count?: Protocol;
}

export interface PlannedDistrict {
  district: District;
  id: string;
  seats: number;
  /** Its votes are for persons, and the input has only those for lists. */
  isMajority: boolean;
  lists: PlannedList[];
  circles: PlannedCircle[];
}

export interface Plan {
  canton: number;
  date: string;
  association: string;
  keptIds: boolean;
  districts: PlannedDistrict[];
  /** What a receiver will miss. */
  notices: Localized[];
}

/** The figures by kind of ballot. The standard demands them, and few sources have them all. */
export const BALLOT_KINDS = [
  'unchangedBallots',
  'changedBallots',
  'ballotsWithoutList',
  'unchangedVotes',
] as const;

/** The schema's limits. */
const MOST = { name: 100, title: 255, id: 50, stem: 36, number: 6, count: 9_999_999, districts: 999 };

/** As XML's `token` holds it. */
export const token = (text: string): string =>
  printable(cleanName(text)).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

type Lack = keyof DeliveryWords['lacks'];

/** Whether a district holds an election by majority. */
export const electsPersons = ({ majorityBelow, withoutList }: Rules, seats: number, lists: number): boolean =>
  seats < majorityBelow || (lists === 0 && withoutList === 'plurality');

/** The canton's federal number, or 0. */
export function cantonOf({
  election: { rules },
  canton,
}: Pick<DeliveryInput, 'election' | 'canton'>): number {
  const code = canton ?? own<{ canton?: string }>(RULE_SET_FACTS, ruleSetOf({ rules }) ?? '')?.canton;
  return CANTONS.findIndex((each) => each.code === code?.toUpperCase()) + 1;
}

/** Throws an InputError that says all that has to be added. */
export function planDeliveries({ election, result, circles = [], ...given }: DeliveryInput): Plan {
  const { parties, rules: inForce } = checkElection(election, { needs: 'structure' });
  const lacking = new Map<Lack, Set<string>>();
  const lacks = (what: Lack, name = ''): void => void entry(lacking, what, () => new Set()).add(name);
  const fits = (name: string, most = MOST.name): void => {
    if ([...token(name)].length > most) lacks('shortName', name);
  };

  const canton = cantonOf({ election, canton: given.canton });
  const date = given.date ?? election.date ?? '';
  if (canton === 0) lacks('canton');
  if (date === '') lacks('date');
  if (election.districts.length > MOST.districts) lacks('fewerDistricts');
  fits(election.title ?? '', MOST.title);
  for (const names of Object.values(election.names ?? {})) {
    fits(names?.title ?? '', MOST.title);
    for (const name of [names?.districts, names?.parties].flatMap((each) => Object.values(each ?? {})))
      fits(name);
  }

  const ids = idsOf(election, parties, date, given.key);
  const people = matchPeople(election, given.people === 'withheld' ? [] : given.people);
  const places = new Map(parties.map((party, index) => [party, index + 1]));
  const inside = groupBy(circles, ({ district }) => district);

  const districts = election.districts.map((district): PlannedDistrict => {
    const { name, votes = {}, candidates, listNumbers } = district;
    const id = ids.district(district);
    const standing = Object.keys(votes);
    const numbers = standing.map((party) => token(own(listNumbers, party) ?? ''));
    const keepNumbers = numbers.every(({ length }) => length > 0 && length <= MOST.number);
    const lists = standing.map(
      (party, at): PlannedList => ({
        party,
        id: ids.list(district, party),
        number: keepNumbers ? numbers[at]! : String(places.get(party)).padStart(2, '0'),
        candidates: (own(candidates, party) ?? []).map((candidate, place) => ({
          candidate,
          id: ids.candidate(district, party, place, candidate),
          person: people.get(candidate),
        })),
      }),
    );
    const seats = district.seats ?? own(result.districtSeats, name);
    if (seats === undefined) lacks('seats', name);
    const isMajority = electsPersons(inForce, seats!, lists.length);
    if (!isMajority && lists.length === 0) lacks('lists', name);
    if (!isMajority && lists.some((list) => list.candidates.length === 0)) lacks('candidates', name);
    const names = lists.flatMap((list) => [
      list.party,
      ...list.candidates.map((each) => each.candidate.name),
    ]);
    for (const each of [name, ...names]) fits(each);

    const hasVotes = Object.values(votes).some(Boolean);
    const sources = inside.get(name) ?? [
      protocolOf({ name, district: name, counted: hasVotes, votes, candidates }),
    ];
    const planned = byMunicipality(sources).map((circle, at): PlannedCircle => {
      const number = token(circle.id ?? '');
      fits(circle.name);
      return {
        circle,
        id: number !== '' && number.length <= MOST.id ? number : `${id.slice(-MOST.stem)}-circle-${at + 1}`,
        count:
          isMajority || circle.counted === false ? undefined : planCount(circle, lists, seats ?? 0, lacks),
      };
    });
    return { district, id, seats: seats ?? 0, isMajority, lists, circles: planned };
  });

  if (lacking.size === 0) {
    const notices = noticesOf(districts, given.people === 'withheld');
    return { canton, date, association: ids.association, keptIds: ids.kept, districts, notices };
  }
  throw new InputError(
    [...lacking].map(
      ([what, names]): Problem => ({
        code: 'cannot-write',
        place: {},
        text: say(deliveryWords).lacks[what]([...names]),
      }),
    ),
  );
}

/** A receiver has one result for each number, so the parts of a municipality that share one are added up. */
function byMunicipality(circles: readonly CircleProtocol[]): CircleProtocol[] {
  return [...groupBy(circles, (circle) => token(circle.id ?? '') || circle).values()].map((parts) => {
    const { district, name, id } = parts[0]!;
    if (parts.length === 1) return parts[0]!;
    const { title } = sharedTitle(parts.map((part) => part.name));
    const counted = parts.every((part) => part.counted !== false);
    return { district, name: title ?? name, id, counted, ...addProtocols(parts.map(completed)) };
  });
}

/** The figures by kind of ballot that some list lacks. */
export const unknownIn = (count: Protocol): string[] =>
  BALLOT_KINDS.filter((kind) =>
    kind === 'ballotsWithoutList'
      ? count[kind] === undefined
      : count.lists.some((list) => list[kind] === undefined),
  );

function noticesOf(districts: readonly PlannedDistrict[], isPublic: boolean): Localized[] {
  const m = say(deliveryWords);
  const about = (names: string[], sentence: (names: string[]) => Localized): Localized[] =>
    names.length > 0 ? [sentence(names)] : [];
  const circles = districts.filter(({ isMajority }) => !isMajority).flatMap((district) => district.circles);
  const nameOf = ({ circle }: PlannedCircle): string => circle.name || circle.district;
  const unknown = districts
    .flatMap(({ lists }) => lists.flatMap((list) => list.candidates))
    .filter(({ person }) => !person?.dateOfBirth || !person.sex);
  return [
    ...(isPublic
      ? [m.withheld]
      : about(
          unknown.map(({ candidate }) => candidate.name),
          m.noDetails,
        )),
    ...about(circles.filter(({ id }) => !/^\d+$/.test(id)).map(nameOf), m.noNumbers),
    ...about(circles.filter(({ count }) => count && unknownIn(count).length > 0).map(nameOf), m.unsplit),
    ...about(
      districts.filter(({ isMajority }) => isMajority).map(({ district }) => district.name),
      m.majority,
    ),
  ];
}

function planCount(
  circle: CircleProtocol,
  planned: PlannedList[],
  seats: number,
  lacks: (what: Lack, name: string) => void,
): Protocol {
  const name = circle.name || circle.district;
  const given = new Map(circle.lists.map((list) => [list.party, list]));
  const lists = planned.map(({ party, candidates: people }): ListProtocol => {
    const list = given.get(party) ?? { party, votes: 0, candidates: [] };
    if (list.candidates.length === 0 && people.length > 0 && list.votes > 0) lacks('candidateVotes', name);
    if (sumOf(list.candidates) > list.votes) lacks('sums', name);
    const candidates = people.map((_, place) => list.candidates[place] ?? 0);
    return { ...list, candidates, unchangedVotes: unchangedVotesOf({ ...list, candidates }, people) };
  });
  const count = completed({ ...circle, lists });
  const { eligibleVoters, ballotsReceived, validBallots } = count;
  if ([eligibleVoters, ballotsReceived, ...partsOf('ballotsReceived', count)].includes(undefined)) {
    lacks('ballots', name);
    return count;
  }
  // The standard has one figure for all lines that count for no list.
  const unlisted = partsOf('lines', { ...count, lists: [] });
  count.blankVotes = unlisted.every(isKnown)
    ? sumOf(unlisted)
    : seats * validBallots! - sumOf(lists, ({ votes }) => votes);
  mapProtocol(count, (_, figure) => {
    if (figure < 0) lacks('sums', name);
    if (!Number.isInteger(figure) || figure > MOST.count) lacks('counts', name);
  });
  return count;
}

/** As given, or what the panachage leaves, or the unchanged ballots × how often the list prints each name. */
function unchangedVotesOf(list: ListProtocol, people: PlannedList['candidates']): number[] | undefined {
  const { candidates, unchangedVotes, sources, unchangedBallots } = list;
  if (unchangedVotes) return unchangedVotes;
  if (sources) return candidates.map((votes, place) => votes - sumOf(Object.values(sources[place]!)));
  if (unchangedBallots === undefined) return undefined;
  const printed = people.map(({ candidate }) => unchangedBallots * (candidate.printed ?? 1));
  return printed.every((votes, place) => votes <= candidates[place]!) ? printed : undefined;
}
