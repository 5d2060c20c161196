import { Term, term } from './glossary.js';

export const workbookWords = {
  overview: 'Overview',
  about:
    'This workbook repeats the allocation with plain formulas and no macros. Blue figures are taken from the published result: votes, divisors and the seats to be checked. Everything else is calculated here. Choose a cell to see its formula; change a figure, and the checks show whether the published seats still follow.',
  proof:
    'The divisors are the proof: if every quotient rounds to the published seats and all sums hold, the allocation is the legal one.',
  aboutBorderline:
    'A spreadsheet calculates with 15 digits. Where a quotient lies on a rounding boundary, or too near one to tell, the formula accepts either neighbouring number of seats and the row says so.',
  sheet: 'Sheet',
  checks: 'Checks',
  passed: 'Passed',
  all: 'Whole election',
  failed: 'WRONG',
  check: 'Check',
  published: 'Published',
  remark: 'Remark',
  due: 'Due',
  counted: 'Votes that count',
  qualified: 'Takes part (1 = yes)',
  elected: 'Elected (1 = yes)',
  highest: 'Highest',
  size: 'Seats in all',
  least: 'Fewest seats of a district',
  most: 'Most seats of a district',
  part: 'Part',
  filled: 'How it is filled',
  peopleLeft: 'People left',
  seatsLeft: 'Seats left',
  shift: 'Added before rounding down',
  borderline: 'On a rounding boundary, to 13 digits',
  names: { kind: 'Name of', shown: 'In this workbook', key: 'In result.json', title: 'Election' },
  quorum: {
    district: 'Quorum in one district, %',
    total: 'Quorum of all votes, %',
    voters: `Quorum of all ${term.voterNumbers}, %`,
  },
  sheets: {
    votes: {
      name: 'Votes',
      title: Term.partyVotes,
      note: 'An empty cell: the party has no list in that district.',
    },
    districts: { name: Term.districts, title: Term.toDistricts, note: 'The seats that each district fills.' },
    shares: {
      name: 'Shares',
      title: 'Shares in the districts',
      note: `Each list's share of its district's ${term.partyVotes}.`,
    },
    voters: { name: 'Voters', title: Term.voterNumbers, note: `The ${term.partyVotes}, counted as voters.` },
    parties: {
      name: Term.parties,
      title: Term.toParties,
      note: 'Who takes part in the allocation, and with how many seats.',
    },
    alliances: {
      name: Term.alliances,
      title: `Seats to ${term.alliances}`,
      note: `An ${term.alliance}'s votes are divided by the district's divisor, a ${term.subAlliance}'s by its ${term.alliance}'s, and rounded down.`,
    },
    lists: {
      name: Term.lists,
      title: Term.toLists,
      note: `Only the votes of parties that take part count. A list whose party or ${term.alliance} has no seat has no divisor, and gets none.`,
    },
    seats: {
      name: Term.seats,
      title: 'Seats and divisors',
      note: 'The seats from the sheet Lists, and whether they add up.',
    },
    names: {
      name: 'Names',
      title: 'Translated names',
      note: 'Where this workbook has a translated name, the open data have the one beside it.',
    },
    others: {
      name: 'Other seats',
      title: 'Seats outside the steps',
      note: 'A list that stands alone has the seats of its district. A single seat goes to the most votes.',
    },
    candidates: {
      name: 'Candidates',
      title: 'Seats to candidates',
      note: "A list's seats go to its candidates in order of votes.",
    },
  },
};
