import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findIllegal } from '../../src/office/workflow/replay.js';
import { openOffice } from './support.js';
import { COUNCIL, published } from './term.js';

const PUBLIC = '/results/council';
const names = ({ members }, district = 'North', party = 'A') =>
  members[district][party].map(({ name }) => name).sort();

test('a change shows on the public page without its reason, and the version stays as it was', async () => {
  const { record, anyone, commissioner, path, audit, server, folder } = await published();
  const before = await anyone.get(`${PUBLIC}/v1/result.json`);
  const change = { date: '2023-01-10', event: 'leaves', district: 'North', party: 'A', candidate: 'Ann' };
  expect(names(await commissioner.must('POST', `${path}/term/preview`, { change }))).toEqual(['Ada', 'Al']);
  expect(names(await anyone.get(`${PUBLIC}/members.json`))).toEqual(['Al', 'Ann']);

  await record('leaves', 'Ann', { reason: 'Illness' });
  const [today, page] = [
    await anyone.get(`${PUBLIC}/members.json`),
    await anyone.get(`${PUBLIC}/members.html`),
  ];
  expect(names(today)).toEqual(['Ada', 'Al']);
  expect(page).toContain('Ada moves up in North (A) in place of Ann.');
  expect(page + JSON.stringify(today)).not.toMatch(/Illness|leaves/);
  expect(await commissioner.get(`${path}/term/notices.txt?language=de`)).toContain('Ada, mit 700 Stimmen');
  expect([await anyone.get(`${PUBLIC}/v1/result.json`), audit().faults]).toEqual([before, []]);
  await server.close();
  expect(readFileSync(join(folder, 'public', PUBLIC, 'members.html'), 'utf8')).toBe(page);
});

test('a change that lies ahead becomes public on its day', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  let time = '2023-01-09T22:30:00Z';
  const { record, anyone } = await published({ now: () => new Date(time) });
  await record('leaves', 'Ann');
  expect(names(await anyone.get(`${PUBLIC}/members.json`))).toEqual(['Al', 'Ann']);
  time = '2023-01-09T23:01:00Z';
  vi.advanceTimersByTime(60_000);
  vi.useRealTimers();
  expect(names(await anyone.get(`${PUBLIC}/members.json`))).toEqual(['Ada', 'Al']);
});

test('refuses what cannot have happened, what presumes a lot, and a term that has not begun', async () => {
  const { record, strike, commissioner, path, setUp } = await published();
  expect((await record('fills', 'Zoe')).body.message).toContain('no open seat');
  await record('leaves', 'Ann');
  await record('declines', 'Ada');
  expect((await record('declines', 'Abe')).body.message).toContain('presumes a lot');
  await record('drawn', 'Amy');
  expect((await strike(1)).body.message).toContain('Change 2, of "Ada", could then not have happened');
  expect((await strike(3)).body.members.status).toBe('lot-required');
  expect([(await strike(3)).status, (await strike(9)).status]).toEqual([409, 404]);
  const stale = { version: 1, publication: 1, reason: 'Late' };
  expect((await commissioner.send('POST', `${path}/term/changes/2/strike`, stale)).body.code).toBe('stale');
  expect((await commissioner.send('GET', `${await setUp()}/term`)).status).toBe(409);
});

test('recorded changes follow corrected names into the next version', async () => {
  const { record, commissioner, anyone, path, audit } = await published();
  await record('leaves', 'Ann');
  for (const correction of [
    { district: 'North', party: 'A', position: 1, name: 'Anna' },
    { party: 'A', name: 'Alpha' },
    { district: 'North', name: 'Nord' },
  ])
    await commissioner.act(path, 'correct-name', { ...correction, reason: 'Misspelt' });
  expect((await record('leaves', 'Al')).status).toBe(200);
  await commissioner.act(path, 'allocate');
  await commissioner.act(path, 'publish');
  const { moves } = await anyone.get(`${PUBLIC}/members.json`);
  expect([moves[0], audit().faults]).toMatchObject([{ district: 'Nord', party: 'Alpha', out: 'Anna' }, []]);
});

test('recorded changes stay with a namesake whose place, name and id change', async () => {
  const election = structuredClone(COUNCIL);
  const twins = [1950, 1990].map((birthYear, at) => ({ name: 'Cy', birthYear, votes: 900 - 100 * at }));
  election.districts[0].candidates.C = twins;
  const { record, commissioner, path, count, audit } = await published({}, election);
  const amend = async (change) => {
    const { setup } = await commissioner.get(`${path}/setup`);
    change(setup.election.districts[0].candidates.C);
    await commissioner.act(path, 'amend', { setup, reason: 'A slip' });
  };
  await amend((list) => list.reverse());
  await record('leaves', 'Cy', { party: 'C', position: 1 });
  const bearer = { district: 'North', party: 'C', position: 2 };
  for (const name of ['Cyril', 'Cy'])
    await commissioner.act(path, 'correct-name', { ...bearer, name, reason: 'Misspelt' });
  await amend((list) => Object.assign(list[1], { id: 'c' }));
  await count(
    path,
    { north: { A: [4000, 900, 800, 700, 600, 600], B: [2000, 900], C: [4000, 800, 900] } },
    5,
  );
  await commissioner.act(path, 'allocate');
  await commissioner.act(path, 'publish');
  const { members } = await commissioner.get(`${path}/term`);
  expect([members.members.North.C, audit().faults]).toMatchObject([[{ birthYear: 1990 }], []]);
});

test('a corrected result that makes a change impossible says so, and waits until that is struck out', async () => {
  const { record, strike, commissioner, path, count, audit } = await published();
  await record('declines', 'Al');
  await commissioner.act(`${path}/circles/north`, 'reopen', { reason: 'Recount' });
  await count(
    path,
    { north: { A: [4000, 900, 700, 800, 600, 600], B: [2000, 900], C: [4000, 900, 800] } },
    5,
  );
  const { version } = await commissioner.act(path, 'allocate');
  const [notice] = await commissioner.get(`${path}/notices`);
  expect(notice).toMatchObject({
    code: 'term-conflict',
    text: { en: expect.stringContaining('Change 1, of "Al"') },
  });
  expect((await commissioner.send('POST', `${path}/publish`, { version })).status).toBe(409);
  await strike(1);
  await commissioner.act(path, 'publish');
  expect([names((await commissioner.get(`${path}/term`)).members), audit().faults]).toEqual([
    ['Ada', 'Ann'],
    [],
  ]);
});

test('the audit takes no change that was rewritten, or that could not have happened', async () => {
  const { record, office, audit } = await published();
  await record('leaves', 'Ann');
  const before = office.records.get('change', 'council', 1);
  const after = { ...before, change: { ...before.change, candidate: 'Al' }, struck: { reason: 'x' } };
  for (const action of ['record-change', 'strike-change'])
    expect(
      findIllegal(office.records, { action, changes: [{ key: 'change/council/1', before, after }] }),
    ).toHaveLength(1);

  const order = { by: 'commissioner', action: 'record-change', target: 'term/council', request: {} };
  office.desk.carryOutNow(order, (turn) => {
    turn.put('term', ['council'], { version: 3, changed: turn.stamp });
    turn.put('change', ['council', 2], { ...before, number: 2 });
  });
  expect(audit().faults.map(({ code }) => code)).toEqual(['impossible-change']);
});

test('a result without candidates has no page of members', async () => {
  const night = await openOffice();
  const path = await night.play({
    ...COUNCIL,
    districts: [{ ...COUNCIL.districts[0], candidates: undefined }],
  });
  await night.commissioner.act(path, 'publish');
  expect((await night.anyone.send('GET', `${PUBLIC}/members.html`)).status).toBe(404);
  expect((await night.commissioner.send('GET', `${path}/term`)).body.message).toContain(
    'names no candidates',
  );
});
