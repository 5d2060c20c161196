import { type CheckedElection, NO_LIST } from '../election/check.js';
import { isWhole, partElection } from '../election/parts.js';
import { byName } from '../election/records.js';
import type { Part, Procedure } from '../election/result.js';
import type { Rules } from '../election/rules.js';
import { sumOf } from '../exact/sum.js';
import type { Allotment, Constituency } from './allotment.js';
import { seatsToLists, solveLists } from './lists.js';
import { seatsByOldSystem } from './old-system.js';
import { applyQuorum } from './quorum.js';
import { seatsInEachDistrict } from './separate.js';
import { type Outcome, withoutTie } from './step.js';

/** One part for each region (Valais, LcDP Art. 136a), then one for each district that stays out. */
export function divideIntoParts(election: CheckedElection, districtSeats: readonly number[]): Constituency[] {
  const { document, districts, votes, rules } = election;
  const regions = new Map<string | undefined, Part>();
  const outside: Part[] = [];
  for (const [at, { name, region }] of document.districts.entries()) {
    const excluded = exclusion(rules, votes[at]!, districtSeats[at]!);
    if (!excluded && regions.get(region)?.districts.push(name)) continue;
    const part = { procedure: rules.system, ...(region !== undefined && { region }), districts: [name] };
    if (excluded) outside.push({ ...part, ...excluded });
    else regions.set(region, part);
  }
  const parts = [...regions.values(), ...outside];
  if (isWhole(election, parts[0]!)) return [{ part: parts[0]!, election, districtSeats }];
  const seats = byName(districts, (district) => districtSeats[district]);
  return parts.map((part) => {
    const alone = partElection(election, part, seats);
    return { part, election: alone, districtSeats: alone.districtSeats! };
  });
}

function exclusion(
  rules: Rules,
  votes: readonly number[],
  seats: number,
): Pick<Part, 'procedure' | 'reason'> | undefined {
  const lists = sumOf(votes, (each) => Number(each !== NO_LIST));
  if (seats < rules.majorityBelow) return { procedure: 'majority', reason: 'few-seats' }; // Uri, KV Art. 88
  if (lists === 0 && rules.withoutList === 'plurality') return { procedure: 'majority', reason: 'no-list' };
  if (lists === 1 && rules.singleList === 'unopposed') return { procedure: 'unopposed', reason: 'one-list' };
  if (seats === 1 && rules.oneSeat === 'plurality') return { procedure: 'plurality', reason: 'one-seat' };
  return undefined;
}

const PROCEDURES: Record<Procedure, (allotment: Allotment) => Outcome<Allotment>> = {
  biproportional: (allotment) => withFallback(allotment, seatsToLists(allotment)),
  separate: seatsInEachDistrict,
  'hagenbach-bischoff': seatsByOldSystem,
  // BPR Art. 47. Nothing is divided, so there is no divisor to publish.
  plurality: (allotment) => seatsInEachDistrict({ ...allotment, search: 'none' }),
  // Valais, LcDP Art. 159
  unopposed: (allotment) => withoutTie({ ...allotment, seats: [allotment.districtSeats] }),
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
