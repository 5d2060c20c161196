// The election document's `names`: what the title, districts, parties and regions are called in each language.
import { lookOf } from '../language/spelling.js';
import { isRecord, own, put } from './records.js';
import type { Settled } from './result.js';
import type { Election, NameLanguage } from './types.js';

/** Who can have a translated name, and where `Names` has it. */
export const NAMED = { district: 'districts', party: 'parties', region: 'regions' } as const;
export type Named = keyof typeof NAMED;
export const KINDS = Object.keys(NAMED) as Named[];

export type Rename = (kind: Named, name: string) => string;

type Translated = Pick<Election, 'names'>;

/** The names of districts, parties and regions in a language. */
export function namesIn({ names }: Translated, language: NameLanguage): Rename {
  return (kind, name) => own(names?.[language]?.[NAMED[kind]], name) ?? name;
}

export function titleIn<Title extends string | undefined>(
  { title, names }: Translated & { title?: Title },
  language: NameLanguage,
): string | Title {
  return names?.[language]?.title ?? (title as Title);
}

/**
 * What a field holds. With a kind, it is such a name, an array of them or of things with that `name`, or a record
 * keyed by them; a second kind is for the keys of the inner records. `any` passes over one record or array.
 * With fields, those hold from there inwards.
 */
interface Fields {
  readonly [field: string]: readonly (Named | 'any')[] | Fields;
}
const [DISTRICT, PARTY, LIST] = [['district'], ['party'], ['district', 'party']] as const;
const all = (holds: Fields[string], fields: string): Fields =>
  Object.fromEntries(fields.split(' ').map((field) => [field, holds]));

/** Results, analyses and counts are keyed by names. They all call their fields alike, so one table serves. */
const FIELDS: Fields = {
  ...all(['region'], 'region regions'),
  ...all(DISTRICT, 'district districts districtSeats leaving lostShareByDistrict naturalThresholds'),
  ...all(PARTY, 'party parties partySeats qualified voterShares from'),
  ...all(PARTY, 'colors votes candidates listNumbers listIds alliances'),
  ...all(LIST, 'seats elected substitutes vacant differences unguaranteed'),
  methods: ['any'],
  sources: ['any', 'party'],
  districtSources: PARTY,
  divisors: { alliances: DISTRICT },
  seatsToDistricts: all(DISTRICT, 'name seats tied'),
  seatsToParties: all(PARTY, 'name seats tied'),
  leastSquares: { districts: { seats: DISTRICT }, parties: { seats: PARTY } },
  history: { seats: PARTY },
  correction: { from: [] },
  closestCandidates: { elected: [] },
};

/**
 * Something of an election as it reads in a language: the very value, where that has no names of its own.
 * All work is done under the document's names and only this copy is shown, so no figure depends on a translation.
 */
export function translate<Value>(value: Value, { names }: Translated, language: NameLanguage): Value {
  if (!names?.[language]) return value;
  const shown = namesIn({ names }, language);
  const copy = (given: unknown, holds: Fields[string], fields: Fields, listed = false): unknown => {
    if (!Array.isArray(holds)) return copy(given, [], { ...fields, ...(holds as Fields) });
    const kind: Named | 'any' | undefined = holds[0];
    const nameOf = (name: string): string => (kind && kind !== 'any' ? shown(kind, name) : name);
    if (typeof given === 'string') return nameOf(given);
    if (Array.isArray(given))
      return given.map((item) => copy(item, kind === 'any' ? holds.slice(1) : holds, fields, kind !== 'any'));
    if (!isRecord(given)) return given;
    const record: Record<string, unknown> = {};
    for (const [key, inner] of Object.entries(given)) {
      if (kind && !listed) put(record, nameOf(key), copy(inner, holds.slice(1), fields));
      else if (key === 'election' && isRecord(inner))
        record.election = translateElection({ ...(inner as unknown as Election), names }, language);
      else if (key === 'names') record.names = inner;
      // A circle that has its district's name is that district.
      else if (key === 'name' && inner === given.district) record.name = copy(inner, DISTRICT, fields);
      else put(record, key, copy(inner, key === 'name' && kind ? holds : (own(fields, key) ?? []), fields));
    }
    return record;
  };
  return copy(value, [], FIELDS) as Value;
}

/** It has no `names` left, so translating it again changes nothing. */
export function translateElection(election: Election, language: NameLanguage): Election {
  const { names, ...rest } = election;
  if (!names?.[language]) return election;
  // The order of the parties is written out, because a JavaScript object would move a name such as "7" to the front.
  const parties = bearersOf(election, 'party');
  return translate({ ...rest, title: titleIn(election, language), parties }, election, language);
}

export function translateResult<Kind extends Settled>(result: Kind, language: NameLanguage): Kind {
  return translate(result, result.election, language);
}

/** What one title, district, party or region is called in the languages that have a name for it. */
export type Translations = Partial<Record<NameLanguage, string>>;

export function translationsOf(
  { names = {} }: Translated,
  kind: Named | 'title',
  name = '',
): Translations | undefined {
  const found = Object.entries(names).flatMap(([language, each]) => {
    const text = kind === 'title' ? each?.title : own(each?.[NAMED[kind]], name);
    return text === undefined ? [] : [[language, text]];
  });
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

export type Bearer = readonly [kind: Named | 'title', name: string, translations: Translations | undefined];

/** Everyone who can have a translated name, the title first. */
export function translationsIn(election: Election): Bearer[] {
  return [
    ['title', election.title ?? '', translationsOf(election, 'title')],
    ...KINDS.flatMap((kind) =>
      bearersOf(election, kind).map((name): Bearer => [kind, name, translationsOf(election, kind, name)]),
    ),
  ];
}

/** An election's `names` from each bearer's translations, or none if there are none. The last one given counts. */
export function gatherNames(bearers: Iterable<Bearer>): Election['names'] {
  const all: Election['names'] = {};
  for (const [kind, name, translations = {}] of bearers)
    for (const [language, text] of Object.entries(translations) as [NameLanguage, string][]) {
      all[language] ??= {};
      const names = all[language];
      if (kind === 'title') names.title = text;
      else {
        names[NAMED[kind]] ??= {};
        put(names[NAMED[kind]]!, name, text);
      }
    }
  return Object.keys(all).length > 0 ? all : undefined;
}

/** The election's districts, parties or regions. */
export function bearersOf(
  { parties, districts }: Pick<Election, 'parties' | 'districts'>,
  kind: Named,
): string[] {
  if (kind === 'district') return districts.map(({ name }) => name);
  if (kind === 'region') return [...new Set(districts.flatMap(({ region }) => region ?? []))];
  return parties ?? [...new Set(districts.flatMap(({ votes = {} }) => Object.keys(votes)))];
}

/** The name in the document, for one that a reader may have typed as it reads in their language. */
export function untranslated(election: Election, kind: Named, typed: string, language: NameLanguage): string {
  const keys = bearersOf(election, kind);
  const shown = namesIn(election, language);
  const reads = (name: string): boolean => lookOf(name) === lookOf(typed);
  return keys.some(reads) ? typed : (keys.find((key) => reads(shown(kind, key))) ?? typed);
}
