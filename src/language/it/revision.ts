import type * as en from '../en/revision.js';
import { seatCount, term } from './glossary.js';
import { n, quote } from './style.js';

export const revisionWords: typeof en.revisionWords = {
  replaces: (version) => `Questa versione sostituisce la versione ${version}.`,
  seatsChange: 'Alcuni seggi passano di mano.',
  seatsStay: 'Nessun seggio passa di mano.',
  rules: 'Le regole sono state rettificate.',
  recounted: (circles) => `Riconteggio: ${circles.join('; ')}.`,
  figuresStay: 'Nessuna cifra è cambiata.',
  titles: {
    seats: 'Seggi e persone che cambiano',
    substitutes: `Nuovo ordine dei ${term.substitutes}`,
    names: 'Nomi rettificati',
    figures: 'Cifre rettificate',
  },
  seats: (before, after) => `${seatCount(after)} anziché ${n(before)}`,
  elected: (names) => `ora tra gli eletti: ${names}`,
  noLongerElected: (names) => `non più tra gli eletti: ${names}`,
  name: (before, after) => `${quote(after)} anziché ${quote(before)}`,
  figure: (before, after) => `${after} anziché ${before}`,
};
