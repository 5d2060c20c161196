import { Term, term } from './glossary.js';
import { n } from './style.js';

/** The site's pages below the first. */
export const detailWords = {
  index: 'Index A–Z',
  search: {
    label: 'Search for a candidate, municipality, district or party',
    hint: 'Name, place or party',
    found: 'Found',
    none: 'Nothing found.',
    failed: 'The search could not be loaded. The index has all names.',
  },
  allMunicipalities: 'All municipalities',
  parties: Term.parties,
  lists: Term.lists,
  candidates: 'Candidates',
  candidatesLead: "A list's seats go to its candidates with the most votes.",
  calculation: 'The calculation',
  calculationLead: 'Each line can be checked on a pocket calculator.',
  wholeCalculation: 'The calculation for all districts',

  elected: 'Elected.',
  notElected: 'Not elected.',
  substitute: (place: number) => `Not elected: ${term.substitute} no. ${n(place)}.`,
  votes: (votes: string, count: number) => `${votes} ${count === 1 ? 'vote' : 'votes'}.`,
  rank: (rank: number, all: number) => `Rank ${n(rank)} of ${n(all)} on the list.`,
  spare: (votes: string, name: string) =>
    `Lead in votes over ${name}, the first ${term.substitute}: ${votes}.`,
  lacking: (votes: string, name: string) => `Votes short of ${name}, the last elected: ${votes}.`,
  unrivalled: 'All candidates of the list are elected.',
  seatless: 'The list has no seat here.',
  byMunicipality: 'Votes by municipality',
  bySource: 'Where the votes came from',
  ballots: 'Ballots',
  unchanged: 'Own list, unchanged',
  changed: (party: string) => `${party}, changed`,
  noHeading: 'Without a list',

  here: 'Here',
  overall: 'Overall',
  sharesNote: `Shares of the ${term.partyVotes}. Overall, the ${term.voterShare} in all districts.`,
  uncounted: 'Not yet counted.',
  mostVotesHere: 'Most votes here',

  panachage: {
    title: 'Panachage',
    lead: "Voters may write other lists' candidates on their ballot. Each such line moves a vote from one list to another.",
    inVoters:
      "The figures count voters: each district's votes are divided by the votes that a voter has there, so that districts can be added.",
    inVotes: "The votes that each list's ballots gave to candidates of the other lists.",
    partial: (known: number, all: number) =>
      `Panachage is known for only ${n(known)} of ${n(all)} districts.`,
    flows: 'Who gave to whom',
    picture: 'Ribbons from the lists that gave to those that received. The table below has the figures.',
    fromTo: 'From ↓ to →',
    busiest: (count: number) => `Only the ${n(count)} parties that gave and received most are shown.`,
    draws: 'Who drew most from other lists',
    given: 'Given',
    received: 'Received',
    balance: 'Balance',
    perThousand: 'Per 1,000',
    perThousandNote:
      "Votes from other lists' ballots, and the same for each 1,000 voters of those lists in the district. Ballots without a list are not counted.",
    download: 'The panachage as CSV',
  },

  newsroom: {
    nav: 'Data',
    title: 'Data and embeds',
    data: 'Files',
    dataLead: 'Their names and columns are the same in every language and for every election.',
    files: {
      'candidates.csv': 'A row for each candidate, with votes, rank and whether elected.',
      'panachage.csv': 'A row for each candidate and each list whose ballots gave them votes.',
      'datapackage.json': 'What the columns of the CSV files mean, as a Frictionless Data Package.',
      'parliament.svg': 'The half circle, as a picture.',
    },
    embeds: 'For your own page',
    embedsLead: 'Paste the code into your page. An embed sets no cookie and tracks nobody.',
    relative: "Put this site's address in front of the one in the code.",
    parliament: 'The parliament',
    more: 'The whole result',
  },
};
