import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { del, il } from '../../src/language/it/style.js';
import { FIRST_LANGUAGES } from '../../src/language/language.js';
import { catalogueOf, isBorrowed, sourcesIn, TRANSLATIONS, textsOf, wordsOf } from '../support/words.js';

/** Few English or German sentences do without these, and neither French nor Italian has them. */
const TELLTALES = new Set(
  `the is are was of and with for to not this that its be has have from each any
  der die das den dem ein eine ist sind wird und oder mit für von nicht kein keine sie zu im`.split(/\s+/),
);

/** The words of entries that are rightly the same as in English or German. */
const ALIKE = new Set(
  `date mutation hagenbach bischoff quorum point comma panachage in no account password kb
  points correction corrections liste population quotient quotients gain simulation attestation rang total version
  minimum maximum grisons public options code adresse administration journal projection`.split(/\s+/),
);

const prose = (texts) =>
  texts
    .filter(({ entry }) => !/^styleWords\.(codes|locale)|\.lead\.to$/.test(entry))
    .map(({ entry, text }) => ({ entry, text, words: wordsOf(text) }));

/** The texts that have a telltale word, or four words in a row or all their words from English or German. */
function untranslated(texts) {
  const first = prose(FIRST_LANGUAGES.flatMap(catalogueOf));
  const wholes = new Set(first.map(({ entry, words }) => `${entry} ${words}`));
  return prose(texts)
    .filter(
      ({ entry, text, words }) =>
        words.some((word) => TELLTALES.has(word)) ||
        isBorrowed(text) ||
        (wholes.has(`${entry} ${words}`) && !words.every((word) => ALIKE.has(word))),
    )
    .map(({ entry, text }) => `${entry}: ${text}`);
}

describe.each(TRANSLATIONS)('the catalogues in %s', (language) => {
  test('have no English or German left, in any branch of any entry', { tags: 'slow' }, () => {
    expect(catalogueOf(language).length).toBeGreaterThan(2000);
    expect(untranslated(catalogueOf(language))).toEqual([]);
  });

  test('have typographic apostrophes', () => {
    expect(catalogueOf(language).filter(({ text }) => text.includes("'"))).toEqual([]);
  });
});

test.each([
  "export const officeWords = { save: 'Speichern' };",
  "export const officeWords = { saved: (time) => (time ? 'Bozza salvata' : 'Nothing was saved.') };",
  "const late = 'Attenzione: Too many attempts. Try again';",
])('%s would be found', (source) => {
  expect(untranslated(textsOf(source))).toHaveLength(1);
});

test('no page has words of its own in its markup', { tags: 'slow' }, () => {
  const written = (source) =>
    textsOf(source, 'tsx')
      .filter(({ shown, text }) => shown && wordsOf(text).some((word) => word !== 'doppelproporz'))
      .map(({ text }) => text);
  expect(written(`<p title="Close" class="bad">No seat {old ? 'yet' : t('key')}</p>`)).toEqual([
    'Close',
    'No seat ',
    'yet',
  ]);
  const pages = sourcesIn('src').filter((file) => file.endsWith('.tsx'));
  expect(pages.length).toBeGreaterThan(40);
  expect(pages.flatMap((file) => written(readFileSync(file, 'utf8')))).toEqual([]);
});

test('no code joins names with a word', () => {
  const joined = (source) => source.match(/\.join\(' [a-z]{2,} '\)/g) ?? [];
  expect(joined("[party, district].join(' in ')")).toHaveLength(1);
  const outside = sourcesIn('src').filter((file) => !file.startsWith('src/language/'));
  expect(outside.flatMap((file) => joined(readFileSync(file, 'utf8')))).toEqual([]);
});

test('an Italian percentage takes the article of its spoken number', () => {
  expect(['0.4', '1', '1.5', '8.25', '10', '11.0', '18', '80.1', '100'].map(il).join(' | ')).toBe(
    'lo 0.4 | l’1 | l’1.5 | l’8.25 | il 10 | l’11.0 | il 18 | l’80.1 | il 100',
  );
  expect(['0.0', '8', '34.9'].map(del)).toEqual(['dello 0.0', 'dell’8', 'del 34.9']);
});
