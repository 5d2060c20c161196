import { describe, expect, test } from 'vitest';
import { explain } from '../../src/analysis/explain.js';
import { allocate } from '../../src/law/allocate.js';
import { CASES, fixture } from '../support/fixtures.js';
import { realisticElection, seeded } from '../support/random.js';
import { checkExplanation } from './check-explanation.js';
import { smallElection, withLotsDrawn } from './small-elections.js';

const ROUNDINGS = ['standard', 'down', 'up', 'geometric', 'harmonic'];
const kindsOf = ({ steps }) => steps.slice(1).map(({ correction }) => correction.kind);

/** Checks the explanation before and after its lots, and returns the kinds of correction that it used. */
function kindsChecked(election) {
  return [...new Set([election, withLotsDrawn(election)])].flatMap((each) => {
    const explanation = explain(each);
    expect(checkExplanation(explanation), JSON.stringify(each)).toEqual([]);
    return kindsOf(explanation);
  });
}

test('the worked example takes exactly one correction, from 4,100', () => {
  const { seatsToDistricts, seatsToParties, steps } = explain(fixture('elections/worked-example'));
  expect(seatsToDistricts.trials).toMatchObject([{ divisor: '9922.5', sum: 12 }]);
  expect(seatsToParties.trials).toMatchObject([{ divisor: '1240', seats: { A: 3, B: 5, C: 4 } }]);
  expect(steps).toHaveLength(2);
  expect(steps[0].divisors).toEqual({
    districts: { 'District 1': '4100', 'District 2': '6800', 'District 3': '3980' },
    parties: { A: '1', B: '1', C: '1' },
  });
  expect(steps[0].off).toEqual([
    { district: 'District 1', seats: 5, due: 4 },
    { party: 'A', seats: 4, due: 3 },
  ]);
  expect(steps[1].correction).toEqual({
    kind: 'single',
    changes: [{ district: 'District 1', from: '4100', to: '4200' }],
    moves: [{ district: 'District 1', party: 'A', from: 2, to: 1 }],
    tied: [],
  });
});

test.each(CASES)('%s: every step follows from its divisors, up to the legal result', (name) => {
  const explanation = explain(fixture(name));
  expect(explanation.result).toEqual(allocate(fixture(name)));
  expect(checkExplanation(explanation)).toEqual([]);
  expect(JSON.parse(JSON.stringify(explanation))).toStrictEqual(explanation);
  if (name.startsWith('elections/')) {
    for (const kind of kindsOf(explanation)) expect(['single', 'group']).toContain(kind);
  }
});

test('the check notices a divisor that does not give the seats', () => {
  const explanation = explain(fixture('elections/worked-example'));
  explanation.steps[1].divisors.districts['District 1'] = '4133';
  expect(checkExplanation(explanation)).toContain('step 1: seats of A in District 1');
});

describe('seeded elections', () => {
  test.each(ROUNDINGS)('small and full of ties, rounding %s', { tags: 'slow' }, (rounding) => {
    const kinds = Array.from({ length: 160 }, (_, seed) => {
      const rules = { rounding, winnerGuarantee: seed % 3 === 0, quorum: seed % 5 ? {} : { total: 15 } };
      return kindsChecked(smallElection(seed, { most: 5, seats: 9, rules }));
    }).flat();
    expect(kinds).toEqual(expect.arrayContaining(['single', 'tie']));
  });

  test('of real size: groups get past every stall, without the published divisors', { tags: 'slow' }, () => {
    const kinds = Array.from({ length: 40 }, (_, seed) =>
      kindsChecked({ ...realisticElection(15, 9, seed), rules: { rounding: ROUNDINGS[seed % 2] } }),
    ).flat();
    expect(new Set(kinds)).toEqual(new Set(['single', 'group']));
  });

  test('large: whole sides are corrected at once, and the steps stay few', { tags: 'slow' }, () => {
    expect(kindsChecked(realisticElection(150, 12, 1))).toContain('each');
    const { steps, result } = explain(realisticElection(2000, 60, 2));
    expect(steps.length).toBeLessThan(16);
    expect(steps.at(-1).correction.kind).toBe('lengthy');
    expect(steps.at(-1).seats).toEqual(result.seats);
  });

  test.each([...ROUNDINGS, 'largest-remainder'])(
    'with populations and bounds, rounding %s',
    { tags: 'slow' },
    (rounding) => {
      let corrected = 0;
      for (let seed = 0; seed < 80; seed++) {
        const random = seeded(seed);
        const rules = {
          rounding,
          minimumDistrictSeats: 1 + (seed % 2),
          maximumDistrictSeats: seed % 3 ? null : 6,
        };
        const { parties, districts } = smallElection(seed);
        const election = {
          rules,
          parties,
          seats: 4 * districts.length + 1,
          districts: districts.map(({ name, votes }) => ({
            name,
            votes,
            population: Math.floor(random() * 9),
          })),
        };
        kindsChecked(election);
        corrected += Number(explain(election).seatsToDistricts?.trials.length === 2);
      }
      expect(corrected).toBeGreaterThan(10);
    },
  );

  test.each([...ROUNDINGS, 'largest-remainder'])('each district alone, rounding %s', (rounding) => {
    const kinds = Array.from({ length: 120 }, (_, seed) => {
      const rules = { system: 'separate', rounding, winnerGuarantee: seed % 3 === 0 };
      return kindsChecked(smallElection(seed, { seats: 9, rules }));
    }).flat();
    expect(new Set(kinds)).toEqual(new Set([rounding === 'largest-remainder' ? 'remainders' : 'single']));
  });

  test('the old system, with alliances and sub-alliances', { tags: 'slow' }, () => {
    let broken = 0;
    for (let seed = 0; seed < 250; seed++) {
      const election = smallElection(seed, { most: 7, seats: 7, rules: 'hagenbach-bischoff' });
      for (const district of election.districts) {
        const [a, b, c, d, e] = Object.keys(district.votes);
        if (e)
          district.alliances = [
            [a, [b, c]],
            [d, e],
          ];
        else if (c) district.alliances = [seed % 2 ? [a, b] : [[b, c]]];
      }
      kindsChecked(election);
      broken += explain(election).steps.filter((step) => step.correction?.tied.length).length;
    }
    expect(broken).toBeGreaterThan(10);
  });
});

describe("a list's story", () => {
  const zurich = fixture('elections/zurich-2023');
  const story = (district, party, election = zurich) => explain(election, { list: { district, party } }).list;

  test('names the weaker lists that got more seats, and the reverse', () => {
    const { seats } = allocate(zurich);
    const pairs = zurich.districts.flatMap(({ name, votes }) =>
      Object.keys(votes).flatMap((strong) =>
        Object.keys(votes)
          .filter(
            (weak) => votes[weak] < votes[strong] && (seats[name][weak] ?? 0) > (seats[name][strong] ?? 0),
          )
          .map((weak) => [name, strong, weak]),
      ),
    );
    expect(pairs.length).toBeGreaterThan(0);
    for (const [district, strong, weak] of pairs) {
      expect(story(district, strong).weakerWithMore.map(({ party }) => party)).toContain(weak);
      expect(story(district, weak).strongerWithFewer.map(({ party }) => party)).toContain(strong);
    }
  });

  test('follows its seats through the steps', () => {
    expect(story('District 1', 'A', fixture('elections/worked-example'))).toEqual({
      district: 'District 1',
      party: 'A',
      votes: 6200,
      seats: 1,
      history: [
        { step: 0, seats: 2 },
        { step: 1, seats: 1 },
      ],
      weakerWithMore: [],
      strongerWithFewer: [],
    });
  });

  test('finds a name however its umlauts are composed, and suggests one for a near miss', () => {
    expect(story('Bezirk Bülach'.normalize('NFD'), 'SP').district).toBe('Bezirk Bülach');
    expect(() => story('uster', 'SP')).toThrow('Did you mean "Bezirk Uster"?');
    expect(() => story('Winterthur', 'SP')).toThrow('Choose "Stadt Winterthur" or "Winterthur-Land".');
    expect(() => story('Bezirk Uster', 'Gruene')).toThrow('Did you mean "Grüne"?');
    const election = { parties: ['A', 'B'], districts: [{ name: 'N', seats: 1, votes: { A: 1 } }] };
    expect(() => story('N', 'B', election)).toThrow('"B" has no list in "N".');
  });
});
