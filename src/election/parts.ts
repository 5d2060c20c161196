// A parliament is filled in parts. Each is a small election of its own, so that all else need know only one kind.

import { sumOf } from '../exact/sum.js';
import { type CheckedElection, checkElection, NO_LIST } from './check.js';
import { rulesOfResult } from './history.js';
import { byName, own } from './records.js';
import type { Exclusion, Part, Procedure, Result, Settled } from './result.js';
import { CANTONAL_DEFAULTS } from './rule-sets.js';
import { type Rules, SYSTEMS } from './rules.js';
import type { District, Entry } from './types.js';

/** One part, with its election and result. These are the whole ones where it is all there is. */
export interface PartResult<Kind extends Result = Result> {
  part: Part;
  election: CheckedElection;
  result: Kind;
}

export function isProportional(procedure: Procedure): procedure is Rules['system'] {
  return (SYSTEMS as readonly string[]).includes(procedure);
}

export function electionOfResult(result: Settled): CheckedElection {
  return checkElection(result.election, { recordedRules: rulesOfResult(result), needs: 'structure' });
}

/** The seats that go by an election of persons, which this result does not settle. They belong to no list. */
export function seatsWithoutList({
  parts = [],
  districtSeats,
}: Pick<Settled, 'parts' | 'districtSeats'>): { district: string; seats: number; reason: Exclusion }[] {
  return parts.flatMap(({ procedure, reason, districts: [district], partySeats }) => {
    if (procedure !== 'majority' && !(procedure === 'unopposed' && partySeats)) return [];
    const seats = own(districtSeats, district!)! - sumOf(Object.values(partySeats ?? {}));
    return seats > 0 ? [{ district: district!, seats, reason: reason as Exclusion }] : [];
  });
}

/** Whether a part is the whole election, filled as its rules usually do. */
export function isWhole({ districts }: CheckedElection, part: Part): boolean {
  return part.districts.length === districts.length && !part.reason && part.region === undefined;
}

/** The election in a part's districts, with the parties that stand there and the rules that apply. */
export function partElection(
  election: CheckedElection,
  part: Part,
  seats: Record<string, number>,
): CheckedElection {
  if (isWhole(election, part)) return election;
  const inPart = new Set(part.districts);
  const rows = [...election.districts.keys()].filter((row) => inPart.has(election.districts[row]!));
  const columns = [...election.parties.keys()].filter((party) =>
    rows.some((row) => election.votes[row]![party] !== NO_LIST),
  );
  const parties = columns.map((party) => election.parties[party]!);
  const districts = rows.map((row): District => {
    const { alliances, ...district } = election.document.districts[row]!;
    return {
      ...district,
      ...(part.region !== undefined && { region: part.region }),
      seats: own(seats, district.name)!,
      ...(part.procedure === 'plurality' && { votes: personalVotes(district) }),
      // Alliances are barred in Zug (WAG § 52c), and play no part in an election of persons.
      ...(alliances && !part.reason && { alliances }),
    };
  });
  const rules = partRules(election.rules, part);
  const { title, colors } = election.document;
  return {
    document: {
      ...(title !== undefined && { title }),
      rules,
      parties,
      ...(colors && { colors: byName(parties, (party) => own(colors, parties[party]!)) }),
      districts,
    },
    rules,
    districts: part.districts,
    parties,
    size: sumOf(districts, (district) => district.seats!),
    districtSeats: districts.map((district) => district.seats!),
    votes: districts.map(({ votes }) => parties.map((party) => own(votes, party) ?? NO_LIST)),
  };
}

/** BPR Art. 47 elects a person, so a list of several names counts with its strongest. */
function personalVotes({ votes = {}, candidates }: District): Record<string, number> {
  const parties = Object.keys(votes);
  return byName(parties, (at) => {
    const people = own(candidates, parties[at]!) ?? [];
    return people.length > 1
      ? people.reduce((most, each) => Math.max(most, each.votes), 0)
      : own(votes, parties[at]!);
  });
}

/** The rules of a part that is not filled as usual. A plurality is a district alone with one seat, by any rounding. */
function partRules(rules: Rules, { procedure, reason }: Part): Rules {
  if (!reason) return rules;
  return {
    ...rules,
    ...CANTONAL_DEFAULTS,
    system: isProportional(procedure) ? procedure : 'separate',
    quorum: reason === 'fallback' ? rules.quorum : {},
    winnerGuarantee: false,
    rounding: { ...rules.rounding, lists: 'standard' },
  };
}

/** A result's parts, each as a result of its own. None before the districts have their seats. */
export function splitResult<Kind extends Result>(
  election: CheckedElection,
  result: Kind,
): PartResult<Kind>[] {
  if (!result.districtSeats) return [];
  const parts = result.parts ?? [{ procedure: election.rules.system, districts: election.districts }];
  return parts.map((part) => {
    if (isWhole(election, part)) return { part, election, result };
    const alone = partElection(election, part, result.districtSeats!);
    return { part, election: alone, result: partResult(alone, part, result) as Kind };
  });
}

function partResult({ document, rules, districts }: CheckedElection, part: Part, whole: Result): Result {
  const here = <Value>(record?: Record<string, Value>): Record<string, Value> | undefined =>
    record && byName(districts, (at) => own(record, districts[at]!));
  const inPart = new Set(districts);
  const concerns = ({ district, region }: Entry): boolean =>
    district === undefined ? region === part.region && !part.reason : inPart.has(district);
  const { allocation: _allocation, regions, ...divisors } = whole.divisors ?? {};
  const upper = part.region === undefined ? divisors : own(regions, part.region);
  const tied = whole.status === 'lot-required' ? whole.tied.filter(concerns) : undefined;
  const people = whole.status === 'complete' && {
    elected: here(whole.elected),
    substitutes: here(whole.substitutes),
    vacant: here(whole.vacant),
  };
  return {
    ...whole,
    ...people,
    ...(tied && { tied }),
    election: document,
    rules,
    districtSeats: here(whole.districtSeats),
    // Taken alone, a part is a whole election, and its rules name its procedure.
    parts: [{ ...part, region: undefined, reason: undefined }],
    qualified: part.qualified,
    partySeats: part.partySeats,
    seats: here(whole.seats),
    divisors: {
      electionKey: part.reason ? undefined : upper?.electionKey,
      districts: here(divisors.districts) ?? {},
      parties: (!part.reason && upper?.parties) || {},
      alliances: divisors.alliances && here(divisors.alliances),
    },
    lots: whole.lots
      ?.filter(({ step }) => step !== 'districts')
      .map((lot) => ({ ...lot, tied: lot.tied.filter(concerns), winners: lot.winners.filter(concerns) }))
      .filter((lot) => lot.tied.length > 0),
  } as Result;
}
