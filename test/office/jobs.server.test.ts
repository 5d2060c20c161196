import { expect, onTestFinished, test } from 'vitest';
import { allocate } from '../../src/law/allocate.js';
import { Pool } from '../../src/office/jobs/pool.js';
import { Office } from '../../src/office/office.js';
import { fixture } from '../support/fixtures.js';
import { realisticElection } from '../support/random.js';
import { openOffice, VOTES } from './support.js';

/** Its site takes many seconds. */
const large = allocate(realisticElection(400, 40, 1));
const small = allocate(fixture('elections/worked-example'));

function poolOf(seconds) {
  const pool = new Pool({ seconds, megabytes: 2048 });
  onTestFinished(() => pool.stop());
  return pool;
}

test('a job past its time is ended and refused', async () => {
  await expect(poolOf(0.05).run('a', 'buildSite', large)).rejects.toMatchObject({
    code: 'too-large',
    message: expect.stringContaining('Nothing has changed'),
  });
});

test("a long job holds up no other owner's, and stopping ends it and all that wait", async () => {
  const pool = poolOf(600);
  const long = pool.run('a', 'buildSite', large).catch(({ code }) => code);
  expect(await pool.run('b', 'notices', small)).toEqual([]);
  const more = [1, 2, 3].map(() => pool.run('a', 'buildSite', large).catch(({ code }) => code));
  await pool.stop();
  expect(await Promise.all([long, ...more])).toEqual(Array(4).fill('stopping'));
  await expect(pool.run('b', 'notices', small)).rejects.toMatchObject({ code: 'stopping' });
});

test('closing the office ends a publication under way, which changes nothing', async () => {
  const night = await openOffice();
  const path = await night.setUp();
  await night.count(path, VOTES.complete);
  const { id, version } = await night.commissioner.act(path, 'allocate');
  await night.server.close();

  // One with threads of its own, since the tests' offices share theirs.
  const office = new Office(night.folder);
  const publishing = office.publish('commissioner', { election: id, version }).catch(({ code }) => code);
  await new Promise(setImmediate);
  await office.close();
  expect(await publishing).toBe('stopping');
  expect(office.records.get('election', id)).toMatchObject({ state: 'allocated', version });
});
