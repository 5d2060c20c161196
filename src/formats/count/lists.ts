// What the readers of exports do alike with lists, their candidates and the circles that count them.
import type { Place } from '../../election/input-error.js';
import { entry, groupBy } from '../../election/records.js';
import { say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { exportWords } from '../../language/words.js';
import { asAlliances, type Membership } from './alliances.js';
import type { Count, CountedDistrict, Figure, Tally } from './count.js';
import { numberKey, type Row } from './rows.js';

export interface ListEntry extends Membership {
  number: string;
  /** The shortest first. */
  names: string[];
  /** The seats that the file records. */
  seats?: number;
  place: Place;
}

/** Exports write nothing, a dash or 0 for no alliance. A sub-alliance is allied even where only it is named. */
export function membership(alliance: string, subAlliance: string): Membership {
  const [outer, inner] = [alliance, subAlliance].map((id) => (/^[-–—0]*$/.test(id) ? '' : numberKey(id)));
  return { alliance: outer || (inner && `sub ${inner}`) || '', subAlliance: inner! };
}

/**
 * Enters a district's lists, and gives their parties in the same order. Each list goes by the shortest of its
 * names that no other here has, else with its number.
 */
export function enterLists(lists: ListEntry[], district: CountedDistrict, count: Count): string[] {
  const choices = lists.map(({ names, number }) => {
    const given = names.filter(Boolean);
    return [...given, given.length > 0 ? `${given[0]} (${number})` : number];
  });
  const bearers = groupBy(
    choices.flatMap((names) => [...new Set(names.map(nameKey))]),
    (key) => key,
  );
  const parties = lists.map(({ number, seats, place }, index) => {
    const name = choices[index]!.find((each) => bearers.get(nameKey(each))!.length === 1);
    const party = count.list(name ?? choices[index]![0]!, place);
    if (number !== '') district.listNumbers.set(party, number);
    if (seats !== undefined) {
      district.officialSeats ??= new Map();
      district.officialSeats.set(party, seats);
    }
    return party;
  });
  const numbered = new Map<string, ListEntry>();
  for (const [index, list] of lists.entries()) {
    const first = entry(numbered, numberKey(list.number) || parties[index]!, () => list);
    if (first !== list) count.twice(parties[index]!, list.place, first.place);
  }
  count.findings.finish();
  district.alliances = asAlliances(new Map(lists.map((list, index) => [parties[index]!, list])));
  return parties;
}

/** Warns if one list number has several names: one party's votes may then count as two parties'. */
export function noteRenamed(count: Count, place: Place): void {
  if (count.districtsAlone) return;
  const lists = [...count.districts.values()].flatMap(({ listNumbers }) => [...listNumbers]);
  for (const [, bearers] of groupBy(lists, ([, number]) => numberKey(number))) {
    const names = [...new Set(bearers.map(([party]) => party))];
    if (names.length > 1) count.findings.notice(place, say(exportWords).renamed(bearers[0]![1], names));
  }
}

/** For files that name no district: circles in which one candidate stands are of one district. */
export function byCandidates(circles: Iterable<Row[]>, candidateOf: (row: Row) => string): Row[][] {
  const homes = new Map<string, Row[][]>();
  const districts = new Set<Row[][]>();
  for (const rows of circles) {
    const candidates = rows.map(candidateOf);
    const district = candidates.map((candidate) => homes.get(candidate)).find(Boolean) ?? [];
    district.push(rows);
    districts.add(district);
    for (const candidate of candidates) homes.set(candidate, district);
  }
  return [...districts].map((district) => district.flat());
}

const NUMERIC = new Intl.Collator('en', { numeric: true });

/** Rows in the order of their candidates' numbers, and otherwise as they are. */
export function inListOrder(rows: Row[], numberOf: (row: Row) => string): Row[] {
  const groups = groupBy(rows, numberOf);
  return [...groups.keys()].sort(NUMERIC.compare).flatMap((number) => groups.get(number)!);
}

export function enterFigures(row: Row, columns: [Figure, string][], circle: Tally, count: Count): void {
  for (const [figure, column] of columns) {
    const value = row.count(column);
    if (value !== undefined) count.setFigure(circle, figure, value, row.at(column));
  }
}

/** Every circle has a row for every candidate of its district, unless the file is cut off or filtered. */
export function checkRoster(circles: Tally[], count: Count): void {
  const roster = new Map<string, { party: string; key: string; name: string }>();
  for (const { candidates } of circles)
    for (const [party, list] of candidates)
      for (const [key, { name }] of list) roster.set(`${party}\n${key}`, { party, key, name });
  const all = [...roster.values()];
  for (const circle of circles) {
    const missing = all.find(({ party, key }) => !circle.candidates.get(party)?.has(key));
    if (missing)
      count.findings.report(
        'missing-value',
        circle.place,
        say(exportWords).noRow(missing.name, missing.party, circle.name),
      );
  }
}

/** A list's votes less its candidates' votes. */
export function unnamedVotes(circle: Tally, party: string): number {
  let rest = circle.votes.get(party)!.value;
  for (const { votes } of circle.candidates.get(party)?.values() ?? []) rest -= votes;
  return rest;
}

/** The candidates' and the additional votes make the list's, and all lines of the valid ballots are accounted for. */
export function checkSums(circle: Tally, seats: number | undefined, count: Count): void {
  for (const [party, { value, place }] of circle.listFigures.get('additionalVotes') ?? []) {
    const gap = unnamedVotes(circle, party) - value;
    if (circle.candidates.size > 0 && gap !== 0)
      count.findings.report('checksum', place, say(exportWords).listSum(party, circle.name, Math.abs(gap)));
  }
  const [valid, blank] = [circle.figures.get('validBallots'), circle.figures.get('blankVotes')];
  if (!valid || !blank || seats === undefined) return;
  const lines = [...circle.votes.values()].reduce((sum, { value }) => sum + value, blank.value);
  if (lines !== seats * valid.value)
    count.findings.notice(valid.place, say(exportWords).lines(circle.name, lines, seats * valid.value));
}

/** The words that all titles begin with, as "GR 2024" of "GR 2024 Riehen" and "GR 2024 Bettingen". */
export function sharedTitle(titles: string[]): { title?: string } {
  const [first = [], ...others] = titles.map((title) => title.replace(/ \([^()]*\)$/, '').split(' '));
  const end = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  const title = (end < 0 ? first : first.slice(0, end)).join(' ').replace(/[ ,:;(–-]+$/, '');
  return title === '' ? {} : { title };
}
