import { expect, test } from 'vitest';
import { Posterior, Regression } from '../../../src/analysis/projection/regression.js';
import { seeded } from '../../support/random.js';

/** Gauss and Jordan, with the logarithm of the determinant. */
function solve(matrix, vector) {
  const rows = matrix.map((row, index) => [...row, vector[index]]);
  let logDeterminant = 0;
  for (const [pivot, own] of rows.entries()) {
    logDeterminant += Math.log(own[pivot]);
    for (const row of rows.filter((other) => other !== own)) {
      const ratio = row[pivot] / own[pivot];
      for (const column of row.keys()) row[column] -= ratio * own[column];
    }
  }
  return { solution: rows.map((row, index) => row.at(-1) / row[index]), logDeterminant };
}
const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0);

test('the factorisation gives what the full covariance of the observations gives', () => {
  const random = seeded(5);
  const priors = { shared: [2, 0.5, 9], local: (district) => [1 + district, 0.3] };
  const point = (district) => ({ district, features: Array.from({ length: 5 }, () => random() - 0.3) });
  const seen = [0, 0, 0, 1, 1, 2, 0, 1].map((district) => ({
    ...point(district),
    y: random(),
    weight: 0.2 + random(),
  }));
  const regression = new Regression(2, 3);
  for (const { district, features, y, weight } of seen) regression.observe(district, features, y, weight);
  const posterior = new Posterior(regression, priors);

  const kernel = (a, b) =>
    [
      ...priors.local(a.district).map((each) => (a.district === b.district ? each : 0)),
      ...priors.shared,
    ].reduce((sum, variance, index) => sum + variance * a.features[index] * b.features[index], 0);
  const covariance = seen.map((a) => seen.map((b) => kernel(a, b) + (a === b ? 1 / a.weight : 0)));
  const responses = seen.map(({ y }) => y);
  const { solution, logDeterminant } = solve(covariance, responses);
  expect(posterior.squares).toBeCloseTo(dot(responses, solution), 10);
  const weights = seen.reduce((sum, { weight }) => sum + Math.log(weight), 0);
  expect(posterior.logDeterminant).toBeCloseTo(logDeterminant + weights, 10);

  // District 3 has no observation.
  const asked = [point(0), point(2), point(3)];
  for (const a of asked) {
    const toSeen = seen.map((each) => kernel(a, each));
    const found = posterior.predict(a.district, a.features);
    expect(found.mean).toBeCloseTo(dot(toSeen, solution), 10);
    for (const b of asked) {
      const explained = dot(
        solve(covariance, toSeen).solution,
        seen.map((each) => kernel(b, each)),
      );
      const shared = dot(found.loadings, posterior.predict(b.district, b.features).loadings);
      expect(shared + (a === b ? found.local : 0)).toBeCloseTo(kernel(a, b) - explained, 10);
    }
  }
});
