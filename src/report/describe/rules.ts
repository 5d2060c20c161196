import type { Quorum, Rounding, Rules } from '../../election/rules.js';
import { series } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { ruleWords } from '../../language/words.js';

export function describeRounding(rounding: Rounding, language: Language): string {
  return ruleWords[language].roundings[rounding];
}

/** The rules as sentences: the system, the quorum, and whatever else differs from the defaults. */
export function describeRules(rules: Rules, language: Language): string[] {
  const m = ruleWords[language];
  const shares = Object.entries(rules.quorum).map(
    ([kind, share]) => `${share} % ${m.shares[kind as keyof Quorum]}`,
  );
  const steps = (['districts', 'parties', 'lists'] as const).filter(
    (step) => step !== 'parties' || rules.system === 'biproportional',
  );
  const roundings = [...new Set(steps.map((step) => rules.rounding[step]))].filter(
    (rounding) => rounding !== 'standard',
  );
  return [
    m.systems[rules.system],
    shares.length > 0 ? m.quorum(series(shares, language, 'or')) : m.noQuorum,
    rules.voterNumbers !== 'exact' && m.voterNumbers[rules.voterNumbers],
    rules.winnerGuarantee && m.guarantee,
    rules.minimumDistrictSeats > 0 && m.minimum(rules.minimumDistrictSeats),
    rules.maximumDistrictSeats !== null && m.maximum(rules.maximumDistrictSeats),
    ...roundings.map((rounding) => {
      const named = steps.filter((step) => rules.rounding[step] === rounding).map((step) => m.steps[step]);
      return m.rounding(series(named, language), m.roundings[rounding]);
    }),
    rules.candidateTies === 'list-order' && m.listOrder,
  ].filter((sentence) => sentence !== false);
}
