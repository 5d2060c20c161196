// How close a result is, for whoever must decide on a recount.
import { electionOfResult } from '../election/parts.js';
import { own } from '../election/records.js';
import type { CompleteResult } from '../election/result.js';
import { ruleSetOf } from '../election/rule-sets.js';
import { STATUTES, type Statute } from '../election/statutes.js';
import { sumOfCounts } from '../election/totals.js';
import { fromNumber } from '../exact/decimal.js';
import { compare, divide, type Fraction, fraction, multiply } from '../exact/fraction.js';
import type { CandidateRace, VoteChange } from './margins/types.js';
import { closestRaces } from './margins.js';

const SHOWN = 6;

/** `narrow`: the gap is under the statute's threshold for a recount. */
type Marked<Race> = Race & { narrow?: true };

export interface Closeness {
  /** The closest few, and beyond them all that are narrow. */
  closestSeats: Marked<VoteChange>[];
  closestCandidates: Marked<CandidateRace>[];
  recount?: Statute['recount'];
}

/**
 * No statute says which gap its threshold is for, so each is marked and the office decides. A list's gap is measured
 * against its district's party votes, and a candidate's against the voters: those votes ÷ the district's seats.
 * Undefined where the search runs out of steps.
 */
export function closeness(result: CompleteResult): Closeness | undefined {
  const election = electionOfResult(result);
  const recount = own<Statute | undefined>(STATUTES, ruleSetOf(result.election) ?? '')?.recount;
  const all = 2 * election.districts.length * election.parties.length;
  const races = closestRaces(election, result, recount ? all : SHOWN);
  if (!races || !recount) return races;

  const votesIn = (district: string): Fraction =>
    sumOfCounts(election.votes[election.districts.indexOf(district)]!);
  const votersIn = (district: string): Fraction =>
    divide(
      votesIn(district),
      fraction(election.rules.voterNumbers === 'votes' ? 1 : own(result.districtSeats, district)!),
    );
  const isNarrow = (gap: number, cast: Fraction): boolean =>
    gap < recount.votes ||
    compare(multiply(fromNumber(gap), fraction(100)), multiply(cast, fromNumber(recount.percent))) < 0;
  const mark = <Race>(some: Race[], narrow: (race: Race) => boolean): Marked<Race>[] =>
    some.flatMap((race, at) =>
      narrow(race) ? [{ ...race, narrow: true as const }] : at < SHOWN ? [race as Marked<Race>] : [],
    );
  return {
    closestSeats: mark(races.closestSeats, ({ votes, district }) => isNarrow(votes, votesIn(district))),
    closestCandidates: mark(races.closestCandidates, ({ lead, district }) =>
      isNarrow(lead, votersIn(district)),
    ),
    recount,
  };
}
