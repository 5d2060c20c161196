import { quote } from '../../names.js';
import { percent } from '../../writing.js';
import { Term } from '../glossary.js';
import { n, plural } from '../style.js';

export const figureWords = {
  missing: (fields: number) =>
    `${plural(fields, 'field is', 'fields are')} still empty. Type 0 where there is nothing to count.`,
  overVoters: (ballots: number, voters: number) =>
    `${n(ballots)} ballots are more than the ${n(voters)} eligible voters.`,
  overBallots: (ballots: number) =>
    `The blank and invalid ballots are more than the ${n(ballots)} ballots received.`,
  unbalanced(entered: bigint, valid: bigint, seats: number) {
    const gap = entered - valid * BigInt(seats);
    return `${Term.partyVotes} and blank votes add up to ${n(entered)}, but ${n(valid)} valid ballots × ${seats} make ${n(entered - gap)}: ${gap > 0n ? `${n(gap)} too many` : `${n(-gap)} too few`}.`;
  },
  overList: (party: string, candidates: bigint, votes: number) =>
    `The candidates of ${quote(party)} have ${n(candidates)} votes, more than the list's ${n(votes)}.`,
  noBallots: 'No ballot was received.',
  turnout: (own: number, usual: number) =>
    `The turnout is ${percent(own)}; the other circles have about ${percent(usual)}.`,
  share: (party: string, own: number, usual: number) =>
    `${quote(party)} has ${percent(own)} of the votes; in the other circles it has about ${percent(usual)}.`,
  manyVoid: (share: number) => `${percent(share)} of the ballots are blank or invalid.`,
  manyBlank: (share: number) => `${percent(share)} of the votes are blank.`,
};
