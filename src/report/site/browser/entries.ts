import { wordsOf } from '../../../language/spelling.js';

/** Something that the search finds. `about` tells namesakes apart. */
export type Entry = [name: string, about: string, address: string];

/** The property of `window` that the site's search.js sets. */
export const ENTRIES = 'doppelproporzEntries';

/** Gives the entries that fit a query, the best first. Case, accents and the order of words make no difference. */
export function searchIn(entries: readonly Entry[]): (query: string) => Entry[] {
  const known = entries.map((entry) => {
    const name = wordsOf(entry[0]);
    return { entry, name, joined: name.join(''), all: [...name, ...wordsOf(entry[1])] };
  });
  return (query) => {
    const asked = wordsOf(query);
    if (asked.length === 0)
      return entries.filter(([name]) => query.trim() !== '' && name.includes(query.trim()));
    const begins = (words: string[]) => (start: string) => words.some((word) => word.startsWith(start));
    const text = asked.join('');
    const fits: ((each: (typeof known)[number]) => boolean)[] = [
      ({ joined }) => joined === text,
      ({ name }) => asked.every((word) => name.includes(word)),
      ({ name }) => asked.every(begins(name)),
      // As "Müller SVP".
      ({ name, all }) => asked.some(begins(name)) && asked.every(begins(all)),
      ({ joined }) => joined.includes(text),
    ];
    return [...new Set(fits.flatMap((fit) => known.filter(fit)))].map(({ entry }) => entry);
  };
}
