import type * as en from '../en/tally.js';
import { seatCount } from './glossary.js';
import { n, quote, series } from './style.js';

export const ballotPaperWords: typeof en.ballotPaperWords = {
  noCandidates: (party) =>
    `Die Liste ${quote(party)} hat keine Kandidierenden, daher lassen sich ihre Wahlzettel nicht auszählen. Ergänzen Sie die Wahlvorschläge.`,
  tooLong: (party, lines, seats) =>
    `Die Liste ${quote(party)} hat ${n(lines)} vorgedruckte Linien, der Wahlkreis aber ${seatCount(seats)}. Berichtigen Sie die Liste oder die Sitzzahl.`,
  printedTooOften: (name, printed, most) =>
    `${quote(name)} ist ${printed}-mal vorgedruckt, die Regel "cumulation" ist aber ${most}. Berichtigen Sie die Wahlvorschläge oder die Regeln.`,
  numberTaken: (name, number) =>
    `Die Nummer ${quote(number)} von ${quote(name)} lässt sich nicht von einer anderen Linie unterscheiden. Geben Sie allen Kandidierenden eine eigene Nummer.`,
  seatsOpen:
    'Die Einwohnerzahlen legen die Sitze der Wahlkreise nicht fest, daher lässt sich kein Wahlzettel auszählen. Geben Sie die Sitze jedes Wahlkreises an.',
  unknownList: (heading, lists) =>
    `Der Wahlkreis hat keine Liste ${quote(heading)}. Verwenden Sie ${series(lists.map(quote), 'or', 14) || 'keine'}.`,
  unknownNumber: (line, example) =>
    `Niemand im Wahlkreis hat die Nummer ${quote(line)}. Schreiben Sie Nummern wie ${example}, oder ${example}h für eine handschriftliche Linie, und ? für einen Namen, der auf keiner Liste steht.`,
  blankWithHeading:
    'Ein Wahlzettel mit Listenbezeichnung ist nicht leer. Lassen Sie die Liste weg, oder erfassen Sie ihn als ungültig.',
  unchangedWithoutHeading: 'Ein unveränderter Wahlzettel braucht seine Liste.',
};

export const tallyWords: typeof en.tallyWords = {
  about:
    'Zeigt das Protokoll jedes Auszählkreises samt Panaschierstatistik. Zählt Wahlzettel aus einer Tabelle oder aus eCH-0222 anhand der beigelegten Wahlvorschläge aus, oder übernimmt die Zahlen eines Exports.',
  brief: 'Die Stimmen der Kandidierenden weglassen',
  plain:
    'Es sind keine Regeln genannt: Ein Name darf zweimal auf einem Wahlzettel stehen, und überzählige Namen werden von hinten gestrichen. Nennen Sie die Regeln mit --rules.',
  panachage:
    'Panaschieren: die Stimmen, welche die Kandidierenden jeder Liste von veränderten Wahlzetteln erhielten, nach deren Listenbezeichnung.',
  districtPanachage: (district) =>
    `Panaschieren im ganzen Wahlkreis ${district}: die Stimmen, welche die Kandidierenden jeder Liste von veränderten Wahlzetteln erhielten, nach deren Listenbezeichnung.`,
  noHeading: 'Ohne Liste',
  votes: 'Stimmen',
  total: 'Total',
};
