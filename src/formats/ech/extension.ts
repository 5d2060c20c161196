// What eCH-0252 has no element for, in the places that it leaves open. Other programs pass over it.
import type { Place } from '../../election/input-error.js';
import { isRecord } from '../../election/records.js';
import type { Candidate, Election } from '../../election/types.js';
import { localize } from '../../language/language.js';
import { echWords } from '../../language/words.js';
import { refuse } from '../findings.js';

export const PRODUCT = 'doppelproporz';

/** Names a `namedElement`: the circle's figures by kind of ballot were not known, and stand as 0 or as changed. */
export const UNSPLIT = 'ballotKindsUnknown';

/** As JSON, in the information delivery's `extension`. */
export interface Settings extends Pick<Election, 'rules' | 'parties' | 'colors' | 'lots'> {
  /** District to region. */
  regions?: Record<string, string>;
  /** By a candidate's identification, where that is not simply the `id`. */
  people?: Record<string, Pick<Candidate, 'id' | 'person'>>;
}

/** What the values mean is checked with the election that they go into. */
export function parseSettings(text: string, place: Place): Settings {
  try {
    const settings: unknown = JSON.parse(text);
    if (isRecord(settings)) {
      const { parties = [], regions = {}, people = {} } = settings;
      const named = Array.isArray(parties) && parties.every((party) => typeof party === 'string');
      if (named && isRecord(regions) && isRecord(people) && Object.values(people).every(isRecord))
        return settings;
    }
  } catch {
    // Refused below.
  }
  refuse(
    'invalid-xml',
    place,
    localize(echWords, (m) => m.badExtension(PRODUCT)),
  );
}
