import { plainName } from '../../language/spelling.js';
import type { CheckedCount, Place } from './count.js';

/** Each municipality's counterpart in the previous election: by number, then by name. */
export function matchPlaces(current: CheckedCount, previous: CheckedCount): Map<Place, Place> {
  const matches = new Map<Place, Place>();
  const taken = new Set<Place>();
  const keys: ((place: Place, district: string) => string | undefined)[] = [
    ({ id }, district) => id && `${district} ${id.replace(/^0+/, '')}`,
    ({ name }, district) => `${district} ${name}`,
    ({ name }, district) => `${district} ${plainName(name)}`,
    // Districts are renamed and redrawn too.
    ({ id }) => id?.replace(/^0+/, ''),
    ({ name }) => plainName(name),
    // The canton's letters come and go, as in "Wil (SG)".
    ({ name }, district) => `${district} ${plainName(name.replace(/\s+\(?[A-Z]{2}\)?$/, ''))}`,
  ];
  const sides = [current, previous].map(({ election, places }) => ({
    districts: election.districts.map(plainName),
    places,
  }));
  for (const keyOf of keys) {
    const [now, before] = sides.map(({ districts, places }) => {
      // A key that two municipalities share names neither.
      const unique = new Map<string, Place | undefined>();
      for (const place of places) {
        const key = !taken.has(place) && keyOf(place, districts[place.district]!);
        if (key) unique.set(key, unique.has(key) ? undefined : place);
      }
      return unique;
    });
    for (const [key, place] of now!) {
      const old = before!.get(key);
      if (!place || !old || old.voters === 0) continue;
      matches.set(place, old);
      taken.add(place).add(old);
    }
  }
  return matches;
}
