import { anything } from '../../election/check/shape.js';
import type { Place } from '../../election/input-error.js';
import { FIELDS, type Sources } from '../../election/protocol.js';
import { entry, put } from '../../election/records.js';
import { candidateFields } from '../../election/schema/election.js';
import type { Candidate, District, Election } from '../../election/types.js';
import { localize, say } from '../../language/language.js';
import { nearest } from '../../language/nearest.js';
import { countWords } from '../../language/words.js';
import { electsSilently } from '../../law/outside.js';
import type { Findings } from '../findings.js';
import { keyByParty } from '../protocols.js';
import type { CountingCircle, OfficialResult, Reading, ReadOptions } from '../types.js';
import {
  add,
  type Count,
  type CountedCandidate,
  type CountedDistrict,
  FIGURES,
  type Tally,
} from './count.js';
import { noteSlips } from './slips.js';

type Lists = Map<string, Map<string, CountedCandidate>>;

const fileOf = ({ file, sheet }: Place): Place => ({
  ...(file !== undefined && { file }),
  ...(sheet !== undefined && { sheet }),
});

/** A circle says how many votes someone has. Who they are is said once, in the district. */
const inCircle = ({ name, votes, id }: Candidate): Candidate =>
  id === undefined ? { name, votes } : { name, votes, id };

const PERSONAL = Object.keys(candidateFields(anything)) as (keyof Candidate)[];

/** Without what only the reading needs. */
function asCandidate(counted: Candidate): Candidate {
  const candidate: Record<string, unknown> = {};
  for (const key of PERSONAL) if (counted[key] !== undefined) candidate[key] = counted[key];
  return candidate as unknown as Candidate;
}

function record<Value, Out>(
  map: Map<string, Value>,
  convert: (value: Value, key: string) => Out,
): Record<string, Out> {
  const converted: Record<string, Out> = {};
  for (const [key, value] of map) put(converted, key, convert(value, key));
  return converted;
}

const candidatesOf = <Out>(
  lists: Lists,
  convert: (candidate: CountedCandidate) => Out,
): Record<string, Out[]> => record(lists, (list) => [...list.values()].map(convert));

/** Sums the circles into their districts, and checks that the files together make an election. */
export function assemble(
  count: Count,
  options: ReadOptions,
): Pick<Reading, 'election' | 'official' | 'circles' | 'counts' | 'canton' | 'interim' | 'test'> {
  const { findings, lacksDistricts } = count;
  if (lacksDistricts) findings.stop('seats-mismatch', lacksDistricts.place, lacksDistricts.text);
  const all = [...count.districts.values()];
  const size = options.seats ?? count.head.seats;
  const official: Required<OfficialResult> = { seats: {}, elected: {} };
  const districts = all.map((counted): District => {
    const name = counted.name || (count.head.title ?? '1');
    const { votes, population, lists } = sumDistrict(counted, options, findings);
    // A lone district has all the seats.
    const seats = counted.seats?.value ?? (all.length === 1 && population === undefined ? size : undefined);
    const outcome = officialOutcome(counted, lists);
    if (outcome.seats) put(official.seats, name, outcome.seats);
    if (outcome.elected) put(official.elected, name, outcome.elected);
    return {
      name,
      ...(counted.region !== undefined && { region: counted.region }),
      ...(seats !== undefined && { seats }),
      ...(population !== undefined && { population }),
      ...((votes.size > 0 || tallies(counted).some((tally) => tally.counted)) && {
        votes: Object.fromEntries(votes),
      }),
      ...(lists.size > 0 && { candidates: candidatesOf(lists, asCandidate) }),
      ...(counted.listNumbers.size > 0 && { listNumbers: record(counted.listNumbers, String) }),
      ...counted.ids,
      ...(counted.alliances?.length && { alliances: counted.alliances }),
    };
  });
  findings.finish();
  // Nobody waits for the count of a silent election.
  const polled = all.filter((_, index) => !isSilent(districts[index]!, count));
  const interim =
    (options.needs ?? 'votes') === 'votes'
      ? checkFinished(count, polled, options.interim === true)
      : undefined;
  checkComplete(all, districts, options, findings);
  const parties = [...count.parties.values()];
  // Where each district is allocated alone, similar names of lists in two districts are no slip.
  if (options.needs !== 'populations') noteSlips(districts, count.districtsAlone ? [] : parties, findings);

  const { title, lots, names, ...head } = count.head;
  const heading = [title, interim].filter(Boolean).join(' ');
  const election: Election = {
    ...(heading && { title: heading }),
    ...head,
    ...(parties.length > 0 && { parties }),
    ...(names && { names: interim ? markTitles(names, interim) : names }),
    districts,
    ...(lots && { lots }),
  };
  const inside = all.map((district, index) =>
    [...district.circles.values()].map((circle) =>
      asCircle(circle, districts[index]!.name, district.sources),
    ),
  );
  const circles = inside.flat();
  const counts = all.flatMap(({ whole }, index) => {
    const { name } = districts[index]!;
    if (inside[index]!.length > 0) return inside[index]!;
    return FIGURES.some((figure) => whole.figures.has(figure)) ? [asCircle({ ...whole, name }, name)] : [];
  });
  return {
    election,
    ...(Object.keys(official.seats).length > 0 && {
      official: Object.keys(official.elected).length > 0 ? official : { seats: official.seats },
    }),
    ...(circles.length > 0 && { circles }),
    ...(counts.length > 0 && { counts }),
    ...((interim !== undefined || count.provisional) && { interim: true }),
    ...(count.test && { test: true }),
    ...(count.canton !== undefined && { canton: count.canton }),
  };
}

/** A title that says "interim" must say so in every language. */
function markTitles(names: NonNullable<Election['names']>, mark: string): Election['names'] {
  return Object.fromEntries(
    Object.entries(names).map(([language, each]) => [
      language,
      each?.title ? { ...each, title: `${each.title} ${mark}` } : each,
    ]),
  );
}

/** Every circle; a district without any is one itself. A circle that has only a number has no name. */
export function allCircles(count: Count): CountingCircle[] {
  return [...count.districts.values()].flatMap(({ name, whole, circles, isMunicipality, sources }) =>
    circles.size > 0
      ? [...circles.values()].map((circle) =>
          asCircle(circle.name === circle.id ? { ...circle, name: '' } : circle, name, sources),
        )
      : [asCircle({ ...whole, name }, isMunicipality ? '' : name)],
  );
}

const tallies = (district: CountedDistrict): Tally[] => [district.whole, ...district.circles.values()];

/** The collected figures in their public shape. `sources` is the panachage of the district as a whole. */
export function asCircle(tally: Tally, district: string, sources?: Map<string, Sources>): CountingCircle {
  const figures = FIGURES.filter((figure) => tally.figures.has(figure));
  const people = [...tally.candidates.values()].flatMap((list) => [...list.values()]);
  const details = FIELDS.filter((field) => field.level === 'candidate').flatMap(({ key }) =>
    key !== 'candidates' && people.length > 0 && people.every((person) => person[key] !== undefined)
      ? [[key, candidatesOf(tally.candidates, (person) => person[key])]]
      : [],
  );
  return {
    name: tally.name,
    ...(tally.id !== undefined && { id: tally.id }),
    district,
    counted: tally.counted === true,
    ...Object.fromEntries(figures.map((figure) => [figure, tally.figures.get(figure)!.value])),
    votes: record(tally.votes, ({ value }) => value),
    ...Object.fromEntries(
      [...tally.listFigures].map(([figure, lists]) => [
        keyByParty(figure),
        record(lists, ({ value }) => value),
      ]),
    ),
    ...(tally.candidates.size > 0 && { candidates: candidatesOf(tally.candidates, inCircle) }),
    ...Object.fromEntries(details),
    // Files leave out the sources of a candidate who has none.
    ...(people.some(({ sources }) => sources) && {
      sources: candidatesOf(tally.candidates, ({ sources = {} }) => sources),
    }),
    ...(sources && { districtSources: Object.fromEntries(sources) }),
  };
}

/** What is given for the district as a whole and for its circles too is a checksum. */
function sumDistrict(district: CountedDistrict, { needs }: ReadOptions, findings: Findings) {
  const { whole } = district;
  const votes = new Map([...whole.votes.keys()].map((party) => [party, 0]));
  const lists: Lists = new Map();
  const enrol = (tally: Tally, share: 0 | 1): void => {
    for (const [party, candidates] of tally.candidates) {
      const list = entry(lists, party, () => new Map());
      candidates.forEach((candidate, key) => {
        const sum = list.get(key);
        if (sum) sum.votes = add(sum.votes, candidate.votes * share);
        else list.set(key, { ...candidate, votes: candidate.votes * share });
      });
    }
  };
  const settle = (what: string, given: number, sum: number, place: Place): number => {
    if (given > 0 && sum > 0 && given !== sum)
      findings.report('checksum', place, say(countWords).notTheSum(what, given, sum));
    return sum || given;
  };

  enrol(whole, 0);
  let population: number | undefined;
  for (const circle of district.circles.values()) {
    for (const [party, { value }] of circle.votes) votes.set(party, add(votes.get(party) ?? 0, value));
    enrol(circle, 1);
    const inhabitants = circle.figures.get('population');
    if (inhabitants) population = (population ?? 0) + inhabitants.value;
  }
  for (const [party, { value, place }] of whole.votes)
    votes.set(party, settle(party, value, votes.get(party)!, place));
  for (const [party, candidates] of whole.candidates) {
    for (const [key, { name, votes: given, place }] of candidates) {
      const candidate = lists.get(party)!.get(key)!;
      candidate.votes = settle(name, given, candidate.votes, place);
    }
  }
  const given = whole.figures.get('population');
  if (given) population = settle(district.name, given.value, population ?? 0, given.place);
  else if (population !== undefined) {
    for (const { name, place, figures } of district.circles.values())
      if (!figures.has('population'))
        findings.report('missing-value', place, say(countWords).noPopulation(name));
  }

  for (const [party, list] of lists) {
    if (votes.has(party)) continue;
    const [first] = list.values();
    if ((needs ?? 'votes') !== 'votes') votes.set(party, 0);
    else findings.report('unknown-party', first!.place, say(countWords).noList(party, district.name));
  }
  return { votes, population, lists };
}

function officialOutcome({ officialSeats, elected }: CountedDistrict, lists: Lists) {
  const seats = officialSeats ?? new Map([...(elected ?? [])].map(([party, keys]) => [party, keys.size]));
  const won = [...seats].filter(([, number]) => number > 0);
  if (won.length === 0) return {};
  const named = (keys: Set<string>, party: string): Candidate[] =>
    [...(lists.get(party) ?? [])]
      .filter(([key]) => keys.has(key))
      .map(([, candidate]) => asCandidate(candidate));
  return { seats: Object.fromEntries(won), elected: elected && record(elected, named) };
}

const isSilent = (district: District, count: Count): boolean =>
  district.candidates !== undefined &&
  electsSilently(district, district.seats ?? 0) &&
  count.rulesInForce.uncontested === 'silent';

/** Refuses an unfinished count, or gives the words that mark its title. */
function checkFinished(count: Count, polled: CountedDistrict[], allowed: boolean): string | undefined {
  const units = polled.flatMap((district) => {
    const circles = [...district.circles.values()];
    // Where some municipalities have votes, one that only a table of populations names is missing.
    if (circles.some(({ counted }) => counted !== undefined)) return circles;
    return district.whole.counted === undefined ? [] : [{ ...district.whole, name: district.name }];
  });
  // Where a file records a seat for every list of a district, its zeros are a silent election.
  const silent = new Set(
    [...count.districts.values()].flatMap(({ whole: { votes }, officialSeats }) =>
      [...votes.keys()].every((party) => officialSeats?.get(party)) ? [votes] : [],
    ),
  );
  for (const { name, place, counted, votes } of units)
    if (
      counted &&
      !silent.has(votes) &&
      votes.size > 0 &&
      [...votes.values()].every(({ value }) => value === 0)
    )
      count.findings.notice(place, say(countWords).onlyZeros(name));
  const open = units.filter(({ counted }) => !counted);
  const place = open[0]?.place ?? count.provisional;
  if (!place) return undefined;
  const done = units.length - open.length;
  const text = localize(countWords, (m) => {
    const state =
      open.length > 0
        ? m.unfinished(
            done,
            units.length,
            open.map(({ name }) => name),
          )
        : m.provisional;
    return `${state} ${allowed ? m.interimOnly : m.noFinalResult}`;
  });
  if (!allowed) count.findings.stop('not-counted', place, text);
  count.findings.notice(fileOf(place), text);
  return `(Zwischenstand / interim: ${done}/${units.length})`;
}

/** As the check of a document, but in the words of tables and at their cells. */
function checkComplete(
  all: CountedDistrict[],
  districts: District[],
  options: ReadOptions,
  findings: Findings,
): void {
  const { needs = 'votes' } = options;
  const has = (key: keyof District): boolean => districts.some((district) => district[key] !== undefined);
  const require = (key: keyof District, sentence: 'noVotes' | 'noSeats' | 'noPopulation'): void => {
    // If two tables spell a district differently, each spelling lacks half its figures. Suggest the other.
    const others = districts.filter(
      (district) => district[key] !== undefined && Object.keys(district).length === 2,
    );
    for (const [index, district] of districts.entries()) {
      if (district[key] !== undefined) continue;
      const near = nearest(
        district.name,
        others.map(({ name }) => name),
      );
      const text = localize(
        countWords,
        (m) => `${m[sentence](district.name)}${near ? ` ${m.suggestion(near)}` : ''}`,
      );
      findings.report('missing-value', all[index]!.place, text);
    }
  };

  const file = fileOf(all[0]?.place ?? {});
  if (all.length === 0 || (needs === 'votes' && !has('votes')))
    findings.stop('no-votes', file, say(countWords).noVotesAtAll);
  if (needs === 'populations' && !has('population'))
    findings.stop('missing-value', file, say(countWords).noPopulationAtAll);
  if (!has('seats') && !has('population'))
    findings.stop(
      'missing-value',
      file,
      localize(countWords, (m) => (all.length === 1 ? m.noSeatsAlone : m.noSeatsAtAll)),
    );
  if (needs !== 'populations' && has('seats')) require('seats', 'noSeats');
  else require('population', 'noPopulation');
  if (needs === 'votes') require('votes', 'noVotes');
  findings.finish();
}
