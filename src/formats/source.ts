import { InputError } from '../election/input-error.js';
import { LIMITS } from '../election/limits.js';
import { localize, say } from '../language/language.js';
import { type FileWords, fileWords } from '../language/words.js';
import { ballotDelimiter } from './ballots/header.js';
import { join, markedEncoding } from './decode.js';
import { refuse } from './findings.js';
import type { InputFile, ReadOptions } from './types.js';

type Chunks = AsyncGenerator<Uint8Array, void>;

/** A file, unpacked. Only XML and tables of ballots are streamed. */
export type Source =
  { xml: Chunks; head: Uint8Array } | { ballots: Chunks; head: Uint8Array } | { bytes: Uint8Array };

const CHUNK = 2 ** 16;
const HEAD = 1024;
/** The highest ratio that deflate can reach. */
const BEST_RATIO = 1032;

export function refuseSize(limit: number, sentence: (m: FileWords) => (megabytes: number) => string): never {
  refuse(
    'limit-exceeded',
    {},
    localize(fileWords, (m) => sentence(m)(limit / 2 ** 20)),
  );
}

/** Opens a file, plain or gzipped, and holds it to the limits. */
export async function openSource(
  file: InputFile,
  onProgress?: ReadOptions['onProgress'],
  limit: number = LIMITS.fileBytes,
): Promise<Source> {
  const size = Symbol.asyncIterator in file.bytes ? file.size : file.bytes.length;
  const progress = (done: number, total = size): void => void (total && onProgress?.(file.name, done, total));
  let { head, chunks } = await peek(slices(file.bytes, progress));
  const packed = head[0] === 0x1f && head[1] === 0x8b;
  if (packed) {
    const archive = await gather(limited(chunks, LIMITS.fileBytes, false, size));
    const declared =
      archive.length < 18 ? 0 : new DataView(archive.buffer).getUint32(archive.length - 4, true);
    if (declared > LIMITS.streamedBytes && declared <= archive.length * BEST_RATIO)
      refuseSize(LIMITS.streamedBytes, (m) => m.declaresTooLarge);
    ({ head, chunks } = await peek(gunzip(archive, (done) => progress(done, declared))));
  }
  const start = new TextDecoder(markedEncoding(head)).decode(head.subarray(0, HEAD));
  const known = packed ? undefined : size;
  if (/^\s*<[?!a-z]/i.test(start)) return { xml: limited(chunks, LIMITS.streamedBytes, packed, known), head };
  if (ballotDelimiter(start)) return { ballots: limited(chunks, LIMITS.streamedBytes, packed, known), head };
  return { bytes: await gather(limited(chunks, limit, packed, known)) };
}

async function* slices(bytes: InputFile['bytes'], progress: (done: number) => void): Chunks {
  let done = 0;
  for await (const chunk of Symbol.asyncIterator in bytes ? bytes : [bytes]) {
    for (let start = 0; start < chunk.length; start += CHUNK) {
      yield chunk.subarray(start, start + CHUNK);
      progress(done + start);
    }
    done += chunk.length;
  }
}

/** The first bytes, and all chunks from the start. */
async function peek(source: Chunks): Promise<{ head: Uint8Array; chunks: Chunks }> {
  const seen: Uint8Array[] = [];
  for (let length = 0; length < HEAD; ) {
    const { value, done } = await source.next();
    if (done) break;
    seen.push(value);
    length += value.length;
  }
  const head = join(seen);
  async function* replay(): Chunks {
    try {
      yield head;
      yield* source;
    } finally {
      await source.return();
    }
  }
  return { head, chunks: replay() };
}

async function* limited(chunks: Chunks, limit: number, packed: boolean, size = 0): Chunks {
  let length = 0;
  for await (const chunk of chunks) {
    length += chunk.length;
    if (Math.max(length, size) > limit) refuseSize(limit, (m) => (packed ? m.unpacksTooLarge : m.tooLarge));
    yield chunk;
  }
}

/** The platform's own gzip: it is fast, and it checks the archive's checksum. */
async function* gunzip(archive: Uint8Array<ArrayBuffer>, progress: (done: number) => void): Chunks {
  const reader = new Blob([archive]).stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let length = 0; ; ) {
      const { value, done } = await reader.read();
      if (done) return;
      yield value;
      length += value.length;
      progress(length);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse('damaged-archive', {}, say(fileWords).damaged);
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

async function gather(chunks: Chunks): Promise<Uint8Array<ArrayBuffer>> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return join(all);
}
