import { expect, test } from 'vitest';
import { toDraft } from '../../src/calculator/model/draft.js';
import { arithmeticOf } from '../../src/calculator/work/arithmetic.js';
import { calculate } from '../../src/calculator/work/calculate.js';
import { outcomeOf } from '../../src/calculator/work/outcome.js';
import { fixture } from '../support/fixtures.js';

/** As after an edit, when the document that was opened no longer counts. */
const draftOf = (name) => ({ ...toDraft(fixture(`statute-cases/${name}`), []), document: undefined });

test.each([
  'silent-beside-biproportional',
  'valais-short-list',
  'valais-regions-by-name',
  'schwyz-no-qualified-list',
])('the calculator gives the seats of %s, and the arithmetic of every cell', (name) => {
  const draft = draftOf(name);
  expect(calculate(draft).result.seats).toEqual(fixture(`statute-cases/${name}.expected`).seats);
  expect(outcomeOf(draft).parts.parts.some(({ reason }) => reason)).toBe(true);
  const keys = (items) => [undefined, ...items.map(({ key }) => key)];
  const cells = keys(draft.districts).flatMap((district) =>
    keys(draft.parties).map((party) => arithmeticOf({ draft, district, party, language: 'en' })),
  );
  expect(JSON.stringify(cells.slice(1))).not.toMatch(/undefined|null|NaN/);
});

test("a party's arithmetic counts its silently elected seats too", () => {
  const draft = draftOf('silent-beside-biproportional');
  const { sentence, notes } = arithmeticOf({ draft, party: draft.parties[0].key, language: 'en' });
  expect([sentence, notes]).toEqual([
    expect.stringContaining('3 seats'),
    [expect.stringContaining('2 seats')],
  ]);
});
