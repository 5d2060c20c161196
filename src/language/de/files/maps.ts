import type * as en from '../../en/files/maps.js';
import { quote, series } from '../style.js';

const names = (all: readonly string[], most = 15): string => series(all.map(quote), 'and', most);
const meant = (near?: string): string => (near === undefined ? '' : ` Meinten Sie ${quote(near)}?`);

export const mapWords: typeof en.mapWords = {
  notAMap: 'Das ist keine Zuordnung für Tabellen. Gehen Sie von einer aus, die --save-map schreibt.',
  like: (example) => `Das muss aussehen wie ${example}.`,
  lacks: (key) => `${quote(key)} fehlt.`,
  unknown: (value, near, known) =>
    `${quote(value)} ist hier unbekannt.${meant(near)} Bekannt sind ${names(known, 60)}.`,
  noHeader: (headers) =>
    `Keine Tabelle hat die Kopfzeile, welche die Zuordnung erwartet: ${names(headers, 6)}. Ergänzen Sie das Blatt oder die Datei, oder entfernen Sie die Tabelle aus der Zuordnung.`,
  unknownTable:
    'Die Zuordnung hat hier keine Tabelle. Nehmen Sie sie auf, nötigenfalls mit der Rolle "ignore".',
  unknownColumn: (label, near) =>
    `Die Zuordnung kennt die Spalte ${quote(label)} nicht.${meant(near)} Geben Sie ihr dort eine Rolle.`,
  unknownRow: (label, near) =>
    `Die Zuordnung kennt die Zeile ${quote(label)} nicht.${meant(near)} Geben Sie ihr dort eine Rolle.`,
  undecided: (label) =>
    `Die Rolle von ${quote(label)} ist noch offen. Ersetzen Sie das "?" in der Zuordnung.`,
  absent: (labels) =>
    `Die Zuordnung nennt ${names(labels)}, die Tabelle aber nicht. Ergänzen Sie die Tabelle, oder entfernen Sie das aus der Zuordnung.`,
  absentSoFar: (labels) => `In der Zuordnung, aber nicht in der Tabelle: ${names(labels)}.`,
  clash: (one, other) =>
    `Nach der Zuordnung gehört diese Zelle zu ${quote(one)} und zu ${quote(other)}. Ändern Sie die Rolle ihrer Zeile oder Spalte.`,
  noParty:
    'Nach der Zuordnung gehören diese Stimmen keiner Liste. Geben Sie einer Zeile oder Spalte die Rolle "party" oder "parties".',
};
