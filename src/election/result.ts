import type { Rules } from './rules.js';
import type { Candidate, Election, Entry, Step } from './types.js';

/** District, then party, to a value. */
export type ByList<Value> = Record<string, Record<string, Value>>;

/** Exact numbers as strings: decimals, or "200/3" where a tie leaves no finite decimal. */
export interface Divisors {
  /** Step 1, where it ran and has a divisor. */
  allocation?: string;
  /** Step 2, where it ran and has a divisor. */
  electionKey?: string;
  districts: Record<string, string>;
  /** Parties without a seat have none, nor has any where each district is allocated alone. */
  parties: Record<string, string>;
  /** The old system: for each district, its alliances and sub-alliances that won a seat. */
  alliances?: Record<string, { parties: string[]; divisor: string }[]>;
  /** Where the districts have regions, each has its own election key and party divisors, in place of those above. */
  regions?: Record<string, { electionKey?: string; parties: Record<string, string> }>;
}

export interface TiedEntry extends Entry {
  min: number;
  max: number;
}

/**
 * A condition on a lot: of the tied entries with this district and party (or one of these parties),
 * from `min` to `max` win. An outcome is legal if it meets all conditions.
 */
export interface Draw {
  /** Only the parties of this region, or only the lists of these districts. */
  region?: string;
  districts?: string[];
  district?: string;
  party?: string;
  parties?: string[];
  min: number;
  max: number;
  /** The old system, rarely: further conditions that hold where exactly `winners` of an alliance's lists win. */
  cases?: { winners: number; draws: Draw[] }[];
  /** The winner guarantee, rarely: the only sets of winners that leave an allocation, by their places among these entries. */
  only?: number[][];
}

/** A tie, and who won its lot. */
export interface DrawnLot {
  step: Step;
  tied: TiedEntry[];
  winners: Entry[];
}

/** Why no allocation exists: `needed` seats are more than the `available` ones. */
export interface DeadEnd {
  /**
   * - `parties-exceed-districts`: the parties are owed more than all districts in which they stand can give.
   * - `districts-exceed-parties`: the districts have more seats than all parties that stand there can take.
   * - `party-minimums`: the party's lists in the districts are guaranteed more than the party has.
   * - `district-minimums`: the parties' lists in the district are guaranteed more than the district has.
   * - `minimums-exceed-seats`: the minimums of step 1 or 2 add up to more than the parliament.
   * - `seats-exceed-maximums`: the parliament is larger than all that step 1 or 2 may give out.
   */
  kind:
    | 'parties-exceed-districts'
    | 'districts-exceed-parties'
    | 'party-minimums'
    | 'district-minimums'
    | 'minimums-exceed-seats'
    | 'seats-exceed-maximums';
  parties: string[];
  districts: string[];
  needed: number;
  available: number;
  /** Seats guaranteed to lists outside the group, already taken off `available`. */
  reserved: number;
}

/** `majority`: an election of persons that the votes given do not settle. */
export type Procedure = Rules['system'] | 'plurality' | 'unopposed' | 'majority';

/** Why a district stays out of steps 2 and 3. */
export type Exclusion = 'no-list' | 'one-list' | 'few-seats' | 'one-seat' | 'silent' | 'no-qualified-list';

/**
 * Shows that no allocation meets more guarantees. Each district and party has a weight, 0 unless given, and
 * no list's two weights add up to less than 0. Then at most this many guarantees can be met: the sum of
 * weight × seats over districts and parties, plus the guarantees of lists whose weights add up to 0.
 */
export interface GuaranteeProof {
  districts: Record<string, number>;
  parties: Record<string, number>;
}

/** Districts that are filled together, and how. */
export interface Part {
  procedure: Procedure;
  region?: string;
  districts: string[];
  /** Where the procedure is not the rules' system. */
  reason?: Exclusion | 'fallback';
  /** These two are for the part alone, unless it is the whole election under the rules' own system. */
  qualified?: string[];
  partySeats?: Record<string, number>;
  /** The lists for which the winner guarantee gave way. */
  droppedGuarantees?: { district: string; party: string }[];
  guaranteeProof?: GuaranteeProof;
  /** What the fallback replaces: the upper apportionment, and why no allocation fits it. */
  abandoned?: { partySeats: Record<string, number>; reason: DeadEnd };
}

/** What the steps have settled so far. */
export interface Settled {
  format: 1;
  election: Election;
  /** Those that it was made under. Results of the first release lack them, and `parts`. */
  rules?: Rules;
  districtSeats?: Record<string, number>;
  parts?: Part[];
  /** The parties that reach the quorum, in any region; all with votes where there is none. */
  qualified?: string[];
  partySeats?: Record<string, number>;
  seats?: ByList<number>;
  divisors?: Partial<Divisors>;
  /** The lots that decided something, in the order of the steps. */
  lots?: DrawnLot[];
}

export interface CompleteResult extends Settled {
  status: 'complete';
  districtSeats: Record<string, number>;
  qualified: string[];
  /** Every party, also those without a seat. */
  partySeats: Record<string, number>;
  /** Leaves out lists without a seat, districts that hold a majority election, and any seat that belongs to no list. */
  seats: ByList<number>;
  divisors: Divisors;
  /** These three cover the districts that have candidates. */
  elected?: ByList<Candidate[]>;
  substitutes?: ByList<Candidate[]>;
  vacant?: ByList<number>;
  /** Substitutes with equal votes whose order no lot has settled yet, each with the ranks that it may take. */
  tiedSubstitutes?: TiedEntry[];
}

export interface LotRequiredResult extends Settled {
  status: 'lot-required';
  step: Step;
  /** Exactly the entries that differ between legal outcomes. */
  tied: TiedEntry[];
  draws: Draw[];
}

export interface NoSolutionResult extends Settled {
  status: 'no-solution';
  step: 'districts' | 'parties' | 'lists';
  reason: DeadEnd;
}

export type Result = CompleteResult | LotRequiredResult | NoSolutionResult;

/** Step 1 alone. */
export type DistrictsResult =
  | (Settled & { status: 'complete'; districtSeats: Record<string, number> })
  | LotRequiredResult
  | NoSolutionResult;

/** What `verify` needs: a result document, or an office's printed table typed in. */
export interface Claim extends Partial<Omit<CompleteResult, 'election' | 'seats' | 'divisors'>> {
  election: Election;
  seats: ByList<number>;
  divisors: Partial<Divisors>;
}
