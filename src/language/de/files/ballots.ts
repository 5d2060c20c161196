import type * as en from '../../en/files/ballots.js';
import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const ballotFileWords: typeof en.ballotFileWords = {
  noNominations:
    'Wahlzettel werden anhand der Wahlvorschläge ausgezählt. Nennen Sie auch diese: eCH-0157 oder eine Wahl ohne Stimmen.',
  onlyNominations:
    'Das sind Wahlvorschläge, ohne Stimmen. Nennen Sie auch die Wahlzettel: eine Tabelle oder eCH-0222.',
  oneParliament: (names) =>
    `Diese Wahlen gelten als die Wahlkreise eines Parlaments: ${series(names.map(quote), 'and', 30)}. Sind sie es nicht, so wählen Sie mit --election.`,
  noBallotFile: 'Diese Datei ist weder eine Tabelle von Wahlzetteln noch eine Lieferung nach eCH-0222.',
  noBallots: 'Diese Datei enthält keine Wahlzettel.',
  noColumn: {
    district: `Die Spalte ${quote('Wahlkreis')} fehlt.`,
    list: `Die Spalte ${quote('Liste')} fehlt.`,
    lines: `Die Spalte ${quote('Linien')} fehlt.`,
  },
  otherColumn: (label) =>
    `Eine Tabelle von Wahlzetteln hat keinen Platz für diese Spalte ${quote(label)}. Ihre Spalten sind Wahlkreis, Gemeinde, Liste, Anzahl und Linien, je einmal. Entfernen Sie sie, oder lassen Sie sie mit --ignore weg.`,
  columnLeftOut: 'Diese Spalte gehört nicht zu einer Tabelle von Wahlzetteln und wurde weggelassen.',
  noHeader: (cell) =>
    `${quote(cell)} steht in einer Spalte ohne Titel. Schreiben Sie die Linien eines Wahlzettels in eine Zelle, mit Leerschlägen dazwischen.`,
  cutOff: 'Diese Zeile hat zu wenige Zellen. Ist die Datei abgeschnitten?',
  badCount: (cell) => `${quote(cell)} ist keine Anzahl Wahlzettel. Verwenden Sie Ziffern.`,
  headingAlone: `Ein Wahlzettel mit Listenbezeichnung und ohne Linie ist ungültig und wurde so gezählt. Für eine Liste wie vorgedruckt schreiben Sie ${quote('unverändert')}.`,
  tooManyCircles: (most) => `Das überschreitet die Grenze von ${n(most)} Auszählkreisen.`,
  besideVotes: (circle, file) =>
    `${quote(circle)} hat hier Wahlzettel und in ${file} Stimmen. Geben Sie nur eines von beiden an. Wahlvorschläge haben keine Stimmen.`,
  noCandidateVotes: (circle) =>
    `${quote(circle)} hat Summen ohne die Stimmen der Kandidierenden, die Wahlzettel des Wahlkreises ergeben aber solche. Ergänzen Sie sie, sonst könnten die Falschen gewählt sein.`,
  sameBallots: (file) =>
    `Diese Datei hat dieselben Wahlzettel wie ${file}. Ist die eine eine Kopie der anderen?`,
  deliveredTwice: (file) =>
    `Diese Lieferung hat ${term.circles}, die auch ${file} hat; ihre Wahlzettel wurden zusammengezählt. Ersetzt die eine die andere, so nennen Sie nur die neuere.`,
  noneOfOurs: (ids) =>
    `Diese Wahlzettel gelten anderen Wahlen als die Wahlvorschläge: ${series(ids.map(quote), 'and', 5)}. Gehören die Dateien zusammen?`,
  otherElection: (id, ballots) =>
    `Die Wahl ${quote(id)} steht nicht in den Wahlvorschlägen und wurde übergangen. Ihre Wahlzettel: ${n(ballots)}.`,
  unknownList: (id) =>
    `Die Wahlvorschläge haben keine Liste mit der Identifikation ${quote(id)}. Gehören die Dateien zusammen?`,
  unknownCandidate: (id) =>
    `Die Wahlvorschläge haben keine Person mit der Identifikation ${quote(id)}. Gehören die Dateien zusammen?`,
  tooManyLines: (lines, seats) =>
    `Dieser Wahlzettel hat ${n(lines)} Linien, der Wahlkreis aber ${seatCount(seats)}. Gehören die Dateien zusammen?`,
  notAsPrinted: (party) =>
    `Dieser Wahlzettel ist als unverändert bezeichnet, aber die Wahlvorschläge haben für ${quote(party)} andere Linien. Gehören die Dateien zusammen?`,
  repeatsStruck: `Auf einigen Wahlzetteln steht ein Name öfter, als die Regel "cumulation" erlaubt; die Wiederholungen wurden gestrichen. Ein E-Voting-System verhindert das, prüfen Sie also die Regeln.`,
};
