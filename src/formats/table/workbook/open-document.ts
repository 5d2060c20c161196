import { type Grid, MOST_ROWS, UNCOMPUTED } from '../grid.js';

export type Hidden = NonNullable<Grid['hidden']>;

const TAG = /<(?:\w+:)?(table|table-row|table-column|table-cell|covered-table-cell)(\s[^<>]*?)?(\/?)>/g;
const MOST_COLUMNS = 2 ** 14;

const attribute = (attributes: string, name: string): string | undefined =>
  new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(attributes)?.[1];

/** What the library does not tell of an ODS file: what is hidden, and how many cells its repetitions make. */
export function surveyOpenDocument(content: string): { xml: string; hidden: Hidden[]; cells: number } {
  const unseen = new Set(
    [...content.matchAll(/<style:style\s([^<>]*)>\s*<style:table-properties\s[^<>]*display=["']false/g)].map(
      ([, attributes]) => attribute(` ${attributes}`, 'name'),
    ),
  );
  const hidden: Hidden[] = [];
  let [cells, rows, columns, across, widest, sheetCells] = [0, 0, 0, 0, 0, 0];
  const xml = content.replace(TAG, (tag, name: string, attributes = '', closed: string) => {
    const repeats = attributes.includes('-repeated')
      ? Number(attribute(attributes, 'number-\\w+-repeated')) || 1
      : 1;
    const conceal = (lines: Set<number> | undefined, first: number, most: number): void => {
      if (!/visibility=["'](?:collapse|filter)/.test(attributes)) return;
      for (let line = first; line < Math.min(first + repeats, most); line++) lines?.add(line);
    };
    if (name === 'table' && !closed) {
      hidden.push({
        sheet: unseen.has(attribute(attributes, 'style-name') ?? ''),
        rows: new Set(),
        columns: new Set(),
      });
      [cells, rows, columns, widest, sheetCells] = [cells + sheetCells, 0, 0, 0, 0];
    } else if (name === 'table-column') {
      conceal(hidden.at(-1)?.columns, columns, MOST_COLUMNS);
      columns += repeats;
    } else if (name === 'table-row') {
      conceal(hidden.at(-1)?.rows, rows, MOST_ROWS);
      [rows, across] = [rows + repeats, 0];
      // The library does not count a row that closes itself.
      if (closed) return `${tag.slice(0, -2)}></table:table-row>`;
    } else if (name !== 'table') {
      across += repeats;
      const typed = attributes.includes('value-type=');
      const uncomputed = !typed && attributes.includes(':formula=') && closed;
      if (!closed || typed || uncomputed || name === 'covered-table-cell') {
        widest = Math.max(widest, across);
        sheetCells = rows > MOST_ROWS ? Infinity : rows * widest;
      }
      // The library takes a cell that closes itself for empty, whatever its value.
      const close = `</${/^<([\w:-]+)/.exec(tag)![1]}>`;
      if (uncomputed)
        return `${tag.slice(0, -2)} office:value-type="string"><text:p>${UNCOMPUTED}</text:p>${close}`;
      if (closed && /[\s:]value=/.test(attributes)) return `${tag.slice(0, -2)}>${close}`;
    }
    return tag;
  });
  return { xml, hidden, cells: cells + sheetCells };
}
