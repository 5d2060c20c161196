import type { Changes } from '../analysis/changes.js';
import type { CountingCircle } from '../formats/types.js';
import { formatTime } from '../language/format.js';
import { editionWords, stepWords } from '../language/words.js';
import { describeRules, nameOfRuleSet } from './describe/rules.js';
import type { Edition } from './edition.js';
import type { Circumstances } from './steps/decisions.js';
import type { ResultView } from './view.js';

/** All that the page, the workbook and the protocol are drawn from. */
export interface Publication extends Edition, Circumstances {
  view: ResultView;
  /** Where the input has them. A district without municipalities may be one circle. */
  circles?: readonly CountingCircle[];
  changes?: Changes;
  /** The SHA-256 of result.json, in hexadecimal. */
  fingerprint: string;
  /** The program and its release, as "doppelproporz 1.2.0". */
  generator: string;
}

export function titleOf({ view, language }: Publication): string {
  return view.result.election.title?.trim() || stepWords[language].untitled;
}

/** Election day and the version, as far as they are known, and whether it is a draft. */
export function datelineOf({ view, language, version, draft }: Publication): string[] {
  const { date } = view.result.election;
  const style = { dateStyle: 'long', timeZone: 'UTC' } as const;
  return [
    ...(date ? [formatTime(date, language, style)] : []),
    ...(version === undefined ? [] : [stepWords[language].version(version)]),
    ...(draft ? [editionWords[language].draft] : []),
  ];
}

export function rulesOf({ view, language }: Publication): string[] {
  const named =
    view.ruleSet === undefined ? [] : [stepWords[language].ruleSet(nameOfRuleSet(view.ruleSet, language))];
  return [...describeRules(view.rules, language), ...named];
}
