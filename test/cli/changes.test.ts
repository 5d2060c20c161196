import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { command, scratchFolder } from '../support/cli.js';

const NOW = 'District,Seats,A,M,N\nNorth,10,4000,5000,1000\n';

function withBefore(text = 'District,Seats,A,B,C,<D>\nNorth,10,5000,2000,2000,1000\n') {
  const file = join(scratchFolder(), 'before');
  writeFileSync(file, text);
  return ['-', '--previous', file, '--successor', 'B=M', '--successor', 'C=M'];
}

test('allocate shows gains and losses', async () => {
  const { stdout } = await command(['allocate', ...withBefore()], { input: NOW });
  expect(stdout).toMatch(
    /M +5 +\+1 +50\.0+\s% +\+10\.0\nA +4 +−1 +40\.0+\s% +−10\.0\nN +1 +\+1 +10\.0+\s% +new\n/,
  );
  expect(stdout.replace(/\s/g, ' ')).toContain(
    'allocated again from its votes. M is compared with B and C. No longer standing: <D> (1 seat, 10.0 %).',
  );
});

test('with --json the result document gains one key, and still verifies', async () => {
  const { stdout } = await command(['allocate', ...withBefore(), '--json'], { input: NOW });
  const { changes, ...result } = JSON.parse(stdout);
  expect(changes.parties.M).toMatchObject({ seats: 1, from: ['B', 'C'] });
  expect(result).toEqual(JSON.parse((await command(['allocate', '-', '--json'], { input: NOW })).stdout));
  expect((await command(['verify', '-'], { input: stdout })).status).toBe(0);
});

test("a previous result document gives its own seats, whatever today's rules are", async () => {
  const input = 'District,Seats,A,B,C\nNorth,10,8000,1000,1000\n';
  const before = await command(['allocate', '-', '--json', '--rules', '{"quorum":{"total":15}}'], { input });
  const { stdout } = await command(['allocate', ...withBefore(before.stdout), '--rules', 'plain', '--json'], {
    input: NOW,
  });
  expect(JSON.parse(stdout).changes).toMatchObject({
    recorded: true,
    parties: { A: { seats: -6 }, M: { seats: 5 } },
  });
});

test("publish shows them on the page, and not in the result's files", { tags: 'slow' }, async () => {
  const [plain, compared] = [scratchFolder(), scratchFolder()];
  await command(['publish', '-', '--out', plain], { input: NOW });
  await command(['publish', ...withBefore(), '--out', compared], { input: NOW });
  const page = readFileSync(join(compared, 'index.html'), 'utf8');
  expect(page).toMatch(/>5<small class="change of-seats"> \+1<.*> \+10\.0<.*No longer standing: &lt;D/s);
  for (const name of ['result.json', 'result.csv'])
    expect(readFileSync(join(compared, name)).equals(readFileSync(join(plain, name))), name).toBe(true);
});

test.each([
  [() => ['-', '--successor', 'B=M'], '--successor needs --previous'],
  [() => [...withBefore(), '--successor', 'X=M'], /--successor: .*"X"/],
  [
    () => withBefore('District,Seats,A,B,C\nNorth,1,5,5,1\n'),
    /before: The seats of the previous election are not settled/,
  ],
])('what cannot be compared is refused (%#)', async (args, message) => {
  const { status, stdout, stderr } = await command(['allocate', ...args()], { input: NOW });
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
