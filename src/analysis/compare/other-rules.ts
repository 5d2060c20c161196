// The same votes under other rules.

import { resolveRules } from '../../election/check/rules.js';
import type { CheckedElection } from '../../election/check.js';
import { InputError } from '../../election/input-error.js';
import { isRecord } from '../../election/records.js';
import type { DrawnLot, Part } from '../../election/result.js';
import { RULE_SET_NAMES } from '../../election/rule-sets.js';
import { ROUNDINGS, type Rounding, type Rules, type RulesInput } from '../../election/rules.js';
import { localize } from '../../language/language.js';
import { quote } from '../../language/names.js';
import { nearest } from '../../language/nearest.js';
import { documentWords } from '../../language/words.js';
import { bySameTie, type Tie } from '../../law/lot.js';
import { allocateSeats } from '../../law/seats.js';
import type { Stop } from '../../law/step.js';

/** The words that name a method: rule sets, and changes to the election's own rules. */
export const METHOD_WORDS: readonly string[] = [...RULE_SET_NAMES, ...ROUNDINGS, 'separate'];

/** The seats that are sure and the tie that decides the rest, or where the steps stopped before that. */
export type Run = { sure: number[][]; parts: Part[]; tie?: Tie } | { stop: Stop };

/** The election under the rules that a word or a rules object stands for. */
export function underRules(
  election: CheckedElection,
  districtSeats: readonly number[] | undefined,
  wanted: string | RulesInput,
): CheckedElection {
  const own = election.rules;
  const rules = typeof wanted === 'string' ? rulesOfWord(wanted, own) : resolveRules(wanted);
  // Whether the figures are votes or voters is a fact of the data, so other rules must not change it.
  if (own.voterNumbers === 'votes') rules.voterNumbers = 'votes';
  const redistricts = election.districtSeats === undefined && setsStepOne(wanted);
  // Where no lists were voted on, no reform has votes to allocate. And regions stay, as given ones do.
  if (own.withoutList === 'plurality') rules.withoutList = own.withoutList;
  if (own.singleList === 'unopposed') rules.singleList = own.singleList;
  for (const rule of ['uncontested', 'spareSeats', 'regionsByName'] as const)
    if (own[rule]) Object.assign(rules, { [rule]: own[rule] });
  rules.majorityBelow = Math.max(rules.majorityBelow, own.majorityBelow);
  if (!redistricts) {
    rules.districtProcedure = own.districtProcedure;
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
  const { districtProcedure, minimumDistrictSeats, maximumDistrictSeats, rounding } = wanted;
  const districts = isRecord(rounding) ? rounding.districts : rounding;
  return [districtProcedure, minimumDistrictSeats, maximumDistrictSeats, districts].some(
    (rule) => rule !== undefined,
  );
}

/** Runs steps 1 to 3. A lot that was drawn counts only where these rules leave the very same tie. */
export function runRules(election: CheckedElection, drawn: readonly DrawnLot[]): Run {
  const { stop, seats, parts } = allocateSeats(election, bySameTie(drawn));
  return seats
    ? { sure: seats, parts, tie: stop?.status === 'lot-required' ? stop : undefined }
    : { stop: stop! };
}
