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

export function inEveryLanguage(say: (language: Language) => string): Localized {
  return Object.fromEntries(LANGUAGES.map((language) => [language, say(language)])) as Localized;
}

export function localize<Words>(
  catalogue: Catalogue<Words>,
  pick: (words: Words, language: Language) => string,
): Localized {
  return inEveryLanguage((language) => pick(catalogue[language], language));
}

export function isLanguage(value: unknown): value is Language {
  return LANGUAGES.includes(value as Language);
}
