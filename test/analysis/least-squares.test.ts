import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { leastSquaresModel } from '../../src/analysis/least-squares/model-file.js';
import { leastSquares } from '../../src/analysis/least-squares.js';
import { add, compare, fraction, multiply, toNumber, ZERO } from '../../src/exact/fraction.js';
import { fixture } from '../support/fixtures.js';
import { realisticElection, seeded } from '../support/random.js';
import { get, seatsOf, smallElection, withLotsDrawn } from './small-elections.js';

const highs = await loadHighs();
const solve = (model) => {
  const solution = highs.solve(model, { mip_rel_gap: 0 });
  expect(solution.Status).toBe('Optimal');
  return solution;
};

/** Every table with the law's sums whose exact sum of squares is least. */
function bruteForce({ parties, districts }, { partySeats }) {
  let best = { cost: undefined, tables: [] };
  const left = parties.map((party) => get(partySeats, party));
  const table = districts.map(() => []);
  const fill = (row, column, open, cost) => {
    if (row === districts.length) {
      const order = best.cost ? compare(cost, best.cost) : -1;
      if (order < 0) best = { cost, tables: [] };
      if (order <= 0) best.tables.push(structuredClone(table));
    } else if (column === parties.length) {
      if (open === 0) fill(row + 1, 0, districts[row + 1]?.seats, cost);
    } else {
      const { votes, seats } = districts[row];
      const all = Object.values(votes).reduce((sum, count) => sum + BigInt(count), 0n);
      const own = BigInt(get(votes, parties[column]) ?? 0);
      for (let count = 0; count <= (own > 0n ? Math.min(open, left[column]) : 0); count++) {
        const gap = fraction(BigInt(count) * all - own * BigInt(seats), all);
        table[row][column] = count;
        left[column] -= count;
        fill(row, column + 1, open - count, add(cost, multiply(gap, gap)));
        left[column] += count;
      }
    }
  };
  fill(0, 0, districts[0].seats, ZERO);
  return best;
}

describe('step 3', () => {
  test('finds the optimum and exactly its ties, as brute force does', { tags: 'slow' }, () => {
    const seen = { solved: 0, tied: 0, unlike: 0 };
    for (let seed = 0; seed < 1500; seed++) {
      const election = withLotsDrawn(smallElection(seed, { seats: 3 }));
      const { models, result } = leastSquares(election);
      expect(models !== undefined).toBe(result.status === 'complete');
      if (!models) continue;
      const { cost, tables } = bruteForce(election, result);
      const tied = [];
      const lawTable = election.districts.map(({ name: district }, row) =>
        election.parties.map((party, column) => {
          const counts = tables.map((table) => table[row][column]);
          const [min, max] = [Math.min(...counts), Math.max(...counts)];
          expect(seatsOf(models.lists.seats, district, party), `seed ${seed}`).toBe(min);
          if (min < max) tied.push({ district, party, min, max });
          return seatsOf(result.seats, district, party);
        }),
      );
      expect(models.lists.tied, `seed ${seed}`).toEqual(tied);
      expect(models.lists.objective).toBeCloseTo(toNumber(cost), 10);
      expect(models.lists.agrees).toBe(tables.some((table) => String(table) === String(lawTable)));
      seen.solved++;
      seen.tied += Number(tied.length > 0);
      seen.unlike += Number(!models.lists.agrees);
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
  });

  test('tells a near tie that doubles cannot see from a tie', () => {
    const election = (extra) => ({
      districts: [
        { name: 'N', seats: 1, votes: { A: 1e15 - 1, B: 1e15 - 2 } },
        { name: 'S', seats: 1, votes: { A: 1e15 - 1 - extra, B: 1e15 - 2 - extra } },
      ],
    });
    expect(leastSquares(election(1)).models.lists).toMatchObject({
      seats: { N: { B: 1 }, S: { A: 1 } },
      tied: [],
    });
    expect(leastSquares(withLotsDrawn(election(0))).models.lists.tied).toHaveLength(4);
  });

  test.each([
    ...['worked-example', 'zurich-2023', 'zurich-city-2018', 'zug-2018', 'grisons-2022', 'uri-2020'].map(
      (name) => [name, fixture(`elections/${name}`)],
    ),
    ...[1, 2, 3].map((seed) => [`seed ${seed}`, realisticElection(25, 12, seed)]),
  ])(
    'HiGHS gets the same seats and objective from the exported model: %s',
    { tags: 'slow' },
    (_, election) => {
      const { lists } = leastSquares(election).models;
      const { Columns, ObjectiveValue } = solve(leastSquaresModel(election));
      expect(ObjectiveValue).toBeCloseTo(lists.objective, 5);
      expect(lists.tied).toEqual([]);
      for (const [row, { name }] of election.districts.entries()) {
        for (const [column, party] of election.parties.entries()) {
          const seats = Columns[`x_${row + 1}_${column + 1}`]?.Primal ?? 0;
          expect(seats).toBeCloseTo(seatsOf(lists.seats, name, party), 5);
        }
      }
    },
  );

  test('no name can break out of the model file', () => {
    const election = {
      districts: [
        { name: `Zürich\nEnd\r\u2028${'x'.repeat(900)}`, seats: 2, votes: { 'A\\\nGeneral': 3, B: 1.0e3 } },
      ],
    };
    const model = leastSquaresModel(election);
    for (const line of model.split('\n')) expect(line).toMatch(/^[ -~]{0,255}$/);
    expect(solve(model).Columns.x_1_2.Primal).toBe(2);
  });

  test('there is no model without legal seats, and none past the limit', () => {
    expect(leastSquaresModel(fixture('edge-cases/lot-parties'))).toBeUndefined();
    const votes = Object.fromEntries(Array.from({ length: 50 }, (_, party) => [`P${party}`, 1000]));
    const districts = Array.from({ length: 50 }, (_, index) => ({ name: `D${index}`, seats: 2000, votes }));
    expect(() => leastSquaresModel({ districts })).toThrow(/limit of 2,000,000/);
  });
});

describe('steps 1 and 2', () => {
  /** With one variable from 0 to 1 for each seat that an entry may get. */
  function highsOptimum(weights, size) {
    const whole = weights.reduce((sum, weight) => sum + weight, 0);
    const ideals = weights.map((weight) => (size * weight) / whole);
    const seats = ideals.flatMap((ideal, entry) =>
      Array.from({ length: size }, (_, seat) => ({
        name: `y${entry}_${seat}`,
        cost: 2 * seat + 1 - 2 * ideal,
      })),
    );
    const names = seats.map(({ name }) => name);
    const terms = seats.map(({ name, cost }) => `${cost < 0 ? '-' : '+'} ${Math.abs(cost)} ${name}`);
    const model = `Minimize\n${terms.join('\n')}\nSubject To\n${names.join('\n+ ')} = ${size}\nBinary\n${names.join('\n')}\nEnd`;
    return ideals.reduce((sum, ideal) => sum + ideal * ideal, solve(model).ObjectiveValue);
  }

  test.each([1, 3, 4, 5, 6])('reach the objective that HiGHS finds: seed %i', { tags: 'slow' }, (seed) => {
    const random = seeded(seed);
    const { parties, districts } = realisticElection(6, 7, seed);
    const populations = districts.map(() => 5000 + Math.floor(random() * 20_000));
    const { models, result } = leastSquares({
      parties,
      seats: 40,
      districts: districts.map(({ name, votes }, at) => ({ name, votes, population: populations[at] })),
    });
    const voters = parties.map((party) =>
      districts.reduce((sum, { name, votes }) => sum + (votes[party] ?? 0) / result.districtSeats[name], 0),
    );
    expect(models.districts.objective).toBeCloseTo(highsOptimum(populations, 40), 6);
    expect(models.parties.objective).toBeCloseTo(highsOptimum(voters, 40), 6);
    for (const { objective, lawObjective, agrees } of Object.values(models))
      expect(lawObjective > objective).toBe(!agrees);
  });

  test('report equal remainders as a tie, though the law has none', () => {
    // Ideal seats 4.4, 1.4 and 0.2 for 6 seats: the law gives the open seat to A.
    const { models, status } = leastSquares({
      districts: [{ name: 'N', seats: 6, votes: { A: 44, B: 14, C: 2 } }],
    });
    expect(status).toBe('complete');
    expect(models.parties).toMatchObject({
      seats: { A: 4, B: 1, C: 0 },
      tied: [
        { party: 'A', min: 4, max: 5 },
        { party: 'B', min: 1, max: 2 },
      ],
      agrees: true,
    });
    expect(models.parties.objective).toBeCloseTo(0.36 + 0.16 + 0.04, 12);
    expect(models.districts).toBeUndefined();
  });
});

test('all three models agree with the law on the worked example, but not on Zurich 2023', () => {
  const { models, result } = leastSquares(fixture('elections/worked-example'));
  expect(models).toMatchObject({
    districts: { seats: result.districtSeats, agrees: true },
    parties: { seats: result.partySeats, agrees: true },
    lists: { seats: result.seats, agrees: true },
  });
  expect(leastSquares(fixture('elections/zurich-2023')).models.lists.agrees).toBe(false);
});
