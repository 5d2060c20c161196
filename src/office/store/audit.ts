// Trusts nothing but the log: follows the chain, replays it, and allocates each published version again.

import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { haveSameRules } from '../../election/history.js';
import type { CompleteResult } from '../../election/result.js';
import { colon } from '../../language/format.js';
import { type Language, type Localized, localize, say } from '../../language/language.js';
import { officeTermWords, type StoreWords, storeWords } from '../../language/words.js';
import { allocate } from '../../law/allocate.js';
import { verify } from '../../verify/verify.js';
import { tally } from '../workflow/count.js';
import type { ChainHead, Publication } from '../workflow/model.js';
import { Records } from '../workflow/records.js';
import { Refusal } from '../workflow/refusal.js';
import { findIllegal, requireAuthority } from '../workflow/replay.js';
import { type Basis, termConflict } from '../workflow/term.js';
import { DATABASE, type Database, openToRead, readFile } from './database.js';
import { causeOf, storeError } from './error.js';
import { type Entry, type LogRow, START, sha256 } from './log.js';
import { tablesOf } from './schema.js';
import { findLosses, readWitnesses, type Witnesses } from './witnesses.js';

export interface AuditedVersion {
  election: string;
  title: string;
  number: number;
  /** The head that its protocol prints. */
  chainHead: ChainHead;
  /** As allocated again from the log's votes. */
  partySeats: Record<string, number>;
}

export interface Audit {
  valid: boolean;
  /** As far as the chain holds. */
  head: ChainHead;
  versions: AuditedVersion[];
  faults: Fault[];
}

export interface Fault {
  code: string;
  text: Localized;
  /** Set where only this published version is at fault, and the log is sound. The office runs despite these. */
  version?: { election: string; number: number; file?: string };
}

/**
 * `knownHead`: a hash noted elsewhere, as in a protocol. Without one, a log rewritten whole would pass.
 * A data folder's database is also held to what else is in the folder.
 */
export function audit(
  file: string,
  knownHead?: string,
  witnesses: Witnesses = basename(file) === DATABASE ? readWitnesses(dirname(file)) : { elections: [] },
): Audit {
  const { database, version } = openToRead(file);
  try {
    if (version === 0) throw storeError('no-database', file, (m) => m.missing);
    // One snapshot, while the server goes on writing.
    database.exec('BEGIN');
    return new Auditor(database).run(witnesses, knownHead);
  } finally {
    database.close();
  }
}

class Auditor {
  private readonly records = new Records();
  private readonly hashes = [START.hash];
  private edition = 1;
  private readonly times = new Set<string>();
  private readonly bases = new Map<string, Basis>();
  private readonly versions: AuditedVersion[] = [];
  private readonly faults: Audit['faults'] = [];

  constructor(private readonly database: Database) {}

  run(witnesses: Witnesses, knownHead: string | undefined): Audit {
    try {
      const soundness = this.database.pragma('integrity_check');
      if (soundness !== 'ok') this.report('damaged', (m) => m.sqlite(String(soundness)));
      for (const table of tablesOf(this.database.pragma('user_version') as number))
        this.database.all(`SELECT 1 FROM ${table} LIMIT 1`);
      if (this.replay()) {
        this.compareRecords();
        const { hashes, times, records } = this;
        for (const text of findLosses(witnesses, { hashes, times, records }))
          this.faults.push({ code: 'behind', text });
      }
    } catch (error) {
      this.report('damaged', (m) => m.damaged(causeOf(error)));
    }
    if (knownHead !== undefined && !this.hashes.includes(knownHead, 1))
      this.report('head-unknown', (m) => m.headUnknown(knownHead));
    const head = { number: this.hashes.length - 1, hash: this.hashes.at(-1)! };
    return { valid: this.faults.length === 0, head, versions: this.versions, faults: this.faults };
  }

  private replay(): boolean {
    for (;;) {
      const rows = this.database.all<LogRow>(
        'SELECT * FROM log WHERE number >= ? ORDER BY number LIMIT 500',
        this.hashes.length,
      );
      if (rows.length === 0) {
        if (this.hashes.length === 1) this.report('empty-log', (m) => m.emptyLog);
        return true;
      }
      for (const { number, hash, entry: text } of rows) {
        if (sha256(text) !== hash) return this.report('entry-altered', (m) => m.altered(number));
        const entry: Entry = JSON.parse(text);
        if (number !== this.hashes.length || entry.number !== number || entry.previous !== this.hashes.at(-1))
          return this.report('chain-broken', (m) => m.unchained(number));
        this.apply(entry);
        this.hashes.push(hash);
        this.times.add(entry.at);
      }
    }
  }

  private apply(entry: Entry): void {
    const { number, edition = 1, changes } = entry;
    // No entry may go back to weaker guards.
    if (edition < this.edition) this.report('unauthorised', (m) => m.unauthorised(number));
    this.edition = Math.max(edition, this.edition);
    try {
      requireAuthority(this.records, entry);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.report('unauthorised', (m) => m.unauthorised(number));
    }
    for (const key of findIllegal(this.records, entry))
      this.report('illegal-change', (m) => m.illegal(number, key));
    for (const { key, before, after } of changes) {
      if (!isDeepStrictEqual(this.records.at(key), before))
        this.report('wrong-before', (m) => m.wrongBefore(number, key));
      this.records.set(key, after);
      if (key.startsWith('publication/')) this.checkPublication(key, after as Publication);
      if (key.startsWith('publication/') || key.startsWith('change/')) this.checkTerm(key.split('/')[1]!);
    }
  }

  /** Every change of the term must have been possible under the version that was the latest then. */
  private checkTerm(election: string): void {
    const { publications: number = 0 } = this.records.get('election', election) ?? {};
    const basis = this.bases.get(election);
    if (number === 0) this.faults.push({ code: 'illegal-change', text: say(officeTermWords).notPublished });
    const text = basis?.number === number && termConflict(this.records, election, basis);
    if (text) this.faults.push({ code: 'impossible-change', text, version: { election, number } });
  }

  private checkPublication(key: string, { number, chainHead, files }: Publication): void {
    const election = key.split('/')[1]!;
    if (this.hashes[chainHead.number] !== chainHead.hash)
      this.report(
        'head-unknown',
        (m, language) => `${key}${colon(language)}${m.headUnknown(chainHead.hash)}`,
      );
    const m = say(storeWords);
    const version = { election, number };
    const sound = new Map(files.map(({ name, sha256: hash }) => [name, readFile(this.database, hash)]));
    for (const [name, bytes] of sound)
      if (!bytes)
        this.faults.push({
          code: 'file-altered',
          text: m.fileAltered(key, name),
          version: { ...version, file: name },
        });
    const published = sound.get('result.json');
    if (published) this.bases.set(election, { number, result: JSON.parse(published.toString()) });
    const again = published && this.reproduce(election, published);
    if (again) {
      const { election: votes, partySeats } = again;
      this.versions.push({ election, title: votes.title!, number, chainHead, partySeats });
    } else if (published || !sound.has('result.json'))
      this.faults.push({ code: 'result-differs', text: m.resultDiffers(key), version });
  }

  /** The result that the log's votes give today, if it is the published one. */
  private reproduce(election: string, file: Buffer): CompleteResult | undefined {
    const counted = [...this.records.all('circle', election), ...this.records.all('district', election)];
    if (counted.some(({ state }) => state !== 'approved')) return undefined;
    const { lots } = this.records.get('result', election)!.election;
    try {
      const published: CompleteResult = JSON.parse(file.toString());
      const again = allocate({ ...tally(this.records, election), ...(lots && { lots }) });
      return again.status === 'complete' && isSameOutcome(again, published) && verify(published).valid
        ? again
        : undefined;
    } catch {
      // A later release may refuse what an earlier one took, as a lot for a tie that is now gone.
      return undefined;
    }
  }

  private compareRecords(): void {
    const rows = this.database.all<{ key: string; value: string }>('SELECT key, value FROM records');
    const stored = new Map(rows.map(({ key, value }) => [key, value]));
    for (const key of new Set([...stored.keys(), ...this.records.keys()])) {
      if (stored.get(key) !== JSON.stringify(this.records.at(key)))
        this.report('record-differs', (m) => m.drifted(key));
    }
  }

  private report(code: string, sentence: (m: StoreWords, language: Language) => string): false {
    this.faults.push({ code, text: localize(storeWords, sentence) });
    return false;
  }
}

/**
 * Divisors are not compared but verified: many are valid, and a later release may choose others.
 * Rules are compared by what they mean: a version may only name a rule set that has changed since.
 */
function isSameOutcome(...results: [CompleteResult, CompleteResult]): boolean {
  const [first, second] = results.map((result) => {
    const { election, seats, elected } = result;
    return JSON.parse(JSON.stringify({ election: { ...election, rules: undefined }, seats, elected }));
  });
  return haveSameRules(...results) && isDeepStrictEqual(first, second);
}
