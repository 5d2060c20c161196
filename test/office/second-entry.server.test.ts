import { describe, expect, test } from 'vitest';
import { findIllegal, requireAuthority } from '../../src/office/workflow/replay.js';
import { figuresFor, openOffice } from './support.js';

const people = (...names) => names.map((name) => ({ name, votes: 0 }));
const VILLAGE = {
  title: 'Village',
  districts: [{ name: 'Dorf', seats: 2, votes: { A: 0, B: 0 }, candidates: { A: people('Ann', 'Al') } }],
};
const DORF = 'elections/village/circles/dorf';
const OWN = [{ election: 'village', circle: 'dorf' }];
const RIGHT = figuresFor({ A: [6100, 3517, 2583], B: 3900 });
const SWAPPED = figuresFor({ A: [6100, 2583, 3517], B: 3900 });
const [ANN, AL] = ['lists.0.candidates.0', 'lists.0.candidates.1'];
const FOR_RIGHT = [
  { field: ANN, value: 3517 },
  { field: AL, value: 2583 },
];

async function village() {
  const night = await openOffice();
  await night.setUp({
    election: VILLAGE,
    checks: { additionalVotes: false, unchangedBallots: false, secondEntry: true },
  });
  const refused = async (who, action, fields) => {
    const { version } = night.office.records.get('circle', 'village', 'dorf');
    return (await who.send('POST', `${DORF}/${action}`, { version, ...fields })).body.code;
  };
  return { ...night, refused, second: await night.hire('second', ['clerk'], OWN) };
}

test('nothing that the second clerk can ask for shows the first entry', async () => {
  const { clerk, second, reviewer, anyone } = await village();
  const shows = async (who) => {
    const paths = [
      DORF,
      `${DORF}/protocol.pdf`,
      'elections/village',
      'elections/village/districts/dorf',
      'log',
    ];
    const answers = await Promise.all(paths.map((path) => who.send('GET', path)));
    return answers.some(
      ({ status, body }) =>
        status === 200 && (typeof body === 'string' || /\b3517\b/.test(JSON.stringify(body))),
    );
  };
  await clerk.must('PUT', `${DORF}/draft`, { version: 1, figures: SWAPPED });
  expect([await shows(clerk), await shows(second)]).toEqual([true, false]);
  await clerk.act(DORF, 'submit');
  expect([await shows(reviewer), await shows(second)]).toEqual([true, false]);
  expect(JSON.stringify(await anyone.get('/results/village/count.json'))).not.toContain('6100');

  const { state, comparison, figures } = await second.act(DORF, 'second-entry/submit', {
    figures: { ...SWAPPED, eligibleVoters: 7 },
  });
  expect([state, figures.eligibleVoters]).toEqual(['differing', 7]);
  expect(comparison.differences).toEqual([{ field: 'eligibleVoters', first: 10_000, second: 7 }]);
});

test('each difference is decided once, the sums hold the decisions, and the log has them', async () => {
  const { clerk, second, reviewer, refused, audit } = await village();
  await clerk.act(DORF, 'submit', { figures: SWAPPED });
  expect(await refused(reviewer, 'approve')).toBe('wrong-state');
  expect(await refused(second, 'second-entry/submit', { figures: { ...RIGHT, blankVotes: null } })).toBe(
    'figures-wrong',
  );
  await second.act(DORF, 'second-entry/submit', { figures: RIGHT });
  expect(await refused(reviewer, 'approve')).toBe('wrong-state');

  const [ann, al] = FOR_RIGHT;
  for (const decisions of [[], [ann], [ann, ann], [ann, al, { field: 'eligibleVoters', value: 9000 }]])
    expect(await refused(clerk, 'decide', { decisions })).toBe('bad-input');
  expect(await refused(clerk, 'decide', { decisions: [ann, { ...al, value: 3517 }] })).toBe('figures-wrong');
  await clerk.act(DORF, 'decide', { decisions: FOR_RIGHT, reason: 'I slipped a line' });
  expect(await reviewer.act(DORF, 'approve')).toMatchObject({
    figures: RIGHT,
    comparison: {
      by: 'second',
      differences: [
        { field: ANN, first: 2583, second: 3517, decided: 3517 },
        { field: AL, first: 3517, second: 2583, decided: 2583 },
      ],
      decision: { by: 'clerk', reason: 'I slipped a line' },
    },
  });
  const actions = async (query) => (await reviewer.get(`log?${query}`)).entries.map(({ action }) => action);
  expect(await actions('election=village&circle=dorf&by=clerk')).toEqual(['decide', 'submit']);
  expect(await actions('election=village&circle=dorf&count=2')).toEqual(['approve', 'decide']);
  expect(await actions('election=other')).toEqual([]);
  expect((await reviewer.send('GET', 'log?circle=dorf')).status).toBe(400);
  expect(audit().faults).toEqual([]);
});

test.each([
  ['withdrawal', ({ clerk }) => clerk.act(DORF, 'withdraw')],
  ['return', ({ reviewer }) => reviewer.act(DORF, 'return', { reason: 'Illegible' })],
  [
    'reopening',
    ({ reviewer }) =>
      reviewer.act(DORF, 'approve').then(() => reviewer.act(DORF, 'reopen', { reason: 'Recount' })),
  ],
])('after a %s the second entry starts empty, as a correction', async (_, takeBack) => {
  const night = await village();
  const { clerk, second, hire, refused } = night;
  await clerk.act(DORF, 'submit', { figures: RIGHT });
  expect((await second.get(DORF)).correction).toBeUndefined();
  expect((await second.act(DORF, 'second-entry/submit', { figures: RIGHT })).figures).toEqual(RIGHT);
  await takeBack(night);
  expect(await refused(second, 'submit')).toBe('own-entry');
  await clerk.act(DORF, 'submit');
  for (const who of [second, await hire('third', ['clerk'], OWN)]) {
    const { figures, correction, returned, comparison } = await who.get(DORF);
    expect([JSON.stringify(figures).match(/\d/), correction, returned, comparison]).toEqual([
      null,
      true,
      undefined,
      undefined,
    ]);
    expect(await refused(who, 'second-entry/submit')).toBe('figures-wrong');
  }
});

test('a blind clerk can do nothing to the first entry but take it over, and is told if they are the last', async () => {
  const { clerk, second, hire, refused } = await village();
  await clerk.must('PUT', `${DORF}/draft`, { version: 1, figures: { ...RIGHT, blankVotes: 7 } });
  expect(await refused(second, 'submit')).toBe('forbidden');
  expect((await second.send('PUT', `${DORF}/draft`, { version: 2, figures: RIGHT })).status).toBe(403);
  expect((await second.get(DORF)).lastForSecond).toBe(true);
  const third = await hire('third', ['clerk'], OWN);
  expect((await second.get(DORF)).lastForSecond).toBeUndefined();
  await clerk.act(DORF, 'submit', { figures: SWAPPED });
  expect(await refused(second, 'withdraw')).toBe('forbidden');

  await second.act(DORF, 'second-entry/submit', { figures: RIGHT });
  expect(JSON.stringify(await third.get(DORF))).not.toMatch(/\b(3517|2583)\b/);
  expect(await refused(third, 'decide', { decisions: FOR_RIGHT })).toBe('forbidden');
  await third.act(DORF, 'take-over');
  expect((await third.act(DORF, 'decide', { decisions: FOR_RIGHT })).state).toBe('submitted');
});

test('who loses the role that shows all figures cannot type the second entry of what was there to see', async () => {
  const { clerk, admin, hire, refused, audit } = await village();
  const [early, late] = [
    await hire('early', ['clerk', 'reviewer'], OWN),
    await hire('late', ['reviewer'], OWN),
  ];
  await admin.must('PATCH', 'accounts/early', { version: 1, roles: ['clerk'] });
  await clerk.act(DORF, 'submit', { figures: RIGHT });
  await admin.must('PATCH', 'accounts/late', { version: 1, roles: ['clerk'] });
  expect(await refused(late, 'second-entry/submit', { figures: RIGHT })).toBe('own-entry');
  await early.act(DORF, 'second-entry/submit', { figures: RIGHT });
  expect(audit().faults).toEqual([]);
});

test('the reviewer sees only warnings about the figures that were decided', async () => {
  const { clerk, second, reviewer, submit } = await village();
  const shown = async (first, typed, field, value) => {
    await submit(DORF, first);
    await second.act(DORF, 'second-entry/submit', { figures: typed });
    await second.act(DORF, 'decide', {
      decisions: field.map((each, at) => ({ field: each, value: value[at] })),
    });
    const { acknowledgement, warnings } = await reviewer.get(DORF);
    await clerk.act(DORF, 'withdraw');
    return [acknowledgement?.warnings.length, warnings.length];
  };
  const voided = (blankBallots) => ({ ...RIGHT, blankBallots, ballotsReceived: 5000 + blankBallots });
  const fields = ['ballotsReceived', 'blankBallots'];
  expect(await shown(voided(3000), RIGHT, fields, [5000, 0])).toEqual([undefined, 0]);
  expect(await shown(voided(3000), voided(2000), fields, [7000, 2000])).toEqual([undefined, 1]);
  expect(
    await shown(voided(3000), { ...voided(3000), eligibleVoters: 9999 }, ['eligibleVoters'], [9999]),
  ).toEqual([1, 1]);
});

test('who has seen the first entry cannot type the second, and the board says if nobody is left', async () => {
  const { clerk, second, admin, hire, refused } = await village();
  const lacking = async () => (await admin.get('elections/village')).lackSecondClerk;
  const both = await hire('both', ['clerk', 'reviewer'], OWN);
  await clerk.must('PUT', `${DORF}/draft`, { version: 1, figures: RIGHT });
  expect(await lacking()).toEqual([]);
  expect((await second.act(DORF, 'take-over')).figures).toEqual(RIGHT);
  await clerk.act(DORF, 'submit');
  for (const who of [clerk, second, both])
    expect(await refused(who, 'second-entry/submit', { figures: RIGHT })).toBe('own-entry');
  expect(await lacking()).toEqual(['dorf']);
});

describe('the audit takes no entry of the log that', () => {
  async function judged(steps, forge) {
    const night = await village();
    const { records, store } = night.office;
    const run = [
      () => night.clerk.act(DORF, 'submit', { figures: SWAPPED }),
      () => night.second.act(DORF, 'second-entry/submit', { figures: RIGHT }),
      () => night.clerk.act(DORF, 'decide', { decisions: FOR_RIGHT }),
      () =>
        night.admin.act('elections/village', 'correct-name', { party: 'A', name: 'Aa', reason: 'Misspelt' }),
      () => night.reviewer.act(DORF, 'return', { reason: 'Illegible' }),
    ];
    for (const step of run.slice(0, steps)) await step();
    const entry = JSON.parse(store.entries(Number.MAX_SAFE_INTEGER, 1)[0].entry);
    const passes = () => {
      try {
        requireAuthority(records, entry);
      } catch ({ code }) {
        expect(code).toBe('own-entry');
        return false;
      }
      return findIllegal(records, entry).length === 0;
    };
    const before = passes();
    forge(entry.changes.at(-1).after, entry, records);
    return [before, passes()];
  }

  test.each([
    ['skips the second entry', 1, (circle) => Object.assign(circle, { state: 'submitted' })],
    ['passes over differences', 2, (circle) => Object.assign(circle, { state: 'submitted' })],
    ['has one person type both entries', 2, (_, entry) => Object.assign(entry, { by: 'clerk' })],
    ['decides a figure on which both agreed', 3, (circle) => circle.figures.eligibleVoters++],
    [
      'is returned by one who typed it',
      5,
      (_, entry, records) => records.get('circle', 'village', 'dorf').enteredBy.push(entry.by),
    ],
    [
      'changes the set-up with a return',
      5,
      (_, { changes }) => changes.push({ key: 'setup/village', before: {}, after: {} }),
    ],
    ['changes a figure with a name', 4, (circle) => circle.figures.lists[0].votes++],
    ['changes the seats with a name', 4, (_, { changes }) => changes[1].after.election.districts[0].seats++],
  ])('%s', async (_, steps, forge) => {
    expect(await judged(steps, forge)).toEqual([true, false]);
  });
});
