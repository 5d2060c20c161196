import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { LIMITS } from '../../../election/limits.js';
import { join } from '../../decode.js';
import { refuseSize } from '../../source.js';

const PUSH = 2 ** 14;

/** An archive's directory allows a quick refusal, but only counting what comes out is sure. */
export function unpack(archive: Uint8Array): Map<string, Uint8Array> {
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
    if (!/\.(?:xml|rels)$/.test(part.name)) return;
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
