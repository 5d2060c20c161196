import { type CheckedElection, NO_LIST } from '../election/check.js';
import { isWhole, partElection } from '../election/parts.js';
import { byName } from '../election/records.js';
import { regionsOf } from '../election/regions.js';
import type { Part, Procedure } from '../election/result.js';
import type { Allotment, Constituency } from './allotment.js';
import { seatsToLists, solveLists } from './lists.js';
import { seatsByOldSystem } from './old-system.js';
import { seatsUnopposed, type WayOut, wayOut } from './outside.js';
import { applyQuorum } from './quorum.js';
import { seatsInEachDistrict } from './separate.js';
import { type Outcome, withoutTie } from './step.js';

/** One part for each region (Valais, LcDP Art. 136a), then one for each district that stays out. */
export function divideIntoParts(election: CheckedElection, districtSeats: readonly number[]): Constituency[] {
  const { document, districts, rules } = election;
  const regions = regionsOf(document.districts, rules);
  const ways = districtSeats.map((seats, at) => wayOut(election, at, seats));
  const divided = divide(election, districtSeats, regions, ways);
  if (rules.withoutQualifiedList !== 'plurality') return divided;

  // Schwyz, KRWG § 20: a district whose lists all miss the quorum holds a by-election.
  const unqualified = new Set(divided.flatMap(withoutQualifiedList));
  if (unqualified.size === 0) return divided;
  const byElection: WayOut = { procedure: 'majority', reason: 'no-qualified-list' };
  return divide(
    election,
    districtSeats,
    regions,
    ways.map((way, at) => (unqualified.has(districts[at]!) ? byElection : way)),
  );
}

function divide(
  election: CheckedElection,
  districtSeats: readonly number[],
  regions: readonly (string | undefined)[],
  ways: readonly (WayOut | undefined)[],
): Constituency[] {
  const { districts, rules } = election;
  const together = new Map<string | undefined, Part>();
  const outside: Part[] = [];
  for (const [at, name] of districts.entries()) {
    const [region, way] = [regions[at], ways[at]];
    if (!way && together.get(region)?.districts.push(name)) continue;
    const part = { procedure: rules.system, ...(region !== undefined && { region }), districts: [name] };
    if (way) outside.push({ ...part, ...way });
    else together.set(region, part);
  }
  const parts = [...together.values(), ...outside];
  if (isWhole(election, parts[0]!)) return [{ part: parts[0]!, election, districtSeats }];
  const seats = byName(districts, (district) => districtSeats[district]);
  return parts.map((part) => {
    const alone = partElection(election, part, seats);
    return { part, election: alone, districtSeats: alone.districtSeats! };
  });
}

/** A district without any vote is not among them: its count may just be missing. */
function withoutQualifiedList(constituency: Constituency): string[] {
  if (constituency.part.reason) return [];
  const { election, qualified } = applyQuorum(constituency, 'none');
  return election.districts.filter((_, at) => {
    const votes = election.votes[at]!;
    return (
      votes.some((count) => count > 0) &&
      votes.every((count, party) => count === NO_LIST || !qualified[party])
    );
  });
}

const PROCEDURES: Record<Procedure, (allotment: Allotment) => Outcome<Allotment>> = {
  biproportional: (allotment) => withFallback(allotment, seatsToLists(allotment)),
  separate: seatsInEachDistrict,
  'hagenbach-bischoff': seatsByOldSystem,
  // BPR Art. 47. Nothing is divided, so there is no divisor to publish.
  plurality: (allotment) => seatsInEachDistrict({ ...allotment, search: 'none' }),
  unopposed: (allotment) => withoutTie({ ...allotment, seats: [seatsUnopposed(allotment)] }),
  majority: withoutTie,
};

/** Step 3, by the part's procedure. */
export function fillPart(allotment: Allotment): Outcome<Allotment> {
  return PROCEDURES[allotment.part.procedure](allotment);
}

/** Zug, WAG § 52g: where no allocation exists even without the guarantee, each district is allocated alone. */
function withFallback(allotment: Allotment, outcome: Outcome<Allotment>): Outcome<Allotment> {
  const { part, election, districtSeats, partySeats, holders, search } = allotment;
  if (!('deadEnd' in outcome) || election.rules.fallback === 'none') return outcome;
  const unguaranteed = holders ? solveLists({ ...allotment, holders: undefined }) : outcome;
  if (!('deadEnd' in unguaranteed)) return outcome;

  const abandoned = {
    partySeats: byName(election.parties, (party) => partySeats![party]),
    reason: unguaranteed.deadEnd,
  };
  const instead: Part = { ...part, procedure: election.rules.fallback, reason: 'fallback', abandoned };
  const seats = byName(election.districts, (district) => districtSeats[district]);
  const alone = applyQuorum(
    { part: instead, election: partElection(election, instead, seats), districtSeats },
    search,
  );
  // A district without any qualified list is a dead end either way.
  const fillable = alone.election.votes.every((row) =>
    row.some((count, at) => count > 0 && alone.qualified[at]),
  );
  return fillable ? fillPart(alone) : outcome;
}
