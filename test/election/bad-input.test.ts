import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate, allocateDistricts, InputError, verify } from '../../src/index.js';
import { runs } from '../support/arbitraries.js';
import { errorOf } from '../support/errors.js';
import { fixture } from '../support/fixtures.js';

const north = (more = {}) => ({ name: 'North', seats: 3, votes: { A: 60, B: 30 }, ...more });
const election = (district = {}, more = {}) => ({ districts: [north(district)], ...more });
const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const votesFor = (count) => Object.fromEntries(many(count, (index) => [`P${index}`, 1]));

test.each([
  [
    'a negative count',
    election({ votes: { A: -1 } }),
    'invalid-count',
    'districts[0].votes.A',
    '-1 is not a vote count',
  ],
  [
    'a fractional count',
    election({ votes: { A: 1.5 } }),
    'invalid-count',
    'districts[0].votes.A',
    'whole number',
  ],
  [
    'a count in quotes',
    election({ votes: { 'Die Mitte': '12' } }),
    'invalid-count',
    'districts[0].votes["Die Mitte"]',
    '"12" is not',
  ],
  [
    'a count of null',
    election({ votes: { A: null } }),
    'invalid-count',
    'districts[0].votes.A',
    'null is not',
  ],
  ['NaN', election({ votes: { A: Number.NaN } }), 'invalid-count', 'districts[0].votes.A', 'NaN is not'],
  ['no votes', election({ votes: undefined }), 'missing-value', 'districts[0].votes', '"votes" is missing'],
  ['no seats', election({ seats: undefined }), 'missing-value', 'districts[0].seats', 'or "population"'],
  ['zero seats', election({ seats: 0 }), 'invalid-count', 'districts[0].seats', '1 or more'],
  [
    'populations without a size',
    election({ seats: undefined, population: 9 }),
    'missing-value',
    'seats',
    'size of the parliament',
  ],
  ['seats that miss the size', election({}, { seats: 4 }), 'seats-mismatch', 'seats', 'add up to 3'],
  [
    'a district twice',
    { districts: [north(), north()] },
    'duplicate-name',
    'districts[1].name',
    '"North" appears twice',
  ],
  [
    'a party twice',
    election({}, { parties: ['A', 'B', 'A'] }),
    'duplicate-name',
    'parties[2]',
    '"A" appears twice',
  ],
  [
    'one name in two encodings',
    election({ votes: { Grüne: 1, 'Gru\u0308ne': 2 } }),
    'duplicate-name',
    'districts[0].votes["Gru\u0308ne"]',
    'accents',
  ],
  [
    'an undeclared party',
    election({ votes: { SVPP: 1 } }, { parties: ['SVP'] }),
    'unknown-party',
    'districts[0].votes.SVPP',
    'Did you mean "SVP"?',
  ],
  ['an unknown key', election({ seets: 3 }), 'unknown-key', 'districts[0].seets', 'Did you mean "seats"?'],
  [
    'an unknown rule set',
    election({}, { rules: 'zürich' }),
    'unknown-rule',
    'rules',
    'Did you mean "zurich"?',
  ],
  [
    'an inherited name as rule set',
    election({}, { rules: 'constructor' }),
    'unknown-rule',
    'rules',
    'Use "plain"',
  ],
  [
    'an unknown rule',
    election({}, { rules: { qorum: {} } }),
    'unknown-rule',
    'rules.qorum',
    'Did you mean "quorum"?',
  ],
  [
    'a quorum above 100',
    election({}, { rules: { quorum: { total: 101 } } }),
    'invalid-value',
    'rules.quorum.total',
    '0 to 100',
  ],
  [
    'largest remainder for lists',
    election({}, { rules: { rounding: { lists: 'largest-remainder' } } }),
    'conflicting-rules',
    'rules.rounding.lists',
    'only',
  ],
  ['no districts', { districts: [] }, 'empty-election', 'districts', 'at least one district'],
  ['no lists', election({ votes: {} }), 'empty-election', 'districts', 'no district has votes'],
  ['no object', [], 'invalid-value', '', 'must be an object'],
  [
    'a newer format',
    election({}, { format: 2, novelty: 1 }),
    'unsupported-format',
    'format',
    'newer release',
  ],
  ['a day that does not exist', election({}, { date: '2023-02-30' }), 'invalid-value', 'date', 'a date'],
  [
    'a colour that is code',
    election({}, { colors: { A: 'red;}' } }),
    'invalid-value',
    'colors.A',
    'a colour',
  ],
  [
    'candidates without a list',
    election({ candidates: { C: [] } }),
    'unknown-party',
    'districts[0].candidates.C',
    'has no list',
  ],
  [
    'a list in two alliances',
    election({
      alliances: [
        ['A', 'B'],
        ['B', 'A'],
      ],
    }),
    'duplicate-name',
    'districts[0].alliances[1][0]',
    'twice',
  ],
  [
    'too many votes',
    election({ votes: { A: 1e15 + 1 } }),
    'limit-exceeded',
    'districts[0].votes.A',
    '1,000,000,000,000,000',
  ],
  [
    'too many seats',
    { districts: [north({ seats: 60_000 }), north({ name: 'South', seats: 60_000 })] },
    'limit-exceeded',
    'districts',
    '100,000 seats',
  ],
  [
    'too many districts',
    { districts: many(5001, () => north()) },
    'limit-exceeded',
    'districts',
    '5,000 districts',
  ],
  [
    'too many parties',
    election({ votes: votesFor(501) }),
    'limit-exceeded',
    'districts[0].votes.P500',
    '500 parties',
  ],
])('%s is refused with its place and cause', (_, input, code, path, cause) => {
  const error = errorOf(() => allocate(input));
  expect(error).toMatchObject({ code, place: { path } });
  expect(error.message).toContain(cause);
  expect(error.problems[0].text.de).not.toBe(error.problems[0].text.en);
});

test('more than 500,000 lists are refused', () => {
  const votes = votesFor(500);
  expect(
    errorOf(() => allocate({ districts: many(1001, (index) => north({ name: `D${index}`, votes })) }))
      .message,
  ).toContain('500,000 lists');
});

test('several faults are reported at once, each with its district', () => {
  const error = errorOf(() =>
    allocate({ districts: [north({ votes: { A: -1 } }), north({ name: 'South', votes: { B: 0.5 } })] }),
  );
  expect(error.problems.map(({ place }) => [place.district, place.party])).toEqual([
    ['North', 'A'],
    ['South', 'B'],
  ]);
});

test('a district without a seat is named, with the rule that mends it', () => {
  const input = {
    seats: 3,
    districts: [
      { name: 'Town', population: 900 },
      { name: 'Hamlet', population: 9 },
    ],
  };
  expect(errorOf(() => allocateDistricts(input)).message).toMatch(
    /"Hamlet" is too small.*minimumDistrictSeats/,
  );
  expect(allocateDistricts({ ...input, rules: { minimumDistrictSeats: 1 } }).districtSeats).toEqual({
    Town: 2,
    Hamlet: 1,
  });
});

test('whatever replaces a part of an election or a claim, only an InputError is thrown', {
  tags: 'slow',
}, () => {
  const input = fixture('edge-cases/lot-lists-partial');
  input.rules = { extends: 'zug', quorum: { total: 1 }, rounding: { lists: 'standard' } };
  Object.assign(input.districts[0], {
    candidates: { B: [{ name: 'Name1', votes: 3, id: 'x' }] },
    alliances: [['A', ['B', 'C']]],
  });
  input.lots = [
    {
      step: 'lists',
      winners: [
        { district: 'District 2', party: 'A' },
        { district: 'District 3', party: 'B' },
      ],
    },
  ];
  const claim = allocate(input);
  const places = (value) =>
    Object(value) === value ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])]) : [];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, null, 0, 1, 1e-300, 1e300, 'A', '__proto__', [], [null], [{}], {}),
  );
  let refused = 0;
  fc.assert(
    fc.property(fc.nat(), junk, (pick, value) => {
      const copy = structuredClone(claim);
      const all = places(copy);
      const [holder, key] = all[pick % all.length];
      holder[key] = value;
      for (const run of [() => allocate(copy.election), () => verify(copy)]) {
        try {
          run();
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          refused++;
        }
      }
    }),
    runs(4000),
  );
  expect(refused).toBeGreaterThan(1000);
});
