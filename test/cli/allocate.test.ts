import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allocate } from '../../src/index.js';
import { cli, command, scratchFolder } from '../support/cli.js';
import { fixture, fixturePath } from '../support/fixtures.js';

const ZURICH = fixturePath('elections/zurich-2023.json');
const edge = (name) => fixturePath(`edge-cases/${name}.json`);
const saved = (content) => {
  const file = join(scratchFolder(), 'election.json');
  writeFileSync(file, content);
  return file;
};

test('prints both apportionments and a line of arithmetic, without colour in a pipe', {
  tags: 'slow',
}, () => {
  const { status, stdout } = cli(['allocate', ZURICH]);
  expect(status).toBe(0);
  expect(stdout).toContain('SVP 46, SP 36, FDP 29, GLP 24, Grüne 19, Die Mitte 11, EVP 7, AL 5, EDU 3');
  expect(stdout).toMatch(/SVP +915,736 +79,287.13 +24.92 % +met +45.99 +46/);
  expect(stdout).toMatch(/[\d,]+ ÷ [\d,.]+ ÷ [\d.]+ = [\d.]+, so \d seats/);
  expect(stdout).not.toContain('\x1b');
});

test('speaks German by option or locale, with Swiss numbers', { tags: 'slow' }, async () => {
  const { stdout } = await command(['allocate', ZURICH], { env: { LANG: 'de_CH.UTF-8' } });
  expect(stdout).toMatch(/Oberzuteilung.*915’736/s);
  expect((await command(['--lang', 'de', 'allocate', ZURICH])).stdout).toBe(stdout);
  expect(
    (await command(['allocate', ZURICH, '--lang=en'], { env: { LANG: 'de_CH.UTF-8' } })).stdout,
  ).toContain('Upper apportionment');
});

test.each([
  ['one-party', 0],
  ['lot-lists', 3],
  ['no-solution-party', 4],
])('with --json, %s prints its result document and exits with %i', { tags: 'slow' }, (name, code) => {
  const { status, stdout } = cli(['allocate', edge(name), '--json']);
  expect([status, JSON.parse(stdout)]).toEqual([code, allocate(fixture(`edge-cases/${name}`))]);
});

test('the lot that the text shows can be pasted into the file', async () => {
  const snippet = /"lots": \[.*\]\}\]/s.exec(
    (await command(['allocate', edge('lot-lists-partial')])).stdout,
  )[0];
  const { status, stdout } = await command([
    'allocate',
    saved(readFileSync(edge('lot-lists-partial'), 'utf8').replace('{', `{${snippet},`)),
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain('It fell to A in District 2');
});

test('verify reads a pipe, and exits with 1 for a wrong claim', { tags: 'slow' }, () => {
  const result = JSON.parse(cli(['allocate', ZURICH, '--json']).stdout);
  expect(cli(['verify', '-'], { input: JSON.stringify(result) })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Verified'),
  });
  result.divisors.parties.SP = '2';
  expect(cli(['verify', '-'], { input: JSON.stringify(result) })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('List "SP" in'),
  });
});

test('districts runs step 1 alone, and --seats changes the size', async () => {
  const file = fixturePath('elections/worked-example.json');
  expect((await command(['districts', file])).stdout).toMatch(/District 2 +52,300 +5.23 +5/);
  expect(
    Object.values(
      JSON.parse((await command(['districts', file, '--seats', '24', '--json'])).stdout).districtSeats,
    ),
  ).toEqual([8, 10, 6]);
});

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('JSON with %s is ordinary', async (_, encode) => {
  const { stdout } = await command(['allocate', saved(encode(readFileSync(ZURICH, 'utf8'))), '--json']);
  expect(JSON.parse(stdout).seats).toEqual(fixture('elections/zurich-2023.expected').seats);
});

test.each([
  ['{"districts": [\n  {"name": "N" "seats": 1}]}', /election.json, line 2, column 16: Broken JSON.*comma/],
  [
    '{"districts": [{"name": "N", "seats": 1, "votes": {"A": 1, "A": 2}}]}',
    /line 1, column 60: "A" appears twice/,
  ],
  [
    '{"districts": [{"name": "N", "seats": 1, "votes": {"A": 7.00000000000000001}}]}',
    /more digits than can be read exactly/,
  ],
  [
    '{"districts": [{"name": "N", "seats": 1, "votes": {"A": -5}}]}',
    /election.json, districts\[0\].votes.A, district "N": -5 is not a vote count/,
  ],
  ['{"districts": [', /ends too early/],
])('bad input exits with 2, its place and no stack trace: %s', async (text, message) => {
  const { status, stdout, stderr } = await command(['allocate', saved(text)]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  [['alocate'], 'Did you mean "allocate"?'],
  [['allocate'], 'Name a file'],
  [['allocate', 'absent.json'], 'absent.json: There is no such file.'],
  [['allocate', ZURICH, '--jsn'], 'Did you mean "--json"?'],
  [['allocate', ZURICH, '--rules'], '--rules needs a value.'],
  [['allocate', ZURICH, '--rules', 'zurch'], 'Did you mean "zurich"?'],
  [['allocate', ZURICH, '--lang', 'es'], '--lang must be en, de'],
  [[], 'Usage'],
])('bad usage exits with 2: %j', async (args, message) => {
  expect(await command(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('every command has help with examples, in both languages', async () => {
  const commands = [...(await command(['--help'])).stdout.matchAll(/^ {2}([a-z]+) {2,}[A-Z]/gm)].map(
    ([, name]) => name,
  );
  expect(commands.length).toBeGreaterThan(10);
  for (const name of commands) {
    expect((await command([name, '--help'])).stdout).toMatch(
      new RegExp(`Examples\n\n  doppelproporz ${name}`),
    );
    expect((await command(['help', name, '--lang', 'de'])).stdout).toContain('Beispiele');
  }
  expect((await command(['--version'])).stdout).toBe(
    `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`,
  );
});

test('control characters in names never reach the terminal', async () => {
  const name = 'X\x1b[2J\x9b31m\u202e\r\n\x07';
  const district = {
    name,
    seats: 1,
    votes: { [name]: 5, B: 1 },
    candidates: { [name]: [{ name, votes: 1 }] },
  };
  const tied = { ...district, votes: { [name]: 5, B: 5 } };
  for (const each of [district, tied, { ...district, [name]: 1 }]) {
    for (const options of [[], ['--json']]) {
      const { stdout, stderr } = await command(['allocate', '-', ...options], {
        input: JSON.stringify({ title: name, districts: [each] }),
      });
      expect(stdout + stderr).toContain('\\u009b');
      expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  }
});
