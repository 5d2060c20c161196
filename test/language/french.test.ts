import { expect, test } from 'vitest';
import { formatNumber, formatTime } from '../../src/language/format.js';
import { percent, plural, series } from '../../src/language/fr/style.js';
import { stepWords } from '../../src/language/words.js';
import { protocolFonts } from '../../src/publish/fonts.js';
import { describeTitle } from '../../src/report/describe/title.js';
import { Typeface } from '../../src/report/protocol/typeface.js';
import { wrap } from '../../src/report/text/layout.js';
import { read } from '../formats/support.js';
import { command } from '../support/cli.js';
import { fixturePath } from '../support/fixtures.js';
import { catalogueOf } from '../support/words.js';

const shown = (text) => text.replaceAll('\u00a0', '_');

/** A mark without its no-break space. What stands in straight quotes is typed, and a mark may begin a legend. */
const UNSPACED = /(?<!^|\u00a0|^ *)(?:[:;?!%](?=\s|$)|»)|«(?!\u00a0)/m;
const unspaced = (text) => UNSPACED.test(text.replace(/"[^"\n]*":?|&amp;/g, '""'));

test('numbers, plurals and dates are those of Swiss French', () => {
  expect([1234567, '1234.5678', '20000/3'].map((value) => shown(formatNumber(value, 'fr')))).toEqual([
    '1_234_567',
    '1_234,5678',
    '20_000/3',
  ]);
  expect(shown(percent(7.26))).toBe('7,3_%');
  expect([0, 1, 2].map((count) => plural(count, 'siège', 'sièges'))).toEqual([
    '0 siège',
    '1 siège',
    '2 sièges',
  ]);
  expect(shown(series(['A, B', 'C', 'D']))).toBe('A, B_; C et D');
  expect([2, 3].map((most) => series([...'ABCD'], 'and', most))).toEqual([
    'A, B et 2 autres',
    'A, B, C et 1 autre',
  ]);
  expect(shown(stepWords.fr.decisions.drawnAt('2027-03-07 18:00 UTC'))).toMatch(/_: 07\.03\.2027 18:00 UTC/);
  const day = (date, language) => formatTime(date, language, { dateStyle: 'long', timeZone: 'UTC' });
  expect([day('2026-03-01', 'fr'), day('2026-03-21', 'fr'), day('2026-03-01', 'en')]).toEqual([
    '1er mars 2026',
    '21 mars 2026',
    '1 March 2026',
  ]);
});

test('a terminal does not break at a no-break space, and the protocol can print it', () => {
  const text = 'avec «\u00a0PS\u00a0»\u00a0: 1\u00a0234\u00a0567';
  expect(wrap(text, 10).map(shown)).toEqual(['avec', '«_PS_»_:', '1_234_567']);
  expect(new Typeface(protocolFonts()).spell(`${text} n° É’œæ`)).toBe(`${text} n° É’œæ`);
});

test('every mark in the catalogues has its no-break space', () => {
  expect(['a: b', 'a : b', '« a\u00a0»', '5 %'].filter(unspaced)).toHaveLength(4);
  const texts = catalogueOf('fr').filter(({ entry }) => !entry.startsWith('styleWords'));
  expect(texts.filter(({ text }) => unspaced(text))).toEqual([]);
});

test.each([
  ['allocate', 'elections/zurich-2023'],
  ['allocate', 'edge-cases/lot-lists'],
  ['allocate', 'statute-cases/zug-fallback'],
  ['explain', 'statute-cases/valais-regions'],
  ['compare', 'elections/worked-example'],
  ['margins', 'elections/zug-2018'],
])('%s on %s has decimal commas and spaced marks', async (task, name) => {
  const { stdout } = await command([task, fixturePath(`${name}.json`), '--lang', 'fr']);
  const [, ...lines] = stdout.split('\n');
  expect(lines.length).toBeGreaterThan(10);
  expect(lines.filter((line) => /\d\.\d/.test(line) || unspaced(line.replace(/\d!/g, '')))).toEqual([]);
});

test('the title of an unfinished count says so in French', async () => {
  const votes = 'Circonscription;Commune;Sièges;A\nNord;Ash;2;5\nNord;Birch;2;';
  const { title } = (await read(votes, { interim: true })).election;
  expect(shown(describeTitle(title, 'fr'))).toBe('(résultat intermédiaire_: 1/2)');
  expect(describeTitle(title, 'de')).toBe(title);
});
