import { isRecord, own } from '../records.js';
import { CANTONAL_DEFAULTS, RULE_SET_NAMES, RULE_SETS, type RuleSets } from '../rule-sets.js';
import {
  type CantonalRules,
  CHOICES,
  type Quorum,
  ROUNDINGS,
  type RuleSetName,
  type Rules,
} from '../rules.js';
import type { Election } from '../types.js';
import { Checker, type Path, show } from './checker.js';

const RULE_KEYS = ['extends', ...Object.keys(RULE_SETS.plain)];
const QUORUM_KEYS = ['district', 'total', 'voters'] as const;
const ROUNDED_STEPS = ['districts', 'parties', 'lists'] as const;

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
  return (Object.keys(one) as (keyof Rules)[]).filter((key) => look(one[key]) !== look(other[key]));
}

export function checkRules(input: unknown, check: Checker, sets = RULE_SETS): Rules {
  if (!isRecord(input)) return ruleSet(input, ['rules'], check, sets);
  const rules = ruleSet(input.extends, ['rules', 'extends'], check, sets);
  // Said alone, `true` is the strict guarantee, whatever the rule set has.
  if (input.winnerGuarantee === true) {
    const { guaranteeHolder, guaranteeConflict, tiedStrongest } = CANTONAL_DEFAULTS;
    Object.assign(rules, { guaranteeHolder, guaranteeConflict, tiedStrongest });
  }
  for (const [key, value] of Object.entries(input)) {
    if (value !== undefined && key !== 'extends' && key !== 'rounding') setRule(rules, key, value, check);
  }
  if (input.rounding !== undefined) setRounding(rules, input.rounding, check);
  reconcile(rules, input, check);
  checkCombination(rules, check);
  return rules;
}

function ruleSet(name: unknown, path: Path, check: Checker, sets: RuleSets): Rules {
  const known = RULE_SET_NAMES.includes(name as RuleSetName);
  if (!known && name !== undefined) {
    check.unknown('unknown-rule', path, name, RULE_SET_NAMES, (m) => m.unknownRuleSet(show(name)));
  }
  const rules = sets[known ? (name as RuleSetName) : 'plain'];
  return { ...rules, quorum: { ...rules.quorum }, rounding: { ...rules.rounding } };
}

function setRule(rules: Rules, key: string, value: unknown, check: Checker): void {
  const path = ['rules', key];
  const choices = own<readonly string[]>(CHOICES, key);
  const set = (fits: boolean): void => void (fits && Object.assign(rules, { [key]: value }));
  if (choices) set(check.oneOf(value, path, choices, 'unknown-rule'));
  else if (key === 'winnerGuarantee' || key === 'expectsRegions')
    set(check.expect(typeof value === 'boolean', 'boolean', value, path));
  else if (key === 'minimumDistrictSeats' || key === 'majorityBelow') set(check.count(value, path, 'seats'));
  else if (key === 'maximumDistrictSeats')
    set(value === null || check.count(value, path, 'seats', { least: 1 }));
  else if (key === 'cumulation') set(check.count(value, path, 'votes', { least: 1 }));
  else if (key === 'quorum') rules.quorum = checkQuorum(value, path, check);
  else check.unknown('unknown-rule', path, key, RULE_KEYS, (m) => m.unknownRule(key));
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

function checkQuorum(input: unknown, path: Path, check: Checker): Quorum {
  const quorum: Quorum = {};
  if (!check.object(input, path, QUORUM_KEYS)) return quorum;
  for (const key of QUORUM_KEYS) {
    const share = input[key];
    if (share === undefined) continue;
    const fits = typeof share === 'number' && share >= 0 && share <= 100;
    if (check.expect(fits, 'percent', share, [...path, key])) quorum[key] = share as number;
  }
  return quorum;
}

function setRounding(rules: Rules, input: unknown, check: Checker): void {
  const path = ['rules', 'rounding'];
  if (isRecord(input)) {
    check.object(input, path, ROUNDED_STEPS);
    for (const step of ROUNDED_STEPS) {
      const value = input[step];
      if (value !== undefined && check.oneOf(value, [...path, step], ROUNDINGS, 'unknown-rule'))
        rules.rounding[step] = value;
    }
  } else if (check.oneOf(input, path, ROUNDINGS, 'unknown-rule')) {
    // One word applies to every step that can take it.
    const keepsLists = input === 'largest-remainder' && rules.system === 'biproportional';
    rules.rounding = { districts: input, parties: input, lists: keepsLists ? rules.rounding.lists : input };
  }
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
