import { join } from 'node:path';
import type { ChainHead, Publication } from '../workflow/model.js';
import { addressOf } from '../workflow/names.js';
import { Records } from '../workflow/records.js';
import type { Fault } from './audit.js';
import { asStorageFault, type Database, lockFolder, openToWrite, readFile, tryToWrite } from './database.js';
import { writeHead } from './head.js';
import { type Entry, type LogRow, START, sha256 } from './log.js';
import { requireSound } from './opening.js';
import { readIfThere, versionPath } from './witnesses.js';

/** The log and the records that it leads to: on the disk, and in memory for reading. */
export class Store {
  readonly records = new Records();
  readonly database: Database;
  /** What the audit found at the start in published versions. */
  readonly faults: Fault[];
  head: ChainHead;
  /** The head that the file beside the database holds. */
  private noted = START;
  private readonly unlock: () => void;
  /** How to take the running transaction back out of memory. */
  private undo: (() => void)[] | undefined;
  private committed: (() => void)[] = [];

  constructor(readonly folder: string) {
    this.unlock = lockFolder(folder);
    try {
      this.faults = requireSound(folder);
      this.database = openToWrite(folder);
      const rows = this.database.all<{ key: string; value: string }>(
        'SELECT key, value FROM records ORDER BY position',
      );
      for (const { key, value } of rows) this.records.set(key, JSON.parse(value));
      const [last] = this.database.all<ChainHead>(
        'SELECT number, hash FROM log ORDER BY number DESC LIMIT 1',
      );
      this.head = last ?? START;
      tryToWrite(() => this.noteHead(this.head));
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  /** `work` must not wait: no request may see memory before the disk has it. */
  transaction<Outcome>(work: () => Outcome): Outcome {
    if (this.undo) return work();
    const { head } = this;
    this.noteHead(head);
    const undo: (() => void)[] = [];
    this.undo = undo;
    this.committed = [];
    let outcome: Outcome;
    try {
      outcome = this.database.transaction(work);
    } catch (error) {
      for (const step of undo.reverse()) step();
      this.head = head;
      throw error;
    } finally {
      this.undo = undefined;
    }
    // The database has the change, so a failure here must not refuse it. It refuses the next one.
    tryToWrite(() => this.noteHead(this.head));
    for (const tell of this.committed.splice(0)) tell();
    return outcome;
  }

  /** Within a transaction: `tell` runs once the outermost one is on the disk, and never if it fails. */
  whenCommitted(tell: () => void): void {
    this.committed.push(tell);
  }

  /** The only way to change a record. */
  append(content: Omit<Entry, 'number' | 'previous'>, request = ''): void {
    this.transaction(() => {
      const number = this.head.number + 1;
      const entry = JSON.stringify({ number, previous: this.head.hash, ...content });
      const hash = sha256(entry);
      this.database.run('INSERT INTO log VALUES (?, ?, ?)', number, hash, entry);
      for (const { key, before, after } of content.changes) {
        const value = JSON.stringify(after);
        if (after === null) this.database.run('DELETE FROM records WHERE key = ?', key);
        else this.database.run(PUT, key, value, request);
        // Parsed again, so that memory holds just what a restart would find.
        this.records.set(key, JSON.parse(value));
        this.undo!.push(() => this.records.set(key, before));
      }
      this.head = { number, hash };
    });
  }

  /** Whether the last change of a record came from this request. */
  changedBy(key: string, request: string): boolean {
    return this.database.all('SELECT 1 FROM records WHERE key = ? AND request = ?', key, request).length > 0;
  }

  /** Entries below a number, newest first. */
  entries(before: number, count: number): LogRow[] {
    return this.database.all(
      'SELECT * FROM log WHERE number < ? ORDER BY number DESC LIMIT ?',
      before,
      count,
    );
  }

  /** The records as they were after this entry of the log. */
  recordsAt(number: number): Records {
    const then = new Records();
    for (const key of this.records.keys()) then.set(key, this.records.at(key));
    for (const { entry } of this.entries(this.head.number + 1, this.head.number - number))
      for (const { key, before } of (JSON.parse(entry) as Entry).changes) then.set(key, before);
    return then;
  }

  /** A file of a version, from the database or else from the static site. None if both copies are damaged. */
  publishedFile(election: string, { number, files }: Publication, name: string): Buffer | undefined {
    const hash = files.find((file) => file.name === name)?.sha256;
    if (hash === undefined) return undefined;
    const path = versionPath(addressOf(this.records.get('election', election)!), number);
    const bytes = readFile(this.database, hash) ?? readIfThere(join(this.folder, path, name));
    return bytes && sha256(bytes) === hash ? bytes : undefined;
  }

  /** It replaces a damaged copy, which a correction with the same file would otherwise inherit. */
  keepFile(bytes: Uint8Array): string {
    const hash = sha256(bytes);
    this.database.run(KEEP, hash, Buffer.from(bytes));
    return hash;
  }

  close(): void {
    try {
      this.database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // On a full disk the changes stay in the write-ahead log, which is as safe.
    }
    this.database.close();
    this.unlock();
  }

  private noteHead(head: ChainHead): void {
    if (head === this.noted) return;
    try {
      writeHead(this.folder, head);
    } catch (error) {
      throw asStorageFault(error);
    }
    this.noted = head;
  }
}

const PUT = `INSERT INTO records (key, value, request) VALUES (?, ?, ?)
  ON CONFLICT (key) DO UPDATE SET value = excluded.value, request = excluded.request`;
const KEEP = `INSERT INTO files VALUES (?, ?)
  ON CONFLICT (sha256) DO UPDATE SET bytes = excluded.bytes WHERE bytes <> excluded.bytes`;
