import { expect, test } from 'vitest';
import { writeElection } from '../../src/formats/index.js';
import { command } from '../support/cli.js';
import { fixture } from '../support/fixtures.js';

test.each(['csv', 'xlsx', 'bazi'])(
  'given a file in %s, verify says that it wants result.json',
  async (format) => {
    const { bytes } = await writeElection(fixture('elections/zug-2018'), format);
    const { status, stderr } = await command(['verify', '-'], { input: Buffer.from(bytes) });
    expect([status, stderr]).toEqual([2, expect.stringContaining('wants a result.json')]);
  },
);

test('broken JSON still has its place named', async () => {
  expect((await command(['verify', '-'], { input: '\ufeff\n {"seats": }' })).stderr).toContain('line 2');
});
