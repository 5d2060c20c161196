// Nominations have a 0 for each list. Beside a table of votes, those zeros are no count, but say which lists stand.
import { say } from '../../language/language.js';
import { nearest } from '../../language/nearest.js';
import { nominatedWords } from '../../language/words.js';
import type { Count, CountedDistrict, Sourced } from './count.js';

type Zeros = Map<CountedDistrict, Map<string, Sourced>>;

export const isCounted = ({ whole, circles }: CountedDistrict): boolean =>
  [whole, ...circles.values()].some(({ votes }) => [...votes.values()].some(({ value }) => value > 0));

/** Makes room for the tables' votes, unless the count has any already. */
export function takeZeros({ districts }: Count): Zeros {
  const all = [...districts.values()];
  if (all.some(isCounted)) return new Map();
  const zeros: Zeros = new Map(all.map((district) => [district, district.whole.votes]));
  for (const { whole } of all) whole.votes = new Map();
  return zeros;
}

/** A district that has got votes must have them for its nominated lists, and for no others. */
export function requireListVotes(zeros: Zeros, { findings }: Count): void {
  for (const [{ name, whole, circles }, lists] of zeros) {
    const given = [whole, ...circles.values()].flatMap(({ votes }) => [...votes]);
    const named = new Set(given.map(([party]) => party));
    if (lists.size > 0 && given.some(([, { value }]) => value > 0)) {
      const missing = [...lists.keys()].filter((party) => !named.has(party));
      const strays = new Map(given.filter(([party, { value }]) => value > 0 && !lists.has(party)));
      for (const [party, { place }] of strays)
        findings.report(
          'unknown-party',
          place,
          say(nominatedWords).noSuchList(party, nearest(party, missing)),
        );
      for (const party of strays.size > 0 ? [] : missing) {
        const place = { file: given[0]![1].place.file, district: name };
        findings.report('missing-list', place, say(nominatedWords).listMissing(party));
      }
    }
    whole.votes = new Map([...lists, ...whole.votes]);
  }
  findings.finish();
}
