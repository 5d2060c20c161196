import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { withPublished } from '../../src/calculator/published.js';
import { formatJson } from '../../src/formats/index.js';
import { allocate } from '../../src/law/allocate.js';
import { CLI, command, scratchFolder } from '../support/cli.js';
import { CALCULATOR, useCalculator } from './page.js';

const open = useCalculator();

test('the command serves the page on loopback, under its policy, until it is stopped', async () => {
  const child = spawn(process.execPath, [CLI, 'calculator', '--port', '0']);
  onTestFinished(() => child.kill());
  const address = String((await once(child.stdout, 'data'))[0]).trim();
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);

  const response = await fetch(address);
  expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'sha256-/);
  expect((await fetch(`${address}package.json`)).status).toBe(404);
  expect((await fetch(address, { method: 'POST' })).status).toBe(405);
  const { votes, shows, download, expectSound } = await open({ allow: [address] }, address);
  await votes('SP', 'Bezirk Uster').fill('120000');
  await shows('.state', 'SP +1');
  expect(String(await download('result.xlsx'))).toMatch(/^PK/);
  await expectSound();

  const second = await command(['calculator', '--port', new URL(address).port]);
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining('Choose another with --port')]);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test.each([[['--port', '70000']], [['votes.csv']]])('the command refuses %j', async (args) => {
  expect(await command(['calculator', ...args])).toMatchObject({ status: 2, stdout: '' });
});

test('a published election is built in, its names stay text, and a correction is not hidden by edits', async () => {
  const [tag, comment] = ["</script><b id=made>$&$'", '<!--<script>'];
  const electionWith = (count) => ({
    title: tag,
    districts: [
      {
        name: comment,
        seats: 3,
        votes: Object.fromEntries([
          [tag, count],
          ['__proto__', 2000],
          ['10', 100],
        ]),
      },
      {
        name: 'constructor',
        seats: 2,
        votes: Object.fromEntries([
          [tag, 900],
          ['__proto__', 1000],
        ]),
      },
    ],
  });
  const file = join(scratchFolder(), 'calculator.html');
  const publish = (election) => {
    const result = formatJson(allocate(election));
    const fingerprint = createHash('sha256').update(result).digest('hex');
    writeFileSync(
      file,
      withPublished(readFileSync(CALCULATOR, 'utf8'), {
        election,
        fingerprint,
        language: 'en',
        rehearsal: true,
      }),
    );
    return result;
  };
  const result = publish(electionWith(1000));
  const { page, text, votes, shows, download, drop, expectSound } = await open({ locale: 'de-CH' }, file);
  expect(await text('#result-title')).toBe(tag);
  expect(await text('header')).toContain('Rehearsal');
  expect(String(await download('result.json'))).toBe(result);
  await drop(['result.json', result]);
  await shows('.report.good', 'The fingerprint is that of the result published on this site');
  // Forged votes with seats that fit them pass every sum. Only the fingerprint tells.
  await drop(['result.json', formatJson(allocate(electionWith(5000)))]);
  await shows('.report.warning', 'The fingerprint is not that of');
  expect(await text('.report h2')).toBe('Not the published result');

  await votes('__proto__', comment).fill('9000');
  await shows('.state', '__proto__ +1');
  expect(await page.locator('#made').count()).toBe(0);
  await expectSound();
  publish(electionWith(1001));
  await page.reload();
  expect(await votes(tag, comment).inputValue()).toBe('1,001');
});

test('a large election is drawn a part at a time, and calculated in a worker', async () => {
  const parties = Array.from({ length: 30 }, (_, party) => `P${party}`);
  const districts = Array.from({ length: 120 }, (_, at) => ({
    name: `D${at}`,
    seats: 10,
    votes: Object.fromEntries(
      parties.map((name, party) => [name, 1000 + (((at + 3) ** 3 * (party + 7) ** 2) % 99_991)]),
    ),
  }));
  const { page, drop, votes, shows, button, download } = await open();
  await drop(['large.json', JSON.stringify({ districts })]);
  expect(await page.locator('td.list').count()).toBe(50 * 24);
  expect(page.workers()).toHaveLength(1);

  await page.getByLabel('Districts shown').selectOption({ index: 2 });
  await votes('P23', 'D119').focus();
  await page.keyboard.press('ArrowRight');
  await votes('P24', 'D119').and(page.locator(':focus')).fill('x');
  await page.getByLabel('Districts shown').selectOption({ index: 0 });
  await button('Show').click();
  await page.keyboard.type('500000');
  await shows('.arithmetic', 'P24 in D119: 500,000 ÷');
  districts[119].votes.P24 = 500_000;
  expect(JSON.parse(String(await download('result.json'))).seats).toEqual(allocate({ districts }).seats);
});
