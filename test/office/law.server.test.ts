import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lotOutcomes } from '../../src/election/draws.js';
import { RULE_SETS } from '../../src/election/rule-sets.js';
import { allocate } from '../../src/law/allocate.js';
import { audit } from '../../src/office/store/audit.js';
import { sha256 } from '../../src/office/store/log.js';
import { plannedElection } from '../../src/office/workflow/planned.js';
import { scratchFolder } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';
import { figuresFor, openOffice, runOffice } from './support.js';

const drawn = { drawnBy: 'The president', drawnAt: '2023-02-12T20:00:00Z' };
const people = (...names) => names.map((name) => ({ name, votes: 0 }));

test.each([
  'valais-regions',
  'valais-one-list',
  'district-without-list',
  'uri-small-municipality',
  'zug-fallback',
  'guarantee-yields',
  'guarantee-lot',
  'one-seat-canton',
  'silent-election',
  'silent-one-seat',
  'silent-beside-biproportional',
  'valais-regions-by-name',
  'schwyz-no-qualified-list',
])('%s goes through the office to the seats that allocate gives', async (name) => {
  const night = await openOffice();
  const election = fixture(`statute-cases/${name}`);
  const path = await night.play(election);
  let expected = allocate(election);
  if (expected.status === 'lot-required') {
    const winners = lotOutcomes(expected)[0];
    await night.commissioner.act(path, 'record-lot', { winners, ...drawn });
    expected = allocate({ ...election, lots: [{ step: 'guarantee', winners }] });
  }
  const { id, uncounted, rules } = await night.commissioner.act(path, 'publish');
  const { seats, parts } = await night.anyone.get(`/results/${id}/result.json`);
  expect([seats, parts, rules]).toEqual([expected.seats, expected.parts, expected.rules]);
  expect(uncounted).toEqual(
    parts.flatMap(({ reason, districts }) =>
      ['few-seats', 'no-list', 'silent'].includes(reason) ? districts : [],
    ),
  );
  expect(night.audit().faults).toEqual([]);
});

test('a silent district has no circles, and one whose names are unknown is counted', async () => {
  const night = await openOffice();
  const election = fixture('statute-cases/silent-election');
  const unnamed = { name: 'Schaffhausen', seats: 2, votes: { SVP: 0, SP: 0 } };
  const path = await night.setUp({ election: { ...election, districts: [...election.districts, unnamed] } });
  const { districts, uncounted } = await night.commissioner.get(path);
  expect([districts.map(({ name }) => name), uncounted]).toEqual([['Zug', 'Schaffhausen'], ['Jura']]);
  const { warnings } = await night.commissioner.get(`${path}/setup`);
  expect(warnings).toMatchObject([{ code: 'silent', field: 'districts.0' }]);
});

test("a candidate's most votes follow the canton's rule of cumulation", async () => {
  const night = await openOffice();
  const districts = [{ name: 'Dorf', seats: 3, votes: { A: 0 }, candidates: { A: people('Ann') } }];
  const errors = async (rules, ann) => {
    const path = await night.setUp({ election: { title: `${rules} ${ann}`, rules, districts } });
    const figures = figuresFor({ A: [300, ann] }, 3);
    figures.lists[0].additionalVotes = 300 - ann;
    const view = await night.clerk.must('PUT', `${path}/circles/dorf/draft`, { version: 1, figures });
    return view.errors.map(({ code }) => code);
  };
  const over = ['candidate-exceeds-ballots'];
  expect([await errors('valais', 100), await errors('valais', 101)]).toEqual([[], over]);
  expect([await errors('zurich', 200), await errors('zurich', 201)]).toEqual([[], over]);
});

test('tied substitutes hold nothing up, and keep their order through a correction', async () => {
  const night = await openOffice();
  const { commissioner, anyone } = night;
  const candidates = { A: people('Ann', 'Al', 'Abe'), B: people('Bea', 'Bo', 'Bo') };
  const path = await night.setUp({
    election: {
      title: 'Village',
      rules: 'grisons',
      districts: [{ name: 'Dorf', seats: 3, votes: { A: 0, B: 0, C: 0 }, candidates }],
    },
  });
  await night.count(path, { dorf: { A: [110, 50, 20, 20], B: [100, 50, 10, 10], C: 90 } }, 3);
  await commissioner.act(path, 'allocate');
  const order = async (party, ...winners) => {
    const { version } = await commissioner.get(path);
    const lot = { version, winners: winners.map((each) => ({ district: 'Dorf', party, ...each })), ...drawn };
    const { body } = await commissioner.send('POST', `${path}/record-lot`, lot);
    return body.state ?? body.code;
  };
  const [al, abe] = [{ candidate: 'Al' }, { candidate: 'Abe' }];
  for (const wrong of [[], [abe], [abe, abe], [abe, { candidate: 'Ann' }]])
    expect(await order('A', ...wrong)).toBe('bad-input');
  expect(await order('A', abe, al)).toBe('allocated');
  expect(await order('A', al, abe)).toBe('bad-input');
  await commissioner.act(path, 'publish');
  expect((await anyone.get('/results/village/result.json')).tiedSubstitutes).toHaveLength(2);
  expect(await order('B', { candidate: 'Bo', position: 3 }, { candidate: 'Bo', position: 2 })).toBe(
    'allocated',
  );
  expect(await order('B')).toBe('wrong-state');

  await commissioner.act(path, 'correct-name', {
    district: 'Dorf',
    party: 'B',
    position: 3,
    name: 'Bob',
    reason: 'Misspelt',
  });
  await commissioner.act(path, 'allocate');
  await commissioner.act(path, 'publish');
  const { substitutes, tiedSubstitutes } = await anyone.get('/results/village/result.json');
  expect([
    Object.values(substitutes.Dorf)
      .flat()
      .map(({ name }) => name),
    tiedSubstitutes,
  ]).toEqual([['Abe', 'Al', 'Bob', 'Bo'], undefined]);
  expect(night.audit().faults).toEqual([]);
});

test('a reading that decides a seat is told before publishing, and the comparison can be left out', async () => {
  const night = await openOffice();
  const notices = async (path) => (await night.commissioner.get(`${path}/notices`)).map(({ code }) => code);
  // C has 3.9 % of the voter numbers but 2.9 % of the votes, and under 5 % in each district.
  const path = await night.play({
    title: 'Edge',
    rules: 'zurich',
    districts: [
      { name: 'Large', seats: 40, votes: { A: 22_000, B: 17_400, C: 600 } },
      { name: 'Small', seats: 10, votes: { A: 16_000, B: 12_600, C: 1400 } },
    ],
  });
  expect(await notices(path)).toEqual(['reading']);
  const quiet = await night.play({ ...fixture('elections/uster-2006'), title: 'Quiet' });
  expect(await notices(quiet)).toEqual([]);

  await night.commissioner.act(path, 'publish', { comparison: false });
  await night.commissioner.act(quiet, 'publish');
  const compares = async (id) =>
    (await night.anyone.get(`/results/${id}/index.en.html`)).includes('Hagenbach');
  expect([await compares('edge'), await compares('quiet')]).toEqual([false, true]);
});

test('an election keeps the rules with which its count was opened', async () => {
  const night = await openOffice();
  const { records } = night.office;
  await night.setUp({ election: { ...fixture('elections/uster-2006'), title: 'Uster', rules: 'zurich' } });
  // As if a later release had lowered the quorum since.
  const rules = { ...RULE_SETS.zurich, quorum: { district: 20 } };
  records.set('election/uster', { ...records.get('election', 'uster'), rules });
  records.set('setup/uster', structuredClone(records.get('setup', 'uster')));
  expect(plannedElection(records, 'uster').rules).toEqual({ extends: 'zurich', ...rules });
});

test("counts that commit bcfa0c9 opened finish under that release's rules, and pass the audit", async () => {
  const folder = scratchFolder();
  const database = join(folder, 'office.sqlite');
  writeFileSync(database, gunzipSync(readFileSync(fixturePath('office/first-rules.sqlite.gz'))));
  expect(audit(database)).toMatchObject({ faults: [], versions: [{ election: 'tie' }] });
  const { address, signIn } = await runOffice(['--data', folder], { realHashes: true });
  const [clerk, reviewer, commissioner] = await Promise.all(
    ['clerk', 'reviewer', 'commissioner'].map((name) => signIn(name, 'only for this fixture')),
  );
  const act = async ({ send }, path, action, fields) => {
    const { version } = (await send('GET', `elections/${path}`)).body;
    const { status, body } = await send('POST', `elections/${path}/${action}`, { version, ...fields });
    expect(status, body.message).toBe(200);
    return body;
  };
  const finish = async (id, circles, districts = circles) => {
    for (const [circle, figures] of Object.entries(circles)) {
      await act(clerk, `${id}/circles/${circle}`, 'submit', { figures });
      await act(reviewer, `${id}/circles/${circle}`, 'approve');
    }
    for (const district of Object.keys(districts))
      await act(reviewer, `${id}/districts/${district}`, 'approve');
    await act(commissioner, id, 'allocate');
  };
  const votes = figuresFor({ A: 120, B: 80 });
  await finish('tie', { dorf: undefined });
  await finish('people', { mid: votes, low: votes }, { big: 0, mid: 0, low: 0 });
  const results = {};
  for (const id of ['tie', 'unpublished', 'people']) {
    await act(commissioner, id, 'publish');
    results[id] = await (await fetch(`${address}/results/${id}/result.json`)).json();
  }

  // Today list order would elect Ann, and the federal procedure give the districts 4, 2 and 1.
  for (const id of ['tie', 'unpublished']) {
    expect(results[id].elected.Dorf.A[0].name).toBe('Al');
    expect(allocate(results[id].election).elected).toEqual(results[id].elected);
  }
  expect(results.people.districtSeats).toEqual({ Big: 3, Mid: 2, Low: 2 });
  expect((await act(commissioner, 'unopened', 'open-counting')).districts.map(({ seats }) => seats)).toEqual([
    4, 2, 1,
  ]);

  for (const { name, sha256: hash } of (await reviewer.send('GET', 'elections/tie')).body.versions[0].files)
    expect(sha256(readFileSync(join(folder, 'public/results/tie/v1', name))), name).toBe(hash);
  const { faults, versions } = audit(database);
  expect([faults, versions.length]).toEqual([[], 4]);
});
