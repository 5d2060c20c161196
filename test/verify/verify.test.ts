import { expect, test } from 'vitest';
import { allocate, verify } from '../../src/index.js';
import { errorOf } from '../support/errors.js';
import { CASES, fixture } from '../support/fixtures.js';

const published = (name = 'worked-example') => fixture(`elections/${name}.published`);
const faultsOf = (claim) => verify(claim).faults.map(({ text }) => text.en);

test.each(['worked-example', 'zurich-city-2018'])("accepts someone else's divisors for %s", (name) => {
  expect(verify(published(name))).toMatchObject({ valid: true, faults: [], ties: [] });
});

test.each(CASES.filter((name) => fixture(`${name}.expected`).status === 'complete'))(
  'accepts our result of %s',
  (name) => {
    expect(faultsOf(allocate(fixture(name)))).toEqual([]);
  },
);

test('takes divisors as offices print them, and needs none for steps 1 and 2', () => {
  const claim = published();
  claim.divisors = {
    districts: { 'District 1': "4'200", 'District 2': '6 800', 'District 3': 3980 },
    parties: claim.divisors.parties,
  };
  expect(faultsOf(claim)).toEqual([]);
});

test('names a wrong seat and shows the arithmetic', () => {
  const claim = published();
  Object.assign(claim.seats['District 1'], { A: 2, B: 1 });
  expect(faultsOf(claim)).toEqual([
    'Party "A": 3,950 ÷ 1,240 = 3.19, which gives 3 seats, not 4.',
    'Party "B": 6,250 ÷ 1,240 = 5.04, which gives 5 seats, not 4.',
    'List "A" in "District 1": 6,200 ÷ 4,200 ÷ 1 = 1.48, which gives 1 seat, not 2.',
    'List "B" in "District 1": 7,000 ÷ 4,200 ÷ 1 = 1.67, which gives 2 seats, not 1.',
  ]);
});

test('shows as many places as it takes to see that a divisor just fails', () => {
  const claim = published();
  claim.divisors.districts['District 1'] = '4133.333';
  expect(faultsOf(claim)).toEqual([
    'List "A" in "District 1": 6,200 ÷ 4,133.333 ÷ 1 = 1.5000001, which gives 2 seats, not 1.',
  ]);
});

test.each([
  [
    'a wrong allocation divisor',
    (claim) => Object.assign(claim.divisors, { allocation: '9000' }),
    'quotient',
  ],
  ['a wrong election key', (claim) => Object.assign(claim.divisors, { electionKey: '1000' }), 'quotient'],
  ['a missing party divisor', (claim) => delete claim.divisors.parties.B, 'missing-divisor'],
  ['a missing district divisor', (claim) => delete claim.divisors.districts['District 2'], 'missing-divisor'],
  ['a seat too few', (claim) => delete claim.seats['District 3'].A, 'sum'],
  [
    'party seats that are not the sums',
    (claim) => Object.assign(claim, { partySeats: { A: 4, B: 4, C: 4 } }),
    'sum',
  ],
  [
    'district seats that are not the sums',
    (claim) => Object.assign(claim, { districtSeats: { 'District 1': 5 } }),
    'sum',
  ],
])('rejects %s', (_, forge, code) => {
  const claim = published();
  forge(claim);
  expect(verify(claim).faults[0].code).toBe(code);
});

test('rejects a result that lets a party in that is one vote short, or leaves one out that is not', () => {
  const [met, short] = ['quorum-exactly-met', 'quorum-one-vote-short'].map((name) =>
    allocate(fixture(`edge-cases/${name}`)),
  );
  expect(faultsOf({ election: short.election, seats: met.seats, divisors: met.divisors })[0]).toBe(
    'Party "C": it misses the quorum, but the claim lets it take part. Best district: 499 ÷ 10,000 = 4.9900 %, against 5 %.',
  );
  expect(
    verify({ election: met.election, seats: short.seats, divisors: short.divisors }).faults,
  ).toMatchObject([{ code: 'quotient', party: 'C' }]);
  expect(verify({ ...met, qualified: ['A', 'B'] }).faults).toMatchObject([{ code: 'quorum', party: 'C' }]);
});

test('rejects a result that passes over the winner guarantee', () => {
  const election = fixture('elections/grisons-2022');
  const { seats, divisors } = allocate({
    ...election,
    rules: { extends: 'grisons', winnerGuarantee: false },
  });
  expect(faultsOf({ election, seats, divisors })[0]).toContain('another allocation meets it more often');
  const strict = { ...election, rules: { extends: 'grisons', winnerGuarantee: true } };
  expect(faultsOf({ election: strict, seats, divisors })[0]).toContain(
    'it has 0 seats, but the rules guarantee it 1',
  );
});

const people = [9, 7, 5, 3].map((votes, index) => ({ name: `Name${index + 1}`, votes }));
test.each([
  [
    'a weaker candidate',
    { elected: [people[0], people[2]] },
    '"Name3", List "A" in "D": is elected with 5 votes, but "Name2" ranks higher, with 7.',
  ],
  ['a stranger', { elected: [people[0], { name: 'Name9' }] }, 'no such candidate'],
  ['one person twice', { elected: [people[0], people[0]] }, 'names them twice'],
  ['forged votes', { elected: [people[0], { name: 'Name3', votes: 8 }] }, 'no such candidate'],
  ['too few elected', { elected: [people[0]] }, 'names 1 elected, but it must be 2'],
  ['substitutes out of order', { substitutes: [people[3], people[2]] }, 'is a substitute before "Name4"'],
  ['a vacancy that is none', { vacant: 1 }, 'leaves 1 seat vacant'],
])('rejects %s', (_, forged, cause) => {
  const { election, seats, divisors } = allocate({
    districts: [{ name: 'D', seats: 2, votes: { A: 30 }, candidates: { A: people } }],
  });
  const [[key, value]] = Object.entries(forged);
  expect(faultsOf({ election, seats, divisors, [key]: { D: { A: value } } })[0]).toContain(cause);
});

test('says where a claim rests on a tie, and holds it to the recorded lot', () => {
  const election = fixture('edge-cases/lot-lists');
  const lots = (first, second) => [
    {
      step: 'lists',
      winners: [
        { district: 'District 1', party: first },
        { district: 'District 2', party: second },
      ],
    },
  ];
  const { seats, divisors } = allocate({ ...election, lots: lots('A', 'B') });
  expect(verify({ election, seats, divisors })).toMatchObject({
    valid: true,
    undrawn: ['lists'],
    ties: { length: 4 },
  });
  expect(verify({ election: { ...election, lots: lots('B', 'A') }, seats, divisors }).faults[0].code).toBe(
    'lot',
  );
});

test('a quotient of exactly one half is no tie where no other seat could move', () => {
  const claim = published();
  claim.divisors.districts['District 1'] = '12400/3';
  expect(verify(claim)).toMatchObject({ valid: true, ties: [] });
});

test.each([
  ['no seats', { seats: undefined }, 'seats'],
  ['a divisor of zero', { divisors: { electionKey: '0' } }, 'divisors.electionKey'],
  ['a misspelt district', { seats: { 'Distrikt 1': {} } }, 'seats["Distrikt 1"]'],
  ['a result that needs a lot', { status: 'lot-required' }, 'status'],
  ['a broken election', { election: { districts: [] } }, 'election.districts'],
])('a claim with %s is bad input', (_, change, path) => {
  expect(errorOf(() => verify({ ...published(), ...change })).place.path).toBe(path);
});

test('names the keys that it did not check', () => {
  expect(verify({ ...published(), electd: {} }).unchecked).toEqual(['electd']);
});
