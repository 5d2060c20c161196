import { describe, expect, test } from 'vitest';
import { formOf, planOf } from '../../src/office/app/setup-form.js';
import { CIRCLES, figuresFor, file, openOffice, VALLEY, VOTES } from './support.js';

const people = (...names) => names.map((name) => ({ name, votes: 0 }));
const checks = { additionalVotes: true, unchangedBallots: false, secondEntry: false };
const drawn = { drawnBy: 'The president', drawnAt: '2023-02-12T20:00:00Z' };
const village = (candidates, ...more) => ({
  title: 'Village',
  districts: [{ name: 'Dorf', seats: 2, votes: { A: 0, B: 0 }, candidates }, ...more],
});

describe('the set-up', () => {
  const create = async (election, more) =>
    (
      await (
        await openOffice()
      ).admin.send('POST', 'elections', { files: [file('e.json', JSON.stringify(election))], ...more })
    ).body;
  const codes = (findings) => findings.map(({ code }) => code);

  test('refuses a list with more names than seats where it has checks, and otherwise warns', async () => {
    const long = village({ A: people('Ann', 'Al', 'Abe') });
    expect(codes((await create(long, { checks })).problems)).toEqual(['too-many-candidates']);
    expect(codes((await create(long)).warnings)).toEqual(['too-many-candidates']);
  });

  test('refuses one person twice, and warns of namesakes and of a district without lists', async () => {
    const ann = [{ name: 'Ann', votes: 0, person: 7 }];
    expect(codes((await create(village({ A: ann, B: ann }), { checks })).problems)).toEqual([
      'duplicate-person',
    ]);
    const alike = village({ A: people('Ann', 'Al'), B: people('ANN') }, { name: 'Alp', seats: 1, votes: {} });
    expect(codes((await create(alike, { checks })).warnings)).toEqual(['no-lists', 'namesakes']);
  });

  test('keeps its checks, and its circles their clerks, where a program sends neither checks nor ids', async () => {
    const night = await openOffice();
    const path = await night.setUp({ open: false, checks });
    const [north, south] = VALLEY.districts;
    const { setup } = await night.admin.must('PUT', `${path}/setup`, {
      version: 2,
      setup: {
        language: 'en',
        election: { ...VALLEY, districts: [{ ...north, name: 'Nord' }, south] },
        circles: [
          ...CIRCLES.map((each) => ({ ...each, district: each.district.replace('North', 'Nord') })),
          { name: 'Hill', district: 'South' },
        ],
      },
    });
    expect([setup.checks, setup.circles.map(({ id }) => id)]).toEqual([
      checks,
      ['hill', 'lake', 'town', 'hill-2'],
    ]);
  });

  test('in the form, a renamed party keeps its colour and alliance, and a removed one leaves them', () => {
    const district = { name: 'Dorf', seats: 2, votes: { A: 0, B: 0, C: 0 }, alliances: [['A', ['B', 'C']]] };
    const election = {
      title: 'Village',
      parties: ['A', 'B', 'C'],
      colors: { B: '#f00', C: '#0f0' },
      districts: [district],
    };
    const setup = { election, language: 'en', circles: [] };
    const before = formOf(setup);
    const [a, b] = before.parties;
    const plan = (...parties) => planOf({ ...before, parties }, before, setup).election;
    const { colors, districts } = plan(a, { ...b, name: 'C' });
    expect([colors, districts[0].votes, districts[0].alliances]).toEqual([
      { C: '#f00' },
      { A: 0, C: 0 },
      [['A', 'C']],
    ]);
    expect(() => plan(a, { ...b, name: 'a ' })).toThrow('two parties called "a"');
  });
});

describe('a corrected name', () => {
  const reason = 'Misspelt';

  test('of any kind reaches the next version, changes no figure, and is no way to draw a lot again', async () => {
    const night = await openOffice();
    const { commissioner, anyone } = night;
    const path = await night.setUp();
    await night.count(path, VOTES.tie);
    await commissioner.act(path, 'allocate');
    const winners = [
      { district: 'North', party: 'A' },
      { district: 'South', party: 'B' },
    ];
    await commissioner.act(path, 'record-lot', { winners, ...drawn });
    await commissioner.act(path, 'publish');
    for (const correction of [
      { party: 'A', name: '__proto__' },
      { district: 'North', name: 'Upper' },
      { circle: 'lake', name: 'Pond' },
      { name: 'Vale' },
    ])
      expect((await commissioner.act(path, 'correct-name', { ...correction, reason })).state).toBe('ready');
    expect((await commissioner.act(path, 'allocate')).state).toBe('allocated');
    await commissioner.act(path, 'publish');

    const seats = async (version) =>
      JSON.stringify((await anyone.get(`/results/valley/v${version}/result.json`)).seats);
    expect(await seats(1)).toBe('{"North":{"A":2},"South":{"A":1,"B":1}}');
    expect(await seats(2)).toBe('{"Upper":{"__proto__":2},"South":{"__proto__":1,"B":1}}');
    const { title, districts, versions } = await anyone.get('/results/valley/count.json');
    expect([title, districts[0].circles[1].name, versions[1].revision.names.length]).toEqual([
      'Vale',
      'Pond',
      4,
    ]);
    expect((await night.clerk.get(`${path}/circles/lake`)).state).toBe('approved');
    expect(night.audit().faults).toEqual([]);
  });

  test('leaves a lot with its winner, also where it makes or parts namesakes', async () => {
    const night = await openOffice();
    const { commissioner } = night;
    const path = await night.setUp({ election: village({ A: people('Ann', 'Anne') }) });
    await night.count(path, { dorf: { A: [110, 50, 50], B: 90 } });
    await commissioner.act(path, 'allocate');
    await commissioner.act(path, 'record-lot', {
      winners: [{ district: 'Dorf', party: 'A', candidate: 'Anne' }],
      ...drawn,
    });
    for (const [position, name, elected] of [
      [1, 'Anne', 'Anne'],
      [2, 'Anna', 'Anna'],
    ]) {
      await commissioner.act(path, 'correct-name', { district: 'Dorf', party: 'A', position, name, reason });
      await commissioner.act(path, 'allocate');
      expect((await commissioner.get(`${path}/result`)).elected.Dorf.A[0].name).toBe(elected);
    }
  });

  test('of a region keeps its lot, and cannot join two regions', async () => {
    const night = await openOffice();
    const { commissioner } = night;
    const districts = ['Oben', 'Unten'].map((name, index) => ({
      name,
      region: name,
      seats: 1,
      votes: { A: 70, B: 70 - index },
    }));
    const path = await night.play({ title: 'Alps', districts });
    const { version } = await commissioner.act(path, 'record-lot', {
      winners: [{ region: 'Oben', party: 'B' }],
      ...drawn,
    });
    const correct = (name) =>
      commissioner.send('POST', `${path}/correct-name`, { version, region: 'Oben', name, reason });
    expect([(await correct('Unten')).status, (await correct('Upper')).status]).toEqual([422, 200]);
    await commissioner.act(path, 'allocate');
    const { seats, parts } = await commissioner.get(`${path}/result`);
    expect([seats.Oben, parts[0].region, night.audit().faults]).toEqual([{ B: 1 }, 'Upper', []]);
  });

  test("must be somebody's, new, and not another's", async () => {
    const night = await openOffice();
    const path = await night.setUp();
    await night.submit(`${path}/circles/hill`, figuresFor(VOTES.complete.hill));
    const { version } = await night.admin.get(path);
    for (const correction of [
      { party: 'X', name: 'Y' },
      { district: 'North', party: 'A', name: 'Y' },
      { district: 'North', party: 'A', position: 1, name: 'Y' },
      { party: 'A', name: 'A ' },
      { party: 'A', name: 'B' },
      { district: 'North', name: 'South' },
      { circle: 'hill', name: 'lake' },
    ]) {
      const { body } = await night.admin.send('POST', `${path}/correct-name`, {
        version,
        ...correction,
        reason,
      });
      expect(body.code, JSON.stringify(correction)).toBe('bad-input');
    }
  });
});
