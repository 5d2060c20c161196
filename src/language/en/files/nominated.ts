import { seatCount } from '../glossary.js';
import { n, quote, series } from '../style.js';

const meant = (near?: string): string => (near === undefined ? '' : ` Did you mean ${quote(near)}?`);

/** Where files differ from the nominations. */
export const nominatedWords = {
  noSuchDistrict: (name: string, near?: string) =>
    `The nominations have no district ${quote(name)}.${meant(near)}`,
  noSuchList: (name: string, near?: string) =>
    `No list ${quote(name)} was nominated in this district.${meant(near)}`,
  twice: (name: string, first: string) =>
    `${quote(name)} and ${quote(first)} are one and the same in the nominations. Write them alike, and give each figure once.`,
  districtMissing: (name: string) => `The district ${quote(name)} of the nominations is missing.`,
  listMissing: (name: string) => `The nominated list ${quote(name)} is missing. If it has no votes, write 0.`,
  otherSeats: (seats: number, due: number) =>
    `It has ${seatCount(seats)} here, but ${n(due)} in the nominations.`,
  seatsLent: 'The seats are those of the nominations.',
  rulesLent: 'The rules are those of the nominations.',
  zeros: (names: string[]) =>
    `Where ${series(names.map(quote), 'or', 5)} was not nominated, 0 is read as no list.`,
};
