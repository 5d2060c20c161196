import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/language/language.js';
import { allocate } from '../../src/law/allocate.js';
import { buildSite } from '../../src/publish/build.js';
import { resultCsv } from '../../src/report/result-csv.js';
import { viewResult } from '../../src/report/view.js';
import { awkwardElection, electionWithLots, settle, withCandidates } from '../report/elections.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';
import { realisticElection } from '../support/random.js';
import { filesUnder, plainSite } from '../support/site.js';

const WORKED = fixturePath('elections/worked-example.json');
const FILES = plainSite(['de', 'en'], 3);

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const contents = (folder) =>
  readdirSync(folder, { withFileTypes: true }).map((entry) => [
    entry.name,
    entry.isFile() && sha256(readFileSync(join(folder, entry.name))),
  ]);
const textOf = (files, name) => new TextDecoder().decode(files.get(name));

test('publish writes the site, whose result.json is that of allocate in any language', {
  tags: 'slow',
}, async () => {
  const out = join(scratchFolder(), 'new', 'site');
  const table = [fixturePath('tables/swiss-excel.csv'), '--rules', 'zurich'];
  const { status, stdout } = await command([
    'publish',
    ...table,
    '--out',
    out,
    '--lang',
    'de',
    '--edition',
    '2',
  ]);
  expect(status).toBe(0);
  expect(filesUnder(out)).toEqual(plainSite(['de', 'en'], 18));

  const json = readFileSync(join(out, 'result.json'), 'utf8');
  expect(json).toBe((await command(['allocate', ...table, '--json'])).stdout);
  expect(JSON.parse(json).seats).toEqual(fixture('elections/zurich-2023.expected').seats);
  expect((await command(['verify', join(out, 'result.json')])).status).toBe(0);

  const page = readFileSync(join(out, 'index.html'), 'utf8');
  expect(page).toBe(readFileSync(join(out, 'index.de.html'), 'utf8'));
  expect(page).toContain('Fassung 2');
  for (const text of [stdout, page, readFileSync(join(out, 'calculator.html'), 'utf8')])
    expect(text).toContain(sha256(json));
});

test("Zurich's page is under 40 kB gzipped, also with 1,871 candidates", { tags: 'slow' }, async () => {
  const zurich = fixture('elections/zurich-2023');
  const sizes = async (election, language) =>
    [...(await buildSite(allocate(election), { language }))].flatMap(([name, bytes]) =>
      name.startsWith('index.') ? [gzipSync(bytes).length] : [],
    );
  expect(Math.max(...(await sizes(zurich, LANGUAGES.at(-1))))).toBeLessThan(40_000);
  expect(Math.max(...(await sizes(withCandidates(zurich), 'de')))).toBeLessThan(40_000);
});

test('publishing again replaces the site and leaves other files; a run that fails changes nothing', {
  tags: 'slow',
}, async () => {
  const out = scratchFolder();
  writeFileSync(join(out, 'CNAME'), 'mine');
  mkdirSync(join(out, 'archive'));
  expect((await command(['publish', fixturePath('elections/uri-2020.json'), '--out', out])).status).toBe(0);
  expect((await command(['publish', WORKED, '--out', out])).status).toBe(0);
  expect(filesUnder(out)).toEqual(['CNAME', ...FILES]);
  expect(existsSync(join(out, 'archive'))).toBe(true);
  expect(readFileSync(join(out, 'index.de.html'), 'utf8')).toContain('Worked example');

  const before = contents(out);
  const lot = await command(['publish', fixturePath('edge-cases/lot-lists.json'), '--out', out]);
  expect(lot.status).toBe(3);
  expect(lot.stdout).toContain('A lot must be drawn');
  expect(lot.stderr).toContain('Nothing was published');
  expect(
    (await command(['publish', fixturePath('edge-cases/no-solution-party.json'), '--out', out])).status,
  ).toBe(4);
  expect((await command(['publish', '-', '--out', out], { input: '{"districts": 3}' })).status).toBe(2);
  expect(contents(out)).toEqual(before);

  rmSync(join(out, 'result.xlsx'));
  mkdirSync(join(out, 'result.xlsx'));
  const blocked = contents(out);
  const { status, stderr } = await command(['publish', fixturePath('elections/uri-2020.json'), '--out', out]);
  expect(status).toBe(2);
  expect(stderr).toContain('a folder has the name of one of its files');
  expect(contents(out)).toEqual(blocked);
});

test("someone else's index.html is replaced only with --force", { tags: 'slow' }, async () => {
  const out = scratchFolder();
  writeFileSync(join(out, 'index.html'), 'My home page');
  const { status, stderr } = await command(['publish', WORKED, '--out', out]);
  expect(status).toBe(2);
  expect(stderr).toContain('This folder holds index.html');
  expect(contents(out)).toEqual([['index.html', sha256('My home page')]]);
  expect((await command(['publish', WORKED, '--out', out, '--force'])).status).toBe(0);
  expect(filesUnder(out)).toEqual(FILES);
});

test('a missing or unusable folder, and too large an election, are clear errors', {
  tags: 'slow',
}, async () => {
  expect(await command(['publish', WORKED])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--out'),
  });
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, '');
  expect((await command(['publish', WORKED, '--out', file])).stderr).toContain(
    `${file}: The site cannot be written here (it is a file`,
  );

  const out = join(scratchFolder(), 'site');
  const large = await command(['publish', '-', '--out', out], {
    input: JSON.stringify(realisticElection(401, 50, 1)),
  });
  expect(large).toMatchObject({ status: 2, stderr: expect.stringContaining('limit of 20,000') });
  expect(existsSync(out)).toBe(false);
});

test('an unfinished count is published only as a rehearsal', { tags: 'slow' }, async () => {
  const out = join(scratchFolder(), 'site');
  expect(await command(['publish', WORKED, '--interim', '--out', out])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--rehearsal'),
  });
  expect(existsSync(out)).toBe(false);
  expect((await command(['publish', WORKED, '--interim', '--rehearsal', '--out', out])).status).toBe(0);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toContain('Rehearsal: not a real result');
});

test('buildSite refuses a forged result, an open lot, and a tie decided without one', async () => {
  const forged = allocate(fixture('elections/worked-example'));
  forged.seats['District 1'].A++;
  forged.seats['District 1'].B--;
  await expect(buildSite(forged)).rejects.toMatchObject({ code: 'rejected-result' });

  const tie = fixture('edge-cases/lot-lists');
  await expect(buildSite(allocate(tie))).rejects.toMatchObject({ code: 'not-final' });
  await expect(buildSite({ ...settle(tie), election: tie, lots: undefined })).rejects.toMatchObject({
    code: 'not-final',
  });
});

test('an edition shows on the page and leaves the open data as it is', { tags: 'slow' }, async () => {
  const result = allocate(electionWithLots());
  const progress = [];
  const plain = await buildSite(result, { onProgress: (done, total) => progress.push(done / total) });
  const marked = await buildSite(result, {
    language: 'de',
    version: 3,
    rehearsal: true,
    history: 'count.html',
    margins: false,
  });
  for (const name of ['result.json', 'result.csv']) expect(marked.get(name)).toEqual(plain.get(name));
  expect(progress.at(-1)).toBe(1);
  expect(textOf(plain, 'index.html')).toContain('Final result · 3 March 2024');
  const page = textOf(marked, 'index.en.html');
  expect(page).not.toContain('Final result');
  for (const part of [
    'Rehearsal: not a real result',
    'Version 3',
    '<a href="count.html">All versions',
    'were not worked out',
    'in German',
  ]) {
    expect(page).toContain(part);
  }
});

test('result.csv has a row for each list, from which its seats follow', () => {
  const election = fixture('elections/grisons-2022');
  const rows = parse(resultCsv(viewResult(allocate(election))), { columns: true, bom: true });
  const lists = election.districts.flatMap(({ name, votes }) =>
    Object.entries(votes).map((list) => [name, ...list].join()),
  );
  expect(rows.map(({ district, party, votes }) => [district, party, votes].join()).sort()).toEqual(
    lists.sort(),
  );
  const { seats } = fixture('elections/grisons-2022.expected');
  for (const row of rows) {
    const rounded = Math.round(row.votes / row.district_divisor / row.party_divisor);
    expect(Number(row.seats)).toBe(seats[row.district][row.party] ?? 0);
    expect(Number(row.seats)).toBe(row.decided_by === 'guarantee' ? rounded + 1 : rounded);
  }
});

test('no cell of result.csv is a formula', () => {
  const cells = parse(resultCsv(viewResult(allocate(awkwardElection()))), { bom: true }).flat();
  expect(cells).toContain(`'=HYPERLINK("x")`);
  expect(cells.filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
});

test.each([
  ['plain', 0, false],
  ['zurich', 1, true],
])(
  'under %s, the page says of a party with %i votes that it missed the quorum: %s',
  { tags: 'slow' },
  async (rules, Z, said) => {
    const districts = [{ name: 'North', seats: 4, votes: { A: 6213, B: 7001, Z } }];
    const page = textOf(await buildSite(allocate({ rules, districts })), 'index.en.html');
    expect([page.includes('Below the quorum'), page.includes('missed the quorum')]).toEqual([said, said]);
  },
);

test('an election that is all ties is published without the closest seats, and a notice says so', {
  tags: 'slow',
}, async () => {
  const notices = [];
  const onNotice = ({ en }) => notices.push(en);
  const files = await buildSite(allocate(fixture('edge-cases/equal-districts')), { onNotice });
  expect(notices).toContainEqual(expect.stringContaining('The closest seats are left out'));
  expect(new TextDecoder().decode(files.get('index.html'))).toContain('closest seats were not worked out');
});
