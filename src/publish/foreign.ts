import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LANGUAGES } from '../language/language.js';
import { fileIn } from '../report/edition.js';
import { ENTRIES } from '../report/site/browser/entries.js';

const GENERATOR = '<meta name="generator" content="doppelproporz ';

/** The gazette's text ends with the fingerprint of this file. */
const GAZETTE: [string] = ['result.json'];

/** The files that only some sites have. One of ours is known by some words, in it or in the page that offers it. */
const OCCASIONAL = new Map<string, [mark: string, page?: string]>([
  ['municipalities.csv', ['district,municipality,municipality_number,']],
  ['candidates.csv', ['list_position,candidate,candidate_id,']],
  ['elected.csv', ['candidate,birth_year,occupation,']],
  ['gazette.txt', GAZETTE],
  ['panachage.csv', ['list_position,candidate,source,']],
  ['datapackage.json', ['"doppelproporz-result"']],
  ['parliament.svg', ['<!-- doppelproporz ']],
  ['result.xml', [':product>doppelproporz<']],
  ['result-information.xml', [':product>doppelproporz<']],
]);
for (const language of LANGUAGES) {
  const page = fileIn('index.html', language);
  OCCASIONAL.set(fileIn('gazette.txt', language), GAZETTE);
  OCCASIONAL.set(fileIn('search.js', language), [`window.${ENTRIES} =`]);
  for (const paper of [fileIn('protocol.pdf', language), fileIn('result.xlsx', language)])
    OCCASIONAL.set(paper, [`download="${paper}"`, page]);
}

/** Each of these says in its head that it is ours. */
const PAGE =
  /^(?:index|find|parties|panachage|newsroom|(?:district|candidates|municipalities)-\d+)\.[a-z]{2}\.html$|^embed\/(?:parliament|district-\d+)(?:\.[a-z]{2})?\.html$/;

// What cannot be read is left to the writing, which names the cause.
const read = (folder: string, name: string): Promise<Buffer | undefined> =>
  readFile(join(folder, name)).catch(() => undefined);

const holdsSite = async (folder: string): Promise<boolean> =>
  (await read(folder, 'index.html'))?.includes(GENERATOR) === true;

/** In a folder that holds a site. */
async function isOurs(folder: string, name: string): Promise<boolean> {
  const [mark = '', page = name] = PAGE.test(name) ? [GENERATOR] : (OCCASIONAL.get(name) ?? []);
  return (await read(folder, page))?.includes(mark) === true;
}

/** The files that writing a site would destroy: those of its names that no earlier site has left there. */
export async function foreignFiles(
  folder: string,
  files: ReadonlyMap<string, Uint8Array>,
): Promise<string[]> {
  const earlier = await holdsSite(folder);
  const foreign: string[] = [];
  for (const [name, bytes] of files) {
    const found = await read(folder, name);
    if (found && !found.equals(bytes) && !(earlier && (await isOurs(folder, name)))) foreign.push(name);
  }
  return foreign;
}

/** The files of an earlier site that the new one does not replace. Left there, they would tell of another result. */
export async function staleFiles(folder: string, files: ReadonlyMap<string, Uint8Array>): Promise<string[]> {
  if (!(await holdsSite(folder))) return [];
  const embeds = await readdir(join(folder, 'embed')).catch(() => []);
  const stale: string[] = [];
  for (const name of [...(await readdir(folder)), ...embeds.map((name) => `embed/${name}`)])
    if (!files.has(name) && (OCCASIONAL.has(name) || PAGE.test(name)) && (await isOurs(folder, name)))
      stale.push(name);
  return stale;
}
