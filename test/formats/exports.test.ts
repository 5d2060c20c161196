import { describe, expect, test } from 'vitest';
import { compareWithOfficial, readCircles } from '../../src/formats/index.js';
import { allocate } from '../../src/law/allocate.js';
import { HAS_THIRD_PARTY } from '../support/fixtures.js';
import {
  asFiles,
  bfsJson,
  bfsLists,
  bfsSheet,
  csv,
  SEATS,
  sesamRows,
  uploadRows,
  VOTES,
  wabsticRows,
} from './export-samples.js';
import { filesOf, noticesOf, read, refusal, thirdParty, workbook } from './support.js';

const old = { rules: 'hagenbach-bischoff' };
const valuesOf = (byDistrict) => Object.values(byDistrict).map(Object.values);
const change = (rows, fields, which = (_, index) => index === 0) =>
  rows.map((row, index) => (which(row, index) ? { ...row, ...fields } : row));
const without = (rows, ...columns) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).filter(([column]) => !columns.includes(column))));
const wabstic = (changes = {}) => {
  const files = Object.entries(wabsticRows()).map(([name, rows]) => [
    name,
    changes[name] ? changes[name](rows) : rows,
  ]);
  return asFiles(Object.fromEntries(files.filter(([, rows]) => rows)));
};

describe.each([
  ['bfs', { 'lists.csv': bfsLists() }],
  ['sesam', { 'sesam.csv': sesamRows() }],
  ['wabstic', wabsticRows()],
  ['onegov', { 'upload.csv': uploadRows() }],
])('an export of %s', (format, files) => {
  const remapped = (convert) => (rows) =>
    csv(rows.map((row) => Object.fromEntries(convert(Object.entries(row)))));

  test('gives its votes, alliances and seats', async () => {
    const { election, official, ...reading } = await read(asFiles(files), old);
    expect(reading.format).toBe(format);
    expect(valuesOf(election.districts.map(({ votes }) => votes))).toEqual(VOTES);
    const [, b, c, d] = election.parties;
    expect(election.districts[0].alliances).toEqual([[b, [c, d]]]);
    expect(Object.values(election.districts[0].listNumbers).map(Number)).toEqual([1, 2, 3, 4]);
    expect(valuesOf(allocate(election).seats)).toEqual(SEATS);
    expect(compareWithOfficial(official, allocate(election)).agrees).toBe(true);
  });

  test.each([
    ['with commas', (rows) => csv(rows, ',')],
    ['with tabs, in UTF-16', (rows) => Buffer.from(`\ufeff${csv(rows, '\t')}`, 'utf16le')],
    ['in Windows-1252', (rows) => Buffer.from(csv(rows), 'latin1')],
    ['with a title and a footnote', (rows) => `Export\r\n\r\n${csv(rows)}\r\nQuelle: Kanzlei\r\n`],
    [
      'with headers in capitals',
      remapped((cells) => cells.map(([name, cell]) => [name.toUpperCase(), cell])),
    ],
    [
      'with 1 as 1.0',
      remapped((cells) => cells.map(([name, cell]) => [name, /^[1-9]\d*$/.test(cell) ? `${cell}.0` : cell])),
    ],
    ['with its columns reversed', remapped((cells) => cells.reverse())],
  ])('reads alike %s', async (_, write) => {
    const [clean, saved] = [await read(asFiles(files), old), await read(asFiles(files, write), old)];
    expect([saved.election, saved.circles]).toEqual([clean.election, clean.circles]);
  });

  test('gives the same seats from a workbook, which drops leading zeros', async () => {
    const cell = (value) => (value === '' ? null : /^\d+$/.test(value) ? Number(value) : value);
    const sheets = asFiles(files, (rows) => [
      Object.keys(rows[0]),
      ...rows.map((row) => Object.values(row).map(cell)),
    ]);
    expect(valuesOf(allocate((await read(await workbook(sheets), old)).election).seats)).toEqual(SEATS);
  });
});

describe("the Federal Statistical Office's lists", () => {
  test('are the same in JSON and in the workbook, and bring their rules', async () => {
    const { election } = await read(bfsJson());
    expect(election).toMatchObject({ title: 'Nationalratswahlen 2027', rules: 'national-council' });
    expect(valuesOf(allocate(election).seats)).toEqual(SEATS);
    expect((await read(await workbook({ 2027: bfsSheet() }))).election).toEqual(election);
  });

  test("keep each canton's spelling, and tell namesakes apart by number", async () => {
    const lists = change(
      bfsLists(),
      { liste_bezeichnung: 'LISTE AARE' },
      (_, index) => index === 4 || index === 5,
    );
    const { districts } = (await read(bfsJson(change(lists, { liste_bezeichnung: 'LISTE DACH' })))).election;
    expect(Object.keys(districts[0].votes)).toEqual([
      'LISTE DACH (1)',
      'Liste Bär',
      'Grün, Hauptliste',
      'Liste Dach (4)',
    ]);
    const spelled = change(bfsLists(), { liste_bezeichnung: 'LISTE AARE' });
    expect((await read(bfsJson(spelled))).election.parties).toEqual(
      expect.arrayContaining(['LISTE AARE', 'Liste Aare']),
    );
  });

  test('of an unfinished count are no result, and leave out the open cantons with --interim', async () => {
    const open = bfsJson(
      change(bfsLists(), { anzahl_gewaehlte: null, stimmen_liste: null }, (_, index) => index > 3),
      false,
    );
    expect((await refusal(open)).code).toBe('not-counted');
    expect(noticesOf(await read(open, { interim: true }))).toMatch(/no result yet: "Süd"/);
  });

  test('say that their names are no parties under other rules', async () => {
    expect(noticesOf(await read(bfsJson(), { rules: 'zurich' }))).toMatch(/a party of its own/);
  });

  test.each([
    ['a missing list', bfsJson(bfsLists().slice(1)), /"Nord" have only 44.44 %/],
    [
      'missing alliances',
      bfsJson(without(bfsLists(), 'liste_verbindung')),
      /lacks the column "liste_verbindung"/,
    ],
    ['a bad count', bfsJson(change(bfsLists(), { stimmen_liste: -1 })), /level_kantone\[0\]\.stimmen_liste/],
    ['the results of parties', bfsJson([{ partei_id: 1 }]), /no votes of lists/],
  ])('are refused with %s', async (_, text, message) => {
    expect((await refusal(text)).message).toMatch(message);
  });
});

describe.each([
  ['SESAM', () => csv(sesamRows())],
  ['WabstiC', wabstic],
])('%s', (_, files) => {
  test('has the figures of each circle, and who the candidates are', async () => {
    const { election, circles, notices } = await read(files(), old);
    expect(notices).toEqual([]);
    expect(election.districts[0].candidates.B).toEqual([
      { name: 'Müller1B1 Eva', votes: 288, id: '0201', birthYear: 1981, incumbent: true },
      { name: 'Müller1B2 Eva', votes: 360, id: '0202', birthYear: 1982, incumbent: false },
    ]);
    expect(circles[1]).toMatchObject({
      name: 'Birch',
      id: '3202',
      eligibleVoters: 3000,
      ballotsReceived: 1005,
      validBallots: 1000,
      blankBallots: 2,
      invalidBallots: 3,
      unchangedBallots: 40,
      changedBallots: 960,
      blankVotes: 200,
      additionalVotes: { A: 100, B: 48, Grün: 20, D: 12 },
    });
  });
});

describe('SESAM', () => {
  const rows = sesamRows();

  test('names a district after its election, or after its only circle', async () => {
    const { election } = await read(csv(rows));
    expect(election).toMatchObject({ title: 'Rat 2024', date: '2024-10-20' });
    expect(election.districts.map(({ name }) => name)).toEqual(['Rat 2024 Nord', 'Cham']);
  });

  test.each([
    {
      'Anzahl Sitze': 'Anzahl Sitze Wahlkreis',
      'Listen-Nr': 'Listennummer',
      'Stimmen Total aus Wahlzettel': 'Stimmen Total',
    },
    { 'Kandidaten-Nr': 'nr_kandidatin', 'Wahlkreis-Nr': 'Nummer des Wahlkreises', Name: 'Nachname' },
    {
      Wahlkreisbezeichnung: 'wahlkreis_name',
      'Zusatzstimmen veränderte Wahlzettel': 'Veränderte Zusatzstimmen',
    },
  ])('reads the same with headers reworded as %j', async (reworded) => {
    const renamed = rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([header, cell]) => [reworded[header] ?? header, cell])),
    );
    expect(await read(csv(renamed))).toEqual(await read(csv(rows)));
  });

  test('finds the districts of one election by their candidates', async () => {
    const { election } = await read(csv(change(rows, { Wahlbezeichnung: 'Rat' }, () => true)));
    expect(valuesOf(election.districts.map(({ votes }) => votes))).toEqual(VOTES);
  });

  test.each([
    ['20.10.24', '2024-10-20'],
    ['2024/10/20', '2024-10-20'],
    [45585, '2024-10-20'],
    ['10/11/2024', undefined],
  ])('reads the polling day %s, or says that it cannot', async (Wahltermin, date) => {
    const { election, notices } = await read(csv(change(rows, { Wahltermin }, () => true)), old);
    expect([election.date, notices.length]).toEqual([date, date ? 0 : 1]);
  });

  test('says where a whole list is missing', async () => {
    const reading = await read(csv(rows.filter((row) => row['Listen-Nr'] !== '04')), old);
    expect(noticesOf(reading)).toMatch(/"Cham" .* 940, but the valid ballots have 1,000 lines/);
  });

  test('takes the drawn lot from the elected, where the list has the same seats', async () => {
    const tie = (row) => row.Wahlkreisbezeichnung === 'Cham' && row['Listen-Nr'] === '01';
    const tied = change(rows, { 'Stimmen Total aus Wahlzettel': 225 }, tie);
    const reading = await read(csv(tied), old);
    expect(allocate(reading.election).elected.Cham.A[0].id).toBe('0102');
    expect(noticesOf(reading)).toMatch(/"Müller2A2 Eva" as elected/);
    const undrawn = await read(csv(change(tied, { Gewählt: '' }, tie)), old);
    expect(allocate(undrawn.election)).toMatchObject({ status: 'lot-required', step: 'candidates' });
  });

  test.each([
    ['a last row missing', rows.slice(0, -1), 'checksum'],
    ['a row missing in one circle', rows.slice(1), 'missing-value'],
    ['a row twice', [...rows, rows[0]], 'duplicate-name'],
    [
      'list votes that differ',
      change(rows, { 'Zusatzstimmen veränderte Wahlzettel': 1 }),
      'conflicting-values',
    ],
    ['two polling days', change(rows, { Wahltermin: '25.10.2020' }), 'conflicting-files'],
    ['a count in progress', change(rows, { 'Anzahl Gemeinden': '3 von 4' }, () => true), 'not-counted'],
    ['no additional votes', without(rows, 'Zusatzstimmen veränderte Wahlzettel'), 'missing-column'],
    ['a column twice', change(rows, { NAME: 'x' }, () => true), 'duplicate-name'],
  ])('is refused with %s', async (_, faulty, code) => {
    expect((await refusal(csv(faulty), old)).code).toBe(code);
  });
});

describe('WabstiC', () => {
  const cut = (rows) => rows.slice(0, -1);

  test('has a title, a day and a canton, in any order of its files, and passes over the others', async () => {
    const others = { 'WM_Kandidaten.csv': 'SortGeschaeft;KNR;Nachname;Gewaehlt\n1;01;X;1\n' };
    const reading = await read(
      { ...others, ...Object.fromEntries(Object.entries(wabstic()).reverse()) },
      old,
    );
    expect(reading).toMatchObject({ canton: 'SG', election: { title: 'Ratswahl', date: '2016-02-28' } });
    expect(reading.election.districts.map(({ name }) => name)).toEqual(['Nord', 'Süd']);
    expect(noticesOf(reading)).toMatch(/^WM_Kandidaten.csv: Passed over/);
  });

  test('gives the seats from its lists alone, and long names where two share a code', async () => {
    const { election } = await read(csv(change(wabsticRows()['WP_Listen.csv'], { ListCode: 'B' })), old);
    expect(allocate(election).seats[1]).toEqual({ 'Liste Aare': 1, 'Liste Bär': 1 });
  });

  test('reads the candidates’ numbers with a point too', async () => {
    const dotted = (rows) => rows.map((row) => ({ ...row, KNR: row.KNR.replace(/(..)$/, '.$1') }));
    const names = ['WPStatic_Kandidaten.csv', 'WP_Kandidaten.csv', 'WP_KandidatenGde.csv'];
    const { election } = await read(wabstic(Object.fromEntries(names.map((name) => [name, dotted]))), old);
    expect(allocate(election).elected.Nord.B).toMatchObject([{ id: '02.02', votes: 360 }]);
  });

  test.each([
    ['a file missing', { 'WP_Gemeinden.csv': () => undefined }, /lacks WP_Gemeinden.csv/],
    [
      'an open municipality',
      { 'WP_Gemeinden.csv': (rows) => change(rows, { Sperrung: '' }) },
      /still open: "Äsch"/,
    ],
    ['a pending municipality', { 'WP_Wahl.csv': (rows) => change(rows, { AnzPendentGde: 1 }) }, /interim/],
    ['a list missing', { 'WP_Listen.csv': (rows) => rows.slice(1) }, /no row in WP_Listen.csv/],
    [
      'a list missing in a municipality',
      { 'WP_ListenGde.csv': (rows) => rows.slice(1) },
      /no result for "A"/,
    ],
    [
      'a candidate missing in a municipality',
      { 'WP_KandidatenGde.csv': cut },
      /"D" miss its party votes by 24/,
    ],
    ['a candidate missing', { 'WPStatic_Kandidaten.csv': cut }, /no row in WPStatic_Kandidaten.csv/],
    [
      'a total that differs',
      { 'WP_Listen.csv': (rows) => change(rows, { StimmenTotal: 7 }) },
      /add up to 1,500/,
    ],
    [
      'a municipality in two elections',
      { 'WPStatic_Gemeinden.csv': (rows) => [...rows, { ...rows[0], SortGeschaeft: 2 }] },
      /"Äsch" is already in "Nord"/,
    ],
  ])('is refused with %s', async (_, changes, message) => {
    expect((await refusal(wabstic(changes), old)).message).toMatch(message);
  });
});

describe("OneGov's upload form", () => {
  const [north, south] = [true, false].map((wanted) =>
    uploadRows().filter((row) => row.entity_id < 3203 === wanted),
  );

  test('names districts after their files', async () => {
    const reading = await read({ 'in/Nord.csv': csv(north), 'in/Süd.csv': csv(south) }, old);
    expect(allocate(reading.election).seats).toEqual({ Nord: { A: 1, B: 1 }, Süd: { A: 1 } });
    expect(noticesOf(reading)).toMatch(/sum of "list_number_of_mandates"/);
  });

  test('takes the seats from --seats, and asks for them where nothing tells', async () => {
    expect((await read(csv(north), { seats: 5 })).election.districts[0].seats).toBe(5);
    expect((await refusal(csv(without(north, 'list_number_of_mandates')))).message).toMatch(/--seats/);
  });

  test('gives a clerk the circles by their numbers', async () => {
    const { circles } = await readCircles(filesOf(csv(north)));
    expect(circles[1]).toMatchObject({ name: '', id: '3202', district: '', votes: { A: 1000 } });
  });

  test.each(['unknown', 'provisorisch', ''])('quotes the status "%s"', async (election_status) => {
    const reading = await read(csv(change(north, { election_status }, () => true)), old);
    expect(noticesOf(reading)).toContain(`status of the count is "${election_status}"`);
  });

  test('never orders candidates by a GUID', async () => {
    const rows = south.map((row) => ({
      ...row,
      candidate_id: `${row.candidate_id}abcd-1111-2222-3333-444455556666`,
    }));
    const namesIn = ({ election }) => election.districts[0].candidates.A.map(({ name }) => name);
    const unordered = await read(csv(rows), old);
    expect(namesIn(unordered)).toEqual(['Müller2A2 Eva', 'Müller2A1 Eva']);
    expect(noticesOf(unordered)).toMatch(/that of the rows/);
    const placed = rows.map((row, index) => ({ ...row, candidate_position: index % 2 ? 9 : 10 }));
    expect(namesIn(await read(csv(placed), old))).toEqual(['Müller2A1 Eva', 'Müller2A2 Eva']);
  });
});

describe.skipIf(!HAS_THIRD_PARTY)("the offices' own files (need ../shared/third-party)", () => {
  const stGallen = Object.keys(wabsticRows()).map((name) => `wabstic/st-gallen-2016/${name}`);
  test.each([
    [
      ['sesam/basel-2024.csv'],
      { system: 'separate' },
      /^5 districts.* 1,128,055 votes/,
      /100 seats and 100 elected/,
    ],
    [stGallen, 'hagenbach-bischoff', /^8 districts.* 2,389,806 votes/, /120 seats and 120 elected/],
  ])('%s', { tags: 'slow' }, async (paths, rules, summary, agreement) => {
    const reading = await read(thirdParty(...paths), { rules });
    expect(reading.summary.en).toMatch(summary);
    const { agrees, text } = compareWithOfficial(reading.official, allocate(reading.election));
    expect([agrees, text.en]).toEqual([true, expect.stringMatching(agreement)]);
    expect(noticesOf(reading)).not.toMatch(/lines|count apart/);
  });
});
