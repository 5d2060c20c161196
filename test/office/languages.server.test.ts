import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { Office } from '../../src/office/office.js';
import { audit } from '../../src/office/store/audit.js';
import { scratchFolder } from '../support/cli.js';
import { fixturePath } from '../support/fixtures.js';
import { foreignLines, TRANSLATIONS } from '../support/words.js';
import { figuresFor, file, openOffice, VALLEY, VOTES } from './support.js';

const names = { de: { title: 'Tal', districts: { North: 'Nord' }, parties: { A: 'Alpha', B: 'Beta' } } };
const pdfText = async ({ bytes }) => (await extractText(new Uint8Array(bytes), { mergePages: true })).text;

async function nightIn(languages) {
  const night = await openOffice();
  const path = await night.setUp({ election: { ...VALLEY, names }, open: false });
  const { version, setup } = await night.admin.get(`${path}/setup`);
  await night.admin.must('PUT', `${path}/setup`, {
    version,
    setup: { ...setup, language: languages[0], languages },
  });
  await night.admin.act(path, 'open-counting');
  const page = (name) => night.anyone.send('GET', `/results/valley/${name}`);
  return { ...night, path, page };
}

test('the set-up chooses the languages of the count, the site and the papers, each with its names', async () => {
  const { admin, commissioner, count, path, page, anyone, folder } = await nightIn(['de']);
  await count(path, VOTES.complete);
  const counting = (await page('')).body;
  expect(counting).toMatch(/<h1>Tal<.*Alpha.*Nord</s);
  expect(counting).not.toMatch(/Valley|North|\.en\.html/);
  expect((await page('count.json')).body).toMatchObject({
    title: 'Valley',
    parties: ['A', 'B', 'C'],
    names,
    languages: ['de'],
  });
  expect(await pdfText(await admin.send('GET', `${path}/circles/hill/protocol.pdf`))).toMatch(
    /Tal.*Nord.*Alpha/s,
  );

  await commissioner.act(path, 'allocate');
  await commissioner.act(path, 'publish');
  expect(await pdfText(await page('v1/protocol.de.pdf'))).toContain('Alpha');
  expect([(await page('index.en.html')).status, (await anyone.send('GET', '/index.en.html')).status]).toEqual(
    [404, 404],
  );
  expect(
    readdirSync(join(folder, 'public'), { recursive: true }).filter((name) => name.includes('.en.')),
  ).toEqual([]);
});

test('a new election takes its languages, and a program that knows none leaves them', async () => {
  const { admin } = await openOffice();
  const files = [file('e.json', JSON.stringify({ ...VALLEY, names }))];
  for (const languages of [[], ['de', 'de'], ['es']])
    expect((await admin.send('POST', 'elections', { files, languages })).status).toBe(400);
  const { id, setup } = await admin.must('POST', 'elections', {
    files,
    title: 'Other',
    languages: ['en', 'de'],
  });
  expect(setup).toMatchObject({ language: 'en', languages: ['en', 'de'] });
  expect(setup.election.names).toEqual({ de: { ...names.de, title: undefined } });

  const edit = { version: 1, setup: { election: setup.election, circles: setup.circles, language: 'de' } };
  expect((await admin.must('PUT', `elections/${id}/setup`, edit)).setup.languages).toEqual(['de', 'en']);
});

test('a corrected name keeps its translations, and a translation is corrected alone', async () => {
  const { admin, commissioner, clerk, count, path, page, audit } = await nightIn(['en', 'de']);
  const correct = async (bearer, name) =>
    admin.send('POST', `${path}/correct-name`, {
      version: (await admin.get(path)).version,
      ...bearer,
      name,
      reason: 'Typo',
    });
  await count(path, VOTES.tie);
  await commissioner.act(path, 'allocate');
  const { tied } = await commissioner.get(`${path}/result`);
  const winners = tied.filter(({ district, party }) => (district === 'North') === (party === 'A'));
  await commissioner.act(path, 'record-lot', {
    winners,
    drawnBy: 'The president',
    drawnAt: '2020-01-01T00:00:00Z',
  });

  expect((await correct({ party: 'A', language: 'de' }, 'Beta')).body.problems[0].code).toBe(
    'duplicate-name',
  );
  expect((await correct({ circle: 'hill', language: 'de' }, 'Berg')).body.code).toBe('bad-input');
  for (const [bearer, name] of [
    [{ party: 'C', language: 'de' }, 'Gamma'],
    [{ party: 'A' }, 'Aa'],
    [{ district: 'North' }, 'Upper'],
    [{ district: 'South', language: 'de' }, 'Süd'],
    [{ language: 'de' }, 'Talschaft'],
  ])
    expect((await correct(bearer, name)).status).toBe(200);
  expect((await admin.get(path)).names).toEqual({
    de: {
      title: 'Talschaft',
      districts: { Upper: 'Nord', South: 'Süd' },
      parties: { Aa: 'Alpha', B: 'Beta', C: 'Gamma' },
    },
  });
  const { figures, ballot } = await clerk.get(`${path}/circles/town`);
  expect([figures.lists[2].party, ballot.lists[2].names]).toEqual(['C', { de: 'Gamma' }]);
  // The lot stays drawn.
  expect((await commissioner.act(path, 'allocate')).state).toBe('allocated');
  await commissioner.act(path, 'publish');
  expect((await page('index.de.html')).body).toContain('<h1>Talschaft<');
  expect(audit().faults).toEqual([]);
});

test('an election without the choice stores and writes what it always has', async () => {
  const { setUp, submit, office, server, folder } = await openOffice();
  const path = await setUp();
  await submit(`${path}/circles/hill`, figuresFor({ A: 0, B: 0 }));
  const [{ text }] = office.records.get('circle', 'valley', 'hill').acknowledgement.warnings;
  expect(Object.keys(text)).toEqual(['en', 'de']);
  expect(JSON.stringify(office.records.get('setup', 'valley'))).not.toContain('languages');
  await server.close();
  expect(readdirSync(join(folder, 'public/results/valley')).sort().join(' ')).toBe(
    'count.de.html count.en.html count.html count.json embed index.de.html index.en.html index.html',
  );
});

test("a person's language is theirs alone, and is no entry of the log", async () => {
  const { clerk, reviewer, anyone, signIn, office } = await openOffice();
  const { head } = office.store;
  expect((await anyone.send('PUT', 'session/language', { language: 'de' })).status).toBe(401);
  expect((await clerk.send('PUT', 'session/language', { language: 'es' })).status).toBe(400);
  await clerk.must('PUT', 'session/language', { language: 'de' });
  const again = await signIn('clerk', clerk.password);
  expect([(await again.get('session')).language, (await reviewer.get('session')).language]).toEqual([
    'de',
    undefined,
  ]);
  expect(office.store.head).toEqual(head);
});

test.each(['first-rules', 'mid-count'])('the stored office %s learns to keep languages', async (name) => {
  const folder = scratchFolder();
  const path = join(folder, 'office.sqlite');
  writeFileSync(path, gunzipSync(readFileSync(fixturePath(`office/${name}.sqlite.gz`))));
  const before = audit(path);
  const office = new Office(folder);
  expect(office.staff.languageOf('administrator')).toBeUndefined();
  office.staff.chooseLanguage('administrator', 'de');
  await office.close();
  const again = new Office(folder);
  expect(again.staff.languageOf('administrator')).toBe('de');
  await again.close();
  expect([before.valid, audit(path)]).toEqual([true, before]);
});

test("a bad request is told in every language, not in the validator's English", async () => {
  const { admin } = await openOffice();
  const [long, file] = ['x'.repeat(501), { name: 'a', content: '' }];
  for (const [path, body, fault] of [
    ['session', { name: 'a' }, 'body lacks password.'],
    ['session', { name: 'a', password: 'b', x: 1 }, 'body takes no x.'],
    ['session', { name: [], password: 'b' }, 'body/name must be of the type string.'],
    ['session', { name: 'a', password: long }, 'body/password must have a length of at most 500.'],
    ['elections', { files: [] }, 'body/files must have a length of at least 1.'],
    ['elections', { files: [file], seats: 0 }, 'body/seats must be at least 1.'],
    [
      'elections',
      { files: [{ ...file, content: '?' }] },
      'body/files/0/content has a value that is not allowed.',
    ],
    ['session', '{', 'its body is not JSON.'],
  ]) {
    const { message, text } = (await admin.send('POST', path, body, { 'content-type': 'application/json' }))
      .body;
    expect.soft(JSON.stringify(text)).not.toMatch(/body\/|body lacks|body takes/);
    expect.soft(message).toBe(`The request is not valid: ${fault}`);
    for (const language of TRANSLATIONS)
      expect(foreignLines(text[language], language, 'password string')).toEqual([]);
  }
});
