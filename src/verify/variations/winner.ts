// The winner guarantee: who has a claim to it, and that it gave way no more often than it had to.
import { own } from '../../election/records.js';
import type { Part } from '../../election/result.js';
import type { Rules } from '../../election/rules.js';
import { sumOf } from '../../exact/sum.js';
import type { Findings, Share } from '../findings.js';
import { cycles } from '../ties.js';
import type { Row, Shares, Table } from '../zurich.js';

/** Gives each list with a claim a least of one seat, and returns the claims by district and party. */
export function grantGuarantees({ rules, rows }: Table, shares: Shares): boolean[][] {
  const claims = rules.winnerGuarantee ? rows.map((row) => claimsGuarantee(rules, row, shares)) : [];
  for (const [district, row] of claims.entries()) {
    // Where the guarantee yields, a list may go without its seat. `checkGuarantees` asks whether it had to.
    for (const [party, list] of shares.lists[district]!.entries())
      list.least = Number(row[party] && (rules.guaranteeConflict !== 'yields' || list.seats > 0));
  }
  return claims;
}

/** For each list of a district, whether it is the strongest in the rules' sense. */
function claimsGuarantee(
  { guaranteeHolder: holder, tiedStrongest }: Rules,
  { votes, size }: Row,
  { qualified, parties }: Shares,
): boolean[] {
  const seated = (party: number): boolean => parties[party]!.seats > 0;
  const counts = votes.map((count, party) =>
    holder === 'strongest' || (holder === 'runner-up' ? seated(party) : qualified[party]) ? count : 0,
  );
  const most = Math.max(...counts);
  const applies =
    most > 0 && (tiedStrongest === 'lot' || counts.filter((count) => count === most).length <= size);
  return counts.map(
    (count, party) =>
      applies && count === most && qualified[party]! && (holder !== 'seated' || seated(party)),
  );
}

/**
 * Checks that no allocation meets more guarantees, and returns the lists that lost theirs. Any other allocation
 * comes from moving seats in circles: a district gives a party's list one more, and that party gives one up in
 * another district. No circle gains a guarantee if districts and parties have weights under which no single move
 * gains. `part` is the place of these districts among the claim's parts, which may state such weights.
 */
export function checkGuarantees(
  lists: Share[][],
  claims: boolean[][],
  part: number,
  findings: Findings,
): Part['droppedGuarantees'] {
  const unmet = lists.map((row, at) => row.filter(({ seats }, party) => claims[at]![party] && seats === 0));
  if (findings.faults.length > 0 || unmet.every((row) => row.length === 0)) return [];

  const proof = findings.claim.parts?.[part]?.guaranteeProof;
  findings.cover(['parts', part, 'guaranteeProof']);
  const moves: { from: number; to: number; gain: number; list: Share }[] = [];
  for (const [district, row] of lists.entries()) {
    for (const [column, list] of row.entries()) {
      const [party, claimed] = [lists.length + column, claims[district]![column]];
      if (list.weight.n > 0n)
        moves.push({ from: district, to: party, gain: Number(claimed && list.seats === 0), list });
      if (list.seats > 0)
        moves.push({ from: party, to: district, gain: -Number(claimed && list.seats === 1), list });
    }
  }
  // A height is a district's weight, or minus a party's. Missing or wrong ones are found by Bellman and Ford's method.
  const heights = [
    ...lists.map((row) => own(proof?.districts, row[0]!.entry.district!) ?? 0),
    ...lists[0]!.map(({ entry }) => -(own(proof?.parties, entry.party!) ?? 0)),
  ];
  const slack = ({ from, to, gain }: (typeof moves)[number]): number => heights[from]! - gain - heights[to]!;
  const wrong = proof && moves.find((move) => slack(move) < 0);
  for (let round = 0; moves.some((move) => slack(move) < 0); round++) {
    if (round > 2 * Math.min(lists.length, lists[0]!.length) + 1) {
      findings.fault('guarantee', {}, (m) => m.moreGuarantees(unmet.flat().map(({ entry }) => entry)));
      return [];
    }
    for (const move of moves) heights[move.to]! += Math.min(0, slack(move));
  }
  if (wrong) findings.fault('guarantee', wrong.list.entry, (m) => m.wrongProof);

  // A circle that neither gains nor loses leads to an equally good way.
  const free = moves.filter((move) => slack(move) === 0);
  const ends = heights.map((): number[] => []);
  for (const { from, to } of free) ends[from]!.push(to);
  const cycleOf = cycles(ends, lists.length);
  for (const { from, to, gain, list } of free) {
    if (gain !== 0 && cycleOf.get(from) === cycleOf.get(to))
      findings.tie('guarantee', list.entry, Number(gain < 0), gain < 0);
  }
  // A district all of whose seats went to its strongest lists has kept its guarantee.
  const kept = (at: number): boolean =>
    sumOf(lists[at]!.map(({ seats }) => seats)) === sumOf(claims[at]!.map(Number)) - unmet[at]!.length;
  return unmet.flatMap((row, at) =>
    kept(at) ? [] : row.map(({ entry }) => ({ district: entry.district!, party: entry.party! })),
  );
}
