import { expect, test } from 'vitest';
import { findIllegal } from '../../src/office/workflow/replay.js';
import { figuresFor, openOffice } from './support.js';
import { delivery, E, HILL, LAKE, VILLAGE, village } from './village.js';

const FIRST = ['01.01 01.02 02.01h', '01.01 01.03 01.01h', '01.02', '01.01 01.02 01.03 02.02h'];
const SECOND = ['02.02h 02.02h 02.02h', '01.03h ?h'];
const code = async (who, ...request) => (await who.send(...request)).body.code;

async function typeBundle(who, number, list, ballots) {
  const path = `${HILL}/bundles/${number}`;
  await who.must('PUT', path, { list });
  for (const [at, lines] of ballots.entries())
    await who.must('PUT', `${path}/ballots/${at + 1}`, { version: 1, list, lines: lines.split(' ') });
  return { path, closed: await who.act(path, 'close', { size: ballots.length }) };
}

/** Hill by ballots: 15 unchanged, 1 blank, 2 invalid, and two checked bundles. */
async function counted(checks) {
  const night = await village(checks);
  const { clerk, other } = night;
  const { figures: empty } = await clerk.act(HILL, 'method', { byBallots: true });
  await other.act((await typeBundle(clerk, 1, '01', FIRST)).path, 'check', { wrong: [] });
  await clerk.act((await typeBundle(other, 2, undefined, SECOND)).path, 'check', { wrong: [] });
  const lists = empty.lists.map((list, at) => ({ ...list, unchangedBallots: [10, 5][at] }));
  night.sorted = {
    ...empty,
    eligibleVoters: 60,
    ballotsReceived: 24,
    blankBallots: 1,
    invalidBallots: 2,
    lists,
  };
  return night;
}

const LAKE_TOTALS = figuresFor({ A: [30, 10, 9, 8], B: [27, 13, 11] }, 3);
const votesOf = ({ lists }) => lists.map(({ votes, candidates }) => [votes, ...candidates]);
const PAPER_VOTES = [
  [42, 14, 13, 13],
  [18, 6, 7],
];

test('a circle goes from bundles to published seats, with no second entry, and no ballot becomes public', async () => {
  const night = await counted({ secondEntry: true });
  const { clerk, other, reviewer, commissioner } = night;
  const submitted = await night.submit(HILL, night.sorted);
  expect(submitted).toMatchObject({ state: 'submitted', enteredBy: ['clerk', 'other'] });
  const { figures } = await reviewer.act(HILL, 'approve');
  expect(votesOf(figures)).toEqual(PAPER_VOTES);
  expect(figures).toMatchObject({
    ballotsReceived: 24,
    changedBallots: 6,
    ballotsWithoutList: 2,
    blankVotes: 3,
  });
  expect(figures.lists[1].sources).toEqual([{ A: 1 }, { '': 2 }]);

  await night.submit(LAKE, LAKE_TOTALS);
  await other.act(LAKE, 'second-entry/submit', { figures: LAKE_TOTALS });
  await reviewer.act(LAKE, 'approve');
  await night.count(E, {});
  await commissioner.act(E, 'allocate');
  const { versions } = await commissioner.act(E, 'publish');
  expect((await night.anyone.get('/results/village/result.json')).election.districts[0].votes).toEqual({
    A: 72,
    B: 45,
  });
  for (const { name } of versions[0].files)
    expect(String((await night.anyone.send('GET', `/results/village/${name}`)).bytes), name).not.toMatch(
      /0[12]\.0\dh/,
    );
  expect((await clerk.send('GET', `${HILL}/protocol.pdf`)).status).toBe(200);
  expect(night.audit()).toMatchObject({ faults: [], versions: [{ number: 1 }] });
});

test('the protocol must agree with the ballots received, and waits for every sample', async () => {
  const night = await counted();
  const { clerk, other } = night;
  const refused = async (figures) =>
    (await clerk.send('POST', `${HILL}/submit`, { version: 2, figures })).body.problems.map(
      ({ code }) => code,
    );
  expect(await refused({ ...night.sorted, ballotsReceived: 25 })).toEqual(['ballots-not-received']);
  expect(await refused({ ...night.sorted, blankBallots: null })).toEqual(['missing']);
  expect(await refused({ ...night.sorted, eligibleVoters: 23 })).toEqual(['ballots-exceed-voters']);
  await other.act(`${HILL}/bundles/1`, 'take');
  expect(await refused(night.sorted)).toEqual(['bundles-unchecked']);
  await other.act(`${HILL}/bundles/1`, 'discard', { reason: 'Typed twice' });
  expect(await refused(night.sorted)).toEqual(['ballots-not-received']);
  expect(await code(clerk, 'POST', `${HILL}/method`, { version: 2, byBallots: false })).toBe('wrong-state');
  await night.submit(HILL, { ...night.sorted, ballotsReceived: 20 });
  expect(await code(clerk, 'POST', `${HILL}/bundles/2/take`, { version: 3 })).toBe('wrong-state');
  expect(await code(clerk, 'PUT', `${HILL}/bundles/3`, {})).toBe('wrong-state');
});

test('the server draws the sample, someone else checks it, and one wrong ballot sends the bundle back', async () => {
  const night = await village({ sample: 2 });
  const { clerk, other, reviewer } = night;
  await clerk.act(HILL, 'method', { byBallots: true });
  const { path, closed } = await typeBundle(clerk, 1, '01', FIRST);
  const [wrong] = closed.sample;
  expect(new Set(closed.sample).size).toBe(2);
  const correction = ['PUT', `${path}/ballots/${wrong}`, { version: 2, lines: ['02.01h'] }];
  expect(await code(clerk, ...correction)).toBe('wrong-state');
  expect(await code(clerk, 'POST', `${path}/check`, { version: 2, wrong: [] })).toBe('own-entry');
  const outside = [1, 2, 3, 4].find((place) => !closed.sample.includes(place));
  expect(await code(other, 'POST', `${path}/check`, { version: 2, wrong: [outside] })).toBe('bad-input');
  expect(await other.act(path, 'check', { wrong: [wrong] })).toMatchObject({
    state: 'typing',
    returned: { by: 'other' },
  });
  expect(await code(other, ...correction)).toBe('forbidden');
  await clerk.must(...correction);
  const { sample } = await clerk.act(path, 'close', { size: 4 });
  expect([sample.length, sample.includes(wrong)]).toEqual([3, true]);
  expect((await reviewer.get(E)).circles[0].samples).toEqual([{ number: 1, enteredBy: ['clerk'] }]);
  expect((await reviewer.act(path, 'check', { wrong: [] })).state).toBe('checked');

  const drawn = new Set();
  for (let round = 0; round < 30; round++) {
    await clerk.act(path, 'take');
    drawn.add(String((await clerk.act(path, 'close', { size: 4 })).sample));
  }
  expect(drawn.size).toBeGreaterThan(2);
  expect(night.audit().faults).toEqual([]);
});

test('a ballot is a record of its own: sent twice it counts once, and a late one undoes no correction', async () => {
  const { clerk, other, office } = await village();
  await clerk.act(HILL, 'method', { byBallots: true });
  const path = `${HILL}/bundles/1`;
  await clerk.must('PUT', path, { list: '01' });
  await clerk.must('PUT', path, { list: '01' });
  expect(await code(other, 'PUT', path, { list: '01' })).toBe('stale');
  const put = (place, version, lines, list = '01') =>
    code(clerk, 'PUT', `${path}/ballots/${place}`, { version, list, lines });
  for (let place = 11; place <= 40; place++) await put(place, 1, ['01.01']);
  const lengths = office.store.entries(Infinity, 30).map(({ entry }) => entry.length);
  expect(Math.max(...lengths) - Math.min(...lengths)).toBeLessThan(3);
  const { head } = office.store;
  expect([await put(40, 1, ['01.01']), office.store.head]).toEqual([undefined, head]);
  expect([await put(40, 3, ['01.02']), await put(40, 2, ['01.03'])]).toEqual([undefined, 'stale']);
  expect([await put(1, 1, ['09.09']), await put(1, 1, ['01.01'], 'A')]).toEqual(['bad-input', 'bad-input']);
  expect(await code(clerk, 'POST', `${path}/close`, { version: 1, size: 30 })).toBe('bad-input');
});

test('an approval is held to the ballots, and outlasts a corrected name and a reopening', async () => {
  const night = await counted();
  const { clerk, reviewer, admin, office } = night;
  await night.submit(HILL, night.sorted);
  const before = office.records.get('circle', 'village', 'hill');
  const { protocol } = await reviewer.get(HILL);
  const approval = (figures) => {
    const after = {
      ...before,
      state: 'approved',
      version: before.version + 1,
      figures,
      typed: before.figures,
    };
    return findIllegal(office.records, {
      action: 'approve',
      changes: [{ key: 'circle/village/hill', before, after }],
    });
  };
  const swapped = protocol.lists.with(0, { ...protocol.lists[0], candidates: [13, 14, 13] });
  expect([approval(protocol), approval({ ...protocol, lists: swapped })]).toEqual([
    [],
    ['circle/village/hill'],
  ]);

  await reviewer.act(HILL, 'approve');
  await admin.act(E, 'correct-name', { party: 'A', name: 'Alpha', reason: 'In full' });
  await reviewer.act(HILL, 'reopen', { reason: 'A ballot was misread' });
  const { figures } = await clerk.get(HILL);
  expect(figures.lists[0]).toMatchObject({ party: 'Alpha', unchangedBallots: 10, votes: null });
  await night.submit(HILL, figures);
  const again = (await reviewer.act(HILL, 'approve')).figures;
  expect([votesOf(again), again.lists[1].sources[0]]).toEqual([PAPER_VOTES, { Alpha: 1 }]);
  expect(night.audit().faults).toEqual([]);
});

test('after an amendment, bundles are checked again and the delivery is read again', async () => {
  const night = await counted();
  const { admin, clerk, other, reviewer, commissioner } = night;
  const files = [delivery({ 1: [['b', 'Ben']] })];
  await deliver(admin, files);
  await night.submit(HILL, night.sorted);
  await reviewer.act(HILL, 'approve');
  const { setup } = await admin.get(`${E}/setup`);
  setup.election.districts[0].candidates.B.push({ name: 'Bob', votes: 0, id: 'Bob' });
  await commissioner.act(E, 'amend', { setup, reason: 'Forgotten' });

  const errors = async () => (await clerk.get(HILL)).errors.map(({ code }) => code);
  expect(await errors()).toEqual(['bundles-outdated']);
  for (const [number, typist, checker, size] of [
    [1, clerk, other, 4],
    [2, other, clerk, 2],
  ]) {
    const path = `${HILL}/bundles/${number}`;
    await typist.act(path, 'take');
    await typist.act(path, 'close', { size });
    await checker.act(path, 'check', { wrong: [] });
  }
  expect(await errors()).toEqual(['delivery-outdated']);
  await deliver(admin, files);
  await night.submit(HILL, (await clerk.get(HILL)).figures);
  // Its unchanged ballots now print three names, and have no additional vote.
  expect(votesOf((await reviewer.act(HILL, 'approve')).figures)[1]).toEqual([21, 7, 7, 5]);
  expect(night.audit().faults).toEqual([]);
});

const amend = async ({ commissioner }, change) => {
  const { setup, version } = await commissioner.get(`${E}/setup`);
  change(setup.election.districts[0], setup.election);
  return (await commissioner.send('POST', `${E}/amend`, { version, setup, reason: 'A slip' })).body;
};

test('no amendment gives a typed number to someone else, or leaves ballots that cannot be counted', async () => {
  const night = await counted();
  const bob = { name: 'Bob', votes: 0 };
  for (const [change, message] of [
    [({ candidates }) => candidates.B.unshift(bob), '02.01 for "Ben"'],
    [({ candidates }) => candidates.A.reverse(), '01.01 for "Ann"'],
    [(_, { parties }) => parties.reverse(), '01 for "A"'],
    [({ votes }, { parties }) => parties.push('C') && Object.assign(votes, { C: 0 }), '"C"'],
  ]) {
    const { problems, ...refusal } = await amend(night, change);
    expect(problems[0]?.text.en ?? refusal.message).toContain(message);
  }
  await amend(night, ({ candidates }) => {
    candidates.B = [bob, ...candidates.B].map((each, at) => ({ ...each, number: `02.0${at || 3}` }));
  });
  expect([(await night.clerk.get(HILL)).state, night.audit().faults]).toEqual(['returned', []]);
});

test.each([
  ['places', ({ candidates }) => candidates.B.reverse()],
  ['identifications', ({ candidates: { B } }) => ([B[0].id, B[1].id] = [B[1].id, B[0].id])],
])('electronic votes are read again when two candidates change %s', async (_, change) => {
  const night = await village();
  const files = [delivery({ 2: [['b', 'Ben']] })];
  await deliver(night.admin, files);
  await night.submit(LAKE, LAKE_TOTALS);
  const { figures } = await night.reviewer.act(LAKE, 'approve');
  await amend(night, change);
  expect((await night.clerk.get(LAKE)).errors).toMatchObject([{ code: 'delivery-outdated' }]);
  await deliver(night.admin, files);
  const { protocol, figures: typed } = await night.clerk.get(LAKE);
  expect(figures.lists[1].candidates).toEqual([14, 11]);
  expect(protocol.lists[1].candidates.map((votes, at) => votes - typed.lists[1].candidates[at])).toEqual([
    0, 1,
  ]);
  expect(night.audit().faults).toEqual([]);
});

const DELIVERED = `${E}/electronic-ballots`;
const deliver = async (who, files, more) =>
  (await who.send('PUT', DELIVERED, { version: (await who.get(DELIVERED)).version, files, ...more })).body;

test('electronic ballots join paper counted either way, and a new delivery replaces the last', async () => {
  const night = await counted();
  const { admin, clerk, reviewer } = night;
  await deliver(admin, [
    delivery({
      1: [
        ['a', 'Ann'],
        ['a', 'Abe'],
      ],
      2: [['a', 'Ada']],
    }),
  ]);
  const files = [delivery({ 1: [['b', 'Ben', 'Ann']], 2: [['b', 'Bea']] })];
  await night.submit(HILL, night.sorted);
  const { version } = await night.submit(LAKE, LAKE_TOTALS);
  await deliver(admin, files);
  expect(await code(reviewer, 'POST', `${LAKE}/approve`, { version })).toBe('stale');
  const approve = async (path) => (await reviewer.act(path, 'approve')).figures;
  const [hill, lake] = [await approve(HILL), await approve(LAKE)];
  expect([hill.ballotsReceived, ...votesOf(hill)]).toEqual([25, [43, 15, 13, 13], [20, 7, 7]]);
  expect([lake.ballotsReceived, ...votesOf(lake)]).toEqual([20, [30, 10, 9, 8], [30, 13, 12]]);

  expect((await deliver(admin, files)).circles).toEqual([
    { id: 'hill', ballots: 1 },
    { id: 'lake', ballots: 1 },
  ]);
  expect((await deliver(admin, undefined)).message).toContain('approved: Hill and Lake');
  await reviewer.act(LAKE, 'reopen', { reason: 'To look again' });
  expect((await clerk.get(LAKE)).figures).toEqual(LAKE_TOTALS);
  const { warnings } = await clerk.get(LAKE);
  await clerk.act(LAKE, 'submit', {
    acknowledgement: { warnings: warnings.map(({ id }) => id), note: 'Right' },
  });
  expect(await approve(LAKE)).toEqual(lake);
  expect(night.audit().faults).toEqual([]);
});

test('a trial delivery enters a real count only when asked, and an unknown circle never', async () => {
  const { admin } = await village();
  const trial = [delivery({ 1: [['a', 'Ann']] }, { test: true })];
  expect((await deliver(admin, trial)).code).toBe('trial-delivery');
  expect((await deliver(admin, [delivery({ 9: [['a', 'Ann']] })])).message).toContain('"9" in "Dorf"');
  expect((await deliver(admin, [delivery({ 1: [['a', 'Nobody']] })])).code).toBe('bad-input');
  expect(await deliver(admin, trial, { trial: true })).toMatchObject({ version: 2, trial: true });
  expect((await admin.get(HILL)).electronic).toEqual({ ballots: 1, trial: true });
  expect(await deliver(admin, undefined)).toMatchObject({ circles: [], trial: false });
});

test('electronic ballots for a district that elects silently are refused, not passed over', async () => {
  const night = await openOffice();
  const [district] = VILLAGE.districts;
  const districts = [
    { ...district, seats: 5 },
    { ...district, name: 'Town', electionId: 'other' },
  ];
  await night.setUp({ election: { ...VILLAGE, rules: 'national-council', districts } });
  expect((await deliver(night.admin, [delivery({ 1: [['b', 'Ben']] })])).message).toContain('in "Dorf"');
});

test('a circle that took all of its district’s electronic ballots gives up those of a new one', async () => {
  const { admin, commissioner, setUp } = await openOffice();
  await setUp({ election: VILLAGE, circles: [{ name: 'Hill', district: 'Dorf', number: '1' }] });
  const files = [delivery({ 1: [['b', 'Ben']], 2: [['a', 'Ann']] })];
  await deliver(admin, files);
  const { setup } = await admin.get(`${E}/setup`);
  setup.circles.push({ name: 'Lake', district: 'Dorf', number: '2' });
  const { circles } = await commissioner.act(E, 'amend', { setup, reason: 'Forgotten' });
  expect(circles.map(({ state }) => state)).toEqual(['returned', 'open']);
  expect((await deliver(admin, files)).circles.map(({ ballots }) => ballots)).toEqual([1, 1]);
});

test.each([
  [60, 'own-entry'],
  [null, undefined],
])(
  'after counting by ballots with %j voters typed, the second entry of totals gives %j',
  async (voters, refusal) => {
    const night = await village({ secondEntry: true });
    const { figures, version } = await night.clerk.act(HILL, 'method', { byBallots: true });
    await night.clerk.must('PUT', `${HILL}/draft`, {
      version,
      figures: { ...figures, eligibleVoters: voters },
    });
    await night.clerk.act(HILL, 'method', { byBallots: false });
    const second = { version: (await night.submit(HILL, LAKE_TOTALS)).version, figures: LAKE_TOTALS };
    expect(await code(night.other, 'POST', `${HILL}/second-entry/submit`, second)).toBe(refusal);
  },
);
