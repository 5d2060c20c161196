// The terms of Valais's Loi sur les droits politiques, and of the federal act where that has none.
import type * as en from '../en/glossary.js';
import { capitalised } from '../writing.js';
import { plural } from './style.js';

export const term: typeof en.term = {
  district: 'circonscription',
  districts: 'circonscriptions',
  region: 'arrondissement électoral',
  list: 'liste',
  lists: 'listes',
  party: 'groupe de listes',
  parties: 'groupes de listes',
  politicalParty: 'parti',
  seat: 'siège',
  seats: 'sièges',
  population: 'population',
  circle: 'cercle de dépouillement',
  circles: 'cercles de dépouillement',
  partyVotes: 'suffrages de parti',
  candidateVotes: 'suffrages nominatifs',
  additionalVotes: 'suffrages complémentaires',
  emptyVotes: 'suffrages blancs',
  voterNumber: 'suffrages pondérés',
  voterNumbers: 'suffrages pondérés',
  voterShare: 'part électorale',
  quorum: 'quorum',
  quotient: 'quotient',
  divisor: 'diviseur',
  allocationDivisor: 'diviseur d’attribution',
  electionKey: 'quotient de répartition',
  districtDivisor: 'diviseur de circonscription',
  partyDivisor: 'diviseur de groupe de listes',
  partyDivisors: 'diviseurs de groupe de listes',
  upper: 'première répartition',
  lower: 'deuxième répartition',
  toDistricts: 'sièges des circonscriptions',
  toParties: 'sièges des groupes de listes',
  toLists: 'sièges des listes',
  guarantee: 'clause majoritaire',
  alliance: 'apparentement',
  alliances: 'apparentements',
  subAlliance: 'sous-apparentement',
  subAlliances: 'sous-apparentements',
  // Not the federal "suppléant": in Valais, that is someone who was elected as a deputy's stand-in.
  substitute: 'vient-ensuite',
  substitutes: 'viennent-ensuite',
  elected: 'élu',
  lot: 'tirage au sort',
};

export const Term = capitalised(term);

export const glossaryWords = term;

export const seatCount = (seats: number): string => plural(seats, term.seat, term.seats);

export const voteCount = (votes: number): string => plural(votes, 'suffrage', 'suffrages');
