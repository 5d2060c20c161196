import type * as en from '../../en/files/deliveries.js';
import { term } from '../glossary.js';
import { quote, series } from '../style.js';

const einige = (names: string[]): string => series(names.map(quote), 'and', 3);

export const deliveryWords: typeof en.deliveryWords = {
  lacks: {
    canton: () =>
      'eCH-0252 verlangt den Kanton. Geben Sie mit --rules die Regeln eines Kantons an, oder --canton, etwa --canton GR.',
    date: () =>
      'eCH-0252 verlangt den Wahltag. Geben Sie --date an, etwa --date 2027-03-07, oder ergänzen Sie "date" in der Wahl.',
    seats: (districts) =>
      `eCH-0252 verlangt die Sitze von ${einige(districts)}, und die Einwohnerzahlen legen sie nicht fest. "districts" zeigt den Grund.`,
    lists: (districts) =>
      `eCH-0252 verlangt in jedem Wahlkreis eine Liste. Ergänzen Sie die von ${einige(districts)}.`,
    candidates: (districts) =>
      `eCH-0252 verlangt die Kandidierenden jeder Liste. Ergänzen Sie sie samt ihren Stimmen für ${einige(districts)}.`,
    candidateVotes: (circles) =>
      `eCH-0252 verlangt die Stimmen der Kandidierenden je ${term.circle}. Ergänzen Sie sie für ${einige(circles)}.`,
    ballots: (circles) =>
      `eCH-0252 verlangt die Stimmberechtigten und die eingegangenen, leeren und ungültigen Wahlzettel. Ergänzen Sie eine Tabelle mit diesen Spalten für ${einige(circles)}.`,
    sums: (circles) =>
      `eCH-0252 verlangt Zahlen, die aufgehen. In ${einige(circles)} haben die Kandidierenden einer Liste mehr Stimmen als die Liste, oder die Listen mehr, als die gültigen Wahlzettel Zeilen haben. Berichtigen Sie sie.`,
    counts: (circles) =>
      `eCH-0252 nimmt nur ganze Zahlen mit bis zu sieben Ziffern auf, und ${einige(circles)} hat andere. Geben Sie die Zahlen nach Gemeinden an.`,
    shortName: (names) =>
      `eCH-0252 nimmt Namen mit bis zu 100 Zeichen auf, einen Titel mit bis zu 255. Kürzen Sie ${einige(names)}.`,
    fewerDistricts: () => 'eCH-0252 nimmt höchstens 999 Wahlkreise auf.',
  },
  unsplit: (circles) =>
    `Die Eingabe trennt in ${einige(circles)} veränderte und unveränderte Wahlzettel nicht für jede Liste und Kandidatur. In eCH-0252 stehen die fehlenden Zahlen als 0, mit einem Vermerk dazu.`,
  noDetails: (candidates) =>
    `eCH-0252 wird ohne Geburtsdatum oder Geschlecht von ${einige(candidates)} geschrieben, weil sie in der Eingabe fehlen. Manche Empfänger, etwa OneGov, weisen es dann zurück. Daten werden als 31.01.1970 oder 1970-01-31 gelesen.`,
  withheld:
    'Die öffentlichen Dateien in eCH-0252 enthalten weder Geburtsdaten noch Geschlecht. Manche Empfänger, etwa OneGov, brauchen beides und daher die vollständige Lieferung: die des Befehls «convert» oder des Wahlbüros.',
  noNumbers: (circles) =>
    `eCH-0252 wird für ${einige(circles)} ohne die BFS-Nummer der Gemeinde geschrieben. Empfänger erkennen eine Gemeinde nur an ihrer Nummer.`,
  majority: (districts) =>
    `In eCH-0252 steht die Wahl in ${einige(districts)} als Majorzwahl, ohne Resultate.`,
  noElected:
    'Es gibt noch kein vollständiges Ergebnis, daher enthält eCH-0252 keine gewonnenen Sitze und keine Gewählten.',
  leftOut: 'Die Website hat keine Dateien nach eCH-0252. Dafür:',
  twoFiles: 'eCH-0252 braucht zwei Dateien. Geben Sie --out den Namen der einen, etwa --out result.xml.',
  cantonOption: 'Für eCH: der Kanton, etwa GR (Vorgabe: der aus der Datei oder den Regeln)',
  dateOption: 'Für eCH: der Wahltag, etwa 2027-03-07 (Vorgabe: der aus der Datei)',
  badCanton: (value) => `--canton muss das Kürzel eines Kantons sein, etwa GR, nicht ${quote(value)}.`,
  badDate: (value) => `--date muss ein Tag sein, etwa 2027-03-07, nicht ${quote(value)}.`,
};

export const nominationWords: typeof en.nominationWords = {
  noDate: `eCH-0157 braucht den Wahltag. Geben Sie --date an, etwa --date 2027-03-07, oder ergänzen Sie die Wahl um "date".`,
  noLists: 'eCH-0157 braucht eine Proporzwahl mit Listen und ihren Kandidierenden.',
  tooLong: (text, most) =>
    `eCH-0157 nimmt höchstens ${most} Zeichen auf, wo ${quote(text)} stehen soll. Kürzen Sie den Text.`,
  noDetails: (candidates) =>
    `eCH-0157 verlangt Geburtsdatum, Geschlecht und Vorname; für ${einige(candidates)} fehlt in der Eingabe etwas davon. Die Datei ist ohne diese Angaben geschrieben, und ein E-Voting-System wird sie ablehnen. Geben Sie die Kandidierenden in einer Tabelle an, die sie enthält.`,
  namesSplit:
    'Als Familienname gilt, was vor dem Komma steht, sonst alles ausser dem letzten Wort. Prüfen Sie die Namen.',
  leftOut: (districts) =>
    `eCH-0157 ist ohne ${einige(districts)} geschrieben, wo keine Listen gewählt werden.`,
  emptyList: 'Wahlzettel ohne Listenbezeichnung',
};
