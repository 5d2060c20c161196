// The digits of `shortest` against those of a thousand greedy restarts, and what the search costs.
import { digitsByRestarts, digitsOf, shaken } from '../test/support/divisors.js';
import { fixture } from '../test/support/fixtures.js';
import { realisticElection } from '../test/support/random.js';
import { medians, report } from './measure.js';

const { allocate } = await import(new URL('../dist/index.js', import.meta.url).href);
const shortest = (election) => allocate(election, { divisors: 'shortest' });

for (const [name, atMost] of Object.entries({
  'zurich-2023': 50,
  'zurich-2015': 53,
  'zurich-city-2018': 32,
})) {
  const election = fixture(`elections/${name}`);
  const note = `${digitsOf(allocate(election).divisors)} by default`;
  report(`${name}: digits`, digitsOf(shortest(election).divisors), '', atMost, note);
}

const zurich = fixture('elections/zurich-2023');
const times = await medians({ short: () => allocate(zurich), shortest: () => shortest(zurich) });
report(
  'zurich-2023: shortest / default',
  times.shortest / times.short,
  '×',
  undefined,
  `${times.shortest.toFixed(1)} ms`,
);

const seeds = Array.from({ length: 25 }, (_, index) => index + 1);
const elections = seeds.flatMap((seed) => [
  shaken(zurich, seed),
  shaken(fixture('elections/zurich-2015'), seed),
  shaken(fixture('elections/zurich-city-2018'), seed),
  realisticElection(18, 13, seed),
]);
let slowest = 0;
const excesses = elections.map((election) => {
  const start = performance.now();
  const result = shortest(election);
  slowest = Math.max(slowest, performance.now() - start);
  return digitsOf(result.divisors) - digitsByRestarts(result);
});
report(
  `${elections.length} elections of that size: longer than restarts`,
  excesses.filter((excess) => excess > 0).length,
  '',
  0,
  `${excesses.filter((excess) => excess < 0).length} shorter; the slowest took ${slowest.toFixed(0)} ms`,
);
