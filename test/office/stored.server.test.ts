import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { audit } from '../../src/office/store/audit.js';
import { scratchFolder } from '../support/cli.js';
import { fixturePath } from '../support/fixtures.js';
import { codeOf } from './authenticator.js';
import { runOffice } from './support.js';

const password = 'only for this fixture';
const SECRET = 'KOCYZWSJFTPI56LMP6YDII54YOL5KK6E';

test('a database of schema 3 opens whole, and its night goes on', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'office.sqlite');
  writeFileSync(path, gunzipSync(readFileSync(fixturePath('office/schema-3.sqlite.gz'))));
  expect(audit(path)).toMatchObject({ faults: [], head: { number: 60 } });

  const { address, signIn } = await runOffice(['--data', folder], { realHashes: true });
  for (const [version, district] of [
    ['v1', 'South'],
    ['v2', 'Sud'],
  ]) {
    const { seats } = await (await fetch(`${address}/results/valley/${version}/result.json`)).json();
    expect(seats[district]).toMatchObject({ A: 1, B: 1 });
  }

  const guarded = await signIn('guarded', password);
  expect(guarded.status).toBe(401);
  const code = codeOf(SECRET);
  expect((await guarded.send('POST', 'session', { name: 'guarded', password, code })).status).toBe(200);
  const { circles } = (await guarded.send('GET', 'elections/towns')).body;
  expect(circles.map(({ state }) => state).join(' ')).toBe(
    'approved differing second-entry returned open open',
  );
  const { figures } = (await guarded.send('GET', 'elections/towns/circles/alp')).body;
  expect([figures.eligibleVoters, figures.lists[1]]).toEqual([
    1001,
    { party: 'Bee', votes: 400, candidates: [210, 180], additionalVotes: 10, unchangedBallots: 100 },
  ]);

  const second = await signIn('second', password);
  const cove = 'elections/towns/circles/cove';
  const { version } = (await second.send('GET', cove)).body;
  const { body } = await second.send('POST', `${cove}/second-entry/submit`, {
    version,
    figures: { ...figures, eligibleVoters: 1000 },
  });
  expect([body.state, audit(path).faults]).toEqual(['submitted', []]);
});
