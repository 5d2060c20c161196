// The terms are those of Grisons and the National Council. Sentences and narrow columns say «circondario» for
// the district, as the statutes do once they have named it.
import type * as en from '../en/glossary.js';
import { capitalised } from '../writing.js';
import { plural } from './style.js';

export const term: typeof en.term = {
  district: 'circondario elettorale',
  districts: 'circondari elettorali',
  region: 'regione',
  list: 'lista',
  lists: 'liste',
  party: 'gruppo di liste',
  parties: 'gruppi di liste',
  politicalParty: 'partito',
  seat: 'seggio',
  seats: 'seggi',
  population: 'popolazione',
  circle: 'sezione di spoglio',
  circles: 'sezioni di spoglio',
  partyVotes: 'voti di partito',
  candidateVotes: 'voti personali',
  additionalVotes: 'voti di complemento',
  emptyVotes: 'voti in bianco',
  voterNumber: 'numero di elettori',
  voterNumbers: 'numeri di elettori',
  voterShare: 'quota di elettori',
  quorum: 'quorum',
  quotient: 'quoziente',
  divisor: 'divisore',
  allocationDivisor: 'divisore di assegnazione',
  electionKey: 'chiave di ripartizione',
  districtDivisor: 'divisore del circondario elettorale',
  partyDivisor: 'divisore del gruppo di liste',
  partyDivisors: 'divisori dei gruppi di liste',
  upper: 'sovraripartizione',
  lower: 'sottoripartizione',
  toDistricts: 'seggi ai circondari',
  toParties: 'seggi ai gruppi di liste',
  toLists: 'seggi alle liste',
  guarantee: 'clausola maggioritaria',
  alliance: 'congiunzione di liste',
  alliances: 'congiunzioni di liste',
  subAlliance: 'sotto-congiunzione',
  subAlliances: 'sotto-congiunzioni',
  substitute: 'subentrante',
  substitutes: 'subentranti',
  elected: 'eletti',
  lot: 'sorteggio',
};

export const Term = capitalised(term);

export const glossaryWords = term;

export const seatCount = (seats: number): string => plural(seats, term.seat, term.seats);
