import { isRecord } from '../records.js';
import {
  CANDIDATE_TIES,
  type Quorum,
  ROUNDINGS,
  RULE_SET_NAMES,
  RULE_SETS,
  type RuleSetName,
  type Rules,
  SYSTEMS,
  VOTER_NUMBERS,
} from '../rules.js';
import type { Election } from '../types.js';
import { Checker, type Path, show } from './checker.js';

const RULE_KEYS = ['extends', ...Object.keys(RULE_SETS.plain)];
const QUORUM_KEYS = ['district', 'total', 'voters'] as const;
const ROUNDED_STEPS = ['districts', 'parties', 'lists'] as const;

/** The rules that a rule set's name or a rules object stands for. */
export function resolveRules(input: Election['rules']): Rules {
  const check = new Checker();
  const rules = checkRules(input, check);
  check.finish();
  return rules;
}

export function checkRules(input: unknown, check: Checker): Rules {
  if (!isRecord(input)) return ruleSet(input, ['rules'], check);
  const rules = ruleSet(input.extends, ['rules', 'extends'], check);
  for (const [key, value] of Object.entries(input)) {
    if (value !== undefined && key !== 'extends' && key !== 'rounding') setRule(rules, key, value, check);
  }
  if (input.rounding !== undefined) setRounding(rules, input.rounding, check);
  checkCombination(rules, check);
  return rules;
}

function ruleSet(name: unknown, path: Path, check: Checker): Rules {
  const known = RULE_SET_NAMES.includes(name as RuleSetName);
  if (!known && name !== undefined) {
    check.unknown('unknown-rule', path, name, RULE_SET_NAMES, (m) => m.unknownRuleSet(show(name)));
  }
  const rules = RULE_SETS[known ? (name as RuleSetName) : 'plain'];
  return { ...rules, quorum: { ...rules.quorum }, rounding: { ...rules.rounding } };
}

function setRule(rules: Rules, key: string, value: unknown, check: Checker): void {
  const path = ['rules', key];
  switch (key) {
    case 'system':
      if (check.oneOf(value, path, SYSTEMS, 'unknown-rule')) rules.system = value;
      break;
    case 'voterNumbers':
      if (check.oneOf(value, path, VOTER_NUMBERS, 'unknown-rule')) rules.voterNumbers = value;
      break;
    case 'candidateTies':
      if (check.oneOf(value, path, CANDIDATE_TIES, 'unknown-rule')) rules.candidateTies = value;
      break;
    case 'winnerGuarantee':
      if (check.expect(typeof value === 'boolean', 'boolean', value, path))
        rules.winnerGuarantee = value === true;
      break;
    case 'minimumDistrictSeats':
      if (check.count(value, path, 'seats')) rules.minimumDistrictSeats = value;
      break;
    case 'maximumDistrictSeats':
      if (value === null || check.count(value, path, 'seats', { least: 1 }))
        rules.maximumDistrictSeats = value;
      break;
    case 'quorum':
      rules.quorum = checkQuorum(value, path, check);
      break;
    default:
      check.unknown('unknown-rule', path, key, RULE_KEYS, (m) => m.unknownRule(key));
  }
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
