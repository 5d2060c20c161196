// Checks a claim by dividing and rounding. It uses nothing of apportion/ or law/, so that a fault there shows here.

import { CLAIM_KEYS, checkClaim } from '../election/check/claim.js';
import type { CheckedElection } from '../election/check.js';
import { lotMayHaveLapsed, meaningOfClaim } from '../election/history.js';
import { own } from '../election/records.js';
import type { Claim } from '../election/result.js';
import { STEPS } from '../election/types.js';
import { type Localized, localize } from '../language/language.js';
import { type VerdictWords, verdictWords } from '../language/words.js';
import { checkDistricts } from './districts.js';
import { checkElected } from './elected.js';
import { checkLot } from './lots.js';
import { checkParts } from './parts.js';
import { Findings, type Verdict } from './verdict.js';

const notice = (sentence: (m: VerdictWords) => string): Localized => localize(verdictWords, sentence);

/** Whether a claimed result is the legal one. Only a claim that cannot be read throws, with an InputError. */
export function verify(input: Claim): Verdict {
  const { claim, election } = checkClaim(input);
  const { rules, notice } = meaningOfClaim(
    claim,
    election,
    (rules) => judge(claim, { ...election, rules }).valid,
  );
  return judge(claim, { ...election, rules }, notice && [notice]);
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
    if (needless && lotMayHaveLapsed(election, step)) notices.push(notice((m) => m.lapsedLot(step)));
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
