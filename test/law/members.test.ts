import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { allocate, InputError, members } from '../../src/index.js';
import { fixture } from '../support/fixtures.js';

const people = (votes) => Object.entries(votes).map(([name, votes]) => ({ name, votes }));
const elect = (rules, A, more = {}) =>
  allocate({
    rules,
    date: '2027-03-07',
    districts: [
      {
        name: 'North',
        seats: 3,
        votes: { A: 6000, B: 3000 },
        candidates: { A: people(A), B: people({ Bo: 900 }) },
      },
    ],
    ...more,
  });
const PLAIN = { Ann: 900, Al: 800, Ada: 700, Abe: 600 };
const TIED = { Ann: 900, Al: 800, Ada: 700, Abe: 700 };
/** Each line is an event and a name, a day apart. */
const changes = (...lines) =>
  lines.map(([event, candidate, more], day) => ({
    date: `2028-01-${10 + day}`,
    event,
    district: 'North',
    party: 'A',
    candidate,
    ...more,
  }));
const names = (lists = {}) =>
  Object.fromEntries(Object.entries(lists).map(([party, list]) => [party, list.map(({ name }) => name)]));
const sitting = (today) => names(today.members.North).A?.sort();

test.each(['aargau', 'grisons', 'zug'])('the term of %s ends as expected', (name) => {
  const result = allocate(fixture(`term-cases/${name}.election`));
  const today = members(result, fixture(`term-cases/${name}.changes`));
  const seated = Object.entries(names(today.members.North)).map(([party, list]) => [party, list.sort()]);
  expect({
    members: Object.fromEntries(seated),
    substitutes: names(today.substitutes.North),
    open: today.open.map(({ party, next }) => [party, next]),
  }).toEqual(fixture(`term-cases/${name}.expected`));
});

test('says since when and in place of whom, on any day and in any order of entry', () => {
  const all = changes(['leaves', 'Ann'], ['declines', 'Ada']).reverse();
  const on = (day) => members(elect('zurich', PLAIN), all, { on: day }).members.North.A[0];
  expect(on('2028-01-09')).toMatchObject({ name: 'Ann', basis: 'elected', since: '2027-03-07' });
  expect(on('2028-01-10')).toMatchObject({ name: 'Ada', since: '2028-01-10', inPlaceOf: 'Ann' });
  expect(on()).toMatchObject({ name: 'Abe', basis: 'moved-up', since: '2028-01-11', inPlaceOf: 'Ann' });
});

test.each([
  ['grisons', {}, ['Abe', 'Ada']],
  ['grisons', { forGood: true }, ['Abe']],
  ['zug', {}, ['Abe']],
  [{ extends: 'zug' }, { forGood: false }, ['Abe']],
])('under %j, after declining with %j, the next vacancy leaves %j', (rules, more, expected) => {
  const all = changes(['leaves', 'Ann'], ['declines', 'Ada', more], ['leaves', 'Al']);
  expect(sitting(members(elect(rules, PLAIN), all))).toEqual(expected);
});

test('a candidate who died before the poll is replaced from election day', () => {
  const today = members(elect('zurich', PLAIN), changes(['leaves', 'Ann', { date: '2027-03-01' }]));
  expect(today.members.North.A[0]).toMatchObject({ name: 'Ada', since: '2027-03-07' });
});

describe('tied substitutes', () => {
  const after = (...lines) => members(elect('grisons', TIED), changes(...lines));

  test('need a lot when one of them would move up, whatever is recorded after it', () => {
    for (const today of [after(['leaves', 'Ann']), after(['leaves', 'Ann'], ['declines', 'Abe'])]) {
      expect(today).toMatchObject({ status: 'lot-required', open: [{ party: 'A', next: 'lot' }] });
      expect(today.tied.map(({ candidate }) => candidate)).toEqual(['Ada', 'Abe']);
    }
  });

  test.each([
    [[], ['Al', 'Ann']],
    [
      [
        ['leaves', 'Ada'],
        ['leaves', 'Ann'],
      ],
      ['Abe', 'Al'],
    ],
    [
      [
        ['leaves', 'Ann'],
        ['leaves', 'Al'],
      ],
      ['Abe', 'Ada'],
    ],
    [
      [
        ['leaves', 'Ann'],
        ['drawn', 'Abe'],
      ],
      ['Abe', 'Al'],
    ],
    [
      [
        ['drawn', 'Abe'],
        ['leaves', 'Ann'],
        ['declines', 'Abe'],
      ],
      ['Ada', 'Al'],
    ],
  ])('need none after %j', (lines, expected) => {
    expect([after(...lines).status, sitting(after(...lines))]).toEqual(['complete', expected]);
  });

  test("follow the result's lot, or the list where the rules say so", () => {
    const winners = ['Abe', 'Ada'].map((candidate) => ({ district: 'North', party: 'A', candidate }));
    const drawn = elect('grisons', TIED, { lots: [{ step: 'substitutes', winners }] });
    expect(sitting(members(drawn, changes(['leaves', 'Ann'])))).toEqual(['Abe', 'Al']);
    expect(sitting(members(elect('zug', TIED), changes(['leaves', 'Ann'])))).toEqual(['Ada', 'Al']);
  });
});

describe('a seat that election night left open', () => {
  test('waits for a nomination in Schwyz, and a later one for a by-election', () => {
    const { open, exhausted } = members(elect('schwyz', { Ann: 900 }), changes(['leaves', 'Ann']));
    expect(open.map(({ next, article }) => `${next} ${article}`)).toEqual([
      'by-election § 21',
      'nomination § 19',
    ]);
    expect(exhausted.map(({ party }) => party)).toEqual(['A', 'B']);
  });

  test('belongs to no list after a majority election, and nobody moves up to it', () => {
    const { election } = elect('uri', PLAIN);
    const town = { ...election.districts[0], name: 'Town', seats: 5, candidates: undefined };
    const result = allocate({ ...election, districts: [...election.districts, town] });
    const inNorth = (today) => today.open.filter(({ district }) => district === 'North');
    expect(inNorth(members(result))).toEqual(
      Array(3).fill({ district: 'North', party: null, next: 'by-election', since: '2027-03-07' }),
    );
    const today = members(
      result,
      changes(['fills', 'Ivo', { party: undefined }], ['fills', 'Al'], ['fills', 'Eva'], ['leaves', 'Eva']),
    );
    expect([names(today.members.North), inNorth(today).length]).toEqual([{ '': ['Ivo'], A: ['Al'] }, 1]);
    const greens = changes(['fills', 'Ivo', { party: 'Greens' }], ['leaves', 'Ivo', { party: 'Greens' }]);
    expect(names(members(result, greens, { on: '2028-01-10' }).members.North)).toEqual({ Greens: ['Ivo'] });
  });
});

test.each([
  [[['leaves', 'Anne']], 'candidate', 'Did you mean "Ann"?'],
  [[['leaves', 'Bo']], 'party', 'belongs to the list "B"'],
  [[['leaves', 'Ann', { district: 'Nort' }]], 'district', 'Did you mean "North"?'],
  [
    [
      ['leaves', 'Ann'],
      ['leaves', 'Ann'],
    ],
    'candidate',
    'already left',
  ],
  [[['declines', 'Ada']], 'event', 'holds no seat'],
  [[['declines', 'Ann', { date: '2027-01-01' }]], 'date', 'before election day'],
  [[['leaves', 'Ann', { date: '2028-02-30' }]], 'date', 'a date such as'],
  [
    [
      ['leaves', 'Ann'],
      ['fills', 'Zoe'],
    ],
    'event',
    'no open seat',
  ],
  [
    [
      ['leaves', 'Bo', { party: 'B' }],
      ['fills', 'ann', { party: 'B' }],
    ],
    'candidate',
    'already sits',
  ],
  [
    [
      ['leaves', 'Bo', { party: 'B' }],
      ['fills', 'Ada', { party: 'B' }],
    ],
    'candidate',
    'is a substitute of "A"',
  ],
  [[['drawn', 'Ada']], 'event', 'no lot is due'],
  [[['resigns', 'Ann']], 'event', 'Unknown value'],
])('refuses %j, even on an earlier day', (lines, field, cause) => {
  const run = () => members(elect('grisons', PLAIN), changes(...lines), { on: '2027-06-01' });
  expect(run).toThrow(`changes[${lines.length - 1}].${field}: `);
  expect(run).toThrow(cause);
});

test('namesakes are told apart by their place on the list', () => {
  const { election } = elect('zurich', PLAIN);
  election.districts[0].candidates.A[2].name = 'Ann';
  const after = (more) => members(allocate(election), changes(['leaves', 'Ann', more])).members.North.A[0];
  expect(() => after()).toThrow('Several on this list');
  expect([after({ position: 1 }).position, after({ position: 3 }).position]).toEqual([3, 1]);
});

test('a result that lacks its substitutes or all candidates is refused', () => {
  expect(() => members({ ...elect('zurich', PLAIN), substitutes: undefined })).toThrow('does not rank all');
  expect(() => members(allocate(fixture('elections/zug-2018')))).toThrow('names no candidates');
});

test('members and open seats always make the parliament, and nobody sits twice or also waits', () => {
  const A = { Ann: 900, Al: 800, Ada: 700, Abe: 700, Amy: 700 };
  const line = fc.tuple(
    fc.constantFrom('leaves', 'declines', 'fills', 'drawn'),
    fc.constantFrom(...Object.keys(A), 'Bo', 'Zoe', 'Zed'),
    fc.record({ party: fc.constantFrom('A', 'A', 'B'), forGood: fc.boolean() }),
  );
  const seen = new Set();
  const holds = (rules, lines) => {
    const [result, taken] = [elect(rules, A), []];
    for (const next of lines) {
      let today = null;
      try {
        today = members(
          result,
          changes(...taken, next).map((each) => ({ ...each, date: '2028-01-10' })),
        );
      } catch (error) {
        if (error instanceof InputError) continue;
        throw error;
      }
      taken.push(next);
      const [seated, waiting] = [today.members, today.substitutes].map(({ North }) =>
        Object.values(names(North)).flat(),
      );
      expect(seated.length + today.open.length).toBe(3);
      expect(new Set([...seated, ...waiting]).size).toBe(seated.length + waiting.length);
      for (const move of today.moves) seen.add(move.in?.basis);
    }
  };
  const lines = fc.array(line, { minLength: 20, maxLength: 40 });
  fc.assert(fc.property(fc.constantFrom('grisons', 'zug', 'zurich'), lines, holds), { numRuns: 60, seed: 7 });
  expect(seen).toEqual(new Set([undefined, 'moved-up', 'filled']));
});
