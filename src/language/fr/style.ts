import { type Style, writer } from '../writing.js';

// In this folder, the spaces inside « » and before : ; ? ! % are no-break spaces (U+00A0). What users must
// type, as a key of JSON or the value of a flag, keeps its straight quotes and its plain digits.
export const styleWords: Style = {
  name: 'Français',
  locale: 'fr-CH',
  firstOfMonth: '1er',
  codes: ['fr'],
  thousands: '\u00a0',
  decimal: ',',
  percent: '\u00a0%',
  singular: [0, 1],
  quotes: ['«\u00a0', '\u00a0»'],
  beforeColon: '\u00a0',
  and: 'et',
  or: 'ou',
  more: (count) => (count === 1 ? '1 autre' : `${count} autres`),
};

export const { n, plural, percent, series, quote, quoteNames, sheetOrFile, earlierSpot } = writer(styleWords);

/** Before a masculine noun. */
export const ordinal = (place: number): string => (place === 1 ? '1er' : `${n(place)}e`);
