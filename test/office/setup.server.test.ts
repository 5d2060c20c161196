import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isRefitted } from '../../src/office/workflow/amend.js';
import { figuresFor, openOffice, restart, VALLEY, VOTES } from './support.js';

const reason = 'As the nominations have it';
const people = (...names) => names.map((name) => ({ name, votes: 0 }));
const NAMED = {
  title: 'Valley',
  districts: [
    { name: 'North', seats: 3, votes: { A: 0, B: 0 }, candidates: { A: people('Ann', 'Al') } },
    { name: 'South', seats: 3, votes: { A: 0, B: 0 } },
  ],
};
const COUNTED = { north: { A: [400, 150, 120], B: 200 }, south: { A: 170, B: 430 } };
const TWINS = {
  title: 'Twins',
  date: '2023-02-12',
  seats: 5,
  districts: ['Ost', 'West'].map((name) => ({ name, population: 500, votes: { A: 0, B: 0 } })),
};
const lotFor = (district, drawnAt = '2022-06-01T10:00:00Z') => [
  { step: 'districts', winners: [{ district }], drawnBy: 'The president', drawnAt },
];

/** Sends the set-up as `change` leaves it: to replace it, or once the count is open to amend it. */
async function send(night, path, change, by = night.commissioner) {
  const { setup, version, state } = await by.get(`${path}/setup`);
  change(setup);
  return state === 'setup'
    ? night.admin.send('PUT', `${path}/setup`, { version, setup })
    : by.send('POST', `${path}/amend`, { version, setup, reason });
}
const refusal = ({ status, body }) => `${status} ${body.message ?? ''}`;
const states = async ({ admin }, path) => {
  const { state, districts, circles } = await admin.get(path);
  return [state, ...[...districts, ...circles].map((each) => `${each.id} ${each.state}`)];
};

describe('before the count opens', () => {
  test('an election starts from nothing, and its public address follows its title', async () => {
    const night = await openOffice();
    const { admin, anyone } = night;
    expect((await admin.send('POST', 'elections', {})).status).toBeGreaterThanOrEqual(400);
    const { id, setup } = await admin.must('POST', 'elections', { title: 'Draft', rules: 'zurich' });
    const path = `elections/${id}`;
    expect(setup).toMatchObject({
      election: { title: 'Draft', rules: 'zurich', districts: [] },
      circles: [],
    });
    expect(refusal(await admin.send('POST', `${path}/open-counting`, { version: 1 }))).toMatch(
      /no district yet/,
    );
    expect((await send(night, path, ({ election }) => election.parties.push('A'))).status).toBe(200);
    await send(night, path, (setup) =>
      Object.assign(setup, {
        election: VALLEY,
        circles: ['North', 'South'].map((name) => ({ name, district: name })),
      }),
    );
    await night.grant('clerk', id, ['north', 'south']);
    await admin.act(path, 'open-counting');
    await admin.act(path, 'correct-name', { name: 'Vale', reason });
    await night.count(path, { north: { A: 300, B: 200 }, south: VOTES.complete.town });
    await night.commissioner.act(path, 'allocate');
    await night.commissioner.act(path, 'publish');

    expect(await anyone.get('/')).toContain('href="results/valley/');
    for (const name of ['valley', id])
      expect((await anyone.get(`/results/${name}/v1/result.json`)).election.title).toBe('Vale');
    expect(
      ['valley', id].map((name) => existsSync(join(night.folder, 'public/results', name, 'v1'))),
    ).toEqual([true, false]);
    expect((await admin.must('POST', 'elections', { title: 'Valley' })).id).toBe('valley-2');
    expect(night.audit().faults).toEqual([]);
    await night.server.close();
    await restart(night);
  });

  test('a name that is printed twice takes two of its list’s lines', async () => {
    const night = await openOffice();
    const path = await night.setUp({ election: NAMED, open: false });
    const { body } = await send(night, path, ({ election }) => {
      for (const person of election.districts[0].candidates.A) person.printed = 2;
    });
    expect(body.warnings.map(({ code }) => code)).toEqual(['too-many-candidates']);
  });

  test('only this election’s clerks count', async () => {
    const night = await openOffice();
    await night.setUp();
    const { id, withoutClerk } = await night.admin.must('POST', 'elections', { title: 'Other' });
    expect(withoutClerk).toEqual([]);
    const circles = ['Hill', 'Lake'].map((name) => ({ name, district: 'North' }));
    await send(night, `elections/${id}`, (setup) =>
      Object.assign(setup, { election: { ...VALLEY, title: 'Other' }, circles }),
    );
    await night.grant('clerk', id, ['lake']);
    expect((await night.admin.get(`elections/${id}/setup`)).withoutClerk).toEqual(['hill']);
  });

  test('the lot among districts needs a possible date, and is struck out with a reason', async () => {
    const night = await openOffice();
    const path = await night.setUp({ election: TWINS, open: false });
    const draw = (...lot) =>
      send(night, path, ({ election }) => Object.assign(election, { lots: lotFor(...lot) }));
    expect(refusal(await draw('Ost', '2999-01-01T00:00:00Z'))).toMatch(/^4.*future/);
    expect(refusal(await draw('Ost', '2002-06-01T10:00:00Z'))).toMatch(/^4.*election day is 2023-02-12/);
    for (const drawnAt of ['soon', '2022-02-30'])
      expect(refusal(await draw('Ost', drawnAt))).toMatch(/^4.*no date/);
    expect((await draw('Ost')).body.seats.districtSeats).toEqual({ Ost: 3, West: 2 });
    await night.commissioner.act(path, 'annul-district-lot', { reason });
    expect((await night.admin.get(`${path}/setup`)).seats.status).toBe('lot-required');
    expect(night.audit().faults).toEqual([]);
  });
});

describe('an amendment', () => {
  test('adds a forgotten candidate in their place, and sends only that district back with its figures', async () => {
    const night = await openOffice();
    const path = await night.setUp({ election: NAMED });
    await night.count(path, COUNTED, 3);
    await night.commissioner.act(path, 'allocate');
    const add = ({ election }) => election.districts[0].candidates.A.splice(1, 0, ...people('Bea'));
    expect((await send(night, path, add, night.admin)).status).toBe(403);

    const { setup, version } = await night.commissioner.get(`${path}/setup`);
    add(setup);
    expect(await night.commissioner.must('POST', `${path}/try-amendment`, { version, setup })).toEqual({
      returned: ['North'],
    });
    expect((await night.admin.get(path)).state).toBe('allocated');
    expect(refusal(await send(night, path, add))).toBe('200 ');
    expect(await states(night, path)).toEqual([
      'counting',
      'north counting',
      'south approved',
      'north returned',
      'south approved',
    ]);
    const { figures, returned } = await night.clerk.get(`${path}/circles/north`);
    expect([figures.lists[0].candidates, returned.reason]).toEqual([[150, null, 120], reason]);

    await night.count(path, { north: { A: [400, 150, 130, 120], B: 200 } }, 3);
    await night.commissioner.act(path, 'allocate');
    expect((await night.commissioner.get(`${path}/result`)).elected.North.A.map(({ name }) => name)).toEqual([
      'Ann',
      'Bea',
    ]);
    expect(night.audit().faults).toEqual([]);
  });

  test('keeps namesakes’ votes with them when they change places', async () => {
    const night = await openOffice();
    const election = structuredClone(NAMED);
    election.districts[0].candidates.A = [1970, 1990].map((birthYear) => ({
      name: 'Ann',
      votes: 0,
      birthYear,
    }));
    const path = await night.setUp({ election });
    await night.count(path, COUNTED, 3);
    await send(night, path, ({ election }) => election.districts[0].candidates.A.reverse());
    expect((await night.clerk.get(`${path}/circles/north`)).figures.lists[0].candidates).toEqual([120, 150]);
  });

  test('adds a circle without touching the others, and takes it away again', async () => {
    const night = await openOffice();
    const path = await night.setUp({ election: NAMED });
    await night.count(path, COUNTED, 3);
    await send(night, path, ({ circles }) =>
      circles.push({ name: 'Abroad', district: 'South', number: '9010' }),
    );
    expect(await states(night, path)).toEqual([
      'counting',
      'north approved',
      'south counting',
      'north approved',
      'south approved',
      'abroad open',
    ]);
    expect((await night.admin.get(`${path}/setup`)).withoutClerk).toEqual(['abroad']);
    await send(night, path, ({ circles }) => circles.pop());
    expect(await states(night, path)).toEqual([
      'counting',
      'north approved',
      'south ready',
      'north approved',
      'south approved',
    ]);
    expect(night.audit().faults).toEqual([]);
  });

  test('corrects the rules, and the seats follow with no circle sent back', async () => {
    const night = await openOffice();
    const path = await night.setUp({ election: NAMED });
    await night.count(path, COUNTED, 3);
    for (const action of ['allocate', 'publish']) await night.commissioner.act(path, action);
    await send(night, path, ({ election }) =>
      Object.assign(election, { rules: { quorum: { total: 50 }, surplusNames: 'printed-first' } }),
    );
    expect((await states(night, path))[0]).toBe('ready');
    for (const action of ['allocate', 'publish']) await night.commissioner.act(path, action);
    const seats = async (version) =>
      (await night.anyone.get(`/results/valley/v${version}/result.json`)).partySeats;
    expect([await seats(1), await seats(2)]).toEqual([
      { A: 3, B: 3 },
      { A: 0, B: 6 },
    ]);
    expect(night.audit().faults).toEqual([]);
  });

  test('never loses a figure, and changes nothing when it is refused', async () => {
    const night = await openOffice();
    const path = await night.setUp({ election: NAMED });
    await night.count(path, COUNTED, 3);
    const { version } = await night.admin.get(path);
    for (const [change, cause] of [
      [({ election }) => election.districts[0].candidates.A.pop(), 'has votes for'],
      [
        ({ election }) => Object.assign(election.districts[0].candidates.A[0], { name: 'Anne' }),
        'has votes for',
      ],
      [({ election }) => delete election.districts[1].votes.B, 'has votes for'],
      [({ circles }) => circles.splice(0, 1, { name: 'Hill', district: 'North' }), 'has figures'],
      [({ circles }) => Object.assign(circles[0], { name: 'Hill' }), 'keeps its name'],
      [(setup) => Object.assign(setup, { language: 'fr' }), 'languages stay'],
      [() => {}, 'Nothing has changed'],
    ])
      expect(refusal(await send(night, path, change))).toMatch(new RegExp(`^4.*${cause}`));
    expect((await night.admin.get(path)).version).toBe(version);
  });

  test('passes the audit only if it keeps every figure and hands the circle back', () => {
    const circle = (state, ...votes) => ({ state, figures: figuresFor({ A: [9, ...votes] }) });
    const before = circle('approved', 5, 4);
    const afters = [
      circle('returned', 5, null, 4),
      circle('approved', 5, null, 4),
      circle('returned', 5, 1, 4),
      null,
    ];
    expect(afters.map((after) => isRefitted(before, after))).toEqual([true, false, false, false]);
  });

  test('replaces the lot among districts, until the result is published', async () => {
    const night = await openOffice();
    const path = await night.setUp({ election: { ...TWINS, lots: lotFor('Ost') } });
    const draw = (district) =>
      send(night, path, ({ election }) => Object.assign(election, { lots: lotFor(district) }));
    await draw('West');
    expect((await night.admin.get(path)).districts.map(({ seats }) => seats)).toEqual([2, 3]);
    await night.count(path, { ost: { A: 110, B: 90 } }, 2);
    await night.count(path, { west: { A: 200, B: 100 } }, 3);
    for (const action of ['allocate', 'publish']) await night.commissioner.act(path, action);
    expect(refusal(await draw('Ost'))).toMatch(/lot among districts stands/);

    const grow = (by, lots) =>
      send(night, path, ({ election }) => {
        election.districts[0].population += by;
        election.lots = lots;
      });
    expect((await grow(1)).status).toBe(200);
    await night.commissioner.act(path, 'correct-name', {
      district: 'West',
      name: 'Ouest',
      reason: 'Misspelt',
    });
    expect(refusal(await grow(-1, lotFor('Ost')))).toMatch(/lot among districts stands/);
    expect((await grow(-1, lotFor('Ouest'))).status).toBe(200);
    expect(night.audit().faults).toEqual([]);
  });
});

test('an election is withdrawn with its public pages, but not once it is published', async () => {
  const night = await openOffice();
  const { commissioner, clerk, anyone } = night;
  const [path, other] = [await night.setUp(), await night.setUp()];
  await night.count(path, { hill: VOTES.complete.hill });
  await night.count(other, VOTES.complete);
  for (const action of ['allocate', 'publish']) await commissioner.act(other, action);
  const folder = join(night.folder, 'public/results/valley');
  expect(existsSync(folder)).toBe(true);

  await commissioner.act(path, 'withdraw-election', { reason });
  expect((await commissioner.get('elections')).map(({ id }) => id)).toEqual(['valley-2']);
  expect((await clerk.send('GET', `${path}/circles/lake`)).status).toBe(404);
  expect((await anyone.send('GET', '/results/valley/count.json')).status).toBe(404);
  expect(await anyone.get('/')).not.toContain('results/valley/');
  await expect.poll(() => existsSync(folder)).toBe(false);

  await commissioner.act(`${other}/circles/hill`, 'reopen', { reason });
  const { version } = await commissioner.get(other);
  expect(refusal(await commissioner.send('POST', `${other}/withdraw-election`, { version, reason }))).toMatch(
    /^409 A published/,
  );
  expect(night.audit().faults).toEqual([]);
});

test('a district’s only circle is renamed with it', async () => {
  const night = await openOffice();
  const path = await night.setUp({ election: NAMED });
  await night.admin.act(path, 'correct-name', { district: 'North', name: 'Upper', reason });
  expect((await night.admin.get(path)).circles.map(({ name }) => name)).toEqual(['Upper', 'South']);
  expect(night.audit().faults).toEqual([]);
});
