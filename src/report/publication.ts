import type { Changes } from '../analysis/changes.js';
import { translate } from '../election/names.js';
import type { CircleProtocol } from '../election/protocol.js';
import type { Election } from '../election/types.js';
import { formatTime } from '../language/format.js';
import type { Language } from '../language/language.js';
import { editionWords, stepWords } from '../language/words.js';
import { describeRules, nameOfRuleSet } from './describe/rules.js';
import { describeTitle } from './describe/title.js';
import type { Edition } from './edition.js';
import type { Circumstances } from './steps/decisions.js';
import { type ResultView, translateView } from './view.js';

/** All that the page, the workbook and the protocol are drawn from. */
export interface Publication extends Edition, Circumstances {
  view: ResultView;
  /** Where the input has them. A district without municipalities may be one circle. */
  circles?: readonly CircleProtocol[];
  changes?: Changes;
  /** The SHA-256 of result.json, in hexadecimal. */
  fingerprint: string;
  /** The program and its release, as "doppelproporz 1.2.0". */
  generator: string;
  /** The election as result.json has it, where all else has translated names. */
  original?: Election;
}

/** The same publication in a language, and under its names. */
export function publicationIn(publication: Publication, language: Language): Publication {
  const { view, circles, changes, unguaranteed } = publication;
  const { election } = view.result;
  if (!election.names?.[language]) return { ...publication, language };
  return {
    ...publication,
    language,
    original: election,
    view: translateView(view, language),
    ...translate({ circles, changes, unguaranteed }, election, language),
  };
}

export function titleOf({ view, language }: Publication): string {
  return describeTitle(view.result.election.title?.trim() ?? '', language) || stepWords[language].untitled;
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

/** What keeps a reader from taking it for a published result. */
export function marksOf({ language, rehearsal, draft }: Publication): string[] {
  return [
    ...(rehearsal ? [stepWords[language].rehearsal] : []),
    ...(draft ? [editionWords[language].draft] : []),
  ];
}

export function rulesOf({ view, language }: Publication): string[] {
  const named =
    view.ruleSet === undefined ? [] : [stepWords[language].ruleSet(nameOfRuleSet(view.ruleSet, language))];
  return [...describeRules(view.rules, language), ...named];
}
