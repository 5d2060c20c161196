import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { allocate, verify } from '../../src/index.js';
import { fixturePath } from '../support/fixtures.js';

// This file stands for what users have stored. Never write it again.
const results = JSON.parse(gunzipSync(readFileSync(fixturePath('format-1/second-release.json.gz'))));

test.each(Object.entries(results))('the stored result of %s is given again, and verifies', (_, stored) => {
  expect(allocate(stored.election)).toMatchObject(stored);
  if (stored.status !== 'complete') return;
  const { valid, superseded } = verify(stored);
  expect([valid, superseded]).toEqual([true, undefined]);
});
