// What step 3 of a changed election starts from: the quorum, the parties' seats and the claims to the guarantee.

import { guaranteeClaims } from '../../election/guarantee.js';
import { type Fraction, ZERO } from '../../exact/fraction.js';
import type { Allotment } from '../../law/allotment.js';
import { seatsToParties } from '../../law/parties.js';
import { tieKey } from './lots.js';
import type { Qualified } from './qualifying.js';
import { type Keyed, Recent } from './search.js';
import type { Baseline, Outcome, Shift } from './shift.js';
import { type Steady, steadyVector } from './steady.js';

/** Step 2 of a changed election. */
interface PartyStep extends Keyed {
  status: Outcome['status'];
  partySeats: readonly number[];
  /** For the voter numbers of the party whose list changes. */
  steady: Steady;
}

/** All that step 3 starts from, but for the size of the list's votes. */
export interface Setting extends PartyStep {
  qualified: boolean[];
  /** Those with a claim to the guarantee in the list's district. */
  claims: number[];
  /** The list's weight at the foot of the ladder, which every step in this setting is past. */
  weight: number;
  /** The same with the list's real weight, where only that differs. */
  usual?: Setting;
}

/** How many outcomes of step 2 are kept for a party. */
const STEPS_KEPT = 32;

/** Step 2 at a step. The law is asked only where none of the party's earlier outcomes surely holds. */
export function partySteps(baseline: Baseline): (shift: Shift, step: number) => PartyStep {
  const { election } = baseline;
  const take = (qualified: boolean[], voters: Fraction[]): ((party: number) => PartyStep) => {
    const allotment: Allotment = { ...allotmentOf(baseline), voters, qualified };
    const outcome = seatsToParties(allotment);
    const { status, value } = baseline.lots.settle('parties', outcome);
    const { partySeats = [] } = value;
    const key = JSON.stringify([partySeats, tieKey(outcome)]);
    const weights = voters.map((amount, party) => (qualified[party] ? amount : ZERO));
    const problem = { weights, total: election.size, rounding: election.rules.rounding.parties };
    const steady = steadyVector(problem, value.partySeats);
    return (party) => ({ status, partySeats, key, steady: steady(party) });
  };
  const unchanged = new Recent<(party: number) => PartyStep>();
  const earlier = new Recent<PartyStep[]>();
  return (shift, step) => {
    const { party } = shift;
    const { qualified, key } = shift.quorumAt(step);
    const known = earlier.get(`${party} ${key}`, () => [
      unchanged.get(key, () => take(qualified, baseline.voters))(party),
    ]);
    const voters = shift.roughVotersAt(step);
    const found = qualified[party] ? known.find(({ steady }) => steady(voters)) : known[0];
    if (found) return found;
    const taken = take(qualified, baseline.voters.with(party, shift.votersAt(step)))(party);
    if (taken.steady(voters)) known[Math.min(known.length, STEPS_KEPT)] = taken;
    return taken;
  };
}

export function allotmentOf({ part, election, districtSeats, voters, qualifying }: Baseline): Allotment {
  return {
    part: { ...part, procedure: 'biproportional' },
    election,
    districtSeats,
    search: 'none',
    voters,
    qualified: qualifying.real.qualified,
  };
}

export function settingOf(
  shift: Shift,
  step: number,
  { qualified, key }: Qualified,
  parties: PartyStep,
): Setting {
  const { district, party } = shift;
  const { status, partySeats, steady } = parties;
  const votes = shift.votesAt(step);
  const weight = votes === 0 ? 0 : shift.votes || 0.5;
  const claims = claimsWith(shift, votes, { qualified, partySeats });
  const usual = {
    status,
    partySeats,
    steady,
    qualified,
    claims,
    weight: shift.votes,
    key: `${key} ${parties.key}`,
  };
  const hasUsualClaims = String(claims) === String(claimsWith(shift, shift.votes, usual));
  if (hasUsualClaims && weight === shift.votes) return usual;
  return {
    ...usual,
    weight,
    key: `${usual.key} ${district} ${party} ${weight} ${claims}`,
    usual: hasUsualClaims ? usual : undefined,
  };
}

/** Whether the list has votes or none as in the setting, and leaves the same claims to the guarantee. */
export function sameList(shift: Shift, step: number, setting: Setting): boolean {
  const votes = shift.votesAt(step);
  return (
    votes > 0 === setting.weight > 0 && String(claimsWith(shift, votes, setting)) === String(setting.claims)
  );
}

function claimsWith(
  shift: Shift,
  votes: number,
  standings: Pick<Setting, 'qualified' | 'partySeats'>,
): number[] {
  const { election, districtSeats } = shift.baseline;
  return election.rules.winnerGuarantee
    ? guaranteeClaims(election.rules, shift.rowWith(votes), districtSeats[shift.district]!, standings)
    : [];
}
