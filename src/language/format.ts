// Numbers and names in the reader's language, for code outside the languages' folders.
import { LANGUAGES, type Language } from './language.js';
import { styleWords } from './words.js';
import { type Writer, writer } from './writing.js';

const writers = Object.fromEntries(LANGUAGES.map((each) => [each, writer(styleWords[each])])) as Record<
  Language,
  Writer
>;

export function formatNumber(value: number | bigint | string, language: Language): string {
  return writers[language].n(value);
}

export function formatPercent(value: number | string, language: Language): string {
  return writers[language].percent(value);
}

/** As `formatPercent`, for the places that have a plain space where the language allows one before a mark. */
export function formatExactPercent(value: number | string, language: Language): string {
  return `${formatNumber(value, language)}${styleWords[language].beforeColon || ' '}%`;
}

export function quoted(text: string, language: Language): string {
  return writers[language].quote(text);
}

/** What stands between a label and what it introduces. */
export function colon(language: Language): string {
  return `${styleWords[language].beforeColon}: `;
}

export function semicolon(language: Language): string {
  return `${styleWords[language].beforeColon}; `;
}

export function series(
  items: readonly string[],
  language: Language,
  joiner?: 'and' | 'or',
  most?: number,
): string {
  return writers[language].series(items, joiner, most);
}

export function formatTime(at: string, language: Language, style?: Intl.DateTimeFormatOptions): string {
  const { locale, firstOfMonth = '1' } = styleWords[language];
  return new Date(at).toLocaleString(locale, style).replace(/(?<=^| )1(?= \p{L})/u, firstOfMonth);
}

/** The language that serves a locale or a browser's tag, such as `de_CH.UTF-8` or `gsw-CH`. */
export function languageOf(tag: string): Language | undefined {
  const code = /^[a-z]*/.exec(tag.toLowerCase())![0];
  return LANGUAGES.find((language) => styleWords[language].codes.includes(code));
}

/** For a page's `lang`: Swiss spelling where the language has one. */
export function pageLanguage(language: Language): string {
  const { locale } = styleWords[language];
  return locale.endsWith('-CH') ? locale : language;
}

/** What one language is called in another. */
export function languageName(named: Language, language: Language): string {
  return new Intl.DisplayNames(language, { type: 'language' }).of(named)!;
}
