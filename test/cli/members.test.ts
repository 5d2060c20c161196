import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allocate } from '../../src/index.js';
import { workbook } from '../formats/support.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture } from '../support/fixtures.js';

const election = { ...fixture('term-cases/grisons.election'), title: 'Council' };
const { changes } = fixture('term-cases/grisons.changes');
const HEAD = 'date,event,district,party,candidate';
const rows = changes.map((change) => HEAD.split(',').map((field) => change[field]));

function run(file, args = [], result = allocate(election)) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'result.json'), JSON.stringify(result));
  writeFileSync(join(cwd, 'changes'), file);
  return command(['members', 'result.json', 'changes', ...args], { cwd });
}

test('a table gives what the document gives, also in German and as a workbook', async () => {
  const { stdout, status, stderr } = await run(JSON.stringify({ changes }), ['--json']);
  expect([status, JSON.parse(stdout).open.length]).toEqual([0, 2]);
  expect(stderr).toContain('1 list has no substitute left: North (B)');
  const events = { leaves: 'scheidet aus', declines: 'Lehnt ab', fills: 'fills' };
  const german = [
    ['Mutationen'],
    ['Datum', 'Ereignis', 'Wahlkreis', 'Liste', 'Name'],
    ...rows.map(([date, event, ...rest]) => [date.split('-').reverse().join('.'), events[event], ...rest]),
  ];
  for (const table of [
    [`${HEAD},Remarks`, ...rows].join('\n'),
    german.map((row) => row.join(';')).join('\r\n'),
    await workbook({ A: german }),
  ])
    expect((await run(table, ['--json'])).stdout).toBe(stdout);
});

test.each([
  [
    `${HEAD}\n${rows[0]}\n2027-05-01,leaves,North,B,B Name11`,
    /changes, row 3, column "candidate": Nobody called/,
  ],
  [`${HEAD}\n2027-05-01,leaves,North,B`, /row 2, column "candidate": "candidate" is missing/],
  [`${HEAD},forGod\n${rows[0]},yes`, /column "forGod": This column is not known. Did you mean "forGood"/],
  ['a,b\n1,2', /No changes were found/],
])('refuses %j at its cell', async (table, message) => {
  expect(await run(table)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('takes no members from a result that was altered', async () => {
  const result = allocate(election);
  result.substitutes.North.B.reverse();
  expect(await run(HEAD, [], result)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"verify"'),
  });
});

test('exits with 3 where a lot must decide, and prints who is tied', async () => {
  const tied = structuredClone(election);
  tied.districts[0].candidates.B[2].votes = 580;
  const { status, stdout, stderr } = await run(`${HEAD}\n${rows[0]}`, ['--json'], allocate(tied));
  expect([status, JSON.parse(stdout).tied.length]).toEqual([3, 2]);
  expect(stderr).toContain('"B Name3" or "B Name6"');
});

test('prints the notice of each moving up to that day, without the reason', async () => {
  const file = JSON.stringify({ changes: changes.map((change) => ({ ...change, reason: 'ill' })) });
  expect((await run(file, ['--notices', '--on', '1.4.2027'])).stdout).toBe(`Council
Notice of moving up

The seat of B Name1 on the list B in the district North has fallen vacant.

B Name6, the list's next substitute with 580 votes, moves up and is declared elected as of 1 April 2027.

Legal basis: Grossratswahlgesetz, BR 150.400, Art. 31.
`);
});
