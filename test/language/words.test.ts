import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { languageOf } from '../../src/language/format.js';
import { LANGUAGES } from '../../src/language/language.js';
import * as catalogues from '../../src/language/words.js';
import { sourcesIn } from '../support/words.js';

/** The terms that sentences spell out, because they inflect. Headings still take them from the glossary. */
const EVERYDAY =
  /^(districts?|region|lists?|seats?|party|parties|politicalParty|population|voterShare|quorum|quotient|divisor|to[A-Z]\w+|elected|lot)$/;

const code = (file) => readFileSync(file, 'utf8').replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, '');

test.each(LANGUAGES)('in %s, only the glossary defines a term of the law', { tags: 'slow' }, (language) => {
  const terms = catalogues.glossaryWords[language];
  const found = sourcesIn(`src/language/${language}`)
    .filter((file) => !file.endsWith('glossary.ts'))
    .flatMap((file) => {
      const sentences = code(file).replace(/placeholders: \{.*?\}/s, '');
      // Without keys, parameters and what a sentence takes from elsewhere.
      const texts = [
        ...sentences.replace(/^\s*\w+:/gm, '').matchAll(/'((?:[^'\\\n]|\\.)*)'(?!:)|"([^"\n]*)"|`([^`]*)`/g),
      ].map((match) => (match[1] ?? match[2] ?? match[3]).replace(/\$\{[^}]*\}/g, '…').toLowerCase());
      return Object.entries(terms).flatMap(([key, term]) => {
        const inSentence = new RegExp(`(?<![\\p{L}"=-])${term}(?!\\p{L})`, 'iu');
        const repeats = (text) => (EVERYDAY.test(key) ? false : inSentence.test(text));
        const heads = new RegExp(`^\\s*[\\w'-]+: '${term}',?$`, 'imu').test(sentences);
        return heads || texts.some(repeats) ? [`${file}: ${term}`] : [];
      });
    });
  expect(found).toEqual([]);
});

test('no catalogue stands outside src/language', () => {
  const outside = sourcesIn('src').filter((file) => !file.startsWith('src/language/'));
  expect(outside.length).toBeGreaterThan(100);
  expect(outside.filter((file) => /\bde: ['"`{]|\bconst de\b|=== 'de'/.test(code(file)))).toEqual([]);
});

test('every language has the same entries', () => {
  const shape = (value) =>
    typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, shape(each)]))
      : typeof value;
  const { styleWords: _, ...sentences } = catalogues;
  for (const catalogue of Object.values(sentences))
    for (const language of LANGUAGES) expect(shape(catalogue[language])).toEqual(shape(catalogue.en));
});

test.each([
  ['de_CH.UTF-8', 'de'],
  ['gsw-CH', 'de'],
  ['fr-CH', 'fr'],
  ['it_CH.UTF-8', 'it'],
  ['EN-gb', 'en'],
  ['dev', undefined],
  ['', undefined],
])('the locale "%s" is served by %s', (tag, language) => {
  expect(languageOf(tag)).toBe(language);
});
