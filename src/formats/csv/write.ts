import { stringify } from 'csv-stringify/browser/esm/sync';
import { guardCell } from './cell.js';

/** Rows as CSV. Strings stay text in a spreadsheet; the byte-order mark makes Excel read UTF-8. */
export function formatCsv(rows: readonly (readonly (string | number | undefined)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? guardCell(cell) : cell)));
  // Other delimiters are quoted too: a spreadsheet set to one of them would start a new cell there.
  return `\ufeff${stringify(cells, { record_delimiter: '\r\n', quoted_match: /[;\t\r\n|]/ })}`;
}
