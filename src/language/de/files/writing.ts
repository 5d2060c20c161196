import type * as en from '../../en/files/writing.js';
import { Term, term } from '../glossary.js';
import { quote, series } from '../style.js';

export const writeWords: typeof en.writeWords = {
  parts: {
    title: 'der Titel',
    date: 'das Datum',
    rules: 'die Regeln',
    colors: 'die Farben',
    names: 'die Namen in anderen Sprachen',
    population: 'die Einwohnerzahlen',
    candidates: 'die Kandidierenden',
    alliances: `die ${term.alliances}`,
    regions: 'die Regionen',
    listNumbers: 'die Listennummern',
    lots: 'die Losentscheide',
  },
  lost: (format, parts) => `Nicht in der ${format}-Datei enthalten: ${series(parts)}. JSON nimmt alles auf.`,
  giveRules: (name) => `Lesen Sie sie mit --rules ${name}.`,
  renamed: (name, written) => `${quote(name)} kommt als ${quote(written)} zurück.`,
  misread:
    'Diese Datei lässt sich nicht unverändert zurücklesen, weil ein Name oder eine Zeile wie etwas anderes aussieht.',
};

export const headerWords: typeof en.headerWords = {
  district: term.district,
  seats: term.seats,
  population: 'Einwohner',
  party: term.list,
  votes: 'Stimmen',
  candidate: 'Kandidatur',
  id: 'Kandidaten-Nr.',
  region: Term.region,
  listNumber: 'Listennummer',
  alliance: term.alliance,
  subAlliance: term.subAlliance,
  person: 'Person',
  birthYear: 'Jahrgang',
  incumbent: 'bisher',
  number: 'Nummer auf dem Wahlzettel',
  printed: 'vorkumuliert',
  occupation: 'Beruf',
  residence: 'Wohnort',
  origin: 'Heimatort',
  yes: 'ja',
  no: 'nein',
  sheets: ['Stimmen', 'Kandidierende'],
};
