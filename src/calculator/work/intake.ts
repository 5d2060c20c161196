import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { InputError, type Place, type Problem } from '../../election/input-error.js';
import { LIMITS } from '../../election/limits.js';
import { isRecord } from '../../election/records.js';
import type { Claim } from '../../election/result.js';
import type { Election } from '../../election/types.js';
import { parseCsv } from '../../formats/csv/read.js';
import { decodeText } from '../../formats/decode.js';
import { readElection, TableError, type TableMap } from '../../formats/index.js';
import { parseJson } from '../../formats/json-text.js';
import type { ReadOptions, UnderstoodTable } from '../../formats/types.js';
import { type Localized, localize } from '../../language/language.js';
import { type SourceWords, sourceWords } from '../../language/words.js';
import type { Verdict } from '../../verify/verdict.js';
import { verify } from '../../verify/verify.js';
import { type Draft, toDraft } from '../model/draft.js';
import { keepLots } from './calculate.js';

export interface Delivery {
  files: File[];
  options?: ReadOptions;
  /** The user asked for a check. Else a file is checked where it looks like a result. */
  claim?: boolean;
}

export interface ReadDelivery {
  draft: Draft;
  summary: Localized;
  notices: Localized[];
  tables?: UnderstoodTable[];
  map?: TableMap;
}

/** An error would reach the page without its tables. */
export interface RefusedTables {
  problems: readonly Problem[];
  tables: UnderstoodTable[];
  map?: TableMap;
}

export interface CheckedDelivery {
  verdict: Verdict;
  name: string;
  fingerprint: string;
  election: Election;
}

export function openElection(election: Election): Draft {
  return toDraft(election, keepLots(election));
}

export async function receive({
  files,
  options,
  claim,
}: Delivery): Promise<ReadDelivery | CheckedDelivery | RefusedTables> {
  const checked = await checkClaim(files, claim === true);
  if (checked) return checked;
  const inputs = files.map((file) => ({ name: file.name, size: file.size, bytes: chunksOf(file) }));
  const reading = await readElection(inputs, options).catch((error) => {
    if (error instanceof TableError)
      return { problems: error.problems, tables: error.tables, map: error.map };
    throw error;
  });
  if ('problems' in reading) return reading;
  const { election, summary, notices, official, tables, map } = reading;
  return { draft: { ...openElection(election), official }, summary, notices, tables, map };
}

/** Of a pasted table: its header and the rows at the places, each with its number. */
export function faultyRows({ text, places }: { text: string; places: Place[] }): [number, string[]][] {
  const { rows } = parseCsv(text, '');
  const header = rows.findIndex((cells) => cells.filter(Boolean).length > 1) + 1;
  return [...new Set([header, ...places.map(({ row }) => row!)])]
    .sort((a, b) => a - b)
    .flatMap((row) => (rows[row - 1] ? [[row, rows[row - 1]!.map(String)] as [number, string[]]] : []));
}

function refuse(code: string, file: File, sentence: (m: SourceWords) => string): InputError {
  return new InputError({ code, place: { file: file.name }, text: localize(sourceWords, sentence) });
}

async function* chunksOf(file: File): AsyncGenerator<Uint8Array> {
  const size = 2 ** 20;
  for (let start = 0; start < file.size; start += size) yield await bytesOf(file, start, start + size);
}

async function bytesOf(file: File, start?: number, end?: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, end).arrayBuffer());
  } catch {
    throw refuse('unreadable-file', file, (m) => m.unreadable);
  }
}

async function checkClaim(files: File[], asked: boolean): Promise<CheckedDelivery | undefined> {
  const file = files[0]!;
  const likeJson = (await bytesOf(file, 0, 64)).includes('{'.charCodeAt(0));
  if (files.length > 1 || file.size > LIMITS.fileBytes || !likeJson) {
    if (asked) throw refuse('not-a-result', file, (m) => m.notResult);
    return undefined;
  }
  const bytes = await bytesOf(file);
  try {
    const claim = parseJson(decodeText(bytes));
    const isResult = isRecord(claim) && 'election' in claim;
    if (asked && !isResult) throw refuse('not-a-result', file, (m) => m.notResult);
    // From here on its faults are those of a claim. A result that waits for a lot is only an election.
    asked ||= isResult && (claim.status ?? 'complete') === 'complete';
    if (!asked) return undefined;
    const verdict = verify(claim as Claim);
    return {
      verdict,
      name: file.name,
      fingerprint: bytesToHex(sha256(bytes)),
      election: (claim as Claim).election,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (asked) throw error.inFile(file.name);
    return undefined;
  }
}
