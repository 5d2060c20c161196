import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readBallots } from '../../src/formats/ballots/read.js';
import { readElection, writeElection } from '../../src/formats/index.js';
import { protocolsOf } from '../../src/formats/protocols.js';
import { allocate } from '../../src/index.js';
import { LANGUAGES } from '../../src/language/language.js';
import { runs } from '../support/arbitraries.js';
import { fixture, fixturePath, HAS_THIRD_PARTY } from '../support/fixtures.js';
import { bytesOf, filesOf, noticesOf, read, refusal, thirdParty, workbook } from './support.js';

const grisons = fixture('ballot-cases/grisons.nominations');
const nominations = JSON.stringify(grisons);
const text = readFileSync(fixturePath('ballot-cases/grisons.ballots.csv'), 'utf8').replaceAll('\r', '');
const [HEADER, ...ROWS] = text.trim().split('\n');
const expected = fixture('ballot-cases/grisons.expected').circles;
const ballots = (...rows) => [HEADER, ...rows].join('\n');
const protocols = ({ election, counts }) =>
  protocolsOf(election, counts).map(({ counted, ...protocol }) => protocol);
const twoDistricts = JSON.stringify({
  ...grisons,
  districts: [grisons.districts[0], { ...grisons.districts[0], name: 'D1' }],
});

const german = text
  .replace(HEADER, 'Wahlkreis,Gemeinde,Liste,Anzahl,Linien')
  .replaceAll('unchanged', 'Unverändert')
  .replaceAll('invalid', 'ungültig')
  .replaceAll('blank', 'leer');
const quoted = text.replace(/[^,\n]+/g, '"$&"');

test.each([
  ['as it is', text],
  ['by Excel', `\ufeffsep=;\r\n${text.replaceAll(',', ';').replaceAll('\n', '\r\n')};;;;\r\n`],
  ['with quotes', quoted],
  ['with a line of the cell for each line of the ballot', quoted.replace(/(?<=[\dh]) (?=[\d?])/g, '\n')],
  ['in German and Windows-1252', Buffer.from(german, 'latin1')],
  ['in UTF-16 with tabs', Buffer.from(`\ufeff${german.replaceAll(',', '\t')}`, 'utf16le')],
  ['with returns alone', text.replaceAll('\n', '\r')],
  ['under a title', `Ballots of Sunday\n\n${text}`],
  ["with the lists' numbers", text.replace(/,([A-D]),/g, (_, party) => `,${' ABCD'.indexOf(party)},`)],
  ['joined from two', `${ballots(...ROWS.slice(0, 9))}\n${ballots(...ROWS.slice(9))}`],
  ['with remarks, and counts as 1.0', text.replace(/,(\d),/g, ',$1.0,').replaceAll('\n', ',Remarks\n')],
  ['packed', gzipSync(text)],
])('a table of ballots %s gives the protocols', async (_, content) => {
  expect(protocols(await read({ 'ballots.csv': content, nominations }))).toEqual(expected);
});

test('so does a workbook, and nominations that leave out the votes or come as an option', async () => {
  const Ballots = [HEADER, ...ROWS].map((row) =>
    row.split(',').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell || null)),
  );
  expect(protocols(await read({ nominations, book: await workbook({ Ballots }) }))).toEqual(expected);
  const bare = JSON.stringify(grisons, (key, value) => (key === 'votes' ? undefined : value));
  expect(protocols(await read({ bare, text }))).toEqual(expected);
  const { election } = await read({ nominations, text });
  expect(protocols(await read(text, { nominations: election }))).toEqual(expected);
  expect(election.districts[0].candidates.A[0]).toMatchObject({ number: '01.01', printed: 2 });
});

test('the order of rows and files, and the size of the chunks, change nothing', async () => {
  const rows = german
    .trim()
    .replace(/[^,\n]+/g, '"$&"')
    .split('\n');
  async function* chunks(bytes, size) {
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
  const shuffled = fc.shuffledSubarray(rows.slice(1), { minLength: ROWS.length });
  await fc.assert(
    fc.asyncProperty(
      shuffled,
      fc.integer({ min: 1, max: 25 }),
      fc.integer({ min: 1, max: 40 }),
      async (all, cut, size) => {
        const files = [all.slice(0, cut), all.slice(cut)].map((part, at) => ({
          name: `${at}.csv`,
          bytes: chunks(bytesOf([rows[0], ...part].join('\r\n')), size),
        }));
        expect(new Set((await readBallots(files, grisons)).circles)).toEqual(new Set(expected));
      },
    ),
    runs(20),
  );
});

test.each([
  ['D0,Hill,A,1,01.01 01.09', 'unknown-candidate', 'Lines'],
  ['D0,Hill,A,1,1.1', 'unknown-candidate', 'Lines'],
  ['D0,Hill,A,1,unchnaged', 'unknown-candidate', 'Lines'],
  ['D0,Hill,,1,unchanged', 'invalid-ballot', 'Lines'],
  ['D0,Hill,E,1,01.01', 'unknown-party', 'List'],
  ['D9,Hill,A,1,01.01', 'unknown-district', 'District'],
  ['D0,Hill,A,,01.01', 'invalid-count', 'Count'],
  ['D0,Hill,A,1.234,01.01', 'invalid-count', 'Count'],
  ['D0,Hill,A,1,01.01,01.02', 'invalid-ballot', 6],
  ['D0,Hill,A,1', 'invalid-ballot', undefined],
  ['D0,"Hill,A,1,01.01', 'invalid-csv', undefined],
])('the row %s is refused with its place', async (row, code, column) => {
  const { problems } = await refusal({ nominations, 'ballots.csv': ballots(ROWS[0], '', row, ROWS[1]) });
  expect(problems.map(({ code, place }) => [code, place.file, place.row, place.column])).toEqual([
    [code, 'ballots.csv', 4, column],
  ]);
});

test('a column that may be the count is refused, unless it is left out by name', async () => {
  const files = { nominations, table: 'List,Times,Lines\nA,5,unchanged' };
  expect((await refusal(files)).code).toBe('unknown-column');
  expect((await read(files, { ignore: ['times'] })).circles).toMatchObject([
    { name: 'D0', ballotsReceived: 1 },
  ]);
});

test('a heading alone, and a file that may be a copy, get a notice', async () => {
  const table = ballots('D0,Hill,A,2,', 'D0,Hill,A,1,unchanged');
  const reading = await read({ nominations, table, copy: table });
  expect(reading.circles).toMatchObject([{ ballotsReceived: 6, invalidBallots: 4 }]);
  expect(noticesOf(reading)).toMatch(/row 2.*a heading and no line is invalid.*same ballots as table/s);
});

test('ballots need nominations, and every district needs its count', async () => {
  expect((await refusal(text)).code).toBe('missing-delivery');
  expect((await refusal({ twoDistricts, text })).message).toMatch(/D1/);
  expect((await read({ twoDistricts, text }, { interim: true })).interim).toBe(true);
});

test('a district that elects silently needs no ballots', async () => {
  const quiet = { name: 'Quiet', seats: 2, candidates: { A: [{ name: 'Arn' }], B: [{ name: 'Egli' }] } };
  const document = JSON.stringify({ rules: 'national-council', districts: [...grisons.districts, quiet] });
  expect(allocate((await read({ document, text })).election).seats.Quiet).toEqual({ A: 1, B: 1 });
});

test('one circle may come as totals with its candidates, and another as ballots, but none as both', async () => {
  const totals = (circle) => `District,Municipality,A,B,C,D\nD0,${circle},0,0,0,50`;
  const people = 'District,Municipality,List,Candidate,Votes\nD0,Lake,D,Name0401,2';
  const table = ballots('D0,Hill,D,2,unchanged');
  const [{ votes, candidates }] = (await read({ nominations, table, totals: totals('Lake'), people }))
    .election.districts;
  expect([votes.D, candidates.D]).toMatchObject([60, [{ votes: 4 }]]);
  expect((await refusal({ nominations, table, totals: totals('Lake') })).message).toContain(
    "its candidates' votes",
  );
  expect((await refusal({ nominations, table, totals: totals('Hill') })).code).toBe('conflicting-files');
  const stranger = people.replace('0401', '0409');
  expect((await refusal({ nominations, table, totals: totals('Lake'), stranger })).code).toBe(
    'unknown-candidate',
  );
  const counted = JSON.stringify((await read({ nominations, table })).election);
  expect((await refusal({ counted, table })).code).toBe('conflicting-files');
});

test('a table of municipalities adds their voters, and shows one whose ballots are missing', async () => {
  const voters = 'District,Municipality,Eligible voters\nD0,Hill,70\nD0,Lake,40';
  const [hill, lake] = ['Hill', 'Lake'].map((name) => `D0,${name},A,2,unchanged`);
  expect((await read({ nominations, voters, table: ballots(lake, hill) })).circles).toMatchObject([
    { name: 'Hill', eligibleVoters: 70, ballotsReceived: 2 },
    { name: 'Lake', eligibleVoters: 40 },
  ]);
  expect((await refusal({ nominations, voters, table: ballots(hill) })).code).toBe('not-counted');
});

test.each([
  ['Number', '01.03'],
  ['Nr.', '0103'],
  ['Kandidaten-Nr', '01.03'],
])('nominations in a table have their numbers under %s, as %s', async (header, number) => {
  const lists = `District,Seats,List,Candidate,${header},Printed,Occupation\nD,4,A,Arn,${number.replace('3', '1')},2,cook\nD,4,A,Egli,${number},1,`;
  const { election } = await read({ lists, table: `List,Lines\nA,unchanged\nA,${number}h` });
  expect(election.districts[0].candidates.A).toMatchObject([{ votes: 2, occupation: 'cook' }, { votes: 2 }]);
});

test.each(LANGUAGES)("a workbook in %s keeps the candidates' details", async (language) => {
  const person = {
    name: 'Arn',
    votes: 4,
    number: '1a.1',
    printed: 2,
    occupation: 'cook',
    residence: 'Chur',
    origin: 'Sent',
  };
  const district = {
    name: 'D',
    seats: 3,
    votes: { A: 9 },
    candidates: { A: [person, { name: 'Egli', votes: 3 }] },
  };
  const { bytes } = await writeElection({ districts: [district] }, 'xlsx', { language });
  expect((await read(bytes)).election.districts).toEqual([district]);
});

describe('eCH-0222', () => {
  const identified = structuredClone(grisons);
  Object.assign(identified.districts[0], {
    electionId: 'e',
    listIds: { A: 'a', B: 'b', C: 'c', D: 'd' },
    emptyListId: '99',
  });
  for (const person of Object.values(identified.districts[0].candidates).flat())
    person.id = `p${person.number}`;
  const tag = (name, ...inner) => `<r:${name}>${inner.join('')}</r:${name}>`;
  const position = (id) =>
    tag(
      'ballotPosition',
      id === '-'
        ? tag('isEmpty', true)
        : tag('candidate', id === '?' ? tag('writeIn', 'X') : tag('candidateIdentification', id)),
    );
  const cast = (list, lines, unchanged) =>
    [
      list && tag('listRawData', tag('listIdentification', list)),
      ...lines.split(' ').map(position),
      unchanged !== undefined && tag('isUnchangedBallot', unchanged),
    ]
      .filter(Boolean)
      .join('');
  function delivery(version, casts, election = 'e') {
    const id = tag('electionIdentification', election);
    const data =
      version === 1
        ? [tag('electionRawData', id, ...casts.map((each) => `\n${tag('ballotRawData', each)}`))]
        : casts.map((each) => `\n${tag('electionRawData', id, each)}`);
    const circle = tag(
      'countingCircleRawData',
      tag('countingCircleId', 3901),
      tag('electionGroupBallotRawData', ...data),
    );
    return `<r:delivery xmlns:r="http://www.ech.ch/xmlns/eCH-0222/${version}">${tag('rawDataDelivery', tag('rawData', circle))}</r:delivery>`;
  }
  const files = (...more) => ({ nominations: JSON.stringify(identified), ...more });
  const casts = [
    cast('d', 'p04.01 - - - -'),
    cast('d', 'p04.01', false),
    cast('a', 'p02.01 p02.01 ? -'),
    cast('99', 'p01.02'),
    cast('99', '- -'),
    cast(undefined, '-'),
    cast('b', '-'),
  ];

  test.each([1, 3])('version %i gives what the same ballots give in a table', async (version) => {
    const rows = ['D,1,unchanged', 'D,1,04.01h', 'A,1,02.01 02.01', ',1,01.02', ',2,blank', ',1,invalid'];
    const [typed] = protocols(await read(files(ballots(...rows.map((row) => `D0,3901,${row}`)))));
    expect(protocols(await read(files(delivery(version, casts))))).toEqual([{ ...typed, id: '3901' }]);
  });

  test.each([
    [cast('x', 'p01.01'), 'unknown-party'],
    [cast('a', 'p09.09'), 'unknown-candidate'],
    [cast('a', 'p01.01', true), 'conflicting-values'],
    [cast('a', '- - - - - -'), 'seats-mismatch'],
    [tag('ballotPosition', tag('candidate')), 'missing-value'],
  ])('%s is never passed over', async (bad, code) => {
    for (const version of [1, 3])
      expect(await refusal(files(delivery(version, [casts[0], bad])))).toMatchObject({
        code,
        place: { file: '0', line: 3 },
      });
  });

  test("another election's delivery, and the same one twice, are refused", async () => {
    expect((await refusal(files(delivery(3, casts, 'other')))).code).toBe('unknown-election');
    expect((await refusal(files(delivery(1, casts), delivery(3, casts)))).code).toBe('conflicting-files');
  });

  test('its circle joins the one of that number', async () => {
    const reading = await read(files(delivery(1, casts), ballots('D0,3901,A,10,unchanged')));
    expect(reading.circles).toMatchObject([{ id: '3901', ballotsReceived: 17 }]);
  });
});

describe.skipIf(!HAS_THIRD_PARTY)('files of other programs, in ../shared/third-party', () => {
  test.each(['swiss-post', 'voting'])("the ballots of %s give the maker's own result", async (maker) => {
    const [nominated, cast, result] = Object.values(
      thirdParty(
        ...['nominations.xml', 'ballots.xml', 'expected.json'].map((name) => `ech-0222/${maker}/${name}`),
      ),
    );
    // By way of the document, as an office keeps it.
    const document = JSON.stringify((await read(nominated, { needs: 'structure' })).election);
    for (const files of [
      { cast, nominated },
      { document, cast },
    ]) {
      const { votes, candidates } = (await read(files)).election.districts[0];
      const found = Object.entries(candidates).map(([party, people]) => {
        const each = people.map((person) => person.votes);
        return [
          party,
          { candidates: each, additionalVotes: each.reduce((left, some) => left - some, votes[party]) },
        ];
      });
      expect(Object.fromEntries(found)).toEqual(JSON.parse(result));
    }
  });

  test.each([4, 5])('eCH-0157 version %i has the numbers, details and identifications', async (version) => {
    const files = thirdParty(`ech-0157/trial-v${version}.xml`);
    const { election, format } = await read(files, { needs: 'structure' });
    const [district] = election.districts;
    expect([format, election.date, district.seats]).toEqual(['ech-0157', '2029-02-12', 3]);
    expect(district.emptyListId).toBe('0d170924-118a-55dd-95f9-4166088c3925');
    expect(district.candidates['Liste 1 de'][0]).toEqual({
      name: 'pol last name pol first name',
      votes: 0,
      id: '7c13d762-4166-41f6-b3a5-2c5f21c9dc43',
      number: '1a.num1',
      printed: 2,
      birthYear: 1960,
      incumbent: true,
      occupation: 'occupation de',
      residence: 'locality',
      origin: 'origin',
    });
    expect((await refusal(files)).message).toContain('Give the ballots too');
  });

  test("Basel's 42,886 ballots give every official figure, and all 100 seats", { tags: 'slow' }, async () => {
    const counted = await read(
      thirdParty('sesam/basel-2024-nominations.json', 'sesam/basel-2024-ballots.csv'),
    );
    const official = await readElection(filesOf(thirdParty('sesam/basel-2024.csv')), {
      rules: { system: 'separate' },
    });
    const figures = (reading) =>
      protocols(reading).map(
        ({
          district,
          ballotsReceived,
          blankBallots,
          invalidBallots,
          blankVotes,
          ballotsWithoutList,
          lists,
        }) => ({
          circle: [district, ballotsReceived, blankBallots, invalidBallots, blankVotes, ballotsWithoutList],
          lists: lists
            .map(({ unchangedVotes, ...list }) => list)
            .sort((a, b) => a.party.localeCompare(b.party)),
        }),
      );
    expect(figures(counted)).toEqual(figures(official));
    expect(counted.circles.reduce((sum, circle) => sum + circle.ballotsReceived, 0)).toBe(42_886);
    const { seats, elected } = allocate(counted.election);
    const names = (byList) =>
      Object.values(byList)
        .flatMap((lists) =>
          Object.values(lists)
            .flat()
            .map(({ name }) => name.replace(',', '')),
        )
        .sort();
    expect(seats).toEqual(official.official.seats);
    expect(names(elected)).toEqual(names(official.official.elected));
    expect(names(elected)).toHaveLength(100);
  });
});

test('a municipality with its federal number is the one that the ballots name', async () => {
  const voters = 'District,Municipality,BFS-Nr,Eligible voters\nD0,Hill,3901,70';
  expect(
    (await read({ nominations, voters, table: ballots('D0,Hill,A,2,unchanged') })).circles,
  ).toMatchObject([{ name: 'Hill', id: '3901', eligibleVoters: 70, ballotsReceived: 2 }]);
});
