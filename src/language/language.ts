/** Each has a folder of that name beside this file. The build joins them in words.ts. */
export const LANGUAGES = ['en', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The same words in every language. */
export type Catalogue<Words> = Record<Language, Words>;

/** One sentence in every language, for code that does not know who will read it. */
export type Localized = Catalogue<string>;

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
