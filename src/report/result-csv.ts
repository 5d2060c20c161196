import { toExactString, toFixed } from '../exact/decimal.js';
import { allianceMarks } from '../formats/count/alliances.js';
import { formatCsv } from '../formats/csv/write.js';
import { type ResultView, votersOf } from './view.js';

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
  'region',
  'procedure',
  'alliance',
  'sub_alliance',
];

/**
 * One row for each list, with its party's figures in that part of the parliament. The same in every language,
 * since programs read it. A `note` becomes a last column.
 */
export function resultCsv({ rules, districts, parts, result }: ResultView, note?: string): string {
  const partiesOf = new Map(
    parts.map(({ part, parties }) => [part, new Map(parties.map((party) => [party.name, party]))]),
  );
  const alliances = new Map(
    result.election.districts.map((district) => [district.name, allianceMarks(district)]),
  );
  const rows = districts.flatMap((district) => {
    const { region, procedure } = district.part;
    // A district without a list has a row of its own, so that its seats are not missed.
    if (district.lists.every((list) => !list)) {
      const cells: Record<string, string | number | undefined> = {
        district: district.name,
        district_seats: district.seats,
        region,
        procedure,
      };
      return [HEAD.map((column) => cells[column])];
    }
    return district.lists.flatMap((list) => {
      if (!list) return [];
      const party = partiesOf.get(district.part)!.get(list.party)!;
      const [alliance, subAlliance] = alliances.get(district.name)!.get(list.party) ?? [];
      const voters = toExactString(votersOf(list, rules));
      return [
        [
          district.name,
          party.name,
          list.votes,
          list.seats,
          district.seats,
          party.seats,
          String(party.qualified),
          voters.includes('/') ? toFixed(votersOf(list, rules), 6) : voters,
          list.division?.divisors[0] ?? district.divisor,
          party.divisor,
          list.division?.shown,
          list.division?.decidedBy,
          region,
          procedure,
          alliance,
          subAlliance,
        ],
      ];
    });
  });
  return formatCsv(note ? [[...HEAD, 'note'], ...rows.map((row) => [...row, note])] : [HEAD, ...rows]);
}
