// What eCH-0252 needs beyond the set-up. No seat depends on it, and the people reach no public file.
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
