import { quote } from '../names.js';
import type { Named } from '../writing.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

/** What is wrong with a claim. */
export const faultWords = {
  entry({ district, party, candidate }: Named) {
    if (party === undefined)
      return district === undefined ? 'Parliament' : `${Term.district} ${quote(district)}`;
    if (district === undefined) return `${Term.party} ${quote(party)}`;
    return `${candidate === undefined ? '' : `${quote(candidate)}, `}${Term.list} ${quote(party)} in ${quote(district)}`;
  },
  sum: (found: number, due: number) => `the seats of its lists add up to ${n(found)}, not ${n(due)}.`,
  quotient: (terms: string[], quotient: string, due: number, claimed: number) =>
    `${terms.map(n).join(' ÷ ')} = ${n(quotient)}, which gives ${seatCount(due)}, not ${n(claimed)}.`,
  outranks: (seat: number, strength: string, other: string, otherSeat: number, otherStrength: string) =>
    `its claim to seat no. ${seat} (${n(strength)}) is stronger than that of ${other} to seat no. ${otherSeat} (${n(otherStrength)}).`,
  oldSystem: (votes: string, all: string, total: number, due: number[], claimed: number) =>
    `${n(votes)} of ${n(all)} votes win ${due.join(' or ')} of ${seatCount(total)} by the quotients and tie-breaks of Art. 40 and 41, not ${claimed}.`,
  belowLeast: (claimed: number, least: number) =>
    `it has ${seatCount(claimed)}, but the rules guarantee it ${least}.`,
  aboveMost: (claimed: number, most: number) =>
    `it has ${seatCount(claimed)}, but the rules allow it only ${most}.`,
  noWeight: (claimed: number) => `it has ${seatCount(claimed)}, but no votes or population that count.`,
  noDivisor: 'it has seats, but the claim gives no divisor for it.',
  qualifies: 'it qualifies, but the claim leaves it out.',
  missesQuorum: 'it misses the quorum, but the claim lets it take part.',
  noVotes: 'it has no votes, but the claim lets it take part.',
  share: (
    kind: 'district' | 'total' | 'voters',
    part: string,
    whole: string,
    percent: string,
    needed: number,
  ) =>
    `${{ district: 'Best district', total: 'All votes', voters: Term.voterNumbers }[kind]}: ${n(part)} ÷ ${n(whole)} = ${percent} %, against ${needed} %.`,
  electedCount: (due: number, claimed: number) =>
    `the claim names ${claimed} elected, but it must be ${due}.`,
  vacant: (due: number, claimed: number) =>
    `the claim leaves ${seatCount(claimed)} vacant, but it must be ${due}.`,
  noSuchCandidate: 'the list has no such candidate with these votes, or the claim names them twice.',
  notListed: `is neither among the elected nor among the ${term.substitutes}.`,
  passedOver: (votes: number, other: string, otherVotes: number) =>
    `is elected with ${n(votes)} votes, but ${quote(other)} ranks higher, with ${n(otherVotes)}.`,
  outOfOrder: (votes: number, other: string, otherVotes: number) =>
    `has ${n(votes)} votes, so is a ${term.substitute} before ${quote(other)}, with ${n(otherVotes)}.`,
  noTie: (step: string) => `a lot is recorded for the step "${step}", which has no tie.`,
  wonButRefused: 'is recorded as a winner of the lot, but the claim gives it no tied seat.',
  lostButSeated: 'has a tied seat, but is not recorded as a winner of the lot.',
};

export const verdictWords = {
  valid: 'Verified: the claim is a legal allocation.',
  invalid: (faults: number) => `Rejected: the claim has ${plural(faults, 'fault', 'faults')}.`,
  checked: (quotients: number, elected: number) =>
    `Checked: the quorum, all sums, ${plural(quotients, term.quotient, 'quotients')}${elected > 0 ? ` and ${n(elected)} elected` : ''}.`,
  unique: 'No tie is involved, so no other allocation is legal.',
  tie: (tied: string, winners: string) => `The claim rests on a tie between ${tied}. It favours ${winners}.`,
  drawn: 'That agrees with the recorded lot.',
  undrawn: 'Other outcomes are equally legal, and the election records no lot for this tie.',
  unchecked: (keys: string) => `Not checked, because unknown: ${keys}.`,
};
