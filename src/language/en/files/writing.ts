import { term } from '../glossary.js';
import { quote, series } from '../style.js';

export const writeWords = {
  parts: {
    title: 'the title',
    date: 'the date',
    rules: 'the rules',
    colors: 'the colours',
    names: 'the names in other languages',
    population: 'the populations',
    candidates: 'the candidates',
    alliances: `the ${term.alliances}`,
    regions: 'the regions',
    listNumbers: "the lists' numbers",
    lots: 'the lots drawn',
  },
  lost: (format: string, parts: string[]) =>
    `The ${format} file does not hold ${series(parts, 'or')}. JSON holds everything.`,
  giveRules: (name: string) => `Read it with --rules ${name}.`,
  renamed: (name: string, written: string) => `${quote(name)} comes back as ${quote(written)}.`,
  misread:
    'This file will not read back as it is, because of a name or a row that looks like something else.',
};

/** The readers must know these: see formats/table/vocabulary.ts. */
export const headerWords = {
  district: term.district,
  seats: term.seats,
  population: term.population,
  party: term.party,
  votes: 'votes',
  candidate: 'candidate',
  id: 'candidate id',
  region: term.region,
  listNumber: 'list number',
  alliance: term.alliance,
  subAlliance: term.subAlliance,
  person: 'person',
  birthYear: 'birth year',
  incumbent: 'incumbent',
  number: 'number on the ballot',
  printed: 'times printed',
  occupation: 'occupation',
  residence: 'residence',
  origin: 'place of origin',
  yes: 'yes',
  no: 'no',
  sheets: ['Votes', 'Candidates'],
};
