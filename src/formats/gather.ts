import { InputError } from '../election/input-error.js';
import { isRecord } from '../election/records.js';
import { withZeros } from '../election/zeros.js';
import { say } from '../language/language.js';
import { fileWords } from '../language/words.js';
import type { BallotFile } from './ballots/boxes.js';
import { isRawData } from './ballots/header.js';
import { decodeFile, isBazi, markedEncoding } from './decode.js';
import type { Delivery } from './ech/delivery.js';
import { type Findings, refuse } from './findings.js';
import { parseJson } from './json-text.js';
import { recordedSeats } from './official.js';
import { openSource } from './source.js';
import type { Grid } from './table/grid.js';
import type { InputFile, InputFormat, OfficialResult, ReadOptions } from './types.js';

/** A file that holds a whole election. It is not checked yet. */
export interface Document {
  file: string;
  content: unknown;
  /** Where the election stands in the file. */
  root: string[];
  official?: OfficialResult;
}

/** The files, parsed but not yet understood. */
export interface Gathered {
  /** The first file, and its format. */
  file: string;
  format: InputFormat;
  document?: Document;
  grids: Grid[];
  deliveries: Delivery[];
  ballots: BallotFile[];
}

/** Runs `work` so that its input errors name the file. */
export async function inFile<Outcome>(
  file: string,
  work: () => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof InputError ? error.inFile(file) : error;
  }
}

/** Recognises each file by its content. A format's libraries load only when a file needs them. */
export async function gather(
  files: readonly InputFile[],
  options: ReadOptions,
  findings: Findings,
): Promise<Gathered> {
  if (files.length === 0) refuse('empty-file', {}, say(fileWords).noFiles);
  const found: Omit<Gathered, 'file' | 'format'> = { grids: [], deliveries: [], ballots: [] };
  const setDocument = (document: Document): void => {
    if (found.document) refuse('conflicting-files', {}, say(fileWords).twoDocuments);
    found.document = document;
  };
  const parse = async (input: InputFile): Promise<InputFormat> => {
    const file = input.name;
    const source = await openSource(input, options.onProgress);
    if ('ballots' in source) {
      found.ballots.push((await import('./ballots/table.js')).textOfBallots(source, file));
      return 'ballots';
    }
    if ('xml' in source && isRawData(new TextDecoder(markedEncoding(source.head)).decode(source.head))) {
      found.ballots.push((await import('./ballots/raw-data.js')).rawData(source, file));
      return 'ech-0222';
    }
    if ('xml' in source) {
      const { parseDelivery } = await import('./ech/delivery.js');
      const delivery = await parseDelivery(source, file, options);
      found.deliveries.push(delivery);
      return delivery.format;
    }
    if (['PK\x03\x04', '\xd0\xcf\x11\xe0'].includes(String.fromCharCode(...source.bytes.subarray(0, 4)))) {
      const { parseWorkbook } = await import('./table/workbook/read.js');
      found.grids.push(...parseWorkbook(source.bytes, file));
      return 'xlsx';
    }
    const text = decodeFile(source.bytes, file, findings, options.encoding);
    if (/^\s*(?:\{|\[\s*(?:[[\]{"\d]|$)|\/[/*]|(?:null|true|false|\d+)\s*$)/.test(text)) {
      const content = parseJson(text);
      if (isRecord(content) && 'level_kantone' in content)
        found.grids.push((await import('./bfs/json.js')).listRows(content, file));
      else setDocument(asDocument(content, file, findings));
      return 'json';
    }
    if (isBazi(text)) {
      const { parseBazi } = await import('./bazi/read.js');
      setDocument({ file, content: parseBazi(text, file, findings, options.rules), root: [] });
      return 'bazi';
    }
    const { parseCsv } = await import('./csv/read.js');
    found.grids.push(parseCsv(text, file, options.onProgress));
    return 'csv';
  };
  const formats: InputFormat[] = [];
  for (const file of files) formats.push(await inFile(file.name, () => parse(file)));
  if (found.document && (options.needs === 'structure' || options.needs === 'available'))
    found.document.content = withZeros(found.document.content);
  return { ...found, file: files[0]!.name, format: formats[0]! };
}

function asDocument(content: unknown, file: string, findings: Findings): Document {
  if (!isRecord(content) || !isRecord(content.election) || 'districts' in content)
    return { file, content, root: [] };
  findings.notice({ file }, say(fileWords).resultDocument);
  return { file, content: content.election, root: ['election'], official: recordedSeats(content) };
}
