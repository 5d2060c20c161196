// An election's set-up under the rules that hold for it. An amended statute never changes a count that is open.
import { underRecordedRules } from '../../election/history.js';
import type { Election } from '../../election/types.js';
import type { Records } from './records.js';

/** Records are replaced, never changed, and neither the rules nor the state before them can come back. */
const inForce = new WeakMap<Election, Election>();

/**
 * The set-up's election document. Where its rules mean something else today than when the count was opened,
 * it spells out what they meant, so that anyone who allocates the document again gets the same seats.
 */
export function plannedElection(records: Records, id: string): Election {
  const { election } = records.get('setup', id)!;
  const { state, rules } = records.get('election', id)!;
  if (state === 'setup' || state === 'discarded') return election;
  if (!inForce.has(election)) inForce.set(election, underRecordedRules(election, rules));
  return inForce.get(election)!;
}
