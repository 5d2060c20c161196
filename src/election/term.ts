// The term: what happens to the seats after election night, and who sits as a result.
import type { ByList } from './result.js';
import type { Candidate, Entry } from './types.js';

/**
 * - `leaves`: a member resigns, dies or can no longer be elected; or a substitute is no longer in line.
 * - `declines`: someone refuses the seat that they were elected or moved up to.
 * - `fills`: someone is nominated or elected to an open seat.
 * - `drawn`: the lot puts a substitute before the others with equal votes.
 */
export const EVENTS = ['leaves', 'declines', 'fills', 'drawn'] as const;
export type TermEvent = (typeof EVENTS)[number];

/** What the gazette says of a person. */
export const PARTICULARS = ['birthYear', 'occupation', 'residence', 'origin'] as const;

export interface TermChange extends Pick<Candidate, (typeof PARTICULARS)[number]> {
  /** As YYYY-MM-DD. */
  date: string;
  event: TermEvent;
  district: string;
  /** None for a person without a list. */
  party?: string;
  /** The name. Among namesakes, `id` or `position` says who is meant. */
  candidate: string;
  id?: string | number;
  position?: number;
  /** A substitute who declines is not asked again. */
  forGood?: boolean;
  /** For the office's own files. It reaches no outcome. */
  reason?: string;
}

export interface TermChanges {
  changes: TermChange[];
}

/** A candidate, with the place on the list. Someone who fills an open seat may have neither that nor votes. */
export interface Person extends Omit<Candidate, 'votes'> {
  votes?: number;
  position?: number;
}

export interface Member extends Person {
  basis: 'elected' | 'moved-up' | 'filled';
  /** For the elected, election day, if the election has a date. */
  since?: string;
  inPlaceOf?: string;
}

export interface Substitute extends Person {
  /** Has the votes of a neighbour in line, and no lot has put them in order. */
  tied?: true;
}

/** What an open seat waits for. */
export type Next = 'lot' | 'nomination' | 'signatory' | 'substitute-deputy' | 'by-election' | 'unknown';

export interface OpenSeat {
  district: string;
  /** Null where the seat belongs to no list. */
  party: string | null;
  next: Next;
  /** Of the rule set's statute. */
  article?: string;
  since?: string;
  inPlaceOf?: string;
}

/** A seat changes hands, is given up, or is filled. */
export interface Move {
  date: string;
  /** The change that caused it, by its place in `changes`, from 0. */
  change: number;
  district: string;
  party?: string;
  out?: string;
  in?: Member;
}

/** The key of members without a list. */
export const NO_PARTY = '';

export interface Members {
  status: 'complete' | 'lot-required';
  /** The day asked for. Without one, all changes have taken effect. */
  on?: string;
  /** Members and open seats together. */
  size: number;
  members: ByList<Member[]>;
  /** In line, for the lists that have a seat. */
  substitutes: ByList<Substitute[]>;
  open: OpenSeat[];
  /** The substitutes among whom a lot must decide now. */
  tied: Entry[];
  /** The first change that makes sense only after that lot. It and the later ones have not taken effect. */
  stoppedAt?: number;
  /** The lists that have a seat and nobody left to move up. */
  exhausted: { district: string; party: string }[];
  moves: Move[];
}
