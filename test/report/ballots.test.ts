import { expect, test } from 'vitest';
import { protocolOf } from '../../src/formats/protocols.js';
import { municipalitiesCsv, reportBallots } from '../../src/report/ballots.js';

const ELECTION = {
  parties: ['B', 'A', '__proto__'],
  districts: [
    { name: 'North', seats: 2, votes: { A: 1200, B: 600 }, listNumbers: { A: '01' } },
    { name: 'Town', seats: 2, votes: { A: 90, ['__proto__']: 6 } },
  ],
};
const circle = (name, district, votes, figures) =>
  protocolOf({ name, district, counted: true, votes, ...figures });
const SPOILT = { blankBallots: 1, invalidBallots: 2 };
const CIRCLES = [
  circle(
    'Hill',
    'North',
    { A: 1000, B: 400 },
    {
      id: '3506',
      eligibleVoters: 2000,
      ballotsReceived: 713,
      blankVotes: 20,
      additionalVotes: { A: 7 },
      ...SPOILT,
    },
  ),
  circle(
    '=Lake',
    'North',
    { A: 200, B: 200 },
    { eligibleVoters: 0, validBallots: 200, blankVotes: 0, invalidVotes: 0, ...SPOILT },
  ),
  circle('Town', 'Town', ELECTION.districts[1].votes, {
    eligibleVoters: 160,
    ballotsReceived: 53,
    blankVotes: 4,
    ...SPOILT,
  }),
];

const linesOf = ({ head, rows, foot }) => [
  head.map(({ text }) => text).join('|'),
  ...[...rows, ...foot].map(({ label, figures }) => [label, ...figures].map((cell) => cell?.text).join('|')),
];

test('the districts sum their circles, and only one of several municipalities gets a table', () => {
  const { byDistrict, byMunicipality, turnout } = reportBallots(ELECTION, CIRCLES, 'en');
  expect(linesOf(byDistrict)).toEqual([
    'District|Eligible voters|Ballots received|Turnout|Blank ballots|Invalid ballots|Valid ballots|Empty votes',
    'North|2,000|916|45.80 %|2|4|910|20',
    'Town|160|53|33.13 %|1|2|50|4',
    'Total|2,160|969|44.86 %|3|6|960|24',
  ]);
  expect(turnout).toBe('44.86 %');
  expect(byMunicipality.map(linesOf)).toEqual([
    [
      'Municipality|Eligible voters|Ballots received|Turnout|Valid ballots|B|A|Empty votes',
      'Hill|2,000|713|35.65 %|710|400|1,000|20',
      '=Lake|0|203||200|200|200|0',
      'Total|2,000|916|45.80 %|910|600|1,200|20',
    ],
  ]);
});

test('a figure that one circle lacks has no sum, and nor has a circle that is not counted', () => {
  const lacking = reportBallots(
    ELECTION,
    CIRCLES.with(1, { ...CIRCLES[1], eligibleVoters: undefined }),
    'en',
  );
  expect([linesOf(lacking.byDistrict).at(-1), lacking.turnout]).toEqual([
    'Total||969||3|6|960|24',
    undefined,
  ]);
  const interim = reportBallots(ELECTION, CIRCLES.with(0, { ...CIRCLES[0], counted: false }), 'en');
  expect(linesOf(interim.byDistrict)[1]).toBe('North|2,000||||||');
  expect(linesOf(interim.byMunicipality[0])[1]).toBe('Hill|2,000|||||');
});

test('votes alone give the municipalities only, and no circles give nothing', () => {
  const bare = CIRCLES.slice(0, 2).map(({ name, district, lists }) => ({ name, district, lists }));
  const { byDistrict, byMunicipality } = reportBallots(ELECTION, bare, 'de');
  expect([byDistrict, linesOf(byMunicipality[0])[0]]).toEqual([undefined, 'Gemeinde|B|A']);
  expect(municipalitiesCsv(ELECTION, bare)).toContain('\r\nTown,Town,,,,,,,,,A,,90,\r\n');
  expect([reportBallots(ELECTION, undefined, 'en'), municipalitiesCsv(ELECTION, [])]).toEqual([
    { byMunicipality: [] },
    undefined,
  ]);
});

test('the CSV has a row for each list in each circle, and no formula', () => {
  expect(municipalitiesCsv(ELECTION, CIRCLES).split('\r\n').slice(1, -1)).toEqual([
    'North,Hill,3506,2000,713,1,2,710,20,,B,,400,',
    'North,Hill,3506,2000,713,1,2,710,20,,A,01,1000,7',
    "North,'=Lake,,0,203,1,2,200,0,0,B,,200,",
    "North,'=Lake,,0,203,1,2,200,0,0,A,01,200,",
    'Town,Town,,160,53,1,2,50,4,,A,,90,',
    'Town,Town,,160,53,1,2,50,4,,__proto__,,6,',
  ]);
});
