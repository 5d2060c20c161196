import { type CheckedElection, checkElection } from '../election/check.js';
import { partElection, splitResult } from '../election/parts.js';
import { own } from '../election/records.js';
import type { Election } from '../election/types.js';
import { allocateChecked } from '../law/allocate.js';
import { candidateRace } from './margins/candidates.js';
import { StandingLots } from './margins/lots.js';
import { checkOptions } from './margins/options.js';
import { nearQuorum } from './margins/quorum.js';
import { closestSeats, marginsOfParty, walkOf } from './margins/seats.js';
import { baselineOf } from './margins/shift.js';
import type {
  CandidateRace,
  ListMargins,
  MarginsOptions,
  MarginsResult,
  PartyMargins,
  QuorumMargin,
  VoteChange,
} from './margins/types.js';

export type * from './margins/types.js';

/**
 * For every list, the fewest further party votes that would win it a seat and the fewest lost votes
 * that would cost it one, all else unchanged. A changed election counts only where it settles all
 * lists' seats without a new lot. Only bad input throws, with an InputError.
 */
export function margins(document: Election, options: MarginsOptions = {}): MarginsResult {
  return marginsOf(checkElection(document), options);
}

export function marginsOf(election: CheckedElection, options: MarginsOptions): MarginsResult {
  const { chosen, closest } = checkOptions(election, options);
  const result = allocateChecked(election);
  if (result.status !== 'complete') return result;

  const total = chosen.reduce((all, { districts }) => all + districts.length, 0);
  const rowOf = new Map(election.districts.map((name, at) => [name, at]));
  const wanted = new Map(
    chosen.map(({ party, districts }) => [election.parties[party]!, new Set(districts)]),
  );
  const lists = election.districts.map((): ListMargins[] => []);
  const races = election.districts.map((): CandidateRace[] => []);
  const changes = election.districts.map((): VoteChange[] => []);
  const parties = new Map(
    [...wanted.keys()].map((party): [string, PartyMargins] => [
      party,
      { party, seats: own(result.partySeats, party)!, gain: null, loss: null },
    ]),
  );
  const lots = new StandingLots(result.lots);
  const quorums: QuorumMargin[] = [];
  let done = 0;

  // A list's votes reach no other part of the parliament.
  for (const each of splitResult(election, result)) {
    // A few more votes can end a fallback, so the walk starts from the rules themselves.
    const usual = { ...each.part, procedure: election.rules.system, reason: undefined };
    const part =
      each.part.reason === 'fallback'
        ? { ...each, election: partElection(election, usual, result.districtSeats) }
        : each;
    const baseline = baselineOf(part, lots, result.partySeats);
    const walk = walkOf(baseline);
    const rows = part.election.districts.map((name) => rowOf.get(name)!);
    const here = part.election.parties
      .map((name, party) => ({
        party,
        districts: [...rows.keys()].filter((at) => wanted.get(name)?.has(rows[at]!)),
      }))
      .filter(({ districts }) => districts.length > 0);
    // Party by party, since the lists of a party share most of the work.
    for (const { party, districts } of here) {
      marginsOfParty(
        baseline,
        walk,
        party,
        districts,
        parties.get(part.election.parties[party]!)!,
        (district, list, found) => {
          const race = candidateRace(part.election, result, district, party);
          if (race) races[rows[district]!]!.push(race);
          lists[rows[district]!]!.push(list);
          changes[rows[district]!]!.push(...found);
          options.onProgress?.(++done, total);
        },
      );
    }
    quorums.push(...nearQuorum(baseline, here));
  }
  return {
    format: 1,
    status: 'complete',
    closestSeats: closestSeats(changes.flat(), closest),
    parties: [...parties.values()],
    nearQuorum: quorums,
    closestCandidates: races
      .flat()
      .sort((a, b) => a.lead - b.lead)
      .slice(0, closest),
    lists: lists.flat(),
  };
}
