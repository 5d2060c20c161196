import { type Style, writer } from '../writing.js';

export const styleWords: Style = {
  name: 'English',
  locale: 'en-GB',
  codes: ['en'],
  thousands: ',',
  decimal: '.',
  percent: '\u00a0%',
  singular: [1],
  quotes: ['"', '"'],
  beforeColon: '',
  and: 'and',
  or: 'or',
  more: (count) => `${count} more`,
};

export const { n, plural, percent, series, quote, quoteNames, sheetOrFile, earlierSpot } = writer(styleWords);
