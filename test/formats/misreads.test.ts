import { describe, expect, test } from 'vitest';
import { parseCount } from '../../src/formats/table/numbers.js';
import { fixture } from '../support/fixtures.js';
import { bytesOf, figuresOf, noticesOf, read, refusal, table } from './support.js';

const zurich = fixture('elections/zurich-2023');

function save({ delimiter = ';', end = '\n', count = String, name = (text) => text, none = '' } = {}) {
  const cell = (text) =>
    text.includes(delimiter) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
  const rows = zurich.districts.map(({ name: district, seats, votes }) => [
    name(district),
    String(seats),
    ...zurich.parties.map((party) => (party in votes ? count(votes[party]) : none)),
  ]);
  return [['Wahlkreis', 'Sitze', ...zurich.parties.map(name)], ...rows]
    .map((row) => row.map(cell).join(delimiter) + end)
    .join('');
}
const grouped =
  (mark, after = '') =>
  (value) =>
    String(value).replace(/\B(?=(\d{3})+$)/g, mark) + after;

describe('a file gives the figures of its clean twin', () => {
  const twins = {
    'a byte-order mark': `\ufeff${save()}`,
    'UTF-16': Buffer.from(`\ufeff${save({ delimiter: '\t' })}`, 'utf16le'),
    'UTF-16 without a mark': Buffer.from(save(), 'utf16le'),
    'UTF-16, big-endian': Buffer.from(`\ufeff${save()}`, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(save({ count: grouped('\x92'), none: '\x96' }), 'latin1'),
    'a sep= line': `sep=:\r\n${save({ delimiter: ':' })}`,
    'CR line ends': save({ end: '\r' }),
    'doubled line ends': save({ end: '\r\r\n' }),
    'Ctrl-Z at the end': `${save()}\x1a`,
    'decomposed accents': save({ name: (text) => text.normalize('NFD') }),
    'stray spaces': save({ name: (text) => ` ${text.replace(' ', ' \u00a0')}\u200b ` }),
    'numbers stored as text': save({ count: (value) => `'${value}` }),
    'numbers as formulas': save({ count: (value) => `="${value}"` }),
    'all digits and an exponent': save({ count: (value) => value.toExponential(18).replace('+', '+0') }),
    'quotes around every cell': save({ delimiter: '\t' }).replace(/[^\t\n]+/g, '"$&"'),
    '12345.0': save({ count: (value) => `${value}.0` }),
    '12345,00': save({ count: (value) => `${value},00` }),
    '12,345.000': save({ count: grouped(',', '.000') }),
    '12.345,0': save({ count: grouped('.', ',0') }),
  };
  for (const mark of ["'", '’', ' ', '\u00a0', '\u2009', '\u202f', ',', '.'])
    for (const delimiter of [',', ';', '\t'])
      twins[`thousands ${escape(mark)}, cells ${escape(delimiter)}`] = save({
        delimiter,
        count: grouped(mark),
      });

  test.each(Object.entries(twins))('with %s', async (_, content) => {
    expect(figuresOf((await read(content)).election)).toEqual(figuresOf(zurich));
  });
});

describe('encodings', () => {
  test('a code page is a guess, so it is said, and an option replaces it', async () => {
    const bytes = Buffer.from('District,Seats,Gr\x9fne\nNorth,1,5', 'latin1');
    expect(noticesOf(await read(bytes))).toMatch(/Windows-1252.*--encoding/);
    expect((await read(bytes, { encoding: 'macintosh' })).election.parties).toEqual(['Grüne']);
    expect((await refusal(bytes, { encoding: 'klingon' })).code).toBe('invalid-encoding');
  });

  test('a file in two encodings is refused at the line', async () => {
    const bytes = Buffer.concat([
      bytesOf('district,seats,party,votes\nN,1,Grüne,5\n'),
      Buffer.from('S,1,Grüne,5', 'latin1'),
    ]);
    expect(await refusal(bytes)).toMatchObject({
      code: 'invalid-encoding',
      place: { file: 'votes.csv', line: 3 },
    });
  });
});

describe('dots and commas', () => {
  const row = (...cells) => `District;Seats;A;B\nNorth;4;${cells.join(';')}`;
  const votes = async (text, options) =>
    Object.values((await read(text, options)).election.districts[0].votes);
  const fractional = { rules: { voterNumbers: 'votes' } };

  test('are decided by the whole table', async () => {
    expect(await votes(row('1.234', '56'))).toEqual([1234, 56]);
    expect(await votes(row('1.000', '1.234.567'))).toEqual([1000, 1234567]);
    expect(await votes(row('1.000', '1234.000'))).toEqual([1, 1234]);
    expect(await votes(row('1,234', '5,5'), fractional)).toEqual([1.234, 5.5]);
    expect((await refusal(row('1.234', '56.5'))).problems.map(({ code }) => code)).toEqual([
      'invalid-count',
      'invalid-count',
    ]);
  });

  test.each([
    [row('6.000', '7.000'), {}],
    [row('1.234', '5,678'), {}],
    [row('1.234', '5678'), {}],
    [row('1.234', '56'), fractional],
  ])('%j needs an option', async (text, options) => {
    const error = await refusal(text, options);
    expect(error).toMatchObject({ code: 'ambiguous-number', place: { row: 2, column: 'A' } });
    expect(error.message).toMatch(/If it groups thousands, give --decimal comma/);
  });

  test('the option settles it', async () => {
    expect(await votes(row('6.000', '7.000'), { decimal: ',' })).toEqual([6000, 7000]);
    expect(await votes(row('6.000', '7.000'), { decimal: '.' })).toEqual([6, 7]);
  });

  test('one typed count', () => {
    expect(['6.000', ' 12’345 ', '7', '–', '', "12'34", '1.5'].map((text) => parseCount(text))).toEqual([
      6000,
      12345,
      7,
      undefined,
      undefined,
      Number.NaN,
      Number.NaN,
    ]);
  });
});

describe('errors', () => {
  test('give file, row and column, several at once', async () => {
    const error = await refusal("Title\n\nDistrict;Seats;SVP;SP\nNorth;4;12'34;5\nSouth;x;-3;1.23E+05");
    expect(error.problems.map(({ place }) => [place.row, place.column, place.columnNumber])).toEqual([
      [4, 'SVP', 3],
      [5, 'Seats', 2],
      [5, 'SVP', 3],
      [5, 'SP', 4],
    ]);
    expect(error.message.split('\n')[0]).toBe(
      `votes.csv, row 4, column "SVP": "12'34" is not a vote count. Use digits, with or without thousands separators.`,
    );
  });

  test('point into the file as it is, where parties are in rows', async () => {
    expect((await refusal('Party,North,South\nSeats,4,3\nA,1,2\nB,3,4x')).place).toEqual({
      file: 'votes.csv',
      row: 4,
      column: 'South',
      columnNumber: 3,
    });
  });

  const wide = 'District,Seats,A,B\nNorth,4,6213,7001\nSouth,3,4120,2987\n';
  const long = 'district,seats,party,votes\nNorth,4,A,6213\nNorth,4,B,7001\nSouth,3,A,4120\n';
  test.each([
    ['a total row that is off', `${wide}Total,7,10333,9989`, 'checksum', 4],
    ['a total of seats that is off', `${wide}Total,8,10333,9988`, 'checksum', 4],
    ['a total at the top that is off', 'District,Seats,A\nTotal,7,12\nNorth,4,5\nSouth,3,6', 'checksum', 2],
    ['a total column that is off', 'District,Seats,A,B,Summe\nNorth,4,6213,7001,13215', 'checksum', 2],
    ["a list table's total that is off", `${long}North,4,Total,13215`, 'checksum', 5],
    ['a canton that is not the sum', `${wide}Kanton Bern,7,10333,9989`, 'checksum', 4],
    [
      'a subtotal that is off',
      'District,Municipality,Seats,A\nN,Ash,4,5\nN,Birch,4,6\nN,Total,4,12',
      'checksum',
      4,
    ],

    [
      'a total of round figures by another name',
      'District,Seats,A,B\nNorth,3,500,600\nSouth,2,400,500\nZürich,5,900,1100',
      'ambiguous-table',
      4,
    ],
    [
      'a total column of round figures',
      'District,Seats,A,B,Ergebnis\nNorth,3,500,600,1100\nSouth,2,400,500,900',
      'ambiguous-table',
      1,
    ],
    [
      'a total of lists by another name',
      'Party,Votes\nSeats,5\nA,10\nB,20\nC,40\nErgebnis,70',
      'ambiguous-table',
      6,
    ],
    [
      'a total by another name below subtotals',
      'District,Municipality,Seats,A,B\nN,Ash,1,5,1\nN,Total,1,5,1\nS,Birch,2,600,3\nS,Total,2,600,3\nZürich,,3,605,4',
      'ambiguous-table',
      6,
    ],

    [
      'a district among its municipalities',
      'District,Municipality,Seats,A,B\nN,Ash,4,511,3\nN,Birch,4,612,4\nN,Bezirk N,4,1123,7',
      'ambiguous-table',
      4,
    ],
    [
      "a list's total that is off",
      'District,Seats,Party,Candidate votes,Additional votes,Total\nN,4,A,600,1,601\nN,4,B,700,2,703',
      'checksum',
      3,
    ],
    [
      'districts under an unknown header',
      'Region,Municipality,Seats,A\nN,Ash,4,1\nN,Birch,4,2\nS,Cedar,3,5',
      'ambiguous-table',
      1,
    ],
    ['a district twice', `${wide}North,4,1,1`, 'duplicate-name', 4],
    ['a district twice, in other letters', `${wide}NORTH ,4,1,1`, 'duplicate-name', 4],
    ['a list twice', `${long}North,4,A,6213`, 'duplicate-name', 5],
    ['a municipality twice', 'District,Municipality,Seats,A\nN,Ash,4,5\nN,ash,4,6', 'duplicate-name', 3],
    ['a party twice', 'District,Seats,Die Mitte,DieMitte\nNorth,4,1,2', 'duplicate-name', 1],
    ['two years of each party', 'District,Seats,A 2019,A 2023\nNorth,4,1,2', 'ambiguous-table', undefined],
    ['seats that differ within a district', `${long}South,2,B,1`, 'conflicting-values', 5],
    ['missing seats', `${wide}West,,1,1`, 'missing-value', 4],
    ['no seat', `${wide}West,0,1,1`, 'invalid-count', 4],
    ['a missing district', `${wide},2,1,1`, 'missing-value', 4],
    ['a missing district in a list table', `${long},3,B,1`, 'missing-value', 5],
    [
      'a missing district in a table by party',
      'district,seats,party,votes\nN,4,A,1\nS,4,A,2\nN,4,B,3\n,4,C,4',
      'missing-value',
      5,
    ],
    ['a zero byte', `${wide}West\0,1,1,1`, 'invalid-encoding', undefined],
    ['a missing party', `${long}South,3,,1`, 'missing-value', 5],
    ['a comma in a number without quotes', 'District,Seats,A,B\nNorth,4,6,213,701', 'missing-value', 2],
    ['a word in place of a count', 'District,Seats,A,B\nNorth,4,pending,1\nSouth,3,,1', 'invalid-count', 2],
    ['a row of words', `${wide}West,2,n/a,n/a`, 'invalid-count', 4],
    ['a district without figures', `${wide}West,2,,`, 'not-counted', 4],
    [
      'a municipality without figures',
      'District,Municipality,Seats,A\nN,Ash,4,5\n,Birch,,',
      'not-counted',
      3,
    ],
    [
      'a municipality marked as not counted',
      'District,Municipality,Seats,Counted,A\nN,Ash,4,yes,5\nN,Birch,4,no,6',
      'not-counted',
      3,
    ],
    ['percentages in place of votes', 'District,Seats,A,B\nNorth,4,47%,53%', 'no-votes', undefined],
    ['an open quotation mark', `${wide}"West,2,1,1\nEast,1,1,1`, 'invalid-csv', 4],
    ['a count past the limit', `${wide}West,2,1000000000000001,1`, 'limit-exceeded', 4],
    ['no header', 'North,4,6213\nSouth,3,4120', 'unknown-format', undefined],
    ['a header alone', 'District,Seats,A,B', 'empty-election', undefined],
  ])('%s', async (_, text, code, row) => {
    const { code: found, place } = await refusal(text);
    expect([found, place.file, place.row]).toEqual([code, 'votes.csv', row]);
  });

  test('two tables that spell a district differently', async () => {
    const error = await refusal({
      votes: 'District,A\nZürich,1\nUster,2',
      seats: 'District,Seats\nZuerich,4\nUster,3',
    });
    expect(error.message).toMatch(/votes, row 2.*seats of "Zürich" are missing. Is it the same as "Zuerich"/);
  });

  test('a second table of seats cannot bring in a party', async () => {
    expect(
      (await refusal({ votes: 'District,A\nNorth,1', seats: 'District,Seats,Dogs\nNorth,4,9' })).code,
    ).toBe('conflicting-files');
  });

  test('too many parties', { tags: 'slow' }, async () => {
    const parties = Array.from({ length: 501 }, (_, index) => `P${index}`);
    expect((await refusal(`District,Seats,${parties}\nNorth,1,${parties.map(() => 1)}`)).message).toMatch(
      /limit of 500 parties/,
    );
  });
});

describe('a table without a column of names', () => {
  test.each([
    ['Seats,A,B\n4,6213,7001\n3,4120,2987', {}, /No column names the districts/],
    ['A,B,Population\n6213,7001,900\n4120,2987,800', { seats: 7 }, /No column names the districts/],
    ['North,South\n4,3\n6213,4120\n7001,2987', { layout: 'parties' }, /no column for the party/],
  ])('does not take votes for names: %j', async (text, options, message) => {
    expect((await refusal(text, options)).message).toMatch(message);
  });

  test.each([
    [',Seats,A\n11,4,6213\n12,3,4120', {}],
    ['District,Seats,A\n11,4,6213\n12,3,4120', {}],
    ['Zone,Seats,A\n11,4,6213\n12,3,4120', { columns: { district: 'Zone' } }],
  ])('may number its districts: %j', async (text, options) => {
    expect((await read(text, options)).election.districts).toEqual([
      { name: '11', seats: 4, votes: { A: 6213 } },
      { name: '12', seats: 3, votes: { A: 4120 } },
    ]);
  });
});

describe('notices', () => {
  const long = (second) => `district,seats,party,votes\nNorth,4,Grüne,6213\nSouth,3,${second},4120`;

  test.each(['GRÜNE', 'Grü ne', 'Grüne*'])('%s is the same party, and that is said', async (second) => {
    const reading = await read(long(second));
    expect(reading.election.parties).toEqual(['Grüne']);
    expect(noticesOf(reading)).toContain(`row 3, column "party": "${second}" is read as "Grüne".`);
  });

  test.each([
    ['District,Municipality,Seats,A\nN,Ash,4,5\nN,Birch,4,0', /row 3.*"Birch" has only zeros/],
    [
      'District,Seats,A,Leer,Ungültig,Total\nNorth,4,5,1,2,8\nSouth,3,7,1,1,9\nKanton,7,12,2,3,17',
      /totals add up and are left out: "Total" and "Kanton"/,
    ],

    [`${long('A')}\nSouth,3,Gruene,1`, /"Gruene" and "Grüne" count as two parties/],
    ['District,Seats,A,Übrige\nNorth,4,5,6', /"Übrige" counts as one party/],
    ['District,Seats,A,B\nNorth,4,5', /Fewer cells than the header in row 2/],
    ['District,Seats,A,Turnout,Year\nNorth,4,5,6,2023', /Left out: "Turnout" and "Year"/],
    [
      'District,Seats,A,Blank votes,Eligible voters\nNorth,4,5,6,7',
      /no parties: "Eligible voters" and "Blank votes"/,
    ],
    ['District,Seats,A\nTown\nNorth,4,5\nCountry\nSouth,3,6', /Left out: "Town" and "Country"/],
    ['District,Seats,A,B,C\nNorth,4,50,30,20', /"A". It equals the sum of all the others/],
  ])('%j', async (text, notice) => {
    expect(noticesOf(await read(text))).toMatch(notice);
  });

  test.each(['Gruene', 'Grnüe', 'Ｇｒüｎｅ'])(
    '%s is asked about where it would win a seat',
    async (second) => {
      expect((await refusal(long(second))).message).toContain(`a list of "Grüne"`);
    },
  );

  test('a subtotal covers the rows since the last total', async () => {
    const text = table(`
      District,Seats,A
      North,4,5
      South,3,6
      Total town,7,11
      West,2,7
      East,1,9
      Total country,3,16
      Total,10,27`);
    expect((await read(text)).election.districts).toHaveLength(4);
    expect((await refusal(text.replace('3,16', '3,17'))).place.row).toBe(7);
    expect((await refusal(text.replace('10,27', '3,16'))).place.row).toBe(8);
  });

  test('an unfinished count is taken only on request, and its title says so', async () => {
    const reading = await read('District,Municipality,Seats,A\nN,Ash,4,5\nN,Birch,4,', { interim: true });
    expect(reading.election.title).toMatch(/interim: 1\/2/);
    expect(noticesOf(reading)).toMatch(/still open: "Birch"/);
  });
});
