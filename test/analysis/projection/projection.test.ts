import { describe, expect, test } from 'vitest';
import { allocate, InputError, project } from '../../../src/index.js';
import { alike, invented, only, SUCCESSORS, thurgau } from './night.js';

const [half, final, previous] = await Promise.all(['2024-half', '2024', '2020'].map((name) => thurgau(name)));
const run = (count, options = {}) =>
  project(count, previous, { successors: SUCCESSORS, draws: 100, ...options });
const quick = (now, before, options = {}) => project(now, before, { draws: 100, ...options });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const notices = (found) => found.notices.map(({ en }) => en).join('\n');
const width = ([low, high]) => high - low;
const withRules = (count, rules) => ({ ...count, election: { ...count.election, rules } });

describe('a real night', () => {
  test.each(['hagenbach-bischoff', 'zurich', 'grisons'])(
    'under %s the seats are one whole parliament',
    (rules) => {
      const { status, parties, lists, open, counted } = run(withRules(half, rules));
      expect([status, counted.municipalities, counted.of]).toEqual(['projected', 40, 80]);
      const seatsOf = (test) => sum(lists.filter(test).map(({ seats }) => seats));
      for (const { name, seats } of half.election.districts)
        expect(seatsOf((list) => list.district === name)).toBe(seats);
      for (const [name, { seats, seatRange, chances }] of Object.entries(parties)) {
        expect(seatsOf((list) => list.party === name)).toBe(seats);
        expect([seatRange[0] <= seats, seats <= seatRange[1]]).toEqual([true, true]);
        expect(sum(Object.values(chances))).toBeCloseTo(1);
      }
      for (const { chances } of lists) expect(sum(Object.values(chances))).toBeCloseTo(1);
      expect(sum(Object.values(parties).map(({ share }) => share))).toBeCloseTo(1);
      for (const { district, seats } of open) {
        const sure = ({ chances }) => {
          const atLeast = (least) =>
            sum(Object.entries(chances).map(([won, chance]) => (won >= least ? chance : 0)));
          return Array.from({ length: 40 }, (_, seat) => atLeast(seat + 1)).filter(
            (chance) => chance > 0.9499,
          ).length;
        };
        const size = half.election.districts.find(({ name }) => name === district).seats;
        expect(seats).toBe(size - sum(lists.filter((list) => list.district === district).map(sure)));
      }
      expect(open.length).toBeGreaterThan(0);
    },
  );

  test('the counted share is that of the eligible voters', () => {
    const eligible = (circles) => sum(circles.map(({ eligibleVoters }) => eligibleVoters));
    const share = eligible(half.circles.filter(({ counted }) => counted)) / eligible(half.circles);
    expect(run(half).counted.share).toBeCloseTo(share, 12);
  });

  test('it is closer to the final shares than the counted votes are', () => {
    const truth = run(final).parties;
    const error = ({ parties }) =>
      sum(Object.entries(parties).map(([name, { share }]) => Math.abs(share - truth[name].share)));
    const asCounted = run({ ...half, circles: half.circles.filter(({ counted }) => counted) });
    expect(error(run(half))).toBeLessThan(0.7 * error(asCounted));
  });

  test('the seed repeats it, and votes that are not counted yet play no part', { tags: 'slow' }, () => {
    const hidden = only(final, (_, index) => half.circles[index].counted);
    expect(run(hidden, { seed: 7 })).toEqual(run(half, { seed: 7 }));
    expect(run(half, { seed: 8 }).parties).not.toEqual(run(half, { seed: 7 }).parties);
  });

  test('with everything counted it is the legal result', () => {
    const found = run(final);
    const { partySeats, seats } = allocate(final.election);
    expect(found).toMatchObject({ status: 'complete', open: [], counted: { share: 1 } });
    for (const [name, party] of Object.entries(found.parties))
      expect(party).toMatchObject({
        seats: partySeats[name],
        seatRange: [partySeats[name], partySeats[name]],
        shareRange: [party.share, party.share],
      });
    for (const { district, party, chances } of found.lists)
      expect(chances).toEqual({ [seats[district][party] ?? 0]: 1 });
  });

  test('a withdrawn result widens the ranges again', { tags: 'slow' }, () => {
    const without = (...names) =>
      run(only(final, ({ name }) => !names.includes(name))).parties.SVP.shareRange;
    expect(width(without('Hüttwilen'))).toBeGreaterThan(0);
    expect(width(without('Hüttwilen', 'Frauenfeld'))).toBeGreaterThan(2 * width(without('Hüttwilen')));
  });

  test('a district with nothing in is less sure than the counted ones', () => {
    const { open } = run(only(final, ({ district }) => district !== 'Arbon'));
    expect(open.map(({ district }) => district)).toEqual(['Arbon']);
  });

  test('the quorum has a chance of its own', () => {
    const { parties } = run(withRules(half, { quorum: { voters: 4.7 } }));
    expect([parties.SVP.quorum, parties.DSM.quorum]).toEqual([1, 0]);
    expect(parties.EDU.quorum).toBeGreaterThan(0.05);
    expect(parties.EDU.quorum).toBeLessThan(0.95);
    expect(parties.EDU.chances[0]).toBeCloseTo(1 - parties.EDU.quorum);
  });

  test.each([0, 4])('with %i municipalities in, there are no figures', (count) => {
    const found = run(only(final, ({ eligibleVoters }, index) => index < count && eligibleVoters > 0));
    expect(found).toMatchObject({ status: 'too-early', counted: { municipalities: count } });
    expect(found).not.toHaveProperty('parties');
  });
});

describe('untidy nights', () => {
  const villages = (votes) => alike('V', 6, votes);
  const north = (places, lists) => invented({ North: { seats: 10, lists, places } });

  test('a city that is still out keeps its own politics, and moves as the villages did', () => {
    const before = north({ ...villages({ A: 7000, B: 3000 }), City: { A: 4000, B: 16000 } });
    const { parties, counted } = quick(north({ ...villages({ A: 6500, B: 3500 }), City: null }), before);
    expect(counted.share).toBeCloseTo(0.75);
    const inCity = (parties.A.share * 80000 - 39000) / 20000;
    expect(inCity).toBeGreaterThan(0.14);
    expect(inCity).toBeLessThan(0.2);
  });

  test('municipalities match by number, then by name, and the rest are named', () => {
    const votes = { A: 6000, B: 4000 };
    const before = north({
      ...villages(votes),
      Old: votes,
      'Wil (SG)': votes,
      Zürich: votes,
      East: votes,
      West: votes,
    });
    const now = north({ ...villages(votes), Renamed: null, Wil: null, ZUERICH: null, Eastwest: null });
    before.circles[6].id = '0042';
    now.circles[6].id = '42';
    const found = quick(now, before);
    expect(found.unmatched).toEqual({
      current: [{ district: 'North', name: 'Eastwest' }],
      previous: ['East', 'West'].map((name) => ({ district: 'North', name })),
    });
    expect(notices(found)).toMatch(/"Eastwest".*\n.*merged or renamed: "East" and "West"/);
    expect(found.counted.share).toBeCloseTo(6 / 11);
  });

  test('a merged municipality votes as its parts did', () => {
    const [right, left] = [
      { A: 8000, B: 2000 },
      { A: 2000, B: 28000 },
    ];
    const found = quick(
      north({ ...villages(right), Both: null }),
      north({ ...villages(right), East: left, West: left }),
    );
    expect(found.parties.A.share).toBeCloseTo(52 / 120, 1);
  });

  test('a count that lists only the counted municipalities is pointed out', () => {
    const found = run({ ...half, circles: half.circles.filter(({ counted }) => counted) });
    expect(notices(found)).toContain('seems to lack municipalities');
    expect(notices(run(half))).not.toContain('seems to lack');
  });

  test('zeros are a municipality that is not counted, unless nobody could vote', () => {
    const before = north({ ...villages({ A: 600, B: 400 }), Last: { A: 600, B: 400 } });
    const now = north({ ...villages({ A: 600, B: 400 }), Last: { A: 0, B: 0 } });
    now.circles[6].counted = true;
    expect(quick(now, before).status).toBe('projected');
    expect(notices(quick(now, before))).toContain('all their votes are 0: "Last"');
    now.circles[6].eligibleVoters = 0;
    expect(quick(now, before).status).toBe('complete');
  });

  const two = (counted, lists, south = null) =>
    invented({
      North: { seats: 10, places: villages(counted) },
      South: { seats: 10, lists, places: alike('S', 6, south) },
    });
  const southern = (found) =>
    Object.fromEntries(
      found.lists.filter(({ district }) => district === 'South').map(({ party, seats }) => [party, seats]),
    );
  const before = two({ A: 5000, B: 3000, C: 2000 }, undefined, { A: 2000, B: 2000, C: 6000 });

  test('a successor inherits its predecessors’ strongholds', () => {
    const now = two({ A: 5000, M: 5000 }, ['A', 'M']);
    expect(southern(quick(now, before, { successors: { B: 'M', C: 'M' } }))).toEqual({ A: 2, M: 8 });
    expect(notices(quick(now, before))).toMatch(/New since.*"M".*\n.*without a successor: "B" and "C"/);
  });

  test('a joint list inherits from the parties in its name, only where it stands', () => {
    const found = quick(two({ A: 5000, B: 3000, C: 2000 }, ['A', 'B / C']), before);
    expect(southern(found)).toEqual({ A: 2, 'B / C': 8 });
    expect(notices(found)).toContain('"B / C" takes the place of "B" and "C"');
  });

  test('a new party is projected where nothing is counted, and only where it stands', () => {
    const votes = { A: 4000, B: 2400, C: 1600, N: 2000 };
    expect(southern(quick(two(votes, ['A', 'B', 'C', 'N']), before)).N).toBe(2);
    expect(southern(quick(two(votes, ['A', 'B', 'C']), before))).not.toHaveProperty('N');
  });

  test('where the count names no lists, those of last time stand', () => {
    const found = quick(two({ A: 5000, B: 3000, C: 2000 }, []), before);
    expect(southern(found)).toEqual({ A: 2, B: 2, C: 6 });
    expect(notices(found)).toContain('which lists stand in "South"');
  });

  test('districts without municipalities count as one each', () => {
    const count = (last) => ({
      election: {
        districts: [
          { name: 'North', seats: 5, votes: { A: 6000, B: 4000 } },
          { name: 'South', seats: 5, votes: last },
        ],
      },
    });
    const found = quick(count({ A: 0, B: 0 }), count({ A: 2000, B: 8000 }));
    expect([found.counted.municipalities, southern(found)]).toEqual([1, { A: 1, B: 4 }]);
  });

  test('regions, alliances and seats by population hold in every draw', () => {
    const count = (last, more, north) => {
      const made = invented(
        {
          North: { seats: 3, places: villages({ A: 5400, B: 1800, C: 1800 }) },
          South: { seats: 3, lists: ['A', 'B', 'C'], places: { Last: last } },
        },
        more,
      );
      made.election.districts = made.election.districts.map(north);
      return made;
    };
    const seatsOf = (more, change) => {
      const old = count({ A: 16500, B: 6500, C: 7000 }, more, change);
      const { lists } = quick(count(null, more, change), old);
      return lists
        .filter(({ district }) => district === 'North')
        .map(({ chances }) => Object.keys(chances).join());
    };
    const old = { rules: 'hagenbach-bischoff' };
    expect(seatsOf(old, (district) => ({ ...district, alliances: [['A', 'B']] }))[2]).toBe('0');
    expect(seatsOf(old, (district) => ({ ...district, alliances: [['B', 'C']] }))).toEqual([
      '2',
      '0,1',
      '0,1',
    ]);
    // Alone in its region, the counted district no longer depends on the other.
    const five = ({ seats, ...district }) => ({
      ...district,
      region: district.name,
      population: district.name === 'North' ? 500 : 300,
    });
    expect(seatsOf({ seats: 8 }, five)).toEqual(['3', '1', '1']);
  });

  test.each([
    [{ majorityBelow: 3 }, [], {}],
    [{ singleList: 'unopposed' }, ['B'], { B: 2 }],
  ])('under %j nobody waits for a district without a poll', (rules, lists, seats) => {
    const votes = { A: 7000, B: 3000 };
    const count = (last) =>
      invented(
        {
          North: { seats: 10, places: { ...villages(votes), Last: last } },
          South: { seats: 2, lists, places: { Quiet: null } },
        },
        { rules },
      );
    for (const [last, status] of [
      [null, 'projected'],
      [votes, 'complete'],
    ]) {
      const found = quick(count(last), count(votes));
      expect([found.status, southern(found), found.parties.A.seats]).toEqual([status, seats, 7]);
    }
  });

  test('names are only names', () => {
    const votes = JSON.parse('{"__proto__": 7000, "constructor": 3000}');
    const { parties } = quick(
      north({ ...villages(votes), Last: null }),
      north({ ...villages(votes), Last: votes }),
    );
    expect(Object.entries(parties).map(([name, { seats }]) => [name, seats])).toEqual([
      ['__proto__', 7],
      ['constructor', 3],
    ]);
  });
});

describe('ties and dead ends', () => {
  const tied = (last) =>
    invented(
      {
        North: { seats: 1, places: alike('V', 6, { A: 500, B: 500 }) },
        South: { seats: 1, lists: ['A', 'B'], places: { Last: last } },
      },
      { rules: { system: 'separate' } },
    );
  const whole = tied({ A: 900, B: 100 });

  test('a tie in a draw falls at random', () => {
    const { lists, draws } = quick(tied(null), whole, { draws: 400 });
    expect(draws.deadEnds).toBe(0);
    expect(lists[0].chances[1]).toBeCloseTo(0.5, 0.7);
  });

  test('a tie in the full count needs a lot, and a recorded lot settles it', () => {
    expect(quick(whole, whole)).toMatchObject({ status: 'lot-required', step: 'lists' });
    const lots = [{ step: 'lists', winners: [{ district: 'North', party: 'B' }] }];
    const { parties } = quick({ ...whole, election: { ...whole.election, lots } }, whole);
    expect([parties.A.seats, parties.B.seats]).toEqual([1, 1]);
  });

  // L stands only in a district of one seat, and is owed two from 37.5 % of the voters.
  const lopsided = (local, last) =>
    invented({
      North: { seats: 3, places: alike('V', 6, { A: 3000 }) },
      South: { seats: 1, lists: ['L'], places: { Last: last ? { L: local } : null } },
    });

  test('dead ends are counted, and left out of the chances', () => {
    const { draws, parties } = quick(lopsided(), lopsided(3550, true));
    expect(draws.deadEnds).toBeGreaterThan(10);
    expect(draws.deadEnds).toBeLessThan(90);
    expect(parties.L.chances).toEqual({ 1: 1 });
  });

  test('nothing but dead ends gives no figures', () => {
    expect(quick(lopsided(), lopsided(20000, true)).status).toBe('dead-ends');
  });
});

test.each([
  ['a successor of nobody', () => run(half, { successors: { CPV: 'Die Mitte' } }), 'unknown-party', /"CVP"/],
  [
    'a successor that does not stand',
    () => run(half, { successors: { CVP: 'Die Mite' } }),
    'unknown-party',
    /"Die Mitte"/,
  ],
  ['a broken seed', () => run(half, { seed: 1.5 }), 'invalid-value', /options.seed/],
  ['an unknown option', () => run(half, { sead: 1 }), 'unknown-key', /"seed"/],
  ['no count', () => project(null, previous), 'invalid-value', /current/],
  [
    'a stray district',
    () => run({ ...half, circles: [{ name: 'X', district: 'Arbn' }] }),
    'unknown-district',
    /"Arbon"/,
  ],
  [
    'negative votes',
    () => run({ ...half, circles: [{ name: 'X', district: 'Arbon', votes: { SP: -1 } }] }),
    'invalid-count',
    /circles\[0\].votes.SP/,
  ],
  [
    'another canton',
    () => project(half, invented({ N: { seats: 1, places: { X: { A: 1 } } } })),
    'previous-does-not-match',
    /0 of the 80/,
  ],
])('%s is bad input', (_, call, code, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});
