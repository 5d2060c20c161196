import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { command, scratchFolder } from '../support/cli.js';

const TABLE = `District,Municipality,Seats,Eligible voters,Ballots received,Blank ballots,Invalid ballots,Empty votes,A,B
North,Hill,3,1000,403,1,2,20,700,480
North,Lake,3,500,200,0,0,10,290,300
South,Town,2,800,351,0,1,0,310,390
`;

function scene() {
  const folder = scratchFolder();
  const [table, site] = [join(folder, 'votes.csv'), join(folder, 'site')];
  writeFileSync(table, TABLE);
  const publish = (input) => command(['publish', input, '--rules', 'plain', '--out', site]);
  return { table, publish, inSite: (name) => join(site, name) };
}

test('publish gives the ballots and the municipalities of its input, and the voter numbers on the first page', {
  tags: 'slow',
}, async () => {
  const { table, publish, inSite } = scene();
  expect((await publish(table)).status).toBe(0);
  expect(readFileSync(inSite('municipalities.csv'), 'utf8')).toContain(
    '\r\nNorth,Hill,,1000,403,1,2,400,20,,B,,480,\r\n',
  );
  const page = ['index.html', 'district-1.en.html']
    .map((name) => readFileSync(inSite(name), 'utf8'))
    .join('')
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');
  const { text } = await extractText(new Uint8Array(readFileSync(inSite('protocol.pdf'))));
  for (const part of [
    'The turnout was 41.48 %',
    'North 1,500 603 40.20 % 1 2 600 30',
    'Lake 500 200 40.00 % 200 290 300 10',
  ])
    for (const where of [page, text.join(' ').replace(/\s+/g, ' ')]) expect(where).toContain(part);
  // 990 ÷ 3 + 310 ÷ 2
  expect(text[0].replace(/\s+/g, ' ')).toMatch(/Voter number .* A 1,300 485 /);
});

test("a site without municipalities removes the earlier one's file, and one with them spares a stranger's", {
  tags: 'slow',
}, async () => {
  const { table, publish, inSite } = scene();
  await publish(table);
  expect((await publish('examples/worked-example.json')).status).toBe(0);
  expect(existsSync(inSite('municipalities.csv'))).toBe(false);
  expect(readFileSync(inSite('index.html'), 'utf8')).not.toMatch(/municipalities\.csv|href="#ballots"/);
  writeFileSync(inSite('municipalities.csv'), 'my own');
  expect([(await publish(table)).status, readFileSync(inSite('municipalities.csv'), 'utf8')]).toEqual([
    2,
    'my own',
  ]);
});
