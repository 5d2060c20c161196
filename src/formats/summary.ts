import type { CheckedElection } from '../election/check.js';
import { sumOfCounts } from '../election/totals.js';
import { toExactString } from '../exact/decimal.js';
import { sumOf } from '../exact/sum.js';
import type { Localized } from '../language/language.js';
import { say } from '../language/language.js';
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
    candidates: sumOf(lists, (list) => list.length),
    seats: size,
    votes: toExactString(sumOfCounts(votes.flat())),
    population: toExactString(sumOfCounts(districts.map(({ population = 0 }) => population))),
  };
  return say(fileWords).summary(extent);
}
