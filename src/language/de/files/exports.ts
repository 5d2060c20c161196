import type * as en from '../../en/files/exports.js';
import { printable, quote } from '../../names.js';
import { term } from '../glossary.js';
import { n, series } from '../style.js';

const DINGE = { election: 'Die Wahl', list: 'Die Liste', candidate: 'Die Kandidatur' };

export const echWords: typeof en.echWords = {
  broken: (cause) => `Fehlerhaftes XML: ${printable(cause.slice(0, 200))}`,
  endsEarly: 'Das XML endet zu früh. Ist die Datei abgeschnitten?',
  doctype:
    'Das XML hat einen Dokumenttyp (DOCTYPE). eCH-0252 kennt keinen, und Entitäten werden nie gelesen. Entfernen Sie ihn.',
  tooDeep: (limit) => `Das XML ist tiefer verschachtelt als die Grenze von ${limit} Ebenen.`,
  longGap: (megabytes) => `Das XML überschreitet die Grenze von ${megabytes} MB zwischen zwei Elementen.`,
  webPage:
    'Das ist eine Webseite. Markieren Sie die Tabelle im Browser, kopieren Sie sie und fügen Sie sie in eine Tabellenkalkulation oder Textdatei ein.',
  otherStandard: (standard) =>
    `Das ist ${standard}. Gelesen wird nur eCH-0252 Version 2: Verlangen Sie diesen Export.`,
  otherXml: 'Dieses XML ist keine Lieferung nach eCH-0252 Version 2.',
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
  noListResult: (party, circle) =>
    `${quote(circle)} gilt als ausgezählt, hat aber kein Resultat für ${quote(party)}.`,
  noCandidateResult: (party, circle) =>
    `In ${quote(circle)} fehlen die Stimmen einer Kandidatur von ${quote(party)}.`,
  trial: 'Der Absender hat diese Lieferung als Test gekennzeichnet.',
  quorum: (percent) =>
    `Die Lieferung nennt ein Quorum von ${percent} %, aber nicht wovon. Es gilt nur das Quorum der Regeln.`,
  emptyList: (name) => `Weggelassen: die Stimmen von ${quote(name)}, den Wahlzetteln ohne Listenbezeichnung.`,
  spellings: (number, names) =>
    `Die Listen mit der Nummer ${quote(number)} bilden eine ${term.party}, obwohl sie ${series(names.map(quote), 'and', 5)} heissen.`,
  namesakes: (name, numbers) =>
    `Die Listen namens ${quote(name)} zählen als mehrere ${term.parties}, denn sie haben die Nummern ${series(numbers.map(quote), 'and', 5)}.`,
};

export const onegovWords: typeof en.onegovWords = {
  noColumn: (header) =>
    `Diesem OneGov-Export fehlt die Spalte ${quote(header)}. Verwenden Sie den Export der Resultate unverändert.`,
  noRows: 'Der Export hat eine Kopfzeile, aber keine weiteren Zeilen.',
  noValue: 'Hier fehlt ein Wert.',
  cutRow: 'Diese Zeile hat weniger Zellen als die Kopfzeile. Ist die Datei abgeschnitten?',
  noRow: (candidate, party, circle) =>
    `${quote(candidate)} von ${quote(party)} hat keine Zeile für ${quote(circle)}, die Stimmen der Liste sind also unvollständig. Ist die Datei abgeschnitten oder gefiltert?`,
  twoLists: (party, district) =>
    `Zwei Listen in ${quote(district)} heissen ${quote(party)}. Geben Sie jeder einen eigenen Namen.`,
  twoConnections: (party) =>
    `${quote(party)} hat hier eine andere ${term.alliance} als in der ersten Zeile der Liste.`,
  renamed: (id, names) =>
    `Die Liste ${quote(id)} heisst je nach Wahlkreis ${series(names.map(quote), 'or', 5)}. ${term.parties} richten sich nach dem Namen, diese zählen also getrennt.`,
  notAccounted: (circle, lists, accounted) =>
    `In ${quote(circle)} haben die Listen ${n(lists)} Stimmen, "entity_accounted_votes" ist aber ${n(accounted)}. Prüfen Sie, dass keine Liste fehlt.`,
  missingDistricts: (seats, size) =>
    `Das Parlament hat ${n(size)} Sitze, die Wahlkreise in der Datei aber ${n(seats)}. Verwenden Sie den Export aller Wahlkreise.`,
};
