import { type CheckedElection, checkElection, NO_LIST } from '../election/check.js';
import { LIMITS } from '../election/limits.js';
import { partElection, splitResult } from '../election/parts.js';
import { own } from '../election/records.js';
import type { CompleteResult } from '../election/result.js';
import { partyVotes } from '../election/totals.js';
import type { Election } from '../election/types.js';
import { sum, toNumber } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import { allocateChecked } from '../law/allocate.js';
import { candidateRace } from './margins/candidates.js';
import { StandingLots } from './margins/lots.js';
import { checkOptions } from './margins/options.js';
import { nearQuorum } from './margins/quorum.js';
import { changesOfList, closestSeats, marginsOfParty, walkOf } from './margins/seats.js';
import { type Baseline, baselineOf, type Walk } from './margins/shift.js';
import type {
  CandidateRace,
  ClosestRaces,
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
  const election = checkElection(document);
  const { chosen, closest } = checkOptions(election, options);
  const result = allocateChecked(election);
  if (result.status !== 'complete') return result;

  const total = sumOf(chosen, ({ districts }) => districts.length);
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
  const quorums: QuorumMargin[] = [];
  let done = 0;

  for (const { baseline, walk, rows } of partsOf(election, result)) {
    const here = baseline.election.parties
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
        parties.get(baseline.election.parties[party]!)!,
        (district, list, found) => {
          const race = candidateRace(baseline.election, result, district, party);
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
    closestCandidates: closestOf(races, closest),
    lists: lists.flat(),
  };
}

/**
 * The closest seats and candidate races of `margins`, and nothing else. Once there are enough seats,
 * no list is followed beyond the last of them.
 */
export function closestRaces(
  election: CheckedElection,
  result: CompleteResult,
  most: number,
  onProgress?: MarginsOptions['onProgress'],
): ClosestRaces {
  // Mostly they are well within a tenth of a seat's votes, and behind ties the first lists could else run far.
  const near = Math.ceil(toNumber(sum(partyVotes(election))) / election.size / 10);
  const found = closestWithin(near, election, result, most, onProgress);
  return found.closestSeats.length === most
    ? found
    : closestWithin(LIMITS.count, election, result, most, onProgress);
}

function closestWithin(
  reach: number,
  election: CheckedElection,
  result: CompleteResult,
  most: number,
  onProgress: MarginsOptions['onProgress'],
): ClosestRaces {
  const total = sumOf(election.votes, (row) => row.filter((votes) => votes !== NO_LIST).length);
  const races = election.districts.map((): CandidateRace[] => []);
  const changes = election.districts.map((): VoteChange[] => []);
  let best: VoteChange[] = [];
  let done = 0;
  for (const { baseline, walk, rows } of partsOf(election, result)) {
    const { parties, votes } = baseline.election;
    for (const party of parties.keys()) {
      for (const [district, row] of rows.entries()) {
        if (votes[district]![party] === NO_LIST) continue;
        const race = candidateRace(baseline.election, result, district, party);
        if (race) races[row]!.push(race);
        // As many votes as the last one's still count: among equals, the election's order decides.
        const found = changesOfList(baseline, walk, district, party, best[most - 1]?.votes ?? reach);
        changes[row]!.push(...found);
        if (found.length > 0) best = closestSeats([...best, ...found], most);
        onProgress?.(++done, total);
      }
    }
  }
  return { closestSeats: closestSeats(changes.flat(), most), closestCandidates: closestOf(races, most) };
}

/** A list's votes reach no other part of the parliament. `rows` are the part's districts in the whole election. */
function* partsOf(
  election: CheckedElection,
  result: CompleteResult,
): Generator<{ baseline: Baseline; walk: Walk; rows: number[] }> {
  const rowOf = new Map(election.districts.map((name, at) => [name, at]));
  const lots = new StandingLots(result.lots);
  for (const each of splitResult(election, result)) {
    // A few more votes can end a fallback, so the walk starts from the rules themselves.
    const usual = { ...each.part, procedure: election.rules.system, reason: undefined };
    const part =
      each.part.reason === 'fallback'
        ? { ...each, election: partElection(election, usual, result.districtSeats) }
        : each;
    const baseline = baselineOf(part, lots, result.partySeats);
    yield { baseline, walk: walkOf(baseline), rows: part.election.districts.map((name) => rowOf.get(name)!) };
  }
}

function closestOf(races: readonly CandidateRace[][], most: number): CandidateRace[] {
  return races
    .flat()
    .sort((a, b) => a.lead - b.lead)
    .slice(0, most);
}
