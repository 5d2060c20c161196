import { closeSync, existsSync, mkdirSync, openSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite from 'libsql';
import { InputError } from '../../election/input-error.js';
import { Refusal, refusal } from '../workflow/refusal.js';
import { causeOf, storeError } from './error.js';
import { sha256 } from './log.js';
import { APPLICATION_ID, MIGRATIONS } from './schema.js';

export const DATABASE = 'office.sqlite';

/** The driver cuts text at a NUL, so users' text goes in only as JSON, where it is escaped. */
type Parameter = string | number | Buffer;

export class Database {
  private readonly sqlite: Sqlite.Database;
  private readonly statements = new Map<string, Sqlite.Statement>();

  constructor(file: string, mode: 'ro' | 'rw') {
    this.sqlite = new Sqlite(`${pathToFileURL(resolve(file)).href}?mode=${mode}`);
    this.sqlite.exec('PRAGMA busy_timeout = 2000');
  }

  exec(sql: string): void {
    this.sqlite.exec(sql);
  }

  run(sql: string, ...parameters: Parameter[]): void {
    this.prepare(sql).run(parameters);
  }

  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.prepare(sql).all(parameters) as Row[];
  }

  pragma(name: string): unknown {
    return Object.values(this.all<object>(`PRAGMA ${name}`)[0]!)[0];
  }

  /** All of `work` or none of it, and on the disk when this returns. Inside another, it is part of that. */
  transaction<Outcome>(work: () => Outcome): Outcome {
    if (this.sqlite.inTransaction) return work();
    try {
      this.exec('BEGIN IMMEDIATE');
      const outcome = work();
      this.exec('COMMIT');
      return outcome;
    } catch (error) {
      // On a full disk SQLite has rolled back by itself.
      if (this.sqlite.inTransaction) this.exec('ROLLBACK');
      throw asStorageFault(error);
    }
  }

  close(): void {
    // The driver keeps the file open until the statements are collected, and with it any transaction.
    if (this.sqlite.inTransaction) this.exec('ROLLBACK');
    this.statements.clear();
    this.sqlite.close();
  }

  private prepare(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.sqlite.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

/** A fault of the disk as a refusal. Any other error stays as it is. */
export function asStorageFault(error: unknown): unknown {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  if (['SQLITE_FULL', 'ENOSPC', 'EDQUOT'].includes(code)) return refusal('disk-full', (m) => m.diskFull);
  if (syscall || /^SQLITE_(IOERR|READONLY|CANTOPEN|BUSY|CORRUPT)/.test(code))
    return refusal('storage-fault', (m) => m.storageFault(code));
  return error;
}

export function isStorageFault(error: unknown): boolean {
  return error instanceof Refusal && (error.code === 'disk-full' || error.code === 'storage-fault');
}

/** Runs a write that the office can do without. False if the disk did not take it. */
export function tryToWrite(write: () => void): boolean {
  try {
    write();
    return true;
  } catch (error) {
    if (isStorageFault(asStorageFault(error))) return false;
    throw error;
  }
}

/** None where it is missing or no longer has its hash, so that a damaged file is never passed on. */
export function readFile(database: Database, hash: string): Buffer | undefined {
  const [row] = database.all<{ bytes: ArrayBuffer }>('SELECT bytes FROM files WHERE sha256 = ?', hash);
  const bytes = row && Buffer.from(row.bytes);
  return bytes && sha256(bytes) === hash ? bytes : undefined;
}

/** Opens an office's database so that nothing can change it. Version 0 is a file still without tables. */
export function openToRead(file: string, known = MIGRATIONS.length): { database: Database; version: number } {
  if (!existsSync(file)) throw storeError('no-database', file, (m) => m.missing);
  // SQLite would delete the write-ahead log of an empty file, and with it what may be the last copy.
  if (statSync(file).size === 0 && statSync(`${file}-wal`, { throwIfNoEntry: false })?.size)
    throw storeError('no-database', file, (m) => m.missing);
  let database: Database | undefined;
  try {
    database = new Database(file, 'ro');
    const version = database.pragma('user_version') as number;
    const blank = version === 0 && database.all('SELECT 1 FROM sqlite_schema').length === 0;
    if (!blank && database.pragma('application_id') !== APPLICATION_ID)
      throw storeError('foreign-database', file, (m) => m.foreign);
    if (version > known) throw storeError('newer-database', file, (m) => m.newer(version, known));
    return { database, version };
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    throw storeError('damaged-database', file, (m) => m.damaged(causeOf(error)));
  }
}

/** Opens or makes the database, at the newest schema. The caller holds the folder's lock. */
export function openToWrite(folder: string, migrations = MIGRATIONS): Database {
  const file = join(folder, DATABASE);
  // Made here, so that only its owner can read it; SQLite's side files take after it.
  writing(file, () => closeSync(openSync(file, 'a', 0o600)));
  const { database: reader, version } = openToRead(file, migrations.length);
  reader.close();

  const database = new Database(file, 'rw');
  writing(file, () => {
    // FULL: a commit waits for the disk, so that what was acknowledged outlasts a power cut.
    database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');
  });
  if (version < migrations.length) {
    database.transaction(() => {
      for (const migration of migrations.slice(version)) database.exec(migration);
      database.exec(`PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${migrations.length}`);
    });
  }
  return database;
}

/** Makes the folder and keeps other offices out of it. The system frees the lock however the process ends. */
export function lockFolder(folder: string): () => void {
  const lock = writing(folder, () => {
    mkdirSync(folder, { recursive: true });
    return new Sqlite(resolve(folder, 'office.lock'));
  });
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'SQLITE_BUSY') throw storeError('folder-in-use', folder, (m) => m.busy);
    throw storeError('unwritable', folder, (m) => m.unusable(message));
  }
  return () => lock.close();
}

/** Runs `work`, and tells of a failure as a fault of this path. */
export function writing<Outcome>(path: string, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw storeError('unwritable', path, (m) => m.unusable(causeOf(error)));
  }
}
