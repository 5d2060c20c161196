import { expect, test } from 'vitest';
import { ROUNDINGS, SYSTEMS } from '../../../src/election/rules.js';
import { allocate } from '../../../src/law/allocate.js';
import { renderWorkbook } from '../../../src/report/workbook/workbook.js';
import { CANTONS, cantonResults } from '../../support/cantons.js';
import { fixture } from '../../support/fixtures.js';
import {
  AWKWARD,
  awkwardElection,
  electionWithLots,
  FIXTURE_RESULTS,
  publicationOf,
  settle,
  variedResults,
} from '../elections.js';
import { readWorkbook, recalculate } from './spreadsheet.js';

const workbookOf = async (result, more) => readWorkbook(await renderWorkbook(publicationOf(result, more)));
const addressOf = (cells, value) => [...cells].find(([, cell]) => cell.value === value)[0];

/** The overview's last check, that of the whole election. */
function verdict(sheets) {
  const [name, cells] = [...sheets][0];
  return recalculate(sheets)(name, [...cells].findLast(([, { formula }]) => formula)[0]);
}

/** The formulas that do not give their stored value. */
function disagreements(sheets) {
  const value = recalculate(sheets);
  return [...sheets].flatMap(([name, cells]) =>
    [...cells].flatMap(([address, { formula, value: stored }]) => {
      const found = formula ? value(name, address) : stored;
      const agrees =
        found === stored || (typeof found === 'number' && Math.abs(found - stored) <= 1e-12 * stored);
      return agrees ? [] : [`${name}!${address} =${formula} gives ${found}, not ${stored}`];
    }),
  );
}

test.each(CANTONS)(
  '%s: the formulas follow its rules, from the populations on',
  { tags: 'slow' },
  async (rules) => {
    for (const result of cantonResults(rules, 5, { populations: true, candidates: true })) {
      const sheets = await workbookOf(result);
      expect(disagreements(sheets), JSON.stringify(result.election)).toEqual([]);
      expect(verdict(sheets)).toBe('OK');
    }
  },
);

test.each(['silent-election', 'silent-one-seat', 'valais-short-list', 'schwyz-no-qualified-list'])(
  '%s: seats that no votes decide recalculate too',
  { tags: 'slow' },
  async (name) => {
    const sheets = await workbookOf(allocate(fixture(`statute-cases/${name}`)));
    expect([disagreements(sheets), verdict(sheets)]).toEqual([[], 'OK']);
  },
);

test.each(FIXTURE_RESULTS)(
  '%s: every formula gives its stored value, and all checks pass',
  { tags: 'slow' },
  async (_, result) => {
    const sheets = await workbookOf(result);
    expect(disagreements(sheets)).toEqual([]);
    expect(verdict(sheets)).toBe('OK');
  },
);

test('every system and rounding recalculates, with ties, bounds, quorums and guarantees', {
  tags: 'slow',
}, async () => {
  const seen = new Set();
  for (const result of variedResults(5, 8)) {
    const sheets = await workbookOf(result);
    expect(disagreements(sheets), JSON.stringify(result.election)).toEqual([]);
    const { system, rounding } = result.election.rules;
    seen.add(`${system} ${rounding.districts ?? rounding}`);
    for (const { step } of result.lots ?? []) seen.add(step);
  }
  const kinds = SYSTEMS.flatMap((system) => ROUNDINGS.map((rounding) => `${system} ${rounding}`));
  expect([...seen].sort()).toEqual([...kinds, 'districts', 'parties', 'lists'].sort());
});

test('a divisor that a tie makes a square root stays one', async () => {
  const districts = [{ name: 'North', seats: 3, votes: { A: 100, B: 100 } }];
  const sheets = await workbookOf(settle({ rules: { rounding: 'geometric' }, districts }));
  expect([...sheets.get('Parties').values()].some(({ formula }) => formula?.startsWith('SQRT('))).toBe(true);
  expect(disagreements(sheets)).toEqual([]);
});

test('the German workbook recalculates too, with candidates and lots', async () => {
  const sheets = await workbookOf(allocate(electionWithLots()), { language: 'de', rehearsal: true });
  expect(disagreements(sheets)).toEqual([]);
  expect(sheets.get('Übersicht').get('A2').value).toContain('Probelauf');
  expect(addressOf(sheets.get('Kandidierende'), 'Łucja Ștefan')).toMatch(/^C/);
  expect(addressOf(sheets.get('Listen'), 'Durch das Los entschieden')).toBeDefined();
});

test("the seats that the formulas give are the canton's, guarantee included", async () => {
  const sheets = await workbookOf(allocate(fixture('elections/grisons-2022')));
  const [value, table] = [recalculate(sheets), sheets.get('Seats')];
  for (const [district, won] of Object.entries(fixture('elections/grisons-2022.expected').seats)) {
    for (const [party, seats] of Object.entries(won)) {
      const address = addressOf(table, party).replace(/\d+/, addressOf(table, district).slice(1));
      expect(table.get(address).formula).toBeDefined();
      expect(value('Seats', address), `${party} in ${district}`).toBe(seats);
    }
  }
});

test.each([
  ['a vote count', 'Votes', (result) => result.election.districts[0].votes.A, 3],
  ['a population', 'Districts', (result) => result.election.districts[0].population, 2],
  ['the election key', 'Parties', (result) => Number(result.divisors.electionKey), 2],
  ['a district divisor', 'Seats', (result) => Number(result.divisors.districts['District 1']), 2],
  ['a district divisor, to zero,', 'Seats', (result) => Number(result.divisors.districts['District 1']), 0],
])('changing %s makes the verdict fail', async (_, sheet, figure, factor) => {
  const result = allocate(fixture('elections/worked-example'));
  const sheets = await workbookOf(result);
  sheets.get(sheet).get(addressOf(sheets.get(sheet), figure(result))).value *= factor;
  expect(verdict(sheets)).toBe('WRONG');
});

test('at a tie the other outcome of the lot passes, but no third one', async () => {
  const published = async (change) => {
    const sheets = await workbookOf(settle(fixture('edge-cases/lot-lists')));
    const lists = sheets.get('Lists');
    const [column, head] = addressOf(lists, 'Published').match(/\D+|\d+/g);
    const cells = [1, 2, 3, 4].map((row) => lists.get(`${column}${Number(head) + row}`));
    const [low, high] = [Math.min, Math.max].map((pick) => pick(...cells.map(({ value }) => value)));
    for (const cell of cells) cell.value += cell.value === low ? change : -change;
    expect(high - low).toBe(1);
    return verdict(sheets);
  };
  expect(await published(1)).toBe('OK');
  expect(await published(2)).toBe('WRONG');
});

test('names stay text, and are in no formula', async () => {
  const sheets = await workbookOf(allocate(awkwardElection()));
  const cells = [...sheets.values()].flatMap((sheet) => [...sheet.values()]);
  const texts = cells.filter(({ formula }) => !formula).map(({ value }) => value);
  expect(texts).toEqual(expect.arrayContaining(Object.values(AWKWARD).flat()));
  expect(cells.filter(({ formula }) => /HYPERLINK|@|script|proto/.test(formula))).toEqual([]);
  expect(disagreements(sheets)).toEqual([]);
});
