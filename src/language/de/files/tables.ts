import type * as en from '../../en/files/tables.js';
import { term } from '../glossary.js';
import { n, quote, series, sheetOrFile } from '../style.js';

const names = (all: string[]): string => series(all.map(quote), 'and', 15);
const numbers = (all: number[]): string => series(all.map(String), 'and', 8);

export const tableWords: typeof en.tableWords = {
  brokenQuotes:
    'Ein Anführungszeichen öffnet hier eine Zelle und schliesst sie nicht richtig. Innerhalb einer solchen Zelle wird es verdoppelt.',
  tooManyCells: (rows, cells) =>
    `Die Tabelle überschreitet die Grenze von ${n(rows)} Zeilen oder ${n(cells)} Zellen.`,
  notAWorkbook:
    'Dieses Archiv ist keine Arbeitsmappe. Speichern Sie eine Tabelle als XLSX, ODS oder CSV, und entpacken Sie andere ZIP-Dateien.',
  noSuchSheet: (name, all) => `Es gibt kein Blatt ${quote(name)}, nur ${names(all)}.`,
  sheetPassedOver: 'Übergangen: Es enthält keine Tabelle mit Stimmen, Sitzen oder Kandidierenden.',
  noTable:
    'Es wurde keine Tabelle gefunden. Sie braucht eine Kopfzeile wie "Wahlkreis; Sitze; Partei A; Partei B", mit Kommas, Strichpunkten oder Tabulatoren zwischen den Zellen.',
  noRows: 'Die Tabelle hat eine Kopfzeile, aber keine weiteren Zeilen.',
  noLabels:
    'Keine Spalte nennt die Wahlkreise. Überschreiben Sie eine mit "Wahlkreis", oder geben Sie --column district=TITEL an.',
  noColumn: (role, others = []) =>
    `Kein Titel ist als Spalte der ${role === 'party' ? term.lists : 'Stimmen'} bekannt.${others.length > 0 ? ` Unbekannt: ${names(others)}.` : ''} Geben Sie --column ${role}=TITEL an.`,
  noSuchLabel: (option, label) =>
    `--${option} nennt ${quote(label)}, aber keine Tabelle hat eine solche Spalte oder Zeile.`,
  twoColumns: (headers) =>
    `${names(headers)} scheinen dasselbe zu enthalten. Wählen Sie mit --column ROLLE=TITEL, oder lassen Sie eine Spalte mit --ignore weg.`,
  severalYears: (labels) =>
    `${names(labels)} scheinen eine einzige ${term.party} zu sein. Lassen Sie die übrigen mit --ignore weg, oder geben Sie für jede ${term.party} --keep an.`,
  whichLayout: `Es ist unklar, ob die Zeilen Wahlkreise oder ${term.parties} sind. Überschreiben Sie ihre Spalte mit "Wahlkreis" oder "Partei", oder geben Sie --layout districts oder --layout parties an.`,
  asPopulation: (header) => `${quote(header)} wird als Einwohnerzahl gelesen.`,
  maybeDistrict: (header) =>
    `${quote(header)} nennt vielleicht die Wahlkreise der Gemeinden. Dann geben Sie --column district=${quote(header)} an, sonst lassen Sie die Spalte mit --ignore weg.`,
  totalsChecked: (labels) =>
    `Die Totale stimmen und sind weggelassen${labels.length > 0 ? `: ${series(labels.map(quote), 'and', 5)}` : ''}.`,
  asDistrict: (header) => `${quote(header)} wird als Wahlkreis gelesen.`,
  asRegion: (header) =>
    `${quote(header)} wird als Region gelesen: Jede wird für sich verteilt. Beschreibt die Spalte die Wahlkreise nur, geben Sie --ignore ${quote(header)} an.`,
  asCandidates: (header) => `${quote(header)} wird als Name der Kandidierenden gelesen.`,
  asListVotes: (header) =>
    `${quote(header)} ist in allen Zeilen einer Liste gleich und wird einmal gelesen, als ihre Stimmen.`,
  subtotalsAsDistricts: (districts) =>
    `Die Wahlkreise sind ${names(districts)}. Die Zeilen, die sie zusammenfassen, gelten als ihre Gemeinden.`,
  listNumbers: (one, other, party) =>
    `Die Listennummern sind je nach Wahlkreis verschieden und gehören nicht zum Namen: ${quote(one)} und ${quote(other)} sind beide ${quote(party)}.`,
  asParties: (header) => `${quote(header)} wird als Name der Listen gelesen.`,
  asMunicipalities: (header) =>
    `${quote(header)} wird als Gemeinde gelesen. Die Gemeinden werden zu ihren Wahlkreisen zusammengezählt.`,
  asSeats: (header) => `${quote(header)} wird als Sitzzahl der Wahlkreise gelesen.`,
  asNoList: (marks) => `Wie eine leere Zelle gelesen, also keine Liste: ${names(marks)}.`,
  latestYear: (header, label) =>
    `${quote(header)} unterscheidet mehrere Wahlen, und nur die letzte wird gelesen: ${quote(label)}. --ignore ${quote(label)} ergibt die vorherige.`,
  tableForEach: (labels) => `Je eine eigene Tabelle haben ${names(labels)}.`,
  sameParty: (labels, party) =>
    `Als ${quote(party)} gelesen: ${names(labels)}. --keep macht aus einer Bezeichnung eine eigene ${term.party}.`,
  totalsAsVotes: `Das Total unter den Kandidierenden einer Liste wird als ihre ${term.partyVotes} gelesen. Prüfen Sie, dass es die ${term.additionalVotes} enthält.`,
  whoseTable:
    'Die anderen Tabellen dieser Art gelten je einem Wahlkreis, aber nichts nennt den dieser Tabelle. Schreiben Sie seinen Namen darüber oder auf das Blatt, oder lassen Sie sie mit --ignore weg.',
  seatsFromWon: 'Die Sitze jedes Wahlkreises sind die Summe der Sitze, die seine Listen gewonnen haben.',
  severalRows: (header, labels, column) =>
    `Dieselben Namen kommen mehrmals vor, und ${header ? quote(header) : `Spalte ${column}`} unterscheidet ihre Zeilen: ${series(labels.map(quote), 'and', 4)}.${header && ` Sind das Listen, geben Sie --column party=${quote(header)} an; sind sie zusammenzuzählen, --column municipality=${quote(header)}.`}`,
  maybeSeats: (headers) =>
    `Kein Titel ist als Sitzzahl der Wahlkreise bekannt, aber die Zahlen von ${names(headers)} könnten sie sein. Dann geben Sie --column seats=${quote(headers[0]!)} an, sonst ergänzen Sie eine Spalte "Sitze".`,
  interim: (name, status) =>
    `Die Auszählung${name === '' ? '' : ` von ${quote(name)}`} ist nicht abgeschlossen: In der Tabelle steht ${quote(status)}. --interim nimmt die bisher gezählten Stimmen.`,
  cutOff:
    'Die Datei scheint in dieser Zeile abgeschnitten zu sein. Holen Sie sie noch einmal. Ist die Zeile vollständig, beenden Sie sie mit einem Zeilenumbruch.',
  checkLastCell:
    'Die Datei endet ohne Zeilenumbruch, und ihre letzte Zelle ist leer oder ungewöhnlich klein. Prüfen Sie, dass sie nicht abgeschnitten ist.',
  interimTitle: (title) =>
    `Im Titel steht ${quote(title)}. Die Zahlen werden als endgültig gelesen: Läuft die Auszählung noch, geben Sie --interim an.`,
  groupedColumns: (column, above) =>
    `Ist ${quote(column)} eine Gemeinde des Wahlkreises ${quote(above)}? Dann beschriften Sie die beiden Kopfzeilen mit "Wahlkreis" und "Gemeinde" und setzen die Sitze in eine Zeile "Sitze" darunter, oder geben Sie jeder Spalte in einer Zuordnung ihren Wahlkreis. Sonst entfernen Sie die obere Zeile und geben jeder Spalte ihre Sitze.`,
  twoRegions: (district) =>
    `${quote(district)} gehört hier zu einer anderen Region als in einer früheren Zeile.`,
  noCommonMark: (header) =>
    `Unter ${quote(header)} haben keine zwei Listen dieses Wahlkreises dasselbe Zeichen. Geben Sie den Listen einer ${term.alliance} ein gemeinsames, oder lassen Sie die Spalte mit --ignore ${quote(header)} weg.`,
  alliancesAstray: (header) =>
    `${quote(header)} lässt sich nicht lesen, wo jede Liste eine Spalte hat. Machen Sie daraus eine Zeile, mit demselben Zeichen unter den verbundenen Listen, oder lassen Sie es mit --ignore ${quote(header)} weg.`,
  ignoreTable: (title) => `--ignore ${quote(title)} lässt diese Tabelle weg.`,
  tablePassedOver: 'Eine der Tabellen ist übergangen: Sie enthält keine Stimmen, Sitze oder Kandidierenden.',
  leftOut: (labels) => `Weggelassen: ${names(labels)}.`,
  unknownNames: (labels) =>
    `Nicht übersetzt, weil in der Wahl weder Titel, Wahlkreis, Liste noch Region so heisst: ${names(labels)}.`,
  noParties: (labels) => `Als Zahlen gelesen, die keine Listen sind: ${names(labels)}.`,
  notesLeftOut: (rows) =>
    `Als Titel oder Fussnote weggelassen: ${rows.length > 1 ? 'Zeilen' : 'Zeile'} ${numbers(rows)}.`,
  shortRows: (rows) =>
    `Weniger Zellen als die Kopfzeile in ${rows.length > 1 ? 'den Zeilen' : 'Zeile'} ${numbers(rows)}. Die letzten gelten als leer: Prüfen Sie, dass keine fehlt.`,
  remainder: (label) =>
    `${quote(label)} zählt als eine ${term.party}. Fasst sie mehrere zusammen, kann sie Sitze erhalten, die keiner davon zustünden: Führen Sie jede einzeln auf.`,
  repeatedPopulation:
    'Alle Gemeinden eines Wahlkreises haben dieselbe Einwohnerzahl. Sie wird deshalb einmal gelesen, als die des Wahlkreises.',
  namesakes: (name) =>
    `${quote(name)} steht mehrmals auf der Liste, mit anderen Stimmen, und gilt als mehrere Personen.`,
  quantities: { votes: 'Stimmenzahl', population: term.population, seats: 'Sitzzahl', count: 'Anzahl' },
  notACount: (cell, quantity) =>
    `${quote(cell)} ist keine ${quantity}. Verwenden Sie Ziffern, mit oder ohne Tausendertrennzeichen.`,
  formula: (_cell, quantity) =>
    `Diese Formel hat kein gespeichertes Ergebnis, das als ${quantity} dienen könnte. Öffnen Sie die Arbeitsmappe in einer Tabellenkalkulation und speichern Sie sie neu.`,
  notWhole: (cell, quantity) => `${quote(cell)} ist keine ${quantity}: Es muss eine ganze Zahl sein.`,
  ambiguousMark: (cell) =>
    `Die Tabelle zeigt nicht, ob das Zeichen in ${quote(cell)} Tausender oder Dezimalstellen abtrennt. Trennt es Tausender, geben Sie --decimal ${cell.includes(',') ? 'point' : 'comma'} an, sonst --decimal ${cell.includes(',') ? 'comma' : 'point'}.`,
  noSeat: 'Ein Wahlkreis braucht mindestens einen Sitz.',
  notYesOrNo: (cell) => `${quote(cell)} ist weder Ja noch Nein.`,
  twoAlliances: (party) =>
    `${quote(party)} gehört hier zu einer anderen ${term.alliance} als in einer früheren Zeile.`,
  noName: 'Hier fehlt ein Name.',
  noCandidateVotes: (name) => `Die Stimmen von ${quote(name)} fehlen. Schreiben Sie 0 für keine.`,
  namelessRow: 'Diese Zahlen haben keinen Namen und sind auch nicht das Total. Ergänzen Sie den Namen.',
  namelessColumn:
    'Diese Zahlen haben keinen Titel und sind auch nicht das Total. Ergänzen Sie den Titel. Stehen Kommas zwischen den Zellen, gehören Namen und Zahlen mit einem Komma in Anführungszeichen.',
  notTheSum: (total, sum) =>
    `Das Total ist ${n(total)}, die Zahlen ergeben aber ${n(sum)}. Berichtigen Sie das eine oder das andere. Umfasst das Total mehr, als die Tabelle zeigt, lassen Sie es mit --ignore weg.`,
  votesTwice: (name, first) =>
    `Die Stimmen${name === '' ? '' : ` von ${quote(name)}`} stehen schon in ${sheetOrFile(first)}. Lesen Sie nur eine der Tabellen (--sheet wählt ein Blatt), oder lassen Sie mit --ignore die Spalten weg, die keine Listen sind.`,
};
