import type * as en from '../../en/files/nominated.js';
import { seatCount } from '../glossary.js';
import { n, quote, series } from '../style.js';

const meant = (near?: string): string => (near === undefined ? '' : ` Si intendeva ${quote(near)}?`);

export const nominatedWords: typeof en.nominatedWords = {
  noSuchDistrict: (name, near) =>
    `Nelle candidature non figura alcun circondario ${quote(name)}.${meant(near)}`,
  noSuchList: (name, near) =>
    `In questo circondario non è stata depositata alcuna lista ${quote(name)}.${meant(near)}`,
  twice: (name, first) =>
    `Secondo le candidature ${quote(name)} e ${quote(first)} sono la stessa cosa. Scriverli allo stesso modo e indicare ogni cifra una volta sola.`,
  districtMissing: (name) => `Manca il circondario ${quote(name)}, che figura nelle candidature.`,
  listMissing: (name) => `Manca la lista depositata ${quote(name)}. Se non ha voti, scrivere 0.`,
  otherSeats: (seats, due) => `Qui ha ${seatCount(seats)}, ma ${n(due)} secondo le candidature.`,
  seatsLent: 'I seggi sono quelli del file delle candidature.',
  rulesLent: 'Le regole sono quelle del file delle candidature.',
  zeros: (names) =>
    `Dove non è stata depositata una lista ${series(names.map(quote), 'or', 5)}, 0 significa nessuna lista.`,
};
