import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compare } from '../../src/analysis/compare.js';
import { explain } from '../../src/analysis/explain.js';
import { leastSquaresModel } from '../../src/analysis/least-squares/model-file.js';
import { allocate } from '../../src/law/allocate.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';

const example = fixturePath('elections/worked-example.json');
const zurich = fixturePath('elections/zurich-2023.json');
const prose = ({ stdout }) => stdout.replace(/\s+/g, ' ');

describe.each([
  ['explain', explain, 'steps'],
  ['compare', compare, 'methods'],
])('%s', (task, analyse, key) => {
  test('prints what the library gives', async () => {
    const { status, stdout } = await command([task, zurich, '--json']);
    expect([status, JSON.parse(stdout)]).toEqual([0, analyse(fixture('elections/zurich-2023'))]);
  });

  test.each([
    ['lot-lists', 3, 'A lot must be drawn'],
    ['no-solution-party', 4, 'No legal allocation exists'],
  ])('%s ends as in allocate', async (name, code, heading) => {
    const file = fixturePath(`edge-cases/${name}.json`);
    const json = await command([task, file, '--json']);
    expect([json.status, json.stdout]).toEqual([code, (await command(['allocate', file, '--json'])).stdout]);
    expect(await command([task, file])).toMatchObject({
      status: code,
      stdout: expect.stringContaining(heading),
    });
  });

  test('a tie among candidates adds the analysis to the result document', async () => {
    const candidates = { A: ['X', 'Y'].map((name) => ({ name, votes: 5 })) };
    const election = { districts: [{ name: 'N', seats: 1, votes: { A: 9, B: 2 }, candidates }] };
    const { status, stdout } = await command([task, '-', '--json'], { input: JSON.stringify(election) });
    expect(status).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({ ...allocate(election), [key]: analyse(election)[key] });
  });

  test('refuses bad input', async () => {
    const input = '{"districts": [{"name": "N", "seats": 1, "votes": {"A": -1}}]}';
    expect(await command([task, '-'], { input })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('districts[0].votes.A'),
    });
  });
});

test('explain tells the one correction of the worked example, in both languages', async () => {
  expect(prose(await command(['explain', example]))).toContain(
    'District 1 has 5 seats instead of 4. Raise its district divisor from 4,100 to 4,200. That takes 1 seat from A in District 1 (2→1).',
  );
  expect(prose(await command(['explain', example, '--lang', 'de']))).toContain(
    'Erhöhen Sie den Wahlkreisdivisor von 4’100 auf 4’200.',
  );
});

test('explain needs both halves of a list, and names that exist', async () => {
  expect(await command(['explain', example, '--party', 'A'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Give both --party and --district'),
  });
  expect(await command(['explain', zurich, '--party', 'SP', '--district', 'Uster'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "Bezirk Uster"?'),
  });
  const { stdout } = await command([
    'explain',
    example,
    '--party',
    'A',
    '--district',
    'District 1',
    '--json',
  ]);
  expect(JSON.parse(stdout).list).toMatchObject({ party: 'A', seats: 1 });
});

test('compare leads with what the reform changed', async () => {
  const text = prose(await command(['compare', zurich]));
  expect(text).toContain(
    'would have moved 19 seats between parties and lost 14.8 % of the voters, against 2.3 %',
  );
  expect(text).toContain('the models do not agree with the law');
  expect(prose(await command(['compare', example]))).toContain('Here the models agree with the law');
});

test('--with takes words, lists of them and files of rules', async () => {
  const cwd = scratchFolder();
  const rules = { extends: 'zurich', quorum: { total: 5 } };
  writeFileSync(join(cwd, 'reform.json'), `\ufeff${JSON.stringify(rules, null, 1).replaceAll('\n', '\r\n')}`);
  const args = ['--with', 'plain, down', '--with', 'reform.json', '--with', example, '--json'];
  const { methods } = JSON.parse((await command(['compare', zurich, ...args], { cwd })).stdout);
  expect(Object.keys(methods).slice(3)).toEqual(['plain', 'down', 'reform.json', 'worked-example.json']);
  expect(methods['reform.json'].seats).toEqual(
    allocate({ ...fixture('elections/zurich-2023'), rules }).seats,
  );
  expect(methods['worked-example.json']).toEqual(methods.plain);
});

test.each([
  ['dwn', '--with: Unknown rule set "dwn". Did you mean "down"?'],
  ['absent.json', 'absent.json: There is no such file.'],
  ['typo.json', 'typo.json, rules.quorom'],
])('--with %s is refused with its place', async (value, message) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'typo.json'), '{"quorom": {}}');
  expect(await command(['compare', example, '--with', value], { cwd })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('--export-model writes the model, and never over an input', async () => {
  const cwd = scratchFolder();
  expect((await command(['compare', example, '--export-model', 'model.lp'], { cwd })).status).toBe(0);
  expect(readFileSync(join(cwd, 'model.lp'), 'utf8')).toBe(
    leastSquaresModel(fixture('elections/worked-example')),
  );

  const election = readFileSync(example, 'utf8');
  for (const name of ['votes.json', 'votes.lp']) {
    writeFileSync(join(cwd, name), election);
    expect((await command(['compare', name, '--export-model', name], { cwd })).status).toBe(2);
    expect(readFileSync(join(cwd, name), 'utf8')).toBe(election);
  }
  expect((await command(['compare', example, '--export-model', 'absent/model.lp'], { cwd })).status).toBe(2);
  const tied = await command(
    ['compare', fixturePath('edge-cases/lot-parties.json'), '--export-model', 'none.lp'],
    {
      cwd,
    },
  );
  expect(tied).toMatchObject({ status: 3, stderr: expect.stringContaining('No model was written') });
  expect(existsSync(join(cwd, 'none.lp'))).toBe(false);
});
