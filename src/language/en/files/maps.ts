import { quote, series } from '../style.js';

const names = (all: readonly string[], most = 15): string => series(all.map(quote), 'and', most);
const meant = (near?: string): string => (near === undefined ? '' : ` Did you mean ${quote(near)}?`);

/** A map that is none, or that does not fit the tables. */
export const mapWords = {
  notAMap: 'This is no map of tables. Start from one that --save-map writes.',
  like: (example: string) => `This must look like ${example}.`,
  lacks: (key: string) => `${quote(key)} is missing.`,
  unknown: (value: string, near: string | undefined, known: readonly string[]) =>
    `${quote(value)} is not known here.${meant(near)} Known are ${names(known, 60)}.`,
  noHeader: (headers: string[]) =>
    `No table has the header that the map expects: ${names(headers, 6)}. Add that sheet or file, or take the table out of the map.`,
  unknownTable: 'The map has no table here. Add it to the map, if need be with the role "ignore".',
  unknownColumn: (label: string, near?: string) =>
    `The map does not know the column ${quote(label)}.${meant(near)} Give it a role in the map.`,
  unknownRow: (label: string, near?: string) =>
    `The map does not know the row ${quote(label)}.${meant(near)} Give it a role in the map.`,
  undecided: (label: string) => `The role of ${quote(label)} is still open. Replace its "?" in the map.`,
  absent: (labels: string[]) =>
    `The map has ${names(labels)}, but the table has not. Complete the table, or take that out of the map.`,
  absentSoFar: (labels: string[]) => `In the map, but not in the table: ${names(labels)}.`,
  clash: (one: string, other: string) =>
    `The map gives this cell to both ${quote(one)} and ${quote(other)}. Change the role of its row or its column.`,
  noParty:
    'By the map, these votes belong to no party. Give a row or a column the role "party" or "parties".',
};
