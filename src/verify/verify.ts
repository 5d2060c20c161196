// Checks a claim by dividing and rounding. It uses nothing of apportion/ or law/, so that a fault there shows here.
// The arithmetic is in zurich.ts, and what other statutes do otherwise in variations/.
import { formatPath } from '../election/check/checker.js';
import { CLAIM_KEYS, checkClaim } from '../election/check/claim.js';
import type { CheckedElection } from '../election/check.js';
import { lotMayHaveLapsed, meaningOfClaim } from '../election/history.js';
import { findRegions } from '../election/regions.js';
import type { Claim } from '../election/result.js';
import { STEPS } from '../election/types.js';
import { type Localized, localize, say } from '../language/language.js';
import { verdictWords } from '../language/words.js';
import { checkElected } from './elected.js';
import { Findings } from './findings.js';
import { checkClaimedLots, checkLot } from './lots.js';
import { checkSummaries } from './parts.js';
import { checkSeats } from './seats.js';
import { objectionToday } from './superseded.js';
import type { Verdict } from './verdict.js';

/** Whether a claimed result is the legal one. Only a claim that cannot be read throws, with an InputError. */
export function verify(input: Claim): Verdict {
  const { claim, election: today } = checkClaim(input);
  const { rules, kind, notice } = meaningOfClaim(claim, today, (rules) => holds(claim, { ...today, rules }));
  const verdict = judge(claim, { ...today, rules });
  if (!notice) return verdict;

  if (kind === 'foreign') verdict.unchecked.unshift('rules');
  const objection = kind === 'earlier' && verdict.valid ? objectionToday(claim, today) : undefined;
  const first = objection
    ? localize(verdictWords, (m, language) => `${notice[language]} ${m.today(objection[language])}`)
    : notice;
  return { ...verdict, ...(objection && { superseded: true }), notices: [first, ...(verdict.notices ?? [])] };
}

/** Rules that refuse the election uphold no claim. */
function holds(claim: Claim, election: CheckedElection): boolean {
  const { strangers } = findRegions(election.document.districts, election.rules);
  return strangers.length === 0 && judge(claim, election).valid;
}

function judge(claim: Claim, election: CheckedElection): Verdict {
  const findings = new Findings(claim);
  const { faults, checked } = findings;
  // These are read before the seats are. The election is what the rest is checked against.
  findings.cover([], ['format', 'status', 'election', 'rules']);

  const seats = checkSeats(election, findings); // Steps 1 to 3
  checkSummaries(election, seats, findings);
  const drawnSubstitutes = checkElected(election, seats, findings); // Step 4

  // Ties mean something only where the seats are right.
  const { lots = [] } = election.document;
  const tiedSteps = STEPS.filter((step) => findings.ties.some((tie) => tie.step === step));
  const drawnSteps = STEPS.filter((step) => step !== 'substitutes' && lots.some((lot) => lot.step === step));
  const notices: Localized[] = [];
  for (const step of faults.length === 0 ? drawnSteps : []) {
    if (!tiedSteps.includes(step) && lotMayHaveLapsed(election, step, seats.parts))
      notices.push(say(verdictWords).lapsedLot(step));
    else checkLot(step, lots, findings);
  }
  if (faults.length === 0) checkClaimedLots(drawnSubstitutes, findings);

  const valid = faults.length === 0;
  // A wrong sum is the plainest fault, and the cause of others.
  faults.sort((a, b) => Number(b.code === 'sum') - Number(a.code === 'sum'));
  const ties = findings.ties
    .filter(({ step }) => valid && (step !== 'candidates' || claim.elected))
    .map(({ step, entry: { min: _min, max: _max, ...entry }, won }) => ({ step, ...entry, won }));
  const undrawn = tiedSteps.filter(
    (step) => ties.some((tie) => tie.step === step) && !drawnSteps.includes(step),
  );
  // A fault ends some checks early. Their keys are not listed beside it.
  if (!valid) findings.cover([], CLAIM_KEYS);
  const unchecked = findings
    .uncovered()
    .map((path) => (path.length > 1 ? formatPath(path) : String(path[0])));
  return { valid, faults, ties, undrawn, checked, unchecked, ...(notices.length > 0 && { notices }) };
}
