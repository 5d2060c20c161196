// An election's set-up under the rules that hold for it.
import type { Election } from '../../election/types.js';
import type { Records } from './records.js';

/** The set-up's election document, with the rules in force. */
export function plannedElection(records: Records, id: string): Election {
  return records.get('setup', id)!.election;
}
