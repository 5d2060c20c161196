import type { Place } from '../../election/input-error.js';
import { localize, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { countWords } from '../../language/words.js';
import type { Findings } from '../findings.js';

export interface Parliament<District> {
  id?: string;
  name: string;
  districts: District[];
}

/** The one parliament of an export, or the one that the user wants: by number, identification or name. */
export function chooseParliament<Choice extends Parliament<unknown>>(
  all: Choice[],
  majorityElections: string[],
  wanted: string | undefined,
  place: Place,
  findings: Findings,
): Choice {
  if (all.length === 0) findings.stop('empty-election', place, say(countWords).noProportional);
  if (majorityElections.length > 0) findings.notice(place, say(countWords).majority(majorityElections));
  const key = nameKey(wanted ?? '');
  const chosen = [
    all.filter((_, index) => String(index + 1) === key),
    all.filter(({ id, name }) => (id !== undefined && id === wanted) || nameKey(name) === key),
    all.filter(({ name }) => nameKey(name).includes(key)),
  ].find((matches) => matches.length === 1);
  if (chosen && (wanted !== undefined || all.length === 1)) return chosen[0]!;
  findings.stop(
    'choose-election',
    place,
    localize(countWords, (m) => {
      const choices = all.map(({ name, districts }, index) => m.choice(index + 1, name, districts.length));
      return wanted === undefined ? m.choose(choices) : m.noSuchElection(wanted, choices);
    }),
  );
}
