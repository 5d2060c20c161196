import { type Style, writer } from '../writing.js';

export const styleWords: Style = {
  name: 'English',
  locale: 'en-GB',
  codes: ['en'],
  thousands: ',',
  and: 'and',
  or: 'or',
  more: 'more',
};

export const { n, plural, series } = writer(styleWords);
