// Zug, WAG § 52g: each district is allocated alone only where no biproportional allocation exists.
import type { CheckedElection } from '../election/check.js';
import { own } from '../election/records.js';
import type { Part } from '../election/result.js';
import { sumOf } from '../exact/sum.js';
import { checkDivision, fillUp, givesFreeSeat, type Share } from './divide.js';
import { means, recordedWinners } from './lots.js';
import type { Findings } from './verdict.js';

/** Whether the fallback applies. If so, checks what the claim says of the allocation that it replaces. */
export function checkFallback(
  { document, rules }: CheckedElection,
  parties: readonly Share[],
  lists: readonly Share[][],
  sizes: readonly number[],
  stated: Part | undefined,
  findings: Findings,
): boolean {
  const upper = parties.map((share) => ({ ...share }));
  const drawn = recordedWinners(document, 'parties');
  fillUp(upper, upper, sumOf(sizes), rules.rounding.parties, (entry) =>
    drawn.some((winner) => winner.party === entry.party && means(winner, entry)),
  );
  const owed = upper.map(({ seats }) => seats);
  const stands = lists.map((row) => row.map(({ weight }) => weight.n > 0n));
  if (
    sumOf(owed) !== sumOf(sizes) ||
    canPlace(stands, [...sizes], [...owed], givesFreeSeat(rules.rounding.lists))
  )
    return false;

  checkDivision('parties', upper, undefined, rules.rounding.parties, findings);
  for (const { entry, seats } of stated?.abandoned ? upper : [])
    findings.sum(entry, own(stated!.abandoned!.partySeats, entry.party!) ?? 0, seats);
  return true;
}

/** Places seats along chains of lists, as in any maximum flow, until all are placed or no chain is left. */
function canPlace(stands: readonly boolean[][], vacant: number[], owed: number[], oneEach: boolean): boolean {
  const placed = stands.map((row) => row.map(() => 0));
  for (const [district, row] of oneEach ? stands.entries() : []) {
    for (const party of row.keys())
      if (row[party]) [vacant[district], owed[party]] = [vacant[district]! - 1, owed[party]! - 1];
  }
  if (Math.min(...vacant, ...owed) < 0) return false;

  for (const start of vacant.keys()) {
    while (vacant[start]! > 0) {
      // To each district, the party that gives up a seat there; to each party, the district where it takes one.
      const [givenUp, taken] = [new Map([[start, -1]]), new Map<number, number>()];
      let end: number | undefined;
      for (const district of givenUp.keys()) {
        const reached = [...owed.keys()].filter((party) => stands[district]![party] && !taken.has(party));
        for (const party of reached) taken.set(party, district);
        end = reached.find((party) => owed[party]! > 0);
        if (end !== undefined) break;
        for (const party of reached) {
          for (const other of placed.keys())
            if (placed[other]![party]! > 0 && !givenUp.has(other)) givenUp.set(other, party);
        }
      }
      if (end === undefined) return false;
      for (let party = end; party >= 0; ) {
        const district = taken.get(party)!;
        placed[district]![party]!++;
        party = givenUp.get(district)!;
        if (party >= 0) placed[district]![party]!--;
      }
      [vacant[start], owed[end]] = [vacant[start]! - 1, owed[end]! - 1];
    }
  }
  return true;
}
