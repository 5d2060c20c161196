import { describe, expect, test } from 'vitest';
import { HAS_THIRD_PARTY } from '../support/fixtures.js';
import { oneGovCsv, oneGovRows } from './onegov-export.js';
import { read, thirdParty } from './support.js';

const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);

describe('what an export says besides the votes', () => {
  test('OneGov: list numbers, birth years, and the rest of a list’s votes as additional', async () => {
    const rows = oneGovRows().map((row) => ({ ...row, candidate_year_of_birth: 1980 + row.list_id }));
    const { election, circles } = await read(oneGovCsv(rows));
    expect(election.districts[0].listNumbers).toEqual({ A: '1', B: '2', C: '3', D: '4' });
    expect(election.districts[0].candidates.B.map(({ birthYear }) => birthYear)).toEqual([1982, 1982]);
    expect(circles[1]).toMatchObject({ id: '2', additionalVotes: { A: 20, B: 12, C: 6, D: 2 } });
  });

  test('a document keeps its regions, list numbers and people when a table adds the seats', async () => {
    const candidates = { A: [{ name: 'X', votes: 3, person: 'p', birthYear: 1970, incumbent: true }] };
    const district = { name: 'North', region: 'Up', votes: { A: 5 }, candidates, listNumbers: { A: '07' } };
    const files = { 'a.json': JSON.stringify({ districts: [district] }), 'b.csv': 'District,Seats\nNorth,2' };
    expect((await read(files)).election.districts).toEqual([{ ...district, seats: 2 }]);
  });

  test.skipIf(!HAS_THIRD_PARTY)(
    'eCH-0252: every figure adds up (needs ../shared/third-party)',
    { tags: 'slow' },
    async () => {
      const { election, circles } = await read(
        thirdParty('ech-0252/grisons-2023-information.xml', 'ech-0252/grisons-2023-results.xml.gz'),
      );
      const people = Object.values(election.districts[0].candidates).flat();
      expect(people.filter(({ incumbent }) => incumbent)).toHaveLength(4);
      expect(people.every(({ birthYear }) => birthYear === 1970)).toBe(true);
      expect(Object.values(election.districts[0].listNumbers)).toContain('01');
      for (const circle of circles) {
        const headed = total(Object.values(circle.changedListBallots));
        expect(headed + circle.ballotsWithoutList).toBe(circle.changedBallots);
        for (const [party, votes] of Object.entries(circle.votes)) {
          const named = total(circle.candidates[party].map(({ votes }) => votes));
          expect(named + circle.additionalVotes[party]).toBe(votes);
        }
      }
    },
  );
});
