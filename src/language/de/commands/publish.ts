import type * as en from '../../en/commands/publish.js';
import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const publishWords: typeof en.publishWords = {
  about:
    'Schreibt die öffentliche Website: Ergebnisseite, Rechner, Arbeitsmappe, Protokoll und offene Daten. Sie lässt sich von der Festplatte öffnen und auf jeden Webserver legen.',
  outOption: 'Der Zielordner. Dateien mit anderen Namen darin bleiben unberührt',
  languagesOption:
    'Die Sprachen der Website, jede mit Seite, Protokoll und Arbeitsmappe. Die erste gilt für index.html',
  unknownLanguage: (code, known) =>
    `${quote(code)} ist keine Sprache dieses Programms. Wählen Sie aus ${series(known)}, durch Kommas getrennt, wie in --languages fr,de.`,
  languageTwice: (code) => `${quote(code)} ist zweimal genannt. Nennen Sie jede Sprache einmal.`,
  editionOption: 'Diese Veröffentlichung nummerieren, etwa nach einer Korrektur',
  rehearsalOption: 'Alles als Probelauf kennzeichnen',
  marginsOption: 'Die knappsten Sitze auch bei sehr vielen Listen berechnen',
  comparisonOption: 'Weglassen, was ein anderes Verfahren ergeben hätte',
  forceOption: 'Gleichnamige Dateien ersetzen, die nicht von publish stammen',
  noFolder: 'Nennen Sie den Zielordner mit --out.',
  notComplete:
    'Nur ein vollständiges Ergebnis lässt sich veröffentlichen: Dieses braucht das Los oder hat keine Lösung.',
  interim: 'Eine unfertige Auszählung ist kein Schlussergebnis. Geben Sie zu --interim auch --rehearsal an.',
  notPublished: 'Es wurde nichts veröffentlicht.',
  undrawn: 'Das Ergebnis beruht auf einem Gleichstand, für den die Wahl kein Los vermerkt.',
  tooLarge: (cells, most) =>
    `Wahlkreise × ${term.parties} ergeben ${n(cells)}, mehr als die Grenze von ${n(most)} für Seite, Arbeitsmappe und Protokoll. "allocate --json" liefert das Ergebnisdokument.`,
  longName: (name, most) =>
    `${quote(name)} überschreitet die Grenze von ${n(most)} Zeichen für einen Namen auf einer Seite oder in einem Protokoll. Kürzen Sie ihn.`,
  foreign: (names) =>
    `Dieser Ordner enthält ${names}, was zu keiner von publish geschriebenen Website gehört. Nichts wurde geändert. Wählen Sie einen anderen Ordner, oder ersetzen Sie die Dateien mit --force.`,
  unwritable: (cause) =>
    `Die Website lässt sich hier nicht schreiben (${cause}). Was dort war, ist unverändert.`,
  causes: {
    EEXIST: 'das ist eine Datei, kein Ordner',
    ENOTDIR: 'ein Teil des Pfads ist eine Datei',
    EISDIR: 'ein Ordner heisst wie eine ihrer Dateien',
    EACCES: 'keine Berechtigung',
    EROFS: 'der Datenträger ist schreibgeschützt',
    ENOSPC: 'der Datenträger ist voll',
  },
  slow: 'Das ist eine grosse Wahl. Seite und Protokoll können eine Minute brauchen.',
  making: (file) => `Erstelle ${file}`,
  working: 'Die knappsten Sitze werden berechnet',
  marginsLeftOut: (most) =>
    `Die knappsten Sitze fehlen, weil die Wahl mehr als ${n(most)} Listen hat. Mit --margins werden sie trotzdem berechnet.`,
  marginsStopped:
    'Die knappsten Sitze fehlen: Die Wahl hat so viele Gleichstände, dass die Suche nach ihnen abgebrochen wurde.',
  published: (seats, page) => `${seatCount(seats)} veröffentlicht. Öffnen Sie ${page}`,
};
