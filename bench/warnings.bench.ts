// How often the office's model warns of a real result, and how often of one with two lists' votes exchanged.
// Each municipality is judged by those that came before it, with the constants that were chosen without its pair.
import { readFileSync } from 'node:fs';
import { checkCount } from '../src/analysis/projection/count.js';
import { nightAlone, nightOf } from '../src/analysis/projection/night.js';
import { fitLasts, judgeOf } from '../src/analysis/projection/surprises.js';
import { sumOf } from '../src/exact/sum.js';
import { report } from './measure.js';
import { ordersOf, type Pair, partialCount, readPairs } from './projection/nights.js';

const ORDERS = 8;
const heldOut = JSON.parse(readFileSync('bench/projection/held-out.json', 'utf8'));

function measure(pair: Pair, withPrevious: boolean): Record<string, number> {
  const [final, previous] = [checkCount(pair.current, 'current'), checkCount(pair.previous, 'previous')];
  const numbers = new Map(pair.current.circles.map((circle, index) => [circle, index]));
  const cases = { real: [] as boolean[], near: [] as boolean[], all: [] as boolean[] };
  for (const order of pair.realOrder ? [pair.realOrder] : ordersOf(pair, ORDERS)) {
    for (let done = 0; done < order.length; done += fitLasts(done)) {
      const count = checkCount(partialCount(pair.current, order.slice(0, done)), 'current');
      const night = withPrevious ? nightOf(count, previous, pair.successors) : nightAlone(count);
      const judge = judgeOf(night, heldOut[pair.name]);
      for (const circle of order.slice(done, done + fitLasts(done))) {
        const { votes } = final.places[numbers.get(circle)!]!;
        const place = night.places[numbers.get(circle)!]!;
        const stands = night.stands[place.district]!;
        const surprises = judge(place);
        cases.real.push(surprises(votes).length > 0);
        for (const [a, more] of votes.entries())
          for (const [b, fewer] of votes.entries()) {
            const gap = (more - fewer) / sumOf(votes);
            if (!(gap >= 0.1 && stands[b])) continue;
            const caught = surprises(votes.with(a, fewer).with(b, more)).some(
              ({ kind }) => kind !== 'turnout',
            );
            cases.all.push(caught);
            if (gap < 0.12) cases.near.push(caught);
          }
      }
    }
  }
  const percent = (some: boolean[]): number =>
    Number(((100 * sumOf(some.map(Number))) / some.length).toFixed(1));
  return {
    'real, warned %': percent(cases.real),
    '10 or more apart, caught %': percent(cases.all),
    '10 to 12 apart, caught %': percent(cases.near),
  };
}

const pairs = await readPairs();
for (const withPrevious of [true, false]) {
  const rows = pairs.map((pair) => [pair.name, measure(pair, withPrevious)] as const);
  console.log(withPrevious ? 'With the previous election' : 'Without it');
  console.table(Object.fromEntries(rows));
  report(
    'Real municipalities warned, in the worst pair',
    Math.max(...rows.map(([, row]) => row['real, warned %']!)),
    '%',
    10,
  );
}
