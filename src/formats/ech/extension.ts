// What eCH-0252 has no element for, in the places that it leaves open. Other programs pass over it.
import { checkElection } from '../../election/check.js';
import type { Place } from '../../election/input-error.js';
import { bearersOf, type Translations, translationsOf } from '../../election/names.js';
import { byName, isRecord } from '../../election/records.js';
import type { Candidate, District, Election } from '../../election/types.js';
import { say } from '../../language/language.js';
import { echWords } from '../../language/words.js';
import { refuse } from '../findings.js';
import { BALLOT_KINDS, type Plan, token } from './plan.js';

export const PRODUCT = 'doppelproporz';

/** A `namedElement` that says which figures by kind of ballot were not known in a circle, and stand as 0. "true" is all of them. */
export const UNKNOWN = {
  mark: 'ballotKindsUnknown',
  write: (kinds: readonly string[]): string =>
    kinds.length === BALLOT_KINDS.length ? 'true' : kinds.join(' '),
  read: (text: string): readonly string[] => (text === 'true' ? BALLOT_KINDS : text.split(' ')),
};

/** As JSON, in the information delivery's `extension`. */
export interface Settings extends Pick<Election, 'rules' | 'parties' | 'colors' | 'lots'> {
  /** District to region. */
  regions?: Record<string, string>;
  /** By a candidate's identification, where that is not simply the `id`, or where the standard cannot hold all. */
  people?: Record<string, Pick<Candidate, 'id' | 'person' | 'birthYear' | 'residence'> & { name?: string }>;
  /** Where names are translated, those in the document: the title, and each list's party by its identification. */
  untranslated?: { title: string; lists: Record<string, string> };
  /** The identifications of the districts are those of the input. */
  keptIds?: true;
  /** The districts that elect by majority, each after its place among all. The delivery has no votes for them. */
  majorities?: [number, District][];
  /** Region to its names. */
  regionNames?: Record<string, Translations>;
}

export function settingsOf(election: Election, plan: Pick<Plan, 'date' | 'districts' | 'keptIds'>): Settings {
  const { title = '', rules, parties, colors, names, lots, districts } = election;
  const regionKeys = bearersOf(election, 'region').filter((region) =>
    translationsOf(election, 'region', region),
  );
  const lists = plan.districts.flatMap((district) => district.lists);
  const regions = districts.flatMap(({ name, region }) =>
    region === undefined ? [] : [[token(name), region]],
  );
  const people = lists
    .flatMap(({ candidates }) => candidates)
    .filter(({ id, candidate }) => id !== candidate.id || candidate.person !== undefined)
    .map(({ id, candidate }) => [id, { id: candidate.id, person: candidate.person }]);
  // The districts' seats are given, so no lot falls between them.
  const drawn = lots
    ?.filter(({ step }) => step !== 'districts')
    .map((lot) => ({
      ...lot,
      winners: lot.winners.map(({ district, party, candidate, ...rest }) => ({
        district: district && token(district),
        party: party && token(party),
        candidate: candidate && token(candidate),
        ...rest,
      })),
    }));
  const majorities = plan.districts.flatMap(({ district, seats, isMajority }, place): [number, District][] =>
    isMajority ? [[place, { ...district, population: undefined, seats }]] : [],
  );
  return {
    keptIds: plan.keptIds || undefined,
    majorities: majorities.length > 0 ? majorities : undefined,
    rules,
    parties: parties?.map(token),
    colors:
      colors && Object.fromEntries(Object.entries(colors).map(([party, color]) => [token(party), color])),
    lots: drawn?.length ? drawn : undefined,
    regions: regions.length > 0 ? Object.fromEntries(regions) : undefined,
    people: people.length > 0 ? Object.fromEntries(people) : undefined,
    untranslated: names && {
      title: token(title) || plan.date,
      lists: Object.fromEntries(lists.map(({ id, party }) => [id, token(party)])),
    },
    regionNames:
      regionKeys.length > 0
        ? byName(regionKeys, (at) => translationsOf(election, 'region', regionKeys[at]))
        : undefined,
  };
}

const allText = (values: unknown[]): boolean => values.every((value) => typeof value === 'string');
const isTexts = (value: unknown): boolean => isRecord(value) && allText(Object.values(value));

const isPerson = (value: unknown): boolean => isRecord(value) && allText([value.name ?? '']);

/** What the values mean is checked with the election that they go into. */
export function parseSettings(text: string, place: Place): Settings {
  try {
    const settings: unknown = JSON.parse(text);
    if (isRecord(settings)) {
      const {
        parties = [],
        regions = {},
        people = {},
        regionNames = {},
        untranslated,
        majorities,
      } = settings;
      if (majorities !== undefined)
        checkElection({ districts: [...new Map(majorities as []).values()] }, { needs: 'structure' });
      const named =
        Array.isArray(parties) &&
        allText(parties) &&
        isRecord(regionNames) &&
        Object.values(regionNames).every(isTexts) &&
        (untranslated === undefined ||
          (isRecord(untranslated) && allText([untranslated.title]) && isTexts(untranslated.lists)));
      if (named && isRecord(regions) && isRecord(people) && Object.values(people).every(isPerson))
        return settings;
    }
  } catch {
    // Refused below.
  }
  refuse('invalid-xml', place, say(echWords).badExtension(PRODUCT));
}
