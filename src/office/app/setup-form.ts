// The set-up as the rows of its form, and back. A row remembers what it `was`, so a renamed circle keeps
// its clerks, and a renamed party or candidate all that the form does not show.
import { type Bearer, gatherNames, type Translations, translationsOf } from '../../election/names.js';
import { byName, own } from '../../election/records.js';
import type { Alliance, Candidate, District } from '../../election/types.js';
import { type Language, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { officeWords, setupWords } from '../../language/words.js';
import { languagesOf } from '../../report/edition.js';
import type { Checks, PlannedCircle, Setup } from '../workflow/model.js';
import type { Plan } from '../workflow/setup.js';
import { Trouble } from './client.js';
import { readCount } from './typed.js';

export interface NamedRow<Was> {
  key: number;
  name: string;
  was?: Was;
  /** Of a party or a district. */
  names?: Translations;
}

export interface CandidateRow extends NamedRow<Candidate> {
  birthYear: string;
  incumbent: boolean;
}

export interface CircleRow extends NamedRow<PlannedCircle> {
  number: string;
}

export interface ListForm {
  number: string;
  candidates: CandidateRow[];
}

export interface DistrictRow
  extends NamedRow<Pick<District, 'name' | 'region' | 'population' | 'alliances'>> {
  region: string;
  /** Its seats, or its population. */
  size: string;
  circles: CircleRow[];
  /** By the key of the party's row. */
  lists: Record<number, ListForm | undefined>;
}

export interface SetupForm {
  title: string;
  date: string;
  titles?: Translations;
  /** By the region's name. */
  regions: Record<string, Translations>;
  /** The main one first. */
  languages: Language[];
  /** Empty for rules that the file spells out. */
  rules: string;
  seats: string;
  checks: Checks;
  parties: NamedRow<string>[];
  districts: DistrictRow[];
}

let lastKey = 0;

export function newRow(name: string): NamedRow<never> {
  return { key: ++lastKey, name };
}

export function hasPopulations({ election }: Setup): boolean {
  return election.districts.every(({ seats }) => seats === undefined);
}

export function formOf(setup: Setup): SetupForm {
  const { title = '', date = '', rules = 'plain', seats = '', districts } = setup.election;
  const parties = setup.election.parties!.map((name) => ({
    ...newRow(name),
    was: name,
    names: translationsOf(setup.election, 'party', name),
  }));
  const regions = districts.flatMap(({ region }) => region ?? []);
  const listOf = ({ votes, candidates, listNumbers }: District, party: string): ListForm | undefined =>
    own(votes, party) === undefined
      ? undefined
      : {
          number: own(listNumbers, party) ?? '',
          candidates: (own(candidates, party) ?? []).map((was) => ({
            ...newRow(was.name),
            was,
            birthYear: String(was.birthYear ?? ''),
            incumbent: was.incumbent === true,
          })),
        };
  return {
    title,
    date,
    titles: translationsOf(setup.election, 'title'),
    regions: byName(regions, (at) => translationsOf(setup.election, 'region', regions[at])),
    languages: languagesOf(setup),
    rules: typeof rules === 'string' ? rules : '',
    seats: String(seats),
    checks: setup.checks ?? { additionalVotes: false, unchangedBallots: false, secondEntry: false },
    parties,
    districts: districts.map((district) => {
      const { name, region = '', seats, population, alliances } = district;
      return {
        ...newRow(name),
        was: { name, region, population, alliances },
        names: translationsOf(setup.election, 'district', name),
        region,
        size: String(seats ?? population),
        circles: setup.circles
          .filter((circle) => circle.district === name)
          .map((was) => ({ ...newRow(was.name), was, number: was.number ?? '' })),
        lists: Object.fromEntries(parties.map(({ key, name }) => [key, listOf(district, name)])),
      };
    }),
  };
}

export function planOf(form: SetupForm, before: SetupForm, setup: Setup): Plan {
  const parties = form.parties.map(nameOf);
  // Votes and candidates are keyed by these, so two of one name would silently become one.
  const twice = parties.find((name, index) => parties.map(nameKey).indexOf(nameKey(name)) < index);
  if (twice !== undefined) throw new Trouble('bad-input', say(setupWords).partyTwice(twice));
  const populations = hasPopulations(setup);
  const districts = form.districts.map((row) => districtOf(row, form.parties, populations));
  const circles = form.districts.flatMap((district) =>
    district.circles.map((circle) => ({
      id: circle.was?.id,
      name: nameOf(circle),
      district: nameOf(district),
      number: circle.number.trim() || undefined,
    })),
  );
  const stepOne = ({ rules, seats, districts }: SetupForm): string =>
    [rules, seats, ...districts.flatMap(({ key, size }) => [key, size])].join();
  const renamed = new Map(form.districts.map((row) => [row.was?.name, nameOf(row)]));
  const lots = setup.election.lots?.map((lot) => ({
    ...lot,
    winners: lot.winners.map((winner) => ({ ...winner, district: renamed.get(winner.district) })),
  }));
  const { colors } = setup.election;
  const election = {
    ...setup.election,
    title: form.title.trim(),
    date: form.date || undefined,
    rules: form.rules || setup.election.rules,
    seats: populations ? count(form.seats) : undefined,
    parties,
    colors: colors && byName(parties, (party) => own(colors, form.parties[party]!.was ?? '')),
    names: gatherNames(bearersIn(form).map(([kind, name, names]) => [kind, name, filledIn(names)])),
    districts,
    // A lot among districts holds only for the figures that it was drawn on.
    lots: stepOne(form) === stepOne(before) ? lots : undefined,
  };
  // An election that has chosen no languages stays so until somebody does.
  const languages = String(form.languages) === String(before.languages) ? undefined : form.languages;
  return { election, language: form.languages[0]!, languages, circles, checks: form.checks };
}

/** Everyone who can have a translated name. */
export function bearersIn({ title, titles, regions, districts, parties }: SetupForm): Bearer[] {
  const named = new Set(districts.map(({ region }) => region.trim()).filter(Boolean));
  // A region is typed into each of its districts. Once none has the old name, the new one takes over.
  const former = (region: string): string =>
    districts.find((row) => row.region.trim() === region && !named.has(row.was?.region ?? region))?.was
      ?.region ?? region;
  return [
    ['title', title.trim(), titles],
    ...[...named].map(
      (region): Bearer => ['region', region, own(regions, region) ?? own(regions, former(region))],
    ),
    ...districts.map(({ name, names }): Bearer => ['district', name.trim(), names]),
    ...parties.map(({ name, names }): Bearer => ['party', name.trim(), names]),
  ];
}

function filledIn(names: Translations = {}): Translations {
  return Object.fromEntries(
    Object.entries(names).flatMap(([language, name]) => (name.trim() ? [[language, name.trim()]] : [])),
  );
}

function districtOf(row: DistrictRow, parties: SetupForm['parties'], populations: boolean): District {
  const byParty = <Value>(pick: (list: ListForm) => Value | undefined): Record<string, Value> | undefined => {
    const record = byName(parties.map(nameOf), (party) => {
      const list = row.lists[parties[party]!.key];
      return list && pick(list);
    });
    return Object.keys(record).length > 0 ? record : undefined;
  };
  const standing = new Map(
    parties.filter(({ key }) => row.lists[key]).map((party) => [party.was, nameOf(party)]),
  );
  const allied = (alliance: Alliance): Alliance =>
    alliance.flatMap((member): Alliance => {
      const left = [member].flat().flatMap((party) => standing.get(party) ?? []);
      return left.length > 1 ? [left] : left;
    });
  const alliances = row.was?.alliances?.map(allied).filter((alliance) => alliance.flat().length > 1);
  return {
    name: nameOf(row),
    region: row.region.trim() || undefined,
    population: row.was?.population,
    [populations ? 'population' : 'seats']: count(row.size),
    votes: byParty(() => 0) ?? {},
    candidates: byParty(({ candidates }) =>
      candidates.length > 0 ? candidates.map(candidateOf) : undefined,
    ),
    listNumbers: byParty(({ number }) => number.trim() || undefined),
    alliances: alliances?.length ? alliances : undefined,
  };
}

function candidateOf(row: CandidateRow): Candidate {
  return {
    ...row.was,
    name: nameOf(row),
    votes: 0,
    birthYear: row.birthYear.trim() ? count(row.birthYear) : undefined,
    incumbent: row.incumbent || (row.was?.incumbent === undefined ? undefined : false),
  };
}

function nameOf({ name }: NamedRow<unknown>): string {
  if (name.trim() === '') throw new Trouble('bad-input', say(setupWords).emptyName);
  return name.trim();
}

function count(text: string): number {
  const value = readCount(text);
  if (typeof value === 'number') return value;
  throw new Trouble('unreadable', say(officeWords).unreadable(text));
}
