import { seatCount, Term, term } from '../glossary.js';

export const paperWords = {
  protocolLink: 'Protocol (PDF)',
  sheetLink: 'Blank tally sheet (PDF)',
  readFirst: 'To read before publishing:',
  draftSite: 'Draft of the site',
  draftProtocol: 'Draft of the protocol (PDF)',

  protocol: `Protocol of the ${term.circle}`,
  tallySheet: `Tally sheet of the ${term.circle}`,
  district: (name: string, seats: number) => `${Term.district}: ${name}, ${seatCount(seats)}`,
  number: (number: string) => `Municipality no. ${number}`,
  howToFill: (votes: number) =>
    `Write a figure in every box, if only 0. To check: ${term.partyVotes} + ${term.emptyVotes} = valid ballots × ${votes}.`,
  state: (state: string) => `State: ${state}.`,
  enteredBy: (names: string) => `Entered by ${names}.`,
  lastStep: (name: string, time: string) => `Last step by ${name}, ${time}.`,
  draft: 'This is a draft: the figures may still change.',
  record: (version: number) => `Record version ${version}`,

  allPartyVotes: `All ${term.partyVotes}`,
  allVotes: `${Term.partyVotes} + ${term.emptyVotes}`,
  due: (votes: number) => `To check: valid ballots × ${votes}`,
  candidateVotes: Term.candidateVotes,
  derivedAdditional: `${Term.additionalVotes}, as the difference`,
  panachage: (list: string) => `Panachage: votes for ${list}, by ballot`,
  fromChanged: 'From changed ballots',
  byHand: 'By hand, where the canton asks for them',
  votingCards: 'Voting cards received',
  invalidReturns: 'Invalid postal returns',
  statement: (circle: string) =>
    `The undersigned confirm that these figures are the result of the count in ${circle}.`,
  placeAndTime: 'Place, date and time',
};
