import { type Style, writer } from '../writing.js';

export const styleWords: Style = {
  name: 'Deutsch',
  locale: 'de-CH',
  codes: ['de', 'gsw'],
  thousands: '’',
  and: 'und',
  or: 'oder',
  more: 'weitere',
};

export const { n, plural, series } = writer(styleWords);
