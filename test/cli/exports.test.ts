import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXPORT_CASES, REAL_EXPORTS } from '../formats/export-cases.js';
import { SAMPLES } from '../formats/export-samples.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixturePath, HAS_THIRD_PARTY } from '../support/fixtures.js';

test.each(EXPORT_CASES)('the field case $name', async ({ paths, rules, accept, label, seats }) => {
  const { status, stdout, stderr } = await command([
    'allocate',
    ...paths,
    '--json',
    ...(rules ? ['--rules', rules] : []),
  ]);
  expect(status).toBe(accept === 'asks' ? 2 : 0);
  if (accept === 'asks' || accept === 'notice') expect(stderr).toContain(label);
  if (accept === 'asks') return;
  const result = JSON.parse(stdout);
  expect([result.seats, result.vacant ?? {}]).toEqual([seats, {}]);
});

describe.skipIf(!HAS_THIRD_PARTY)("the offices' own files (need ../shared/third-party)", () => {
  test.each(REAL_EXPORTS)(
    '$name gives the seats that it records, and they verify',
    { tags: 'slow' },
    async ({ paths, rules, seats }) => {
      const given = typeof rules === 'string' ? rules : JSON.stringify(rules);
      const { status, stdout, stderr } = await command(['allocate', ...paths, '--json', '--rules', given]);
      expect([status, stderr]).toEqual([0, expect.stringContaining(`agrees: ${seats} seats`)]);
      expect((await command(['verify', '-'], { input: stdout })).status).toBe(0);
    },
  );
});

describe('convert to eCH-0252', () => {
  const prepare = () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'sesam.csv'), SAMPLES.SESAM['sesam.csv']);
    return { cwd, run: (...args) => command(args, { cwd }) };
  };

  test('writes two files, which give the same result', async () => {
    const { run } = prepare();
    const input = ['sesam.csv', '--rules', 'hagenbach-bischoff'];
    expect((await run('convert', ...input, '--canton', 'bs', '--out', 'rat.xml')).status).toBe(0);
    const [first, again] = [
      await run('allocate', ...input, '--json'),
      await run('allocate', 'rat.xml', 'rat-information.xml', '--json'),
    ];
    expect(again.stderr).toMatch(/agrees: 3 seats and 3 elected/);
    expect(JSON.parse(again.stdout)).toEqual(JSON.parse(first.stdout));
  });

  test('takes the voters and ballots from a further table', async () => {
    const { cwd, run } = prepare();
    const districts = [
      { name: 'Nord', seats: 1, votes: { A: 90 }, candidates: { A: [{ name: 'X', votes: 90 }] } },
    ];
    writeFileSync(join(cwd, 'e.json'), JSON.stringify({ rules: 'zug', districts }));
    writeFileSync(
      join(cwd, 'ballots.csv'),
      'District,Eligible voters,Ballots received,Blank ballots,Invalid ballots\nNord,200,93,1,2\n',
    );
    const { status, stderr } = await run(
      'convert',
      'e.json',
      'ballots.csv',
      '--date',
      '2026-10-04',
      '--out',
      'r.xml',
    );
    expect(status, stderr).toBe(0);
    expect(readFileSync(join(cwd, 'r.xml'), 'utf8')).toMatch(/<cantonId>9<.*<countOfValidBallots>90</s);
  });

  test.each([
    [['sesam.csv', '--out', 'r.xml'], /needs the canton/],
    [[fixturePath('elections/zurich-2023.json'), '--out', 'r.xml'], /needs the candidates/],
    [['sesam.csv', '--out', 'r.xml', '--canton', 'XY'], /--canton must be/],
    [['sesam.csv', '--out', 'r.xml', '--date', '2027-02-30'], /--date must be/],
    [['sesam.csv', '--out', '-', '--to', 'xml'], /takes two files/],
  ])('refuses %j, and writes nothing', async (args, message) => {
    const { cwd, run } = prepare();
    expect(await run('convert', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(readdirSync(cwd)).toEqual(['sesam.csv']);
  });

  test('keeps the mark of a test delivery', async () => {
    const { cwd, run } = prepare();
    await run('convert', 'sesam.csv', '--canton', 'BS', '--out', 'a.xml');
    writeFileSync(
      join(cwd, 'a.xml'),
      readFileSync(join(cwd, 'a.xml'), 'utf8').replace('Flag>false', 'Flag>true'),
    );
    await run('convert', 'a.xml', 'a-information.xml', '--out', 'b.xml');
    expect(readFileSync(join(cwd, 'b.xml'), 'utf8')).toContain('testDeliveryFlag>true');
  });

  test('never writes the information over an input', async () => {
    const { cwd, run } = prepare();
    writeFileSync(join(cwd, 'r-information.xml'), SAMPLES.SESAM['sesam.csv']);
    const { stderr } = await run('convert', 'r-information.xml', '--canton', 'BS', '--out', 'r.xml');
    expect([stderr, existsSync(join(cwd, 'r.xml'))]).toEqual([expect.stringMatching(/also an input/), false]);
  });
});
