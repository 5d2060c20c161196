import { Term, term } from '../glossary.js';
import { n, percent, plural, quote, series } from '../style.js';

const by = (gap: bigint): string => (gap > 0n ? `${n(gap)} too many` : `${n(-gap)} too few`);

export const figureWords = {
  fields: {
    eligibleVoters: 'Eligible voters',
    ballotsReceived: 'Ballots received',
    blankBallots: 'Blank ballots',
    invalidBallots: 'Invalid ballots',
    validBallots: 'Valid ballots',
    ballotsWithoutList: 'Ballots without a list',
    invalidVotes: 'Invalid votes',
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
  overLines: (votes: bigint, figure: string, count: number, seats: number) =>
    `${n(votes)} votes are more than there can be. ${figure}: ${n(count)}, with ${plural(seats, 'vote', 'votes')} each.`,
  partsUnbalanced: (figure: string, sum: bigint, given: bigint) =>
    `${figure}: by list they add up to ${n(sum)}, but ${n(given)} are given: ${by(sum - given)}.`,
  panachage: {
    overList: (party: string, sources: number, votes: number) =>
      `By the panachage, ${quote(party)} has ${n(sources)} votes from changed ballots, more than its ${n(votes)} ${term.partyVotes}.`,
    leftOut: (names: string[]) =>
      `The panachage of ${series(names.map(quote), 'and', 3)} is left out. No seat depends on it.`,
    incomplete: (party: string) => `The panachage lacks candidates of ${quote(party)}.`,
    noList: (party: string) => `The panachage has votes from ${quote(party)}, which has no list here.`,
    candidate: (name: string, sources: number, votes: number) =>
      `By the panachage, ${quote(name)} has ${n(sources)} votes from changed ballots. With those from unchanged ones, that does not make ${n(votes)}.`,
    heading: (party: string, lines: number, ballots: number, seats: number) =>
      `By the panachage, the ballots of ${quote(party)} give ${n(lines)} votes, but ${n(ballots)} ballots × ${seats} make ${n(ballots * seats)}.`,
    noHeading: (lines: number, ballots: number, seats: number) =>
      `By the panachage, the ballots without a list have ${n(lines)} lines, but ${n(ballots)} ballots × ${seats} make ${n(ballots * seats)}.`,
  },
  noBallots: 'No ballot was received.',
  manyVoid: (share: number) => `${percent(share)} of the ballots are blank or invalid.`,
  manyBlank: (share: number) => `${percent(share)} of the votes are empty.`,
};
