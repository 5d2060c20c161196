import { describe, expect, test } from 'vitest';
import { compareWithOfficial, readCircles } from '../../src/formats/index.js';
import { allocate } from '../../src/law/allocate.js';
import { fixture, HAS_THIRD_PARTY } from '../support/fixtures.js';
import { oneGovCsv, oneGovRows } from './onegov-export.js';
import { filesOf, noticesOf, read, refusal, thirdParty, workbook } from './support.js';

const changed = (change, which = (_, index) => index === 0) =>
  oneGovCsv(oneGovRows().map((row, index) => (which(row, index) ? { ...row, ...change } : row)));
const inBirch = (row) => row.entity_name === 'Birch';

describe('a OneGov export', () => {
  test("counts a list's votes once for each municipality", async () => {
    const { election, format, circles, official } = await read(oneGovCsv(), { rules: 'hagenbach-bischoff' });
    expect(format).toBe('onegov');
    expect(election).toMatchObject({ title: 'Grossrat', date: '2022-05-15' });
    expect(election.districts.map(({ name, seats, votes }) => [name, seats, votes])).toEqual([
      ['Nord', 2, { A: 300, B: 180, C: 90, D: 30 }],
      ['Süd', 1, { A: 100, B: 60, C: 30, D: 10 }],
    ]);
    expect(election.districts[0].candidates.A).toEqual([
      { name: 'A2 Vorname', votes: 150, id: '12' },
      { name: 'A10 Vorname', votes: 120, id: '110' },
    ]);
    expect(election.districts[0].alliances).toEqual([['B', ['C', 'D']]]);
    expect(circles[1]).toMatchObject({
      name: 'Birch',
      id: '2',
      district: 'Nord',
      counted: true,
      eligibleVoters: 500,
      ballotsReceived: 210,
      votes: { A: 200 },
    });
    expect(official.elected.Nord.B).toEqual([{ name: 'B2 Vorname', votes: 90, id: '22' }]);
  });

  test('says where other candidates are recorded as elected', async () => {
    const text = oneGovCsv(
      oneGovRows().map((row) =>
        row.list_name === 'B' && row.list_number_of_mandates
          ? { ...row, candidate_elected: row.candidate_id === '210' }
          : row,
      ),
    );
    const { election, official } = await read(text);
    expect(compareWithOfficial(official, allocate(election)).text.en).toMatch(
      /elected DIFFER: "B10 Vorname" in "Nord" \(only there\) and "B2 Vorname"/,
    );
  });

  test('is the same in a file for each district, and in a workbook', async () => {
    const { election } = await read(oneGovCsv());
    const part = (title) => oneGovCsv(oneGovRows().filter((row) => row.election_title_de_CH === title));
    expect((await read({ north: part('Nord'), south: part('Süd') })).election).toEqual(election);
    const cells = oneGovRows().map((row) => Object.values(row).map((value) => (value === '' ? null : value)));
    expect(
      (await read(await workbook({ Export: [Object.keys(oneGovRows()[0]), ...cells] }))).election,
    ).toEqual(election);
    expect((await refusal(part('Süd'))).message).toMatch(
      /parliament has 3 seats, but the districts in the file have 1/,
    );
    expect((await readCircles(filesOf(part('Süd')))).circles).toHaveLength(1);
  });

  test('gives names in the language asked for', async () => {
    expect((await read(oneGovCsv(), { names: 'it' })).election.districts.map(({ name }) => name)).toEqual([
      'Nord',
      'Sud',
    ]);
  });

  test('gives no final result while a municipality is counting, but sets up an election', async () => {
    const open = changed({ entity_counted: 'False', list_votes: '', candidate_votes: '' }, inBirch);
    expect(await refusal(open)).toMatchObject({
      code: 'not-counted',
      message: expect.stringContaining('"Birch"'),
    });
    expect((await read(open, { needs: 'structure' })).circles.map(({ counted }) => counted)).toEqual([
      true,
      false,
      true,
    ]);
  });

  test.each([
    ['an interim result', changed({ election_status: 'interim' }), 'not-counted'],
    ['list votes that differ between rows', changed({ list_votes: 7 }), 'conflicting-values'],
    ['missing votes', changed({ candidate_votes: '' }), 'missing-value'],
    ['a row twice', oneGovCsv([...oneGovRows(), oneGovRows()[0]]), 'duplicate-name'],
    [
      'a list without one municipality',
      oneGovCsv(oneGovRows().filter((row) => !(inBirch(row) && row.list_name === 'C'))),
      'missing-value',
    ],
    ['two lists of one name', changed({ list_name: 'A' }, (row) => row.list_name === 'B'), 'duplicate-name'],
    ['a row that is cut off', oneGovCsv().slice(0, -30), 'invalid-csv'],
    ['a majority election', changed({ election_type: 'majorz' }, () => true), 'empty-election'],
    ['two parliaments', changed({ compound_title_de_CH: 'Gemeinderat' }, inBirch), 'choose-election'],
  ])('refuses %s', async (_, text, code) => {
    expect((await refusal(text)).code).toBe(code);
  });

  test('says where the lists do not add up, or change their names', async () => {
    expect(noticesOf(await read(oneGovCsv(oneGovRows().filter((row) => row.list_name !== 'D'))))).toMatch(
      /"Ash" the lists have 190 votes/,
    );
    expect(
      noticesOf(
        await read(changed({ list_name: 'A Süd' }, (row) => row.list_name === 'A' && row.entity_id === 3)),
      ),
    ).toMatch(/these count apart/);
  });
});

describe.skipIf(!HAS_THIRD_PARTY)("the cantons' exports (need ../shared/third-party)", () => {
  test('Grisons 2022', { tags: 'slow' }, async () => {
    const { election, official, circles } = await read(thirdParty('onegov/grisons-2022.csv'), {
      rules: 'grisons',
    });
    const result = allocate(election);
    expect(result.seats).toEqual(fixture('elections/grisons-2022.expected').seats);
    expect([circles.length, election.districts.length]).toEqual([101, 39]);
    expect(compareWithOfficial(official, result).text.en).toMatch(/agrees: 120 seats and 120 elected/);
  });

  test('Zug 2018', async () => {
    const { election, official } = await read(thirdParty('onegov/zug-2018.csv'), { rules: 'zug' });
    const result = allocate(election);
    expect(Object.values(result.seats)).toEqual(Object.values(fixture('elections/zug-2018.expected').seats));
    expect(compareWithOfficial(official, result).text.en).toMatch(/agrees: 80 seats and 80 elected/);
  });
});

test('titles in other languages become names, and a district reads as its place', async () => {
  const titled = { election_title_de_CH: 'Grossratswahl 2022 Gde Cedar', election_title_it_CH: '' };
  const rows = oneGovRows().map((row) => (row.entity_name === 'Cedar' ? { ...row, ...titled } : row));
  const { election } = await read(
    oneGovCsv(rows.map((row) => ({ ...row, compound_title_it_CH: 'Gran Consiglio' }))),
  );
  const districts = { 'Grossratswahl 2022 Gde Cedar': 'Cedar' };
  expect(election.districts[1].name).toBe('Grossratswahl 2022 Gde Cedar');
  expect(election.names).toMatchObject({
    it: { title: 'Gran Consiglio', districts },
    de: { districts },
    en: { districts },
  });
});

test.each([
  [0, 'True'],
  ['', 'True'],
  ['', 'False'],
])('a silent election with the votes "%s", counted: %s, keeps nobody waiting', async (votes, counted) => {
  const rows = oneGovRows().flatMap((row) => {
    if (row.entity_name !== 'Cedar') return row;
    const silent = { list_votes: votes, candidate_votes: votes, entity_accounted_votes: votes };
    return row.candidate_elected === 'True' ? { ...row, ...silent, entity_counted: counted } : [];
  });
  const { election } = await read(oneGovCsv(rows), { rules: 'national-council' });
  expect(allocate(election).elected.Süd.A).toMatchObject([{ name: 'A2 Vorname' }]);
});

test('a table that names a municipality means that of the export, and cannot count it again', async () => {
  const voters = 'District,Municipality,Blank ballots\nNord,Ash,3\nNord,Birch,4\nSüd,Cedar,5';
  const { circles } = await read({ export: oneGovCsv(), voters });
  expect(circles.map(({ id, blankBallots }) => `${id} ${blankBallots}`)).toEqual(['1 3', '2 4', '3 5']);
  const votes = 'District,Municipality,List,Votes\nNord,Ash,A,100';
  expect((await refusal({ export: oneGovCsv(), votes })).code).toBe('conflicting-files');
});

test("a table of the export's candidates adds to them, and does not list them again", async () => {
  const people =
    'District,List,Candidate,Occupation,Votes\nNord,A,Vorname A10,Wirtin,120\nNord,A,Vorname A2,Bauer,150';
  expect((await read({ export: oneGovCsv(), people })).election.districts[0].candidates.A).toEqual([
    { name: 'A2 Vorname', votes: 150, id: '12', occupation: 'Bauer' },
    { name: 'A10 Vorname', votes: 120, id: '110', occupation: 'Wirtin' },
  ]);
});
