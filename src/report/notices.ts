// What someone who relies on a result should know, though it is legal.
import { type Otherwise, tryReadings } from '../analysis/readings.js';
import type { CheckedElection } from '../election/check.js';
import { translate } from '../election/names.js';
import { electionOfResult } from '../election/parts.js';
import { own } from '../election/records.js';
import type { Result } from '../election/result.js';
import { type Election, type Entry, STEPS } from '../election/types.js';
import { type Language, type Localized, localize, say } from '../language/language.js';
import { noticeWords, readingWords } from '../language/words.js';
import { describeEntries } from './describe/lots.js';

export interface Notice {
  /** Stable, for programs. */
  code: 'reading' | 'lapsed-lot' | 'long-list' | 'no-regions';
  text: Localized;
}

/** Those about the input, then the readings of the statute that decide a seat here. */
export function notices(result: Result): Notice[] {
  const election = electionOfResult(result);
  return [...inputNotices(election, result), ...decisiveReadings(result, election)];
}

export function decisiveReadings(result: Result, election = electionOfResult(result)): Notice[] {
  return tryReadings(election, result).map(({ reading, otherwise }) => ({
    code: 'reading',
    text: localize(noticeWords, (m, language) =>
      m.reading(
        readingWords[language].readings[reading],
        m.others[reading],
        describeOtherwise(otherwise, election.document, language),
      ),
    ),
  }));
}

function named(entries: Entry[], election: Election, language: Language): string {
  return describeEntries(translate(entries, election, language), language);
}

function describeOtherwise(otherwise: Otherwise, election: Election, language: Language): string {
  const m = noticeWords[language].otherwise;
  if ('tied' in otherwise) return m[otherwise.kind](named(otherwise.tied, election, language));
  if (otherwise.kind !== 'moves') return m[otherwise.kind];
  return m.moves(named(otherwise.gains, election, language), named(otherwise.losses, election, language));
}

function inputNotices({ document, rules }: CheckedElection, result: Result): Notice[] {
  const found: Notice[] = [];
  if (rules.expectsRegions && document.districts.length > 1 && document.districts[0]!.region === undefined)
    found.push({ code: 'no-regions', text: say(noticeWords).noRegions });

  const long = document.districts.flatMap(({ name: district, candidates = {} }) =>
    Object.entries(candidates).flatMap(([party, { length }]) =>
      length > (own(result.districtSeats, district) ?? length) ? [{ district, party }] : [],
    ),
  );
  if (long.length > 0)
    found.push({
      code: 'long-list',
      text: localize(noticeWords, (m, language) => m.longLists(named(long, document, language))),
    });

  const passed = result.status === 'complete' ? STEPS : STEPS.slice(0, STEPS.indexOf(result.step));
  for (const step of passed.filter((each) => !result.lots?.some((lot) => lot.step === each))) {
    const winners = document.lots?.flatMap((lot) => (lot.step === step ? lot.winners : [])) ?? [];
    if (winners.length === 0) continue;
    const byOrder = step === 'candidates' && rules.candidateTies === 'list-order';
    found.push({
      code: 'lapsed-lot',
      text: localize(noticeWords, (m, language) =>
        m[byOrder ? 'listOrderDecides' : 'lapsedLot'](named(winners, document, language)),
      ),
    });
  }
  return found;
}
