import type { Named } from '../writing.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural, quote, quoteNames, series } from './style.js';

/** What is wrong with a claim. */
export const faultWords = {
  entry({ region, district, party, candidate }: Named) {
    if (party === undefined)
      return district === undefined ? 'Parliament' : `${Term.district} ${quote(district)}`;
    if (district === undefined)
      return `${Term.party} ${quote(party)}${region === undefined ? '' : ` in ${quote(region)}`}`;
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
  byQuota: (due: number[], claimed: number) =>
    `the rounds of step 1 give it ${due.join(' or ')}, not ${seatCount(claimed)}. "districts" shows them.`,
  unopposed: (due: number, claimed: number) =>
    `no poll decides here, and its names give it ${seatCount(due)}, not ${n(claimed)}.`,
  byMajority: 'it holds a majority election, which these votes do not settle, so no list may have its seats.',
  moreGuarantees: (unmet: Named[]) =>
    `the claim leaves ${series(unmet.map(quoteNames), 'and', 8)} without the seat of the ${term.guarantee}, but another allocation meets it more often.`,
  wrongProof: `the weights that should prove the fewest exceptions from the ${term.guarantee} do not hold for this list.`,
  wrongPart: '"parts" does not say of it what the rules and the seats do.',
  drawnEarlier: `the lot puts this ${term.substitute} before the one above.`,
  notTiedSubstitute: `is in the lot of the ${term.substitutes}, but is not one of several with equal votes.`,
  wrongMarks: `"tiedSubstitutes" does not name exactly the ${term.substitutes} with equal votes and no lot.`,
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
  noSuchCandidate:
    'the list has no such candidate with these votes and details, or the claim names them twice.',
  notListed: `is neither among the elected nor among the ${term.substitutes}.`,
  passedOver: (votes: number, other: string, otherVotes: number) =>
    `is elected with ${n(votes)} votes, but ${quote(other)} ranks higher, with ${n(otherVotes)}.`,
  outOfOrder: (votes: number, other: string, otherVotes: number) =>
    `has ${n(votes)} votes, so is a ${term.substitute} before ${quote(other)}, with ${n(otherVotes)}.`,
  noTie: (step: string) => `a lot is recorded for the step "${step}", which has no tie.`,
  noDivisors: 'no divisors exist that give the lists these seats.',
  lotLeftOut: (step: string) => `"lots" leaves out the lot that decided the step "${step}".`,
  wrongLot: (step: string) =>
    `"lots" does not say exactly who was in the lot for the step "${step}", and for what.`,
  wonButRefused: 'is recorded as a winner of the lot, but the claim gives it no tied seat.',
  lostButSeated: 'has a tied seat, but is not recorded as a winner of the lot.',
};

export const verdictWords = {
  valid: 'Verified: the claim is a legal allocation.',
  superseded:
    "Superseded: today's rules give other seats. The claim is a legal allocation only by an earlier meaning of its rule set.",
  today: (fault: string) => `Today's rules object as follows. ${fault}`,
  invalid: (faults: number) => `Rejected: the claim has ${plural(faults, 'fault', 'faults')}.`,
  checked: (quotients: number, elected: number) =>
    `Checked: the quorum, all sums, ${plural(quotients, term.quotient, 'quotients')}${elected > 0 ? ` and ${n(elected)} elected` : ''}.`,
  unique: 'No tie is involved, so no other allocation is legal.',
  tie: (tied: string, winners: string) => `The claim rests on a tie between ${tied}. It favours ${winners}.`,
  drawn: 'That agrees with the recorded lot.',
  undrawn: 'Other outcomes are equally legal, and the election records no lot for this tie.',
  amended: (rules: string[]) =>
    `Judged by the rules that the result records. The rule set has since been amended in ${series(rules.map(quote))}.`,
  firstRelease: (rules: string[]) =>
    `Judged by what its rule set meant in the first release, whose results do not record their rules. By today's rules, which differ in ${series(rules.map(quote))}, the result is wrong.`,
  foreignRules: (rules: string[]) =>
    `The result records rules that its election never had: they differ in ${series(rules.map(quote))}. It was judged by the election's own.`,
  lapsedLot: (step: string) =>
    `The lot for the step "${step}" is passed over: under today's rules there is no tie.`,
  unchecked: (keys: string) => `Not checked, because unknown or of no use here: ${keys}.`,
};
