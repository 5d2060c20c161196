import type * as en from '../en/site.js';
import { seatCount, term } from './glossary.js';
import { n, plural } from './style.js';

export const siteWords: typeof en.siteWords = {
  languages: 'Sprache',
  skip: 'Zum Ergebnis springen',
  contents: 'Inhalt',
  final: 'Schlussergebnis',
  history: 'Alle Fassungen',
  nav: {
    result: 'Ergebnis',
    districts: term.districts,
    steps: 'Berechnung',
    comparison: 'Vergleich',
    closest: 'Knappste Sitze',
    check: 'Nachprüfen',
  },

  strongest: (party, seats, size) =>
    `Stärkste Kraft ist ${party} mit ${n(seats)} von ${plural(size, term.seat, 'Sitzen')}`,
  equallyStrong: (parties, seats, size) =>
    `Stärkste Kräfte sind ${parties} mit je ${n(seats)} von ${n(size)} Sitzen`,
  aheadOf: (parties) => `, vor ${parties}`,
  entering: (seated, all) =>
    seated === all
      ? `Alle ${n(all)} Parteien erhalten Sitze.`
      : `Sitze gehen an ${n(seated)} der ${n(all)} Parteien.`,
  majority: (seats) => `Für die Mehrheit braucht es ${seatCount(seats)}.`,
  byParty: 'Sitze und Wähleranteile nach Partei',
  party: term.politicalParty,
  voterShare: term.voterShare,
  seatless: 'Ohne Sitz',
  belowQuorum: 'Quorum verfehlt',

  districtsTitle: { seats: 'Die Sitze in den Wahlkreisen', elected: 'Die Gewählten in den Wahlkreisen' },
  districtsLead: {
    seats: 'Wählen Sie einen Wahlkreis, um seine Listen und seine Berechnung zu sehen.',
    elected:
      'Wählen Sie einen Namen für die Stimmen, oder einen Wahlkreis für alle Kandidierenden und die Berechnung.',
  },
  guaranteed: (party) => `${party}: Sitz dank ${term.guarantee}`,
  share: 'Anteil',

  stepsTitle: 'Wie aus Stimmen Sitze wurden',
  stepsLead: 'Jeder Schritt teilt und rundet. Zum Nachprüfen genügt ein Taschenrechner.',
  choose: 'Wählen Sie eine Zelle, um ihre Rechnung zu sehen.',
  keys: 'Die Pfeiltasten wechseln die Zelle.',
  sideways: 'Die Tabelle lässt sich seitlich verschieben.',
  noList: 'keine Liste',

  comparison: {
    title: {
      'hagenbach-bischoff': 'Was Hagenbach-Bischoff ergeben hätte',
      plain: 'Was der Doppelproporz ergeben hätte',
    },
    lead: {
      'hagenbach-bischoff':
        'Nach Hagenbach-Bischoff, dem Verfahren des Nationalrats, wird jeder Wahlkreis für sich verteilt. In einem kleinen Wahlkreis erhält eine kleine Partei dann nichts für ihre Stimmen.',
      plain:
        'Der Doppelproporz gibt jeder Partei zuerst ihre Sitze für alle Wahlkreise zusammen, sodass ihre Stimmen überall zählen. Er ist hier ohne Quorum gerechnet.',
    },
    moved: (seats) =>
      seats === 0
        ? 'Bei gleichen Stimmen hätte jede Partei gleich viele Sitze erhalten.'
        : `Bei gleichen Stimmen ${seats === 1 ? 'wäre 1 Sitz' : `wären ${n(seats)} Sitze`} an eine andere Partei gegangen.`,
    tied: (seats) =>
      `${seats > 0 ? `Bei gleichen Stimmen ${seats === 1 ? 'wäre mindestens 1 Sitz' : `wären mindestens ${n(seats)} Sitze`} an eine andere Partei gegangen. ` : ''}Es hätte das Los gebraucht; darum stehen bei einigen Zahlen Spannen.`,
    unsettled:
      'Bei diesen Stimmen hätte jenes Verfahren die Sitze nur mit dem Los oder gar nicht zuteilen können.',
    caveat:
      'Eine Rechnung, kein Ergebnis: Unter anderen Regeln hätten sich Parteien und Wählende anders verhalten.',
    seats: 'Sitze nach Partei',
    actual: 'Diese Wahl',
    other: { 'hagenbach-bischoff': 'Hagenbach-Bischoff', plain: 'Doppelproporz' },
    difference: 'Unterschied',
    lost: 'Gewichtslose Stimmen',
    lostNote: {
      biproportional: 'Wählende von Parteien, die nirgends einen Sitz erhalten',
      separate: 'Wählende von Listen, die in ihrem Wahlkreis keinen Sitz erhalten',
      'hagenbach-bischoff': 'Wählende von Listen, die samt Verbündeten im Wahlkreis keinen Sitz erhalten',
    },
    worst: (district, share) =>
      `Am meisten verliert Hagenbach-Bischoff in ${district}: ${share} der Wählenden.`,
  },

  closest: {
    title: 'Die knappsten Sitze',
    lead: `So wenige ${term.partyVotes} mehr oder weniger für eine Liste hätten, bei sonst gleichem Ergebnis, einen Sitz verschoben.`,
    skipped: 'Für diese Wahl wurden die knappsten Sitze nicht berechnet.',
    none: 'Keine Änderung der Stimmen einer einzelnen Liste hätte einen Sitz verschoben.',
    gain: (votes) => (votes === 1 ? 'Stimme mehr' : 'Stimmen mehr'),
    loss: (votes) => (votes === 1 ? 'Stimme weniger' : 'Stimmen weniger'),
    forList: (list) => `für ${list}`,
    reaches: (party) => `${party} würde das Quorum erreichen.`,
    misses: (party) => `${party} würde das Quorum verfehlen.`,
    sameStrength: 'Die Sitzzahlen der Parteien bleiben gleich.',
    totals: (changes) => `Insgesamt: ${changes}.`,
    candidates: 'Die knappsten Rennen unter Kandidierenden',
    votesAhead: 'Vorsprung in Stimmen',
    lastElected: 'Zuletzt gewählt',
    firstSubstitute: 'Erster Ersatz',
    list: term.list,
  },

  checkTitle: 'Selbst nachprüfen',
  checkLead:
    'Sie müssen dieser Seite nicht glauben. Diese Dateien enthalten alles, um die Sitzzuteilung zu wiederholen.',
  files: {
    'calculator.html': [
      'Rechner',
      'Dieses Ergebnis prüfen, oder Stimmen ändern und sehen, wie die Sitze folgen. Auch offline.',
    ],
    'result.xlsx': ['Arbeitsmappe', 'Jeder Quotient, jede Rundung und jede Summe als Tabellenformel.'],
    'protocol.pdf': ['Protokoll', 'Das Dokument, das die Wahlleitung unterzeichnet.'],
    'result.json': ['Ergebnisdokument', 'Stimmen, Regeln, Divisoren und Sitze, für Programme.'],
    'municipalities.csv': [
      'Gemeinden',
      'Stimmberechtigte, Wahlzettel und die Stimmen jeder Liste, Gemeinde für Gemeinde.',
    ],
    'result.csv': ['Offene Daten', 'Eine Zeile für jede Liste, mit Stimmen, Divisoren und Sitzen.'],
    'result.xml': ['eCH-0252, Resultate', 'Die Zahlen, Sitze und Gewählten, für andere Wahlsoftware.'],
    'result-information.xml': [
      'eCH-0252, Informationen',
      'Die Wahlkreise, Listen und Kandidierenden zu diesen Resultaten.',
    ],
  },
  kilobytes: (size) => `${size}\u00a0kB`,
  inLanguage: (name) => `auf ${name}`,
  fingerprintNote:
    'Er steht auch im Protokoll und ändert sich mit jeder Änderung der Datei. Zum Vergleichen:',
  colophon: (generator) =>
    `Erstellt mit ${generator}. Diese Seite lädt nichts von anderen Servern und verfolgt niemanden.`,
};
