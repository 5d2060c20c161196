import type * as en from '../../en/files/writing.js';
import { Term, term } from '../glossary.js';
import { quote, series } from '../style.js';

export const writeWords: typeof en.writeWords = {
  parts: {
    title: 'il titolo',
    date: 'la data',
    rules: 'le regole',
    colors: 'i colori',
    names: 'i nomi in altre lingue',
    population: 'la popolazione',
    candidates: 'i candidati',
    alliances: `le ${term.alliances}`,
    regions: 'le regioni',
    listNumbers: 'i numeri delle liste',
    lots: 'i sorteggi',
  },
  lost: (format, parts) => `Il file ${format} omette ${series(parts)}. JSON contiene tutto.`,
  giveRules: (name) => `Va letto con --rules ${name}.`,
  renamed: (name, written) => `Alla rilettura ${quote(name)} diventa ${quote(written)}.`,
  misread: 'Questo file non potrà essere riletto così com’è, perché un nome o una riga sembra qualcos’altro.',
};

export const headerWords: typeof en.headerWords = {
  district: Term.district,
  seats: Term.seats,
  population: Term.population,
  party: Term.list,
  votes: 'Voti',
  candidate: 'Candidato',
  id: 'Numero candidato',
  region: Term.region,
  listNumber: 'Numero di lista',
  alliance: Term.alliance,
  subAlliance: Term.subAlliance,
  person: 'Persona',
  birthYear: 'Anno di nascita',
  incumbent: 'Uscente',
  number: 'Numero sulla scheda',
  printed: 'Precumulato',
  occupation: 'Professione',
  residence: 'Domicilio',
  origin: 'Luogo d’origine',
  yes: 'sì',
  no: 'no',
  sheets: ['Voti', 'Candidati'],
};
