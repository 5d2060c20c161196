// Apart from the log, which can only grow and which no stranger may write to.
import { isIP } from 'node:net';
import type { SignIn } from '../workflow/model.js';
import { type Database, tryToWrite } from './database.js';

/** Of each outcome, so that a flood of one kind pushes out no other. */
export const SIGN_INS_KEPT = 2000;
/** A refusal costs its sender nothing, so only one in this many milliseconds is written to the disk. */
const PAUSE_AFTER_REFUSAL = 5000;

export interface SignInFilter {
  before?: number;
  account?: string;
  outcomes: readonly SignIn['outcome'][];
}

export class SignIns {
  private lastRefusal = 0;

  constructor(
    private readonly database: Database,
    private readonly now: () => Date,
  ) {}

  /**
   * A name that is no account's is not kept: it may be a password, typed into the wrong field.
   * On a full disk the attempt goes unnoted, and is answered as ever.
   */
  note(outcome: SignIn['outcome'], account: string | undefined, address: string | undefined): void {
    const { database } = this;
    const now = this.now();
    if (outcome === 'too-many-attempts') {
      if (Math.abs(now.getTime() - this.lastRefusal) < PAUSE_AFTER_REFUSAL) return;
      this.lastRefusal = now.getTime();
    }
    const write = (): void => {
      database.run(
        'INSERT INTO sign_ins (at, outcome, account, address) VALUES (?, ?, ?, ?)',
        now.toISOString(),
        outcome,
        account ?? '',
        address && isIP(address) ? address.slice(0, 64) : '',
      );
      database.run(
        `DELETE FROM sign_ins WHERE number IN
          (SELECT number FROM sign_ins WHERE outcome = ? ORDER BY number DESC LIMIT -1 OFFSET ${SIGN_INS_KEPT})`,
        outcome,
      );
    };
    tryToWrite(() => database.transaction(write));
  }

  /** Newest first. */
  list({ before = Number.MAX_SAFE_INTEGER, account = '', outcomes }: SignInFilter, count: number): SignIn[] {
    return this.database.all(
      `SELECT number, at, outcome, nullif(account, '') AS account, address FROM sign_ins
        WHERE number < ? AND ? IN ('', account) AND outcome IN (SELECT value FROM json_each(?))
        ORDER BY number DESC LIMIT ?`,
      before,
      account,
      JSON.stringify(outcomes),
      count,
    );
  }
}
