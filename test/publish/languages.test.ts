import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { writeElection } from '../../src/formats/index.js';
import { LANGUAGES } from '../../src/language/language.js';
import { siteWords } from '../../src/language/words.js';
import { allocate } from '../../src/law/allocate.js';
import { buildSite } from '../../src/publish/build.js';
import { read } from '../formats/support.js';
import { command, scratchFolder } from '../support/cli.js';
import { filesUnder, plainSite } from '../support/site.js';

const election = {
  title: 'Grossratswahl',
  rules: 'hagenbach-bischoff',
  parties: ['Mitte', 'SVP', 'Grüne'],
  names: {
    en: {
      title: 'Council',
      districts: { Sitten: 'Sion' },
      parties: { Mitte: 'A + B', SVP: 'People', Grüne: 'people' },
    },
  },
  districts: [
    {
      name: 'Sitten',
      seats: 5,
      votes: { Mitte: 4100, SVP: 1900, Grüne: 1750 },
      alliances: [['Mitte', 'Grüne']],
    },
    {
      name: 'Brig',
      seats: 3,
      votes: { Mitte: 900, SVP: 1300 },
      candidates: { SVP: [{ name: 'Egli', votes: 700 }] },
    },
  ],
};
const input = JSON.stringify(election);
const plain = (...languages) => [
  ...plainSite(languages, 2),
  'candidates.csv',
  'elected.csv',
  ...languages.map((each) => `candidates-2.${each}.html`),
];
const filesIn = (...languages) =>
  [
    ...plain(...languages),
    ...languages.flatMap((each) => [`protocol.${each}.pdf`, `result.${each}.xlsx`, `gazette.${each}.txt`]),
  ].sort();
const publish = (out, ...more) => command(['publish', '-', '--out', out, ...more], { input });

test('each language has its page, protocol and workbook, under its own names', { tags: 'slow' }, async () => {
  const result = allocate(election);
  const files = await buildSite(result, { languages: ['de', 'en'] });
  const text = (name) => new TextDecoder().decode(files.get(name));
  expect([...files.keys()].sort()).toEqual(filesIn('de', 'en').filter((name) => !name.startsWith('gazette')));
  for (const name of ['index.html', 'protocol.pdf', 'result.xlsx'])
    expect(files.get(name)).toBe(files.get(name.replace('.', '.de.')));

  const [english, german] = [text('index.en.html'), text('index.de.html')];
  for (const link of ['index.de.html', 'protocol.en.pdf', 'result.en.xlsx', 'calculator.html#en'])
    expect(english).toContain(`href="${link}"`);
  const protocol = (await extractText(files.get('protocol.en.pdf').slice(), { mergePages: true })).text;
  for (const shown of [english, protocol]) {
    expect(shown).toMatch(/Council.*Sion/s);
    expect(shown).not.toMatch(/Grossratswahl|Sitten|Mitte|SVP|Grüne/);
  }
  expect(german).not.toMatch(/Council|Sion|People/);
  for (const other of LANGUAGES) expect(german.includes(siteWords[other].checkTitle)).toBe(other === 'de');
  const colours = (page) => page.match(/fill="#\w+"/g);
  expect(colours(english)).toEqual(colours(german));
  expect(text('result.csv')).not.toMatch(/Sion|People/);
  expect(JSON.parse(text('result.json'))).toEqual(result);

  // "People" and "people" would be one party in any other table.
  const reading = await read({ 'result.xlsx': files.get('result.en.xlsx') }, { rules: election.rules });
  expect(reading.election).toMatchObject(election);
  expect(reading.notices).toEqual([]);
});

test("other languages leave no stale file, and nobody else's is lost", { tags: 'slow' }, async () => {
  const out = scratchFolder();
  await publish(out, '--languages', 'en, DE');
  expect(filesUnder(out)).toEqual(filesIn('de', 'en'));
  await publish(out, '--languages', 'de');
  expect(filesUnder(out)).toEqual(filesIn('de'));
  expect(readFileSync(join(out, 'index.html'), 'utf8')).not.toContain('index.en.html');

  writeFileSync(join(out, 'protocol.en.pdf'), 'Translated by hand');
  expect((await publish(out, '--languages', 'en')).stderr).toContain('This folder holds protocol.en.pdf');
  await publish(out);
  expect(filesUnder(out)).toEqual([...plain('de', 'en'), 'protocol.en.pdf'].sort());
});

test.each([
  ['de,es', '"es" is no language'],
  ['de en', '"de en" is no language'],
  ['', '"" is no language'],
  ['de,', '"" is no language'],
  ['de,en,de', '"de" is named twice'],
])('--languages "%s" is refused', async (list, message) => {
  const out = scratchFolder();
  const { status, stderr } = await publish(out, `--languages=${list}`);
  expect([status, stderr, readdirSync(out)]).toEqual([
    2,
    expect.stringContaining(`--languages: ${message}`),
    [],
  ]);
});

test.each(['csv', 'xlsx', 'bazi'])('%s says that it cannot hold the names', async (format) => {
  const { notices } = await writeElection(election, format);
  expect(notices.map(({ en }) => en).join()).toContain('the names in other languages');
});
