import type { CircleField } from '../../election/protocol.js';
import type { LotRequiredResult, NoSolutionResult } from '../../election/result.js';
import type { Election } from '../../election/types.js';
import type { Localized } from '../../language/language.js';

/** A municipality or counting circle. Those that `readElection` gives will do. */
export interface Municipality extends Partial<Record<CircleField, number>> {
  name: string;
  /** Usually its federal number. */
  id?: string;
  /** The district's name. */
  district: string;
  /** Default: whether it has any votes. */
  counted?: boolean;
  /** Party to party votes. */
  votes?: Record<string, number>;
}

/** An election by municipality, as `readElection` gives it. A district without municipalities is one itself. */
export interface MunicipalCount {
  /** Gives the rules, the seats and the lists that stand. */
  election: Election;
  circles?: readonly Municipality[];
  /** The count is not over, even if every municipality has figures. Default: whether it seems to lack some. */
  interim?: boolean;
}

export interface ProjectOptions {
  /** A party of the previous election to the one that takes its place. Several may share one. */
  successors?: Record<string, string>;
  /** Default: 1. */
  seed?: number;
  /** How many whole results are drawn. Default: 1,000. */
  draws?: number;
}

/** From and to, both included. It holds 90 % of the draws. */
export type Range = [low: number, high: number];

export interface ProjectedParty {
  seats: number;
  seatRange: Range;
  /** Of all voter numbers, from 0 to 1. */
  share: number;
  shareRange: Range;
  /** Its chance to qualify. */
  quorum: number;
  /** A number of seats to its chance. */
  chances: Record<string, number>;
}

export interface ProjectedList {
  district: string;
  party: string;
  seats: number;
  /** A number of seats to its chance. */
  chances: Record<string, number>;
}

/** A district's seats that no list has with a chance of 95 %. */
export interface OpenSeats {
  district: string;
  seats: number;
  /** A list's `seat`-th seat and its chance, the likeliest first. Those under 5 % are left out. */
  contenders: { party: string; seat: number; chance: number }[];
}

export interface Progress {
  /** `share` is the counted part of the eligible voters. */
  counted: { municipalities: number; of: number; share: number };
  /** The municipalities of either election that have no counterpart in the other. */
  unmatched: Record<'current' | 'previous', { district: string; name: string }[]>;
  /** Those whose figures cannot be, or are unlikely. The projection does without those that are `setAside`. */
  doubtful?: Record<'current' | 'previous', { district: string; name: string; setAside: boolean }[]>;
  /** What did not match, and what was assumed, a line each. */
  notices: Localized[];
}

export interface Projection extends Progress {
  /** `complete`: everything is counted, and this is the legal result. */
  status: 'projected' | 'complete';
  parties: Record<string, ProjectedParty>;
  lists: ProjectedList[];
  open: OpenSeats[];
  /** The chances are among the draws that were no dead end. */
  draws: { seed: number; total: number; deadEnds: number };
}

/** `too-early`: too little is counted. `dead-ends`: no draw had a legal allocation. */
export interface NoProjection extends Progress {
  status: 'too-early' | 'dead-ends';
}

/** Where everything is counted, a tie or a dead end is the result document, as from `allocate`. */
export type ProjectionResult =
  Projection | NoProjection | ((LotRequiredResult | NoSolutionResult) & Progress);
