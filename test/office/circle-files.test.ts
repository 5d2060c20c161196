import { utils, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/language/language.js';
import { readCircleFiles } from '../../src/office/jobs/circle-files.js';
import { asAsked, emptyFigures, fieldsOf, mapFigures } from '../../src/office/workflow/figures.js';
import { formSections } from '../../src/office/workflow/form.js';

const circles = ['Uster', 'Uster Nord', 'Egg'].map((name) => ({ id: name, name, district: 'Uster' }));
const ballotWith = (checks) => ({
  votesPerBallot: 2,
  checks,
  lists: [
    {
      party: 'SP',
      names: { fr: 'PS' },
      number: '01',
      candidates: [{ name: 'Ann', birthYear: 1980 }, { name: 'Ben' }],
    },
    { party: 'Grüne', number: '02', candidates: [{ name: 'Cy' }, { name: 'Cy' }] },
  ],
});
const PLAIN = ballotWith();
const csv = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const read = (files, ballot = PLAIN) =>
  readCircleFiles(files, {}, { circle: circles[2], circles, ballot, title: 'Council of Uster' });
const filled = ({ figures }) => Object.fromEntries(fieldsOf(figures).filter(([, value]) => value !== null));

function tallySheet(ballot, language, first = 1000) {
  let next = first;
  const figures = mapFigures(asAsked(emptyFigures(ballot), ballot), () => next++);
  const values = new Map(fieldsOf(figures));
  const rows = formSections(ballot, figures, language).flatMap(({ title, rows }) => [
    [],
    [title],
    ...rows.map(({ name, field }) => [name, values.get(field)]),
  ]);
  return { figures, rows, text: rows.map((row) => row.join(';')).join('\n') };
}

test.each(LANGUAGES)("the tally sheet's own layout fills every field, in %s", async (language) => {
  for (const ballot of [PLAIN, ballotWith({ additionalVotes: true, unchangedBallots: true })]) {
    const { figures, text } = tallySheet(ballot, language);
    const saved = `Council of Uster\nEgg;192\n${text.replace(/;1(\d{3})/g, ";1'$1")}`.toUpperCase();
    expect(await read([csv('a.csv', saved)], ballot)).toEqual({ figures, notices: [] });
  }
});

test('a slip in a tally sheet is refused with its row', async () => {
  const { text } = tallySheet(PLAIN, 'en');
  for (const [from, to, message] of [
    ['2. Ben', 'Bea', /row 15.*"Bea" is no row/],
    ['1. Cy', 'Cy', /row 18.*Several candidates/],
    [';1000', ';1O00', /row 3, column 2.*not a whole number/],
    [';1000', ';?', /row 3, column 2.*not a whole number/],
    [';1000', ';1000;5', /row 3.*several figures/],
    ['Blank ballots', 'Eligible voters', /row 5.*further up/],
  ])
    await expect(read([csv('a.csv', text.replace(from, to))])).rejects.toThrow(message);
});

test('lists are taken as the form names them, and the candidates alone', async () => {
  for (const name of ['01 SP', 'PS', '01 PS'])
    expect(filled(await read([csv('a.csv', `Liste;Stimmen\n${name};60\n02 Grüne;40`)]))).toEqual({
      'lists.0.votes': 60,
      'lists.1.votes': 40,
    });
  expect(filled(await read([csv('a.csv', 'Liste;Name;Stimmen\n01 SP;Ben;25\n01 SP;Ann;35')]))).toEqual({
    'lists.0.candidates.0': 35,
    'lists.0.candidates.1': 25,
  });
  await expect(read([csv('a.csv', 'Liste;Name;Stimmen\nEVP;Ben;25')])).rejects.toThrow('No list "EVP"');
});

test("a sheet that names another circle is warned of, and of a sheet for each only the circle's own is read", async () => {
  const table = 'Liste;Stimmen\nSP;60\nGrüne;40';
  const warning = async (file) =>
    (await read([file])).notices.find(({ en }) => en.includes('right sheet'))?.en;
  expect(await warning(csv('uster-nord.csv', table))).toContain('names "Uster Nord", but this is "Egg"');
  expect(await warning(csv('a.csv', `Gemeinde Uster\n${tallySheet(PLAIN, 'de').text}`))).toContain('"Uster"');
  expect(await warning(csv('a.csv', `Council of Uster\n${table}`))).toBeUndefined();
  expect(await warning(csv('Egg, Uster.csv', table))).toBeUndefined();

  const book = utils.book_new();
  for (const [index, { name }] of circles.entries())
    utils.book_append_sheet(book, utils.aoa_to_sheet(tallySheet(PLAIN, 'de', 100 * index).rows), name);
  const bytes = new Uint8Array(write(book, { type: 'array', bookType: 'xlsx' }));
  expect(await read([{ name: 'all.xlsx', bytes }])).toEqual({
    figures: tallySheet(PLAIN, 'de', 200).figures,
    notices: [],
  });
});
