// An election and its counts, fitted to what eCH-0252 demands. Nothing that a reader would take for a count is made up.
import { checkElection } from '../../election/check.js';
import { InputError, type Problem } from '../../election/input-error.js';
import { entry, groupBy, own } from '../../election/records.js';
import type { Result } from '../../election/result.js';
import { RULE_SET_FACTS } from '../../election/rule-sets.js';
import type { Candidate, District, Election } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import { say } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { cleanName } from '../../language/spelling.js';
import { type DeliveryWords, deliveryWords } from '../../language/words.js';
import type { CountingCircle } from '../types.js';
import { CANTONS } from './cantons.js';

export interface DeliveryInput {
  election: Election;
  /** Its seats. Only a complete one has the elected written. */
  result: Pick<Result, 'districtSeats'> | Result;
  circles?: readonly CountingCircle[];
  /** As "GR". Default: that of the rule set. */
  canton?: string;
  /** Default: the election's. */
  date?: string;
}

export interface PlannedList {
  party: string;
  id: string;
  number: string;
  candidates: { candidate: Candidate; id: string }[];
}

export interface PlannedCircle {
  circle: CountingCircle;
  id: string;
  /** Undefined while it is not counted. */
  ballots?: Record<'eligible' | 'received' | 'blank' | 'invalid' | 'valid' | 'blankVotes', number>;
  /** For each list, its candidates' votes, and the part of them that is from unchanged ballots. */
  votes: { total: number; unchanged: number }[][];
  /** Whether the figures by kind of ballot are known. */
  split: boolean;
}

export interface PlannedDistrict {
  district: District;
  id: string;
  seats: number;
  lists: PlannedList[];
  circles: PlannedCircle[];
}

export interface Plan {
  canton: number;
  date: string;
  districts: PlannedDistrict[];
}

/** The schema's limits. */
const MOST = { name: 100, title: 255, id: 50, number: 6, count: 9_999_999, districts: 999 };

/** As XML's `token` holds it. */
export const token = (text: string): string =>
  printable(cleanName(text)).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

type Lack = keyof DeliveryWords['lacks'];

/** Throws an InputError that says all that has to be added. */
export function planDeliveries({ election, result, circles = [], ...given }: DeliveryInput): Plan {
  const { parties } = checkElection(election, { needs: 'structure' });
  const lacking = new Map<Lack, Set<string>>();
  const lacks = (what: Lack, name = ''): void => void entry(lacking, what, () => new Set()).add(name);
  const fits = (name: string, most = MOST.name): void => {
    if ([...token(name)].length > most) lacks('shortName', name);
  };

  const { rules } = election;
  const ruleSet = typeof rules === 'object' ? rules.extends : rules;
  const code = given.canton ?? own<{ canton?: string }>(RULE_SET_FACTS, ruleSet ?? '')?.canton;
  const canton = CANTONS.findIndex((each) => each.code === code?.toUpperCase()) + 1;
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

  const people = election.districts.flatMap(({ candidates = {} }) => Object.values(candidates).flat());
  const ids = people.map(({ id }) =>
    typeof id === 'string' && id === token(id) && id.length <= MOST.id ? id : '',
  );
  const keepIds = !ids.includes('') && new Set(ids).size === ids.length;
  const places = new Map(parties.map((party, index) => [party, index + 1]));
  const inside = groupBy(circles, ({ district }) => district);

  const districts = election.districts.map((district, index): PlannedDistrict => {
    const { name, votes = {}, candidates, listNumbers } = district;
    const id = `district-${index + 1}`;
    const standing = Object.keys(votes);
    const numbers = standing.map((party) => token(own(listNumbers, party) ?? ''));
    const keepNumbers = numbers.every(({ length }) => length > 0 && length <= MOST.number);
    const lists = standing.map((party, at): PlannedList => {
      const list = `${id}-list-${places.get(party)}`;
      return {
        party,
        id: list,
        number: keepNumbers ? numbers[at]! : String(places.get(party)).padStart(2, '0'),
        candidates: (own(candidates, party) ?? []).map((candidate, position) => ({
          candidate,
          id: keepIds ? String(candidate.id) : `${list}-candidate-${position + 1}`,
        })),
      };
    });
    const seats = district.seats ?? own(result.districtSeats, name);
    if (seats === undefined) lacks('seats', name);
    if (lists.length === 0) lacks('lists', name);
    if (lists.some((list) => list.candidates.length === 0)) lacks('candidates', name);
    const names = lists.flatMap((list) => [
      list.party,
      ...list.candidates.map((each) => each.candidate.name),
    ]);
    for (const each of [name, ...names]) fits(each);

    const hasVotes = Object.values(votes).some(Boolean);
    const sources = inside.get(name) ?? [{ name, district: name, counted: hasVotes, votes, candidates }];
    const numbered = groupBy(sources, (circle) => token(circle.id ?? ''));
    const planned = sources.map((circle, at): PlannedCircle => {
      const number = token(circle.id ?? '');
      const usable = number !== '' && number.length <= MOST.id && numbered.get(number)!.length === 1;
      fits(circle.name);
      return {
        circle,
        id: usable ? number : `${id}-circle-${at + 1}`,
        ...(circle.counted ? planCount(circle, lists, seats ?? 0, lacks) : { votes: [], split: false }),
      };
    });
    return { district, id, seats: seats ?? 0, lists, circles: planned };
  });

  if (lacking.size === 0) return { canton, date, districts };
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

function planCount(
  circle: CountingCircle,
  lists: PlannedList[],
  seats: number,
  lacks: (what: Lack, name: string) => void,
): Omit<PlannedCircle, 'circle' | 'id'> {
  const name = circle.name || circle.district;
  const votes = lists.map(({ party, candidates }) => {
    const [given = [], unchanged = []] = [own(circle.candidates, party), own(circle.unchangedVotes, party)];
    const total = own(circle.votes, party) ?? 0;
    if (given.length === 0 && candidates.length > 0 && total > 0) lacks('candidateVotes', name);
    // Namesakes without an id stand in list order.
    const keyOf = ({ id, name }: Candidate): string => (id === undefined ? `name ${name}` : `id ${id}`);
    const places = groupBy(given.keys(), (place) => keyOf(given[place]!));
    const parts = candidates.map(({ candidate }) => {
      const place = (places.get(keyOf(candidate)) ?? places.get(`name ${candidate.name}`))?.shift() ?? -1;
      return { total: given[place]?.votes ?? 0, unchanged: unchanged[place] ?? 0 };
    });
    if (sumOf(parts, (part) => part.total) > total) lacks('sums', name);
    return parts;
  });

  const { eligibleVoters: eligible, blankBallots: blank, invalidBallots: invalid } = circle;
  const spoilt = (blank ?? Number.NaN) + (invalid ?? Number.NaN);
  const received = circle.ballotsReceived ?? (circle.validBallots ?? Number.NaN) + spoilt;
  const valid = circle.validBallots ?? received - spoilt;
  if (
    eligible === undefined ||
    blank === undefined ||
    invalid === undefined ||
    Number.isNaN(valid + received)
  ) {
    lacks('ballots', name);
    return { votes, split: false };
  }
  const partyVotes = Object.values(circle.votes);
  const blankVotes =
    circle.blankVotes === undefined
      ? partyVotes.reduce((rest, each) => rest - each, seats * valid)
      : circle.blankVotes + (circle.invalidVotes ?? 0);
  const ballots = { eligible, received, blank, invalid, valid, blankVotes };
  const counts = [...Object.values(ballots), ...partyVotes, ...votes.flat().map(({ total }) => total)];
  if (valid < 0 || blankVotes < 0) lacks('sums', name);
  if (counts.some((count) => !Number.isInteger(count) || count > MOST.count)) lacks('counts', name);
  const { unchangedListBallots, changedListBallots, unchangedVotes, ballotsWithoutList } = circle;
  const kinds = [unchangedListBallots, changedListBallots, unchangedVotes, ballotsWithoutList];
  return { ballots, votes, split: !kinds.includes(undefined) };
}
