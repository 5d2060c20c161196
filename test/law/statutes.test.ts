import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RULE_SETS } from '../../src/election/rule-sets.js';
import { allocate, allocateDistricts, lotOutcomes, resolveRules, verify } from '../../src/index.js';
import { runs } from '../support/arbitraries.js';
import { bestMatrices, bruteForce, tiedEntries, total } from '../support/brute-force.js';
import { CANTONS, cantonResults, drawAll, smallCanton, withLot } from '../support/cantons.js';
import { fixture, fixturePath } from '../support/fixtures.js';
import { seeded } from '../support/random.js';

const CASES = readdirSync(fixturePath('statute-cases')).flatMap(
  (file) => file.match(/^(.*)\.expected\.json$/)?.[1] ?? [],
);
const statuteCase = (name) => fixture(`statute-cases/${name}`);
const { seed, numRuns } = runs(150);
const names = ({ district, party }) => `${district} ${party}`;
const typedIn = ({ election, seats, divisors }) => ({ election, seats, divisors });

test.each(CASES)('the case %s has the expected outcome', (name) => {
  const { elected, ...expected } = statuteCase(`${name}.expected`);
  const result = (name.endsWith('-districts') ? allocateDistricts : allocate)(statuteCase(name));
  for (const [key, value] of Object.entries(expected)) expect(result[key], key).toEqual(value);
  for (const [district, lists] of Object.entries(elected ?? {})) {
    for (const [party, people] of Object.entries(lists))
      expect(result.elected[district][party].map((each) => each.name)).toEqual(people);
  }
  if (result.seats) expect(verify(result)).toMatchObject({ valid: true, unchecked: [] });
});

/** Steps 2 and 3 of one region by enumeration, with every subset of the guarantees tried. */
function byEnumeration(election, rules) {
  const { parties, districts } = election;
  const free = bruteForce(election, { ...rules, winnerGuarantee: false });
  if (free.step === 'parties' || free.outcomes.length === 0 || !rules.winnerGuarantee) return free;
  const width = parties.length;
  const partySeats = parties.map((_, party) =>
    total(free.outcomes[0].filter((_, cell) => cell % width === party)),
  );
  const claims = districts.flatMap(({ seats }, row) => {
    const counts = free.weights.slice(row * width, (row + 1) * width);
    const strongest = [...counts.keys()].filter(
      (party) => counts[party] > 0n && counts.every((other) => other <= counts[party]),
    );
    if (strongest.length > seats && rules.tiedStrongest === 'none') return [];
    return strongest
      .filter((party) => rules.guaranteeHolder !== 'seated' || partySeats[party] > 0)
      .map((party) => row * width + party);
  });
  const allocations = (kept) =>
    bestMatrices(
      free.weights,
      districts.map(({ seats }) => seats),
      partySeats,
      'standard',
      free.weights.map((_, cell) => Number(kept.includes(cell))),
    );
  if (rules.guaranteeConflict !== 'yields') return { ...free, outcomes: allocations(claims) };

  const subsets = claims.reduce((all, cell) => all.flatMap((kept) => [kept, [...kept, cell]]), [[]]);
  for (let size = claims.length; ; size--) {
    const ways = subsets.filter((kept) => kept.length === size && allocations(kept).length > 0);
    if (ways.length === 1) return { ...free, outcomes: allocations(ways[0]) };
    if (ways.length > 1)
      return {
        ...free,
        step: 'guarantee',
        outcomes: ways.map((kept) => free.weights.map((_, cell) => Number(kept.includes(cell)))),
      };
  }
}

describe.each(CANTONS)('%s', (name) => {
  const rules = RULE_SETS[name];
  const takesPart = ({ seats, votes }) => {
    const lists = Object.keys(votes).length;
    return (
      seats >= rules.majorityBelow &&
      !(lists === 0 && rules.withoutList === 'plurality') &&
      !(lists === 1 && rules.singleList === 'unopposed')
    );
  };

  test.runIf(rules.system === 'biproportional')(
    'agrees with enumeration, down to the tied entries',
    { tags: 'slow' },
    () => {
      const random = seeded(seed);
      const seen = new Set();
      for (let run = 0; run < numRuns * (rules.winnerGuarantee ? 3 : 0.5); run++) {
        const election = smallCanton(name, random);
        if (name === 'uri') election.districts.splice(3);
        const regions = [...new Set(election.districts.filter(takesPart).map(({ region }) => region))].map(
          (region) => {
            const districts = election.districts.filter((each) => each.region === region && takesPart(each));
            return { region, ...byEnumeration({ ...election, districts }, rules) };
          },
        );
        const [result, place] = [allocate(election), JSON.stringify(election)];
        const stop = ['parties', 'guarantee', 'lists'].find((step) =>
          regions.some((each) => each.step === step && each.outcomes.length !== 1),
        );
        const stopped = regions.filter(({ step, outcomes }) => step === stop && outcomes.length !== 1);
        seen.add(result.step ?? result.status);

        if (stopped.some(({ outcomes }) => outcomes.length === 0)) {
          const districts = election.districts.map(({ alliances: _, ...district }) => district);
          const alone = allocate({
            ...election,
            districts,
            rules: { extends: 'hagenbach-bischoff', quorum: rules.quorum },
          });
          if (rules.fallback === 'none') expect(result.status, place).toBe('no-solution');
          else
            expect([result.status, result.seats, result.tied], place).toEqual([
              alone.status,
              alone.seats,
              alone.tied,
            ]);
        } else if (stop) {
          const tied = stopped.flatMap(({ region, entries, outcomes }) =>
            tiedEntries(entries, outcomes).map((entry) =>
              stop === 'parties' && region ? { region, ...entry } : entry,
            ),
          );
          expect([result.step, result.tied], place).toEqual([stop, tied]);
          expect(lotOutcomes(result, 5000), place).toHaveLength(
            stopped.reduce((all, { outcomes }) => all * outcomes.length, 1),
          );
        } else {
          for (const { entries, outcomes } of regions)
            expect(
              entries.map(({ district, party }) => result.seats[district][party] ?? 0),
              place,
            ).toEqual(outcomes[0]);
        }
      }
      expect([...seen]).toEqual(
        expect.arrayContaining(['complete', ...(rules.guaranteeConflict === 'yields' ? ['guarantee'] : [])]),
      );
    },
  );

  test('every outcome of a lot leads on, and no other choice of winners does', { tags: 'slow' }, () => {
    const random = seeded(seed + 1);
    let lots = 0;
    for (let run = 0; run < numRuns; run++) {
      const election = smallCanton(name, random);
      const result = allocate(election);
      if (result.status !== 'lot-required' || result.tied.length > 6) continue;
      const legal = new Set(lotOutcomes(result, 64).map((winners) => JSON.stringify(winners)));
      for (const winners of result.tied.reduce(
        (all, entry) => all.flatMap((some) => [some, [...some, entry]]),
        [[]],
      )) {
        const next = () => allocate(withLot(election, result, winners));
        if (legal.has(JSON.stringify(winners))) expect(next().lots[0].step).toBe(result.step);
        else expect(next).toThrow(expect.objectContaining({ code: 'invalid-lot' }));
      }
      lots++;
    }
    expect(lots).toBeGreaterThan(0);
  });

  test('every complete result verifies, also typed in, and fails once a seat is moved', {
    tags: 'slow',
  }, () => {
    const options = [{}, { populations: true, candidates: true }];
    for (const result of options.flatMap((each) => cantonResults(name, numRuns / 3, each, seed))) {
      const place = JSON.stringify(result.election);
      expect(verify(result), place).toMatchObject({ faults: [], undrawn: [], unchecked: [] });
      expect(verify(typedIn(result)), place).toMatchObject({ faults: [], undrawn: [] });
      for (const [district, won] of Object.entries(result.seats)) {
        const [loser] = Object.keys(won);
        const winner = result.election.parties.find((party) => party !== loser);
        const moved = { ...won, [loser]: won[loser] - 1, [winner]: (won[winner] ?? 0) + 1 };
        expect(
          verify({ ...typedIn(result), seats: { ...result.seats, [district]: moved } }).valid,
          place,
        ).toBe(false);
      }
    }
  });
});

describe('step 1', () => {
  const seatsOf = (rules, seats, ...people) =>
    allocateDistricts({
      rules,
      seats,
      districts: people.map((population, at) => ({ name: `D${at}`, population })),
    });

  test.each(['grisons', 'nidwalden', 'valais', 'uri', 'basel-landschaft', 'zug'])(
    '%s: the verifier accepts just the legal seats',
    { tags: 'slow' },
    (rules) => {
      const random = seeded(seed);
      const below = (bound) => Math.floor(random() * bound);
      let ties = 0;
      for (let run = 0; run < numRuns; run++) {
        const unit = [1, 10, 1e13][below(3)];
        const districts = Array.from({ length: 2 + below(4) }, (_, at) => ({
          name: `D${at}`,
          population: below(12) * unit,
          votes: { A: 9, B: 0 },
        }));
        const result = drawAll({ rules, seats: 2 + below(24), districts }, random);
        if (result?.status !== 'complete') continue;
        ties += Number(result.lots?.[0].step === 'districts');
        const verdict = verify(result);
        expect(verdict.faults, JSON.stringify(result.election)).toEqual([]);
        expect(verdict.ties.map(({ district }) => district)).toEqual(
          result.lots?.[0].tied.map(({ district }) => district) ?? [],
        );
        const districtSeats = {
          ...result.districtSeats,
          D0: result.districtSeats.D0 + 1,
          D1: result.districtSeats.D1 - 1,
        };
        const { faults } = verify({
          ...typedIn(result),
          districtSeats,
          seats: Object.fromEntries(Object.entries(districtSeats).map(([name, A]) => [name, { A }])),
        });
        if (!result.lots)
          expect(faults.some(({ party, code }) => party === undefined && code === 'quotient')).toBe(true);
      }
      expect(ties).toBeGreaterThan(0);
    },
  );

  test('the federal quota is the next whole number, even where the seats divide the people', () => {
    // With a quota of 100, D0 would stay and tie with D1 for nothing; with 101 it leaves in advance.
    expect(seatsOf('grisons', 10, 100, 250, 650).districtSeats).toEqual({ D0: 1, D1: 3, D2: 6 });
  });

  test('equal quotients in Basel-Landschaft go to the larger remainder', () => {
    // 200 ÷ 2 = 100 ÷ 1; by the quota 101, the remainders are 99 and 100.
    expect(seatsOf('basel-landschaft', 4, 200, 100).districtSeats).toEqual({ D0: 2, D1: 2 });
  });

  test('a minimum that the seats left over cannot cover, and a district without a seat, are errors', () => {
    expect(() => seatsOf('nidwalden', 10, 950, 25, 25)).toThrow(
      expect.objectContaining({ code: 'minimum-not-met' }),
    );
    expect(() => seatsOf('valais', 10, 590, 400, 10)).toThrow(
      expect.objectContaining({ code: 'district-without-seat' }),
    );
  });
});

describe('the winner guarantee', () => {
  const oneSeatDistricts = (count) => ({
    rules: 'grisons',
    districts: Array.from({ length: count }, (_, at) => ({
      name: `D${at}`,
      seats: 1,
      votes: { A: 400 + (at % 7), B: 350 + (at % 11), C: 250 },
    })),
  });

  test('gives way in a thousand one-seat districts, by a lot of one condition', { tags: 'slow' }, () => {
    const election = oneSeatDistricts(1000);
    const open = allocate(election);
    const kept = open.partySeats.A;
    expect([open.step, open.tied.length, open.draws]).toEqual([
      'guarantee',
      1000,
      [{ party: 'A', min: kept, max: kept }],
    ]);
    const result = drawAll(withLot(oneSeatDistricts(10), open, open.tied.slice(0, 4)), seeded(1));
    expect(result.parts[0].droppedGuarantees.map(names)).toEqual(open.tied.slice(4, 10).map(names));
    expect(result.parts[0].guaranteeProof).toEqual({ districts: {}, parties: { A: 1 } });
  });

  test('the verifier refuses a false proof, a wrong list of exceptions, and more exceptions than needed', () => {
    const result = allocate(statuteCase('guarantee-yields'));
    const [part] = result.parts;
    const codes = (change) =>
      verify({ ...result, parts: [{ ...part, ...change }] }).faults.map(({ code }) => code);
    expect(part.droppedGuarantees).toEqual([{ district: 'Village', party: 'C' }]);
    expect(codes({ guaranteeProof: { districts: {}, parties: {} } })).toEqual(['guarantee']);
    expect(codes({ droppedGuarantees: [] })).toEqual(['part']);
    const election = fixture('elections/grisons-2022');
    const careless = allocate({ ...election, rules: { extends: 'grisons', winnerGuarantee: false } });
    expect(verify({ ...typedIn(careless), election }).faults.map(({ code }) => code)).toEqual(['guarantee']);
  });

  test('a claim that ignores the lot is wrong, and one without a lot is said to rest on a tie', () => {
    const election = statuteCase('guarantee-lot');
    const open = allocate(election);
    const [first, second] = open.tied.map((winner) => allocate(withLot(election, open, [winner])));
    expect(verify({ ...typedIn(first), election: second.election }).faults[0].code).toBe('lot');
    expect(verify({ ...typedIn(first), election })).toMatchObject({ valid: true, undrawn: ['guarantee'] });
  });

  test('`true` is strict, whatever rule set it extends', () => {
    const election = statuteCase('guarantee-yields');
    expect(allocate({ ...election, rules: { extends: 'grisons', winnerGuarantee: true } }).status).toBe(
      'no-solution',
    );
  });
});

describe('parts', () => {
  test('the fallback names what it replaces, and is no way around an allocation that exists', () => {
    const result = allocate(statuteCase('zug-fallback'));
    expect(result.parts).toMatchObject([
      {
        procedure: 'hagenbach-bischoff',
        reason: 'fallback',
        abandoned: { partySeats: { A: 5, B: 1, C: 0 } },
      },
    ]);
    const election = fixture('elections/zug-2018');
    const alone = allocate({
      ...election,
      rules: { extends: 'hagenbach-bischoff', quorum: RULE_SETS.zug.quorum },
    });
    expect(verify({ ...typedIn(alone), election }).valid).toBe(false);
  });

  test('a district that stays out is named with its reason, and may have no seats in a claim', () => {
    const result = allocate(statuteCase('uri-small-municipality'));
    expect(result.parts[1]).toMatchObject({
      procedure: 'majority',
      districts: ['Village'],
      reason: 'few-seats',
    });
    expect(verify({ ...typedIn(result), seats: { ...result.seats, Village: { B: 2 } } }).valid).toBe(false);
  });

  test('a one-seat canton elects a person, not a list', () => {
    const candidates = {
      A: [
        { name: 'A1', votes: 20 },
        { name: 'A2', votes: 20 },
      ],
      B: [{ name: 'B1', votes: 35 }],
    };
    const result = allocate({
      rules: 'national-council',
      districts: [{ name: 'X', seats: 1, votes: { A: 40, B: 35 }, candidates }],
    });
    expect(result.elected).toEqual({ X: { B: [{ name: 'B1', votes: 35 }] } });
  });

  test('a party that is tied in two regions needs its region in the lot', () => {
    const election = {
      rules: 'valais',
      districts: ['X', 'Y'].map((name) => ({ name, region: name, seats: 1, votes: { A: 9, B: 9 } })),
    };
    const open = allocate(election);
    expect(() => allocate(withLot(election, open, [{ party: 'A' }, { party: 'B' }]))).toThrow('Add "region"');
    const winners = [
      { region: 'X', party: 'A' },
      { region: 'Y', party: 'B' },
    ];
    expect(allocate(withLot(election, open, winners)).seats).toEqual({ X: { A: 1 }, Y: { B: 1 } });
  });

  test('more than 500 parties pass where each district stands alone, but not in one district', () => {
    const votes = (first, length) =>
      Object.fromEntries(Array.from({ length }, (_, at) => [`P${first + at}`, 100 + at]));
    const districts = [0, 300].map((first) => ({ name: `D${first}`, seats: 2, votes: votes(first, 300) }));
    expect(allocate({ rules: 'national-council', districts }).status).toBe('complete');
    const past = expect.objectContaining({ code: 'limit-exceeded' });
    expect(() => allocate({ districts })).toThrow(past);
    expect(() =>
      allocate({ rules: 'national-council', districts: [{ name: 'D', seats: 2, votes: votes(0, 501) }] }),
    ).toThrow(past);
  });

  test('regions are for all districts or none, and nobody stands on two lists', () => {
    const election = statuteCase('valais-regions');
    delete election.districts[1].region;
    expect(() => allocate(election)).toThrow('districts[1].region');
    const candidates = {
      A: [{ name: 'X', votes: 1, id: 1, person: 7 }],
      B: [{ name: 'Y', votes: 1, id: 1, person: '7' }],
    };
    expect(() =>
      allocate({ districts: [{ name: 'D', seats: 1, votes: { A: 2, B: 1 }, candidates }] }),
    ).toThrow('The person "7" already stands for "D" / "A"');
  });
});

describe('tied substitutes', () => {
  const A = [9, 5, 5, 5].map((votes, at) => ({ name: `A${at}`, votes }));
  const election = {
    rules: 'grisons',
    districts: [{ name: 'X', seats: 1, votes: { A: 24 }, candidates: { A } }],
  };
  const inOrder = (...order) =>
    withLot(
      election,
      { step: 'substitutes' },
      order.map((candidate) => ({ district: 'X', party: 'A', candidate })),
    );

  test('are marked in a complete result, and take a lot', () => {
    expect(allocate(election).tiedSubstitutes).toEqual(
      ['A1', 'A2', 'A3'].map((candidate) => ({ district: 'X', party: 'A', candidate, min: 1, max: 3 })),
    );
    const result = allocate(inOrder('A3', 'A1', 'A2'));
    expect([result.substitutes.X.A.map(({ name }) => name), result.tiedSubstitutes]).toEqual([
      ['A3', 'A1', 'A2'],
      undefined,
    ]);
    expect(verify(result).valid).toBe(true);
    expect(verify({ ...result, substitutes: { X: { A: A.slice(1) } } }).faults[0].code).toBe('lot');
  });

  test('can be namesakes', () => {
    const namesakes = { A: A.map((each) => ({ ...each, name: 'Bo' })) };
    const same = { ...election, districts: [{ ...election.districts[0], candidates: namesakes }] };
    const result = allocate(
      withLot(same, { step: 'substitutes' }, allocate(same).tiedSubstitutes.toReversed()),
    );
    expect(verify(result).faults).toEqual([]);
  });

  test('need all of them in the lot, and none under list order', () => {
    expect(() => allocate(inOrder('A3'))).toThrow('"A1" is missing');
    expect(allocate({ ...election, rules: 'schwyz' }).tiedSubstitutes).toBeUndefined();
  });
});

describe("a user's own rules", () => {
  test.each(CANTONS)('can say all that %s does', (name) => {
    expect(resolveRules(JSON.parse(JSON.stringify(RULE_SETS[name])))).toEqual(resolveRules(name));
  });

  test('are refused where they clash, while those of a rule set give way', () => {
    expect(() => resolveRules({ districtProcedure: 'federal', maximumDistrictSeats: 9 })).toThrow(
      'cannot go with',
    );
    expect(resolveRules({ extends: 'grisons', maximumDistrictSeats: 9 }).districtProcedure).toBe('divisor');
    expect(resolveRules({ ...resolveRules('zug'), system: 'separate' })).toMatchObject({
      fallback: 'none',
      tiedStrongest: 'none',
    });
  });
});

test.each([
  ['uri-2020', 'uri'],
  ['zurich-2015', 'zurich-2006'],
  ['zurich-city-2018', 'zurich-2006'],
])('%s has its seats under the rule set %s, as the command rules says', (name, rules) => {
  const { seats } = fixture(`elections/${name}.expected`);
  expect(allocate({ ...fixture(`elections/${name}`), rules }).seats).toEqual(seats);
});
