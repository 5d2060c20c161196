import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readElection } from '../../src/formats/index.js';
import { EXPORT_CASES, REAL_EXPORTS } from '../formats/export-cases.js';
import { SAMPLES, SEATS } from '../formats/export-samples.js';
import { HAS_THIRD_PARTY } from '../support/fixtures.js';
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
