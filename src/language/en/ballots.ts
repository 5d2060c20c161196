import { Term } from './glossary.js';

export const ballotWords = {
  nav: 'Turnout',
  title: 'Turnout and ballots',
  turnout: (share: string) => `The turnout was ${share}.`,
  about: `The turnout is the ballots received, of the eligible voters. ${Term.emptyVotes} are lines of valid ballots that count for no list.`,
  byDistrict: 'Ballots by district',
  byMunicipality: 'The municipalities',
  annex: 'Annex: the municipalities',
  aboutMunicipalities: `${Term.partyVotes} of each list, district by district.`,
  municipality: 'Municipality',
  download: 'These figures as CSV',
  turnoutColumn: 'Turnout',
};
