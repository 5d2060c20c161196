import { Term, term } from '../glossary.js';
import { n, percent, plural, quote } from '../style.js';

const by = (gap: bigint): string => (gap > 0n ? `${n(gap)} too many` : `${n(-gap)} too few`);

export const figureWords = {
  fields: {
    eligibleVoters: 'Eligible voters',
    ballotsReceived: 'Ballots received',
    blankBallots: 'Blank ballots',
    invalidBallots: 'Invalid ballots',
    changedBallots: 'Changed ballots',
    blankVotes: Term.emptyVotes,
    unchangedBallots: 'Unchanged ballots',
    additionalVotes: Term.additionalVotes,
    votes: Term.partyVotes,
  },
  ballots: 'Ballots',
  candidatesOf: (party: string) => `Candidates of ${party}`,
  candidate: ({ name, birthYear, incumbent }: { name: string; birthYear?: number; incumbent?: boolean }) =>
    [name, birthYear, incumbent && 'incumbent'].filter(Boolean).join(', '),

  missing: (fields: number) =>
    `${plural(fields, 'field is', 'fields are')} still empty. Type 0 where there is nothing to count.`,
  overVoters: (ballots: number, voters: number) =>
    `${n(ballots)} ballots are more than the ${n(voters)} eligible voters.`,
  overBallots: (ballots: number) =>
    `The blank and invalid ballots are more than the ${n(ballots)} ballots received.`,
  unbalanced(entered: bigint, valid: bigint, seats: number) {
    const gap = entered - valid * BigInt(seats);
    return `${Term.partyVotes} and ${term.emptyVotes} add up to ${n(entered)}, but ${n(valid)} valid ballots × ${seats} make ${n(entered - gap)}: ${by(gap)}.`;
  },
  overList: (party: string, candidates: bigint, votes: number) =>
    `The candidates of ${quote(party)} have ${n(candidates)} votes, more than the list's ${n(votes)}.`,
  listUnbalanced: (party: string, sum: bigint, votes: bigint) =>
    `The ${term.candidateVotes} and ${term.additionalVotes} of ${quote(party)} add up to ${n(sum)}, but its ${term.partyVotes} are ${n(votes)}: ${by(sum - votes)}.`,
  overUnchanged: (party: string, ballots: number, seats: number, votes: number) =>
    `${quote(party)} has ${n(votes)} ${term.partyVotes}, fewer than its ${n(ballots)} unchanged ballots × ${seats}.`,
  ballotsUnbalanced: (sum: bigint, valid: bigint) =>
    `Unchanged and changed ballots add up to ${n(sum)}, but ${n(valid)} are valid: ${by(sum - valid)}.`,
  tooFewNames: (unnamed: bigint, valid: bigint, lines: number) =>
    `${Term.additionalVotes} and ${term.emptyVotes} add up to ${n(unnamed)}. A valid ballot names at least one candidate, so they can be at most ${n(valid)} × ${lines}.`,
  overCumulation: (name: string, votes: number, valid: bigint, times: number) =>
    `${quote(name)} has ${n(votes)} votes, but ${n(valid)} valid ballots can give one candidate at most ${n(valid * BigInt(times))}.`,
  noBallots: 'No ballot was received.',
  manyVoid: (share: number) => `${percent(share)} of the ballots are blank or invalid.`,
  manyBlank: (share: number) => `${percent(share)} of the votes are empty.`,
};
