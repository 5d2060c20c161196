import { expect, test } from 'vitest';
import { checkCount } from '../../../src/analysis/projection/count.js';
import { nightAlone, nightOf } from '../../../src/analysis/projection/night.js';
import { judgeOf } from '../../../src/analysis/projection/surprises.js';
import { only, SUCCESSORS, thurgau } from './night.js';

const [final, previous] = await Promise.all([thurgau('2024'), thurgau('2020')]);
const { parties } = final.election;
const count = checkCount(
  only(final, (_, index) => index % 2 === 0),
  'current',
);
const nights = {
  'with the previous election': nightOf(count, checkCount(previous, 'previous'), SUCCESSORS),
  'without it': nightAlone(count),
};

/** The municipalities that are still out, with their real votes. */
function stillOut(night) {
  const judge = judgeOf(night);
  return night.places.flatMap((place, index) =>
    place.counted
      ? []
      : [
          {
            ...place,
            judge: judge(place),
            votes: parties.map((party) => final.circles[index].votes[party] ?? 0),
          },
        ],
  );
}
const sum = (values) => values.reduce((total, value) => total + value, 0);

test.each(Object.keys(nights))('%s, few real results are odd and most exchanges are found', (name) => {
  const places = stillOut(nights[name]);
  expect(places.filter(({ judge, votes }) => judge(votes).length > 0).length).toBeLessThanOrEqual(
    places.length / 10,
  );
  const caught = places.flatMap(({ judge, votes }) =>
    votes.flatMap((more, a) =>
      votes.flatMap((fewer, b) =>
        fewer > 0 && more - fewer >= sum(votes) / 10
          ? [judge(votes.with(a, fewer).with(b, more)).length > 0]
          : [],
      ),
    ),
  );
  expect(caught.length).toBeGreaterThan(500);
  expect(sum(caught) / caught.length).toBeGreaterThan(0.9);
});

test('the same shift is odd in a town, and not in a village', () => {
  const places = stillOut(nights['with the previous election']).sort((a, b) => a.size - b.size);
  const kinds = ({ judge, votes }) => {
    const [from, to] = [parties.indexOf('SVP'), parties.indexOf('Die Mitte')];
    const moved = Math.round(0.1 * sum(votes));
    return judge(votes.with(from, votes[from] - moved).with(to, votes[to] + moved)).filter(
      ({ kind }) => kind !== 'turnout',
    );
  };
  expect([kinds(places[0]).length, kinds(places.at(-1)).length > 0]).toEqual([0, true]);
});

test('votes that are doubled throughout show in the turnout', () => {
  const { judge, votes } = stillOut(nights['with the previous election'])[0];
  const [{ kind, found, expected }, ...rest] = judge(votes.map((count) => 2 * count));
  expect([kind, rest]).toEqual(['turnout', []]);
  expect(found / expected).toBeCloseTo(2, 0);
});
