import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readElection } from '../../src/formats/index.js';
import { project } from '../../src/index.js';
import { Office } from '../../src/office/office.js';
import { examplePath, SUCCESSORS, thurgau } from '../analysis/projection/night.js';
import { figuresFor, file, openOffice } from './support.js';

const [final, previous] = await Promise.all([thurgau('2024'), thurgau('2020')]);
const BEFORE = [file('2020.csv', readFileSync(examplePath('2020')))];

/** An office that counts a real election by municipality. */
async function counting({ election, circles }, options) {
  const night = await openOffice(options);
  const path = await night.setUp({
    election: { ...election, title: 'Night' },
    circles: circles.map(({ name, district }) => ({ name, district })),
  });
  const ids = night.office.records.get('setup', 'night').circles.map(({ id }) => id);
  const figuresOf = (index, votes = circles[index].votes) => ({
    ...figuresFor(votes, election.districts.find(({ name }) => name === circles[index].district).seats),
    eligibleVoters: circles[index].eligibleVoters,
  });
  const circle = (index) => `${path}/circles/${ids[index]}`;
  return {
    ...night,
    path,
    circle,
    figuresOf,
    addPrevious: (fields) =>
      night.admin.must('PUT', `${path}/previous`, {
        version: 1,
        files: BEFORE,
        successors: SUCCESSORS,
        ...fields,
      }),
    async approve(...indices) {
      for (const index of indices) {
        await night.submit(circle(index), figuresOf(index));
        await night.reviewer.act(circle(index), 'approve');
      }
    },
    settled: () =>
      vi.waitUntil(
        async () => {
          const view = await night.clerk.get(`${path}/projection`);
          return !view.pending && view;
        },
        { timeout: 60_000 },
      ),
    async show(isPublic) {
      const { version } = await night.commissioner.get(`${path}/projection`);
      await night.commissioner.must('POST', `${path}/show-projection`, { version, public: isPublic });
    },
    shown: async () => (await night.anyone.get('/results/night/count.json')).outlook,
  };
}
const spread = (count) => Array.from({ length: count }, (_, index) => (7 * index) % 80);

test('the projection follows the approved circles, and is public only on the record', async () => {
  const night = await counting(final);
  const { path, anyone, admin } = night;
  const early = await night.commissioner.send('POST', `${path}/show-projection`, {
    version: 1,
    public: true,
  });
  expect(early.body.code).toBe('wrong-state');
  await night.addPrevious();
  expect((await night.settled()).projection.status).toBe('too-early');

  await night.approve(...spread(9));
  await night.submit(night.circle(1), night.figuresOf(1));
  const { projection, history } = await night.settled();
  const circles = final.circles.map((circle, index) =>
    spread(9).includes(index) ? circle : { name: circle.name, district: circle.district },
  );
  expect(projection).toEqual(project({ ...final, circles }, previous, { successors: SUCCESSORS }));
  expect(history.map((moment) => moment.circles)).toEqual([8, 9]);
  expect(await night.shown()).toBeUndefined();
  const pages = ['count', 'embed/projection'].map((name) => `/results/night/${name}.en.html`);
  for (const page of pages) expect(await anyone.get(page)).not.toContain('Projection');

  await night.show(true);
  expect(await night.shown()).toEqual({ projection, history });
  for (const page of pages) expect(await anyone.get(page)).toContain('Projection, not a result');
  expect((await admin.get('log')).entries[0]).toMatchObject({
    action: 'show-projection',
    by: 'commissioner',
  });
  await night.reviewer.act(night.circle(1), 'approve');
  await night.settled();
  expect((await night.shown()).projection.counted.municipalities).toBe(10);

  // A withdrawn result leaves the page at once, and not only when the next projection is ready.
  await night.reviewer.act(night.circle(0), 'reopen', { reason: 'Recount' });
  expect((await night.shown())?.projection.counted.municipalities).not.toBe(10);
  await night.settled();
  expect((await night.shown()).projection.counted.municipalities).toBe(9);

  // The commissioner has not seen what follows from other successors.
  await admin.must('PUT', `${path}/previous`, { version: 3, successors: { CVP: 'SVP' } });
  expect(await night.settled()).toMatchObject({ public: false, previous: { successors: { CVP: 'SVP' } } });
  expect(await night.shown()).toBeUndefined();
  await admin.must('POST', `${path}/remove-previous`, { version: 4 });
  expect(await night.settled()).not.toHaveProperty('projection');
  expect(night.audit().faults).toEqual([]);
});

test('no request waits for the projection, and one that fails stops nothing', async () => {
  const night = await counting(final);
  await night.addPrevious();
  await night.settled();
  let reject = null;
  const promise = new Promise((...handles) => {
    reject = handles[1];
  });
  const run = vi.spyOn(night.office.projector.lane, 'run').mockReturnValueOnce(promise);
  await night.approve(...spread(6));
  expect(await night.clerk.get(`${night.path}/projection`)).toMatchObject({ pending: true });
  expect(run).toHaveBeenCalledTimes(1);
  reject(new Error('Broken'));
  expect((await night.settled()).fault.en).toContain('Broken');
  await night.approve(1);
  expect((await night.settled()).projection.counted.municipalities).toBe(7);
});

test('a restart finds the projection and its history again, and a corrected name keeps its past', async () => {
  const night = await counting(final);
  await night.addPrevious();
  await night.approve(...spread(13));
  await night.show(true);
  const { projection, history } = await night.settled();
  for (const [party, name] of [
    ['Die Mitte', 'Mitte'],
    ['SVP', 'UDC'],
  ])
    await night.admin.act(night.path, 'correct-name', { party, name, reason: 'Misspelt' });
  await night.server.close();

  const office = new Office(night.folder);
  try {
    const again = await vi.waitUntil(
      () => !office.projector.outlook('night').pending && office.projector.publicOutlook('night'),
      { timeout: 60_000 },
    );
    expect([again.projection.parties.Mitte, again.projection.parties.UDC]).toEqual([
      projection.parties['Die Mitte'],
      projection.parties.SVP,
    ]);
    expect(again.history.map(({ circles }) => circles)).toEqual(history.map(({ circles }) => circles));
  } finally {
    await office.close();
  }
});

test('with every circle approved the seats are not given away', async () => {
  const part = {
    election: { ...final.election, districts: final.election.districts.slice(0, 1) },
    circles: final.circles.filter(({ district }) => district === 'Arbon'),
  };
  const night = await counting(part);
  await night.addPrevious();
  await night.show(true);
  await night.approve(...[...part.circles.keys()].slice(1));
  await night.settled();
  expect((await night.shown()).projection.status).toBe('projected');
  await night.approve(0);
  expect(await night.shown()).toBeUndefined();
  expect(await night.settled()).not.toHaveProperty('projection');
  await night.server.close();
  expect(readFileSync(join(night.folder, 'public/results/night/count.json'), 'utf8')).not.toContain(
    'outlook',
  );
});

test.each([
  [
    { files: [file('zug.json', readFileSync('examples/zug-2018.json'))], successors: {} },
    'bad-input',
    /only 0 of the 80/,
  ],
  [{ files: [file('half.csv', readFileSync(examplePath('2024-half')))] }, 'bad-input', /counted/],
  [{ successors: { CVP: 'Die Mite' } }, 'bad-input', /"Die Mitte"/],
  [{ files: undefined }, 'wrong-state', /has not been added/],
  [{ version: 7 }, 'stale', /7/],
])('a previous election that does not fit is refused (%#)', async (fields, code, message) => {
  const night = await counting(final);
  const { head } = night.office.store;
  const { body } = await night.admin.send('PUT', `${night.path}/previous`, {
    version: 1,
    files: BEFORE,
    ...fields,
  });
  expect([body.code, night.office.store.head]).toEqual([code, head]);
  expect(body.problems[0]?.text.en ?? body.message).toMatch(message);
});

test('with the previous election, the very first circle is warned of exchanged votes', async () => {
  const night = await counting(final);
  const { votes } = final.circles[0];
  const warningsOf = async (typed) => {
    const { version } = await night.clerk.get(night.circle(0));
    const draft = { version, figures: night.figuresOf(0, typed) };
    return (await night.clerk.must('PUT', `${night.circle(0)}/draft`, draft)).warnings;
  };
  const swapped = { ...votes, FDP: votes.GLP, GLP: votes.FDP };
  expect(await warningsOf(swapped)).toEqual([]);
  await night.addPrevious();
  expect(await warningsOf(votes)).toEqual([]);
  expect((await warningsOf(swapped)).map(({ field, text }) => `${field}: ${text.en}`)).toEqual([
    expect.stringMatching(
      /^lists.5.votes: "GLP" has .* previous election .* exchanged with those of "FDP"\?$/,
    ),
    expect.stringMatching(/^lists.2.votes: "FDP" has .* exchanged with those of "GLP"\?$/),
  ]);
});

test('the reviewer sees what a rush let pass, and a retyped circle is judged anew', async () => {
  const night = await counting(final);
  const swapped = (index) => {
    const { votes } = final.circles[index];
    return night.figuresOf(index, { ...votes, SVP: votes.GLP, GLP: votes.SVP });
  };
  const submitted = await Promise.all(
    spread(40).map(async (index) => {
      const figures = index === 7 ? swapped(index) : night.figuresOf(index);
      return night.clerk.must('POST', `${night.circle(index)}/submit`, { version: 1, figures });
    }),
  );
  expect(submitted[1].acknowledgement).toBeUndefined();
  const exchanged = /exchanged with those of \W+GLP/;
  expect(JSON.stringify((await night.reviewer.get(night.circle(7))).warnings)).toMatch(exchanged);

  expect((await night.clerk.get(night.circle(0))).warnings).toEqual([]);
  const { version } = await night.clerk.act(night.circle(0), 'withdraw');
  const retyped = await night.clerk.must('PUT', `${night.circle(0)}/draft`, { version, figures: swapped(0) });
  expect(JSON.stringify(retyped.warnings)).toMatch(exchanged);
});

const GRISONS = '../shared/nights/grisons-nr2019-2022';

test.skipIf(!existsSync(GRISONS)).each([false, true])(
  "at most one of Grisons' real circles in ten is warned (with the previous election: %s; needs ../shared/nights)",
  async (withPrevious) => {
    const bytes = readFileSync(`${GRISONS}/current.csv`);
    const grisons = await readElection([{ name: 'current', bytes }], { rules: 'grisons' });
    const night = await counting(grisons);
    const { successors } = JSON.parse(readFileSync(`${GRISONS}/meta.json`, 'utf8'));
    if (withPrevious)
      await night.addPrevious({
        files: [file('2019.csv', readFileSync(`${GRISONS}/previous.csv`))],
        successors,
      });
    for (const index of grisons.circles.keys())
      await night.submit(night.circle(index), night.figuresOf(index));
    const { circles } = await night.admin.get(night.path);
    expect(circles.filter(({ warnings }) => warnings > 0).length).toBeLessThanOrEqual(10);
  },
);
