import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SITE_LIMITS } from '../../src/publish/limits.js';
import { SAMPLES } from '../formats/export-samples.js';
import { command, scratchFolder } from '../support/cli.js';

test('publish writes eCH-0252 where it can, says what it lacks, and leaves no such files of an earlier result', {
  tags: 'slow',
}, async () => {
  const cwd = scratchFolder();
  const site = (name = '') => join(cwd, 'site', name);
  writeFileSync(join(cwd, 'sesam.csv'), SAMPLES.SESAM['sesam.csv']);
  const publish = (...more) =>
    command(['publish', 'sesam.csv', '--rules', 'hagenbach-bischoff', '--out', 'site', ...more], { cwd });

  expect((await publish('--canton', 'BS')).status).toBe(0);
  expect(readFileSync(site('index.html'), 'utf8')).toContain('href="result-information.xml"');
  const again = await command(['allocate', site('result.xml'), site('result-information.xml'), '--json']);
  expect(JSON.parse(again.stdout)).toEqual(JSON.parse(readFileSync(site('result.json'), 'utf8')));

  expect(await publish()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/no files in eCH-0252.*\n.*--canton/),
  });
  expect(readdirSync(site()).filter((name) => name.endsWith('.xml'))).toEqual([]);
  expect(readFileSync(site('index.html'), 'utf8')).not.toContain('result.xml');

  writeFileSync(site('result.xml'), '<mine/>');
  expect(await publish('--canton', 'BS')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('result.xml'),
  });
  expect(readFileSync(site('result.xml'), 'utf8')).toBe('<mine/>');
});

function named(length) {
  const name = (start, letters) => (start + letters.repeat(length)).slice(0, length);
  const parties = [name('A', 'W'), name('B', ' W'), name('C', '票')];
  const districts = ['W', ' W', '区'].map((letters, index) => ({
    name: name(index, letters),
    seats: 2,
    votes: Object.fromEntries(parties.map((party, at) => [party, 1000 + 137 * ((at + index) % 3) + at])),
    candidates: { [parties[index]]: [{ name: name('N', letters), votes: 5 }] },
  }));
  return JSON.stringify({ title: name('T', '選'), districts });
}

test('publish lays out the longest names that it allows', { tags: 'slow' }, async () => {
  const out = scratchFolder();
  const { status, stderr } = await command(['publish', '-', '--out', out], {
    input: named(SITE_LIMITS.nameLength),
  });
  expect([status, existsSync(join(out, 'protocol.pdf'))], stderr).toEqual([0, true]);
});

test('publish refuses a longer name, which still allocates and verifies', async () => {
  const input = named(SITE_LIMITS.nameLength + 1);
  const out = scratchFolder();
  const refused = await command(['publish', '-', '--out', out], { input });
  expect([refused.status, refused.stderr, readdirSync(out)]).toEqual([
    2,
    expect.stringMatching(/limit of 500 characters/),
    [],
  ]);
  const { stdout } = await command(['allocate', '-', '--json'], { input });
  expect((await command(['verify', '-'], { input: stdout })).status).toBe(0);
});
