import { describe, expect, it } from 'vitest';
import { margins } from '../../../src/analysis/margins.js';
import { allocate } from '../../../src/law/allocate.js';
import { CASES, fixture } from '../../support/fixtures.js';
import { movesBetween, seatsOf, withVotes } from './oracle.js';

/** Allocates again at each margin, and one vote short of it. */
function expectExact(election, status) {
  const real = allocate(election);
  const found = margins(election);
  expect(found.status).toBe(status);
  if (real.status !== 'complete') return expect(found).toEqual(real);
  expect(found.lists).toHaveLength(election.districts.flatMap(({ votes }) => Object.keys(votes)).length);
  for (const list of found.lists) {
    const { district, party } = list;
    for (const [direction, sign] of Object.entries({ gain: 1, loss: -1 })) {
      const place = `${direction} of ${party} in ${district}`;
      const at = (votes) => allocate(withVotes(election, district, party, sign * votes));
      const moved = (result) =>
        result.status === 'complete' &&
        sign * (seatsOf(result, district, party) - seatsOf(real, district, party)) > 0;
      const margin = list[direction];
      if (margin === null) {
        expect(moved(at(sign > 0 ? 1e15 - list.votes : list.votes)), place).toBe(false);
        expect(list[`${direction}Moves`], place).toBeNull();
        continue;
      }
      expect(moved(at(margin)), place).toBe(true);
      expect(moved(at(margin - 1)), place).toBe(false);
      expect(list[`${direction}Moves`], place).toMatchObject(movesBetween(real, at(margin)));
    }
  }
}

describe('allocating again at each margin and one vote short of it', () => {
  it.each(CASES)('confirms %s', { tags: 'slow' }, (name) =>
    expectExact(fixture(name), fixture(`${name}.expected`).status),
  );

  it.each([
    'hagenbach-bischoff',
    { system: 'separate', rounding: 'largest-remainder', quorum: { total: 5 } },
    { extends: 'zurich-2006', rounding: { parties: 'harmonic' } },
    { extends: 'zug', rounding: { parties: 'largest-remainder', lists: 'down' } },
  ])('confirms the city of Zurich under the rules %j', { tags: 'slow' }, (rules) =>
    expectExact({ ...fixture('elections/zurich-city-2018'), rules }, 'complete'),
  );

  it.each(['plain', 'zug', 'hagenbach-bischoff', { rounding: 'geometric' }])(
    'confirms counts so large that doubles cannot tell one vote, under the rules %j',
    { tags: 'slow' },
    (rules) => {
      const election = fixture('elections/uri-2020');
      for (const { votes } of election.districts)
        for (const party of Object.keys(votes)) votes[party] = votes[party] * 19_999_999_937 + 1;
      expectExact({ ...election, rules }, 'complete');
    },
  );
});
