// An office starts only on a database that it can vouch for, or in a folder where there never was one.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../election/input-error.js';
import type { Language } from '../../language/language.js';
import { audit, type Fault } from './audit.js';
import { DATABASE, openToRead } from './database.js';
import { storeError } from './error.js';
import { HEAD } from './head.js';

/** One of these stands beside a database from its first entry on. The second is an earlier release's. */
const MARKS = [HEAD, 'office.founded'];
const MOST_FAULTS_NAMED = 3;

/** Reads only, and gives the faults that the office can run with. The caller holds the folder's lock. */
export function requireSound(folder: string): Fault[] {
  const file = join(folder, DATABASE);
  const traces = !isFilled(file) ? ['public', `${DATABASE}-wal`] : !hasTables(file) ? ['public'] : undefined;
  const faults = traces ? [] : audit(file).faults;
  const grave = faults.filter(({ version }) => !version);
  if (!traces && grave.length === 0) return faults;
  const named = (language: Language): string[] =>
    grave.slice(0, MOST_FAULTS_NAMED).map(({ text }) => text[language]);
  if (grave.some(({ code }) => code !== 'empty-log' && code !== 'behind'))
    throw storeError('audit-failed', file, (m, language) =>
      [m.failsAudit, ...named(language), m.wayBack].join(' '),
    );
  if (grave[0]?.code === 'behind')
    throw storeError('database-behind', file, (m, language) =>
      [...named(language), m.wayBack, m.orWhatIsLeft].join(' '),
    );
  // A first start that ended early, as on a port that was taken, leaves empty tables and a home page.
  const trace =
    MARKS.find((name) => existsSync(join(folder, name))) ??
    (traces ?? ['public/results']).find((name) => isFilled(join(folder, name)));
  if (trace) throw storeError('database-lost', file, (m) => `${m.lost(trace)} ${m.wayBack} ${m.orAfresh}`);
  return [];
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

function isFilled(path: string): boolean {
  if (!existsSync(path)) return false;
  const found = statSync(path);
  return found.isDirectory() ? readdirSync(path).length > 0 : found.size > 0;
}
