import { show } from '../check/checker.js';
import { either, leaf, object, type Shape } from '../check/shape.js';
import { RULE_SET_NAMES, RULE_SETS } from '../rule-sets.js';
import { CHOICES, type Quorum, ROUNDINGS, type RulesInput, type StepRoundings } from '../rules.js';
import { choice, count, flag, kind } from './values.js';

const percent = kind('percent', { type: 'number', minimum: 0, maximum: 100 });
const rounding = choice(ROUNDINGS, 'unknown-rule');
const ruleSet = leaf({ enum: RULE_SET_NAMES }, (check, value, path) =>
  check.unknown('unknown-rule', path, value, RULE_SET_NAMES, (m) => m.unknownRuleSet(show(value))),
);
const choices = Object.fromEntries(
  Object.entries(CHOICES).map(([rule, words]) => [rule, choice(words, 'unknown-rule')]),
) as Record<keyof typeof CHOICES, Shape>;

const rules: Record<keyof RulesInput, Shape> = {
  extends: ruleSet,
  quorum: object<Quorum>({ district: percent, total: percent, voters: percent }),
  winnerGuarantee: flag,
  minimumDistrictSeats: count('seats'),
  maximumDistrictSeats: either(count('seats', 1), kind('text', { type: 'null' }), (value) => value === null),
  rounding: either(
    rounding,
    object<StepRoundings>({ districts: rounding, parties: rounding, lists: rounding }),
  ),
  ...choices,
  majorityBelow: count('seats'),
  expectsRegions: flag,
  cumulation: count('votes', 1),
};

export const RULES_OBJECT = object<RulesInput>(rules, [], (check, key, path) =>
  check.unknown(
    'unknown-rule',
    path,
    key,
    ['extends', ...Object.keys({ ...RULE_SETS.plain, ...CHOICES })],
    (m) => m.unknownRule(key),
  ),
);

/** A rule set's name, or rules. */
export const RULES = either(ruleSet, RULES_OBJECT);
