import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readBallots } from '../../src/formats/ballots/read.js';
import { ROLES_FOR } from '../../src/formats/index.js';
import { allocate } from '../../src/law/allocate.js';
import { figuresOf, filesOf, read } from './support.js';

const examples = (page, kind) =>
  [
    ...readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8').matchAll(
      new RegExp(`\`\`\`${kind}\n(.*?)\`\`\``, 'gs'),
    ),
  ].map(([, text]) => text);

const tables = examples('formats-tables', 'csv');

test('every shape in the docs is the same election', async () => {
  const shapes = [...tables.slice(0, 4), ...examples('formats-exports', 'bazi')];
  expect(shapes).toHaveLength(5);
  for (const text of shapes) {
    expect(figuresOf((await read(text)).election)).toEqual([
      { name: 'North', seats: 4, votes: { A: 6213, B: 7001, C: 305 } },
      { name: 'South', seats: 3, votes: { A: 4120, B: 2987 } },
    ]);
  }
});

test('the map in the docs reads its table, and the page names every role', async () => {
  const [[text], [map]] = [examples('table-maps', 'csv'), examples('table-maps', 'json')];
  const { election } = await read(text, { map: JSON.parse(map) });
  expect(figuresOf(election)).toEqual(figuresOf((await read(tables[0])).election));
  const page = readFileSync(new URL('../../docs/table-maps.md', import.meta.url), 'utf8');
  expect(ROLES_FOR.column.filter((role) => !page.includes(`\`${role}\``))).toEqual([]);
});

test('the further tables in the docs add to it', async () => {
  const [populations, candidates, names] = tables.slice(4);
  const votes = 'District,A,B\nNorth,6213,7001\nSouth,4120,2987';
  const result = allocate((await read({ votes, populations, candidates, names }, { seats: 7 })).election);
  expect(result.districtSeats).toEqual({ North: 4, South: 3 });
  expect(result.election.names.fr).toEqual({ districts: { North: 'Nord', South: 'Sud' } });
  expect(result.elected.North.A.map(({ name }) => name)).toEqual(['Egli', 'Arn']);
});

test('the table of ballots in the docs gives the protocol there', async () => {
  const people = (...names) => names.map((name) => ({ name, votes: 0 }));
  const north = {
    name: 'North',
    seats: 4,
    votes: { A: 0, B: 0 },
    candidates: { A: people(...'abcd'), B: people('e') },
  };
  const { circles } = await readBallots(filesOf(examples('ballots', 'csv')[0]), { districts: [north] });
  expect({ circles }).toEqual(JSON.parse(examples('ballots', 'json')[0]));
});
