import type * as en from '../../en/commands/tools.js';
import { term } from '../glossary.js';

export const explainCommandWords: typeof en.explainCommandWords = {
  about:
    'Zeigt das Probieren nach Gesetz: den ersten Versuch für jeden Divisor und jede Korrektur mit den Sitzen, die sie verschiebt. Mit --party und --district: warum eine Liste ihre Sitze erhielt.',
  party: 'Mit --district: die Liste, um die es geht',
  district: 'Mit --party: der Wahlkreis dieser Liste',
  tables: 'Die Tabelle nach jeder Korrektur zeigen',
  both: `Eine Liste ist eine ${term.party} in einem Wahlkreis. Geben Sie --party und --district an.`,
  progress: 'Korrekturen',
};

export const compareCommandWords: typeof en.compareCommandWords = {
  about: `Stellt das Gesetz neben Hagenbach-Bischoff, die kleinsten Quadrate und andere Regeln: Sitze nach ${term.parties}, verschobene Sitze, gewichtslose Stimmen, Indizes und natürliche Quoren. Massgebend ist allein das Gesetz.`,
  with: (known) =>
    `Ein weiteres Verfahren, oder mehrere mit Kommas: eine JSON-Datei mit Regeln, oder eines von ${known.join(', ')}`,
  exportModel: 'Das Modell der kleinsten Quadrate für Schritt 3 schreiben, für beliebige Solver',
  ending:
    'Solver erkennen das Modell an der Endung. Geben Sie --export-model einen Namen mit der Endung .lp.',
  written: (file) => `Modell der kleinsten Quadrate für Schritt 3 in ${file} geschrieben.`,
  notWritten: 'Es wurde kein Modell geschrieben, weil das Gesetz die Sitze der Listen offen lässt.',
  progress: 'Vergleich',
};

export const calculatorCommandWords: typeof en.calculatorCommandWords = {
  about:
    'Stellt den Rechner nur auf diesem Computer bereit und nennt seine Adresse. Er funktioniert offline.',
  port: (usual) =>
    `Der Port (Vorgabe: ${usual}, oder ein freier, wenn dieser belegt ist; 0: ein beliebiger freier)`,
  noFiles:
    'Dieser Befehl nimmt keine Datei an. Starten Sie ihn ohne, und ziehen Sie die Datei auf die Seite.',
  cannotListen: (port, cause) =>
    `Port ${port} ist belegt oder nicht erlaubt (${cause}). Wählen Sie mit --port einen anderen.`,
  running: 'Öffnen Sie diese Adresse im Browser. Ctrl+C beendet den Rechner.',
};
