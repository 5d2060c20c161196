// Chooses the projection's constants: for each pair from the other pairs alone, and for the product from all.
// It takes minutes, so it runs only by name. It rewrites projection/held-out.json.
import { writeFileSync } from 'node:fs';
import { randomLcg } from 'd3-random';
import type { Constants } from '../src/analysis/projection/constants.js';
import { checkCount } from '../src/analysis/projection/count.js';
import { Outcomes, type Votes } from '../src/analysis/projection/draws.js';
import { nightOf } from '../src/analysis/projection/night.js';
import { rangeOf, voterShares } from '../src/analysis/projection/tally.js';
import { sumOf } from '../src/exact/sum.js';
import { ordersOf, readPairs, replaysOf } from './projection/nights.js';

const START: Constants = {
  noise: 0.007,
  smallPlace: 5000,
  level: 0.03,
  ownSlope: 5,
  luckSlope: 70,
  turnoutSlope: 2,
  otherSlopes: 7,
  sizeSlope: 0.3,
  district: 0.8,
  districtSlope: 6,
  districtSize: 0.1,
  smallDistrict: 4,
  assumed: 0.5,
  sharedShift: 0.3,
  spread: 1,
};
/** A constant is halved or doubled where that lowers the score by this part. */
const LEAST_GAIN = 0.003;
/** Other orders than those on which the projection is measured. */
const FIRST_SEED = 100;

const pairs = (await readPairs()).map((pair) => {
  const [final, previous] = [checkCount(pair.current, 'current'), checkCount(pair.previous, 'previous')];
  const nights = replaysOf(pair, ordersOf(pair, pair.realOrder ? 1 : 4, FIRST_SEED)).map(({ count }) =>
    nightOf(checkCount(count, 'current'), previous, pair.successors),
  );
  return { name: pair.name, final, nights };
});
type Pair = (typeof pairs)[number];

function drawsOf(outcomes: Outcomes, count: number): Votes[] {
  const draws = outcomes.draws(randomLcg(0.5));
  return Array.from({ length: count }, () => draws.next().value);
}

/** The continuous ranked probability scores of the parties' shares, and of the lists' shares times their seats. */
function scores({ final, nights }: Pair, constants: Constants): number[] {
  const figures = (votes: Votes): number[][] => [
    voterShares(votes, final.votesEach),
    votes.flatMap((row, district) => voterShares([row], [1]).map((share) => share * final.seats[district]!)),
  ];
  const truth = figures(final.election.votes);
  const totals = [0, 0];
  for (const night of nights) {
    const draws = drawsOf(new Outcomes(night, constants), 40).map(figures);
    for (const [kind, real] of truth.entries())
      for (const [index, value] of real.entries()) {
        const sorted = Float64Array.from(draws, (draw) => draw[kind]![index]!).sort();
        for (const [rank, drawn] of sorted.entries())
          totals[kind]! += (drawn - value) * (Number(drawn > value) - (rank + 0.5) / sorted.length);
      }
  }
  return totals;
}

/** The spread at which nine in ten of the final shares are inside their ranges. Each pair counts alike. */
function spreadFor(some: Pair[], constants: Constants): number {
  const misses = some.flatMap(({ final, nights }) => {
    const truth = voterShares(final.election.votes, final.votesEach);
    return nights.flatMap((night) => {
      const outcomes = new Outcomes(night, constants);
      const centre = voterShares(outcomes.central(), final.votesEach);
      const draws = drawsOf(outcomes, 100).map((votes) => voterShares(votes, final.votesEach));
      return truth.map((share, party) => {
        const drawn = draws.map((draw) => draw[party]!);
        const edge = rangeOf(drawn, centre[party]!)[Number(share > centre[party]!)]!;
        const needed = Math.abs((share - centre[party]!) / (edge - centre[party]!)) || 0;
        return { needed, weight: 1 / (some.length * nights.length * truth.length) };
      });
    });
  });
  let held = 0;
  for (const { needed, weight } of misses.sort((a, b) => a.needed - b.needed)) {
    held += weight;
    if (held >= 0.9) return Number(needed.toFixed(2));
  }
  return 1;
}

const first = new Map(pairs.map((pair) => [pair, scores(pair, START)]));
const trials = (Object.keys(START) as (keyof Constants)[])
  .filter((key) => key !== 'spread')
  .flatMap((key) =>
    [START[key] / 2, START[key] * 2].map((value) => {
      const relative = (pair: Pair): number =>
        sumOf(
          scores(pair, { ...START, [key]: value }).map((score, kind) => score / first.get(pair)![kind]!),
        ) / 2;
      const results = new Map(pairs.map((pair) => [pair, relative(pair)]));
      console.log(
        `${key} ${value}`.padEnd(20),
        [...results.values()].map((each) => each.toFixed(3)).join('  '),
      );
      return { key, value, results };
    }),
  );

function choose(some: Pair[]): Constants {
  const constants = { ...START };
  const mean = ({ results }: (typeof trials)[number]): number =>
    sumOf(some.map((pair) => results.get(pair)!)) / some.length;
  for (const trial of trials.toSorted((a, b) => mean(b) - mean(a)))
    if (mean(trial) < 1 - LEAST_GAIN) constants[trial.key] = trial.value;
  return { ...constants, spread: spreadFor(some, constants) };
}

const heldOut = pairs.map((pair) => [pair.name, choose(pairs.filter((other) => other !== pair))]);
writeFileSync('bench/projection/held-out.json', `${JSON.stringify(Object.fromEntries(heldOut), null, 2)}\n`);
console.log('From all pairs, for src/analysis/projection/constants.ts:', choose(pairs));
