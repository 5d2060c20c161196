import type * as en from '../../en/files/writing.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

export const writeWords: typeof en.writeWords = {
  parts: {
    title: 'le titre',
    date: 'la date',
    rules: 'les règles',
    colors: 'les couleurs',
    names: 'les noms dans d’autres langues',
    population: 'la population',
    candidates: 'les candidats',
    alliances: `les ${term.alliances}`,
    regions: 'les arrondissements',
    listNumbers: 'les numéros des listes',
    lots: 'les tirages au sort',
  },
  lost: (format, parts) => `Le fichier ${format} omet ${series(parts)}. Le format JSON contient tout.`,
  giveRules: (name) => `Lisez-le avec --rules ${name}.`,
  renamed: (name, written) => `${quote(name)} sera relu comme ${quote(written)}.`,
  misread: 'Ce fichier ne pourra pas être relu tel quel, car un nom ou une ligne y ressemble à autre chose.',
};

export const headerWords: typeof en.headerWords = {
  district: term.district,
  seats: term.seats,
  population: term.population,
  party: term.list,
  votes: 'suffrages',
  candidate: 'candidat',
  id: 'numéro de candidat',
  region: term.region,
  listNumber: 'numéro de liste',
  alliance: term.alliance,
  subAlliance: term.subAlliance,
  person: 'personne',
  birthYear: 'année de naissance',
  incumbent: 'sortant',
  number: 'numéro sur le bulletin',
  printed: 'précumulé',
  occupation: 'profession',
  residence: 'domicile',
  origin: 'lieu d’origine',
  yes: 'oui',
  no: 'non',
  sheets: ['Suffrages', 'Candidats'],
};
