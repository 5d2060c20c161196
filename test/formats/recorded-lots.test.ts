import { expect, test } from 'vitest';
import { allocate } from '../../src/index.js';
import { oneGovCsv, oneGovRows } from './onegov-export.js';
import { noticesOf, read } from './support.js';

const rules = { system: 'separate' };
const inSouth = (change) =>
  oneGovRows().map((row) => (row.entity_name === 'Cedar' ? { ...row, ...change(row) } : row));
/** A and B tie for the south's one seat, and B's two candidates tie too. The export has B's second. */
const TIED = inSouth(({ list_name, candidate_id }) => ({
  ...(list_name === 'B' && { list_votes: 100, candidate_votes: 50 }),
  entity_accounted_votes: 240,
  list_number_of_mandates: Number(list_name === 'B'),
  candidate_elected: candidate_id === '210' ? 'True' : 'False',
}));

test('a final export has decided the lots among lists and among candidates', async () => {
  const reading = await read(oneGovCsv(TIED), { rules });
  expect(allocate(reading.election).elected.Süd).toMatchObject({ B: [{ name: 'B10 Vorname' }] });
  expect(noticesOf(reading)).toMatch(/gives them to "B, Süd".*has "B10 Vorname" as elected/s);
});

test.each([
  ['is not final', { election_status: 'unknown' }],
  ['gives no seats', { list_number_of_mandates: 0 }],
  ['gives a seat to both', { list_number_of_mandates: 1 }],
])('an export that %s has decided none', async (_, change) => {
  const { election } = await read(oneGovCsv(TIED.map((row) => ({ ...row, ...change }))), { rules });
  expect(allocate(election)).toMatchObject({ status: 'lot-required', step: 'lists' });
});
