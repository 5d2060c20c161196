// What a data folder knows without its database. A database that lacks any of it has lost entries.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Localized, say } from '../../language/language.js';
import { storeWords } from '../../language/words.js';
import type { ChainHead, Publication } from '../workflow/model.js';
import { addressOf } from '../workflow/names.js';
import type { Records } from '../workflow/records.js';
import { HEAD, readHead } from './head.js';
import { sha256 } from './log.js';

/** Damage changes one file. Where both of these differ from the log's, the folder holds another version. */
const TELLING = ['result.json', 'index.html'];

export interface Witnesses {
  head?: ChainHead;
  elections: {
    /** The folder's name: the election's address. */
    id: string;
    /** The time of the newest approval that the public has seen. */
    approvedAt?: string;
    versions: { number: number; files: Publication['files'] }[];
  }[];
}

/** Within the data folder. */
export function versionPath(address: string, number: number): string {
  return `public/results/${address}/v${number}`;
}

/** Read these before the database, since a running office writes them after it. */
export function readWitnesses(folder: string): Witnesses {
  const head = readHead(folder);
  const elections = foldersIn(join(folder, 'public/results')).map((id) => {
    const path = join(folder, 'public/results', id);
    const numbers = foldersIn(path).flatMap((name) =>
      /^v[1-9]\d*$/.test(name) ? [Number(name.slice(1))] : [],
    );
    const versions = numbers.map((number) => ({
      number,
      files: TELLING.flatMap((name) => {
        const bytes = readIfThere(join(folder, versionPath(id, number), name));
        return bytes ? [{ name, sha256: sha256(bytes) }] : [];
      }),
    }));
    return { id, approvedAt: newestApproval(join(path, 'count.json')), versions };
  });
  return { head, elections };
}

/** `log` has the hash and the time of each entry, and the records that they lead to. */
export function findLosses(
  { head, elections }: Witnesses,
  log: { hashes: readonly string[]; times: ReadonlySet<string>; records: Records },
): Localized[] {
  const m = say(storeWords);
  const losses =
    head && log.hashes[head.number] !== head.hash
      ? [m.behindHead(HEAD, head.number, log.hashes.length - 1)]
      : [];
  for (const { id, approvedAt, versions } of elections) {
    const election = log.records.all('election').find((each) => addressOf(each) === id);
    for (const { number, files } of versions) {
      const logged = log.records.get('publication', election?.id ?? id, number)?.files;
      const others = files.filter((file) => !logged?.some(({ sha256 }) => sha256 === file.sha256));
      if (!logged || others.length === TELLING.length) losses.push(m.behindVersion(versionPath(id, number)));
    }
    if (approvedAt !== undefined && !log.times.has(approvedAt))
      losses.push(m.behindCount(`public/results/${id}/count.json`));
  }
  return losses;
}

export function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

function newestApproval(file: string): string | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')).updatedAt;
  } catch {
    // A missing or damaged file is written anew, and proves nothing.
    return undefined;
  }
}

function foldersIn(path: string): string[] {
  if (!existsSync(join(path, '/'))) return [];
  return readdirSync(path, { withFileTypes: true }).flatMap((each) =>
    each.isDirectory() ? [each.name] : [],
  );
}
