// A delivery gives its names in several languages. One becomes the name in the document, and the others its `names`.
import { type Bearer, gatherNames, type Translations } from '../../election/names.js';
import { groupBy } from '../../election/records.js';
import { type Election, NAME_LANGUAGES } from '../../election/types.js';
import { say } from '../../language/language.js';
import { lookOf } from '../../language/spelling.js';
import { echWords } from '../../language/words.js';
import type { Findings } from '../findings.js';
import { CANTONS } from './cantons.js';
import type { Information, List } from './information.js';

/** An election's description is its district's name only in some deliveries. In a federal one, that is the canton. */
export function districtTranslations(district: string, { descriptions, canton }: Information): Translations {
  if (Object.values(descriptions).includes(district)) return descriptions;
  const { names = {} } = CANTONS.find(({ code, name }) => code === canton && name === district) ?? {};
  const known = Object.entries<string | undefined>(names).filter(
    ([language, name]) => name && language in descriptions,
  );
  return Object.keys(descriptions).length > 1 ? Object.fromEntries(known) : {};
}

/** In each language, what most of a party's lists are called. A number that tells it from a namesake stays. */
export function partyTranslations(party: string, lists: readonly List[]): Translations {
  const numbered = lists.some(({ name }) => name === party)
    ? undefined
    : lists.find(({ number }) => party.endsWith(` (${number})`));
  const found: Translations = {};
  for (const language of NAME_LANGUAGES) {
    const spellings = lists
      .flatMap(({ translations }) => translations[language] ?? [])
      .map((name) => (numbered ? `${name} (${numbered.number})` : name));
    const [commonest] = [...groupBy(spellings, (name) => name)].sort(([, a], [, b]) => b.length - a.length);
    if (commonest && !spellings.includes(party)) found[language] = commonest[0];
  }
  return found;
}

/** Keeps the translations that differ from the name. One that clashes is dropped: it must not stop a count. */
export function namesOf(bearers: readonly Bearer[], file: string, findings: Findings): Election['names'] {
  const kept = bearers.map(([kind, name, translations = {}]) => {
    const differing: Translations = Object.fromEntries(
      Object.entries(translations).filter(([, text]) => text !== name),
    );
    return [kind, name, differing] as const;
  });
  for (const language of NAME_LANGUAGES) {
    const dropped: string[] = [];
    // A name that comes back may clash in its turn.
    for (let before = -1; dropped.length > before; ) {
      before = dropped.length;
      const looks = groupBy(
        kept,
        ([kind, name, each]) => `${kind} ${lookOf(String(each[language] ?? name))}`,
      );
      for (const [, name, each] of [...looks.values()].filter(({ length }) => length > 1).flat())
        if (each[language] !== undefined) {
          delete each[language];
          dropped.push(name);
        }
    }
    if (dropped.length > 0) findings.notice({ file }, say(echWords).sameTranslation(language, dropped));
  }
  return gatherNames(kept);
}
