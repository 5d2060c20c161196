import { describe, expect, it } from 'vitest';
import { closestRaces, margins } from '../../../src/analysis/margins.js';
import { checkElection } from '../../../src/election/check.js';
import { RULE_SET_NAMES } from '../../../src/election/rule-sets.js';
import { SYSTEMS } from '../../../src/election/rules.js';
import { allocate } from '../../../src/law/allocate.js';
import { realisticElection } from '../../support/random.js';
import { smallResult } from './small-elections.js';

function expectSameAsAll(result) {
  const all = margins(result.election, { closest: 6 });
  for (const most of [1, 6]) {
    expect(closestRaces(checkElection(result.election), result, most)).toEqual({
      closestSeats: all.closestSeats.slice(0, most),
      closestCandidates: all.closestCandidates.slice(0, most),
    });
  }
  return all;
}

describe('the bounded search gives the closest seats of the full one', () => {
  it.each(RULE_SET_NAMES)('under the rule set %s', (rules) => {
    const election = { ...realisticElection(6, 5, 3), rules };
    if (rules === 'valais')
      for (const [at, district] of election.districts.entries()) district.region = `Region ${at % 2}`;
    expect(expectSameAsAll(allocate(election)).closestSeats).toHaveLength(6);
  });

  it.each(SYSTEMS)(
    'where many changes take equally many votes, under the system %s',
    { tags: 'slow' },
    (system) => {
      for (let seed = 1; seed <= 15; seed++) expectSameAsAll(smallResult(system, seed));
    },
  );

  it('with candidates', () => {
    const election = realisticElection(4, 4, 1);
    const slate = (votes) =>
      Array.from({ length: 16 }, (_, at) => ({ name: `Name${at}`, votes: Math.floor(votes / 9 / (at + 2)) }));
    for (const district of election.districts)
      district.candidates = Object.fromEntries(
        Object.entries(district.votes).map(([party, votes]) => [party, slate(votes)]),
      );
    expect(expectSameAsAll(allocate(election)).closestCandidates).toHaveLength(6);
  });
});
