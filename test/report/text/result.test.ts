import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fraction } from '../../../src/exact/fraction.js';
import { allocate, lotOutcomes } from '../../../src/index.js';
import { LANGUAGES } from '../../../src/language/language.js';
import { showQuotient } from '../../../src/report/quotient.js';
import { resultText } from '../../../src/report/text/result.js';
import { runs, smallElections } from '../../support/arbitraries.js';
import { CASES, fixture } from '../../support/fixtures.js';

function expectLegible(result) {
  for (const language of LANGUAGES) {
    const text = resultText(result, language);
    expect(text.split('\n').filter(({ length }) => length > 100)).toEqual([]);
    expect(text).not.toMatch(/undefined|NaN|\[object/);
  }
}
const textOf = (name) => resultText(allocate(fixture(name)), 'en').replace(/\s+/g, ' ');

test.each(CASES)('%s fits in 100 columns', (name) => expectLegible(allocate(fixture(name))));

test('every outcome under every rule can be printed', { tags: 'slow' }, () => {
  fc.assert(
    fc.property(smallElections(), (election) => {
      const result = allocate(election);
      expectLegible(result);
      const winners = result.status === 'lot-required' && lotOutcomes(result)?.[0];
      if (winners) expectLegible(allocate({ ...election, lots: [{ step: result.step, winners }] }));
    }),
    runs(500),
  );
});

test('long names wrap', () => {
  const long = (word) => `${word} `.repeat(40).trim();
  const party = long('Partei');
  const candidates = { [party]: [{ name: long('Name'), votes: 1 }] };
  expectLegible(
    allocate({
      title: 'x'.repeat(300),
      districts: [{ name: long('Kreis'), seats: 2, votes: { [party]: 9 }, candidates }],
    }),
  );
});

test('a seat that the winner guarantee decided is marked and explained', () => {
  expect(textOf('elections/grisons-2022')).toMatch(/\d+ 1!.*! by the winner guarantee/);
});

test('a dead end says which sums cannot be met', () => {
  expect(textOf('edge-cases/no-solution-party')).toContain(
    'gives 3 seats to A. The only districts with votes for them, District 1, can give no more than 1 seat.',
  );
});

test('a lot with too many outcomes is described by its conditions', () => {
  expect(textOf('edge-cases/lot-lists-20-factorial')).toContain(
    'District 1: 1 of these gets the seat in question: A, B, C',
  );
});

test('colour is only decoration', () => {
  const result = allocate(fixture('elections/zug-2018'));
  const colored = resultText(result, 'de', true);
  expect(colored).toContain('\x1b[1m');
  expect(stripVTControlCharacters(colored).replace(/ +$/gm, '')).toBe(resultText(result, 'de'));
});

test.each([
  [24_996, 10_000, 'standard', '2.4996'],
  [250_001, 100_000, 'standard', '2.50001'],
  [5, 2, 'standard', '2.50'],
  [29_999, 10_000, 'down', '2.9999'],
  [379, 100, 'standard', '3.79'],
])('%i / %i under %s rounding shows as %s', (n, d, rounding, shown) => {
  expect(showQuotient(fraction(n, d), rounding)).toBe(shown);
});
