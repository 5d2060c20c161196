import { describe, expect, test } from 'vitest';
import { checkMap, formatMap, TableError, withRole } from '../../../src/formats/index.js';
import { figuresOf, noticesOf, read, refusal, table, workbook } from '../support.js';

const WIDE = 'Result at 14:00\nDistrict,Seats,A,B,Turnout\nNorth,4,6213,7001,41.5\nSouth,3,4120,2987,38.0\n';
const LONG = 'District,Seats,Party,Votes\nNorth,4,A,6213\nNorth,4,B,7001\nSouth,3,A,4120\nSouth,3,B,2987\n';
const CLEAN = [
  { name: 'North', seats: 4, votes: { A: 6213, B: 7001 } },
  { name: 'South', seats: 3, votes: { A: 4120, B: 2987 } },
];
const mapOf = (...tables) => ({
  format: 'doppelproporz-map/1',
  tables: tables.map((own) => ({ at: [{ header: 1 }], ...own })),
});
const by = async (text, ...tables) => figuresOf((await read(text, { map: mapOf(...tables) })).election);

test('a map has a line for each label', async () => {
  expect(formatMap((await read(WIDE)).map)).toBe(`{
  "format": "doppelproporz-map/1",
  "tables": [
    {
      "at": [
        { "header": 2 }
      ],
      "columns": {
        "District": "districts",
        "Seats": "seats",
        "A": "party",
        "B": "party",
        "Turnout": "ignore"
      },
      "rows": {
        "District": {
          "North": "district",
          "South": "district"
        }
      }
    }
  ]
}
`);
});

describe('later figures in the same layout', () => {
  test('may have another name, another title, and their rows and columns in another order', async () => {
    const { map } = await read(WIDE);
    const later =
      'Final result\nof the count\n\nB,district,Seats,A\n2987,South,3,4120\n7001,North,4,6213\nSource: the office\n';
    expect(figuresOf((await read({ 'later.csv': later }, { map })).election)).toEqual(CLEAN.toReversed());
  });

  test('may have their blocks in another order, and of another length', async () => {
    const blocks = [
      'North (4 seats)\nParty,Votes\nA,6213\nB,7001\n',
      'South (3 seats)\nParty,Votes\nA,4120\nB,2987\n',
    ];
    const { map } = await read(blocks.join('\n').replace('B,7001\n', ''));
    expect(map.tables).toHaveLength(1);
    expect(figuresOf((await read(blocks.toReversed().join('\n'), { map })).election)).toEqual(
      CLEAN.toReversed(),
    );
  });

  test('are not judged', async () => {
    const { map } = await read(WIDE);
    const { election, notices } = await read(WIDE.replace('7001', '2023').replace('2987', '2023'), { map });
    expect([election.parties, notices.length]).toEqual([['A', 'B'], 1]);
  });

  test.each([
    [WIDE, (text) => text.replace('Turnout', 'C'), /row 2, column 5: The map does not know the column "C"/],
    [
      WIDE,
      (text) => text.replace('South', 'Suoth'),
      /row 4.*does not know the row "Suoth". Did you mean "South"/,
    ],
    [WIDE, (text) => `${text}West,2,,,\n`, /does not know the row "West"/],
    [WIDE, (text) => text.replace('41.5', '41.5,17'), /does not know the column "#6"/],
    [WIDE, (text) => `Abroad,12,14\n${text}`, /row 1.*does not know the row "Abroad"/],
    [WIDE, (text) => text.replace(/,(?:B|7001|2987)/g, ''), /The map has "B", but the table has not/],
    [WIDE, (text) => text.replace(/South.*\n/, ''), /The map has "South", but the table has not/],
    [WIDE, () => 'Name,Phone\nOffice,432\n', /No table has the header that the map expects/],
    [
      WIDE,
      (text) => ({ text, more: 'District,Population\nNorth,400\n' }),
      /^more: The map has no table here/,
    ],
    [LONG, (text) => `${text}South,3,C,5\n`, /row 6, column "Party": The map does not know the row "C"/],
  ])('are refused where the map does not fit: %#', async (text, change, message) => {
    const error = await refusal(change(text), { map: (await read(text)).map });
    expect([error.code, error.message]).toEqual(['map-mismatch', expect.stringMatching(message)]);
  });

  test("need each district's sheet under its name", async () => {
    const sheet = (seats, ...votes) => [
      ['Seats', seats],
      ['Party', 'Votes'],
      ['A', votes[0]],
      ['B', votes[1]],
    ];
    const { map } = await read(await workbook({ North: sheet(4, 11, 12), South: sheet(2, 13, 14) }));
    const [North, South] = [sheet(4, 6213, 7001), sheet(3, 4120, 2987)];
    expect(figuresOf((await read(await workbook({ South, North }), { map })).election)).toEqual(CLEAN);
    expect((await refusal(await workbook({ North, West: South }), { map })).message).toMatch(/sheet "South"/);
  });

  test('may lack places while the count goes on', async () => {
    const reading = await read(WIDE.replace(/South.*\n/, ''), { map: (await read(WIDE)).map, interim: true });
    expect(noticesOf(reading)).toContain('not in the table: "South"');
  });
});

describe('a map reads what no guess would', () => {
  test('a table without a header', async () => {
    const columns = {
      '#1': 'districts',
      '#2': 'seats',
      '#3': { role: 'party', name: 'A' },
      '#4': { role: 'party', name: 'B' },
    };
    expect(await by('North,4,6213,7001\nSouth,3,4120,2987\n', { at: [{ header: 0 }], columns })).toEqual(
      CLEAN,
    );
  });

  test('labels that mean the same, whatever the words of the headers', async () => {
    const text = 'Total,Votes,Seats,Year\nNorth,4,A,6213\nNord,4,Bee,7001\nSouth,3,A,4120\nSouth,3,B,2987\n';
    const columns = { Total: 'districts', Votes: 'seats', Seats: 'parties', Year: 'votes' };
    const rows = {
      Total: { Nord: { role: 'district', name: 'North' }, '*': 'district' },
      Seats: { Bee: { role: 'party', name: 'B' }, '*': 'party' },
    };
    expect(await by(text, { columns, rows })).toEqual(CLEAN);
  });

  test('one row with a column for each list of each district', async () => {
    const list = (district, party, seats) => ({ role: 'votes', district, party, seats });
    const columns = {
      nA: list('North', 'A', 4),
      nB: list('North', 'B'),
      sA: list('South', 'A', 3),
      sB: list('South', 'B'),
    };
    expect(await by('nA,nB,sA,sB\n6213,7001,4120,2987\n', { columns })).toEqual(CLEAN);
  });

  test('districts, lists and candidates in one column', async () => {
    const text = table(`
      Who,Figure
      North,
      A,6213
      Egli,1500
      B,7001
      South,
      A,4120
      B,2987`);
    const [district, party] = [
      (seats) => ({ role: 'district', seats, fill: true }),
      { role: 'party', fill: true },
    ];
    const map = mapOf({
      columns: { Who: 'labels', Figure: 'read' },
      rows: { Who: { North: district(4), South: district(3), A: party, B: party, '*': 'candidate' } },
    });
    const { election } = await read(text, { map });
    expect(figuresOf(election)).toEqual(CLEAN);
    expect(election.districts[0].candidates).toEqual({ A: [{ name: 'Egli', votes: 1500 }] });
  });

  test('polling stations within municipalities', async () => {
    const columns = { K: 'districts', S: 'seats', M: 'municipalities', P: 'municipalities', A: 'party' };
    const { circles } = await read('K,S,M,P,A\nNorth,4,Ash,School,5\nNorth,4,Birch,School,6\n', {
      map: mapOf({ columns }),
    });
    expect(circles.map(({ name }) => name)).toEqual(['Ash School', 'Birch School']);
  });

  test('a file for each party, and a single row left out', async () => {
    const files = {
      'a.csv': 'K,S,V\nNorth,4,6213\nSouth,3,4120\n',
      'b.csv': 'K,S,V\nNorth,4,7001\nSouth,3,2987\n',
    };
    const at = ['B', 'A'].map((party) => ({ file: `${party.toLowerCase()}.csv`, header: 1, party }));
    expect(await by(files, { at, columns: { K: 'districts', S: 'seats', V: 'votes' } })).toEqual(CLEAN);
    const { map } = await read(LONG);
    map.tables[0].except = { 'North / A #2': 'ignore' };
    expect(figuresOf((await read(`${LONG}North,4,A,1\n`, { map })).election)).toEqual(CLEAN);
  });

  test('and still checks its totals, and that a cell has one meaning', async () => {
    const columns = { K: 'districts', S: 'seats', A: 'party', Z: 'total' };
    expect((await refusal('K,S,A,Z\nNorth,4,5,6\n', { map: mapOf({ columns }) })).code).toBe('checksum');
    const clash = mapOf({ columns: { ...columns, Z: { role: 'votes', district: 'South', party: 'B' } } });
    expect((await refusal('K,S,A,Z\nNorth,4,5,6\n', { map: clash })).message).toMatch(
      /both "North" and "South"/,
    );
    const nobody = mapOf({ columns: { ...columns, Z: 'votes' } });
    expect((await refusal('K,S,A,Z\nNorth,4,5,6\n', { map: nobody })).message).toMatch(/belong to no party/);
  });
});

test('a refusal has the proposed map, in which each slot can be given a role', async () => {
  const text = LONG.replace('Party,Votes', 'Xyzzy,Plugh');
  const error = await refusal(text);
  expect(error).toBeInstanceOf(TableError);
  expect(error.map.tables[0].columns.Xyzzy).toBe('?');
  expect((await refusal(text, { map: error.map })).message).toMatch(/role of "Xyzzy" is still open/);
  const { columns } = error.tables[0].slots;
  const map = withRole(withRole(error.map, columns[2], 'parties'), columns[3], 'votes');
  const reading = await read(text, { map });
  expect(figuresOf(reading.election)).toEqual(CLEAN);
  const renamed = withRole(map, reading.tables[0].slots.rows[1][1], { role: 'party', name: '__proto__' });
  expect((await read(text, { map: renamed })).election.parties).toEqual(['A', '__proto__']);
});

test('a file without any header gets a map to start from', async () => {
  expect((await refusal('North,4,6213\nSouth,3,4120\n')).map.tables).toEqual([
    { at: [{ header: 0 }], columns: { '#1': '?', '#2': '?', '#3': '?' } },
  ]);
});

test('a map keeps what the options said', async () => {
  const bytes = await workbook({
    2019: [
      ['District', 'Seats', 'A'],
      ['North', 4, 1],
    ],
    2023: [
      ['District', 'Seats', 'A', 'B'],
      ['North', 4, '6.000', 3],
    ],
  });
  const { map, election } = await read(bytes, { sheets: ['2023'], ignore: ['B'], decimal: ',' });
  expect((await read(bytes, { map })).election).toEqual(election);
  expect(noticesOf(await read(bytes, { map, keep: ['B'] }))).toMatch(/--keep/);
});

test.each([
  [{ districts: [] }, /no map of tables/],
  [
    mapOf({ columns: { A: 'partie' } }),
    /^tables\[0\]\.columns\.A: "partie" is not known here. Did you mean "parties"/,
  ],
  [mapOf({ columns: { A: { role: 'party', nmae: 'B' } } }), /"nmae" is not known here. Did you mean "name"/],
  [mapOf({ at: [{ header: [3, 2] }] }), /"columns" is missing.*\n.*at\[0\]\.header: This must look like/],
])('%j is no map', async (map, message) => {
  expect(() => checkMap(map)).toThrow(message);
  expect((await refusal(WIDE, { map })).code).toBe('invalid-map');
});
