import type { Entry, Step } from '../election/types.js';
import { colon } from '../language/format.js';
import { type Localized, localize } from '../language/language.js';
import { type FaultWords, faultWords } from '../language/words.js';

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
  /** Keys of the claim that the verifier does not know, and so did not check. */
  unchecked: string[];
  /** Where the claim was judged by other rules than today's, or the election has a lot that has lapsed. */
  notices?: Localized[];
}

/** What the checks have found so far. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly ties: ClaimedTie[] = [];
  readonly checked = { quotients: 0, elected: 0 };

  sum(entry: Entry, found: number, due: number): void {
    if (found !== due) this.fault('sum', entry, (m) => m.sum(found, due));
  }

  fault(code: Fault['code'], entry: Entry, sentence: (m: FaultWords) => string): void {
    this.faults.push({
      code,
      ...entry,
      text: localize(faultWords, (m, language) => `${m.entry(entry)}${colon(language)}${sentence(m)}`),
    });
  }
}
