import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readElection } from '../../src/formats/index.js';
import { allocate } from '../../src/law/allocate.js';
import { EXPORT_CASES, REAL_EXPORTS } from '../formats/export-cases.js';
import { SAMPLES, SEATS } from '../formats/export-samples.js';
import { HAS_THIRD_PARTY, thirdPartyPath } from '../support/fixtures.js';
import { file, openOffice } from './support.js';

const filesAt = (paths) => paths.map((path) => file(basename(path), readFileSync(path)));

/** Sets the election up from the files, and has each circle read its figures from them. Gives the result. */
async function countFrom(night, files, rules) {
  const { admin, clerk, reviewer, commissioner } = night;
  const { id, setup } = await admin.must('POST', 'elections', { files, rules, language: 'en' });
  const path = `elections/${id}`;
  await night.grant(
    'clerk',
    id,
    setup.circles.map((circle) => circle.id),
  );
  await admin.act(path, 'open-counting');
  for (const circle of setup.circles) {
    const url = `${path}/circles/${circle.id}`;
    await night.submit(url, (await clerk.must('POST', `${url}/read-file`, { files })).figures);
    await reviewer.act(url, 'approve');
  }
  await night.count(path, {});
  await commissioner.act(path, 'allocate');
  return { path, result: night.office.records.get('result', id) };
}

test.each(['SESAM', 'WabstiC', 'the upload form'])('a night is counted from %s', async (name) => {
  const files = Object.entries(SAMPLES[name]).map((entry) => file(...entry));
  const { result } = await countFrom(await openOffice(), files, 'hagenbach-bischoff');
  expect(Object.values(result.seats).map(Object.values)).toEqual(SEATS);
});

test.skipIf(!HAS_THIRD_PARTY)("a file's panachage comes along into the circle's figures", async () => {
  const night = await openOffice();
  const files = filesAt([thirdPartyPath('sesam/basel-2024.csv')]);
  const { id, setup } = await night.admin.must('POST', 'elections', { files, rules: { system: 'separate' } });
  const circle = `elections/${id}/circles/${setup.circles[0].id}`;
  await night.grant('clerk', id, [setup.circles[0].id]);
  await night.admin.act(`elections/${id}`, 'open-counting');
  const { figures } = await night.clerk.must('POST', `${circle}/read-file`, { files });
  const { lists } = (await night.submit(circle, figures)).figures;
  expect(lists.map(({ sources }) => sources.length)).toEqual(
    lists.map(({ candidates }) => candidates.length),
  );
});

test('the field cases set up the lists that win their seats, or are refused with the cause', async () => {
  const { admin } = await openOffice();
  for (const { name, paths, rules, accept, label, seats } of EXPORT_CASES) {
    const { status, body } = await admin.send('POST', 'elections', {
      files: filesAt(paths),
      rules,
      title: name,
    });
    expect(status, name).toBe(accept === 'asks' ? 422 : 200);
    if (accept === 'asks' || accept === 'notice') expect(JSON.stringify(body)).toContain(label);
    for (const district of body.setup?.election.districts ?? [])
      expect(Object.keys(district.votes)).toEqual(expect.arrayContaining(Object.keys(seats[district.name])));
  }
});

describe.skipIf(!HAS_THIRD_PARTY)("the offices' own files (need ../shared/third-party)", () => {
  test.each(REAL_EXPORTS)('$name sets up all its lists, numbers and alliances', async ({ paths, rules }) => {
    const { admin } = await openOffice();
    const { setup } = await admin.must('POST', 'elections', { files: filesAt(paths), rules });
    const { election } = await readElection(
      paths.map((name) => ({ name, bytes: readFileSync(name) })),
      { rules },
    );
    const lists = ({ districts }) =>
      districts.map(({ name, seats, listNumbers, alliances }) => [name, seats, listNumbers, alliances]);
    expect(lists(setup.election)).toEqual(lists(election));
  });
});

test('the office publishes eCH-0252, with the canton of its rule set', async () => {
  const night = await openOffice();
  const files = Object.entries(SAMPLES.SESAM).map((entry) => file(...entry));
  const { path, result } = await countFrom(night, files, {
    extends: 'zug',
    system: 'hagenbach-bischoff',
    winnerGuarantee: false,
    quorum: {},
  });
  await night.commissioner.act(path, 'publish');
  const published = await Promise.all(
    ['result.xml', 'result-information.xml'].map(async (name) => {
      const { headers, bytes } = await night.anyone.send('GET', `/results/${path.split('/')[1]}/${name}`);
      expect(headers['content-type']).toMatch(/^application\/xml/);
      return { name, bytes };
    }),
  );
  const { election, circles, canton } = await readElection(published);
  expect(allocate(election)).toMatchObject({ seats: result.seats, elected: result.elected });
  expect([canton, circles.find(({ id }) => id === '3202').additionalVotes.A]).toEqual(['ZG', 100]);
});

test('a set-up with a name that cannot be laid out is refused', async () => {
  const { admin } = await openOffice();
  const election = { title: 'Rat', districts: [{ name: 'Nord', seats: 1, votes: { ['P'.repeat(501)]: 0 } }] };
  const { status, body } = await admin.send('POST', 'elections', {
    files: [file('e.json', JSON.stringify(election))],
  });
  expect([status, JSON.stringify(body)]).toEqual([422, expect.stringMatching(/limit of 500 characters/)]);
});

test("a circle's papers lay out the longest names that a set-up may have", async () => {
  const night = await openOffice();
  const party = '票'.repeat(500);
  const districts = [
    {
      name: 'Nord',
      seats: 1,
      votes: { [party]: 0 },
      candidates: { [party]: [{ name: '名'.repeat(500), votes: 0 }] },
    },
  ];
  const path = await night.setUp({ election: { title: 'Rat', districts } });
  expect((await night.clerk.send('GET', `${path}/circles/nord/tally-sheet.pdf`)).status).toBe(200);
});
