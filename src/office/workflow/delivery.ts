// What eCH-0252 needs beyond the set-up. No seat depends on it, and the people reach no public file.

import { copyOf, own } from '../../election/records.js';
import type { Election } from '../../election/types.js';
import { matchPeople } from '../../formats/ech/people.js';
import type { Person } from '../../formats/types.js';
import type { Kinds, Records } from './records.js';
import { found, refusal } from './refusal.js';
import type { Turn } from './turn.js';

export interface DeliveryRequest {
  election: string;
  version: number;
  canton?: string;
}

/** Until the first change there is no record. */
export function deliverySetting(records: Records, election: string): Kinds['delivery'] {
  return records.get('delivery', election) ?? { version: 1, people: [] };
}

/** What is not given stays as it is. */
export function setDelivery(turn: Turn, request: DeliveryRequest, people?: Person[]): void {
  const { state } = found(turn.records.get('election', request.election));
  const old = deliverySetting(turn.records, request.election);
  const { version, changed } = old;
  if (version !== request.version)
    throw refusal('stale', (m) => m.stale(request.version, version, changed?.by));
  if (state === 'discarded') throw refusal('wrong-state', (m) => m.wrongState(m.states[state]));
  turn.put('delivery', [request.election], {
    version: version + 1,
    canton: request.canton ?? old.canton,
    people: people ?? old.people,
    changed: turn.stamp,
  });
}

/** The same people under the names of `after`, which differs from `before` by a corrected name. */
export function renamedPeople(people: readonly Person[], before: Election, after: Election): Person[] {
  const [known, renamed] = [before, after].map((election) => {
    const matched = matchPeople(election, people);
    return election.districts.flatMap(({ candidates }) =>
      election.parties!.flatMap((party) => (own(candidates, party) ?? []).map((each) => matched.get(each)!)),
    );
  });
  return copyOf(
    known!.flatMap(({ dateOfBirth, sex }, at) =>
      dateOfBirth || sex ? [{ ...renamed![at]!, dateOfBirth, sex }] : [],
    ),
  );
}
