import { readFile } from 'node:fs/promises';
import { join } from 'node:path';

const GENERATOR = '<meta name="generator" content="doppelproporz ';

/** The files that only some sites have, each with words by which one of ours is known. */
const OCCASIONAL = new Map([
  ['municipalities.csv', 'district,municipality,municipality_number,'],
  ['result.xml', ':product>doppelproporz<'],
  ['result-information.xml', ':product>doppelproporz<'],
]);

// What cannot be read is left to the writing, which names the cause.
const read = (folder: string, name: string): Promise<Buffer | undefined> =>
  readFile(join(folder, name)).catch(() => undefined);

const holdsSite = async (folder: string): Promise<boolean> =>
  (await read(folder, 'index.html'))?.includes(GENERATOR) === true;

/** The files that writing a site would destroy: those of its names that no earlier site has left there. */
export async function foreignFiles(
  folder: string,
  files: ReadonlyMap<string, Uint8Array>,
): Promise<string[]> {
  const earlier = await holdsSite(folder);
  const foreign: string[] = [];
  for (const [name, bytes] of files) {
    const found = await read(folder, name);
    if (found && !found.equals(bytes) && !(earlier && found.includes(OCCASIONAL.get(name) ?? '')))
      foreign.push(name);
  }
  return foreign;
}

/** The files of an earlier site that the new one does not replace. Left there, they would tell of another result. */
export async function staleFiles(folder: string, files: ReadonlyMap<string, Uint8Array>): Promise<string[]> {
  const stale: string[] = [];
  for (const [name, mark] of (await holdsSite(folder)) ? OCCASIONAL : [])
    if (!files.has(name) && (await read(folder, name))?.includes(mark)) stale.push(name);
  return stale;
}
