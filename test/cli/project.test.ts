import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../../src/index.js';
import { examplePath, SUCCESSORS, thurgau } from '../analysis/projection/night.js';
import { delivery, deliveryParts } from '../formats/ech-delivery.js';
import { oneGovCsv, oneGovRows } from '../formats/onegov-export.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture } from '../support/fixtures.js';

const successors = Object.entries(SUCCESSORS).flatMap(([old, heir]) => ['--successor', `${old}=${heir}`]);
const thurgauArgs = (file, ...more) => [
  'project',
  file,
  '--previous',
  examplePath('2020'),
  '--draws',
  '50',
  ...more,
];
const HALF = examplePath('2024-half');

/** Projects one text from another. */
function projectTexts(current, previous, ...more) {
  const file = join(scratchFolder(), 'previous');
  writeFileSync(file, previous);
  return command(['project', '-', '--previous', file, '--draws', '50', ...more], { input: current });
}

test("the README's command projects the bundled night", { tags: 'slow' }, async () => {
  const [line] = /doppelproporz project examples\/(?:.*\\\n)*.*/.exec(readFileSync('README.md', 'utf8'));
  const args = line.match(/"[^"]*"|[^\s\\]+/g).map((word) => word.replaceAll('"', ''));
  const { status, stdout, stderr } = await command(args.slice(1));
  expect(status).toBe(0);
  expect(stdout).toMatch(/Projection, not a result\n\n40 of 80 municipalities counted/);
  expect(stdout).toMatch(/\nSVP +4\d +4\d–\d\d +3\d\.\d\s% +3\d\.\d–3\d\.\d\s%\n/);
  expect(stdout).toContain('Seats that are still open');
  expect(stderr).toContain('New since the previous election: "Aufrecht"');
});

test('--json prints what the library gives', { tags: 'slow' }, async () => {
  const { stdout } = await command(
    thurgauArgs(HALF, '--rules', 'zurich', '--seed', '9', '--json', ...successors),
  );
  const counts = [await thurgau('2024-half', 'zurich'), await thurgau('2020')];
  expect(JSON.parse(stdout)).toEqual(project(...counts, { successors: SUCCESSORS, seed: 9, draws: 50 }));
});

test('the text has the quorum, and each list where asked, in German too', async () => {
  const { stdout } = await command(thurgauArgs(HALF, '--rules', 'zurich', '--lists', '--lang', 'de'));
  expect(stdout).toMatch(/Hochrechnung, kein Ergebnis.*Erreicht Quorum.*>99\s%.*Die Chancen jeder Liste/s);
  expect(stdout.split('\n').filter((line) => line.length > 100)).toEqual([]);
});

test('a full count is not called a projection, and an empty one gives no figures', {
  tags: 'slow',
}, async () => {
  const full = await command(thurgauArgs(examplePath('2024')));
  expect([full.status, full.stdout]).toEqual([0, expect.stringContaining('These are the seats by law')]);
  expect(full.stdout).not.toContain('Projection');
  const empty = await command(thurgauArgs('-'), {
    input: readFileSync(HALF, 'utf8').replace(/,\d+$/gm, ','),
  });
  expect([empty.status, empty.stdout]).toEqual([0, expect.stringMatching(/0 of 80.*Too little is counted/s)]);
  expect(empty.stdout).not.toContain('SVP');
});

test('a wide table with a district that has nothing in', async () => {
  const table = (last) =>
    `District,Seats,Municipality,A,B\nNorth,4,Ash,3000,1000\nNorth,4,Birch,3000,1000\nSouth,4,Cedar,${last}\n`;
  const { stdout } = await projectTexts(table(','), table('2000,6000'), '--json');
  expect(JSON.parse(stdout).lists.map(({ seats }) => seats)).toEqual([3, 1, 1, 3]);
});

test('a OneGov export that is still counting, matched by the municipalities’ numbers', async () => {
  // Enough ballots for the votes, also in the district with one seat.
  const rows = oneGovRows().map((row) => ({ ...row, entity_received_ballots: 210 }));
  const counting = rows.map((row) =>
    row.entity_name === 'Birch'
      ? { ...row, entity_name: 'Renamed', entity_counted: 'False', list_votes: 0, candidate_votes: 0 }
      : row,
  );
  const { stdout } = await projectTexts(oneGovCsv(counting), oneGovCsv(rows), '--rules', 'zurich', '--json');
  const { counted, unmatched, parties } = JSON.parse(stdout);
  expect([counted, unmatched.current]).toEqual([{ municipalities: 2, of: 3, share: 2 / 3 }, []]);
  expect(parties.A.share).toBeCloseTo(0.5, 1);
});

test('an eCH-0252 delivery that is still counting', { tags: 'slow' }, async () => {
  const { information, results } = deliveryParts(fixture('elections/zurich-2023'));
  let circle = 0;
  const counting = results.replace(/<isFullyCounted>true/g, (tag) =>
    circle++ % 2 ? tag : '<isFullyCounted>false',
  );
  const files = [delivery(information, counting), delivery(information, results)];
  const { counted, parties } = JSON.parse(
    (await projectTexts(...files, '--rules', 'zurich', '--json')).stdout,
  );
  expect(counted).toMatchObject({ municipalities: 18, of: 36 });
  expect(parties.SVP.seats).toBe(46);
});

test('a tie in the full count exits with 3 and the result document', async () => {
  const table = 'District,Seats,Municipality,A,B\nNorth,1,Ash,30,10\nNorth,1,Birch,10,30\n';
  const { status, stdout } = await projectTexts(table, table, '--json');
  expect([status, JSON.parse(stdout).status]).toEqual([3, 'lot-required']);
});

test.each([
  [['project', HALF], 'Name the previous election'],
  [thurgauArgs(HALF, '--successor', 'CVP'), 'must be OLD=NEW'],
  [thurgauArgs(HALF, '--successor', 'CVP=SP', '--successor', 'CVP=FDP'), 'two successors of "CVP"'],
  [thurgauArgs(HALF, '--successor', 'CVP=Die Mite'), /--successor: .*"Die Mitte"/],
  [['project', HALF, '--previous', 'nowhere.csv'], 'nowhere.csv: There is no such file'],
  [['project', HALF, '--previous', HALF], /2024-half.csv.*counted/],
  [['project', HALF, '--previous', 'examples/zug-2018.json'], /zug-2018.json: .*only 0 of the 80/],
])('%j is refused', async (args, message) => {
  const { status, stdout, stderr } = await command(args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});
