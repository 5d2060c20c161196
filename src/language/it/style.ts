import { type Style, writer } from '../writing.js';

export const styleWords: Style = {
  name: 'Italiano',
  locale: 'it-CH',
  firstOfMonth: '1º',
  codes: ['it'],
  thousands: '’',
  decimal: '.',
  percent: '\u00a0%',
  singular: [1],
  quotes: ['«', '»'],
  beforeColon: '',
  and: 'e',
  or: 'o',
  more: (count) => (count === 1 ? 'un altro' : `altri ${count}`),
};

export const { n, plural, percent, series, quote, quoteNames, sheetOrFile, earlierSpot } = writer(styleWords);

/** A percentage takes an article, which follows the spoken number: lo 0.4 %, l’8 %, l’11 %, il 18 %. */
const withArticle =
  (consonant: string, vowel: string, zero: string) =>
  (share: string): string =>
    (/^0/.test(share) ? zero : /^(?:11?|8\d?)(?!\d)/.test(share) ? vowel : consonant) + share;

export const il = withArticle('il ', 'l’', 'lo ');
export const del = withArticle('del ', 'dell’', 'dello ');
