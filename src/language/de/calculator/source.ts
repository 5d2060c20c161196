import type * as en from '../../en/calculator/source.js';
import { quote } from '../../names.js';
import { Term, term } from '../glossary.js';
import { n } from '../style.js';

export const sourceWords: typeof en.sourceWords = {
  label: 'Wahl auswählen',
  example: 'Beispiel',
  choose: 'Auswählen…',
  published: 'Das veröffentlichte Ergebnis',
  examples: {
    'zurich-2023': 'Kanton Zürich 2023',
    'zurich-city-2018': 'Stadt Zürich 2018',
    'grisons-2022': `Graubünden 2022: ${term.guarantee}`,
    'zug-2018': 'Zug 2018',
    'zug-national-2015': 'Nationalrat, Zug 2015: Hagenbach-Bischoff',
    'valais-invented': 'Wallis, erfunden: sechs Regionen',
    'worked-example': 'Klein und erfunden: 12 Sitze',
    lot: 'Klein und erfunden: ein Gleichstand',
  },
  open: 'Datei öffnen',
  paste: 'Tabelle einfügen',
  empty: 'Leer beginnen',
  verify: 'Ergebnis prüfen',
  formats:
    'Ziehen Sie eine Datei auf die Seite: Excel, ODS, CSV, JSON, BAZI, OneGov, SESAM, WabstiC oder eCH-0252. Sie bleibt auf Ihrem Gerät.',
  drop: 'Hier ablegen',
  close: 'Schliessen',
  reading: 'Wird gelesen…',
  cancel: 'Abbrechen',
  pastedName: 'Eingefügte Tabelle',
  pasteLabel:
    'Kopieren Sie die Zellen samt Überschriften in Ihrer Tabellenkalkulation und fügen Sie sie hier ein',
  pasteSample: 'Wahlkreis\tSitze\tA\tB\tC\nNord\t\t4\t6200\t7000\t3200\nSüd\t\t5\t7500\t14500\t12000',
  read: 'Tabelle lesen',
  wasRead: 'Gelesen:',
  noRules: 'Es sind keine Regeln genannt, also gilt kein Quorum. Wählen Sie unten Ihre Regeln.',
  notRead: 'Das liess sich nicht lesen. Ihre Wahl ist unverändert.',
  moreProblems: (count) => `Und ${count} weitere.`,
  faultyCells: 'Die fehlerhaften Zeilen',
  unreadable:
    'Die Datei lässt sich nicht lesen. Ist es ein Ordner, wählen Sie die Dateien darin; wurde sie geändert, öffnen Sie sie erneut.',
  notResult:
    'Das ist kein Ergebnis. Wählen Sie eine einzelne result.json, wie sie eine veröffentlichte Website oder dieser Rechner liefert.',
  options: {
    title: 'Weitere Angaben zum Lesen',
    labels: {
      seats: 'Sitze im Parlament',
      rules: 'Regeln',
      layout: 'Jede Zeile ist',
      decimal: 'Dezimalzeichen',
      election: 'Wahl in der Datei',
      interim: 'Unfertige Auszählung',
      encoding: 'Zeichensatz',
      sheet: 'Zu lesende Blätter',
      column: 'Inhalt der Spalten',
      ignore: 'Zeilen oder Spalten weglassen',
      keep: 'Namen beibehalten',
    },
    layouts: { districts: 'Ein Wahlkreis', parties: 'Eine Partei', lists: 'Eine Liste oder Kandidatur' },
    decimals: { '.': 'Punkt', ',': 'Komma' },
    voters: `Die Zahlen sind ${term.voterNumbers} und dürfen Nachkommastellen haben`,
    takeInterim: 'Die bisher gezählten Stimmen nehmen',
    lines: 'Ein Eintrag je Zeile',
    again: 'Erneut lesen',
  },
  check: {
    lead: 'Wählen Sie eine result.json oder ziehen Sie sie hierher. Jeder Quotient und jede Summe darin wird auf Ihrem Gerät nachgerechnet.',
    choose: 'result.json wählen',
    fingerprint: (name) => `Fingerabdruck (SHA-256) von ${name}:`,
    limit:
      'Das zeigt, dass die Sitze aus den Stimmen und Regeln in der Datei folgen. Ob diese die amtlichen sind, zeigt erst der Fingerabdruck: Vergleichen Sie ihn mit dem veröffentlichten.',
    same: 'Der Fingerabdruck ist der des hier veröffentlichten Ergebnisses.',
    differs:
      'Der Fingerabdruck ist nicht der des hier veröffentlichten Ergebnisses: Das ist eine andere Datei, oder sie wurde verändert.',
    open: 'Diese Wahl berechnen',
  },
};

export const understoodWords: typeof en.understoodWords = {
  title: 'Die Tabelle, wie sie verstanden wurde',
  row: 'Zeile',
  keep: 'Behalten',
  ignore: 'Weglassen',
  doubtful: 'Unklar',
  decide: 'Die Tabelle lässt etwas offen. Entscheiden Sie es hier, dann wird sie neu gelesen.',
  take: (label) => `${quote(label)} lesen`,
  moreRows: (count) => `Nicht gezeigte Zeilen: ${n(count)}`,
  meanings: {
    region: Term.region,
    district: Term.district,
    municipality: 'Gemeinde',
    party: Term.party,
    list: Term.list,
    candidate: 'Kandidatur',
    votes: 'Stimmen',
    seats: Term.seats,
    population: Term.population,
    alliance: Term.alliance,
    total: 'Total',
    figure: 'Andere Zahl',
    detail: 'Angabe',
    nothing: 'Weggelassen',
    unread: 'Noch nicht gelesen',
  },
};
