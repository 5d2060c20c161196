import type * as en from '../../en/calculator/page.js';
import { term } from '../glossary.js';
import { n, plural } from '../style.js';

export const pageWords: typeof en.pageWords = {
  title: 'Sitzrechner',
  lead: [
    'Wie werden aus Stimmen Sitze? ',
    { to: '#votes', text: 'Ändern Sie eine Zahl' },
    ', ',
    { to: '#by-hand', text: 'rechnen Sie von Hand nach' },
    ' oder prüfen Sie ein veröffentlichtes Ergebnis.',
  ],
  noScript: 'Der Sitzrechner braucht JavaScript.',
  failed:
    'Der Sitzrechner konnte nicht starten. Speichern Sie die Seite und öffnen Sie die Datei in einem aktuellen Browser.',
  skip: 'Zu den Stimmen springen',
  languages: 'Sprache',
  back: 'Zum Ergebnis',

  rehearsal: 'Probelauf: Das sind nicht die Zahlen einer echten Auszählung.',
  unsaved:
    'Dieser Browser kann Ihre Wahl nicht aufbewahren: Sie ist zu gross, oder der Speicher ist abgeschaltet. Laden Sie sie herunter, bevor Sie die Seite verlassen.',
  footer:
    'Alles wird exakt und auf Ihrem Gerät berechnet. Nichts wird übermittelt. Ihre Änderungen bleiben in diesem Browser, und die Seite funktioniert auch offline.',
  download: {
    title: 'Herunterladen',
    result: 'Das Ergebnis',
    election: 'Die Stimmen, zum erneuten Öffnen',
    none: 'Es gibt nichts herunterzuladen, solange die Tabelle oben nicht in Ordnung ist.',
    marks: { changed: 'im Rechner verändert', unofficial: 'kein veröffentlichtes Ergebnis' },
    kinds: {
      'result.json': 'Sitze, Divisoren und Stimmen. Lässt sich von allen prüfen.',
      'result.csv': 'Eine Zeile je Liste.',
      'result.xlsx': 'Eine Arbeitsmappe mit einer Formel für jeden Schritt.',
    },
  },
};

export const parliamentWords: typeof en.parliamentWords = {
  untitled: 'Ihre Wahl',
  kickers: {
    own: 'Aus Ihrer Datei berechnet',
    unofficial: 'Eigene Berechnung · kein veröffentlichtes Ergebnis',
    example: 'Beispiel',
    published: 'Das veröffentlichte Ergebnis',
    changed: 'Was wäre, wenn · mit Ihren Änderungen',
  },
  facts: (districts, parties) =>
    `${plural(districts, term.district, term.districts)}, ${plural(parties, term.politicalParty, 'Parteien')}.`,
  table: 'Sitze nach Partei',
  party: term.politicalParty,
  share: term.voterShare,
  seats: term.seats,
  belowQuorum: 'Quorum verfehlt',
  others: (count) => `${n(count)} weitere Parteien`,
  electionKey: (key) =>
    `Je ${n(key)} Wählende ergeben für eine Partei einen Sitz, gerundet. Das ist der ${term.electionKey}.`,
  waiting: 'Das Parlament erscheint hier, sobald seine Sitze feststehen.',
  fault: 'Der Rechner hat versagt; an Ihren Zahlen liegt es nicht. Bitte melden Sie dies:',
  lot: {
    lead: 'Das Programm entscheidet keinen Gleichstand. Ziehen Sie das Los selbst und tragen Sie ein, wer die fraglichen Sitze erhält.',
    legend: 'Das Los fiel auf',
    enter: 'Los eintragen',
    ticked: (count) => `Angekreuzt: ${count}.`,
    met: 'Das passt.',
    tooMany:
      'Der Gleichstand betrifft zu viele, um sie hier aufzuführen. Sie stehen in result.json; tragen Sie das Los in der Wahldatei unter "lots" ein.',
    again: 'Neu losen',
  },
  rules: {
    set: 'Regeln',
    own: 'Eigene Regeln',
    none: 'Noch keine genannt',
    adjust: 'Regeln anpassen',
    title: 'Titel',
    system: 'System',
    systems: {
      biproportional: 'Doppelproporz',
      separate: 'Jeder Wahlkreis für sich',
      'hagenbach-bischoff': 'Hagenbach-Bischoff',
    },
    general: 'Wahl',
    quorum: 'Quorum: eines genügt',
    shares: {
      district: '% der Stimmen in einem Wahlkreis',
      total: '% aller Stimmen',
      voters: `% aller ${term.voterNumbers}`,
    },
    voterNumbers: term.voterNumbers,
    countings: {
      exact: 'Stimmen ÷ Sitze, exakt',
      rounded: 'Stimmen ÷ Sitze, gerundet',
      votes: `Die Zahlen sind ${term.voterNumbers}`,
    },
    winnerGuarantee: `${term.guarantee}: Die stärkste Liste jedes Wahlkreises erhält einen Sitz`,
    yields: 'Sie wird eingeschränkt, wo die Summen es verlangen',
    procedure: 'Verfahren',
    regions: 'Die Region jedes Wahlkreises',
    candidateTies: 'Bei Stimmengleichheit von Kandidierenden gilt die Reihenfolge auf der Liste',
    rounding: 'Rundung',
    steps: { districts: term.toDistricts, parties: term.toParties, lists: term.toLists },
    districts: term.toDistricts,
    basis: 'Sie sind',
    bases: { seats: 'Vorgegeben', population: 'Nach Einwohnerzahl verteilt' },
    size: 'Sitze im Parlament',
    minimumDistrictSeats: 'Mindestens je Wahlkreis',
    maximumDistrictSeats: 'Höchstens je Wahlkreis',
  },
};

export const handWords: typeof en.handWords = {
  title: 'Von Hand nachrechnen',
  lead: 'Woher kommen die Divisoren? Vom Probieren, für das ein Taschenrechner genügt: teilen, runden, zählen und einen Divisor anpassen, wo eine Summe nicht stimmt.',
  start: 'Schritt für Schritt zeigen',
  none: 'Für die Tabelle oben gibt es so keine Schritte zu zeigen.',
  given: 'Schritt 1 entfällt: Die Sitze der Wahlkreise sind vorgegeben.',
  back: 'Zurück',
  next: 'Weiter',
  position: 'Stelle im Verfahren',
  page: (number, count) => `${number} von ${count}`,
  table: 'Die Zahlen an dieser Stelle',
  legend:
    'In jeder Zelle steht der Quotient, dann die gerundete Sitzzahl. ▲ heisst zu viele Sitze, ▼ zu wenige.',
  entries: { districts: term.district, parties: term.party },
  amounts: { districts: term.population, parties: term.voterNumber },
  seats: term.seats,
  sums: 'Sitze insgesamt',
  outOf: (due) => `von ${due}`,
  tooMany: 'zu viele:',
  tooFew: 'zu wenige:',
};
