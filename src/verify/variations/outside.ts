// Districts that stay out of steps 2 and 3.
import { NO_LIST } from '../../election/check.js';
import { byName, own } from '../../election/records.js';
import type { Part } from '../../election/result.js';
import type { Rules } from '../../election/rules.js';
import { fromNumber } from '../../exact/decimal.js';
import { sumOf } from '../../exact/sum.js';
import type { Findings, Share } from '../findings.js';
import { checkDivision, type Row } from '../zurich.js';

type WayOut = Pick<Part, 'procedure' | 'reason'>;

export function wayOut(rules: Rules, { votes, size }: Row): WayOut | undefined {
  const lists = votes.filter((count) => count !== NO_LIST).length;
  if (size < rules.majorityBelow) return { procedure: 'majority', reason: 'few-seats' };
  if (rules.withoutList === 'plurality' && lists === 0) return { procedure: 'majority', reason: 'no-list' };
  if (rules.singleList === 'unopposed' && lists === 1) return { procedure: 'unopposed', reason: 'one-list' };
  if (rules.oneSeat === 'plurality' && size === 1) return { procedure: 'plurality', reason: 'one-seat' };
  return undefined;
}

/** An unopposed list has all seats. A single seat goes to the person with the most votes (BPR Art. 47). */
export function checkOutside(way: WayOut, row: Row, parties: readonly string[], findings: Findings): Part {
  const { name: district, region, candidates } = row.district;
  const part = {
    ...way,
    region,
    districts: [district],
    partySeats: byName(parties, (party) => row.seats[party]),
  };
  if (way.procedure === 'majority') {
    if (sumOf(row.seats) > 0) findings.fault('sum', { district }, (m) => m.byMajority);
    return { ...part, qualified: [] };
  }
  findings.sum({ district }, sumOf(row.seats), row.size);
  const lists = parties.map((party, at): Share => {
    const people = own(candidates, party) ?? [];
    const votes =
      people.length > 1 ? people.reduce((most, each) => Math.max(most, each.votes), 0) : row.votes[at]!;
    const weight = way.procedure === 'unopposed' ? Number(row.votes[at] !== NO_LIST) : Math.max(votes, 0);
    return { entry: { district, party }, weight: fromNumber(weight), seats: row.seats[at]! };
  });
  checkDivision('lists', lists, undefined, 'down', findings);
  return { ...part, qualified: parties.filter((_, at) => lists[at]!.weight.n > 0n) };
}
