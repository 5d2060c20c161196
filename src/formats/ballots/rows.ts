// A text file as rows of cells, piece by piece, so that it is never held whole. The CSV library streams only in
// Node.js, and its build for browsers alone takes longer than all of the counting.
import { say } from '../../language/language.js';
import { fileWords, tableWords } from '../../language/words.js';
import { decoderFor, decodeText, join, markedEncoding } from '../decode.js';
import { type Findings, refuse } from '../findings.js';
import { ballotDelimiter, DECLARATION } from './header.js';

/** No ballot is near this long, so a longer row has a quote that never closes. */
const LONGEST_ROW = 2 ** 20;
const [LINE_FEED, RETURN] = [10, 13];

export interface TextSource {
  ballots: AsyncIterable<Uint8Array>;
  head: Uint8Array;
}

export async function* rowsOf(
  source: TextSource,
  file: string,
  encoding: string | undefined,
  findings: Findings,
): AsyncGenerator<string[][]> {
  const delimiter = ballotDelimiter(new TextDecoder(markedEncoding(source.head)).decode(source.head))!;
  const onLegacy = (): void => findings.notice({ file }, say(fileWords).legacyEncoding);
  let [rest, count] = ['', 0];
  const take = (): string[][] => {
    if (count === 0) rest = rest.replace(DECLARATION, '');
    const { rows, end } = wholeRows(rest, delimiter);
    rest = rest.slice(end);
    count += rows.length;
    return rows;
  };
  const brokenQuotes = (): never => refuse('invalid-csv', { row: count + 1 }, say(tableWords).brokenQuotes);
  for await (const more of textOf(source, encoding, onLegacy)) {
    rest += more;
    yield take();
    if (rest.length > LONGEST_ROW) brokenQuotes();
  }
  // Old programs end a file with Ctrl-Z.
  rest = `${rest.endsWith('\x1a') ? rest.slice(0, -1) : rest}\n`;
  yield take();
  if (rest !== '') brokenQuotes();
}

/** The rows at the start of a text that are complete, and where they end. A last return may yet get its line feed. */
function wholeRows(text: string, delimiter: string): { rows: string[][]; end: number } {
  const cell = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|(?! *")([^${delimiter}\\r\\n]*))([${delimiter}\\n]|\\r\\n|\\r(?!$))`,
    'y',
  );
  const rows: string[][] = [];
  let [row, end]: [string[], number] = [[], 0];
  for (let found = cell.exec(text); found; found = cell.exec(text)) {
    row.push(found[2] ?? found[1]!.replaceAll('""', '"'));
    if (found[3] === delimiter) continue;
    rows.push(row);
    row = [];
    end = cell.lastIndex;
  }
  return { rows, end };
}

/** Where nothing names the encoding, each piece shows its own. Pieces are whole lines, so no letter is cut. */
async function* textOf(
  { ballots, head }: TextSource,
  encoding: string | undefined,
  onLegacy: () => void,
): AsyncGenerator<string> {
  const known = markedEncoding(head) ?? encoding;
  const decoder = known === undefined ? undefined : decoderFor(known);
  const decode = (bytes: Uint8Array, more: boolean): string =>
    decoder?.(bytes, more) ?? decodeText(bytes, undefined, onLegacy);
  let held: Uint8Array = new Uint8Array();
  for await (const chunk of ballots) {
    const bytes = join([held, chunk]);
    const lineEnd = Math.max(bytes.lastIndexOf(LINE_FEED), bytes.lastIndexOf(RETURN)) + 1;
    const end = bytes.length - lineEnd > LONGEST_ROW ? bytes.length : lineEnd;
    held = bytes.subarray(end);
    yield decode(bytes.subarray(0, end), true);
  }
  yield decode(held, false);
}
