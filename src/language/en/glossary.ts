// The terms of the law, each once. Headings take all of them from here. Sentences take the technical ones,
// and spell out the everyday words that inflect: district, list, seat, lot, quorum.
import { capitalised } from '../writing.js';
import { plural } from './style.js';

export const term = {
  district: 'district',
  districts: 'districts',
  region: 'region',
  list: 'list',
  lists: 'lists',
  party: 'party',
  parties: 'parties',
  /** As the public says it. `party` is the statutes' word for its lists in all districts. */
  politicalParty: 'party',
  seat: 'seat',
  seats: 'seats',
  population: 'population',
  circle: 'counting circle',
  circles: 'counting circles',
  partyVotes: 'party votes',
  candidateVotes: 'candidate votes',
  additionalVotes: 'additional votes',
  emptyVotes: 'empty votes',
  voterNumber: 'voter number',
  voterNumbers: 'voter numbers',
  voterShare: 'voter share',
  quorum: 'quorum',
  quotient: 'quotient',
  divisor: 'divisor',
  allocationDivisor: 'allocation divisor',
  electionKey: 'election key',
  districtDivisor: 'district divisor',
  partyDivisor: 'party divisor',
  partyDivisors: 'party divisors',
  upper: 'upper apportionment',
  lower: 'lower apportionment',
  toDistricts: 'seats to districts',
  toParties: 'seats to parties',
  toLists: 'seats to lists',
  guarantee: 'winner guarantee',
  alliance: 'alliance',
  alliances: 'alliances',
  subAlliance: 'sub-alliance',
  subAlliances: 'sub-alliances',
  substitute: 'substitute',
  substitutes: 'substitutes',
  elected: 'elected',
  lot: 'lot',
};

/** The same, to begin a sentence or head a column. */
export const Term = capitalised(term);

export const glossaryWords = term;

export const seatCount = (seats: number): string => plural(seats, term.seat, term.seats);
