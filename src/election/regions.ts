// The regions that a statute fixes, for elections that name only their districts.
import { say } from '../language/language.js';
import { wordsOf } from '../language/spelling.js';
import { lawWords } from '../language/words.js';
import { InputError } from './input-error.js';
import type { Rules } from './rules.js';
import type { District } from './types.js';

/** For each value of the rule `regionsByName`: each region with the names of its districts, in all spellings. */
const FIXED: Record<NonNullable<Rules['regionsByName']>, Record<string, string[]>> = {
  none: {},
  // LcDP Art. 136a
  valais: {
    Brig: ['Goms', 'Conches', 'Östlich Raron', 'Raron Ost', 'Rarogne oriental', 'Brig', 'Brigue'],
    Visp: ['Visp', 'Viège', 'Westlich Raron', 'Raron West', 'Rarogne occidental', 'Leuk', 'Loèche'],
    Sierre: ['Sierre', 'Siders'],
    Sion: ['Sion', 'Sitten', 'Hérens', 'Ering', 'Conthey', 'Gundis'],
    Martigny: ['Martigny', 'Martinach', 'Entremont'],
    Monthey: ['Saint-Maurice', 'St-Maurice', 'Sankt Moritz', 'St. Moritz', 'Monthey'],
  },
};

export function fixedRegions({ regionsByName = 'none' }: Rules): string[] {
  return Object.keys(FIXED[regionsByName]);
}

export interface Regions {
  /** By district. */
  regions: (string | undefined)[];
  byName: boolean;
  /** Where most districts are the statute's: the places of those that are not. They need their region given. */
  strangers: number[];
}

/** The regions as given, or by the districts' names. A name may have further words, as "Bezirk Visp". */
export function findRegions(districts: readonly District[], { regionsByName = 'none' }: Rules): Regions {
  const given: Regions = { regions: districts.map(({ region }) => region), byName: false, strangers: [] };
  if (regionsByName === 'none' || given.regions.some((region) => region !== undefined)) return given;
  const known = Object.entries(FIXED[regionsByName]).map(([region, names]) => ({
    region,
    names: names.map(wordsOf),
  }));
  const regions = districts.map(({ name }) => {
    const words = new Set(wordsOf(name));
    const found = known.filter(({ names }) => names.some((each) => each.every((word) => words.has(word))));
    return found.length === 1 ? found[0]!.region : undefined;
  });
  const strangers = [...regions.keys()].filter((at) => regions[at] === undefined);
  if (strangers.length === 0) return { regions, byName: true, strangers };
  return 2 * strangers.length < districts.length ? { ...given, strangers } : given;
}

/** Each district's region. One misspelt name must not turn the regions into one, so that is an error. */
export function regionsOf(districts: readonly District[], rules: Rules): (string | undefined)[] {
  const { regions, strangers } = findRegions(districts, rules);
  if (strangers.length === 0) return regions;
  throw new InputError(
    strangers.slice(0, 20).map((at) => ({
      code: 'missing-value',
      place: { path: `districts[${at}].region`, district: districts[at]!.name },
      text: say(lawWords).regionUnknown(districts[at]!.name),
    })),
  );
}
