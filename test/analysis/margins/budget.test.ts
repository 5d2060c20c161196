import { expect, test } from 'vitest';
import { closestRaces, margins } from '../../../src/analysis/margins.js';
import { checkElection } from '../../../src/election/check.js';
import { SYSTEMS } from '../../../src/election/rules.js';
import { allocate } from '../../../src/law/allocate.js';
import { fixture } from '../../support/fixtures.js';
import { smallResult } from './small-elections.js';

test.each(SYSTEMS)(
  '%s: short of steps, each margin is exact or named as unsettled',
  { tags: 'slow' },
  (system) => {
    let [settled, open] = [0, 0];
    for (let seed = 1; seed <= 8; seed++) {
      const { election } = smallResult(system, seed);
      const whole = margins(election);
      expect(whole.unsettled).toBeUndefined();
      for (const perList of [0, 10, 30, 60, 150]) {
        const found = margins(election, { steps: perList * whole.lists.length });
        const { lists = [], parties = [], closestSeatsAtLeast = Infinity } = found.unsettled ?? {};
        const boundOf = (list) =>
          lists.find((each) => each.district === list.district && each.party === list.party);
        expect(found.lists).toEqual(whole.lists.filter((list) => !boundOf(list)));
        expect(found.parties).toEqual(whole.parties.filter(({ party }) => !parties.includes(party)));
        expect(found.closestSeats).toEqual(
          whole.closestSeats.filter(({ votes }) => votes < closestSeatsAtLeast),
        );
        expect(found.nearQuorum).toEqual(whole.nearQuorum);
        for (const list of whole.lists.filter(boundOf))
          for (const key of ['gain', 'loss'])
            expect(boundOf(list)[`${key}AtLeast`] ?? Infinity).toBeLessThanOrEqual(list[key] ?? Infinity);
        [settled, open] = [settled + found.lists.length, open + lists.length];
      }
    }
    expect(Math.min(settled, open)).toBeGreaterThan(20);
  },
);

test("a site's search gives up on an election that is all ties", { tags: 'slow' }, () => {
  const election = fixture('edge-cases/equal-districts');
  expect(closestRaces(checkElection(election), allocate(election), 6)).toBeUndefined();
});
