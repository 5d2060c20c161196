import type * as en from '../en/screen.js';
import { Term } from './glossary.js';
import { n, quote } from './style.js';

export const screenWords: typeof en.screenWords = {
  field: (label) => `Verwenden Sie das Feld ${quote(label)}.`,
  switches: (keep, ignore) =>
    `Entscheiden Sie es mit den Schaltern ${quote(keep)} und ${quote(ignore)} bei der Tabelle.`,
  notHere: 'Das geht auf dieser Seite nicht.',
  without: {
    ignore: 'Löschen Sie aus der Datei, was nicht hineingehört.',
    column: 'Geben Sie jeder Spalte einen Titel, der ihren Inhalt nennt.',
    layout: 'Geben Sie jeder Spalte einen Titel, der ihren Inhalt nennt.',
    decimal: 'Speichern Sie die Zahlen ohne Tausendertrennzeichen.',
    encoding: 'Eine Excel-Arbeitsmappe oder eine als UTF-8 gespeicherte Datei wird immer richtig gelesen.',
    sheet: 'Behalten Sie nur das richtige Blatt in der Arbeitsmappe.',
    election: 'Verwenden Sie eine Datei, die nur diese Wahl enthält.',
    seats: 'Die Datei muss die Sitze angeben.',
    rules: 'Die Regeln sind dort zu wählen, wo die Datei gelesen wird.',
    canton: 'Wählen Sie die Regeln eines Kantons.',
    date: 'Die Wahl braucht ein Datum.',
    origin: 'Hinter einem Proxy muss der Betreiber dem Wahlbüro seine öffentliche Adresse angeben.',
  },
  entry: (place) => `Nr. ${n(place)}`,
  keys: {
    districts: Term.districts,
    parties: Term.parties,
    circles: Term.circles,
    candidates: 'Kandidierende',
    votes: 'Stimmen',
    figures: 'Zahlen',
    seats: Term.seats,
    population: Term.population,
    rules: 'Regeln',
    title: 'Titel',
    name: 'Name',
    fullName: 'Name',
    number: 'Nummer',
    password: 'Passwort',
    roles: 'Rollen',
    reason: 'Grund',
    note: 'Bemerkung',
    files: 'Dateien',
    drawnBy: 'Gezogen von',
    drawnAt: 'Gezogen am',
  },
  form: 'das Formular',
  someField: 'ein Feld',
};
