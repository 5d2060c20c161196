import { describe, expect, test } from 'vitest';
import { allocate } from '../../src/law/allocate.js';
import { digitsOf } from '../support/divisors.js';
import { CASES, fixture } from '../support/fixtures.js';

describe.each(CASES)('%s', (name) => {
  const { referenceDivisors, ...expected } = fixture(`${name}.expected`);
  const result = allocate(fixture(name));

  test('has the expected outcome', () => {
    for (const [key, value] of Object.entries(expected)) expect(result[key], key).toEqual(value);
  });

  if (referenceDivisors) {
    test('has divisors no longer than the reference', () => {
      expect(digitsOf(result.divisors)).toBeLessThanOrEqual(digitsOf(referenceDivisors));
    });
  }
});
