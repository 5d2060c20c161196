// Districts that stay out of steps 2 and 3.
import { type CheckedElection, NO_LIST } from '../../election/check.js';
import { byName, own } from '../../election/records.js';
import type { Part } from '../../election/result.js';
import type { Rules } from '../../election/rules.js';
import { fromNumber } from '../../exact/decimal.js';
import { sumOf } from '../../exact/sum.js';
import { Findings, type Share } from '../findings.js';
import { checkDivision, checkSumsAndQuorum, type Row, type Table } from '../zurich.js';

type WayOut = Pick<Part, 'procedure' | 'reason'>;

export function wayOut(rules: Rules, row: Row): WayOut | undefined {
  const lists = row.votes.filter((count) => count !== NO_LIST).length;
  if (row.size < rules.majorityBelow) return { procedure: 'majority', reason: 'few-seats' };
  if (rules.uncontested === 'silent' && isSilent(row, lists))
    return { procedure: 'unopposed', reason: 'silent' };
  if (rules.withoutList === 'plurality' && lists === 0) return { procedure: 'majority', reason: 'no-list' };
  if (rules.singleList === 'unopposed' && lists === 1) return { procedure: 'unopposed', reason: 'one-list' };
  if (rules.oneSeat === 'plurality' && row.size === 1) return { procedure: 'plurality', reason: 'one-seat' };
  return undefined;
}

/** BPR Art. 45: no votes, and no more names than seats. Unknown names must follow from the number of lists. */
function isSilent({ district: { candidates }, votes, size }: Row, lists: number): boolean {
  if (lists === 0 || votes.some((count) => count > 0)) return false;
  if (!candidates) return lists === 1 || lists === size;
  const named = Object.values(candidates).filter((people) => people.length > 0);
  return (
    named.length === lists && named.flat().length <= size && named.flat().every((each) => each.votes === 0)
  );
}

export const BY_ELECTION: WayOut = { procedure: 'majority', reason: 'no-qualified-list' };

/** Schwyz, KRWG § 20: the districts that have votes, but no list of a party that reaches the quorum. */
export function withoutQualifiedList(table: Table, { claim }: Findings): Row[] {
  if (table.rules.withoutQualifiedList !== 'plurality') return [];
  // Only the quorum is wanted here. The seats are checked once these districts are out.
  const { qualified } = checkSumsAndQuorum(table, undefined, new Findings(claim));
  return table.rows.filter(
    ({ votes }) =>
      votes.some((count) => count > 0) &&
      !votes.some((count, party) => count !== NO_LIST && qualified[party]),
  );
}

export function checkOutside(
  way: WayOut,
  row: Row,
  { rules, parties }: CheckedElection,
  findings: Findings,
): Part {
  const { name: district, candidates } = row.district;
  const partySeats = byName(parties, (party) => row.seats[party]);
  const part = { ...way, region: row.region, districts: [district], partySeats };
  const standing = parties.filter((_, at) => row.votes[at] !== NO_LIST);
  if (way.procedure === 'majority') {
    if (sumOf(row.seats) > 0) findings.fault('sum', { district }, (m) => m.byMajority);
    return { ...part, qualified: [] };
  }
  if (way.procedure === 'unopposed') {
    // Each name is elected. Seats beyond the names belong to no list, unless the rules leave them to a lone one.
    const byNames = way.reason === 'silent' || rules.spareSeats === 'plurality';
    for (const [at, party] of parties.entries()) {
      const names = (byNames ? own(candidates, party)?.length : undefined) ?? row.size / standing.length;
      const due = row.votes[at] === NO_LIST ? 0 : Math.min(names, row.size);
      findings.checked.quotients++;
      if (row.seats[at] !== due)
        findings.fault('sum', { district, party }, (m) => m.unopposed(due, row.seats[at]!));
    }
    return { ...part, qualified: standing };
  }
  // BPR Art. 47: a single seat goes to the person with the most votes.
  findings.sum({ district }, sumOf(row.seats), row.size);
  const lists = parties.map((party, at): Share => {
    const people = own(candidates, party) ?? [];
    const votes =
      people.length > 1 ? people.reduce((most, each) => Math.max(most, each.votes), 0) : row.votes[at]!;
    return { entry: { district, party }, weight: fromNumber(Math.max(votes, 0)), seats: row.seats[at]! };
  });
  checkDivision('lists', lists, undefined, 'down', findings);
  return { ...part, qualified: parties.filter((_, at) => lists[at]!.weight.n > 0n) };
}
