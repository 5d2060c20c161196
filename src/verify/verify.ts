// Checks a claim by dividing and rounding. It uses nothing of apportion/ or law/, so that a fault there shows here.

import { CLAIM_KEYS, checkClaim } from '../election/check/claim.js';
import { differingRules, resolveRules, resolveRulesAmong } from '../election/check/rules.js';
import type { CheckedElection } from '../election/check.js';
import { own } from '../election/records.js';
import type { Claim } from '../election/result.js';
import { EARLIER_RULE_SETS, FIRST_RULE_SETS } from '../election/rule-sets.js';
import { STEPS, type Step } from '../election/types.js';
import { type Localized, localize } from '../language/language.js';
import { type VerdictWords, verdictWords } from '../language/words.js';
import { checkDistricts } from './districts.js';
import { checkElected } from './elected.js';
import { checkLot } from './lots.js';
import { checkParts } from './parts.js';
import { Findings, type Verdict } from './verdict.js';

/** What a printed table lacks, and every result document has. */
const OF_DOCUMENTS = ['format', 'status', 'districtSeats', 'qualified', 'partySeats'] as const;

const notice = (sentence: (m: VerdictWords) => string): Localized => localize(verdictWords, sentence);

/** Whether a claimed result is the legal one. Only a claim that cannot be read throws, with an InputError. */
export function verify(input: Claim): Verdict {
  const { claim, election } = checkClaim(input);
  const named = claim.election.rules;

  if (claim.rules) {
    const rules = resolveRules(claim.rules);
    const changed = differingRules(election.rules, rules);
    if (changed.length === 0) return judge(claim, election);
    // Recorded rules count only if the election's rule set ever had them. Else anyone could choose their own.
    return EARLIER_RULE_SETS.some(
      (sets) => differingRules(resolveRulesAmong(named, sets), rules).length === 0,
    )
      ? judge(claim, { ...election, rules }, [notice((m) => m.amended(changed))])
      : judge(claim, election, [notice((m) => m.foreignRules(changed))]);
  }

  const today = judge(claim, election);
  if (today.valid || claim.parts || OF_DOCUMENTS.some((key) => claim[key] === undefined)) return today;
  const rules = resolveRulesAmong(named, FIRST_RULE_SETS);
  const changed = differingRules(election.rules, rules);
  if (changed.length === 0) return today;
  const then = judge(claim, { ...election, rules }, [notice((m) => m.firstRelease(changed))]);
  return then.valid ? then : today;
}

function judge(claim: Claim, election: CheckedElection, notices: Localized[] = []): Verdict {
  const { document, districts, parties } = election;
  const findings = new Findings();
  const seats = districts.map((district) =>
    parties.map((party) => own(own(claim.seats, district), party) ?? 0),
  );

  const districtSeats = checkDistricts(election, claim, seats, findings); // Step 1
  const lists = checkParts(election, claim, districtSeats, seats, findings); // Steps 2 and 3
  checkElected(election, lists, claim, findings); // Step 4

  // Ties mean something only where the seats are right.
  for (const step of findings.faults.length === 0 ? STEPS.filter((each) => each !== 'substitutes') : []) {
    const needless =
      document.lots?.some((lot) => lot.step === step) && !findings.ties.some((tie) => tie.step === step);
    if (needless && hadOtherRules(election, step)) notices.push(notice((m) => m.lapsedLot(step)));
    else checkLot(step, document.lots ?? [], findings);
    if (findings.faults.length === 0) checkLot(step, claim.lots ?? [], findings);
  }

  // A wrong sum is the plainest fault, and the cause of others.
  const { faults, checked } = findings;
  faults.sort((a, b) => Number(b.code === 'sum') - Number(a.code === 'sum'));
  const ties =
    faults.length === 0 ? findings.ties.filter(({ step }) => step !== 'candidates' || claim.elected) : [];
  const undrawn = STEPS.filter(
    (step) => ties.some((tie) => tie.step === step) && !document.lots?.some((lot) => lot.step === step),
  );
  const unchecked = Object.keys(claim).filter((key) => !CLAIM_KEYS.includes(key));
  return {
    valid: faults.length === 0,
    faults,
    ties,
    undrawn,
    checked,
    unchecked,
    ...(notices.length > 0 && { notices }),
  };
}

/** Whether a step could have had a tie under an earlier meaning of the election's rules that it has not now. */
function hadOtherRules({ document, rules }: CheckedElection, step: Step): boolean {
  return EARLIER_RULE_SETS.flatMap((sets) =>
    differingRules(resolveRulesAmong(document.rules, sets), rules),
  ).some((rule) => rule !== 'candidateTies' || step === 'candidates');
}
