// An office starts only on a database that it can vouch for, or in a folder where there never was one.
import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../election/input-error.js';
import { audit } from './audit.js';
import { DATABASE, openToRead } from './database.js';
import { storeError } from './error.js';

/** Stands beside a database from its first entry on. */
const MARK = 'office.founded';
const MOST_FAULTS_NAMED = 3;

/** Reads only. The caller holds the folder's lock. */
export function requireSound(folder: string): void {
  const file = join(folder, DATABASE);
  const traces = !isFilled(file) ? ['public', `${DATABASE}-wal`] : !hasTables(file) ? ['public'] : undefined;
  const faults = traces ? [] : audit(file).faults;
  if (faults.some(({ code }) => code !== 'empty-log')) {
    const named = faults.slice(0, MOST_FAULTS_NAMED);
    throw storeError('audit-failed', file, (m, language) =>
      [m.failsAudit, ...named.map(({ text }) => text[language]), m.wayBack].join(' '),
    );
  }
  if (!traces && faults.length === 0) return;
  // A first start that ended early, as on a port that was taken, leaves empty tables and a home page.
  const trace = existsSync(join(folder, MARK))
    ? MARK
    : (traces ?? ['public/results']).find((name) => isFilled(join(folder, name)));
  if (trace) throw storeError('database-lost', file, (m) => `${m.lost(trace)} ${m.wayBack} ${m.orAfresh}`);
}

function hasTables(file: string): boolean {
  try {
    const { database, version } = openToRead(file);
    database.close();
    return version > 0;
  } catch (error) {
    if (!(error instanceof InputError) || error.code !== 'damaged-database') throw error;
    throw storeError(error.code, file, (m, language) => `${error.problems[0]!.text[language]} ${m.wayBack}`);
  }
}

export function markFounded(folder: string): void {
  try {
    writeFileSync(join(folder, MARK), '', { flag: 'a' });
  } catch {
    // A full disk must not fail what the database has taken. The next start tries again.
  }
}

function isFilled(path: string): boolean {
  if (!existsSync(path)) return false;
  const found = statSync(path);
  return found.isDirectory() ? readdirSync(path).length > 0 : found.size > 0;
}
