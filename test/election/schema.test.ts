import Schema from 'typebox/schema';
import { expect, test } from 'vitest';
import { Checker } from '../../src/election/check/checker.js';
import { checkShape } from '../../src/election/check/shape.js';
import { ELECTION } from '../../src/election/schema/election.js';
import { jsonSchemas } from '../../src/election/schema.js';
import { allocate } from '../../src/index.js';
import { errorOf } from '../support/errors.js';
import { CASES, fixture } from '../support/fixtures.js';

const { election, result } = JSON.parse(JSON.stringify(jsonSchemas()));
const [elections, results] = [Schema.Compile(election), Schema.Compile(result)];
const candidate = {
  name: 'Name1',
  votes: 3,
  number: '01.01',
  printed: 2,
  occupation: 'Farmer',
  origin: 'Sent',
};
const withCandidates = (...A) => ({
  districts: [{ name: 'North', seats: 2, votes: { A: 9 }, candidates: { A } }],
});

test('a general validator takes every election and its result, ties and dead ends too', () => {
  const statuses = new Set();
  for (const name of CASES) {
    const made = allocate(fixture(name));
    statuses.add(made.status);
    expect([name, elections.Check(fixture(name)), results.Check(made)]).toEqual([name, true, true]);
  }
  expect(statuses.size).toBe(3);
});

test('a general validator and the library refuse the same values at every place of an election', () => {
  const document = {
    ...withCandidates({
      ...candidate,
      id: 7,
      person: 'p',
      birthYear: 1970,
      incumbent: true,
      residence: 'Chur',
    }),
    format: 1,
    date: '2023-02-12',
    colors: { A: '#123' },
    names: { de: { title: 'Wahl', parties: { A: 'B' } } },
    rules: { extends: 'zug', quorum: { total: 1 }, rounding: { lists: 'up' }, maximumDistrictSeats: 9 },
    lots: [{ step: 'lists', winners: [{ district: 'North', party: 'A', min: 0 }] }],
  };
  Object.assign(document.districts[0], { alliances: [['A', ['B', 'C']]], listNumbers: { A: '01' } });
  const fits = () => {
    try {
      return checkShape(ELECTION.decimal, document, [], new Checker());
    } catch {
      return false;
    }
  };
  const places = (value) =>
    Object(value) === value ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])]) : [];
  const verdicts = new Set();
  for (const [holder, key] of places(document)) {
    const kept = holder[key];
    for (const junk of [null, true, -1, 0, 1.5, 101, 1e6, ' ', 'A', 'parties', [null], {}, { odd: 1 }]) {
      holder[key] = junk;
      verdicts.add(fits());
      expect([key, junk, fits()]).toEqual([key, junk, elections.Check(document)]);
    }
    holder[key] = kept;
  }
  expect([verdicts.size, fits()]).toEqual([2, true]);
});

test("a candidate's details reach the result", () => {
  expect(allocate(withCandidates(candidate)).elected.North.A).toEqual([candidate]);
});

test.each([
  [{ number: '01.01' }, 'duplicate-name', 'number'],
  [{ number: 1.02 }, 'invalid-value', 'number'],
  [{ printed: 0 }, 'invalid-value', 'printed'],
  [{ dateOfBirth: '1970-01-01' }, 'unknown-key', 'dateOfBirth'],
])('a second candidate with %j is refused', (more, code, key) => {
  expect(
    errorOf(() => allocate(withCandidates(candidate, { name: 'Name2', votes: 1, ...more }))),
  ).toMatchObject({
    code,
    place: { path: `districts[0].candidates.A[1].${key}`, district: 'North' },
  });
});
