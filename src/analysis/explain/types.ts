import type { ByList, Divisors, Result } from '../../election/result.js';
import type { Rounding } from '../../election/rules.js';

/**
 * The law's trial and error. All seats follow from the divisors as printed. A quotient right on a
 * rounding boundary goes up (under the rounding `up`, a whole number stays), unless it is `tied`.
 */
export interface Explanation {
  format: 1;
  /** That of the legal result. */
  status: Result['status'];
  /** Step 1, where the districts' seats come from their populations. */
  seatsToDistricts?: Trials;
  /** In its place, where a canton's procedure goes by quotas. */
  districtRounds?: DistrictRounds;
  /** Step 2, in the biproportional system. */
  seatsToParties?: Trials;
  /**
   * Step 3: the start, then one for each correction. The last has the legal seats, or the sure ones
   * while a lot is to be drawn. Empty where an earlier step stops or no allocation exists.
   */
  steps: HandStep[];
  /**
   * Where the result has regions, districts outside the procedure or a fallback: steps 2 and 3 of each part,
   * in the order of `result.parts`. `steps` then has the corrections of one part after the other.
   */
  parts?: Explanation[];
  /** The story of the list that was asked for, once its seats are settled. */
  list?: ListStory;
  /** The legal result, as `allocate` gives it. */
  result: Result;
}

/** Step 1 by quotas. Populations, quotas and remainders are exact: whole numbers, decimals or fractions. */
export interface DistrictRounds {
  /** In each, the people and the seats that are left give a quota. `leaving` take their seats in advance. */
  rounds: { population: string; seats: number; quota: string; leaving: string[] }[];
  districts: {
    name: string;
    /** The seats taken in advance, for whole quotas, to reach the minimum, and of those left over. */
    advance: number;
    whole: number;
    raised: number;
    leftOver: number;
    /** What the last quota leaves. None for a district that left before. */
    remainder?: string;
    /** Where it had an equal claim. Until a lot is drawn, it has its lower number. */
    decidedBy?: 'tie-break' | 'lot';
  }[];
  /** Where the seats left over go to the highest quotients: a divisor that gives the same by rounding down. */
  divisor?: string;
}

/** Step 1 or 2. Amounts and divisors are exact: decimals, or fractions such as "200/3". */
export interface Trials {
  /** Populations, or the qualified parties' voter numbers. */
  entries: { name: string; amount: string }[];
  total: string;
  /** The seats to give out. */
  due: number;
  rounding: Rounding;
  /** First total / seats; then, if the sum is off, the legal seats. */
  trials: Trial[];
}

export interface Trial {
  /** Under largest remainder it stays: the first trial has the whole parts, the second adds the rest. */
  divisor: string;
  seats: Record<string, number>;
  sum: number;
  /** The entries that the lot decides. Until it is drawn, they have their lower number. */
  tied: string[];
}

/** A district, or else a party. */
export type Line = { district: string; party?: undefined } | { party: string; district?: undefined };

export interface HandStep {
  /** Parties without a seat have none, and their lists stay out. */
  divisors: Pick<Divisors, 'districts' | 'parties' | 'alliances' | 'regions'>;
  /** Lists without a seat are left out. */
  seats: ByList<number>;
  /** The districts and parties that have too many or too few seats now. */
  off: (Line & { seats: number; due: number })[];
  /** What led here. The start has none. */
  correction?: Correction;
}

export interface Correction {
  /**
   * - `single`: one divisor changes.
   * - `each`: in a large table, all districts (or all parties) that are off are corrected, each by itself.
   * - `group`: one divisor at a time stalls, so several change together.
   * - `stalled`, `lengthy`, `tie`: all take their published values, because no smaller group was found,
   *   too many corrections remain, or the legal result is a tie.
   * - `remainders`: under largest remainder, the open seats are given out and no divisor changes.
   */
  kind: 'single' | 'each' | 'group' | 'stalled' | 'lengthy' | 'tie' | 'remainders';
  changes: (Line & { from: string; to: string })[];
  /** The lists whose seats change. */
  moves: { district: string; party: string; from: number; to: number }[];
  /** The lists that a lot, or a tie-break of the old system, decides. */
  tied: { district: string; party: string }[];
}

export interface ListStory {
  district: string;
  party: string;
  votes: number;
  seats: number;
  /** Its seats at the start, and after each step that changed them. `step` is a place in `steps`. */
  history: { step: number; seats: number }[];
  /** The lists of its district that have fewer votes and more seats. */
  weakerWithMore: Rival[];
  /** The lists of its district that have more votes and fewer seats. */
  strongerWithFewer: Rival[];
}

export interface Rival {
  party: string;
  votes: number;
  seats: number;
}
