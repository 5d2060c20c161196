import type * as en from '../en/revision.js';
import { seatCount, term } from './glossary.js';
import { n, quote } from './style.js';

export const revisionWords: typeof en.revisionWords = {
  replaces: (version) => `Diese Fassung ersetzt Fassung ${version}.`,
  seatsChange: 'Es wechseln Sitze.',
  seatsStay: 'Kein Sitz wechselt.',
  rules: 'Die Regeln wurden berichtigt.',
  recounted: (circles) => `Nachgezählt: ${circles.join('; ')}.`,
  figuresStay: 'Keine Zahl hat sich geändert.',
  titles: {
    seats: 'Sitze und Personen, die wechseln',
    substitutes: `Neue Reihenfolge der ${term.substitutes}`,
    names: 'Berichtigte Namen',
    figures: 'Berichtigte Zahlen',
  },
  seats: (before, after) => `${seatCount(after)} statt ${n(before)}`,
  elected: (names) => `neu gewählt: ${names}`,
  noLongerElected: (names) => `nicht mehr gewählt: ${names}`,
  name: (before, after) => `${quote(after)} statt ${quote(before)}`,
  figure: (before, after) => `${after} statt ${before}`,
};
