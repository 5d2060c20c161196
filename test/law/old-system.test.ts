import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate, lotOutcomes, verify } from '../../src/index.js';
import { runs } from '../support/arbitraries.js';
import { splits, tiedEntries, total } from '../support/brute-force.js';
import { errorOf } from '../support/errors.js';

const election = (seats, votes, more = {}) => ({
  rules: 'hagenbach-bischoff',
  parties: Object.keys(votes),
  districts: [{ name: 'D', seats, votes, ...more }],
});
const standing = (...votes) => votes.map((count, index) => ({ name: `Name${index + 1}`, votes: count }));

test('equal quotients go to the larger remainder of the first distribution', () => {
  // The quota is 101. A keeps 99 after one seat, B 100 after none; both claim 100.
  expect(allocate(election(2, { A: 200, B: 100 })).seats.D).toEqual({ A: 1, B: 1 });
});

test('equal remainders go to the more party votes', () => {
  // The quota is 3. A keeps 2 after two seats, B 2 after none; both claim 2 for the last of five seats.
  expect(allocate(election(5, { A: 8, B: 2, C: 1, D: 1, E: 1, F: 1, G: 3 })).seats.D).toEqual({ A: 4, G: 1 });
});

test('equal votes go to the stronger next candidate, and then to the lot', () => {
  const votes = { A: 90, B: 90 };
  expect(
    allocate(election(3, votes, { candidates: { A: standing(50, 20), B: standing(21, 40) } })).seats.D,
  ).toEqual({ A: 1, B: 2 });
  const tied = election(3, votes, { candidates: { A: standing(50, 20), B: standing(20, 40) } });
  expect(allocate(tied)).toMatchObject({ status: 'lot-required', step: 'lists' });
  const drawn = allocate({ ...tied, lots: [{ step: 'lists', winners: [{ district: 'D', party: 'A' }] }] });
  expect(drawn.elected.D).toEqual({ A: standing(50, 20), B: [{ name: 'Name2', votes: 40 }] });
});

test('verify rejects a seat that a tie-break gave to another list', () => {
  const result = allocate(election(2, { A: 200, B: 100 }));
  const { faults } = verify({ election: result.election, divisors: result.divisors, seats: { D: { A: 2 } } });
  expect(faults[0].text.en).toBe(
    'List "A" in "D": 200 of 300 votes win 1 of 2 seats by the quotients and tie-breaks of Art. 40 and 41, not 2.',
  );
});

// The verifier follows the articles seat by seat and the solver does not, so each checks the other.
test('the solver finds exactly the allocations that the verifier accepts', { tags: 'slow' }, () => {
  const parties = [...'ABCDE'];
  const alliances = fc.constantFrom(
    [],
    [['A', 'B']],
    [
      ['A', 'B', 'C'],
      ['D', 'E'],
    ],
    [['A', ['B', 'C']]],
    [
      [
        ['A', 'B'],
        ['C', 'D'],
      ],
    ],
    [[['A', 'B']]],
  );
  const votes = fc
    .array(fc.constantFrom(0, 2, 2, 4, 4, 6, 8, 12), { minLength: 5, maxLength: 5 })
    .filter((counts) => counts.some(Boolean));
  const candidates = fc.option(fc.array(fc.shuffledSubarray([1, 2, 3]), { minLength: 5, maxLength: 5 }));
  let lots = 0;
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 5 }),
      votes,
      alliances,
      candidates,
      (seats, counts, allied, people) => {
        const byParty = (values) => Object.fromEntries(parties.map((party, index) => [party, values[index]]));
        const input = election(seats, byParty(counts), {
          alliances: allied,
          ...(people && { candidates: byParty(people.map((each) => standing(...each))) }),
        });
        const legal = [
          ...splits(
            seats,
            [0, 0, 0, 0, 0],
            counts.map((count) => (count ? seats : 0)),
          ),
        ].filter((split) => verify({ election: input, seats: { D: byParty(split) }, divisors: {} }).valid);
        let result = allocate(input);
        if (legal.length > 1) {
          expect(result.tied).toEqual(
            tiedEntries(
              parties.map((party) => ({ district: 'D', party })),
              legal,
            ),
          );
          const outcomes = lotOutcomes(result, 100);
          expect(outcomes).toHaveLength(legal.length);
          result = allocate({ ...input, lots: [{ step: 'lists', winners: outcomes.at(-1) }] });
          lots++;
        }
        expect(legal).toContainEqual(parties.map((party) => result.seats.D[party] ?? 0));
        expect(verify(result).faults).toEqual([]);
      },
    ),
    runs(400),
  );
  expect(lots).toBeGreaterThan(20);
});

test.each([
  [13, [3, 9, 6, 5, 5], ['AC', 'BF']],
  [19, [4, 16, 4, 24, 3], { length: 3 }],
  [13, [9, 3, 6, 6, 6], { length: 4 }],
])('a lot between alliances can change who ties within one: %i seats, %j', (seats, counts, expected) => {
  const votes = Object.fromEntries(
    [...counts, total(counts)].map((count, index) => ['ABCDEF'[index], count]),
  );
  const input = election(seats, votes, { alliances: [[...'ABCDE']] });
  const result = allocate(input);
  const sure = allocate({ ...input, lots: [{ step: 'lists', winners: lotOutcomes(result)[0] }] }).seats.D;
  const legal = [];
  for (const extra of splits(
    2,
    result.tied.map(() => 0),
    result.tied.map(() => 1),
  )) {
    const winners = result.tied.filter((_, place) => extra[place]);
    const D = {
      ...sure,
      ...Object.fromEntries(result.tied.map(({ party, min }, place) => [party, min + extra[place]])),
    };
    const drawn = () => allocate({ ...input, lots: [{ step: 'lists', winners }] });
    if (verify({ election: input, seats: { D }, divisors: {} }).valid) legal.unshift(winners);
    else expect(errorOf(drawn).code).toBe('invalid-lot');
  }
  expect(lotOutcomes(result)).toEqual(legal);
  expect(legal.map((winners) => winners.map(({ party }) => party).join(''))).toMatchObject(expected);
});
