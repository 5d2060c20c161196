import type * as en from '../../en/office/delivery.js';
import { Term } from '../glossary.js';
import { n } from '../style.js';

export const officeDeliveryWords: typeof en.officeDeliveryWords = {
  title: 'Lieferung in eCH-0252',
  about:
    'Die vollständige Lieferung ist für einen Empfänger wie die Resultateplattform des Kantons. Veröffentlichen Sie sie nicht: Anders als die öffentlichen Dateien enthält sie Geburtsdaten und Geschlecht der Kandidierenden und die Panaschierstatistik jeder Gemeinde.',
  information: 'Listen und Kandidierende (XML)',
  results: 'Resultate (XML)',
  leftOut: 'Die Website wird keine Dateien in eCH-0252 haben.',
  noCanton: 'eCH-0252 braucht den Kanton, und die Regeln nennen keinen. Wählen Sie ihn unten.',
  noDate: 'eCH-0252 braucht den Wahltag. Ergänzen Sie ihn in der Einrichtung.',
  add: 'Kanton oder Geburtsdaten und Geschlecht ergänzen',
  canton: 'Kanton',
  byRuleSet: 'Gemäss den Regeln',
  people: 'Datei mit Geburtsdaten und Geschlecht',
  table: 'Tabelle zum Ausfüllen (CSV)',
  save: 'Speichern',
  nobody:
    'Die Dateien nennen für niemanden, der in dieser Wahl kandidiert, Geburtsdatum oder Geschlecht. Füllen Sie die Tabelle des Wahlbüros aus, mit Daten wie 31.01.1970 und dem Geschlecht als w, m oder x.',
  peopleHint: (known) =>
    `Wahlvorschläge in eCH-0157 oder eCH-0252, oder die Tabelle. Kandidierende, von denen beides bekannt ist: ${n(known)}.`,
  columns: {
    district: Term.district,
    list: Term.list,
    name: 'Name',
    dateOfBirth: 'Geburtsdatum',
    sex: 'Geschlecht',
  },
  sexes: { male: 'm', female: 'w', undetermined: 'x' },
};
