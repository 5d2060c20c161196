// The same votes under other rules.

import { resolveRules } from '../../election/check/rules.js';
import type { CheckedElection } from '../../election/check.js';
import { InputError } from '../../election/input-error.js';
import { isRecord } from '../../election/records.js';
import type { DrawnLot, LotRequiredResult } from '../../election/result.js';
import {
  ROUNDINGS,
  type Rounding,
  RULE_SET_NAMES,
  type Rules,
  type RulesInput,
} from '../../election/rules.js';
import { localize } from '../../language/language.js';
import { quote } from '../../language/names.js';
import { nearest } from '../../language/nearest.js';
import { documentWords } from '../../language/words.js';
import { seatsFromVotes } from '../../law/allocate.js';
import { seatsToDistricts } from '../../law/districts.js';
import { type Tie, winnersOf } from '../../law/lot.js';
import { Proceedings, type Stop } from '../../law/proceedings.js';
import { seatTable } from './baseline.js';

/** The words that name a method: rule sets, and changes to the election's own rules. */
export const METHOD_WORDS: readonly string[] = [...RULE_SET_NAMES, ...ROUNDINGS, 'separate'];

/** The seats that are sure and the tie that decides the rest, or where the steps stopped before that. */
export type Run = { sure: number[][]; tie?: Tie } | { stop: Stop };

/** The election under the rules that a word or a rules object stands for. */
export function underRules(
  election: CheckedElection,
  districtSeats: readonly number[] | undefined,
  wanted: string | RulesInput,
): CheckedElection {
  const own = election.rules;
  const rules = typeof wanted === 'string' ? rulesOfWord(wanted, own) : resolveRules(wanted);
  // This value says what the figures count, which no reform changes.
  if (own.voterNumbers === 'votes') rules.voterNumbers = 'votes';
  const redistricts = election.districtSeats === undefined && setsStepOne(wanted);
  if (!redistricts) {
    rules.minimumDistrictSeats = own.minimumDistrictSeats;
    rules.maximumDistrictSeats = own.maximumDistrictSeats;
    rules.rounding.districts = own.rounding.districts;
  }
  return {
    ...election,
    rules,
    districtSeats: redistricts ? undefined : districtSeats && [...districtSeats],
  };
}

/** `path` says where the word was given. */
export function checkMethodWord(word: string, path: string): void {
  if (METHOD_WORDS.includes(word)) return;
  const near = nearest(word, METHOD_WORDS);
  const text = localize(
    documentWords,
    (m) =>
      `${m.unknownRuleSet(quote(word))} ${near === undefined ? m.choices(METHOD_WORDS) : m.suggestion(near)}`,
  );
  throw new InputError({ code: 'unknown-rule', place: { path }, text });
}

function rulesOfWord(word: string, own: Rules): Rules {
  checkMethodWord(word, 'with');
  if (word === 'separate') return resolveRules({ ...own, system: word });
  if (!ROUNDINGS.includes(word as Rounding)) return resolveRules(word);
  // The old system rounds in one way only. With another rounding, each district is still allocated alone.
  const system = own.system === 'biproportional' ? own.system : 'separate';
  const lists = system === 'biproportional' && word === 'largest-remainder' ? own.rounding.lists : word;
  return resolveRules({ ...own, system, rounding: { parties: word as Rounding, lists: lists as Rounding } });
}

function setsStepOne(wanted: string | RulesInput): boolean {
  if (typeof wanted === 'string') return false;
  const { minimumDistrictSeats, maximumDistrictSeats, rounding } = wanted;
  const districts = isRecord(rounding) ? rounding.districts : rounding;
  return [minimumDistrictSeats, maximumDistrictSeats, districts].some((rule) => rule !== undefined);
}

/** Runs steps 1 to 3. A lot that was drawn counts only where these rules leave the very same tie. */
export function runRules(election: CheckedElection, drawn: readonly DrawnLot[]): Run {
  const trial = new Trial(election, drawn);
  const districts = seatsToDistricts(trial);
  if (districts.status !== 'complete') return { stop: districts };
  try {
    const lists = seatsFromVotes(trial, districts.value);
    if (lists.status !== 'complete') return { stop: lists };
  } catch (error) {
    // The old system checks a lot's outcome after it has recorded the seats, and sure seats are none.
    if (!(error instanceof InputError && trial.openTie)) throw error;
  }
  return { sure: seatTable(election, trial.settled.seats!), tie: trial.openTie };
}

/** Proceedings that go past a tie between lists, and leave its seats open. */
class Trial extends Proceedings {
  openTie: Tie | undefined;

  constructor(
    election: CheckedElection,
    private readonly drawn: readonly DrawnLot[],
  ) {
    super({ ...election, document: { ...election.document, lots: [] } });
  }

  override settle(tie: Tie, win: (place: number) => void): LotRequiredResult | undefined {
    const winners = this.winners(tie);
    for (const place of winners ?? []) win(place);
    if (winners) return undefined;
    if (tie.step !== 'lists') return super.settle(tie, win);
    this.openTie = tie;
    return undefined;
  }

  private winners(tie: Tie): Set<number> | undefined {
    const same = this.drawn.filter(
      ({ step, tied }) => step === tie.step && JSON.stringify(tied) === JSON.stringify(tie.tied),
    );
    try {
      return winnersOf(tie, same);
    } catch (error) {
      // The same entries are tied, but for another number of seats.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}
