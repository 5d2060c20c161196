import { type Style, writer } from '../writing.js';

export const styleWords: Style = {
  name: 'Deutsch',
  locale: 'de-CH',
  codes: ['de', 'gsw'],
  thousands: '’',
  decimal: '.',
  percent: '\u00a0%',
  singular: [1],
  quotes: ['"', '"'],
  beforeColon: '',
  and: 'und',
  or: 'oder',
  more: (count) => `${count} weitere`,
};

export const { n, plural, percent, series, quote, quoteNames, sheetOrFile, earlierSpot } = writer(styleWords);
