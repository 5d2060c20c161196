// The secrets of authenticator apps (RFC 6238) and the recovery codes. The log shows only that one was set.
import { Secret, TOTP } from 'otpauth';
import { say } from '../../language/language.js';
import { storeWords } from '../../language/words.js';
import { Refusal } from '../workflow/refusal.js';
import { type Database, tryToWrite } from './database.js';
import { sha256 } from './log.js';
import { makePassword } from './passwords.js';

const RECOVERY_CODES = 8;

/** In Base32, as the apps take it. */
export function makeSecret(): string {
  return new Secret({ size: 20 }).base32;
}

/** What an app scans. */
export function enrolmentAddress(secret: string, issuer: string, label: string): string {
  return new TOTP({ secret, issuer, label }).toString();
}

/** The half-minute of which this is the code: the present one or a neighbour, since clocks differ. */
export function stepOf(code: string, secret: string, now: Date): number | undefined {
  const [token, timestamp] = [plain(code), now.getTime()];
  const offset = /^\d{6}$/.test(token)
    ? TOTP.validate({ token, secret: Secret.fromBase32(secret), timestamp, window: 1 })
    : null;
  return offset === null ? undefined : TOTP.counter({ timestamp }) + offset;
}

export class SecondFactors {
  /** By account. On a full disk only this keeps an app's code from working twice. */
  private readonly usedSteps = new Map<string, number>();

  constructor(
    private readonly database: Database,
    private readonly now: () => Date,
  ) {}

  /** Within the transaction that logs it. Gives the recovery codes, which cannot be had again. */
  keep(account: string, secret: string, usedStep: number): string[] {
    this.remove(account);
    this.database.run('INSERT INTO second_factors VALUES (?, ?, ?)', account, secret, usedStep);
    const codes = Array.from({ length: RECOVERY_CODES }, makePassword);
    for (const code of codes)
      this.database.run('INSERT INTO recovery_codes VALUES (?, ?)', account, sha256(plain(code)));
    return codes;
  }

  /** Within the transaction that logs it. */
  remove(account: string): void {
    this.usedSteps.delete(account);
    this.database.run('DELETE FROM second_factors WHERE account = ?', account);
    this.database.run('DELETE FROM recovery_codes WHERE account = ?', account);
  }

  /** A code of either kind works once: one that was read over a shoulder is worth nothing. */
  spend(account: string, code: string): 'code' | 'recovery-code' | undefined {
    const { database } = this;
    const [factor] = database.all<{ secret: string; used_step: number }>(
      'SELECT secret, used_step FROM second_factors WHERE account = ?',
      account,
    );
    const step = factor && stepOf(code, factor.secret, this.now());
    if (step !== undefined && step > Math.max(factor!.used_step, this.usedSteps.get(account) ?? 0)) {
      this.usedSteps.set(account, step);
      const use = () =>
        database.run('UPDATE second_factors SET used_step = ? WHERE account = ?', step, account);
      tryToWrite(() => database.transaction(use));
      return 'code';
    }
    const rows = 'FROM recovery_codes WHERE account = ? AND sha256 = ?';
    const values = [account, sha256(plain(code))];
    if (database.all(`SELECT 1 ${rows}`, ...values).length === 0) return undefined;
    // A recovery code does not expire, so it lets nobody in unless the disk knows that it is spent.
    if (tryToWrite(() => database.transaction(() => database.run(`DELETE ${rows}`, ...values))))
      return 'recovery-code';
    throw new Refusal('disk-full', say(storeWords).noRecovery);
  }

  recoveryCodesLeft(account: string): number {
    return this.database.all('SELECT 1 FROM recovery_codes WHERE account = ?', account).length;
  }
}

/** Apps and paper show codes in groups, and people type them so. */
function plain(code: string): string {
  return code
    .normalize('NFKC')
    .replace(/[\s\p{Pd}]/gu, '')
    .toLowerCase();
}
