import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readCircles, TableError, writeElection } from '../../../src/formats/index.js';
import { LANGUAGES } from '../../../src/language/language.js';
import { fixturePath } from '../../support/fixtures.js';
import { figuresOf, filesOf, noticesOf, read, refusal, table, workbook } from '../support.js';

const field = (name) => readFileSync(fixturePath(`field-cases/${name}`));
const renamed = (name, from, to) => String(field(`${name}.csv`)).replaceAll(from, to);
const wide = 'District,Seats,A,B\nNorth,4,6213,7001\nSouth,3,4120,2987\n';
const CLEAN = [
  { name: 'North', seats: 4, votes: { A: 6213, B: 7001 } },
  { name: 'South', seats: 3, votes: { A: 4120, B: 2987 } },
];

describe('a field case under another label', () => {
  test.each([
    ['column-year', 'Wahljahr', 'Xyzzy|Année électorale|Periode'],
    ['column-municipality-number', 'GDENR', 'Xyzzy|N° comm.|Kennung'],
    ['column-eligible-short', 'Stimmber.', 'Inscr.|Aventi dir.|Reg. voters|WB'],
    ['column-ballots-short', 'WZ eingelegt;WZ gültig', 'Xyzzy;Plugh|Bull. rentrés;Bull. valables'],
    ['column-turnout-short', 'Stimmbet.', 'Xyzzy|Affl.'],
    ['column-district-divisor', 'Wahlkreisdivisor', 'Xyzzy|Teiler'],
    ['column-no-party', 'ohne Parteibezeichnung', 'Sans en-tête|senza intestazione|Lignes vides|Unassigned'],
    ['column-bloc', 'Bürgerliche', 'Droite|SVP+FDP'],
    ['columns-earlier-short-year', ' 19', " '19|_19| préc.| (2019)"],
    ['columns-seats-won-tall', 'Gewonnen', 'Xyzzy|Obtenus'],
    ['row-canton-name', 'Thalgau', 'Ensemble|Alle'],
    ['row-voter-numbers', 'Wählerzahlen', 'Xyzzy|Électeurs'],
    ['row-upper-apportionment', 'Oberzuteilung', 'Xyzzy|Élus'],
    ['row-party-divisor', 'Listengruppendivisor', 'Xyzzy'],
    ['list-totals-repeated', 'Listentotal', 'Xyzzy|Total|Totale lista'],
    ['alliances-short-headers', 'LV;ULV', "N° d'apparentement;Sous-apparentement no|Cong.;Sottocong."],
    ['footnote-on-name', '1)', 'a)|¹|(1)|**'],
    ['district-ditto', '""""', '„|idem|do.'],
  ])('%s reads as before', async (name, label, others) => {
    const { districts } = (await read(field(`${name}.csv`))).election;
    for (const other of others.split('|'))
      expect((await read(renamed(name, label, other))).election.districts, other).toEqual(districts);
  });

  test('a party may have any name', async () => {
    for (const name of 'Freie Wähler|Wählergruppe Süd|Sans Frontières|Ohne Filz|Unabh.|Elettori liberi|Forum 2030|Allianz'.split(
      '|',
    )) {
      const { election, notices } = await read(renamed('control-party-names', 'Aufrecht', name));
      expect([election.parties[2], notices]).toEqual([name, []]);
    }
  });
});

test('votes that are all multiples of the seats raise no doubt, and one such column does', async () => {
  const rows = (factor) =>
    [7, 11, 13, 9].map(
      (seats, at) =>
        `D${at},${seats},${seats * (4001 + 977 * at)},${factor(seats) * (2503 - 311 * at)},${factor(seats) * (1201 + 53 * at * at)}`,
    );
  const text = (factor) => ['District,Seats,X,Y,Z', ...rows(factor)].join('\n');
  expect((await read(text((seats) => seats))).notices).toEqual([]);
  expect((await refusal(text((seats) => seats + 1))).message).toMatch(/"X".*multiples of the seats/);
});

describe('a doubt', () => {
  const doubtful = renamed('column-eligible-short', 'Stimmber.', 'Xyzzy');

  test('that would change a seat is asked about, with the table as understood', async () => {
    const error = await refusal(doubtful);
    expect(error).toBeInstanceOf(TableError);
    expect(error.message).toMatch(/row 1, column 3: .*--ignore "Xyzzy".*--keep "Xyzzy"/);
    expect(error.tables[0].columns.slice(0, 4)).toMatchObject([
      { takenFor: 'district' },
      { takenFor: 'seats' },
      { label: 'Xyzzy', doubtful: true },
      { label: 'SVP', takenFor: 'party', switch: 'ignore' },
    ]);
    expect((await read(doubtful, { keep: ['xyzzy'] })).election.parties).toContain('Xyzzy');
    expect((await read(doubtful, { ignore: ['Xyzzy'] })).tables[0].columns[2]).toEqual({
      label: 'Xyzzy',
      takenFor: 'nothing',
      switch: 'keep',
    });
  });

  test('that changes no seat is a notice, but not before the count', async () => {
    const text = 'District,Seats,A,B,Sans parti\nNorth,4,6213,7001,12\nSouth,3,4120,2987,9';
    expect(noticesOf(await read(text))).toMatch(/"Sans parti" may be no party, but changes no seat/);
    expect((await refusal(text, { needs: 'structure' })).code).toBe('ambiguous-table');
  });

  test('over a column of common marks is raised only under rules with alliances', async () => {
    const [text, rules] = [renamed('alliances-short-headers', 'LV;ULV', 'Pakt;Kern'), 'hagenbach-bischoff'];
    expect((await refusal(text, { rules })).message).toMatch(/--keep "Pakt".*\n.*--keep "Kern"/);
    expect((await read(text, { rules, keep: ['Kern', 'Pakt'] })).election.districts[0].alliances).toEqual([
      ['SP', ['Mitte', 'GLP']],
    ]);
    expect(noticesOf(await read(text))).toMatch(/Left out: "Pakt" and "Kern"/);
    const partners = 'Liste;Stimmen;Listenverbindung\nA;500;\nB;90;mit C\nC;80;mit B';
    expect((await refusal(partners, { rules, seats: 4 })).message).toMatch(
      /same mark under "Listenverbindung"/,
    );
  });
});

describe('a table of other figures than party votes', () => {
  test.each([
    'Wählerzahlen',
    'Wahl vom 12.02.2023, 180 Sitze: Wählerzahlen',
    'Kantonsratswahl 2023\nUnveränderte Wahlzettel',
    'Zusatzstimmen',
    'Candidate votes',
    'Suffrages pondérés',
    'Numeri di elettori',
    'Wähleranteile',
  ])('under %j is asked about', async (titles) => {
    const title = titles.split('\n').at(-1);
    const file = `${titles.replace(/^.+$/gm, '"$&"')}\n${wide}`;
    const { message, tables } = await refusal(file);
    expect(message).toContain(`--keep "${title}"`);
    expect(tables[0].title).toMatchObject({ label: title, doubtful: true });
    expect(figuresOf((await read(file, { keep: [title] })).election)).toEqual(CLEAN);
  });

  test.each([
    'Parteistimmen und Wählerzahlen',
    'Kandidaten- und Zusatzstimmen',
    'Suffrages nominatifs et complémentaires',
    'Parteistimmen\nOhne ungültige Wahlzettel',
    "Eingegangen sind 54'321 Wahlzettel",
    'Wahlzettel,54321',
    '```csv',
  ])('is not suspected under %j', async (title) => {
    const { election } = await read(`${title}\n${wide}`);
    expect(figuresOf(election)).toEqual(CLEAN);
    expect(election.title ?? '').not.toContain('`');
  });

  test('is known by its sheet, in either direction, and can be left out beside the votes', async () => {
    const Wählerzahlen = [
      ['Partei', 'North', 'South'],
      ['Sitze', 4, 3],
      ['A', 1553, 1373],
      ['B', 1750, 996],
    ];
    expect((await refusal(await workbook({ Wählerzahlen }))).message).toContain('--keep "Wählerzahlen"');
    const both = await workbook({ Wählerzahlen, Blatt2: wide.split('\n').map((row) => row.split(',')) });
    expect((await refusal(both)).message).toContain('--ignore "Wählerzahlen"');
    expect(figuresOf((await read(both, { ignore: ['Wählerzahlen'] })).election)).toEqual(CLEAN);
  });

  test.each([
    ['District,Seats,A,B\nNorth,4,2,2\nSouth,3,2,1', 'add up to the seats'],
    ['District,Population,Seats,Published\nNorth,40120,4,4\nSouth,29870,3,3', 'add up to the seats'],
    ['District,Seats,A,B\nNorth,4,47,53\nSouth,3,58,42', 'add up to 100 per cent'],
  ])('without a title gets a notice where the figures tell: %j', async (file, reason) => {
    expect(noticesOf(await read(file))).toContain(`read as votes, but may have none. The figures ${reason}`);
  });
});

describe('layouts', () => {
  test.each(
    Object.entries({
      'a total by another name': `${wide}Zürich,7,10333,9988`,
      'a total column by another name':
        'District,Seats,A,B,Ergebnis\nNorth,4,6213,7001,13214\nSouth,3,4120,2987,7107',
      'the measures above the parties':
        ',,Stimmen,,Sitze,\nWahlkreis,Mandate,A,B,A,B\nNorth,4,6213,7001,2,2\nSouth,3,4120,2987,2,1',
      'years under the parties':
        'District,Seats,A,,B,\n,,2019,2023,2019,2023\nNorth,4,5,6213,6,7001\nSouth,3,7,4120,8,2987',
      'districts above their measures':
        'Partei,North,,South,\n,absolut,%,absolut,%\nSitze,4,,3,\nA,6213,47.0,4120,58.0\nB,7001,53.0,2987,42.0',
      'the seats won above the votes': `Sitze\nDistrict,Seats,A,B\nNorth,4,2,2\nSouth,3,2,1\n\nStimmen\n${wide}`,
      'shares below the votes': `${wide}\nDistrict,A,B\nNorth,47.0,53.0\nSouth,58.0,42.0`,
      'a summary below the votes': `${wide}\nParty,Votes,Seats\nA,10333,4\nB,9988,3`,
      'the seats beside the votes':
        'District,A,B,,District,Seats\nNorth,6213,7001,,North,4\nSouth,4120,2987,,South,3',
      'a table for each district':
        'North (4 Sitze)\nListe,Stimmen\nA,6213\nB,7001\n\nSouth (3 Sitze)\nListe,Stimmen\nA,4120\nB,2987',
      'headings above municipalities':
        'Gemeinde,Sitze,A,B\nNorth,4,,\nAsh,,6000,7000\nBirch,,213,1\nSouth,3,,\nCedar,,4000,2000\nElm,,120,987',
      'list numbers after the names':
        'District,Seats,List,Votes\nNorth,4,A (Liste 1),6213\nNorth,4,B (Liste 2),7001\nSouth,3,B (Liste 1),2987\nSouth,3,A (Liste 2),4120',
    }),
  )('%s', async (_, text) => {
    expect(figuresOf((await read(text)).election)).toEqual(CLEAN);
  });

  test('list numbers that are the same everywhere stay in the names', async () => {
    expect((await read(wide.replace('A,B', '01 A,02 B'))).election.parties).toEqual(['01 A', '02 B']);
    expect((await read(field('list-numbers-differ.csv'))).election.districts[1].listNumbers.SVP).toBe('03');
  });

  test('two columns that may each be the votes are asked about', async () => {
    const text =
      'District,Seats,A,,B,\n,,foo,bar,foo,bar\nNorth,4,6213,5000,7001,6000\nSouth,3,4120,3000,2987,2000';
    expect((await refusal(text)).message).toMatch(/"foo" and "bar".*--ignore/);
    expect(figuresOf((await read(text, { ignore: ['bar'] })).election)).toEqual(CLEAN);
  });

  test.each([
    `${wide}West,2,-,-`,
    'District,Seats,A,Total\nNorth,4,5,5\nSouth,3,6,6\nWest,2,,0',
    'District,Seats,Party,Votes\nNorth,4,A,5\nSouth,3,A,6\nWest,2,,',
  ])('a district without a list has empty votes: %j', async (text) => {
    expect((await read(text)).election.districts[2]).toEqual({ name: 'West', seats: 2, votes: {} });
  });

  test("a circle's number, empty votes and additional votes", async () => {
    const text = table(`
      Gemeinde;BFS-Nr.;Liste;Parteistimmen;Zusatzstimmen
      Ash;11;A;620;20
      Ash;11;Empty votes;7;`);
    expect((await readCircles(filesOf(text))).circles).toMatchObject([
      { id: '11', blankVotes: 7, votes: { A: 620 }, additionalVotes: { A: 20 } },
    ]);
  });
});

test('the votes of an earlier election are never added in silence', async () => {
  const districts =
    'Party,N 2023,N 2019,S 2023,S 2019\nSeats,4,4,3,3\nA,6213,6011,4120,4005\nB,7001,7220,2987,3001';
  expect((await refusal(districts)).message).toMatch(/--ignore "N 2019".*\n.*--ignore "S 2019"/);
  const tables = `${wide}\nLast time\n${wide.replace('6213', '6001')}`;
  const error = await refusal(tables);
  expect(error.message).toMatch(/--ignore "Last time" leaves out this table/);
  expect(error.tables[1].title).toMatchObject({ label: 'Last time', switch: 'ignore' });
  expect(figuresOf((await read(tables, { ignore: ['Last time'] })).election)).toEqual(CLEAN);
});

test('districts numbered past 1900 are no years', async () => {
  const rows = [1998, 1999, 2000, 2001].map((number, at) => `Kreis ${number},2,${500 + at},400`);
  expect((await read(['District,Seats,A,B', ...rows].join('\n'))).election.districts).toHaveLength(4);
});

describe('alliances', () => {
  const rules = 'hagenbach-bischoff';
  const votes = 'District,Seats,A,B,C\nNorth,4,6213,7001,5000\n';

  test.each([
    `${votes}Listenverbindung,,1,1,`,
    'Party,Alliance,North\nSeats,,4\nA,x,6213\nB,x,7001\nC,,5000',
    { votes, alliances: 'District,Party,Alliance\nNorth,A,1\nNorth,B,1' },
  ])('are read from %j', async (files) => {
    expect((await read(files, { rules })).election.districts[0].alliances).toEqual([['A', 'B']]);
  });

  test('that cannot be read are not dropped', async () => {
    const text = 'District,Seats,A,B,Listenverbindung\nNorth,4,6213,7001,A+B';
    expect((await refusal(text, { rules })).message).toMatch(/--ignore "Listenverbindung"/);
  });
});

describe('regions', () => {
  const regional = (header) => `${header};Sitze;A\nSion;Hérens;4;5\n;Conthey;3;6\nBrig;Goms;2;7`;
  const regionsOf = ({ election }) => election.districts.map(({ region, name }) => `${region} ${name}`);

  test.each([
    'Region;Wahlkreis',
    'Wahlkreis;Unterwahlkreis',
    'Arrondissement;Circonscription',
    'Arrondissement électoral;District',
  ])('%s', async (header) => {
    expect(regionsOf(await read(regional(header)))).toEqual(['Sion Hérens', 'Sion Conthey', 'Brig Goms']);
  });

  test('only describe the districts under a statute without them', async () => {
    const reading = await read(regional('Region;Wahlkreis'), { rules: 'zurich' });
    expect(reading.election.districts[0]).toEqual({ name: 'Hérens', seats: 4, votes: { A: 5 } });
    expect(noticesOf(reading)).toMatch(/Left out: "Region"/);
  });
});

test.each(LANGUAGES)(
  'regions, alliances, list numbers and who the candidates are come back, in %s',
  async (language) => {
    const candidates = {
      A: [
        { name: 'Egli', votes: 90, person: 'p7', birthYear: 1971, incumbent: true },
        { name: 'Arn', votes: 80, incumbent: false },
      ],
    };
    const lists = {
      votes: { A: 500, B: 90, C: 80, D: 70 },
      listNumbers: { A: '01', B: '02' },
      alliances: [['B', ['C', 'D']]],
    };
    const districts = [
      { name: 'North', region: 'Upper', seats: 4, ...lists },
      { name: 'South', region: 'Lower', seats: 2, votes: {} },
    ];
    const withCandidates = districts.with(0, { ...districts[0], candidates });
    for (const [format, expected] of [
      ['csv', districts],
      ['xlsx', withCandidates],
    ]) {
      const { bytes, notices } = await writeElection({ districts: expected }, format, { language });
      expect([(await read(bytes)).election.districts, notices]).toEqual([expected, []]);
    }
  },
);

describe('what a workbook hides', () => {
  const rows = [
    ['District', 'Seats', 'Party', 'Votes'],
    ['North', 4, 'A', 6213],
    ['North', 4, 'B', 7001],
    ['South', 3, 'A', 4120],
    ['South', 3, 'B', 2987],
  ];

  test('rows that no one label names go by the word "hidden"', async () => {
    const sheet = { ...utils.aoa_to_sheet(rows), '!rows': [{}, {}, { hidden: true }] };
    const bytes = new Uint8Array(write({ SheetNames: ['1'], Sheets: { 1: sheet } }, { type: 'array' }));
    expect((await refusal(bytes)).message).toMatch(/row 3.*--ignore hidden.*--keep hidden/);
    expect(figuresOf((await read(bytes, { keep: ['hidden'] })).election)).toEqual(CLEAN);
    expect((await read(bytes, { ignore: ['hidden'] })).election.districts[0].votes).toEqual({ A: 6213 });
  });

  const openDocument = (...change) => {
    const parts = unzipSync(field('open-document.ods'));
    return zipSync({ ...parts, 'content.xml': strToU8(strFromU8(parts['content.xml']).replace(...change)) });
  };
  test.each([
    [
      '</table:table-row><table:table-row>',
      '</table:table-row><table:table-row table:visibility="filter">',
      /"Aarmatt".*hides it/,
    ],
    [
      /<table:table-column .*?>/,
      '<table:table-column table:number-columns-repeated="3"/><table:table-column table:visibility="collapse"/>',
      /"SP".*hides it/,
    ],
    [
      /<table:table-cell [^<>]*"3387">.*?<\/table:table-cell>/,
      '<table:table-cell table:formula="of:=MAX(1;2)"/>',
      /no stored result/,
    ],
    [
      '</table:table-row><table:table-row>',
      '</table:table-row><table:table-row table:number-rows-repeated="90000000">',
      /past the limit/,
    ],
  ])('an OpenDocument file too: %s', async (from, to, message) => {
    expect((await refusal(openDocument(from, to))).message).toMatch(message);
  });
});
