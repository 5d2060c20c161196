// What the languages' folders share. None of it is in any one language.
import { printable, quote } from './names.js';

/** How a language writes numbers and joins names. */
export interface Style {
  /** Its own name for itself. */
  name: string;
  /** For dates. */
  locale: string;
  /** The language codes of locales and browsers that it serves. */
  codes: string[];
  thousands: string;
  and: string;
  or: string;
  more: string;
}

export interface Writer {
  /** Groups the thousands of a number, or of an exact decimal or fraction given as a string. */
  n(value: number | bigint | string): string;
  plural(value: number, one: string, many: string): string;
  /** "A, B and C"; past `most` items, "A, B and 7 more". */
  series(items: readonly string[], joiner?: 'and' | 'or', most?: number): string;
}

// Not Intl: it is slow to start, differs between runtimes, and cannot take exact fractions.
export function writer(style: Style): Writer {
  const n: Writer['n'] = (value) =>
    String(value).replace(/(\d+)(\.\d+)?/g, (_, whole: string, decimals = '') => {
      const groups = [];
      for (let end = whole.length; end > 0; end -= 3) groups.unshift(whole.slice(Math.max(0, end - 3), end));
      return groups.join(style.thousands) + decimals;
    });
  return {
    n,
    plural: (value, one, many) => `${n(value)} ${value === 1 ? one : many}`,
    series(items, joiner = 'and', most = 40) {
      const shown =
        items.length > most ? [...items.slice(0, most), `${items.length - most} ${style.more}`] : items;
      // District names often have commas of their own.
      const comma = shown.some((item) => item.includes(', ')) ? '; ' : ', ';
      return shown.length < 2
        ? shown.join('')
        : `${shown.slice(0, -1).join(comma)} ${style[joiner]} ${shown.at(-1)}`;
    },
  };
}

/** A glossary's terms as they begin a sentence or head a column. */
export function capitalised<Terms extends Record<string, string>>(terms: Terms): Terms {
  return Object.fromEntries(
    Object.entries(terms).map(([key, text]) => [key, text[0]!.toUpperCase() + text.slice(1)]),
  ) as Terms;
}

/** A district, a party, a list or a candidate. */
export interface Named {
  region?: string;
  district?: string;
  party?: string;
  candidate?: string;
}

export function quoteNames({ district, party, candidate }: Named): string {
  return [district, party, candidate]
    .flatMap((name) => (name === undefined ? [] : [quote(name)]))
    .join(' / ');
}

/** A place in a file. */
export interface Spot {
  file?: string;
  sheet?: string;
  line?: number;
  row?: number;
  columnNumber?: number;
}

export function sheetOrFile({ file = '', sheet }: Spot): string {
  return sheet === undefined ? printable(file) : quote(sheet);
}

/** An earlier place, without what it shares with the present one. */
export function earlierSpot(
  words: Record<'sheet' | 'row' | 'line' | 'column', string>,
  spot: Spot,
  from?: Spot,
): string {
  const parts = [
    spot.file !== from?.file && printable(spot.file ?? ''),
    spot.sheet !== undefined && spot.sheet !== from?.sheet && `${words.sheet} ${quote(spot.sheet)}`,
    spot.row !== undefined && `${words.row} ${spot.row}`,
    spot.line !== undefined && `${words.line} ${spot.line}`,
    spot.columnNumber && spot.columnNumber !== from?.columnNumber && `${words.column} ${spot.columnNumber}`,
  ];
  return parts.filter(Boolean).join(', ') || printable(spot.file ?? '');
}

export function percent(value: number): string {
  return `${value.toFixed(1)}\u00a0%`;
}
