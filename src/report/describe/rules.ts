import { RULE_SET_NAMES } from '../../election/rule-sets.js';
import type { Quorum, Rounding, RuleSetName, Rules } from '../../election/rules.js';
import type { Topic } from '../../election/statutes.js';
import { formatExactPercent, series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { ruleWords } from '../../language/words.js';
import { traitsOf } from '../procedures.js';

export function describeRounding(rounding: Rounding, language: Language): string {
  return ruleWords[language].roundings[rounding];
}

/** The rules as sentences: the system, the quorum, and whatever else differs from the defaults. */
export function describeRules(rules: Rules, language: Language): string[] {
  return provisions(rules, language).flatMap(({ text, usual }) => (usual ? [] : [text]));
}

export interface Provision {
  topic: Topic;
  text: string;
  /** It is the default, and goes without saying beside a result. */
  usual?: boolean;
}

export function provisions(rules: Rules, language: Language): Provision[] {
  const m = ruleWords[language];
  const say = (topic: Topic, text: string | false, usual?: boolean): Provision[] =>
    text ? [{ topic, text, usual }] : [];
  const shares = Object.entries(rules.quorum).map(
    ([kind, share]) => `${formatExactPercent(share, language)} ${m.shares[kind as keyof Quorum]}`,
  );
  const { upper, allied } = traitsOf(rules);
  const byDivisor = rules.districtProcedure === 'divisor';
  const steps = (['districts', 'parties', 'lists'] as const).filter(
    (step) => ({ districts: byDivisor, parties: upper, lists: !allied })[step],
  );
  const roundings = [...new Set(steps.map((step) => rules.rounding[step]))].flatMap((rounding) => {
    const named = steps.filter((step) => rules.rounding[step] === rounding);
    const sentence = (some: typeof steps): string =>
      m.rounding(
        series(
          some.map((step) => m.steps[step]),
          language,
        ),
        m.roundings[rounding],
      );
    return rounding === 'standard'
      ? named.flatMap((step) => say(step, sentence([step]), true))
      : say(named[0]!, sentence(named));
  });
  return [
    say('lists', m.systems[rules.system]),
    say('quorum', shares.length > 0 ? m.quorum(series(shares, language, 'or')) : m.noQuorum),
    say(
      'parties',
      (upper || rules.voterNumbers !== 'exact') && m.voterNumbers[rules.voterNumbers],
      rules.voterNumbers === 'exact',
    ),
    say('guarantee', rules.winnerGuarantee && m.guarantee),
    say('guarantee', rules.guaranteeHolder !== 'qualified' && m.holders[rules.guaranteeHolder]),
    say('guarantee', rules.guaranteeConflict === 'yields' && m.yields),
    say('guarantee', rules.tiedStrongest === 'lot' && m.strongestByLot),
    say('fallback', rules.fallback !== 'none' && m.fallback),
    say('regions', rules.expectsRegions && m.regions),
    say('regions', rules.regionsByName !== undefined && m.regionsByName),
    say('silent', rules.uncontested === 'silent' && m.uncontested),
    say('outside', rules.majorityBelow > 0 && m.majorityBelow(rules.majorityBelow)),
    say('outside', rules.withoutList === 'plurality' && m.withoutList),
    say('outside', rules.singleList === 'unopposed' && m.singleList),
    say('outside', rules.singleList === 'unopposed' && rules.spareSeats === 'plurality' && m.spareSeats),
    say('outside', rules.withoutQualifiedList === 'plurality' && m.withoutQualifiedList),
    say('outside', rules.oneSeat === 'plurality' && m.oneSeat),
    say('districts', !byDivisor && m.rounding(m.steps.districts, m.procedures[rules.districtProcedure])),
    say('districts', rules.minimumDistrictSeats > 0 && m.minimum(rules.minimumDistrictSeats)),
    say('districts', rules.maximumDistrictSeats !== null && m.maximum(rules.maximumDistrictSeats)),
    roundings,
    rules.candidateTies === 'list-order' ? say('candidates', m.listOrder) : say('candidates', m.byLot, true),
    say('cumulation', m.cumulation(rules.cumulation), true),
  ].flat();
}

/** What people call a rule set. */
export function nameOfRuleSet(name: RuleSetName, language: Language): string {
  return ruleWords[language].sets[name];
}

/** Each rule set with its name in words, for a menu. */
export function ruleSetOptions(language: Language): [RuleSetName, string][] {
  return RULE_SET_NAMES.map((name) => [name, nameOfRuleSet(name, language)]);
}
