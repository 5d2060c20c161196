// Every rule set works everywhere.
import { describe, expect, test } from 'vitest';
import { allocate, compare, explain, leastSquaresModel, margins, notices } from '../../src/index.js';
import { reportDecisions } from '../../src/report/steps/decisions.js';
import { reportSteps } from '../../src/report/steps/steps.js';
import { comparisonText } from '../../src/report/text/comparison.js';
import { explanationText } from '../../src/report/text/explanation.js';
import { marginsText } from '../../src/report/text/margins.js';
import { resultText } from '../../src/report/text/result.js';
import { viewResult } from '../../src/report/view.js';
import { expectScanAgrees } from '../analysis/margins/agreement.js';
import { runs } from '../support/arbitraries.js';
import { CANTONS, cantonResults, drawAll, smallCanton, withLot } from '../support/cantons.js';
import { fixture } from '../support/fixtures.js';
import { seeded } from '../support/random.js';

const { seed, numRuns } = runs(12);
const statuteCase = (name) => fixture(`statute-cases/${name}`);
const flat = (text) => text.replace(/\s+/g, ' ');

describe.each(CANTONS)('%s', (rules) => {
  test('is explained, compared and printed, with its ties and dead ends', { tags: 'slow' }, () => {
    const random = seeded(seed);
    for (let run = 0; run < numRuns; run++) {
      const drawn = smallCanton(rules, random, { populations: run % 2 === 1, candidates: run % 3 === 1 });
      const last = drawAll(drawn, random);
      for (const election of last ? [drawn, last.election] : []) {
        const [result, place] = [allocate(election), JSON.stringify(election)];
        const language = run % 4 < 2 ? 'en' : 'de';
        const list = { district: 'D1', party: 'A' };
        const [explanation, comparison] = [
          explain(election),
          compare(election, { with: ['zug', 'uri', 'down', 'separate'] }),
        ];
        const texts = [
          resultText(result, language),
          explanationText(explanation, language, { tables: true }),
          explanationText(explain(election, { list }), language),
          comparisonText(comparison, language),
          JSON.stringify(notices(result)),
        ];
        if (result.status === 'complete') {
          const view = viewResult(result);
          expect(explanation.steps.at(-1).seats, place).toEqual(result.seats);
          expect(comparison.methods.law, place).toMatchObject({
            partySeats: result.partySeats,
            movedBetweenLists: 0,
          });
          texts.push(
            leastSquaresModel(election),
            marginsText(election, margins(election, list), list, language),
          );
          texts.push(JSON.stringify([reportSteps(view, language), reportDecisions(view, language)]));
        }
        expect(texts.join(), place).not.toMatch(/undefined|NaN|Infinity|\[object/);
      }
    }
  });

  test('has the margins that trying every number of votes gives', { tags: 'slow' }, () => {
    const hard = /zug|grisons|schaffhausen|valais/.test(rules);
    for (const real of cantonResults(rules, hard ? numRuns : numRuns / 6, {}, seed))
      expectScanAgrees(real, margins(real.election), 25);
  });
});

test.each(['zug-fallback', 'guarantee-yields'])(
  'the margins of %s follow the rules out of it',
  { tags: 'slow' },
  (name) => {
    const election = statuteCase(name);
    for (const { votes } of election.districts)
      for (const party of Object.keys(votes))
        votes[party] = Math.ceil(votes[party] / (name === 'zug-fallback' ? 30 : 10));
    const real = drawAll(election, seeded(1));
    expect(real.parts[0].reason ?? real.parts[0].droppedGuarantees).toBeDefined();
    expectScanAgrees(real, margins(real.election), 200);
  },
);

test.each([
  ['district-without-list', 'No list stands in Village (1 seat)'],
  ['uri-small-municipality', 'Village (2 seats) has fewer than 5 seats'],
  ['valais-one-list', 'Only one list stands in Hill (3 seats)'],
  ['valais-regions', 'Upper (13 seats) and Lower (17 seats)'],
  ['one-seat-canton', 'the person with the most votes is elected'],
  ['zug-fallback', 'So no biproportional allocation exists'],
  [
    'guarantee-yields',
    'No seat goes to C in Village, though strongest there. C is strongest in 1 district, but wins no seat',
  ],
])('%s says which seats are filled otherwise, and why', (name, sentence) => {
  const result = allocate(statuteCase(name));
  expect(flat(resultText(result, 'en'))).toContain(sentence);
  expect(
    reportDecisions(viewResult(result), 'en')
      .map(({ text }) => text)
      .join(' '),
  ).toContain(sentence);
});

describe('a notice', () => {
  const told = (election) => notices(allocate(election)).map(({ text }) => text.en);
  const canton = (rules, ...districts) => ({
    rules,
    districts: districts.map(([seats, votes], at) => ({ name: `D${at + 1}`, seats, votes })),
  });
  const equal = [
    { name: 'First', votes: 5 },
    { name: 'Second', votes: 5 },
  ];

  test.each(['zurich-2023', 'zurich-2015', 'zurich-city-2018', 'zug-2018', 'uri-2020'])(
    'is not given for %s',
    (name) => {
      expect(told(fixture(`elections/${name}`))).toEqual([]);
    },
  );

  test.each([
    [
      'Rheinwald',
      fixture('elections/grisons-2022'),
      'a lot between FDP in Rheinwald and SP & GRÜNE in Rheinwald',
    ],
    [
      "Zurich's quorum",
      { ...statuteCase('zug-quorum'), rules: 'zurich' },
      'in voter numbers, seats would go to C in Big and C in Small',
    ],
    [
      'equal ways',
      { ...statuteCase('guarantee-lot'), rules: 'grisons' },
      'no lot would be drawn between A in D1 and A in D2',
    ],
    [
      'an unqualified winner',
      canton('grisons', [9, { A: 45000, B: 40000 }], [1, { A: 20, B: 19, C: 40 }]),
      'seats would go to A in D1 and B in D2',
    ],
    [
      'the runner-up',
      canton('schaffhausen', [9, { A: 4500, B: 4000 }], [1, { A: 20, B: 19, C: 40 }]),
      'If it did pass on, seats would go to B in D1 and A in D2',
    ],
    [
      'a strict conflict',
      { ...statuteCase('guarantee-lot'), rules: 'schaffhausen' },
      'there would be an allocation',
    ],
    [
      "the fallback's quorum",
      canton('zug', [2, { A: 20000 }], [30, { B: 960, C: 40 }]),
      'Without the quorum, seats would go to C in D2 in place of B in D2',
    ],
    [
      'too many candidates',
      { districts: [{ name: 'X', seats: 1, votes: { A: 9 }, candidates: { A: equal } }] },
      'stand for A in X',
    ],
    ['missing regions', canton('valais', [2, { A: 9, B: 5 }], [2, { A: 9, B: 5 }]), 'have no regions'],
  ])('names %s', (_, election, sentence) => {
    expect(told(election)).toEqual([expect.stringContaining(sentence)]);
  });

  test("names list order in Zug's fallback, and only there", () => {
    const election = statuteCase('zug-fallback');
    election.districts[1].candidates = { C: equal };
    expect(told(election)).toEqual([
      expect.stringContaining('a lot between First (C in Y) and Second (C in Y)'),
    ]);
    expect(told(statuteCase('candidate-tie-zug'))).toEqual([]);
  });

  test('is not given for a rule that the user has set', () => {
    expect(
      told({ ...statuteCase('zug-quorum'), rules: { extends: 'zurich', quorum: { total: 3 } } }),
    ).toEqual([]);
  });

  test('says that list order has made a lot needless', () => {
    const election = withLot(statuteCase('candidate-tie-zurich'), { step: 'candidates' }, [
      { district: 'X', party: 'A', candidate: 'Second' },
    ]);
    expect(allocate(election).elected.X.A[0].name).toBe('First');
    expect(told(election)).toEqual([
      expect.stringContaining('The lot that fell to Second (A in X) is passed over'),
    ]);
  });
});
