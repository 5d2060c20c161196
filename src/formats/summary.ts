import type { CheckedElection } from '../election/check.js';
import { sumOfCounts } from '../election/totals.js';
import { toExactString } from '../exact/decimal.js';
import type { Localized } from '../language/language.js';
import { localize } from '../language/language.js';
import { fileWords } from '../language/words.js';

/** The one line that says what was understood. Where a table's headers decided who the parties are, it names them. */
export function summarize(
  { document, parties, votes, size }: CheckedElection,
  circles: number,
  named = false,
): Localized {
  const { districts } = document;
  const lists = districts.flatMap(({ candidates = {} }) => Object.values(candidates));
  const extent = {
    districts: districts.length,
    circles,
    parties: parties.length,
    names: named ? parties : [],
    candidates: lists.reduce((sum, list) => sum + list.length, 0),
    seats: size,
    votes: toExactString(sumOfCounts(votes.flat())),
    population: toExactString(sumOfCounts(districts.map(({ population = 0 }) => population))),
  };
  return localize(fileWords, (m) => m.summary(extent));
}
