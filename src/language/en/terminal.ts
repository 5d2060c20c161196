import { seatCount, Term, term } from './glossary.js';
import { n } from './style.js';

/** A result as text. */
export const terminalWords = {
  ruleSet: (name: string) => `Rule set ${name}.`,
  outcome: (seats: number, parties: string) => `${seatCount(seats)}: ${parties}`,
  columns: {
    district: Term.district,
    party: Term.party,
    population: Term.population,
    votes: Term.partyVotes,
    voters: Term.voterNumber,
    share: Term.voterShare,
    guaranteed: 'Guaranteed seats',
    quorum: Term.quorum,
    seats: Term.seats,
    divisor: Term.divisor,
    total: 'Total',
    partyDivisor: Term.partyDivisor,
    candidate: 'Candidate',
    candidateVotes: 'Votes',
    standing: 'Standing',
  },
  allocation: (divisor: string) =>
    `${Term.allocationDivisor}: ${divisor}. A district's quotient is its population ÷ the ${term.allocationDivisor}.`,
  byRemainder: 'Seats go by largest remainder, which has no divisor.',
  upper: `${Term.upper}: seats to parties`,
  parties: 'Seats by party',
  met: 'met',
  missed: 'missed',
  electionKey: (key: string) =>
    `${Term.electionKey}: ${key}. A party's quotient is its ${term.voterNumber} ÷ the ${term.electionKey}.`,
  voterNumber: `A list's ${term.voterNumber} is its ${term.partyVotes} ÷ the district's seats.`,
  missedBy: (party: string, shares: string) => `${party} misses the quorum, with ${shares}.`,
  shares: {
    district: (share: string, district: string) => `${share} in ${district} at best`,
    total: (share: string) => `${share} of all votes`,
    voters: (share: string) => `${share} of all ${term.voterNumbers}`,
  },
  lower: `${Term.lower}: seats to lists`,
  cells: `Each cell has the ${term.partyVotes}, then the seats.`,
  seatless: (parties: string) => `Left out, with no seat: ${parties}.`,
  marks: {
    lot: '* decided by lot',
    open: '° a lot is yet to settle the order',
    guarantee: `! by the ${term.guarantee}`,
    bound: '! by a minimum or maximum',
    'tie-break': '= by a tie-break',
  },
  howToCheck: {
    biproportional: `To check a seat, divide ${term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}, and round.`,
    separate: `To check a seat, divide ${term.partyVotes} ÷ divisor, and round.`,
    'hagenbach-bischoff': `To check a seat, divide ${term.partyVotes} ÷ divisor, and round down. Within an ${term.alliance}, take its divisor.`,
  },
  alliance: term.alliance,
  subAlliance: term.subAlliance,
  elected: `The elected and their ${term.substitutes}`,
  isElected: term.elected,
  lotOpen: 'order open',
  recordOrder:
    'Record it under "lots" with the step "substitutes", and all of them as "winners" in the order drawn.',
  byLot: 'by lot',
  substitute: (rank: number) => `${term.substitute} ${rank}`,
  vacant: (seats: number) => `${seatCount(seats)} vacant`,
  lots: 'Lots',
  inQuestion: 'Tied',
  range: (min: number, max: number) => `${min} or ${max}`,
  more: (count: number) => `… and ${n(count)} more; --json lists them all.`,
  outcomes: (count: number) => `Draw one of these ${count} outcomes. Those named get the seats in question:`,
  conditions: 'There are too many outcomes to list. Draw the winners so that all of this holds:',
  record: 'Then record the winners in the election file and run again. If outcome 1 is drawn, add:',
  recordAll: 'Then record all winners in the election file, in this form, and run again:',
  appendLot: 'The file already has "lots": add this one after those.',
  convert:
    'Only a JSON file holds lots. "doppelproporz convert FILE --out election.json" makes one from any other.',
  noCandidates:
    "Art. 41 lets the next candidates' votes decide before the lot. If the file lacks them, add them first.",
};
