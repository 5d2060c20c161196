// What a version changes as against the last published one. It compares the two as they stand, so a correction
// that was taken back does not show, and a seat that moved shows whatever moved it.
import { haveSameRules } from '../../election/history.js';
import { mapProtocol } from '../../election/protocol.js';
import { placesByRank } from '../../election/ranking.js';
import { own } from '../../election/records.js';
import type { CompleteResult } from '../../election/result.js';
import type { Candidate, Election } from '../../election/types.js';
import type { Revision } from '../../report/edition.js';
import type { NameCorrection } from './model.js';
import { formerPlaces } from './people.js';
import type { Records } from './records.js';

/** The election at one moment. */
export interface Standpoint {
  records: Records;
  result: CompleteResult;
}

/** A list under today's names. */
interface List {
  district: string;
  party: string;
  people: Candidate[];
}

export function revisionOf(id: string, replaces: number, then: Standpoint, now: Standpoint): Revision {
  const corrections = correctedBetween(id, then.records, now.records);
  const today = now.result.election;
  const [was, is] = [outcomes(then.result, corrections, today), outcomes(now.result, [], today)];
  const revision: Revision = {
    replaces,
    ...(!haveSameRules(then.result, now.result) && { rules: true }),
    seats: [],
    substitutes: [],
    names: netCorrections(corrections),
    figures: changedFigures(
      figuresOf(id, then.records, now.records),
      figuresOf(id, now.records, now.records),
    ),
  };
  for (const key of new Set([...is.keys(), ...was.keys()])) {
    const { district, party } = (is.get(key) ?? was.get(key))!;
    const [before = NOTHING, after = NOTHING] = [was.get(key), is.get(key)];
    const elected = without(after.elected, before.elected);
    const noLongerElected = without(before.elected, after.elected);
    if (before.seats !== after.seats || elected.length + noLongerElected.length > 0)
      revision.seats.push({
        district,
        party,
        before: before.seats,
        after: after.seats,
        elected,
        noLongerElected,
      });
    else if (after.seats > 0 && String([...before.waiting.keys()]) !== String([...after.waiting.keys()]))
      revision.substitutes.push({ district, party, order: [...after.waiting.values()] });
  }
  return revision;
}

/** For a first version: the recounted circles' figures, each as against those before its first recount. */
export function recountOf(id: string, records: Records, recordsAt: (entry: number) => Records): Revision {
  const [was, is] = [new Map<string, Figure>(), new Map<string, Figure>()];
  const done = new Set<string>();
  for (const { circles, after } of records.get('election', id)!.recounts ?? []) {
    const [then, fresh] = [recordsAt(after), circles.filter((circle) => !done.has(circle))];
    for (const figure of figuresOf(id, then, records, fresh)) was.set(...figure);
    for (const figure of figuresOf(id, records, records, fresh)) is.set(...figure);
    for (const circle of fresh) done.add(circle);
  }
  return { seats: [], substitutes: [], names: [], figures: changedFigures(was, is) };
}

function correctedBetween(id: string, then: Records, now: Records): NameCorrection[] {
  const [earlier, all] = [then, now].map((records) => records.get('election', id)!.correctedNames ?? []);
  return all!.slice(earlier!.length);
}

/** People's names, by what tells them from their namesakes. */
type People = Map<string, string>;
type Outcome = { seats: number; elected: People; waiting: People };
const NOTHING: Outcome = { seats: 0, elected: new Map(), waiting: new Map() };

function without(people: People, others: People): string[] {
  return [...people].flatMap(([key, name]) => (others.has(key) ? [] : [name]));
}

function outcomes(
  result: CompleteResult,
  since: readonly NameCorrection[],
  today: Election,
): Map<string, List & Outcome> {
  const lists = result.election.districts.flatMap(({ name: district, votes = {}, candidates }) =>
    Object.keys(votes).map((party) => {
      const list = listToday(result.election, district, party, since);
      const keys = personKeys(list, today);
      const ranked = placesByRank(result, { district, party }, own(candidates, party) ?? []).map(
        (place) => [keys[place!]!, list.people[place!]!.name] as const,
      );
      const elected = own(own(result.elected, district), party)?.length ?? 0;
      const seats = own(own(result.seats, district), party) ?? 0;
      return {
        ...list,
        seats,
        elected: new Map(ranked.slice(0, elected)),
        waiting: new Map(ranked.slice(elected)),
      };
    }),
  );
  return new Map(lists.map((list) => [JSON.stringify([list.district, list.party]), list]));
}

/** Each goes by their place on today's list, since an amendment may have moved them. */
function personKeys({ district, party, people }: List, today: Election): string[] {
  const places = formerPlaces(people, listToday(today, district, party, []).people);
  return people.map((_, place) => (places.includes(place) ? `${places.indexOf(place)}` : `gone ${place}`));
}

function listToday(
  election: Election,
  district: string,
  party: string,
  since: readonly NameCorrection[],
): List {
  const people = own(election.districts.find(({ name }) => name === district)?.candidates, party) ?? [];
  return since.reduce(corrected, { district, party, people });
}

function corrected(list: List, correction: NameCorrection): List {
  const { district, party, position, language, before, name } = correction;
  if (language) return list;
  if (position === undefined)
    return {
      ...list,
      ...(district === list.district && { district: name }),
      ...(party === list.party && { party: name }),
    };
  if (district !== list.district || party !== list.party) return list;
  const isMeant = (person?: Candidate): boolean => person?.name === before;
  const place = isMeant(list.people[position - 1]) ? position - 1 : list.people.findIndex(isMeant);
  return place < 0 ? list : { ...list, people: list.people.with(place, { ...list.people[place]!, name }) };
}

/** Several corrections of one name are one, and none if they end where they began. */
function netCorrections(corrections: readonly NameCorrection[]): Revision['names'] {
  const net: (Revision['names'][number] & { bearer: string })[] = [];
  for (const [index, correction] of corrections.entries()) {
    const { circle, region, district = '', party = '', position, language, before, name } = correction;
    const list = corrections.slice(index).reduce(corrected, { district, party, people: [] });
    const bearer = JSON.stringify([circle, !region, list.district, list.party, position, language]);
    const earlier = net.find((each) => each.bearer === bearer && each.after === before);
    const place = position === undefined ? {} : { district: list.district, party: list.party };
    if (earlier) earlier.after = name;
    else net.push({ bearer, ...place, before, after: name });
  }
  return net.filter(({ before, after }) => before !== after).map(({ bearer: _, ...change }) => change);
}

type Figure = Omit<Revision['figures'][number], 'before' | 'after'> & { value: number | null };

function figuresOf(
  id: string,
  records: Records,
  now: Records,
  only?: readonly string[],
): Map<string, Figure> {
  const { election } = records.get('setup', id)!;
  const since = correctedBetween(id, records, now);
  const all = new Map<string, Figure>();
  for (const { id: circleId, name: circle, district, figures } of records.all('circle', id)) {
    if (only && !only.includes(circleId)) continue;
    const { name } = records.get('district', id, district)!;
    const lists = figures.lists.map(({ party }) => listToday(election, name, party, since));
    const keys = lists.map((list) => personKeys(list, now.get('setup', id)!.election));
    mapProtocol(figures, (path, value, { key: field, level }) => {
      const [, index, , place] = path.split('.').map(Number);
      const list = level === 'circle' ? undefined : lists[index!]!;
      const person = level === 'candidate' ? keys[index!]![place!] : undefined;
      const candidate = person && list!.people[place!]!.name;
      all.set(JSON.stringify([circleId, list?.party, person, field]), {
        circle,
        party: list?.party,
        candidate,
        field,
        value,
      });
    });
  }
  return all;
}

function changedFigures(was: Map<string, Figure>, is: Map<string, Figure>): Revision['figures'] {
  return [...new Map([...was, ...is])].flatMap(([key, { value: _, ...figure }]) => {
    const [before = null, after = null] = [was.get(key)?.value, is.get(key)?.value];
    return before === after ? [] : [{ ...figure, before, after }];
  });
}
