// An election's set-up under the rules that hold for it. An amended statute never changes a count that is open.
import { differingRules, resolveRules, resolveRulesAmong } from '../../election/check/rules.js';
import { FIRST_RULE_SETS } from '../../election/rule-sets.js';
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
  if (!inForce.has(election)) {
    // The first release recorded no rules.
    const kept = rules ? resolveRules(rules) : resolveRulesAmong(election.rules, FIRST_RULE_SETS);
    const base = typeof election.rules === 'object' ? election.rules.extends : election.rules;
    const same = differingRules(resolveRules(election.rules), kept).length === 0;
    inForce.set(
      election,
      same ? election : { ...election, rules: { ...(base && { extends: base }), ...kept } },
    );
  }
  return inForce.get(election)!;
}
