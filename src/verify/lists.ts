import { readDivisor } from '../election/check/claim.js';
import { own } from '../election/records.js';
import type { Divisors } from '../election/result.js';
import type { DivisorRounding, Rules } from '../election/rules.js';
import type { Entry } from '../election/types.js';
import { checkQuotient, type Share } from './divide.js';
import type { Findings } from './verdict.js';

/** Step 3: each list's votes ÷ district divisor ÷ party divisor must round to its seats. */
export function checkLists(
  rules: Rules,
  parties: readonly Entry[],
  lists: Share[][],
  divisors: Pick<Divisors, 'districts' | 'parties'>,
  findings: Findings,
): void {
  const districts = lists.map((row) => row[0]!.entry.district!);
  const ofDistricts = districts.map((district) => readDivisor(own(divisors.districts, district)));
  const ofParties = parties.map(({ party }) => readDivisor(own(divisors.parties, party!)));
  for (const [index, district] of districts.entries()) {
    if (!ofDistricts[index]) findings.fault('missing-divisor', { district }, (m) => m.noDivisor);
  }
  for (const [index, party] of parties.entries()) {
    if (!ofParties[index] && lists.some((row) => row[index]!.seats > 0))
      findings.fault('missing-divisor', party, (m) => m.noDivisor);
  }

  // Where a quotient is on a threshold, a seat could move: from a district to a party, or back.
  const moves = [...districts, ...parties].map((): number[] => []);
  const onThreshold: { share: Share; ends: [number, number]; won: boolean }[] = [];
  for (const [district, row] of lists.entries()) {
    for (const [party, share] of row.entries()) {
      const [first, second] = [ofDistricts[district], ofParties[party]];
      // A party without seats needs no divisor, but its lists must not be owed a seat.
      const given = first && second ? [first, second] : undefined;
      if (share.weight.n === 0n && share.seats === 0) continue;
      const leaning = checkQuotient(share, given, rules.rounding.lists as DivisorRounding, findings);
      if (!leaning) continue;
      const ends: [number, number] =
        leaning === 'up' ? [districts.length + party, district] : [district, districts.length + party];
      moves[ends[0]]!.push(ends[1]);
      onThreshold.push({ share, ends, won: leaning === 'up' });
    }
  }

  // It is a tie only where such moves close a cycle, which keeps all sums.
  const cycleOf = cycles(moves, districts.length);
  for (const { share, ends, won } of onThreshold) {
    if (cycleOf.get(ends[0]) === cycleOf.get(ends[1]))
      findings.ties.push({ step: 'lists', ...share.entry, won });
  }
}

/** For each node on a cycle of moves, a name that all on its cycles share. The parties' nodes follow the districts'. */
export function cycles(moves: readonly number[][], districts: number): Map<number, number> {
  const backwards = moves.map((): number[] => []);
  for (const [from, ends] of moves.entries()) for (const to of ends) backwards[to]!.push(from);
  const cycleOf = new Map<number, number>();
  for (let node = districts; node < moves.length; node++) {
    if (cycleOf.has(node)) continue;
    const before = reachable(node, backwards);
    for (const other of reachable(node, moves)) if (before.has(other)) cycleOf.set(other, node);
  }
  return cycleOf;
}

function reachable(start: number, moves: readonly number[][]): Set<number> {
  const reached = new Set([start]);
  for (const node of reached) for (const next of moves[node]!) reached.add(next);
  return reached;
}
