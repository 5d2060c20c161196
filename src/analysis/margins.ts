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
import { Budget, STEPS } from './margins/budget.js';
import { candidateRace } from './margins/candidates.js';
import { StandingLots } from './margins/lots.js';
import { checkOptions } from './margins/options.js';
import { nearQuorum } from './margins/quorum.js';
import { changesIn, closestSeats, type Found, listMargins, search, walkOf } from './margins/seats.js';
import { type Baseline, baselineOf, Shift, type Walk } from './margins/shift.js';
import type {
  CandidateRace,
  ClosestRaces,
  Direction,
  ListMargins,
  MarginsOptions,
  MarginsResult,
  PartyMargins,
  QuorumMargin,
  UnsettledList,
  VoteChange,
} from './margins/types.js';

export type * from './margins/types.js';

const DIRECTIONS = ['gain', 'loss'] as const;
const UNLIMITED = Number.POSITIVE_INFINITY;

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
  const unsettled = election.districts.map((): UnsettledList[] => []);
  const races = election.districts.map((): CandidateRace[] => []);
  const changes = election.districts.map((): VoteChange[] => []);
  const parties = new Map(
    [...wanted.keys()].map((party): [string, PartyMargins] => [
      party,
      { party, seats: own(result.partySeats, party)!, gain: null, loss: null },
    ]),
  );
  const quorums: QuorumMargin[] = [];
  // A list whose search was cut short matters only if its margin could be smaller than those found.
  const openSeats: number[] = [];
  const openParties: { margins: PartyMargins; direction: Direction; votes: number }[] = [];
  const { steps = STEPS.margins(total) } = options;
  const budget = new Budget(0);
  let done = 0;

  for (const { baseline, walk, rows } of partsOf(election, result, budget)) {
    const here = baseline.election.parties
      .map((name, party) => ({
        party,
        districts: [...rows.keys()].filter((at) => wanted.get(name)?.has(rows[at]!)),
      }))
      .filter(({ districts }) => districts.length > 0);
    // Party by party, since the lists of a party share most of the work.
    for (const { party, districts } of here) {
      const name = baseline.election.parties[party]!;
      const margins = parties.get(name)!;
      for (const district of districts) {
        const [gain, loss] = DIRECTIONS.map((direction) => {
          // Each walk gets an equal share of the steps, and what those before it have left.
          budget.left += steps / total / 2;
          const found = search(
            walk,
            new Shift(baseline, district, party, direction),
            margins[direction]?.votes,
          );
          margins[direction] = found.party ?? margins[direction];
          const { first, list, party: votes } = found.atLeast;
          openSeats.push(...[first, list].filter((each) => each !== undefined));
          if (votes !== undefined) openParties.push({ margins, direction, votes });
          return found;
        }) as [Found, Found];
        const row = rows[district]!;
        const list = listMargins(baseline, district, party, gain, loss);
        if ((gain.atLeast.list ?? loss.atLeast.list) === undefined) lists[row]!.push(list);
        else
          unsettled[row]!.push({
            district: list.district,
            party: name,
            gainAtLeast: gain.atLeast.list ?? list.gain,
            lossAtLeast: loss.atLeast.list ?? list.loss,
          });
        changes[row]!.push(...changesIn([gain, loss]));
        const race = candidateRace(baseline.election, result, district, party);
        if (race) races[row]!.push(race);
        options.onProgress?.(++done, total);
      }
    }
    // This is one bisection for each list, whatever the ties.
    quorums.push(...nearQuorum({ ...baseline, budget: new Budget(UNLIMITED) }, here));
  }

  const horizon = openSeats.reduce((least, votes) => Math.min(least, votes), UNLIMITED);
  const seats = closestSeats(changes.flat(), closest).filter(({ votes }) => votes < horizon);
  const isCut = seats.length < closest && horizon < UNLIMITED;
  const doubtful = new Set(
    openParties
      .filter(({ margins, direction, votes }) => votes <= (margins[direction]?.votes ?? UNLIMITED))
      .map(({ margins }) => margins.party),
  );
  const open = {
    lists: unsettled.flat(),
    parties: [...doubtful],
    ...(isCut && { closestSeatsAtLeast: horizon }),
  };
  return {
    format: 1,
    status: 'complete',
    closestSeats: seats,
    parties: [...parties.values()].filter(({ party }) => !doubtful.has(party)),
    nearQuorum: quorums,
    closestCandidates: closestOf(races, closest),
    lists: lists.flat(),
    ...((isCut || open.lists.length + doubtful.size > 0) && { unsettled: { steps, ...open } }),
  };
}

/**
 * The closest seats and candidate races of `margins`, and nothing else. Once there are enough seats,
 * no list is followed beyond the last of them. Undefined where the steps run out.
 */
export function closestRaces(
  election: CheckedElection,
  result: CompleteResult,
  most: number,
  onProgress?: MarginsOptions['onProgress'],
): ClosestRaces | undefined {
  const budget = new Budget(STEPS.closestSeats(listCount(election)));
  // Try within a tenth of a seat's votes first. That mostly finds enough, and keeps the first lists' walks short.
  const near = Math.ceil(toNumber(sum(partyVotes(election))) / election.size / 10);
  const found = closestWithin(near, election, result, most, budget, onProgress);
  return !found || found.closestSeats.length === most
    ? found
    : closestWithin(LIMITS.count, election, result, most, budget, onProgress);
}

function listCount({ votes }: CheckedElection): number {
  return sumOf(votes, (row) => row.filter((each) => each !== NO_LIST).length);
}

function closestWithin(
  reach: number,
  election: CheckedElection,
  result: CompleteResult,
  most: number,
  budget: Budget,
  onProgress: MarginsOptions['onProgress'],
): ClosestRaces | undefined {
  const total = listCount(election);
  const races = election.districts.map((): CandidateRace[] => []);
  const changes = election.districts.map((): VoteChange[] => []);
  let best: VoteChange[] = [];
  let done = 0;
  for (const { baseline, walk, rows } of partsOf(election, result, budget)) {
    const { parties, votes } = baseline.election;
    for (const party of parties.keys()) {
      for (const [district, row] of rows.entries()) {
        if (votes[district]![party] === NO_LIST) continue;
        const race = candidateRace(baseline.election, result, district, party);
        if (race) races[row]!.push(race);
        // As many votes as the last one's still count: among equals, the election's order decides.
        const last = best[most - 1]?.votes ?? reach;
        const walks = DIRECTIONS.map((direction) =>
          search(walk, new Shift(baseline, district, party, direction, last), 0),
        );
        if (walks.some(({ atLeast }) => (atLeast.first ?? atLeast.list) !== undefined)) return undefined;
        const found = changesIn(walks);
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
  budget: Budget,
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
    const baseline = baselineOf(part, lots, result.partySeats, budget);
    yield { baseline, walk: walkOf(baseline), rows: part.election.districts.map((name) => rowOf.get(name)!) };
  }
}

function closestOf(races: readonly CandidateRace[][], most: number): CandidateRace[] {
  return races
    .flat()
    .sort((a, b) => a.lead - b.lead)
    .slice(0, most);
}
