import type * as en from '../../en/files/maps.js';
import { quote, series } from '../style.js';

const names = (all: readonly string[], most = 15): string => series(all.map(quote), 'and', most);
const meant = (near?: string): string => (near === undefined ? '' : ` Forse ${quote(near)}?`);

export const mapWords: typeof en.mapWords = {
  notAMap: 'Questo non è uno schema di lettura. Partire da quello scritto da --save-map.',
  like: (example) => `Deve avere la forma ${example}.`,
  lacks: (key) => `Manca ${quote(key)}.`,
  unknown: (value, near, known) =>
    `${quote(value)} qui è sconosciuto.${meant(near)} Sono ammessi ${names(known, 60)}.`,
  noHeader: (headers) =>
    `Nessuna tabella ha l’intestazione attesa dallo schema di lettura: ${names(headers, 6)}. Aggiungere il foglio o il file, oppure togliere la tabella dallo schema.`,
  unknownTable:
    'Lo schema di lettura non ha qui alcuna tabella. Aggiungerla, se occorre con il ruolo "ignore".',
  unknownColumn: (label, near) =>
    `Lo schema di lettura non conosce la colonna ${quote(label)}.${meant(near)} Darle un ruolo nello schema.`,
  unknownRow: (label, near) =>
    `Lo schema di lettura non conosce la riga ${quote(label)}.${meant(near)} Darle un ruolo nello schema.`,
  undecided: (label) =>
    `Il ruolo di ${quote(label)} è ancora aperto. Sostituire il suo "?" nello schema di lettura.`,
  absent: (labels) =>
    `Lo schema di lettura contiene ${names(labels)}, la tabella no. Completare la tabella, o correggere lo schema.`,
  absentSoFar: (labels) => `Nello schema di lettura, ma non nella tabella: ${names(labels)}.`,
  clash: (one, other) =>
    `Lo schema di lettura assegna questa cella sia a ${quote(one)} sia a ${quote(other)}. Cambiare il ruolo della sua riga o della sua colonna.`,
  noParty:
    'Secondo lo schema di lettura questi voti non sono di nessuna lista. Dare a una riga o a una colonna il ruolo "party" o "parties".',
};
