import type * as en from '../../en/files/exports.js';
import { printable } from '../../names.js';
import { term } from '../glossary.js';
import { n, quote, series } from '../style.js';

const DINGE = { election: 'Die Wahl', list: 'Die Liste', candidate: 'Die Kandidatur' };

export const exportWords: typeof en.exportWords = {
  noColumn: (system, header) =>
    `Diesem ${system}-Export fehlt die Spalte ${quote(header)}. Verwenden Sie den Export der Resultate unverändert.`,
  columnTwice: (system, header) =>
    `Dieser ${system}-Export hat die Spalte ${quote(header)} zweimal. Behalten Sie die richtige.`,
  noListResult: (party, circle) =>
    `${quote(circle)} gilt als ausgezählt, hat aber kein Resultat für ${quote(party)}.`,
  noRows: 'Der Export hat eine Kopfzeile, aber keine weiteren Zeilen.',
  noValue: 'Hier fehlt ein Wert.',
  cutRow: 'Diese Zeile hat weniger Zellen als die Kopfzeile. Ist die Datei abgeschnitten?',
  noRow: (candidate, party, circle) =>
    `${quote(candidate)} von ${quote(party)} hat keine Zeile für ${quote(circle)}, die Stimmen der Liste sind also unvollständig. Ist die Datei abgeschnitten oder gefiltert?`,
  renamed: (id, names) =>
    `Die Liste ${quote(id)} heisst je nach Wahlkreis ${series(names.map(quote), 'or', 5)}. ${term.parties} richten sich nach dem Namen, diese zählen also getrennt.`,
  noDate: (text) =>
    `Weggelassen: der Wahltag ${quote(text)}. Schreiben Sie ihn als 2027-03-07 oder 7.3.2027.`,
  twoDays: (one, other) =>
    `Das gehört zum Wahltag ${printable(other)}, das Übrige aber zum ${printable(one)}. Nennen Sie nur die Dateien einer Wahl.`,
  recordedLot: (winners) =>
    `Kandidierende liegen beim letzten Sitz einer Liste gleichauf. Der Export führt ${series(winners.map(quote), 'and', 5)} als gewählt, was als Ausgang der Losziehung gilt.`,
  recordedSeatLot: (winners) =>
    `Bei Sitzen besteht Gleichstand. Der Export gibt sie an ${series(winners.map(quote), 'and', 5)}, was als Ausgang der Losziehung gilt.`,
  listSum: (party, circle, gap) =>
    `In ${quote(circle)} weichen die Stimmen der Kandidierenden und die ${term.additionalVotes} von ${quote(party)} um ${n(gap)} von den ${term.partyVotes} ab. Ist die Datei abgeschnitten oder gefiltert?`,
  lines: (circle, votes, lines) =>
    `In ${quote(circle)} ergeben ${term.partyVotes} und ${term.emptyVotes} ${n(votes)}, die gültigen Wahlzettel haben aber ${n(lines)} Zeilen. Prüfen Sie, dass keine Liste fehlt.`,
};

export const echWords: typeof en.echWords = {
  broken: {
    closing: 'Fehlerhaftes XML: Dieses schliessende Tag gehört nicht zum offenen Element.',
    entity:
      'Fehlerhaftes XML: Diese Entität ist unbekannt oder falsch geschrieben. Schreiben Sie & als &amp;.',
    attribute: 'Fehlerhaftes XML: Ein Attribut steht zweimal da, oder sein Wert in Anführungszeichen fehlt.',
    root: 'Fehlerhaftes XML: Es braucht genau ein Wurzelelement, ohne Text davor oder danach.',
    other: 'Fehlerhaftes XML: Was hier steht, ist an dieser Stelle nicht erlaubt.',
  },
  endsEarly: 'Das XML endet zu früh. Ist die Datei abgeschnitten?',
  doctype:
    'Das XML hat einen Dokumenttyp (DOCTYPE). eCH-0252 kennt keinen, und Entitäten werden nie gelesen. Entfernen Sie ihn.',
  tooDeep: (limit) => `Das XML ist tiefer verschachtelt als die Grenze von ${limit} Ebenen.`,
  longGap: (megabytes) => `Das XML überschreitet die Grenze von ${megabytes} MB zwischen zwei Elementen.`,
  webPage:
    'Das ist eine Webseite. Markieren Sie die Tabelle im Browser, kopieren Sie sie und fügen Sie sie in eine Tabellenkalkulation oder Textdatei ein.',
  otherStandard: (standard) =>
    `Das ist ${standard}. Gelesen werden nur eCH-0252 Version 2 für Resultate, eCH-0157 Version 4 und 5 für Wahlvorschläge und eCH-0222 Version 1 und 3 für Wahlzettel: Verlangen Sie einen solchen Export.`,
  otherXml: 'Dieses XML ist keine Lieferung nach eCH-0252 Version 2, eCH-0157 oder eCH-0222.',
  missing: (parent, name) => `In <${parent}> fehlt <${name}>.`,
  notACount: (name, text) => `${quote(text)} in <${name}> ist keine Anzahl. Erlaubt sind bis zu 15 Ziffern.`,
  twice: (thing, id) =>
    `${DINGE[thing]} ${quote(id)} ist zweimal beschrieben. Nennen Sie nur die neuste Lieferung.`,
  unknown: (thing, id) =>
    `${DINGE[thing]} ${quote(id)} hat hier Resultate, steht aber in der Informationslieferung nicht an dieser Stelle. Gehören die Dateien zusammen?`,
  twoUnions: (id) =>
    `Die Liste ${quote(id)} gehört zu zwei ${term.alliances} oder zwei ${term.subAlliances}.`,
  noElection: 'Die Lieferung enthält keine Wahl. Bei Abstimmungen gibt es keine Sitze.',
  noInformation:
    'Diese Resultatlieferung enthält keine Sitze, Listen und Namen. Nennen Sie auch die Informationslieferung.',
  noResults: (name) => `Für ${quote(name)} gibt es keine Resultate. Nennen Sie auch die Resultatlieferung.`,
  undescribed: (id) =>
    `Die Wahl ${quote(id)} hat Resultate, aber keine Informationslieferung. Ist sie ein Wahlkreis dieses Parlaments, fügen Sie die Lieferung hinzu; sonst nennen Sie das Parlament mit --election.`,
  passedOver: (id) =>
    `Übergangen: die Resultate der Wahl ${quote(id)}, die keine Informationslieferung beschreibt.`,
  noCandidateResult: (party, circle) =>
    `In ${quote(circle)} fehlen die Stimmen einer Kandidatur von ${quote(party)}.`,
  trial: 'Der Absender hat diese Lieferung als Test gekennzeichnet.',
  quorum: (percent) =>
    `Die Lieferung nennt ein Quorum von ${percent} %, aber nicht wovon. Es gilt nur das Quorum der Regeln.`,
  emptyList: (name) => `Weggelassen: die Stimmen von ${quote(name)}, den Wahlzetteln ohne Listenbezeichnung.`,
  spellings: (number, names) =>
    `Die Listen mit der Nummer ${quote(number)} bilden eine ${term.party}, obwohl sie ${series(names.map(quote), 'and', 5)} heissen.`,
  numberReused: (number, names) =>
    `Die Nummer ${quote(number)} steht je nach Wahlkreis für ${series(names.map(quote), 'or', 5)}. Diese zählen als verschiedene ${term.parties}. Gehören sie zusammen, geben Sie ihnen denselben Namen.`,
  renumbered: (name, numbers) =>
    `Die Listen namens ${quote(name)} bilden eine ${term.party}, obwohl sie die Nummern ${series(numbers.map(quote), 'and', 5)} haben.`,
  noPositions: (party, district) =>
    `${quote(party)} in ${quote(district)} hat kein <candidatePosition>. Die Kandidierenden ergeben sich aus ihren Resultaten oder Nummern: Prüfen Sie die Reihenfolge.`,
  noCandidates: (party, district) =>
    `${quote(party)} in ${quote(district)} hat kein <candidatePosition>, und auch sonst steht nirgends, wer kandidiert. Ergänzen Sie das, oder nennen Sie die Resultatlieferung.`,
  twoCantons: (one, other) =>
    `Diese Resultate sind aus dem Kanton ${other}, die Informationslieferung aber aus ${one}. Nennen Sie nur die Dateien einer Wahl.`,
  sameTranslation: (code, names) =>
    `In der Sprache ${quote(code)} wären die Namen von ${series(names.map(quote), 'and', 5)} nicht von anderen zu unterscheiden und bleiben unübersetzt.`,
  badExtension: (name) =>
    `<${name}> wurde verändert und ist nicht lesbar. Entfernen Sie es, und geben Sie --rules an.`,
  namesakes: (name, numbers) =>
    `Die Listen namens ${quote(name)} zählen als mehrere ${term.parties}, denn sie haben die Nummern ${series(numbers.map(quote), 'and', 5)}.`,
};

export const bfsWords: typeof en.bfsWords = {
  noLists:
    'Diese Datei des Bundesamts für Statistik enthält keine Stimmen von Listen. Verwenden Sie die Resultate der Listen, nicht die der Parteien oder Kandidierenden.',
  listsAsParties: `Diese Regeln zählen Listen über die Wahlkreise zusammen, und jeder Listenname gilt als eigene ${term.party}. Der Nationalrat wird Kanton für Kanton gewählt.`,
  open: (cantons) => `Weggelassen, weil noch ohne Resultat: ${series(cantons.map(quote), 'and', 26)}.`,
  unnamed: (canton) =>
    `${quote(canton)} hat still gewählt. Die Datei enthält keine Namen; die Gewählten tragen darum den ihrer Liste und eine Nummer.`,
  someCantons: (cantons, all) => `Die Datei enthält nur ${cantons} der ${all} Kantone.`,
  shares: (canton, percent) =>
    `Die Listen von ${quote(canton)} haben nur ${percent} % der Stimmen, es fehlt also eine. Ist die Datei abgeschnitten oder gefiltert?`,
};

export const wabstiWords: typeof en.wabstiWords = {
  passedOver: 'Übergangen: Diese Datei des WabstiC-Exports enthält nichts, wovon die Sitze abhängen.',
  fileTwice: (name, first) =>
    `Das ist ein zweites ${name} eines WabstiC-Exports, nach ${quote(first)}. Nennen Sie die Dateien eines einzigen Exports.`,
  missingFiles: (names) =>
    `Dem WabstiC-Export fehlt: ${series(names)}. Nennen Sie alle seine Dateien zusammen.`,
  unknown: (key, file) =>
    `${quote(key)} hat keine Zeile in ${file}. Ist jene Datei abgeschnitten oder aus einem anderen Export?`,
  municipalityTwice: (name, district) =>
    `${quote(name)} gehört schon zu ${quote(district)}, und die Dateien nach Gemeinden halten beides nicht auseinander. Exportieren Sie jedes Parlament einzeln.`,
  noState: 'Ohne WP_Wahl.csv steht nirgends, dass die Auszählung abgeschlossen ist.',
};

export const onegovWords: typeof en.onegovWords = {
  noTitle: 'Diese Zeile nennt keine Wahl, andere aber schon.',
  status: (status) =>
    `Der Stand der Auszählung ist ${quote(status)}, es steht also nirgends, dass sie abgeschlossen ist. Prüfen Sie, dass keine Gemeinde fehlt.`,
  seatsWon: 'Die Datei nennt die Sitzzahl nicht, daher gilt die Summe von "list_number_of_mandates".',
  noOrder:
    'Die Reihenfolge der Kandidierenden auf ihren Listen steht nirgends, daher gilt die der Zeilen. Wo sie bei Stimmengleichheit entscheidet, ergänzen Sie eine Spalte "candidate_position".',
  twoLists: (party, district) =>
    `Zwei Listen in ${quote(district)} heissen ${quote(party)}. Geben Sie jeder einen eigenen Namen.`,
  twoConnections: (party) =>
    `${quote(party)} hat hier eine andere ${term.alliance} als in der ersten Zeile der Liste.`,
  notAccounted: (circle, lists, accounted) =>
    `In ${quote(circle)} haben die Listen ${n(lists)} Stimmen, "entity_accounted_votes" ist aber ${n(accounted)}. Prüfen Sie, dass keine Liste fehlt.`,
  missingDistricts: (seats, size) =>
    `Das Parlament hat ${n(size)} Sitze, die Wahlkreise in der Datei aber ${n(seats)}. Verwenden Sie den Export aller Wahlkreise.`,
};
