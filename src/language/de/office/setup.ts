import type * as en from '../../en/office/setup.js';
import { Term, term } from '../glossary.js';
import { n, plural, quote } from '../style.js';

export const setupWords: typeof en.setupWords = {
  checks: 'Kontrollen am Wahltag',
  check: {
    additionalVotes: term.additionalVotes,
    unchangedBallots: 'Unveränderte und veränderte Wahlzettel',
    secondEntry: 'Zweiterfassung',
  },
  checkHint: {
    additionalVotes: `Mit den ${term.candidateVotes} müssen sie die ${term.partyVotes} jeder Liste ergeben.`,
    unchangedBallots: 'Wenn Ihre Protokolle sie ausweisen.',
    secondEntry: `Eine andere Person tippt jedes Protokoll nochmals ab. Jeder ${term.circle} braucht zwei Konten.`,
  },
  languages: 'Sprachen der öffentlichen Website',
  languagesHint: 'Jede hat eigene Seiten, ein Protokoll und eine Arbeitsmappe.',
  firstLanguage: 'Hauptsprache',
  firstLanguageHint: 'Die Sprache der Startseite und von protocol.pdf.',
  translations: 'Namen in jeder Sprache',
  translationsHint:
    'Ein leeres Feld lässt den Namen, wie er ist. Für Dateien und offene Daten gilt immer dieser Name.',
  nameIn: (name, language) => `${name} (${language})`,
  parties: term.parties,
  party: (place) => `${term.party} ${place}`,
  addParties: `${term.parties} hinzufügen`,
  partyTwice: (name) => `Zwei ${term.parties} heissen ${quote(name)}.`,
  districtName: 'Name des Wahlkreises',
  region: Term.region,
  addDistricts: 'Wahlkreise hinzufügen',
  removeDistrict: 'Diesen Wahlkreis entfernen',
  districtSummary: (circles, lists, people) =>
    `${plural(circles, term.circle, term.circles)} · ${plural(lists, term.list, term.lists)} · ${n(people)} Kandidierende`,
  circle: (place) => `${term.circle} ${place}`,
  addCircles: `${term.circles} hinzufügen`,
  lists: term.lists,
  listOf: (party) => `${term.list} ${party}`,
  listsHint: `Kreuzen Sie die ${term.parties} an, die hier eine Liste haben. Kandidierende stehen in der Reihenfolge der Liste, ein kumulierter Name einmal.`,
  number: 'Nr.',
  numberOf: (name) => `Nummer von ${name}`,
  candidate: (party, place) => `${party}, Listenplatz ${place}`,
  addCandidates: 'Kandidierende hinzufügen',
  birthYear: 'Jg.',
  birthYearOf: (name) => `Jahrgang von ${name}`,
  incumbent: 'bisher',
  moveUp: (name) => `${name} nach oben schieben`,
  remove: (name) => `${name} entfernen`,
  add: 'Hinzufügen',
  names: 'Namen',
  oneALine: 'Einer pro Zeile.',
  emptyName: 'Ein Name ist leer. Tippen Sie ihn ein oder entfernen Sie seine Zeile.',
  warningsStand: (warnings) => `Die Vorbereitung hat ${plural(warnings, 'Warnung', 'Warnungen')}.`,
  correct: 'Berichtigen…',
  correctOne: (name) => `${quote(name)} berichtigen`,
  correctName: 'Namen berichtigen',
  rightSpelling: 'Richtige Schreibweise',
  correctText:
    'Nur für einen falsch geschriebenen Namen: Seine Stimmen bleiben bei ihm. Der alte Name und Ihr Grund bleiben im Journal.',
  correctLate:
    'Die Sitze müssen danach neu zugeteilt werden, und auf ein veröffentlichtes Ergebnis muss eine neue Fassung folgen.',
  correctedNames: 'Berichtigte Namen',
  corrected: (before, name, by, time) => `Aus ${quote(before)} wurde ${quote(name)} (${by}, ${time}):`,

  within: (whose, text) => `${whose}: ${text}`,
  withoutFiles: 'Ohne Datei beginnen Sie mit einer leeren Vorbereitung.',
  startEmpty: 'Ohne Datei beginnen',
  sizeHint: 'Nur wenn die Wahlkreise ihre Sitze nach der Einwohnerzahl erhalten.',
  choose: 'Auswählen…',
  address: (path) =>
    `Die öffentliche Adresse ist ${path}. Sie folgt dem Titel, bis die Auszählung eröffnet ist.`,
  basis: 'Die Sitze der Wahlkreise',
  bases: { seats: 'Sind vorgegeben', population: 'Folgen aus der Einwohnerzahl' },
  partiesFirst: `Fügen Sie oben die ${term.parties} hinzu. Kreuzen Sie dann hier jene an, die eine Liste haben.`,
  circlesHint: 'Wer die Ergebnisse als eCH-0252 erhält, erkennt eine Gemeinde nur an ihrer BFS-Nummer.',
  showDetails: 'Nummern, Berufe und Orte der Kandidierenden zeigen',
  unticked: (people) =>
    `Diese Liste entfällt beim Speichern, samt ${plural(people, 'Name', 'Namen')}. Kreuzen Sie sie wieder an, um sie zu behalten.`,
  fromOrigin: (place) => `von ${place}`,
  printedTimes: (times) => `${times}-mal vorgedruckt`,
  columns: {
    name: 'Name',
    firstName: 'Vorname',
    number: 'Nummer',
    birthYear: 'Jahrgang',
    incumbent: 'Bisher',
    printed: 'Gedruckt',
    occupation: 'Beruf',
    residence: 'Wohnort',
    origin: 'Heimatort',
    municipality: 'BFS-Nr.',
    size: 'Sitze oder Einwohner',
  },
  orColumns: 'Oder fügen Sie Zellen aus einer Tabelle ein, mit oder ohne Überschriften.',
  pastedRows: (rows) => `${plural(rows, 'Zeile', 'Zeilen')}. Prüfen Sie, was jede Spalte enthält.`,
  column: (place) => `Spalte ${place}`,
  leaveOut: 'Weglassen',
  noNameInRow: (row) => `Zeile ${row} hat keinen Namen. Wählen Sie die Spalte mit den Namen.`,
  notYesOrNo: (row, text) =>
    `Zeile ${row}: ${quote(text)} sagt nicht, ob die Person bisher ist. Schreiben Sie ja oder nein, oder lassen Sie die Spalte weg.`,

  dropEdits: 'Änderungen verwerfen',
  dropEditsText: 'Alles, was Sie seit dem letzten Speichern geändert haben, geht verloren.',
  overtaken:
    'Jemand hat die Vorbereitung inzwischen geändert. Brechen Sie ab, um jene Fassung zu sehen, oder ersetzen Sie sie durch Ihre.',
  keepMine: 'Mit meiner fortfahren',
  tooLate:
    'Die Auszählung ist inzwischen eröffnet, Sie können diese Änderungen nicht mehr speichern. Die Wahlleitung kann einen Nachtrag machen.',
  withoutClerk: (circles, names) =>
    `${plural(circles, `${term.circle} hat`, `${term.circles} haben`)} kein Konto für die Erfassung: ${names}.`,
  withoutTwoClerks: (circles, names) =>
    `${plural(circles, `${term.circle} hat`, `${term.circles} haben`)} nicht die zwei Konten, die eine Zweiterfassung braucht: ${names}.`,
  withoutNumber: (circles, names) =>
    `${plural(circles, `${term.circle} hat`, `${term.circles} haben`)} keine BFS-Nummer, die eCH-0252 aber braucht: ${names}.`,
  openText:
    'Damit erscheint die öffentliche Seite. Die Vorbereitung ändert sich danach nur noch durch einen begründeten Nachtrag.',
  noDistricts: 'Die Wahl hat noch keinen Wahlkreis.',
  annulText: 'Nur für ein falsch eingetragenes Los. Es bleibt im Journal.',
  replaceLot: 'Los ersetzen…',
  noLotDate: (text) => `${quote(text)} ist kein Datum für das Los.`,
  lotTooEarly: (drawn, day) =>
    `Das Los kann nicht am ${drawn} gezogen worden sein: Der Wahltag ist der ${day}.`,

  frozen: 'Die Auszählung ist eröffnet. Namen werden einzeln berichtigt, alles andere durch einen Nachtrag.',
  amend: 'Nachtrag…',
  amendSetup: 'Nachtrag speichern',
  amendHint: `Ergänzen Sie Vergessenes oder berichtigen Sie die Regeln. Vor dem Speichern sehen Sie, welche ${term.circles} betroffen sind.`,
  goBack: (circles, names) =>
    `${plural(circles, `${term.circle} geht`, `${term.circles} gehen`)} mit den bisherigen Zahlen an die Erfassung zurück: ${names}.`,
  noneGoBack: `Kein ${term.circle} geht an die Erfassung zurück. Ein neuer braucht Konten, welche die Administration zuweist.`,
  nothingAmended: 'Nichts wurde geändert.',
  checksStay: 'Die Kontrollen und die Sprachen bleiben, wie sie bei der Eröffnung waren.',
  circleStays: (name) =>
    `${quote(name)} behält Namen und Wahlkreis. Berichtigen Sie einen falsch geschriebenen Namen einzeln, oder entfernen Sie den ${term.circle} und fügen Sie einen neuen hinzu.`,
  circleHasFigures: (name) =>
    `${quote(name)} würde nicht mehr ausgezählt, hat aber Zahlen. Die Erfassung muss sie zuerst leeren.`,
  votesWouldGo: (circle) =>
    `${quote(circle)} hat Stimmen für eine Liste oder Person, die wegfiele. Berichtigen Sie einen falsch geschriebenen Namen einzeln, oder lassen Sie diese Stimmen zuerst auf 0 setzen.`,
  publishedStays: (name) =>
    `Das Ergebnis ist veröffentlicht, darum lässt sich ${quote(name)} nicht entfernen.`,
  lotStays: 'Das Ergebnis ist veröffentlicht, darum bleibt das Los unter den Wahlkreisen bestehen.',
  withdraw: 'Wahl zurückziehen',
  withdrawText:
    'Nur für eine irrtümlich eröffnete Wahl. Sie verschwindet mit all ihren Zahlen aus allen Übersichten und von der öffentlichen Website und bleibt nur im Journal. Das lässt sich nicht rückgängig machen.',
  publishedElection: 'Eine veröffentlichte Wahl lässt sich nicht zurückziehen.',
};
