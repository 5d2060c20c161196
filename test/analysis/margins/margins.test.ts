import { describe, expect, it } from 'vitest';
import { margins } from '../../../src/analysis/margins.js';
import { InputError } from '../../../src/election/input-error.js';
import { allocate } from '../../../src/law/allocate.js';
import { fixture } from '../../support/fixtures.js';
import { expectScanAgrees } from './agreement.js';
import { scan, seatsOf, withVotes } from './oracle.js';

const district = (name, seats, votes, more = {}) => ({ name, seats, votes, ...more });
const alone = (seats, votes, rules = 'plain', more = {}) => ({
  rules,
  districts: [district('North', seats, votes, more)],
});
const listOf = (election, party, name = 'North') => margins(election, { party, district: name }).lists[0];

describe("a list's margins", () => {
  it('are one vote past the tie', () => {
    const election = alone(1, { A: 10, B: 7 });
    expect(listOf(election, 'B')).toEqual({
      district: 'North',
      party: 'B',
      votes: 7,
      seats: 0,
      gain: 4,
      loss: null,
      gainMoves: {
        lists: [
          { district: 'North', party: 'A', from: 1, to: 0 },
          { district: 'North', party: 'B', from: 0, to: 1 },
        ],
        parties: [
          { party: 'A', from: 1, to: 0 },
          { party: 'B', from: 0, to: 1 },
        ],
        quorum: [],
      },
      lossMoves: null,
      gainUndecided: { votes: 3, status: 'lot-required' },
      lossUndecided: null,
    });
    expect(listOf(election, 'A')).toMatchObject({ gain: null, loss: 4 });
  });

  it('are the fewest votes, also where still more would take the seat away again', () => {
    const election = {
      rules: { quorum: { total: 20 } },
      districts: [
        district('North', 2, { A: 260, B: 200, C: 20 }),
        district('South', 4, { A: 70, B: 240, C: 180 }),
      ],
    };
    const seats = (more) => seatsOf(allocate(withVotes(election, 'North', 'A', more)), 'North', 'A');
    expect([24, 26, 30, 31].map(seats)).toEqual([1, 2, 2, 1]);
    expect(listOf(election, 'A').gain).toBe(26);
  });

  it('pass over a tie between other lists, and name its start', () => {
    expect(listOf(alone(2, { A: 5, B: 30, C: 30 }), 'A')).toMatchObject({
      gain: 86,
      gainUndecided: { votes: 25, status: 'lot-required' },
    });
    expect(listOf(alone(1, { A: 50, B: 30, C: 30 }), 'A')).toMatchObject({
      loss: null,
      lossUndecided: { votes: 20, status: 'lot-required' },
    });
  });

  it('pass over a dead end, and name its start', () => {
    const election = { districts: [district('North', 1, { A: 100 }), district('South', 2, { B: 401 })] };
    expect(listOf(election, 'A')).toMatchObject({
      loss: null,
      lossUndecided: { votes: 60, status: 'no-solution' },
    });
  });

  it.each([
    [21, { A: 7, B: 42, C: 42, D: 21, E: 5, F: 5, G: 3 }, 7],
    [22, { A: 19, B: 84, C: 84, D: 294, E: 15, F: 11 }, 22],
    [25, { A: 65, B: 335, C: 335, D: 1005, E: 65, F: 51 }, 68],
  ])("find the gap that the old system's tie-breaks leave between two lots (%#)", (seats, votes, gain) => {
    const election = alone(seats, votes, 'hagenbach-bischoff');
    const found = margins(election);
    expect(found.lists[0].gain).toBe(gain);
    expect(scan(allocate(election), 'North', 'A', 'gain', gain).list).toBe(gain);
  });

  it('count whole votes where the votes have decimals', () => {
    const election = alone(1, { A: 3.3, B: 1.3 }, { voterNumbers: 'votes' });
    expect(listOf(election, 'B')).toMatchObject({ gain: 3, gainUndecided: { votes: 2 } });
    expect(listOf(alone(1, { A: 1.5, B: 0.2 }, { voterNumbers: 'votes' }), 'A').loss).toBeNull();
  });

  it('stay within the limit of a vote count', () => {
    expect(listOf(alone(1, { A: 1e15 - 1, B: 0 }), 'B').gain).toBe(1e15);
    expect(listOf(alone(1, { A: 1e15, B: 0 }), 'B').gain).toBeNull();
  });

  it('count a seat that the candidates must draw lots for', () => {
    const candidates = { B: ['Name1', 'Name2'].map((name) => ({ name, votes: 3 })) };
    expect(listOf(alone(1, { A: 10, B: 7 }, 'plain', { candidates }), 'B').gain).toBe(4);
  });
});

describe('a recorded lot', () => {
  const election = {
    rules: 'hagenbach-bischoff',
    districts: [district('North', 1, { A: 10, B: 10 }), district('South', 1, { A: 10, B: 7 })],
    lots: [{ step: 'lists', winners: [{ district: 'North', party: 'A' }] }],
  };

  it('stands while its tie does', () => expect(listOf(election, 'B', 'South').gain).toBe(4));

  it('lapses with its tie', () => {
    expect(listOf(election, 'A').loss).toBe(1);
    expect(listOf(election, 'B').gain).toBe(1);
  });

  it('stands in the lower apportionment, while seats move between other lists', { tags: 'slow' }, () => {
    const real = allocate({
      districts: [
        district('North', 1, { A: 10, B: 10 }),
        district('South', 1, { A: 10, B: 10 }),
        district('East', 1, { C: 11, D: 9 }),
        district('West', 1, { C: 9, D: 11 }),
      ],
      lots: [
        {
          step: 'lists',
          winners: [
            { district: 'North', party: 'A' },
            { district: 'South', party: 'B' },
          ],
        },
      ],
    });
    // D takes East once its votes there × 9 exceed 11 × 11.
    expect(listOf(real.election, 'D', 'East').gain).toBe(5);
    expectScanAgrees(real, margins(real.election), 60);
  });

  it("for the districts' seats always stands", () => {
    const tie = allocate(fixture('edge-cases/lot-districts'));
    const real = allocate({ ...tie.election, lots: [{ step: 'districts', winners: [tie.tied[0]] }] });
    const { district: name, party, gain } = margins(real.election).lists.find((list) => list.gain);
    const changed = allocate(withVotes(real.election, name, party, gain));
    expect(seatsOf(changed, name, party)).toBeGreaterThan(seatsOf(real, name, party));
  });
});

describe('the closest', () => {
  const zurich = margins(fixture('elections/zurich-2023'));

  it('seats start with votes that move a seat in another district', () => {
    expect(zurich.closestSeats).toHaveLength(10);
    expect(zurich.closestSeats.slice(0, 2)).toMatchObject([
      {
        district: 'Bezirk Andelfingen',
        party: 'EDU',
        direction: 'gain',
        votes: 53,
        moves: {
          lists: [
            { district: 'Bezirk Uster', party: 'GLP' },
            { district: 'Bezirk Uster', party: 'EDU' },
          ],
        },
      },
      { district: 'Winterthur-Land', party: 'Grüne', votes: 60, moves: { parties: [] } },
    ]);
    expect(new Set(zurich.closestSeats.map(({ moves }) => JSON.stringify(moves))).size).toBe(10);
    const edu = (more) =>
      allocate(withVotes(fixture('elections/zurich-2023'), 'Bezirk Andelfingen', 'EDU', more));
    expect([52, 53].map((more) => edu(more).partySeats.EDU)).toEqual([3, 4]);
  });

  it('parties to the quorum have their shares, and the votes that take them across', () => {
    expect(margins(alone(10, { A: 9001, B: 500, C: 499 }, 'zurich-city')).nearQuorum).toEqual([
      {
        party: 'B',
        qualified: true,
        shares: [{ kind: 'district', district: 'North', percent: 5, required: 5 }],
        votes: 1,
        district: 'North',
      },
      {
        party: 'C',
        qualified: false,
        shares: [{ kind: 'district', district: 'North', percent: 4.99, required: 5 }],
        votes: 2,
        district: 'North',
      },
    ]);
    expect(zurich.nearQuorum.map(({ party }) => party)).toEqual(['EDU', 'AuFL']);
    expect(margins(fixture('elections/uri-2020')).nearQuorum).toEqual([]);
  });

  it.each([
    ['lot', [90, 100], 10, 11],
    ['list-order', [90, 100], 10, 10],
    ['list-order', [100, 90], 10, 11],
    ['list-order', [100, 100], 0, 1],
    ['list-order', [0.1, 2.3], 2.2, 3],
  ])('candidate races, with ties by %s and the votes %j', (candidateTies, votes, lead, gain) => {
    const slate = (counts) => counts.map((count, place) => ({ name: `Name${place}`, votes: count }));
    const candidates = { A: slate([500, 100]), B: slate(votes), C: slate([2, 1]), D: slate([7]) };
    const rules = { candidateTies, voterNumbers: 'votes' };
    const found = margins(alone(3, { A: 100, B: 100, C: 3, D: 100 }, rules, { candidates }));
    expect(found.closestCandidates).toMatchObject([
      { party: 'B', lead, gain, elected: { votes: Math.max(...votes) } },
      { party: 'A', lead: 400, elected: { name: 'Name0' }, substitute: { name: 'Name1' } },
    ]);
  });
});

describe('the function', () => {
  const election = fixture('elections/uri-2020');

  it('gives plain JSON, leaves its input alone, and reports each list as progress', () => {
    const progress = [];
    const found = margins(election, { onProgress: (done, total) => progress.push([done, total]) });
    expect(JSON.parse(JSON.stringify(found))).toStrictEqual(found);
    expect(election).toEqual(fixture('elections/uri-2020'));
    expect(progress).toEqual(found.lists.map((_, index) => [index + 1, 16]));
  });

  it('gives a part the same figures as the whole', () => {
    const { lists } = margins(election);
    expect(margins(election, { party: 'FDP' }).lists).toEqual(lists.filter(({ party }) => party === 'FDP'));
    const part = margins(election, { district: 'Bürglen'.normalize('NFD'), closest: 2 });
    expect(part.lists).toEqual(lists.slice(4, 8));
    expect(part.closestSeats).toHaveLength(2);
  });

  it('takes any name as a name', () => {
    const votes = JSON.parse('{"__proto__": 10, "constructor": 7}');
    expect(margins({ districts: [district('toString', 1, votes)] }).lists).toMatchObject([
      { party: '__proto__', seats: 1, loss: 4 },
      { party: 'constructor', seats: 0, gain: 4 },
    ]);
  });

  it.each([
    [{ party: 'Svp' }, 'unknown-party', 'Did you mean "SVP"?'],
    [{ district: 'dorf' }, 'unknown-district', 'Altdorf'],
    [{ party: 7 }, 'invalid-value', 'options.party'],
    [{ closest: 1.5 }, 'invalid-value', 'options.closest'],
    [{ closest: '3' }, 'invalid-value', 'options.closest'],
    [{ onProgress: true }, 'invalid-value', 'options.onProgress'],
    [{ parti: 'SVP' }, 'unknown-key', 'Did you mean "party"?'],
    [null, 'invalid-value', 'options'],
  ])('refuses the options %j', (options, code, words) => {
    expect(() => margins(election, options)).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(words) }),
    );
  });

  it('refuses a list that does not stand, and a bad election', () => {
    const gap = { districts: [district('North', 1, { A: 1 }), district('South', 1, { B: 1 })] };
    expect(() => listOf(gap, 'B')).toThrow('The election has no list of "B" in "North".');
    expect(() => margins(alone(1, { A: -1 }))).toThrow(InputError);
  });
});
