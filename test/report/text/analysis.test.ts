import { describe, expect, test } from 'vitest';
import { compare } from '../../../src/analysis/compare.js';
import { explain } from '../../../src/analysis/explain.js';
import { comparisonText } from '../../../src/report/text/comparison.js';
import { explanationText } from '../../../src/report/text/explanation.js';
import { smallElection, withLotsDrawn } from '../../analysis/small-elections.js';
import { CASES, fixture } from '../../support/fixtures.js';

const prose = (text) => text.replace(/\s+/g, ' ');
const story = (election, district, party) =>
  prose(explanationText(explain(election, { list: { district, party } }), 'en'));

/** Every report on an election, with the stories of its first district's lists. */
function expectReadable(election, language) {
  const [{ name: district, votes }] = election.districts;
  const texts = [
    comparisonText(compare(election, { with: ['up', 'separate', 'zug'] }), language),
    explanationText(explain(election), language),
    ...Object.keys(votes)
      .slice(-3)
      .map((party) => explanationText(explain(election, { list: { district, party } }), language)),
  ];
  const faulty = (line) => line.length > 100 || /undefined|NaN|\[object|\bfalse\b|ß|\p{Cc}/u.test(line);
  expect(texts.join('').split('\n').filter(faulty), JSON.stringify(election)).toEqual([]);
}

test.each(CASES)('%s reads cleanly in both languages', { tags: 'slow' }, (name) => {
  for (const language of ['en', 'de']) expectReadable(fixture(name), language);
});

test.each([
  'hagenbach-bischoff',
  { rounding: 'geometric' },
  { rounding: 'largest-remainder', winnerGuarantee: true, quorum: { total: 20 } },
  { system: 'separate', rounding: 'harmonic' },
  { system: 'separate', rounding: 'largest-remainder', winnerGuarantee: true },
])('small elections read cleanly under %j', { tags: 'slow' }, (rules) => {
  for (let seed = 0; seed < 30; seed++) {
    const election = smallElection(seed, { most: 5, seats: 7, rules });
    for (const district of election.districts) {
      const [a, b, c, d] = Object.keys(district.votes);
      if (d) district.alliances = [[a, [b, c]]];
    }
    expectReadable(seed % 3 ? withLotsDrawn(election) : election, seed % 5 ? 'en' : 'de');
  }
});

test('names stay text', () => {
  const election = JSON.parse(
    JSON.stringify(fixture('elections/worked-example'))
      .replaceAll('"A"', '"\\u001b[2JA"')
      .replaceAll(' 1"', '\\n1"'),
  );
  expectReadable(election, 'en');
});

test('a stall is said to be one, and --tables shows every step', () => {
  const explanation = explain(fixture('elections/zug-2018'));
  const count = (text) => text.match(/^Baar {2,}\d/gm).length;
  expect(prose(explanationText(explanation, 'en'))).toContain('one divisor at a time stalls here');
  expect(count(explanationText(explanation, 'en', { tables: true }))).toBe(
    (count(explanationText(explanation, 'en')) / 2) * explanation.steps.length,
  );
});

describe('why a weaker list has more seats', () => {
  test('the party divisors', () => {
    const text = story(fixture('elections/zurich-2023'), 'Winterthur-Land', 'Grüne');
    expect(text).toContain('Why Grüne has more votes than EVP here, but fewer seats');
    expect(text).toMatch(/Grüne: 7,535 ÷ [^a-z]+ so 0 seats\. - EVP: 6,849 ÷ [^a-z]+ so 1 seat\./);
    expect(text).toContain('Grüne had 20 seats instead of 19, and EVP had 6 seats instead of 7');
  });

  test("the ranks of the two claims are their places among their parties' claims", () => {
    const election = fixture('elections/zurich-2023');
    const { divisors } = explain(election).result;
    const rank = (party, seat) =>
      election.districts
        .flatMap(({ name, votes, seats }) =>
          Array.from({ length: seats }, (_, at) => ({
            wanted: name === 'Bezirk Hinwil' && at + 1 === seat,
            strength: votes[party] / divisors.districts[name] / (at + 0.5),
          })),
        )
        .sort((a, b) => b.strength - a.strength)
        .findIndex(({ wanted }) => wanted) + 1;
    const text = story(election, 'Bezirk Hinwil', 'SP');
    expect(text).toContain(
      `SP, that to seat no. 2 here ranks ${rank('SP', 2)}, and the party has only 36 seats`,
    );
    expect(text).toContain(`FDP, that to seat no. 2 here ranks ${rank('FDP', 2)}, within its 29 seats`);
  });

  test('the quorum, or too few voters for any seat', () => {
    const districts = [
      { name: 'N', seats: 1, votes: { A: 10, B: 4 } },
      { name: 'S', seats: 1, votes: { B: 90 } },
    ];
    expect(story({ districts }, 'N', 'A')).toContain('A has too few voters for a seat');
    expect(story({ rules: { quorum: { total: 20 } }, districts }, 'N', 'B')).toContain('A misses the quorum');
  });

  test('an alliance', () => {
    const districts = [{ name: 'N', seats: 1, votes: { A: 10, B: 7, C: 6 }, alliances: [['B', 'C']] }];
    const text = story({ rules: 'hagenbach-bischoff', districts }, 'N', 'B');
    expect(text).toContain('It is allied with C');
    expect(text).toContain('Why A has more votes than B here, but fewer seats');
  });
});

test("another method's tie is shown as a span, and never as a move", () => {
  const text = prose(comparisonText(compare(fixture('elections/grisons-2022')), 'en'));
  expect(text).toMatch(/A lot would decide between [^.]* in Rheinwald/);
  expect(text).toMatch(/\d+ to \d+/);
});
