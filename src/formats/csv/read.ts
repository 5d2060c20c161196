import { parse } from 'csv-parse/browser/esm/sync';
import { say } from '../../language/language.js';
import { cleanName } from '../../language/spelling.js';
import { tableWords } from '../../language/words.js';
import { refuse } from '../findings.js';
import { type Grid, isNumeric, MOST_CELLS, MOST_ROWS } from '../table/grid.js';
import { languageOf } from '../table/translations.js';
import { roleOf } from '../table/vocabulary.js';
import type { ReadOptions } from '../types.js';
import { unguardCell } from './cell.js';

/** Where two delimiters fit equally well, the earlier one is taken. */
const DELIMITERS = ['\t', ';', ',', '|'];
const LENIENT = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  trim: true,
};

export function parseCsv(text: string, file: string, onProgress?: ReadOptions['onProgress']): Grid {
  // Excel's first line. It becomes an empty row, so that rows keep their numbers.
  const declared = /^"?sep=(.)"?[^\r\n]*/i.exec(text);
  const body = declared ? text.slice(declared[0].length) : text;
  const delimiter = declared?.[1] ?? guessDelimiter(body);
  checkSize(body, delimiter);
  const rows: string[][] = [];
  try {
    parse(body, {
      ...LENIENT,
      delimiter,
      on_record(record: string[], { bytes }) {
        rows.push(record.map((cell) => unguardCell(cleanName(cell))));
        if (rows.length % 1000 === 0) onProgress?.(file, Math.min(bytes, body.length), body.length);
        return null;
      },
    });
  } catch {
    refuse('invalid-csv', { row: rows.length + 1 }, say(tableWords).brokenQuotes);
  }
  return { file, rows, unended: !/[\r\n]\s*$/.test(text.slice(-100)) };
}

/** The delimiter that cuts the first rows into the most numbers and known headers. */
function guessDelimiter(text: string): string {
  // Quoted text cannot hold a delimiter, so only what it looks like matters.
  const sample = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, (quoted) => quoted.slice(1, -1).replace(/[\t;,|\r\n]/g, ''));
  const lines = sample.split(/[\r\n]+/, 100).map((line) => line.slice(0, 2000));
  const scores = DELIMITERS.map((delimiter, rank) => {
    const stronger = DELIMITERS.slice(0, Math.min(rank, 2));
    const cells = lines.filter((line) => line.includes(delimiter)).flatMap((line) => line.split(delimiter));
    return cells.reduce((score, cell) => {
      if (stronger.some((other) => cell.trim().includes(other))) return score - 1;
      return score + (isNumeric(cleanName(cell)) || roleOf(cell) || languageOf(cell) ? 1 : 0.01);
    }, 0);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}

function checkSize(text: string, delimiter: string): void {
  const exceeds = (mark: string, most: number): boolean => {
    let at = -1;
    for (let seen = 0; seen <= most && text.length > most; seen++) {
      at = text.indexOf(mark, at + 1);
      if (at < 0) return false;
    }
    return at >= 0;
  };
  if (exceeds('\n', MOST_ROWS) || exceeds('\r', MOST_ROWS) || exceeds(delimiter, MOST_CELLS))
    refuse('limit-exceeded', {}, say(tableWords).tooManyCells(MOST_ROWS, MOST_CELLS));
}
