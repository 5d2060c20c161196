// What someone who relies on a result should know, though it is legal.
import { baseRuleSet, type Otherwise, tryReadings } from '../analysis/readings.js';
import type { CheckedElection } from '../election/check.js';
import { translate } from '../election/names.js';
import { electionOfResult } from '../election/parts.js';
import { groupBy, own } from '../election/records.js';
import { findRegions } from '../election/regions.js';
import type { Result } from '../election/result.js';
import { STATUTES } from '../election/statutes.js';
import { type Election, type Entry, STEPS } from '../election/types.js';
import { type Language, type Localized, localize, say } from '../language/language.js';
import { noticeWords, readingWords } from '../language/words.js';
import { describeEntries } from './describe/lots.js';

export interface Notice {
  /** Stable, for programs. */
  code: 'reading' | 'lapsed-lot' | 'long-list' | 'no-regions' | 'regions-by-name' | 'unfillable';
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

function inputNotices(election: CheckedElection, result: Result): Notice[] {
  const { document, rules } = election;
  const found: Notice[] = [];
  const { regions, byName } = findRegions(document.districts, rules);
  if (byName) {
    const groups = [...groupBy(election.districts.entries(), ([at]) => regions[at]!)];
    const text = localize(noticeWords, (m, language) =>
      m.regionsByName(
        groups
          .map(
            ([region, districts]) =>
              `${region} (${named(
                districts.map(([, district]) => ({ district })),
                document,
                language,
              )})`,
          )
          .join('; '),
      ),
    );
    found.push({ code: 'regions-by-name', text });
  } else if (rules.expectsRegions && regions.length > 1 && regions[0] === undefined)
    found.push({ code: 'no-regions', text: say(noticeWords).noRegions });

  const article = STATUTES[baseRuleSet(election)]?.unfillable;
  if (article && result.status === 'no-solution' && result.step === 'lists')
    found.push({ code: 'unfillable', text: say(noticeWords).unfillable(article) });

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
