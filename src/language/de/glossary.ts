import type * as en from '../en/glossary.js';
import { capitalised } from '../writing.js';
import { plural } from './style.js';

export const term: typeof en.term = {
  district: 'Wahlkreis',
  districts: 'Wahlkreise',
  region: 'Region',
  list: 'Liste',
  lists: 'Listen',
  party: 'Listengruppe',
  parties: 'Listengruppen',
  politicalParty: 'Partei',
  seat: 'Sitz',
  seats: 'Sitze',
  population: 'Einwohnerzahl',
  circle: 'Auszählkreis',
  circles: 'Auszählkreise',
  partyVotes: 'Parteistimmen',
  candidateVotes: 'Kandidatenstimmen',
  additionalVotes: 'Zusatzstimmen',
  emptyVotes: 'leere Stimmen',
  voterNumber: 'Wählerzahl',
  voterNumbers: 'Wählerzahlen',
  voterShare: 'Wähleranteil',
  quorum: 'Quorum',
  quotient: 'Quotient',
  divisor: 'Divisor',
  allocationDivisor: 'Zuteilungsdivisor',
  electionKey: 'Wahlschlüssel',
  districtDivisor: 'Wahlkreisdivisor',
  partyDivisor: 'Listengruppendivisor',
  partyDivisors: 'Listengruppendivisoren',
  upper: 'Oberzuteilung',
  lower: 'Unterzuteilung',
  toDistricts: 'Sitze an die Wahlkreise',
  toParties: 'Sitze an die Listengruppen',
  toLists: 'Sitze an die Listen',
  guarantee: 'Majorzbedingung',
  alliance: 'Listenverbindung',
  alliances: 'Listenverbindungen',
  subAlliance: 'Unterlistenverbindung',
  subAlliances: 'Unterlistenverbindungen',
  substitute: 'Ersatzperson',
  substitutes: 'Ersatzpersonen',
  elected: 'gewählt',
  lot: 'Los',
};

export const Term = capitalised(term);

export const glossaryWords = term;

export const seatCount = (seats: number): string => plural(seats, term.seat, term.seats);
