/** Each has a folder of that name beside this file. The build joins them in words.ts. */
export const LANGUAGES = ['en', 'de', 'fr', 'it'] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * The languages of the first release. Callers' types, stored sentences and a site that has chosen none keep to
 * these, so that a new language changes none of them.
 */
export const FIRST_LANGUAGES = ['en', 'de'] as const;
export type FirstLanguage = (typeof FIRST_LANGUAGES)[number];

/** The same words in every language. */
export type Catalogue<Words> = Record<Language, Words>;

/** Its keys are the languages that a `Localized` must have. */
interface Due extends Record<FirstLanguage, true> {}
/** @internal All of them. The published declarations leave this out (`stripInternal`). */
interface Due extends Catalogue<true> {}

/** One sentence for any reader. The library's own have every language; a caller's need only `en` and `de`. */
export type Localized = Record<keyof Due, string> & Partial<Catalogue<string>>;

export function inEveryLanguage<Value>(make: (language: Language) => Value): Catalogue<Value> {
  return Object.fromEntries(LANGUAGES.map((language) => [language, make(language)])) as Catalogue<Value>;
}

/** For a sentence whose parts depend on the language. Otherwise `say` is shorter. */
export function localize<Words>(
  catalogue: Catalogue<Words>,
  pick: (words: Words, language: Language) => string,
): Localized {
  return inEveryLanguage((language) => pick(catalogue[language], language));
}

/** A catalogue's shape, with a `Localized` wherever one language has a string. */
type Said<Words> = Words extends string
  ? Localized
  : Words extends (...values: infer Values) => string
    ? (...values: Values) => Localized
    : { [Key in keyof Words]: Said<Words[Key]> };

const said = new WeakMap<object, unknown>();

/** A catalogue in every language at once: `say(countWords).twice(name)` is a `Localized`. */
export function say<Words>(catalogue: Catalogue<Words>): Said<Words> {
  if (!said.has(catalogue)) said.set(catalogue, join(catalogue));
  return said.get(catalogue) as Said<Words>;
}

function join(catalogue: Catalogue<unknown>): unknown {
  const { en } = catalogue;
  if (typeof en === 'function') {
    const sentences = catalogue as Catalogue<(...values: unknown[]) => string>;
    return (...values: unknown[]) => localize(sentences, (sentence) => sentence(...values));
  }
  if (typeof en !== 'object' || en === null) return catalogue;
  const topics = catalogue as Catalogue<Record<string, unknown>>;
  const entry = (key: string): unknown => join(inEveryLanguage((language) => topics[language][key]));
  return Object.fromEntries(Object.keys(en).map((key) => [key, entry(key)]));
}

export function isLanguage(value: unknown): value is Language {
  return LANGUAGES.includes(value as Language);
}
