// The winner guarantee: who has a claim to it, and that it gave way no more often than it had to.
import { own } from '../election/records.js';
import type { GuaranteeProof, Part } from '../election/result.js';
import type { Rules } from '../election/rules.js';
import { sumOf } from '../exact/sum.js';
import type { Share } from './divide.js';
import { cycles } from './lists.js';
import type { Findings } from './verdict.js';

/** For each list of a district, whether it is the strongest in the rules' sense. */
export function claimsGuarantee(
  { winnerGuarantee, guaranteeHolder: holder, tiedStrongest }: Rules,
  votes: readonly number[],
  seats: number,
  qualified: readonly boolean[],
  partySeats: readonly number[],
): boolean[] {
  const seated = (party: number): boolean => partySeats[party]! > 0;
  const counts = votes.map((count, party) =>
    holder === 'strongest' || (holder === 'runner-up' ? seated(party) : qualified[party]) ? count : 0,
  );
  const most = Math.max(...counts);
  const applies =
    winnerGuarantee &&
    most > 0 &&
    (tiedStrongest === 'lot' || counts.filter((count) => count === most).length <= seats);
  return counts.map(
    (count, party) =>
      applies && count === most && qualified[party]! && (holder !== 'seated' || seated(party)),
  );
}

/**
 * Any other allocation comes about by moving seats around in circles: a district gives a party's list one more,
 * and that party gives one up in another district. No such circle may meet more guarantees. Weights under which
 * no single move gains prove that. Returns the lists that lost their guarantee.
 */
export function checkGuarantees(
  lists: Share[][],
  claims: boolean[][],
  proof: GuaranteeProof | undefined,
  findings: Findings,
): Part['droppedGuarantees'] {
  const unmet = lists.map((row, at) => row.filter(({ seats }, party) => claims[at]![party] && seats === 0));
  if (findings.faults.length > 0 || unmet.every((row) => row.length === 0)) return [];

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
  // A district's weight, or minus a party's. Where the claim has none, or wrong ones, Bellman and Ford find them.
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
      findings.ties.push({ step: 'guarantee', ...list.entry, won: gain < 0 });
  }
  // A district all of whose seats went to its strongest lists has kept its guarantee.
  const kept = (at: number): boolean =>
    sumOf(lists[at]!.map(({ seats }) => seats)) === sumOf(claims[at]!.map(Number)) - unmet[at]!.length;
  return unmet.flatMap((row, at) =>
    kept(at) ? [] : row.map(({ entry }) => ({ district: entry.district!, party: entry.party! })),
  );
}
