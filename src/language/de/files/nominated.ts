import type * as en from '../../en/files/nominated.js';
import { seatCount } from '../glossary.js';
import { n, quote, series } from '../style.js';

const meant = (near?: string): string => (near === undefined ? '' : ` Meinten Sie ${quote(near)}?`);

export const nominatedWords: typeof en.nominatedWords = {
  noSuchDistrict: (name, near) => `Die Wahlvorschläge kennen keinen Wahlkreis ${quote(name)}.${meant(near)}`,
  noSuchList: (name, near) =>
    `In diesem Wahlkreis wurde keine Liste ${quote(name)} eingereicht.${meant(near)}`,
  twice: (name, first) =>
    `${quote(name)} und ${quote(first)} sind laut den Wahlvorschlägen dasselbe. Schreiben Sie sie gleich, und geben Sie jede Zahl einmal an.`,
  districtMissing: (name) => `Der Wahlkreis ${quote(name)} aus den Wahlvorschlägen fehlt.`,
  listMissing: (name) =>
    `Die eingereichte Liste ${quote(name)} fehlt. Hat sie keine Stimmen, schreiben Sie 0.`,
  otherSeats: (seats, due) => `Er hat hier ${seatCount(seats)}, laut den Wahlvorschlägen aber ${n(due)}.`,
  seatsLent: 'Die Sitzzahlen stammen aus den Wahlvorschlägen.',
  rulesLent: 'Die Regeln stammen aus den Wahlvorschlägen.',
  zeros: (names) =>
    `Wo ${series(names.map(quote), 'or', 5)} nicht eingereicht wurde, gilt 0 als keine Liste.`,
};
