// What the languages' folders share. None of it is in any one language.
import { excerpt, printable } from './names.js';

/** How a language writes numbers, quotes and joins names, and sets its punctuation. */
export interface Style {
  /** Its own name for itself. */
  name: string;
  /** For dates. */
  locale: string;
  /** Before the name of a month, where it is not a plain 1. */
  firstOfMonth?: string;
  /** The language codes of locales and browsers that it serves. */
  codes: string[];
  thousands: string;
  decimal: string;
  /** What follows the number of a percentage. */
  percent: string;
  /** The counts that take the singular. */
  singular: number[];
  /** The opening and the closing mark, each with its inner space. */
  quotes: [string, string];
  /** What precedes a colon or a semicolon. */
  beforeColon: string;
  and: string;
  or: string;
  /** The end of a series that is cut short. */
  more: (count: number) => string;
}

/** A district, a party, a list or a candidate. */
export interface Named {
  region?: string;
  district?: string;
  party?: string;
  candidate?: string;
}

/** A place in a file. */
export interface Spot {
  file?: string;
  sheet?: string;
  line?: number;
  row?: number;
  columnNumber?: number;
}

export interface Writer {
  /** A number, or an exact decimal or fraction given as a string, with the language's marks. */
  n(value: number | bigint | string): string;
  plural(value: number, one: string, many: string): string;
  /** A number to one decimal place, or an exact decimal given as a string. */
  percent(value: number | string): string;
  /** "A, B and C"; past `most` items, "A, B and 7 more". */
  series(items: readonly string[], joiner?: 'and' | 'or', most?: number): string;
  /** A user's text inside a sentence. */
  quote(text: string): string;
  quoteNames(named: Named): string;
  sheetOrFile(spot: Spot): string;
  /** An earlier place, without what it shares with the present one. */
  earlierSpot(words: Record<'sheet' | 'row' | 'line' | 'column', string>, spot: Spot, from?: Spot): string;
}

// Not Intl: it is slow to start, differs between runtimes, and cannot take exact fractions.
export function writer(style: Style): Writer {
  const grouped = (whole: string): string => {
    let end = whole.length % 3 || 3;
    let text = whole.slice(0, end);
    for (; end < whole.length; end += 3) text += style.thousands + whole.slice(end, end + 3);
    return text;
  };
  const decimal = (text: string): string => {
    const point = text.indexOf('.');
    return point < 0 ? grouped(text) : grouped(text.slice(0, point)) + style.decimal + text.slice(point + 1);
  };
  const n: Writer['n'] = (value) => {
    const text = String(value);
    // Nearly all are one decimal, and a replacement takes several times as long as this test.
    return /^\d+(?:\.\d+)?$/.test(text) ? decimal(text) : text.replace(/\d+(?:\.\d+)?/g, decimal);
  };
  const quote: Writer['quote'] = (text) => style.quotes[0] + excerpt(text) + style.quotes[1];
  return {
    n,
    plural: (value, one, many) => `${n(value)} ${style.singular.includes(value) ? one : many}`,
    percent: (value) => n(typeof value === 'number' ? value.toFixed(1) : value) + style.percent,
    series(items, joiner = 'and', most = 40) {
      const shown = items.length > most ? [...items.slice(0, most), style.more(items.length - most)] : items;
      // District names often have commas of their own.
      const comma = shown.some((item) => item.includes(', ')) ? `${style.beforeColon}; ` : ', ';
      return shown.length < 2
        ? shown.join('')
        : `${shown.slice(0, -1).join(comma)} ${style[joiner]} ${shown.at(-1)}`;
    },
    quote,
    quoteNames: ({ district, party, candidate }) =>
      [district, party, candidate].flatMap((name) => (name === undefined ? [] : [quote(name)])).join(' / '),
    sheetOrFile: ({ file = '', sheet }) => (sheet === undefined ? printable(file) : quote(sheet)),
    earlierSpot(words, spot, from) {
      const parts = [
        spot.file !== from?.file && printable(spot.file ?? ''),
        spot.sheet !== undefined && spot.sheet !== from?.sheet && `${words.sheet} ${quote(spot.sheet)}`,
        spot.row !== undefined && `${words.row} ${spot.row}`,
        spot.line !== undefined && `${words.line} ${spot.line}`,
        spot.columnNumber &&
          spot.columnNumber !== from?.columnNumber &&
          `${words.column} ${spot.columnNumber}`,
      ];
      return parts.filter(Boolean).join(', ') || printable(spot.file ?? '');
    },
  };
}

/** With the days that a document writes as 2027-03-07 written as 07.03.2027. */
export function swissDates(text: string): string {
  return text.replace(/\b(\d{4})-(\d\d)-(\d\d)\b/g, '$3.$2.$1');
}

/** A glossary's terms as they begin a sentence or head a column. */
export function capitalised<Terms extends Record<string, string>>(terms: Terms): Terms {
  return Object.fromEntries(
    Object.entries(terms).map(([key, text]) => [key, text[0]!.toUpperCase() + text.slice(1)]),
  ) as Terms;
}
