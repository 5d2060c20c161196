// What the commands really write in French and Italian has only words of that language, and fits its width.
// The browser tests do the same for each page that they look at: see test/support/languages.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { RULE_SET_NAMES } from '../../src/election/rule-sets.js';
import { ROUNDINGS, SYSTEMS } from '../../src/election/rules.js';
import { STATUTES } from '../../src/election/statutes.js';
import { programWords } from '../../src/language/words.js';
import { examplePath } from '../analysis/projection/night.js';
import { electionWithLots } from '../report/elections.js';
import { readWorkbook } from '../report/workbook/spreadsheet.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';
import { foreignLines, TRANSLATIONS } from '../support/words.js';

/** All that the author of an election has named. */
const namesIn = ({ title, districts, lots = [] }) =>
  [
    title,
    ...districts.flatMap(({ name, region, votes = {}, candidates = {} }) => [
      name,
      region,
      ...Object.keys(votes),
      ...Object.values(candidates).flatMap((list) => list.map((person) => person.name)),
    ]),
    ...lots.map(({ drawnBy }) => drawnBy),
  ].join(' ');

const quotedIn = (text) => text.match(/«[^»]*»/g)?.join(' ') ?? '';

describe.each(TRANSLATIONS)('in %s', (language) => {
  /** Runs a command, which must end with one of these codes. `given` has the words that are the user's. */
  async function expectSpoken(args, { given = '', input = '', exits = [0] } = {}) {
    const { status, stdout, stderr } = await command([...args, '--lang', language], { input });
    const [text, place] = [stdout + stderr, args.join(' ')];
    expect([exits.includes(status), text.length > 20], `${place}: ${stderr}`).toEqual([true, true]);
    expect
      .soft(foreignLines(text, language, `${RULE_SET_NAMES} ${given || quotedIn(text)}`), place)
      .toEqual([]);
    expect
      .soft(
        stdout.split('\n').filter((line) => line.length > 100),
        place,
      )
      .toEqual([]);
    return text;
  }
  const about = (election, exits) => ({ given: namesIn(election), input: JSON.stringify(election), exits });

  test('the help of every command', { tags: 'slow' }, async () => {
    const commands = Object.keys(programWords.en.commands);
    const roles = 'district municipality party candidate votes seats population region';
    for (const args of [['--help'], ...commands.map((name) => [name, '--help'])]) {
      const examples = (await command(args)).stdout.match(/^ {2}doppelproporz .*/gm);
      await expectSpoken(args, { given: `${commands} ${roles} ${ROUNDINGS} ${SYSTEMS} ${examples}` });
    }
  });

  test('every rule set, with the official title of its act', async () => {
    const acts = Object.values(STATUTES).map(({ act, otherTitles }) => otherTitles?.[language] ?? act);
    const given = [...acts, 'bis'].join(' ');
    expect(await expectSpoken(['rules'], { given })).not.toContain('Bundesgesetz');
    for (const name of RULE_SET_NAMES)
      expect(await expectSpoken(['rules', name], { given })).not.toContain('KV');
  });

  test.each([
    'elections/zurich-2023',
    'elections/zug-national-2015',
    'edge-cases/lot-lists',
    'edge-cases/no-solution-party',
    'statute-cases/guarantee-yields',
    'statute-cases/valais-regions',
    'statute-cases/zug-fallback',
  ])('the reports on %s', { tags: 'slow' }, async (name) => {
    const election = fixture(name);
    const { name: district, votes } = election.districts.at(-1);
    const list = ['--district', district, '--party', Object.keys(votes)[0]];
    for (const [task, ...more] of [
      ['allocate'],
      ['explain'],
      ['explain', ...list],
      ['compare'],
      ['margins', ...list],
    ])
      await expectSpoken([task, '-', ...more], about(election, [0, 3, 4]));
  });

  test('seats to districts, candidates with their lots, a wrong claim and a projection', {
    tags: 'slow',
  }, async () => {
    await expectSpoken(['districts', '-'], about(fixture('statute-cases/grisons-districts')));
    const lots = about(electionWithLots());
    for (const task of ['allocate', 'margins']) await expectSpoken([task, '-'], lots);
    const claim = JSON.parse((await command(['allocate', '-', '--json'], lots)).stdout);
    await expectSpoken(['verify', '-'], { ...lots, input: JSON.stringify(claim) });
    claim.seats['District 1'].A++;
    await expectSpoken(['verify', '-'], { ...lots, input: JSON.stringify(claim), exits: [1] });

    const [half, previous] = [examplePath('2024-half'), examplePath('2020')];
    const given = [half, previous].map((file) => readFileSync(file, 'utf8')).join(' ');
    await expectSpoken(['project', half, '--previous', previous, '--draws', '10', '--lists'], { given });
  });

  test('long heads wrap before they part a table', async () => {
    const text = await expectSpoken(['allocate', '-'], about(fixture('elections/zug-2018')));
    expect(text).toMatch(/^CVP +72.406 +7.952.77 +25.58\s% +\S+ +20.51 +21$/m);
  });

  test('the notices and questions on files from the field', { tags: 'slow' }, async () => {
    for (const { files } of fixture('field-cases/cases')) {
      const paths = files.map((file) => fixturePath(`field-cases/${file}`));
      const { stderr } = await command([
        'convert',
        ...paths,
        '--out',
        '-',
        '--to',
        'bazi',
        '--lang',
        language,
      ]);
      expect(stderr).not.toBe('');
      expect.soft(foreignLines(stderr, language, quotedIn(stderr)), files[0]).toEqual([]);
    }
  });

  test.each([
    [
      '{"districts": [{"name": "N", "seats": 0.5, "votes": {"A": -5}, "vots": 1}], "date": 3, "rules": "zurch"}',
    ],
    ['{"districts": [,]}'],
    ['A;B\n"1;2'],
    ['PK\u0003\u0004 cut off'],
    ['\u001f\u008b\u0000'],
    ['%PDF-1.7'],
    ...['</a>', '&x;', '<a b=c>', '<a/ >'].map((fault) => [
      `<delivery xmlns="http://www.ech.ch/xmlns/eCH-0252/2">${fault}</delivery>`,
    ]),
  ])('the error on %j', (input) =>
    expectSpoken(['allocate', '-'], { input, given: input.startsWith('{') ? input : '', exits: [2] }),
  );

  test('errors of usage, and those of the file system and of SQLite', { tags: 'slow' }, async () => {
    const folder = scratchFolder();
    const [file, election] = [join(folder, 'x.json'), fixturePath('elections/worked-example.json')];
    writeFileSync(file, 'neither an election nor a database '.repeat(9));
    for (const args of [
      ['alocate'],
      ['allocate', '--jsn'],
      ['allocate', folder],
      ['allocate', join(file, 'x.json')],
      ['explain', election, '--party', 'Z', '--district', 'Z'],
      ['convert', election, '--out', join(file, 'x.csv')],
      ['publish', election, '--out', file],
      ['office', '--data', join(file, 'x')],
    ])
      await expectSpoken(args, { exits: [2] });
    await expectSpoken(['office', 'audit', file], { exits: [1, 2] });
  });

  test('the protocol and the workbook', { tags: 'slow' }, async () => {
    const [out, lots] = [scratchFolder(), about(electionWithLots())];
    await expectSpoken(['publish', '-', '--out', out, '--languages', language, '--rehearsal'], lots);
    const read = (name) => new Uint8Array(readFileSync(join(out, name)));
    const protocol = (await extractText(read('protocol.pdf'), { mergePages: false })).text.join('\n');
    const workbook = [...readWorkbook(read('result.xlsx'))].flatMap(([name, cells]) => [
      name,
      ...[...cells.values()].map(({ value }) => value),
    ]);
    for (const text of [protocol, workbook.join('\n')]) {
      expect(text).toContain('Zoë Müller');
      expect(foreignLines(text, language, lots.given)).toEqual([]);
    }
  });
});

test.each(TRANSLATIONS)('English and German output would not pass for %s', async (language) => {
  for (const other of ['en', 'de']) {
    const { stderr } = await command(['allocate', '--lang', other]);
    expect(foreignLines(stderr, language)).toHaveLength(1);
  }
});

test('a decimal point would not pass for French', () => {
  expect(foreignLines('Quorum\u00a0: 2.5\u00a0%\nQuorum\u00a0: 2,5\u00a0%', 'fr')).toHaveLength(1);
});

test.each([
  ['</a>', 'this closing tag is not that of the open element'],
  ['&x;', 'this entity is unknown'],
  ['<a b=c>', 'an attribute is given twice, or lacks its value in quotes'],
  ['<a/ >', 'what stands here is not allowed'],
  ['</delivery><delivery>', 'there must be one root element'],
])('the XML fault %s keeps its cause', async (fault, cause) => {
  const input = `<delivery xmlns="http://www.ech.ch/xmlns/eCH-0252/2">${fault}</delivery>`;
  expect((await command(['allocate', '-'], { input })).stderr).toContain(`Broken XML: ${cause}`);
});
