import { seatCount, Term, term } from './glossary.js';
import { n } from './style.js';

export const siteWords = {
  languages: 'Language',
  skip: 'Skip to the result',
  contents: 'Contents',
  final: 'Final result',
  history: 'All versions',
  nav: {
    result: 'Result',
    districts: Term.districts,
    steps: 'Calculation',
    comparison: 'Comparison',
    closest: 'Closest seats',
    check: 'Check it',
  },

  strongest: (party: string, seats: number, size: number) =>
    `${party} is the strongest party, with ${n(seats)} of ${seatCount(size)}`,
  equallyStrong: (parties: string, seats: number, size: number) =>
    `${parties} are the strongest parties, each with ${n(seats)} of ${n(size)} seats`,
  aheadOf: (parties: string) => `, ahead of ${parties}`,
  entering: (seated: number, all: number) =>
    seated === all
      ? `All ${n(all)} parties win seats.`
      : `Seats go to ${n(seated)} of the ${n(all)} parties.`,
  majority: (seats: number) => `A majority takes ${seatCount(seats)}.`,
  byParty: 'Seats and voter shares by party',
  party: Term.party,
  voterShare: Term.voterShare,
  seatless: 'Without a seat',
  belowQuorum: 'Below the quorum',

  districtsTitle: { seats: 'The seats in each district', elected: 'Who is elected in each district' },
  districtsLead: {
    seats: 'Choose a district for its lists and its calculation.',
    elected: 'Choose a name for its votes, or a district for all its candidates and its calculation.',
  },
  guaranteed: (party: string) => `${party}: seat won by the ${term.guarantee}`,
  share: 'Share',

  stepsTitle: 'How the votes became seats',
  stepsLead: 'Every step divides and rounds, so a pocket calculator is all you need to check it.',
  choose: 'Choose any cell to see its arithmetic.',
  keys: 'The arrow keys move between cells.',
  sideways: 'The table scrolls sideways.',
  noList: 'no list',

  comparison: {
    title: {
      'hagenbach-bischoff': 'What Hagenbach-Bischoff would have given',
      plain: 'What the biproportional method would have given',
    },
    lead: {
      'hagenbach-bischoff':
        'Hagenbach-Bischoff, the method of the National Council, allocates each district alone. In a small district, a small party then gets nothing for its votes.',
      plain:
        'The biproportional method first gives each party its seats for all districts together, so that its votes count wherever they were cast. It is shown here without a quorum.',
    },
    moved: (seats: number) =>
      seats === 0
        ? 'With the same votes, every party would have had the same number of seats.'
        : `With the same votes, ${seatCount(seats)} would have gone to another party.`,
    tied: (seats: number) =>
      `${seats > 0 ? `With the same votes, at least ${seatCount(seats)} would have gone to another party. ` : ''}A lot would have been needed, so some figures are ranges.`,
    unsettled: 'With these votes, that method would not have settled the seats without a lot, or not at all.',
    caveat:
      'A calculation, not a result: under other rules, parties and voters would have acted differently.',
    seats: 'Seats by party',
    actual: 'This election',
    other: { 'hagenbach-bischoff': 'Hagenbach-Bischoff', plain: 'Biproportional' },
    difference: 'Difference',
    lost: 'Lost votes',
    lostNote: {
      biproportional: 'Voters of parties that win no seat anywhere',
      separate: 'Voters of lists that win no seat in their district',
      'hagenbach-bischoff': 'Voters of lists that, with their allies, win no seat in their district',
    },
    worst: (district: string, share: string) =>
      `Hagenbach-Bischoff loses most in ${district}: ${share} of its voters.`,
  },

  closest: {
    title: 'The closest seats',
    lead: `The fewest ${term.partyVotes}, more or fewer for one list and all else unchanged, that would have moved a seat.`,
    skipped: 'The closest seats were not worked out for this election.',
    none: 'No change in the votes of one list would have moved a seat.',
    gain: (votes: number): string => (votes === 1 ? 'vote more' : 'votes more'),
    loss: (votes: number): string => (votes === 1 ? 'vote fewer' : 'votes fewer'),
    forList: (list: string) => `for ${list}`,
    reaches: (party: string) => `${party} would reach the quorum.`,
    misses: (party: string) => `${party} would miss the quorum.`,
    sameStrength: "The parties' totals stay the same.",
    totals: (changes: string) => `In all: ${changes}.`,
    candidates: 'The closest races between candidates',
    votesAhead: 'Lead in votes',
    lastElected: 'Last elected',
    firstSubstitute: `First ${term.substitute}`,
    list: Term.list,
  },

  checkTitle: 'Check it yourself',
  checkLead: 'You need not trust this page. These files hold all that it takes to repeat the allocation.',
  files: {
    'calculator.html': [
      'Calculator',
      'Verify this result, or change a vote and see the seats follow. Works offline.',
    ],
    'result.xlsx': ['Workbook', 'Every quotient, rounding and sum as a spreadsheet formula.'],
    'protocol.pdf': ['Protocol', 'The record for the election office to sign.'],
    'result.json': ['Result document', 'Votes, rules, divisors and seats, for programs.'],
    'municipalities.csv': [
      'Municipalities',
      'Voters, ballots and the votes of each list, municipality by municipality.',
    ],
    'result.csv': ['Open data', 'A row for each list, with its votes, divisors and seats.'],
    'result.xml': ['eCH-0252, results', 'The counts, seats and elected, for other election software.'],
    'result-information.xml': [
      'eCH-0252, information',
      'The districts, lists and candidates that those results refer to.',
    ],
  },
  kilobytes: (size: string) => `${size}\u00a0kB`,
  inLanguage: (name: string) => `in ${name}`,
  fingerprintNote: 'It stands in the protocol too, and changes with any change to the file. To compare, run',
  colophon: (generator: string) =>
    `Made with ${generator}. This page loads nothing from other hosts and tracks nobody.`,
};
