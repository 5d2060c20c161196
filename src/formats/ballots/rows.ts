// A text file as rows of cells, piece by piece, so that it is never held whole.
import { parse } from 'csv-parse/browser/esm/sync';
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
  let [rest, count] = ['', 0];
  const brokenQuotes = (): never => refuse('invalid-csv', { row: count + 1 }, say(tableWords).brokenQuotes);
  const split = (piece: string): string[][] => {
    const text = count === 0 ? piece.replace(DECLARATION, '') : piece;
    // Without quotes a row is just its cells, and the library would take most of the time.
    if (!text.includes('"')) {
      const lines = text.split(/\r\n?|\n/);
      if (lines.at(-1) === '') lines.pop();
      count += lines.length;
      return lines.map((line) => line.split(delimiter));
    }
    const counted = (row: string[]): string[] => {
      count++;
      return row;
    };
    try {
      const record_delimiter = ['\r\n', '\n', '\r'];
      return parse(text, {
        delimiter,
        record_delimiter,
        relax_column_count: true,
        trim: true,
        on_record: counted,
      });
    } catch {
      return brokenQuotes();
    }
  };
  for await (const more of textOf(source, encoding, () =>
    findings.notice({ file }, say(fileWords).legacyEncoding),
  )) {
    rest += more;
    const end = endOfRows(rest);
    if (end > 0) yield split(rest.slice(0, end));
    rest = rest.slice(end);
    if (rest.length > LONGEST_ROW) brokenQuotes();
  }
  yield split(rest.endsWith('\x1a') ? rest.slice(0, -1) : rest);
}

/** Just past the last line end outside quotes. A return at the very end may yet get its line feed. */
function endOfRows(text: string): number {
  let [end, quoted] = [0, false];
  for (const { 0: mark, index } of text.matchAll(/"|\n|\r(?=[^\n])/g)) {
    if (mark === '"') quoted = !quoted;
    else if (!quoted) end = index + 1;
  }
  return end;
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
