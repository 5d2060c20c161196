import type { LotRequiredResult, NoSolutionResult } from '../../election/result.js';
import type { Quorum } from '../../election/rules.js';
import type { Candidate } from '../../election/types.js';

export interface MarginsOptions {
  /** Only this party's lists. */
  party?: string;
  /** Only this district's lists. */
  district?: string;
  /** How many of the closest seats and candidate races to give. Default: 10. */
  closest?: number;
  /** The search's budget. Default: a million, and a thousand for each list. */
  steps?: number;
  /** Called after each list. */
  onProgress?: (done: number, total: number) => void;
}

export type Direction = 'gain' | 'loss';

/** How the changed election differs from the real one. `from` and `to` are seats. */
export interface SeatMoves {
  lists: { district: string; party: string; from: number; to: number }[];
  /** Empty where seats only move between districts. */
  parties: { party: string; from: number; to: number }[];
  /** The parties that would newly reach the quorum, or newly miss it. */
  quorum: { party: string; qualified: boolean }[];
}

/** The fewest votes, short of a margin, at which the changed election does not settle its seats. */
export interface Undecided {
  votes: number;
  status: 'lot-required' | 'no-solution';
}

export interface ListMargins {
  district: string;
  party: string;
  votes: number;
  seats: number;
  /** The fewest further party votes that win the list a seat; null where no number does. */
  gain: number | null;
  /** The fewest lost party votes that cost the list a seat; null where no number does. */
  loss: number | null;
  gainMoves: SeatMoves | null;
  lossMoves: SeatMoves | null;
  gainUndecided: Undecided | null;
  lossUndecided: Undecided | null;
}

/** So many votes more (`gain`) or fewer (`loss`) for one list, and what they would move. */
export interface VoteChange {
  district: string;
  party: string;
  direction: Direction;
  votes: number;
  moves: SeatMoves;
}

/** The fewest votes, all in one of its lists, that change a party's seats in the whole parliament. */
export interface PartyMargins {
  party: string;
  seats: number;
  gain: VoteChange | null;
  loss: VoteChange | null;
}

export interface QuorumShare {
  kind: keyof Quorum;
  /** For the kind `district`: where the party's share is highest. */
  district?: string;
  /** Cut off after three places, so that a share below the quorum never shows as reaching it. */
  percent: number;
  required: number;
}

export interface QuorumMargin {
  /** Where the districts have regions, each has its own quorum. */
  region?: string;
  party: string;
  qualified: boolean;
  shares: QuorumShare[];
  /** The fewest votes, all in the list of `district`, that take the party across; null where no list can. */
  votes: number | null;
  district: string | null;
}

/** A list's last elected candidate against its first substitute. */
export interface CandidateRace {
  district: string;
  party: string;
  elected: Candidate;
  substitute: Candidate;
  /** The difference of their votes: 0 where a lot or the list's order decided. */
  lead: number;
  /** The fewest further candidate votes that elect the substitute without a lot. */
  gain: number;
}

/** A list whose search ran out of steps. A bound is null where it is known that no number of votes does it. */
export interface UnsettledList {
  district: string;
  party: string;
  gainAtLeast: number | null;
  lossAtLeast: number | null;
}

/** What is left out of the margins for lack of steps. */
export interface Unsettled {
  /** The budget that there was. */
  steps: number;
  lists: UnsettledList[];
  parties: string[];
  /** Where `closestSeats` is cut short: every further change takes at least so many votes. */
  closestSeatsAtLeast?: number;
}

export interface Margins {
  format: 1;
  status: 'complete';
  /**
   * The smallest changes to one list's votes that move seats, each set of moves once, the fewest votes
   * first. The seats need not be that list's: its votes can win its party a seat elsewhere.
   */
  closestSeats: VoteChange[];
  parties: PartyMargins[];
  /** The parties with half to one and a half times the quorum, the nearest first. */
  nearQuorum: QuorumMargin[];
  /** The smallest lead first. */
  closestCandidates: CandidateRace[];
  /** District by district, in the election's order. */
  lists: ListMargins[];
  /** Only where the steps ran out. All else is exact even then. */
  unsettled?: Unsettled;
}

/** What a site shows of the margins. */
export type ClosestRaces = Pick<Margins, 'closestSeats' | 'closestCandidates'>;

/** An election that is not complete has no margins, and gives the result of `allocate`. */
export type MarginsResult = Margins | LotRequiredResult | NoSolutionResult;
