import type { Path } from '../election/check/checker.js';
import { type Divisor, readDivisor } from '../election/check/claim.js';
import { entry, own } from '../election/records.js';
import type { Claim, TiedEntry } from '../election/result.js';
import type { Entry, Step } from '../election/types.js';
import type { Fraction } from '../exact/fraction.js';
import { colon } from '../language/format.js';
import { localize } from '../language/language.js';
import { type FaultWords, faultWords } from '../language/words.js';
import type { Fault } from './verdict.js';

export type { Divisor };

/** The seats that a claim gives to a district, party or list. */
export interface Share {
  entry: Entry;
  /** Its population, voter number or votes. */
  weight: Fraction;
  seats: number;
  least?: number;
  most?: number;
}

/** `up`: the seats are the higher of two that the quotient allows. `down`: the lower. */
export type Leaning = 'up' | 'down' | undefined;

export interface Tie {
  step: Step;
  entry: TiedEntry;
  /** Whether the claim gives it the seat in question. */
  won: boolean;
}

/** A place in the claim: whether a check has covered all of it, and the places within it that one has. */
interface Place {
  covered: boolean;
  within: Map<string, Place>;
}

const newPlace = (): Place => ({ covered: false, within: new Map() });

/** What the checks have found in a claim so far, and which of its keys they have covered. */
export class Findings {
  readonly faults: Fault[] = [];
  readonly ties: Tie[] = [];
  readonly checked = { quotients: 0, elected: 0 };
  private readonly top = newPlace();

  constructor(readonly claim: Claim) {}

  fault(code: Fault['code'], entry: Entry, sentence: (m: FaultWords) => string): void {
    this.faults.push({
      code,
      ...entry,
      text: localize(faultWords, (m, language) => `${m.entry(entry)}${colon(language)}${sentence(m)}`),
    });
  }

  sum(entry: Entry, found: number, due: number): void {
    if (found !== due) this.fault('sum', entry, (m) => m.sum(found, due));
  }

  /** `has` is what the claim gives the entry: its seats, or 1 for a guarantee or a candidate's seat. */
  tie(step: Step, entry: Entry, has: number, won: boolean): void {
    const min = has - Number(won);
    this.ties.push({ step, entry: { ...entry, min, max: min + 1 }, won });
  }

  /** One of the claim's divisors, for a check that goes on to divide by it. */
  divisor(path: Path): Divisor | undefined {
    const text = path.reduce<unknown>(
      (value, key) => own(value as Record<string, unknown>, String(key)),
      this.claim.divisors,
    );
    this.cover(['divisors', ...path]);
    return readDivisor(text);
  }

  /** A check answers for all that the claim has at `path`, or under these `keys` of it. */
  cover(path: Path, keys?: readonly string[]): void {
    const descend = (place: Place, key: string | number): Place => entry(place.within, String(key), newPlace);
    const place = path.reduce(descend, this.top);
    for (const each of keys?.map((key) => descend(place, key)) ?? [place]) each.covered = true;
  }

  /** The places in the claim that no check has covered. So a key is never passed over in silence. */
  uncovered(value: unknown = this.claim, place = this.top, path: Path = []): Path[] {
    if (place.covered) return [];
    return Object.entries(value as object).flatMap(([key, each]) => {
      const [inner, at] = [place.within.get(key), [...path, Array.isArray(value) ? Number(key) : key]];
      if (each === undefined) return [];
      // An empty record among the divisors, as that of the parties under the old system, says nothing.
      const isEmpty = path[0] === 'divisors' && typeof each === 'object' && Object.keys(each).length === 0;
      return inner ? this.uncovered(each, inner, at) : isEmpty ? [] : [at];
    });
  }
}
