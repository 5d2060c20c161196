import type { ChainHead } from '../workflow/model.js';
import { Records } from '../workflow/records.js';
import { type Database, lockFolder, openToWrite } from './database.js';
import { type Entry, type LogRow, START, sha256 } from './log.js';
import { markFounded, requireSound } from './opening.js';

/** The log and the records that it leads to: on the disk, and in memory for reading. */
export class Store {
  readonly records = new Records();
  readonly database: Database;
  head: ChainHead;
  private readonly unlock: () => void;
  /** How to take the running transaction back out of memory. */
  private undo: (() => void)[] | undefined;
  private committed: (() => void)[] = [];

  constructor(private readonly folder: string) {
    this.unlock = lockFolder(folder);
    try {
      requireSound(folder);
      this.database = openToWrite(folder);
      const rows = this.database.all<{ key: string; value: string }>(
        'SELECT key, value FROM records ORDER BY position',
      );
      for (const { key, value } of rows) this.records.set(key, JSON.parse(value));
      const [last] = this.database.all<ChainHead>(
        'SELECT number, hash FROM log ORDER BY number DESC LIMIT 1',
      );
      this.head = last ?? START;
      if (last) markFounded(folder);
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  /** `work` must not wait: no request may see memory before the disk has it. */
  transaction<Outcome>(work: () => Outcome): Outcome {
    if (this.undo) return work();
    const { head } = this;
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
    if (head === START && this.head !== START) markFounded(this.folder);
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

  keepFile(bytes: Uint8Array): string {
    const hash = sha256(bytes);
    this.database.run('INSERT OR IGNORE INTO files VALUES (?, ?)', hash, Buffer.from(bytes));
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
}

const PUT = `INSERT INTO records (key, value, request) VALUES (?, ?, ?)
  ON CONFLICT (key) DO UPDATE SET value = excluded.value, request = excluded.request`;
