import { expect, test } from 'vitest';
import { haveSameRules, underRecordedRules } from '../../src/election/history.js';
import { allocate, resolveRules, verify } from '../../src/index.js';
import { fixture } from '../support/fixtures.js';

/** The rules as the second release recorded them. */
function recordedThen(name) {
  const { uncontested, spareSeats, withoutQualifiedList, regionsByName, surplusNames, ...rules } =
    resolveRules(name);
  return rules;
}

test('a count that was opened before an amendment keeps its seats, and its result verifies', () => {
  const election = fixture('statute-cases/valais-short-list');
  const result = allocate(underRecordedRules(election, recordedThen('valais')));
  expect([result.seats.Goms, allocate(election).seats.Goms]).toEqual([{ Mitte: 3 }, { Mitte: 1 }]);
  expect(verify(result)).toMatchObject({ valid: true, unchecked: [] });
});

test('a rule for ballots is no amendment, since no earlier release read any', () => {
  const election = fixture('elections/zug-2018');
  expect(underRecordedRules(election, recordedThen('zug'))).toBe(election);
});

test('a stored result gets no notice for a later rule that does not bear on it', () => {
  const result = allocate(fixture('statute-cases/one-seat-canton'));
  expect(verify({ ...result, rules: recordedThen('national-council') })).toEqual(verify(result));
});

test('a lot that Valais needed as one lapses once it has its regions', () => {
  const districts = [
    { name: 'Brig', seats: 1, votes: { A: 20, B: 10 } },
    { name: 'Sion', seats: 2, votes: { A: 20, B: 40 } },
  ];
  const lots = [{ step: 'parties', winners: [{ party: 'B' }] }];
  expect(allocate({ rules: recordedThen('valais'), districts }).step).toBe('parties');
  const result = allocate({ rules: 'valais', districts, lots });
  expect([result.status, result.lots]).toEqual(['complete', undefined]);
  expect(verify(result)).toMatchObject({
    valid: true,
    notices: [{ en: expect.stringContaining('passed over') }],
  });
});

test('a result that is older than the rule for surplus names has the rules that its count has today', () => {
  const election = { rules: 'grisons', districts: [{ name: 'North', seats: 3, votes: { A: 20, B: 10 } }] };
  const [first, second] = [undefined, recordedThen('grisons')].map((rules) => ({
    stored: { election, rules },
    again: allocate(underRecordedRules(election, rules)),
  }));
  expect(haveSameRules(first.stored, first.again)).toBe(true);
  expect(haveSameRules(second.stored, second.again)).toBe(true);
  expect(haveSameRules(first.stored, second.again)).toBe(false);
});
