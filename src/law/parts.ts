import type { DivisorSearch } from '../apportion/divisors/short.js';
import { type CheckedElection, NO_LIST } from '../election/check.js';
import { isWhole, partElection } from '../election/parts.js';
import { byName } from '../election/records.js';
import type { Part, Procedure } from '../election/result.js';
import type { Rules } from '../election/rules.js';
import { partyVoters } from '../election/totals.js';
import { sumOf } from '../exact/sum.js';
import { type Allotment, openLists, SETTLED, type StepOutcome } from './allotment.js';
import { seatsToLists, solveLists } from './lists.js';
import { seatsByOldSystem } from './old-system.js';
import { qualifiedParties } from './quorum.js';
import { seatsInEachDistrict } from './separate.js';

/** One part for each region (Valais, LcDP Art. 136a), then one for each district that stays out. */
export function divideIntoParts(
  election: CheckedElection,
  districtSeats: number[],
  search: DivisorSearch,
): Allotment[] {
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
  const seats = isWhole(election, parts[0]!) ? {} : byName(districts, (district) => districtSeats[district]);
  return parts.map((part) => allot(part, partElection(election, part, seats), districtSeats, search));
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

function allot(
  part: Part,
  election: CheckedElection,
  allSeats: readonly number[],
  search: DivisorSearch,
): Allotment {
  const districtSeats = election.districtSeats ?? allSeats;
  const voters = partyVoters(election, districtSeats);
  const qualified =
    part.procedure === 'majority' || part.procedure === 'unopposed'
      ? election.parties.map(() => part.procedure === 'unopposed')
      : qualifiedParties(election, voters); // GPR § 102
  return {
    part,
    election,
    districtSeats,
    voters,
    qualified,
    search,
    divisors: search === 'none' ? undefined : {},
  };
}

const PROCEDURES: Record<Procedure, (allotment: Allotment) => StepOutcome> = {
  biproportional: (allotment) => withFallback(allotment, seatsToLists(allotment)),
  separate: seatsInEachDistrict,
  'hagenbach-bischoff': seatsByOldSystem,
  // BPR Art. 47. Nothing is divided, so there is no divisor to publish.
  plurality: (allotment) => seatsInEachDistrict(Object.assign(allotment, { divisors: undefined })),
  // Valais, LcDP Art. 159
  unopposed: (allotment) => openLists(allotment, [[allotment.districtSeats[0]!]], [], []),
  majority: () => SETTLED,
};

/** Step 3, by the part's procedure. */
export function fillPart(allotment: Allotment): StepOutcome {
  return PROCEDURES[allotment.part.procedure](allotment);
}

/** Zug, WAG § 52g: where no allocation exists even without the guarantee, each district is allocated alone. */
function withFallback(allotment: Allotment, outcome: StepOutcome): StepOutcome {
  const { part, election, districtSeats, partySeats, holders } = allotment;
  if (!('deadEnd' in outcome) || election.rules.fallback === 'none') return outcome;
  const unguaranteed = holders ? solveLists({ ...allotment, holders: undefined }) : outcome;
  if (!('deadEnd' in unguaranteed)) return outcome;

  const abandoned = {
    partySeats: byName(election.parties, (party) => partySeats![party]),
    reason: unguaranteed.deadEnd,
  };
  const instead: Part = { ...part, procedure: election.rules.fallback, reason: 'fallback', abandoned };
  const alone = partElection(
    election,
    instead,
    byName(election.districts, (district) => districtSeats[district]),
  );
  const fresh = allot(instead, alone, districtSeats, allotment.search ?? 'none');
  // A district without any qualified list is a dead end either way.
  if (alone.votes.some((row) => !row.some((count, party) => count > 0 && fresh.qualified[party])))
    return outcome;
  return fillPart(Object.assign(allotment, fresh, { partySeats: undefined, holders: undefined }));
}
