import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluateBallot, tally } from '../../src/index.js';
import { runs } from '../support/arbitraries.js';
import { errorOf } from '../support/errors.js';
import { fixture, fixturePath } from '../support/fixtures.js';

const people = (...printed) => printed.map((times, at) => ({ name: `Name${at}`, votes: 0, printed: times }));
const nominations = (rules, A = people(1, 1, 1), B = people(1)) => ({
  rules,
  districts: [{ name: 'North', seats: 3, votes: { A: 0, B: 0 }, candidates: { A, B } }],
});
const cast = (list, lines) => ({
  district: 'North',
  list,
  lines: /^[a-z]/.test(lines) ? lines : (lines.match(/\S+/g) ?? []),
});

test.each([
  ['01.01 01.02 01.03 02.01h', '01.01 01.02 02.01', '01.01 01.02 01.03'],
  ['01.01 01.02 01.03 01.03h', '01.01 01.03 01.03', '01.01 01.02 01.03'],
  ['01.01 01.02 01.01h 01.02h', '01.01 01.02 01.01', '01.01 01.02 01.01'],
  // The handwritten 01.03 is a third, and gone before surplus names are struck.
  ['01.01 01.03 01.03 01.03h 02.01h', '01.01 01.03 02.01', '01.01 01.03 01.03'],
])('of %s, printed-first keeps %s and last keeps %s', (lines, ...kept) => {
  const names = ['printed-first', 'last'].map((surplusNames) =>
    evaluateBallot(nominations({ surplusNames }), cast('A', lines)).names.join(' '),
  );
  expect(names).toEqual(kept);
});

test('a ballot says what is struck, and why', () => {
  expect(evaluateBallot(nominations('grisons'), cast('A', '01.01 ?h 01.02 02.01h 02.01h 02.01h'))).toEqual({
    kind: 'changed',
    names: ['01.01', '02.01', '02.01'],
    additionalVotes: 0,
    emptyVotes: 0,
    struck: [
      { line: 1, reason: 'not-nominated' },
      { line: 5, reason: 'repeated' },
      { line: 2, reason: 'surplus' },
    ],
  });
});

test.each([
  ['B', '02.01', 'unchanged', 2, 0],
  ['B', 'unchanged', 'unchanged', 2, 0],
  ['B', '02.01h', 'changed', 2, 0],
  ['B', '02.01 ?h', 'changed', 2, 0],
  ['B', '01.01 01.02 01.03', 'changed', 0, 0],
  [undefined, '02.01', 'changed', 0, 2],
  ['A', '', 'invalid', 0, 0],
  [undefined, '?h', 'invalid', 0, 0],
  [undefined, 'invalid', 'invalid', 0, 0],
  [undefined, '', 'blank', 0, 0],
])('heading %s with "%s" is %s', (list, lines, kind, additionalVotes, emptyVotes) => {
  expect(evaluateBallot(nominations(), cast(list, lines))).toMatchObject({
    kind,
    additionalVotes,
    emptyVotes,
  });
});

test.each([
  [cast('A', '01.04'), 'unknown-candidate'],
  [cast('C', '01.01'), 'unknown-party'],
  [cast('A', 'blank'), 'invalid-ballot'],
  [cast(undefined, 'unchanged'), 'invalid-ballot'],
  [cast('A', 'spoilt'), 'invalid-value'],
  [{ ...cast('A', '01.01'), count: -1 }, 'invalid-count'],
  [{ ...cast('A', '01.01'), count: 1e15 }, 'limit-exceeded'],
  [{ ...cast('A', '01.01'), district: 'South' }, 'unknown-district'],
])('%j is refused with its place', (ballot, code) => {
  const error = errorOf(() => tally(nominations(), [cast('A', 'unchanged'), ballot]));
  expect([error.code, error.place.path.slice(0, 10)]).toEqual([code, 'ballots[1]']);
});

test.each([
  ['no candidates', nominations('plain', []), 'has no candidates'],
  ['more lines than seats', nominations('plain', people(2, 2)), 'prints 4 lines'],
  ['a name printed twice in Valais', nominations('valais', people(2)), 'printed 2 times'],
  [
    "another's number",
    nominations('plain', [{ name: 'N', votes: 0, number: '02.01' }]),
    'a number of their own',
  ],
])('no ballot is counted by a list with %s', (_, election, cause) => {
  expect(errorOf(() => tally(election, [cast('B', 'unchanged')])).message).toContain(cause);
});

test.each(['aargau', 'grisons', 'valais'])('the ballots of %s give their protocols', (name) => {
  const rows = readFileSync(fixturePath(`ballot-cases/${name}.ballots.csv`), 'utf8')
    .trim()
    .split(/\r?\n/);
  const ballots = rows.slice(1).map((row) => {
    const [district, circle, list, count, lines] = row.split(',');
    return { ...cast(list, lines), district, circle, count: Number(count) };
  });
  const { circles } = fixture(`ballot-cases/${name}.expected`);
  expect(tally(fixture(`ballot-cases/${name}.nominations`), ballots).circles).toEqual(circles);
});

const anyNominations = fc
  .record({
    surplusNames: fc.constantFrom('last', 'printed-first'),
    cumulation: fc.integer({ min: 1, max: 3 }),
  })
  .map((rules) => nominations(rules, people(1, 1, 1), people(Math.min(2, rules.cumulation))));
const anyLine = fc.constantFrom(
  ...['01.01', '01.02', '01.03', '02.01', '?'].flatMap((line) => [line, `${line}h`]),
);
const anyBallot = fc.record({
  district: fc.constant('North'),
  circle: fc.constantFrom('Hill', 'Lake'),
  list: fc.constantFrom('A', 'B', undefined),
  lines: fc.array(anyLine, { maxLength: 8 }),
  count: fc.integer({ min: 1, max: 3 }),
});

test('each valid ballot gives as many votes as there are seats, and each line is kept or struck', () => {
  fc.assert(
    fc.property(anyNominations, anyBallot, (election, ballot) => {
      const { kind, names, additionalVotes, emptyVotes, struck } = evaluateBallot(election, ballot);
      expect(names.length + additionalVotes + emptyVotes).toBe(kind.endsWith('changed') ? 3 : 0);
      expect(names.length + new Set(struck.map(({ line }) => line)).size).toBe(ballot.lines.length);
      for (const name of names)
        expect(names.filter((other) => other === name).length).toBeLessThanOrEqual(election.rules.cumulation);
    }),
    runs(1000),
  );
});

test('a protocol adds up, and neither the order of the ballots nor their piling changes it', () => {
  fc.assert(
    fc.property(anyNominations, fc.array(anyBallot, { maxLength: 30 }), (election, ballots) => {
      const { circles } = tally(election, ballots);
      const singly = ballots.flatMap((ballot) => new Array(ballot.count).fill({ ...ballot, count: 1 }));
      expect(new Set(tally(election, singly.reverse()).circles)).toEqual(new Set(circles));
      for (const { ballotsReceived, blankBallots, invalidBallots, blankVotes, lists } of circles)
        expect(lists[0].votes + lists[1].votes + blankVotes).toBe(
          3 * (ballotsReceived - blankBallots - invalidBallots),
        );
    }),
    runs(200),
  );
});

test('the library takes nominations that leave out all votes', () => {
  const districts = [{ name: 'North', seats: 2, candidates: { A: [{ name: 'Arn' }] } }];
  const ballot = { district: 'North', list: 'A', lines: 'unchanged' };
  expect(evaluateBallot({ districts }, ballot)).toMatchObject({ names: ['01.01'], additionalVotes: 1 });
  expect(tally({ districts }, [ballot]).circles[0].lists[0].votes).toBe(2);
});
