import { randomBytes } from 'node:crypto';
import type { Account } from '../workflow/model.js';
import { tryToWrite } from './database.js';
import { sha256 } from './log.js';
import type { Store } from './store.js';

/** A long election day. */
export const SESSION_SECONDS = 12 * 3600;

interface Session {
  account: string;
  epoch: number;
  expires: number;
}

/** Sessions outlast a restart. Only a token's hash is stored, so the database lets nobody in. */
export class Sessions {
  /** By the token's hash, what a full disk did not take: a session, or null for its end. */
  private readonly unwritten = new Map<string, Session | null>();

  constructor(
    private readonly store: Store,
    private readonly now: () => Date,
  ) {}

  begin({ name, sessionEpoch }: Account): string {
    const token = randomBytes(32).toString('base64url');
    const expires = this.now().getTime() + SESSION_SECONDS * 1000;
    this.keep(token, { account: name, epoch: sessionEpoch, expires });
    return token;
  }

  accountOf(token: string | undefined): Account | undefined {
    if (!token) return undefined;
    const hash = sha256(token);
    const [session] = this.unwritten.has(hash)
      ? [this.unwritten.get(hash)]
      : this.store.database.all<Session>('SELECT * FROM sessions WHERE token_sha256 = ?', hash);
    if (!session || session.expires <= this.now().getTime()) return undefined;
    const account = this.store.records.get('account', session.account);
    return account && !account.disabled && account.sessionEpoch === session.epoch ? account : undefined;
  }

  end(token: string): void {
    if (this.accountOf(token)) this.keep(token, null);
  }

  private keep(token: string, session: Session | null): void {
    const { database } = this.store;
    this.unwritten.set(sha256(token), session);
    const write = (): void => {
      database.run('DELETE FROM sessions WHERE expires <= ?', this.now().getTime());
      for (const [hash, each] of this.unwritten)
        if (each)
          database.run(
            'INSERT INTO sessions VALUES (?, ?, ?, ?)',
            hash,
            each.account,
            each.epoch,
            each.expires,
          );
        else database.run('DELETE FROM sessions WHERE token_sha256 = ?', hash);
    };
    if (tryToWrite(() => database.transaction(write))) this.unwritten.clear();
  }
}
