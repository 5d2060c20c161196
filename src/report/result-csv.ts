import { toExactString, toFixed } from '../exact/decimal.js';
import { formatCsv } from '../formats/csv/write.js';
import type { ResultView } from './view.js';

const HEAD = [
  'district',
  'party',
  'votes',
  'seats',
  'district_seats',
  'party_seats',
  'qualified',
  'voter_number',
  'district_divisor',
  'party_divisor',
  'quotient',
  'decided_by',
];

/** One row for each list. The same in every language, since programs read it. */
export function resultCsv({ districts, parties }: ResultView): string {
  const rows = districts.flatMap((district) =>
    district.lists.flatMap((list, index) => {
      if (!list) return [];
      const party = parties[index]!;
      const voters = toExactString(list.voters);
      return [
        [
          district.name,
          party.name,
          list.votes,
          list.seats,
          district.seats,
          party.seats,
          String(party.qualified),
          voters.includes('/') ? toFixed(list.voters, 6) : voters,
          list.division?.divisors[0] ?? district.divisor,
          party.divisor,
          list.division?.shown,
          list.division?.decidedBy,
        ],
      ];
    }),
  );
  return formatCsv([HEAD, ...rows]);
}
