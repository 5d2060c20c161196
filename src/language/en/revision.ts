import { seatCount, term } from './glossary.js';
import { n, quote } from './style.js';

export const revisionWords = {
  replaces: (version: number) => `This version replaces version ${version}.`,
  seatsChange: 'Seats change hands.',
  seatsStay: 'No seat changes hands.',
  rules: 'The rules were corrected.',
  recounted: (circles: string[]) => `Recounted: ${circles.join('; ')}.`,
  figuresStay: 'No figure has changed.',
  titles: {
    seats: 'Seats and persons that change',
    substitutes: `New order of the ${term.substitutes}`,
    names: 'Corrected names',
    figures: 'Corrected figures',
  },
  seats: (before: number, after: number) => `${seatCount(after)} in place of ${n(before)}`,
  elected: (names: string) => `now elected: ${names}`,
  noLongerElected: (names: string) => `no longer elected: ${names}`,
  name: (before: string, after: string) => `${quote(after)} in place of ${quote(before)}`,
  figure: (before: string, after: string) => `${after} in place of ${before}`,
};
