import { Term, term } from '../glossary.js';
import { n, plural } from '../style.js';

export const pageWords = {
  title: 'Seat calculator',
  lead: [
    'How do votes become seats? ',
    { to: '#votes', text: 'Change a figure' },
    ' and watch the parliament follow, ',
    { to: '#by-hand', text: 'work through the method by hand' },
    ', or check a published result.',
  ],
  noScript: 'The seat calculator needs JavaScript.',
  failed: 'The seat calculator could not start. Save the page, and open the file in a current browser.',
  skip: 'Skip to the votes',
  languages: 'Language',
  back: 'To the result',

  rehearsal: 'Rehearsal: these are not the figures of a real count.',
  unsaved:
    'This browser cannot keep your election: it is too large, or storage is turned off. Download it before you leave the page.',
  footer:
    'Everything is calculated exactly, on your device. Nothing is sent anywhere. Your edits stay in this browser, and the page works offline.',
  download: {
    title: 'Take it with you',
    result: 'The result',
    election: 'The votes, to open again',
    none: 'There is nothing to download until the table above is in order.',
    marks: { changed: 'changed in the calculator', unofficial: 'not a published result' },
    kinds: {
      'result.json': 'Seats, divisors and votes. Anyone can verify it.',
      'result.csv': 'A row for each list.',
      'result.xlsx': 'A workbook with a formula for every step.',
    },
  },
};

export const parliamentWords = {
  untitled: 'Your election',
  kickers: {
    own: 'Calculated from your file',
    unofficial: 'Your own calculation · not a published result',
    example: 'Example',
    published: 'The published result',
    changed: 'What if · with your changes',
  },
  facts: (districts: number, parties: number) =>
    `${plural(districts, term.district, term.districts)}, ${plural(parties, term.party, term.parties)}.`,
  table: 'Seats by party',
  party: Term.party,
  share: Term.voterShare,
  seats: Term.seats,
  belowQuorum: 'misses the quorum',
  others: (count: number) => `${n(count)} more parties`,
  electionKey: (key: string) =>
    `A party gets one seat for every ${n(key)} voters, rounded. This is the ${term.electionKey}.`,
  waiting: 'The parliament appears here once its seats are settled.',
  fault: 'The calculator has failed, through no fault of your figures. Please report this:',
  lot: {
    lead: 'The program never decides a tie. Draw the lot yourself, and enter who gets the seats in question.',
    legend: 'The lot fell to',
    enter: 'Enter the lot',
    ticked: (count: number) => `Ticked: ${count}.`,
    met: 'That fits.',
    tooMany:
      'Too many are tied to list them here. Download result.json to see them, and record the lot under "lots" in the election file.',
    again: 'Draw again',
  },
  rules: {
    set: 'Rules',
    own: 'Your own rules',
    none: 'None named yet',
    adjust: 'Adjust the rules',
    title: 'Title',
    system: 'System',
    systems: {
      biproportional: 'Biproportional',
      separate: 'Each district alone',
      'hagenbach-bischoff': 'Hagenbach-Bischoff',
    },
    general: 'Election',
    quorum: 'Quorum: one is enough',
    shares: {
      district: '% of the votes in one district',
      total: '% of all votes',
      voters: `% of all ${term.voterNumbers}`,
    },
    voterNumbers: Term.voterNumbers,
    countings: {
      exact: 'Votes ÷ seats, exact',
      rounded: 'Votes ÷ seats, rounded',
      votes: 'The figures count voters',
    },
    winnerGuarantee: `${Term.guarantee}: each district’s strongest list gets a seat`,
    yields: 'It gives way where the sums demand it',
    procedure: 'Procedure',
    regions: 'The region of each district',
    candidateTies: 'Tied candidates are elected in list order',
    rounding: 'Rounding',
    steps: { districts: Term.toDistricts, parties: Term.toParties, lists: Term.toLists },
    districts: 'Seats of the districts',
    basis: 'They are',
    bases: { seats: 'Given', population: 'Found from the populations' },
    size: 'Seats in parliament',
    minimumDistrictSeats: 'Least for a district',
    maximumDistrictSeats: 'Most for a district',
  },
};

export const handWords = {
  title: 'Work it out by hand',
  lead: 'Where do the divisors come from? From trial and error that needs only a pocket calculator: divide, round, count, and nudge a divisor wherever a sum is off.',
  start: 'Step through it',
  none: 'There are no steps to show for the table above as it stands.',
  given: 'Step 1, seats to districts, is done: their seats are given.',
  back: 'Back',
  next: 'Next',
  position: 'Place in the procedure',
  page: (number: number, count: number) => `${number} of ${count}`,
  table: 'The figures at this point',
  legend: 'Each cell has the quotient, then the seats that it rounds to. ▲ marks too many seats, ▼ too few.',
  entries: { districts: Term.district, parties: Term.party },
  amounts: { districts: Term.population, parties: Term.voterNumber },
  seats: Term.seats,
  sums: 'Seats in all',
  outOf: (due: string) => `of ${due}`,
  tooMany: 'too many:',
  tooFew: 'too few:',
};
