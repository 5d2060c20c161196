// Zug, WAG § 52g: each district is allocated alone only where no biproportional allocation exists.
import { own } from '../../election/records.js';
import type { DeadEnd } from '../../election/result.js';
import type { Entry } from '../../election/types.js';
import { sumOf } from '../../exact/sum.js';
import type { Findings, Share } from '../findings.js';
import { means } from '../lots.js';
import { checkDivision, type Shares, type Table, thresholdOf } from '../zurich.js';
import { checkOldSystem } from './old-system.js';
import { fillUp } from './ranking.js';
import { givesFreeSeat } from './roundings.js';

/**
 * Whether the fallback applies; if so, checks the seats by it. `drawn` won the lot between parties, and `part` is
 * the place of these districts among the claim's parts.
 */
export function checkFallback(
  { rules, region, rows }: Table,
  { parties, lists }: Shares,
  drawn: readonly Entry[],
  part: number,
  findings: Findings,
): boolean {
  const { divisors, parts } = findings.claim;
  // A claim with party divisors says that it is biproportional.
  if (
    Object.keys((region === undefined ? divisors : own(divisors.regions, region))?.parties ?? {}).length > 0
  )
    return false;

  const upper = parties.map((share) => ({ ...share }));
  const sizes = rows.map(({ size }) => size);
  fillUp(upper, upper, sumOf(sizes), thresholdOf(rules.rounding.parties), (entry) =>
    drawn.some((winner) => winner.party === entry.party && means(winner, entry)),
  );
  const owed = upper.map(({ seats }) => seats);
  const stands = lists.map((row) => row.map(({ weight }) => weight.n > 0n));
  const oneEach = givesFreeSeat(thresholdOf(rules.rounding.lists));
  if (sumOf(owed) !== sumOf(sizes) || canPlace(stands, [...sizes], [...owed], oneEach)) return false;

  checkDivision('parties', upper, undefined, rules.rounding.parties, findings);
  for (const [at, { district }] of rows.entries())
    checkOldSystem({ ...district, alliances: [] }, lists[at]!, findings);

  const abandoned = parts?.[part]?.abandoned;
  if (!abandoned) return true;
  findings.cover(['parts', part, 'abandoned', 'partySeats']);
  for (const { entry, seats } of upper)
    findings.sum(entry, own(abandoned.partySeats, entry.party!) ?? 0, seats);
  if (!abandoned.reason) return true;
  const districts = rows.map(({ district, size }) => ({ name: district.name, seats: size }));
  const due = deadEndOf(abandoned.reason, districts, upper, stands, oneEach);
  const keys = Object.keys(due) as (keyof DeadEnd)[];
  findings.cover(['parts', part, 'abandoned', 'reason'], keys);
  if (
    due.needed <= due.available ||
    keys.some((key) => JSON.stringify(due[key]) !== JSON.stringify(abandoned.reason[key]))
  )
    findings.fault('part', { district: districts[0]!.name }, (m) => m.wrongPart);
  return true;
}

/** The figures of a dead end, worked out anew for the group of districts or parties that the claim blames. */
function deadEndOf(
  said: DeadEnd,
  districts: { name: string; seats: number }[],
  upper: readonly Share[],
  stands: readonly boolean[][],
  oneEach: boolean,
): DeadEnd {
  const parties = upper.map(({ entry, seats }) => ({ name: entry.party!, seats }));
  const ofParties = said.kind === 'parties-exceed-districts' || said.kind === 'party-minimums';
  const [side, across, blamed] = ofParties
    ? [parties, districts, said.parties]
    : [districts, parties, said.districts];
  const meet = (at: number, other: number): boolean =>
    ofParties ? stands[other]![at]! : stands[at]![other]!;
  const group = [...side.keys()].filter((at) => blamed?.includes(side[at]!.name));
  const crossing = [...across.keys()].filter((other) => group.some((at) => meet(at, other)));
  /** Where every list with a vote has a seat: those of some districts or parties, in the crossing ones. */
  const sure = (some: number[]): number =>
    oneEach ? sumOf(crossing, (other) => some.filter((at) => meet(at, other)).length) : 0;

  const seats = sumOf(group, (at) => side[at]!.seats);
  const reserved = sure([...side.keys()]) - sure(group);
  const names = [group.map((at) => side[at]!.name), crossing.map((at) => across[at]!.name)];
  const named = { parties: names[ofParties ? 0 : 1]!, districts: names[ofParties ? 1 : 0]! };
  if (said.kind === 'party-minimums' || said.kind === 'district-minimums')
    return { kind: said.kind, ...named, needed: sure(group), available: seats, reserved: 0 };
  const kind = ofParties ? 'parties-exceed-districts' : 'districts-exceed-parties';
  return {
    kind,
    ...named,
    needed: seats,
    available: sumOf(crossing, (at) => across[at]!.seats) - reserved,
    reserved,
  };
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
