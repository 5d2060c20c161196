// All that earlier releases meant by a rule set's name. Stored results and open counts are read through this file,
// so that the law and the verifier know only the rules that they are given.
import { type Localized, say } from '../language/language.js';
import { verdictWords } from '../language/words.js';
import { differingRules, resolveRules, resolveRulesAmong } from './check/rules.js';
import type { CheckedElection } from './check.js';
import { InputError } from './input-error.js';
import type { Claim, Part, Settled } from './result.js';
import { CANTONAL_DEFAULTS, NO_PROVISOS, RULE_SETS, type RuleSets, ruleSetOf } from './rule-sets.js';
import type { Rules, RulesInput } from './rules.js';
import type { Election, Step } from './types.js';

const { plain } = RULE_SETS;

/** The second release. Silent elections and a district without a qualified list were dead ends. */
const SECOND_RULE_SETS = Object.fromEntries(
  Object.entries(RULE_SETS).map(
    ([name, { uncontested, spareSeats, withoutQualifiedList, regionsByName, ...rules }]) => [name, rules],
  ),
) as RuleSets;

/** The first release, whose results do not record their rules. */
export const FIRST_RULE_SETS: RuleSets = {
  ...SECOND_RULE_SETS,
  aargau: { ...plain, quorum: { district: 5, voters: 3 } },
  grisons: { ...plain, quorum: { voters: 3 }, winnerGuarantee: true },
  zug: { ...plain, quorum: { district: 5, total: 3 }, winnerGuarantee: true },
  zurich: { ...plain, quorum: { district: 5, total: 3 } },
  'zurich-2006': { ...plain, quorum: { district: 5 }, voterNumbers: 'rounded' },
  'zurich-city': { ...plain, quorum: { district: 5 } },
};

/** Before you amend a rule set, add the sets as they stand here, or stored results will not verify. */
const RELEASES: readonly RuleSets[] = [FIRST_RULE_SETS, SECOND_RULE_SETS];

/** No earlier release read single ballots, so where it recorded no rule for them, today's holds. */
function readRecorded(recorded: RulesInput, { rules: named }: Election): Rules {
  return resolveRules({
    ...recorded,
    surplusNames: recorded.surplusNames ?? resolveRules(named).surplusNames,
  });
}

function meaningIn(release: RuleSets, election: Election): Rules {
  return readRecorded(resolveRulesAmong(election.rules, release), election);
}

/** What the election's rules meant in earlier releases, where that differs from `rules`. */
function earlierMeanings({ document, rules }: CheckedElection): Rules[] {
  return RELEASES.map((release) => meaningIn(release, document)).filter(
    (earlier) => differingRules(earlier, rules).length > 0,
  );
}

type Recorded = Pick<Settled, 'rules' | 'election'>;

/** The rules that a result was made under. */
export function rulesOfResult({ rules, election }: Recorded): Rules {
  return rules ? resolveRules(rules) : resolveRulesAmong(election.rules, FIRST_RULE_SETS);
}

/** Whether two results were made under the same rules, whichever releases recorded them. */
export function haveSameRules(...results: [Recorded, Recorded]): boolean {
  const [one, other] = results.map((result) => readRecorded(rulesOfResult(result), result.election));
  return differingRules(one!, other!).length === 0;
}

/**
 * An election whose count was opened under the `recorded` rules; the first release recorded none. If its rule set
 * has been amended since, the document spells out the old rules, so that allocating it again gives the same seats.
 */
export function underRecordedRules(election: Election, recorded: RulesInput | undefined): Election {
  const kept = recorded ? readRecorded(recorded, election) : meaningIn(FIRST_RULE_SETS, election);
  const amended = differingRules(resolveRules(election.rules), kept);
  if (amended.length === 0) return election;
  const base = ruleSetOf(election);
  const switchedOff = Object.entries(NO_PROVISOS).filter(([rule]) => amended.includes(rule as keyof Rules));
  return {
    ...election,
    rules: { ...(base && { extends: base }), ...Object.fromEntries(switchedOff), ...kept },
  };
}

/**
 * For a step that has no tie today: whether the election has a lot that decided one before its rule set was
 * corrected. That lot is ignored, while any other lot for no tie is an error. `takeSteps` is the law.
 */
export function lotHasLapsed<Tie extends { step: Step }>(
  election: CheckedElection,
  step: Step,
  draw: (tie: Tie) => number[] | undefined,
  takeSteps: (election: CheckedElection, drawer: typeof draw, divisors: 'none') => unknown,
): boolean {
  if (!election.document.lots?.some((lot) => lot.step === step)) return false;
  return earlierMeanings(election).some((rules) => {
    let decided = false;
    const watching = (tie: Tie): number[] | undefined => {
      const winners = draw(tie);
      if (tie.step !== step) return winners;
      decided = winners !== undefined && winners.length > 0;
      // Without winners the law stops here, and the later steps do not matter.
      return undefined;
    };
    try {
      takeSteps({ ...election, rules }, watching, 'none');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    return decided;
  });
}

/** The same question for the verifier, which cannot allocate: whether an amendment could have ended a tie. */
export function lotMayHaveLapsed(election: CheckedElection, step: Step, parts: readonly Part[]): boolean {
  const bears: Partial<Record<keyof Rules, boolean>> = {
    candidateTies: step === 'candidates',
    uncontested: parts.some(({ reason }) => reason === 'silent'),
    withoutQualifiedList: parts.some(({ reason }) => reason === 'no-qualified-list'),
    regionsByName: parts[0]!.region !== undefined && election.document.districts[0]!.region === undefined,
    spareSeats: false,
  };
  return earlierMeanings(election)
    .flatMap((earlier) => differingRules(earlier, election.rules))
    .some((rule) => bears[rule] ?? true);
}

export interface Meaning {
  /** The rules to judge a claim by. */
  rules: Rules;
  /** `earlier`: they are not today's. `foreign`: they are, though the claim records others. */
  kind: 'today' | 'earlier' | 'foreign';
  notice?: Localized;
}

/** Every result document has these, and a printed table that someone typed in has not. */
const OF_DOCUMENTS = ['format', 'status', 'districtSeats', 'qualified', 'partySeats'] as const;

/** Which rules a claim means. `holds` says whether the claim is right by some rules. */
export function meaningOfClaim(
  claim: Claim,
  today: CheckedElection,
  holds: (rules: Rules) => boolean,
): Meaning {
  const usual: Meaning = { rules: today.rules, kind: 'today' };
  const m = say(verdictWords);
  if (claim.rules) {
    // As they are written: reading them drops a rule that cannot go with the others.
    const written = Object.entries(claim.rules).filter(
      ([rule, value]) => rule in CANTONAL_DEFAULTS && value !== undefined,
    );
    const rules = { ...readRecorded(claim.rules, claim.election), ...Object.fromEntries(written) };
    const changed = differingRules(today.rules, rules);
    if (changed.length === 0) return usual;
    // Recorded rules count only if the election's rule set once had them. Else anyone could choose their own.
    if (earlierMeanings(today).every((earlier) => differingRules(earlier, rules).length > 0))
      return { ...usual, kind: 'foreign', notice: m.foreignRules(changed) };
    // A proviso that came later, and does not bear on this election, needs no word.
    if (changed.every((rule) => rule in NO_PROVISOS) && holds(rules) && holds(today.rules)) return usual;
    return { rules, kind: 'earlier', notice: m.amended(changed) };
  }
  const ofFirstRelease = !claim.parts && OF_DOCUMENTS.every((key) => claim[key] !== undefined);
  const rules = meaningIn(FIRST_RULE_SETS, claim.election);
  const changed = differingRules(today.rules, rules);
  return ofFirstRelease && changed.length > 0 && !holds(today.rules) && holds(rules)
    ? { rules, kind: 'earlier', notice: m.firstRelease(changed) }
    : usual;
}
