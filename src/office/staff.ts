import { isLanguage, type Language } from '../language/language.js';
import type { Desk, Order } from './desk.js';
import { type Cost, checkPassword, hashPassword, makePassword } from './store/passwords.js';
import { makeSecret, SecondFactors, stepOf } from './store/second-factors.js';
import type { Store } from './store/store.js';
import {
  type AccountEdit,
  createAccount,
  editAccount,
  type NewAccount,
  requireSecondFactor,
  revokeSessions,
} from './workflow/accounts.js';
import type { Action } from './workflow/machine.js';
import type { Account, Policy } from './workflow/model.js';
import { keyOf } from './workflow/records.js';
import { refusal } from './workflow/refusal.js';
import { CONSOLE, type Turn } from './workflow/turn.js';

type Seen = Pick<Account, 'name' | 'version'>;

/** The accounts, their passwords and their second factors. */
export class Staff {
  readonly factors: SecondFactors;
  /** By account: the secret that a session was shown and has not confirmed yet. */
  private readonly offers = new Map<string, { session: string; secret: string }>();

  constructor(
    private readonly store: Store,
    private readonly desk: Desk,
    private readonly cost: Cost,
    private readonly now: () => Date,
  ) {
    this.factors = new SecondFactors(store.database, now);
  }

  /** The account as it was when the password was looked up, so that a reset meanwhile revokes the session. */
  async identify(name: string, password: string): Promise<Account | undefined> {
    const account = this.store.records.get('account', name);
    const [row] = account
      ? this.store.database.all<{ hash: string }>(
          'SELECT hash FROM passwords WHERE account = ?',
          account.name,
        )
      : [];
    return (await checkPassword(password, row?.hash, this.cost)) && !account!.disabled ? account : undefined;
  }

  /** None until the person chooses one. */
  languageOf(name: string): Language | undefined {
    const [row] = this.store.database.all<{ language: string }>(
      'SELECT language FROM languages WHERE account = ?',
      name,
    );
    return isLanguage(row?.language) ? row.language : undefined;
  }

  chooseLanguage(name: string, language: Language): void {
    this.store.transaction(() =>
      this.store.database.run('INSERT OR REPLACE INTO languages VALUES (?, ?)', name, language),
    );
  }

  /** Gives the new account's password, which cannot be had again. */
  create(by: string, account: NewAccount): Promise<string> {
    return this.withPassword(order(by, 'create-account', account), makePassword(), (turn) =>
      createAccount(turn, account),
    );
  }

  edit(by: string, edit: AccountEdit): Promise<void> {
    return this.desk.carryOut(order(by, 'edit-account', edit), (turn) => editAccount(turn, edit));
  }

  revokeSessions(by: string, seen: Seen): Promise<void> {
    return this.desk.carryOut(order(by, 'revoke-sessions', seen), (turn) => revokeSessions(turn, seen));
  }

  /** From the console it takes the second factor too: that is the way back in when nobody else can help. */
  resetPassword(by: string, { name, version }: Seen): Promise<string> {
    return this.withPassword(order(by, 'reset-password', { name, version }), makePassword(), (turn) =>
      revokeSessions(turn, { name, version }, by === CONSOLE ? { secondFactor: undefined } : {}),
    );
  }

  /** `account` is as `identify` gave it for the `current` password. */
  async changePassword(account: Account, current: string, password: string): Promise<void> {
    const { name } = account;
    const handedOut =
      password.normalize('NFKC') === current.normalize('NFKC') && this.hasHandedOutPassword(name);
    const decide = (turn: Turn): void => revokeSessions(turn, account);
    await this.withPassword(order(name, 'change-password', { name }), password, decide, handedOut);
  }

  hasHandedOutPassword(name: string): boolean {
    return (
      this.store.database.all('SELECT 1 FROM passwords WHERE account = ? AND handed_out', name).length > 0
    );
  }

  offerSecret({ name }: Account, session: string): string {
    const secret = makeSecret();
    this.offers.set(name, { session, secret });
    return secret;
  }

  /** Replaces any earlier one, and gives the recovery codes. */
  setSecondFactor(name: string, session: string, code: string): string[] {
    const offer = this.offers.get(name);
    if (offer?.session !== session) throw refusal('wrong-state', (m) => m.noSecretOffered);
    const step = stepOf(code, offer.secret, this.now());
    if (step === undefined) throw refusal('bad-input', (m) => m.codeDoesNotFit);
    let codes: string[] = [];
    this.desk.carryOutNow(order(name, 'set-second-factor', { name }), (turn) => {
      revokeSessions(turn, turn.records.get('account', name)!, { secondFactor: true });
      codes = this.factors.keep(name, offer.secret, step);
    });
    this.offers.delete(name);
    return codes;
  }

  resetSecondFactor(by: string, seen: Seen): Promise<void> {
    return this.desk.carryOut(order(by, 'reset-second-factor', seen), (turn) => {
      revokeSessions(turn, seen, { secondFactor: undefined });
      this.factors.remove(seen.name);
    });
  }

  requireSecondFactor(by: string, request: Policy): Promise<void> {
    const given: Order = { by, action: 'require-second-factor', target: keyOf('policy'), request };
    return this.desk.carryOut(given, (turn) => requireSecondFactor(turn, request));
  }

  hash(password: string): Promise<string> {
    return hashPassword(password, this.cost);
  }

  /** Within the transaction that logs it. A rehearsal's link needs the console's passwords to stay. */
  keepHash(name: string, hash: string, handedOut = !this.store.records.get('office')?.rehearsal): void {
    this.store.database.run(
      'INSERT OR REPLACE INTO passwords VALUES (?, ?, ?)',
      name,
      hash,
      Number(handedOut),
    );
  }

  /** Never taken for a repeat: that would answer with a password that was not set. It is a conflict. */
  private async withPassword(
    given: Order & { request: { name: string } },
    password: string,
    decide: (turn: Turn) => void,
    handedOut = given.by === CONSOLE ? undefined : true,
  ): Promise<string> {
    decide(this.desk.turn(given));
    const hash = await this.hash(password);
    this.desk.carryOutNow(given, (turn) => {
      decide(turn);
      this.keepHash(given.request.name, hash, handedOut);
      if (given.by === CONSOLE) this.factors.remove(given.request.name);
    });
    return password;
  }
}

function order<Request extends { name: string }>(
  by: string,
  action: Action,
  request: Request,
): Order & { request: Request } {
  return { by, action, target: keyOf('account', request.name), request };
}
