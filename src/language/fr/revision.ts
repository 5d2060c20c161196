import type * as en from '../en/revision.js';
import { seatCount, term } from './glossary.js';
import { n, quote } from './style.js';

export const revisionWords: typeof en.revisionWords = {
  replaces: (version) => `Cette version remplace la version ${version}.`,
  seatsChange: 'Des sièges changent de mains.',
  seatsStay: 'Aucun siège ne change de mains.',
  rules: 'Les règles ont été rectifiées.',
  recounted: (circles) => `Recomptage : ${circles.join(' ; ')}.`,
  figuresStay: 'Aucun chiffre n’a changé.',
  titles: {
    seats: 'Sièges et personnes qui changent',
    substitutes: `Nouvel ordre des ${term.substitutes}`,
    names: 'Noms rectifiés',
    figures: 'Chiffres rectifiés',
  },
  seats: (before, after) => `${seatCount(after)} au lieu de ${n(before)}`,
  elected: (names) => `siège gagné par ${names}`,
  noLongerElected: (names) => `siège perdu par ${names}`,
  name: (before, after) => `${quote(after)} au lieu de ${quote(before)}`,
  figure: (before, after) => `${after} au lieu de ${before}`,
};
