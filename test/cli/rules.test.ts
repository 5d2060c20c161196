import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RULE_SET_NAMES, RULE_SETS } from '../../src/election/rule-sets.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';

const QUORUM = fixturePath('statute-cases/zug-quorum.json');
const flat = (text) => text.replace(/\s+/g, ' ');

test('lists every rule set, and the docs have a row for each', async () => {
  const { stdout } = await command(['rules']);
  const docs = readFileSync('docs/rules.md', 'utf8');
  for (const name of RULE_SET_NAMES) {
    expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
    expect(docs).toContain(`\n| \`${name}\` |`);
  }
  const { ruleSets } = JSON.parse((await command(['rules', '--json'])).stdout);
  expect(Object.fromEntries(ruleSets.map(({ name, rules }) => [name, rules]))).toEqual(RULE_SETS);
});

test('gives one in words, with its articles, readings and checks', async () => {
  const text = flat((await command(['rules', 'zug'])).stdout);
  for (const part of ['3 % of all voter numbers. (§ 52c)', 'the quorum still applies', 'the elected of 2018'])
    expect(text).toContain(part);
  expect(flat((await command(['rules', 'valais', '--lang', 'de'])).stdout)).toContain(
    'nur einmal auf einem Wahlzettel',
  );
  expect(await command(['rules', 'zog'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "zug"?'),
  });
});

test('--rules takes a rules object as text or in a file, and names the place of a fault', async () => {
  const file = join(scratchFolder(), 'reform.json');
  writeFileSync(file, '\ufeff{"quorum": {"total": 3}}');
  for (const rules of ['{"quorum": {"total": 3}}', file])
    expect(
      JSON.parse((await command(['allocate', QUORUM, '--rules', rules, '--json'])).stdout).partySeats.C,
    ).toBe(0);
  const faults = {
    '{"quorum": {"totl": 3}}': '--rules quorum.totl: Unknown key',
    '{"quorum": ': '--rules, line 1',
    'absent.json': 'absent.json: There is no such file',
  };
  for (const [rules, message] of Object.entries(faults))
    expect(await command(['allocate', QUORUM, '--rules', rules])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
});

test('districts shows the rounds, and allocate tells of a reading on standard error', async () => {
  const { stdout } = await command(['districts', fixturePath('statute-cases/zug-2026-districts.json')]);
  expect(flat(stdout)).toContain('with 2 seats each: Neuheim. 2. The quota is 131,212 ÷ 78');
  expect((await command(['allocate', QUORUM, '--rules', 'zurich', '--json'])).stderr).toContain(
    'Our reading: The quorum of 3 %',
  );
});

test('publish names rules in words, tells of parts and readings, and can leave the comparison out', {
  tags: 'slow',
}, async () => {
  const folder = scratchFolder();
  const [file, out] = [join(folder, 'lot.json'), join(folder, 'site')];
  const lots = [{ step: 'guarantee', winners: [{ district: 'D1', party: 'A' }] }];
  writeFileSync(file, JSON.stringify({ ...fixture('statute-cases/guarantee-lot'), rules: 'grisons', lots }));
  const published = async (...options) => {
    expect((await command(['publish', file, '--out', out, ...options])).status).toBe(0);
    return readFileSync(join(out, 'index.html'), 'utf8');
  };
  const page = await published();
  for (const part of [
    'Canton of Grisons',
    'No seat goes to A in D2',
    'Our reading:',
    'What Hagenbach-Bischoff would have given',
  ])
    expect(page).toContain(part);
  expect(page).not.toMatch(/old system|grisons/);
  expect(await published('--no-comparison')).not.toMatch(/Hagenbach|#comparison/);
});
