import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate, verify } from '../../src/index.js';
import { anyRules, runs, smallElections } from '../support/arbitraries.js';
import { digitsByRestarts, digitsOf, shaken } from '../support/divisors.js';
import { CASES, fixture } from '../support/fixtures.js';
import { realisticElection } from '../support/random.js';

const shortest = (election) => allocate(election, { divisors: 'shortest' });

function expectOnlyShorter(election) {
  const [short, result] = [allocate(election), shortest(election)];
  expect({ ...result, divisors: short.divisors }).toEqual(short);
  expect(digitsOf(result.divisors)).toBeLessThanOrEqual(digitsOf(short.divisors));
  if (result.status === 'complete') expect(verify(result).faults).toEqual([]);
  return digitsOf(short.divisors) - digitsOf(result.divisors);
}

test.each([
  ['zurich-2023', 49],
  ['zurich-2015', 53],
  ['zurich-city-2018', 31],
])('%s has divisors of %i digits, with one party at 1', (name, digits) => {
  const { divisors } = shortest(fixture(`elections/${name}`));
  expect(digitsOf(divisors)).toBe(digits);
  expect(Object.values(divisors.parties)).toContain('1');
});

test.each(CASES)('only the divisors of %s change, and they verify', (name) => {
  expectOnlyShorter(fixture(name));
});

test('so it is under any rules, with ties and guarantees', { tags: 'slow' }, () => {
  let saved = 0;
  const elections = smallElections(anyRules, { mostDistricts: 6, mostParties: 5, mostSeats: 12 });
  fc.assert(
    fc.property(elections, (election) => {
      saved += expectOnlyShorter(election);
    }),
    runs(300),
  );
  expect(saved).toBeGreaterThan(0);
});

test.each([
  [80, 8],
  [300, 8],
])('%i × %i is too large to branch on, and still gets shorter', (districts, parties) => {
  expect(expectOnlyShorter(realisticElection(districts, parties, 1))).toBeGreaterThan(0);
});

// In the last the budget runs out, and a search in one order alone would miss two digits.
test.each([
  ['zurich-2023', 1],
  ['zurich-2023', 2],
  ['zurich-2015', 7],
])('a thousand restarts do no better on %s with other votes (%i)', { tags: 'slow' }, (name, seed) => {
  const result = shortest(shaken(fixture(`elections/${name}`), seed));
  expect(digitsOf(result.divisors)).toBeLessThanOrEqual(digitsByRestarts(result));
});

test('the order of the input changes no divisor', () => {
  const election = fixture('elections/zurich-2015');
  const turned = {
    ...election,
    parties: election.parties.toReversed(),
    districts: election.districts.toReversed(),
  };
  expect(shortest(turned).divisors).toEqual(shortest(election).divisors);
});

test('no guaranteed seat comes to need its guarantee', () => {
  const election = fixture('elections/grisons-2022');
  const needing = ({ seats, divisors }) =>
    election.districts.flatMap(({ name, votes }) =>
      Object.entries(seats[name])
        .filter(
          ([party, won]) => votes[party] / divisors.districts[name] / divisors.parties[party] < won - 0.5,
        )
        .map(([party]) => `${name}: ${party}`),
    );
  expect(needing(allocate(election))).toEqual(expect.arrayContaining(needing(shortest(election))));
});

test('a mistyped option is refused, and the index that map passes is not', () => {
  const election = fixture('elections/worked-example');
  expect(() => allocate(election, { divisors: 'shortst' })).toThrow(/^options\.divisors: .*"shortest"/);
  expect(() => allocate(election, { divisor: 'shortest' })).toThrow(/^options\.divisor: .*"divisors"/);
  expect([election, election].map(allocate)).toEqual([allocate(election), allocate(election)]);
});
