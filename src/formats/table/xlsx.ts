import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError } from '../../election/input-error.js';
import { LIMITS } from '../../election/limits.js';
import { localize } from '../../language/language.js';
import { fileWords, tableWords } from '../../language/words.js';
import { unguardCell } from '../csv/cell.js';
import { join } from '../decode.js';
import { refuse } from '../findings.js';
import { cleanName } from '../names.js';
import { refuseSize } from '../source.js';
import { type Cell, type Grid, MOST_CELLS, MOST_ROWS } from './grid.js';

const PUSH = 2 ** 14;

/** The library reads the cells. It gets a copy that is known to be within the limits and hides no error. */
export async function parseWorkbook(bytes: Uint8Array, file: string): Promise<Grid[]> {
  try {
    const parts = unpack(bytes);
    if (!parts.has('xl/workbook.xml'))
      refuse(
        'unknown-format',
        {},
        localize(tableWords, (m) => m.notAWorkbook),
      );
    let cells = 0;
    for (const [name, part] of parts) {
      const xml = strFromU8(part);
      if (!/<(?:\w+:)?sheetData\b/.test(xml)) continue;
      cells += extent(xml);
      if (cells > MOST_CELLS)
        refuse(
          'limit-exceeded',
          {},
          localize(tableWords, (m) => m.tooManyCells(MOST_ROWS, MOST_CELLS)),
        );
      parts.set(name, strToU8(exposeErrors(xml)));
    }
    const sheets = await readWorkbook(
      new Blob([zipSync(Object.fromEntries(parts), { level: 0 }) as BlobPart]),
    );
    return sheets.map(({ sheet, data }) => ({ file, sheet, rows: data.map((row) => row.map(asCell)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse(
      'damaged-archive',
      {},
      localize(fileWords, (m) => m.damaged),
    );
  }
}

function asCell(value: unknown): Cell {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#DATE';
  // Excel keeps 15 digits; a formula's result may carry noise beyond them.
  if (typeof value === 'number') return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  // A CSV of ours keeps its apostrophes when a spreadsheet saves it as a workbook.
  return unguardCell(cleanName(String(value ?? '')));
}

/** An archive's directory allows a quick refusal, but only counting what comes out is sure. */
function unpack(archive: Uint8Array): Map<string, Uint8Array> {
  const check = (size: number): void => {
    if (size > LIMITS.fileBytes) refuseSize(LIMITS.fileBytes, (m) => m.unpacksTooLarge);
  };
  let [declared, unpacked] = [0, 0];
  unzipSync(archive, {
    filter({ originalSize }) {
      declared += originalSize;
      check(declared);
      return false;
    },
  });
  const parts = new Map<string, Uint8Array>();
  const unzip = new Unzip((part) => {
    if (!/^xl\/.*\.(?:xml|rels)$/.test(part.name)) return;
    const chunks: Uint8Array[] = [];
    part.ondata = (error, chunk, last) => {
      if (error) throw error;
      unpacked += chunk.length;
      check(unpacked);
      chunks.push(chunk);
      if (last) parts.set(part.name, join(chunks));
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < archive.length; start += PUSH)
    unzip.push(archive.subarray(start, start + PUSH), start + PUSH >= archive.length);
  return parts;
}

/** The cells of the rectangle that the library will fill. Cells with only a style do not widen it. */
function extent(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row, rest] of xml.matchAll(/\sr\s*=\s*["']([^"'\d]*)([^"']*)["']([^<>]*)>/g)) {
    rows = Math.max(rows, Number(row) || 0);
    const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    if (!rest!.endsWith('/')) columns = Math.max(columns, column);
  }
  return rows > MOST_ROWS ? Number.POSITIVE_INFINITY : rows * columns;
}

/** The library takes #REF! and a formula that was never computed for empty cells, which would mean "no list". */
function exposeErrors(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(["'])/g, '$1str$2')
    .replace(
      /<((?:\w+:)?)c(\s[^<>]*)>\s*<\1f\b[^<>]*?(?:\/>|>[^<]*<\/\1f>)\s*(<\1v\s*\/>|<\1v><\/\1v>)?\s*<\/\1c>/g,
      (cell, prefix: string, attributes: string, value?: string) =>
        // A formula whose result is the empty text was computed.
        value && /\bt=["']str/.test(attributes)
          ? cell
          : `<${prefix}c${attributes.replace(/\st=["']\w*["']/, '')} t="str"><${prefix}v>#FORMULA</${prefix}v></${prefix}c>`,
    );
}
