// What an XLSX file's parts need before the library reads them.
import { MOST_ROWS, UNCOMPUTED } from '../grid.js';
import { asMark } from './raised.js';

/** The cells of the rectangle that a sheet fills. Cells with only a style do not widen it. */
export function extent(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row, rest] of xml.matchAll(/\sr\s*=\s*["']([^"'\d]*)([^"']*)["']([^<>]*)>/g)) {
    rows = Math.max(rows, Number(row) || 0);
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    if (!rest!.endsWith('/')) columns = Math.max(columns, column);
  }
  for (const [, last] of xml.matchAll(/\smax\s*=\s*["'](\d+)/g)) if (Number(last) > 2 ** 16) rows = Infinity;
  return rows > MOST_ROWS ? Infinity : rows * columns;
}

/** The library takes a formula without a result for 0, and joins a raised footnote's mark to its number. */
export function exposeCells(xml: string): string {
  return xml
    .replace(
      /<((?:\w+:)?)c(\s[^<>]*)?>\s*(<\1f\b[^<>]*?(?:\/>|>[^<]*<\/\1f>))\s*(<\1v\s*\/>|<\1v><\/\1v>)?\s*<\/\1c>/g,
      (cell, prefix: string, attributes = '', formula: string, value?: string) =>
        // A formula whose result is the empty text was computed.
        value && /\bt=["']str/.test(attributes)
          ? cell
          : `<${prefix}c${attributes.replace(/\st=["']\w*["']/, '')} t="str">${formula}<${prefix}v>${UNCOMPUTED}</${prefix}v></${prefix}c>`,
    )
    .replace(
      /(val=["']superscript["'][^<>]*>(?:<[^<>]*>){0,12}?<(?:\w+:)?t\b[^<>]*>)([^<]+)(?=<[^<>]*>\s*<[^<>]*>\s*<(\/?))/g,
      (_, before: string, raised: string, last: string) => before + asMark(raised, last !== ''),
    );
}
