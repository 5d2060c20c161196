import type * as en from '../../en/office/bundles.js';
import { n, plural, quote, series } from '../style.js';

export const bundleWords: typeof en.bundleWords = {
  countByBallots: 'Nach Wahlzetteln auszählen',
  byBallotsText:
    'Die unveränderten Wahlzettel werden nur gezählt, die veränderten in Bunden erfasst. Die bisher getippten Summen werden gelöscht.',
  countByTotals: 'Nach Summen erfassen',
  byTotalsText:
    'Das Formular verlangt die Summen eines fertigen Protokolls. Die bisher getippten Zahlen werden gelöscht.',
  sorted: 'Unverändert, leer und ungültig',
  inBundles: 'In Bunden',
  bundles: 'Bunde veränderter Wahlzettel',
  noBundles: 'Es gibt noch keinen Bund.',
  newBundle: 'Neuer Bund',
  bundle: (number) => `Bund ${number}`,
  ballot: (place) => `Wahlzettel ${place}`,
  ballots: (count) => `${n(count)} Wahlzettel`,
  heading: 'Listenbezeichnung',
  noHeading: 'Ohne Listenbezeichnung',
  states: {
    typing: 'in Erfassung',
    sampled: 'Stichprobe offen',
    checked: 'geprüft',
    discarded: 'verworfen',
  },
  checkSample: 'Stichprobe prüfen',

  coverSheet: 'Deckblatt drucken',
  cover: {
    count: 'Anzahl Wahlzettel',
    typedBy: 'Erfasst von',
    checkedBy: 'Stichprobe geprüft von',
    text: 'Schreiben Sie auf jeden Wahlzettel seine Nummer im Bund, und behalten Sie die Reihenfolge bei. Streichungen des Wahlbüros erhalten eine eigene Farbe.',
  },
  close: 'Bund abschliessen',
  closeText: (count) =>
    `Zählen Sie nach: Der Bund muss ${n(count)} Wahlzettel haben. Dann wird eine Stichprobe gezogen, die jemand anderes prüft.`,
  take: 'Bund zum Berichtigen übernehmen',
  takeText: 'Sie erfassen ihn dann weiter. Nach dem erneuten Abschluss ist eine neue Stichprobe zu prüfen.',
  discard: 'Bund verwerfen',
  discardText: 'Seine Wahlzettel zählen nicht mehr, und seine Nummer wird nicht wieder vergeben.',
  typist: (name) => `Erfasst von ${name}.`,
  checked: (name, time) => `Die Stichprobe hat ${name} geprüft, ${time}.`,
  awaitsOther: 'Die Stichprobe muss jemand prüfen, der in diesem Bund nichts erfasst hat.',
  compare: 'Nehmen Sie diese Wahlzettel aus dem Bund, und vergleichen Sie jeden mit dem Papier.',
  agrees: 'Wie auf dem Papier',
  differs: 'Weicht ab',
  recordCheck: 'Prüfung festhalten',
  oneIsEnough: 'Ein einziger falscher Wahlzettel schickt den ganzen Bund zurück.',
  sentBack: (name, places) =>
    `${name} hat bei Nr. ${series(places)} eine Abweichung gefunden. Vergleichen Sie den ganzen Bund mit dem Papier, und schliessen Sie ihn erneut ab.`,

  entry: 'Zeile oder Kandidatennummer',
  keys: {
    name: 'schreibt den Namen mit dieser Nummer',
    strike: 'streicht Zeile 3 oder stellt sie wieder her; 0 sind alle gedruckten Zeilen',
    again: 'schreibt den Namen von Zeile 3 nochmals; allein den zuletzt geschriebenen',
    heading: 'macht Liste 2 zur Listenbezeichnung; 0 ist keine; zweimal beginnt auch mit ihrem Vordruck',
    place: 'setzt die nächsten Namen unter Zeile 3',
    nobody: 'schreibt einen Namen, der auf keiner Liste steht oder unleserlich ist',
    undo: 'nimmt den letzten Schritt zurück',
    next: 'speichert den Wahlzettel und geht zum nächsten',
  },
  votes: (count) => `${plural(count, 'Name', 'Namen')}`,
  saveBallot: 'Wahlzettel speichern',
  removeBallot: 'Diesen Wahlzettel entfernen',
  removeText: 'Es ist der letzte des Bundes, der danach einen weniger hat.',
  dropEdits: 'Diese Änderungen verwerfen',
  faults: {
    number: (typed) => `Die Nummer ${typed} bezeichnet niemanden eindeutig.`,
    line: (typed) => `Der Wahlzettel hat keine Zeile ${typed}.`,
    list: (typed) => `Keine Liste hat die Nummer ${typed}.`,
    open: (typed) => `${typed} ist getippt, aber nicht abgeschlossen.`,
    unsaved: () => 'Dieser Wahlzettel ist noch nicht gespeichert.',
  },
  goOn: 'Weiter mit zweimal −.',
  nobody: 'Ein Name auf keiner Liste',
  handwritten: 'handschriftlich',
  byVoter: 'auf dem Zettel gestrichen',
  strikes: {
    'not-nominated': 'streichen: nicht vorgeschlagen',
    repeated: 'streichen: zu oft',
    surplus: 'streichen: überzählig',
  },
  strikeOnPaper: (lines) => `Auf dem Papier streichen: ${series(lines)}.`,
  orderDecides: 'Die Reihenfolge entscheidet: Die Zeilen müssen wie auf dem Papier stehen.',
  kinds: {
    unchanged: 'Dieser Wahlzettel ist unverändert.',
    blank: 'Dieser Wahlzettel ist leer.',
    invalid: 'Dieser Wahlzettel hat keinen Namen mehr und ist ungültig.',
  },
  replaces: (place) => `Das ersetzt den schon gespeicherten Wahlzettel ${place}.`,
  enterAgain: 'Nochmals Enter speichert ihn so, − führt zu ihm zurück.',
  allSaved: 'Alle Wahlzettel sind gespeichert.',
  waiting: (count) => `Noch zu senden: ${n(count)}.`,
  unfinished: (place) =>
    `Wahlzettel ${place} hat Änderungen, die nicht gespeichert sind. Speichern Sie sie mit Enter, oder verwerfen Sie sie.`,
  notAllSent:
    'Der Server hat noch nicht alle Wahlzettel. Schliessen Sie den Bund ab, sobald sie gespeichert sind.',

  sampleSize: 'Wahlzettel in der Stichprobe eines Bundes',
  sampleHint:
    'Wo nach Wahlzetteln ausgezählt wird, vergleicht jemand anderes so viele je Bund mit dem Papier.',

  practice: {
    start: 'Wahlzettel erfassen üben',
    title: 'Übung mit Wahlzetteln',
    paper: 'Das Papier',
    next: 'Als Nächstes: Öffnen Sie den Bund und erfassen Sie seine Wahlzettel. Prüfen Sie die Stichprobe als zweite Person, und reichen Sie dann den Kreis ein.',
    done: 'Das war der letzte Wahlzettel. Schliessen Sie den Bund ab.',
  },

  electronic: 'Elektronische Wahlzettel',
  electronicText:
    'Laden Sie die eCH-0222-Lieferung des E-Voting-Systems einmal für die ganze Wahl hoch. Jeder Kreis erhält seine Summe, neben dem Papier. Eine neue Lieferung ersetzt die letzte.',
  deliver: 'Lieferung einlesen',
  takeTrial: 'Zählen, obwohl es eine Testlieferung ist',
  removeDelivery: 'Lieferung herausnehmen',
  removeDeliveryText: 'Danach hat kein Kreis elektronische Wahlzettel.',
  delivered: (count, by, time) => `${n(count)} Wahlzettel, eingelesen von ${by}, ${time}.`,
  isTrial: 'Sie stammen aus einer Testlieferung.',
  paperOnly: (count) =>
    `Erfassen Sie nur die Wahlzettel auf Papier. Die elektronischen kommen von selbst hinzu: ${n(count)}.`,
  included: (count) => `Elektronische Wahlzettel in diesen Zahlen: ${n(count)}.`,
  paperAlone: 'Nur die Wahlzettel auf Papier zeigen, wie sie erfasst wurden',

  notByBallots: 'Dieser Kreis wird nicht nach Wahlzetteln ausgezählt.',
  hasBundles: 'Der Kreis hat Bunde. Verwerfen Sie diese zuerst.',
  oneVote: 'Nach diesen Regeln hat jede Person eine Stimme; es gibt keine Zeilen zu erfassen.',
  numberTwice: (number) => `Zwei Listen haben die Nummer ${number}.`,
  notNext: (next) => `Der nächste Bund hat die Nummer ${next}.`,
  bundleIs: (state) => `Der Stand des Bundes erlaubt das nicht: ${state}.`,
  othersBundle: (name) => `Diesen Bund erfasst ${name}.`,
  typedElsewhere: (place) =>
    `Wahlzettel ${place} wurde inzwischen anders gespeichert, vielleicht auf einem anderen Gerät.`,
  otherSize: (size) => `Der Server hat von diesem Bund nicht genau die Wahlzettel 1 bis ${size}.`,
  notInSample: (place) => `Wahlzettel ${place} gehört nicht zur Stichprobe.`,
  unchecked: (numbers) =>
    `Diese Bunde sind noch nicht abgeschlossen und geprüft: ${series(numbers, 'and', 10)}.`,
  outdated: (numbers) =>
    `Die Listen wurden nach dem Abschluss dieser Bunde geändert: ${series(numbers, 'and', 10)}. Übernehmen Sie jeden, vergleichen Sie ihn mit dem Papier, und schliessen Sie ihn erneut ab.`,
  notReceived: (counted, received) =>
    `Die sortierten Wahlzettel und die Bunde ergeben ${n(counted)}, eingegangen sind aber ${n(received)}.`,
  numberStays: (circle, number, name) =>
    `In ${quote(circle)} wurden Wahlzettel mit der Nummer ${number} für ${quote(name)} erfasst, was nicht mehr stimmen würde. Behalten Sie diese Nummer bei und geben Sie den Neuen eine andere, oder lassen Sie jene Bunde zuerst verwerfen. Berichtigen Sie einen falsch geschriebenen Namen einzeln.`,
  deliveryOutdated:
    'Die Listen wurden nach dem Einlesen der elektronischen Wahlzettel geändert. Die Lieferung ist erneut hochzuladen.',
  trial: 'Das ist eine Testlieferung, und dies ist eine echte Auszählung.',
  unknownCircle: (name, district) =>
    `Die Lieferung hat Wahlzettel für ${quote(name)} in ${quote(district)}. Kein einzelner Kreis dort hat diese Nummer oder diesen Namen.`,
  approvedAlready: (names) =>
    `Das würde freigegebene Kreise ändern: ${series(names, 'and', 10)}. Öffnen Sie diese zuerst wieder.`,

  sentences: {
    'choose-method': (by, what) => `${by} hat gewählt, wie ${quote(what)} ausgezählt wird.`,
    'open-bundle': (by, what) => `${by} hat ${quote(what)} eröffnet.`,
    'type-ballot': (by, what) => `${by} hat ${quote(what)} erfasst.`,
    'close-bundle': (by, what) => `${by} hat ${quote(what)} abgeschlossen.`,
    'check-bundle': (by, what) => `${by} hat die Stichprobe von ${quote(what)} geprüft.`,
    'take-bundle': (by, what) => `${by} hat ${quote(what)} zum Berichtigen übernommen.`,
    'discard-bundle': (by, what) => `${by} hat ${quote(what)} verworfen.`,
    'deliver-ballots': (by, what) => `${by} hat die elektronischen Wahlzettel von ${quote(what)} geändert.`,
  },
};
