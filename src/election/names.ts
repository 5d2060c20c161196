// Names in the reader's language. All work is done under the names that are the documents' keys. Only then is
// a copy of its outcome renamed, so no figure can depend on a translation, and no report need know of one.

import { lookOf } from '../language/spelling.js';
import { isRecord, own, put } from './records.js';
import type { Settled } from './result.js';
import type { Election, NameLanguage } from './types.js';

/** Who can have a translated name, and where `Names` has it. */
export const NAMED = { district: 'districts', party: 'parties', region: 'regions' } as const;
export type Named = keyof typeof NAMED;
export const KINDS = Object.keys(NAMED) as Named[];

export type Rename = (kind: Named, name: string) => string;

/**
 * Where a value has names. An array has the shape of its items, and a value of another kind than its shape stays.
 * - A kind: the value is such a name.
 * - `[kind, shape]`: a record keyed by such names, or by `other` keys.
 * - Fields: an object. Those called `district`, `party` and `region` go without saying.
 */
export type Shape =
  Named | readonly [keys: Named | 'other', values?: Shape] | { readonly [field: string]: Shape };

export const ENTRY: Shape = { district: 'district', party: 'party', region: 'region' };
export const BY_LIST: Shape = ['district', ['party']];

/** A copy with every name replaced. What has no names is shared. */
export function renamed<Value>(value: Value, shape: Shape | undefined, rename: Rename): Value {
  if (shape === undefined) return value;
  if (Array.isArray(value)) return value.map((item) => renamed(item, shape, rename)) as Value;
  if (typeof shape === 'string') return typeof value === 'string' ? (rename(shape, value) as Value) : value;
  if (!isRecord(value)) return value;
  const copy: Record<string, unknown> = {};
  for (const [key, inner] of Object.entries(value)) {
    if (Array.isArray(shape))
      put(copy, shape[0] === 'other' ? key : rename(shape[0], key), renamed(inner, shape[1], rename));
    else put(copy, key, renamed(inner, own(shape as Fields, key) ?? own(ENTRY as Fields, key), rename));
  }
  return copy as Value;
}
type Fields = Record<string, Shape>;

export const ELECTION: Shape = {
  parties: 'party',
  colors: ['party'],
  names: ['other', { districts: ['district'], parties: ['party'], regions: ['region'] }],
  districts: {
    name: 'district',
    votes: ['party'],
    candidates: ['party'],
    listNumbers: ['party'],
    alliances: 'party',
  },
  lots: { winners: ENTRY },
};

const GROUP: Fields = { districts: 'district', parties: 'party' };
const DRAW: Fields = { ...GROUP };
DRAW.cases = { draws: DRAW };
const SHARES: Fields = { districts: ['district'], parties: ['party'] };
export const DIVISORS: Shape = {
  ...SHARES,
  alliances: ['district', GROUP],
  regions: ['region', SHARES],
};

/** Of a result, or of any of its fields, without its election. */
export const OUTCOME: Fields = {
  districtSeats: ['district'],
  parts: {
    districts: 'district',
    qualified: 'party',
    partySeats: ['party'],
    droppedGuarantees: ENTRY,
    guaranteeProof: SHARES,
    abandoned: { partySeats: ['party'], reason: GROUP },
  },
  qualified: 'party',
  partySeats: ['party'],
  seats: BY_LIST,
  divisors: DIVISORS,
  lots: { tied: ENTRY, winners: ENTRY },
  elected: BY_LIST,
  substitutes: BY_LIST,
  vacant: BY_LIST,
  tiedSubstitutes: ENTRY,
  tied: ENTRY,
  draws: DRAW,
  reason: GROUP,
};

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

/** Something of an election as it reads in a language: the very value, where that has no names of its own. */
export function translate<Value>(
  value: Value,
  shape: Shape,
  election: Translated,
  language: NameLanguage,
): Value {
  return election.names?.[language] ? renamed(value, shape, namesIn(election, language)) : value;
}

/** It has no `names` left, so translating it again changes nothing. */
export function translateElection(election: Election, language: NameLanguage): Election {
  const { names, ...rest } = election;
  if (!names?.[language]) return election;
  // Declared, since a record would move a name such as "7" to the front.
  const parties = bearersOf(election, 'party');
  return translate({ ...rest, title: titleIn(election, language), parties }, ELECTION, election, language);
}

export function translateResult<Kind extends Settled>(result: Kind, language: NameLanguage): Kind {
  const { election } = result;
  if (!election.names?.[language]) return result;
  return {
    ...translate(result, OUTCOME, election, language),
    election: translateElection(election, language),
  };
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
