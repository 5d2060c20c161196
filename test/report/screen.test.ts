import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/language/language.js';
import { sourceWords } from '../../src/language/words.js';
import { describeWithoutPath, flagsIn, onScreen } from '../../src/report/screen.js';
import { catalogueOf } from '../support/words.js';

test.each(LANGUAGES)('no sentence of any catalogue keeps a flag on a screen, in %s', (language) => {
  const flagged = catalogueOf(language)
    .map(({ entry, text }) => ({ entry, text: text.replaceAll('--…', '--sheet') }))
    .filter(({ text }) => /--[a-z]/.test(text));
  expect(flagged.length).toBeGreaterThan(30);
  for (const fields of [{}, sourceWords[language].options.labels])
    for (const { entry, text } of flagged)
      expect.soft(onScreen(text, language, fields), entry).not.toMatch(/--[a-z]|^$/);
});

test("the screens' own words have no flag", () => {
  const ofScreens = /^(office|account|unsent|secondEntry|source|understood|typing|screen|bundle)\w*Words/;
  const own = LANGUAGES.flatMap(catalogueOf).filter(
    ({ entry }) => ofScreens.test(entry) && !entry.includes('Command'),
  );
  expect(own.length).toBeGreaterThan(1000);
  expect(own.filter(({ text }) => flagsIn(text).length > 0)).toEqual([]);
});

test('the cause stays, and the advice names a field, a switch or a way to mend the file', () => {
  const encoding = 'The text is not valid UTF-8. Save the file again, or give --encoding.';
  expect(onScreen(encoding, 'en', { encoding: 'Encoding' })).toBe(
    'The text is not valid UTF-8. Save the file again. Use the field "Encoding".',
  );
  expect(onScreen(encoding, 'en')).toMatch(/again\. An Excel workbook/);
  const doubt =
    'Does "St. Gallen --x" belong? Leave it out with --ignore "St. Gallen --x", or keep it with --keep.';
  expect(onScreen(doubt, 'en', { ignore: 'a', keep: 'b' })).toBe(
    'Does "St. Gallen --x" belong? Decide it under "The table as it was understood".',
  );
  expect(onScreen('--election has no effect.', 'en', { election: 'Which' })).toBe('"Which" has no effect.');
  expect(onScreen('It is late. Give --unheard-of.', 'en')).toBe('It is late.');
});

test('a path into an uploaded document is told in words, and one into a form not at all', () => {
  const text = { en: 'Wrong.', de: 'Falsch.' };
  const path = 'districts[2].votes["Die Mitte"]';
  expect(describeWithoutPath({ place: { file: 'a.json', path }, text }, 'de')).toBe(
    'a.json, Wahlkreise › Nr. 3 › Stimmen › "Die Mitte": Falsch.',
  );
  expect(describeWithoutPath({ place: { path }, text }, 'en')).toBe('Wrong.');
});
