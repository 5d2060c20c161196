import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortestDecimal } from '../../src/apportion/divisors/decimal.js';
import { DIVISOR_ROUNDINGS } from '../../src/election/rules.js';
import { parseExact, toExactString } from '../../src/exact/decimal.js';
import { apportionMatrix, apportionVector } from '../../src/index.js';
import { runs } from '../support/arbitraries.js';
import { bestMatrices, tiedEntries, total } from '../support/brute-force.js';
import { errorOf } from '../support/errors.js';

test.each([
  ['standard', [5, 3, 2, 0]],
  ['down', [6, 3, 1, 0]],
  ['up', [4, 3, 2, 1]],
  ['geometric', [5, 3, 1, 1]],
  ['harmonic', [5, 2, 2, 1]],
  ['largest-remainder', [5, 3, 2, 0]],
])('rounds a vector by %s', (rounding, seats) => {
  expect(apportionVector([540, 272, 153, 35], 10, { rounding })).toMatchObject({ status: 'complete', seats });
});

test('a vector has the same three outcomes', () => {
  expect(apportionVector([0.5, 0.5, 0], 3)).toMatchObject({
    status: 'lot-required',
    seats: [1, 1, 0],
    open: 1,
    tied: { length: 2 },
  });
  expect(apportionVector([9, 1], 5, { maximum: 2 }).reason).toEqual({
    kind: 'seats-exceed-maximums',
    needed: 5,
    available: 4,
  });
  expect(apportionVector([9, 1], 5, { minimum: [0, 2] }).seats).toEqual([3, 2]);
  expect(apportionVector([9, 1], 0).seats).toEqual([0, 0]);
});

test('a matrix with any totals and minimums agrees with brute force', { tags: 'slow' }, () => {
  const grid = (cell) =>
    fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { minLength: 3, maxLength: 3 });
  const cells = [0, 1, 2].flatMap((row) => [0, 1, 2].map((column) => ({ row, column })));
  fc.assert(
    fc.property(
      grid(fc.constantFrom(0, 1, 1, 3, 5, 6)),
      grid(fc.nat(2)),
      grid(fc.constantFrom(0, 0, 0, 0, 0, 0, 1)),
      fc.constantFrom(...DIVISOR_ROUNDINGS),
      (weights, sample, minimum, rounding) => {
        const [rows, columns] = [
          sample.map(total),
          [0, 1, 2].map((column) => total(sample.map((row) => row[column]))),
        ];
        const least = cells.map(({ row, column }) => (weights[row][column] > 0 ? minimum[row][column] : 0));
        const outcomes = bestMatrices(weights.flat().map(BigInt), rows, columns, rounding, least);
        const result = apportionMatrix(weights, rows, columns, { rounding, minimum });
        expect(result.status).toBe(['no-solution', 'complete'][outcomes.length] ?? 'lot-required');
        if (outcomes.length === 1) expect(result.seats.flat()).toEqual(outcomes[0]);
        if (outcomes.length > 1) expect(result.tied).toEqual(tiedEntries(cells, outcomes));
      },
    ),
    runs(2000),
  );
});

test.each([
  [() => apportionVector([1, -1], 2), 'weights[1]'],
  [() => apportionVector([1, 1], 2, { minimum: 2, maximum: 1 }), 'options.maximum[0]'],
  [() => apportionMatrix([[1, 1]], [2], [1, 2]), 'columnTotals'],
  [() => apportionMatrix([[1]], [2], [1, 1]), 'weights[0]'],
  [() => apportionMatrix([[1]], [1], [1], { rounding: 'largest-remainder' }), 'options.rounding'],
])('bad arguments are refused with their place: %#', (work, path) => {
  expect(errorOf(work).place.path).toBe(path);
});

test.each([
  ['4133.4', '4666.6', '4400'],
  ['95', '105', '100'],
  ['1', '2', '1.5'],
  ['0.99', '1', '0.995'],
  ['200/3', '66.6667', '66.66668'],
])('the shortest decimal strictly between %s and %s is %s', (above, below, shortest) => {
  expect(toExactString(shortestDecimal({ above: parseExact(above), below: parseExact(below) }))).toBe(
    shortest,
  );
});
