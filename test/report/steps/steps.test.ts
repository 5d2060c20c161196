import { expect, test } from 'vitest';
import { allocate } from '../../../src/law/allocate.js';
import { reportDecisions } from '../../../src/report/steps/decisions.js';
import { reportSteps } from '../../../src/report/steps/steps.js';
import { viewResult } from '../../../src/report/view.js';
import { fixture } from '../../support/fixtures.js';
import { electionWithLots, FIXTURE_RESULTS, variedResults } from '../elections.js';

const figuresOf = (result) =>
  reportSteps(viewResult(result), 'en')
    .flatMap(({ tables, detail }) => [...tables.flatMap(({ rows }) => rows), ...(detail?.rows ?? [])])
    .flatMap(({ figures }) => figures.filter((figure) => figure?.working));
const arithmeticOf = (election, subject) =>
  figuresOf(allocate(election)).findLast(({ working }) => working.subject === subject).working.arithmetic;

/** A printed term, as a reader would key it in. */
function keyedIn(term) {
  const [top, bottom = 1] = term.replace(/[,()]|sqrt/g, '').split('/');
  return (top / bottom) ** (term.includes('sqrt') ? 0.5 : 1);
}

test('the arithmetic of every cell can be repeated on a pocket calculator, and ends in its seats', {
  tags: 'slow',
}, () => {
  let repeated = 0;
  for (const result of [...FIXTURE_RESULTS.map(([, result]) => result), ...variedResults(3, 10)]) {
    const { system, rounding } = viewResult(result).rules;
    const roundsToNearest = system !== 'hagenbach-bischoff' && rounding.districts === 'standard';
    for (const { seats, mark, working } of figuresOf(result)) {
      const { arithmetic } = working;
      const [, sum, shown, percent] = /^(.* ÷ .*) = ([\d,]+(?:\.\d+)?)( %)?/.exec(arithmetic) ?? [];
      if (seats !== undefined)
        expect(arithmetic).toMatch(sum ? new RegExp(` ${seats} seats?\\b`) : /no seat|none here/);
      if (seats !== undefined && !sum) expect(seats).toBe(0);
      if (!sum) continue;
      const [first, ...rest] = sum.split(' ÷ ');
      const product = first.split(' × ').reduce((all, term) => all * keyedIn(term), percent ? 100 : 1);
      const found = rest.reduce((all, term) => all / keyedIn(term), product);
      // The last place may be cut off, and small voter numbers are printed to two places.
      const slack = 10 ** -(shown.split('.')[1]?.length ?? 2) + found * (first.includes('.') ? 0.01 : 0.002);
      expect(Math.abs(found - keyedIn(shown)), arithmetic).toBeLessThanOrEqual(slack);
      if (seats !== undefined && !mark && roundsToNearest) {
        const [whole, places] = shown.split('.');
        expect(keyedIn(whole) + Number(places[0] >= '5'), arithmetic).toBe(seats);
      }
      repeated++;
    }
  }
  expect(repeated).toBeGreaterThan(5000);
});

test('largest remainder shows the exact shares, with places enough to tell the remainders apart', () => {
  const districts = [{ name: 'North', seats: 3, votes: { A: 150_001, B: 149_999 } }];
  const election = { rules: { system: 'separate', rounding: 'largest-remainder' }, districts };
  expect(arithmeticOf(election, 'A')).toBe('150,001 × 3 ÷ 300,000 = 1.50, so 2 seats by largest remainder');
  expect(arithmeticOf(election, 'B')).toBe('149,999 × 3 ÷ 300,000 = 1.49, so 1 seat by largest remainder');
  districts[0].votes = { A: 150_001, B: 50_400, C: 99_599 };
  expect(arithmeticOf(election, 'B')).toContain('= 0.504, so 1 seat');
});

test('the old system shows alliances, then the lists within them', () => {
  const election = fixture('elections/zug-national-2015');
  expect(arithmeticOf(election, 'CVP + CVP Junge')).toMatch(/^30,856 ÷ [\d,]+ = 1\.\d+, so 1 seat$/);
  expect(arithmeticOf(election, 'SP')).toBe('Its alliance won no seat, so none here');
});

test('a guarantee that raises a quotient but moves no seat is said to have decided none', () => {
  const result = allocate(fixture('elections/grisons-2022'));
  const [decision] = reportDecisions(viewResult(result), 'en', { unguaranteed: result.seats });
  expect(decision).toMatchObject({ idle: true, text: expect.stringContaining('decided no seat') });
});

test("a tie that the list's order decides is explained, and is no lot", () => {
  const election = electionWithLots();
  const result = allocate({
    ...election,
    rules: { candidateTies: 'list-order' },
    lots: election.lots.slice(0, 1),
  });
  const decisions = reportDecisions(viewResult(result), 'en');
  expect(decisions.map(({ mark }) => mark)).toEqual(['lot', 'tie-break']);
  expect(decisions[1].text).toMatch(/^Zoë Müller.*Łucja Ștefan.*The order of the list decides/);
});
