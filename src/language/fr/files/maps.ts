import type * as en from '../../en/files/maps.js';
import { quote, series } from '../style.js';

const names = (all: readonly string[], most = 15): string => series(all.map(quote), 'and', most);
const meant = (near?: string): string => (near === undefined ? '' : ` Vouliez-vous dire ${quote(near)} ?`);

export const mapWords: typeof en.mapWords = {
  notAMap: 'Ce n’est pas un plan de lecture. Partez de celui qu’écrit --save-map.',
  like: (example) => `Cela doit ressembler à ${example}.`,
  lacks: (key) => `Il manque ${quote(key)}.`,
  unknown: (value, near, known) =>
    `${quote(value)} est inconnu ici.${meant(near)} Sont connus : ${names(known, 60)}.`,
  noHeader: (headers) =>
    `Aucun tableau n’a l’en-tête qu’attend le plan de lecture : ${names(headers, 6)}. Ajoutez la feuille ou le fichier, ou retirez le tableau du plan.`,
  unknownTable: 'Le plan de lecture n’a pas de tableau ici. Ajoutez-le, au besoin avec le rôle "ignore".',
  unknownColumn: (label, near) =>
    `Le plan de lecture ne connaît pas la colonne ${quote(label)}.${meant(near)} Donnez-lui un rôle dans le plan.`,
  unknownRow: (label, near) =>
    `Le plan de lecture ne connaît pas la ligne ${quote(label)}.${meant(near)} Donnez-lui un rôle dans le plan.`,
  undecided: (label) => `Le rôle de ${quote(label)} reste ouvert. Remplacez son "?" dans le plan de lecture.`,
  absent: (labels) =>
    `Le plan de lecture mentionne ${names(labels)}, mais pas le tableau. Complétez le tableau, ou retirez cela du plan.`,
  absentSoFar: (labels) => `Dans le plan de lecture, mais pas dans le tableau : ${names(labels)}.`,
  clash: (one, other) =>
    `Le plan de lecture attribue cette cellule à la fois à ${quote(one)} et à ${quote(other)}. Changez le rôle de sa ligne ou de sa colonne.`,
  noParty:
    'Selon le plan de lecture, ces suffrages ne sont à aucune liste. Donnez à une ligne ou à une colonne le rôle "party" ou "parties".',
};
