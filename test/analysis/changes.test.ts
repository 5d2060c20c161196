import { expect, test } from 'vitest';
import { changesSince, standingOf } from '../../src/analysis/changes.js';
import { allocate } from '../../src/index.js';

const election = (north, south, more) => ({
  ...more,
  districts: [
    { name: 'North', seats: 8, votes: north },
    { name: 'South', seats: 2, votes: south },
  ],
});
// Voter numbers: A 500, B 200, C 200 and D 100 before; A 400, M 500 and N 100 now.
const before = election({ A: 3200, B: 1600, C: 800, D: 800 }, { A: 200, C: 200 }, { title: 'Before' });
const now = allocate(election({ A: 2400, M: 3200, N: 800 }, { A: 200, M: 200 }));
const near = (share) => expect.closeTo(share, 12);

test('a party is compared with its predecessors, by voter numbers', () => {
  expect(changesSince(standingOf({ election: before }), now, { B: 'M', C: 'M' })).toEqual({
    title: 'Before',
    recorded: false,
    parties: {
      A: { seats: -1, share: near(-0.1), from: ['A'] },
      M: { seats: 1, share: near(0.1), from: ['B', 'C'] },
      N: { seats: 1, share: near(0.1), from: [] },
    },
    gone: { D: { seats: 1, share: near(0.1) } },
  });
});

test('recorded seats stand, unless they leave a district out', () => {
  const North = { A: 5, B: 2, C: 1 };
  const seatsOf = (seats) => standingOf({ election: before, official: { seats } }).parties.A.seats;
  expect([seatsOf({ North, South: { A: 2 } }), seatsOf({ North })]).toEqual([7, 5]);
});

test("the previous election keeps its own rules, and takes today's only where it has none", () => {
  const quorum = { quorum: { voters: 15 } };
  expect(standingOf({ election: before }, quorum).parties.D.seats).toBe(0);
  expect(standingOf({ election: { ...before, rules: 'plain' } }, quorum).parties.D.seats).toBe(1);
});

test('an undrawn lot is refused where it would move a seat between parties', () => {
  const tie = { districts: [{ name: 'North', seats: 1, votes: { A: 5, B: 5 } }] };
  for (const rules of ['plain', 'hagenbach-bischoff'])
    expect(() => standingOf({ election: tie }, rules)).toThrow(
      expect.objectContaining({ code: 'previous-unsettled' }),
    );
  const lists = { districts: [...tie.districts, { ...tie.districts[0], name: 'South' }] };
  expect(standingOf({ election: lists }).parties.A.seats).toBe(1);
});
