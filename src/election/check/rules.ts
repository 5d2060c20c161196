import { copyOf, isRecord } from '../records.js';
import { CANTONAL_DEFAULTS, NO_PROVISOS, RULE_SETS, type RuleSets } from '../rule-sets.js';
import type { CantonalRules, RuleSetName, Rules, RulesInput } from '../rules.js';
import { RULES } from '../schema/rules.js';
import type { Election } from '../types.js';
import { Checker, show } from './checker.js';
import { checkShape } from './shape.js';

/** The rules that a rule set's name or a rules object stands for. */
export function resolveRules(input: Election['rules']): Rules {
  return resolveRulesAmong(input, RULE_SETS);
}

/** The same, with the rule sets of another release. */
export function resolveRulesAmong(input: Election['rules'], sets: RuleSets): Rules {
  const check = new Checker();
  const rules = checkRules(input, check, sets);
  check.finish();
  return rules;
}

/** The rules in which two sets of rules differ. */
export function differingRules(one: Rules, other: Rules): (keyof Rules)[] {
  const look = (value: unknown): string => String(isRecord(value) ? Object.entries(value).sort() : value);
  return (Object.keys({ ...one, ...other }) as (keyof Rules)[]).filter(
    (key) => look(one[key]) !== look(other[key]),
  );
}

export function checkRules(input: unknown, check: Checker, sets = RULE_SETS): Rules {
  if (input !== undefined && !checkShape(RULES, input, ['rules'], check)) check.finish();
  const given = (isRecord(input) ? input : { extends: input }) as RulesInput;
  const { extends: name = 'plain', rounding, ...others } = given;
  const base = sets[name as RuleSetName];
  const rules: Rules = { ...base, quorum: { ...base.quorum }, rounding: { ...base.rounding } };
  if (!isRecord(input)) return rules;
  // Said alone, `true` is the strict guarantee, whatever the rule set has.
  if (given.winnerGuarantee === true) {
    const { guaranteeHolder, guaranteeConflict, tiedStrongest } = CANTONAL_DEFAULTS;
    Object.assign(rules, { guaranteeHolder, guaranteeConflict, tiedStrongest });
  }
  Object.assign(rules, copyOf(others));
  // Results and sentences have the shares in this order, whichever they were given in.
  const { district, total, voters } = rules.quorum;
  rules.quorum = copyOf({ district, total, voters });
  if (typeof rounding === 'string') {
    // One word applies to every step that can take it.
    const keepsLists = rounding === 'largest-remainder' && rules.system === 'biproportional';
    rules.rounding = {
      districts: rounding,
      parties: rounding,
      lists: keepsLists ? base.rounding.lists : rounding,
    };
  } else Object.assign(rules.rounding, copyOf(rounding));
  reconcile(rules, input, check);
  checkCombination(rules, check);
  for (const [rule, usual] of Object.entries(NO_PROVISOS) as [keyof Rules, unknown][])
    if (rules[rule] === usual) delete rules[rule];
  return rules;
}

/**
 * A cantonal rule that cannot go with the others is refused where the user set it. One that came from a
 * rule set gives way, also if that was spelled out first, as in `{ ...resolveRules('zug'), system: 'separate' }`.
 */
function reconcile(rules: Rules, input: Record<string, unknown>, check: Checker): void {
  const spelledOut = Object.keys(CANTONAL_DEFAULTS).every((key) => input[key] !== undefined);
  for (const [rule, other] of clashes(rules)) {
    if (input[rule] !== undefined && !spelledOut)
      check.report('conflicting-rules', ['rules', rule], (m) => m.clash(rule, show(rules[rule]), other));
    Object.assign(rules, { [rule]: CANTONAL_DEFAULTS[rule] });
  }
}

/** The cantonal rules that are set, each with a rule that it cannot go with. */
export function clashes(rules: Rules): Map<keyof CantonalRules, keyof Rules> {
  const found = new Map<keyof CantonalRules, keyof Rules>();
  const exclude = (rule: keyof CantonalRules, other: keyof Rules, clash: boolean): void => {
    if (clash && rules[rule] !== CANTONAL_DEFAULTS[rule] && !found.has(rule)) found.set(rule, other);
  };
  const takesMinimum = ['rounded-up-quota', 'minimum-first'].includes(rules.districtProcedure);
  exclude('districtProcedure', 'rounding', rules.rounding.districts !== 'standard');
  exclude('districtProcedure', 'maximumDistrictSeats', rules.maximumDistrictSeats !== null);
  exclude('districtProcedure', 'minimumDistrictSeats', rules.minimumDistrictSeats > 1 && !takesMinimum);
  for (const rule of ['guaranteeHolder', 'guaranteeConflict', 'tiedStrongest'] as const) {
    exclude(rule, 'winnerGuarantee', !rules.winnerGuarantee);
    exclude(rule, 'system', rules.system !== 'biproportional');
  }
  exclude('tiedStrongest', 'guaranteeConflict', rules.guaranteeConflict !== 'yields');
  exclude('fallback', 'system', rules.system !== 'biproportional');
  return found;
}

/** A rule that would have no effect is refused, never passed over. */
function checkCombination(rules: Rules, check: Checker): void {
  const { system, rounding } = rules;
  if (rules.maximumDistrictSeats !== null && rules.maximumDistrictSeats < rules.minimumDistrictSeats) {
    check.report('conflicting-rules', ['rules', 'maximumDistrictSeats'], (m) => m.boundsCrossed);
  }
  if (system === 'biproportional' && rounding.lists === 'largest-remainder') {
    check.report('conflicting-rules', ['rules', 'rounding', 'lists'], (m) => m.remainderForLists);
  }
  if (system !== 'hagenbach-bischoff') return;
  if (rules.winnerGuarantee) {
    check.report('conflicting-rules', ['rules', 'winnerGuarantee'], (m) =>
      m.notInSystem('winnerGuarantee', system),
    );
  }
  if (rounding.lists !== 'standard') {
    check.report('conflicting-rules', ['rules', 'rounding'], (m) => m.notInSystem('rounding.lists', system));
  }
}
