import type * as en from '../../en/commands/program.js';
import { LANGUAGES } from '../../language.js';
import { term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const programWords: typeof en.programWords = {
  about:
    'Rechnet Stimmen nach dem Zürcher Doppelproporz in Sitze um: exakt und mit Divisoren, die sich mit dem Taschenrechner prüfen lassen.',
  usage: 'Aufruf',
  commandsTitle: 'Befehle',
  optionsTitle: 'Optionen',
  examplesTitle: 'Beispiele',
  exitCodesTitle: 'Exit-Codes',
  commands: {
    allocate: `Sitze an Wahlkreise, ${term.parties}, Listen und Kandidierende`,
    districts: 'Nur die Sitze der Wahlkreise, nach Einwohnerzahl',
    verify: 'Ein behauptetes Ergebnis anhand seiner Divisoren prüfen',
    convert: 'Jede Eingabe als JSON, CSV, XLSX oder BAZI schreiben',
    explain: 'Das Verfahren von Hand, Schritt für Schritt',
    compare: 'Das Gesetz neben Hagenbach-Bischoff und anderen Verfahren',
    margins: 'Wie viele Stimmen jeder Liste einen Sitz brächten oder kosteten',
    project: 'Das wahrscheinliche Parlament aus einer Teilauszählung',
    rules: 'Die Regelwerke, jedes mit seinem Gesetz',
    publish: 'Website, Arbeitsmappe und Protokoll schreiben',
    calculator: 'Den Rechner im Browser öffnen',
    office: 'Den Wahlabend führen: erfassen, freigeben, zuteilen, veröffentlichen',
  },
  exitCodes: [
    'Vollständig oder bestätigt',
    'Das behauptete Ergebnis ist falsch',
    'Fehler in Eingabe oder Aufruf',
    'Das Los muss entscheiden',
    'Es gibt keine gesetzmässige Zuteilung',
  ],
  aboutAllocate:
    'Teilt die Sitze eines Parlaments zu und zeigt die Divisoren, die das beweisen. FILE ist eine Wahl als JSON, eine Tabelle (CSV, TSV, XLSX), ein Export von OneGov, SESAM, WabstiC oder dem Bundesamt für Statistik, eine eCH-0252-Lieferung oder eine BAZI-Datei; - ist die Standardeingabe.\nEndet mit 3, wenn das Los entscheiden muss, und mit 4, wenn es keine gesetzmässige Zuteilung gibt.',
  aboutDistricts:
    'Verteilt die Sitze eines Parlaments nach der Einwohnerzahl auf die Wahlkreise. Stimmen braucht es dafür nicht.',
  aboutVerify:
    'Prüft ein Ergebnis durch Teilen und Runden, ohne den Code der Zuteilung. Die Datei braucht "election", "seats" und "divisors"; eine gedruckte Tabelle lässt sich also abtippen.\nEndet mit 0, wenn das Ergebnis stimmt, und mit 1, wenn es falsch ist.',
  helpOption: 'Diese Hilfe zeigen',
  versionOption: 'Die Version zeigen',
  langOption: 'Sprache der Ausgabe (Vorgabe: die des Systems, sonst Englisch)',
  jsonOption: 'JSON statt Text ausgeben',
  moreHelp: '"doppelproporz BEFEHL --help" zeigt dessen Optionen.',
  unknownCommand: (name) => `Unbekannter Befehl ${quote(name)}.`,
  unknownOption: (name) => `Unbekannte Option ${quote(name)}.`,
  suggestion: (name) => `Meinten Sie ${quote(name)}?`,
  seeHelp: '--help zeigt, was es gibt.',
  needsValue: (name) => `--${name} braucht einen Wert.`,
  takesNoValue: (name) => `--${name} nimmt keinen Wert an.`,
  givenTwice: (name) => `--${name} ist zweimal angegeben. Geben Sie es einmal an.`,
  notWhole: (name, value, least, most) =>
    `--${name} muss eine ganze Zahl von ${least} bis ${n(most)} sein, nicht ${quote(value)}.`,
  unknownLanguage: (value) => `--lang muss ${series(LANGUAGES, 'or')} sein, nicht ${quote(value)}.`,
  noFile: 'Nennen Sie eine Datei, oder - für die Standardeingabe.',
  oneFile: 'Nennen Sie nur eine Datei.',
  missingFile: 'Diese Datei gibt es nicht.',
  folder: 'Das ist ein Ordner. Nennen Sie eine Datei.',
  unreadable: (cause) => `Die Datei lässt sich nicht lesen (${cause}).`,
  fault: 'Das ist ein Fehler von doppelproporz, nicht Ihrer Eingabe. Bitte melden Sie ihn mit diesen Zeilen:',
};
