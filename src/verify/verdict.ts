import type { Entry, Step } from '../election/types.js';
import type { Localized } from '../language/language.js';

/** One thing that is wrong with a claim, and the entry that it concerns. */
export interface Fault extends Entry {
  code:
    | 'sum'
    | 'quotient'
    | 'bound'
    | 'quorum'
    | 'missing-divisor'
    | 'elected'
    | 'lot'
    | 'guarantee'
    | 'part';
  /** Names the entry and shows the arithmetic. */
  text: Localized;
}

/** An entry that another legal outcome would treat differently. */
export interface ClaimedTie extends Entry {
  step: Step;
  /** Whether the claim gives it the seat in question. */
  won: boolean;
}

export interface Verdict {
  valid: boolean;
  faults: Fault[];
  /** Not empty where a valid claim is only one of several legal outcomes. */
  ties: ClaimedTie[];
  /** The steps of `ties` for which the election records no lot. */
  undrawn: Step[];
  checked: { quotients: number; elected: number };
  /** The places in the claim that were not checked, as `note` or `divisors.electionKey`: unknown, or of no use here. */
  unchecked: string[];
  /** The claim holds by an earlier meaning of its rule set, and today's gives other seats. */
  superseded?: true;
  /** Where the claim was judged by other rules than today's, or the election has a lot that has lapsed. */
  notices?: Localized[];
}
