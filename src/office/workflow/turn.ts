import { type Action, mayDo, type State, type Subject, targets } from './machine.js';
import type { Account, Stamp } from './model.js';
import { type Change, type Kind, type Kinds, keyOf, type Records } from './records.js';
import { refusal } from './refusal.js';

/** Who acts from the command line, with the data folder in hand. No account can have this name. */
export const CONSOLE = '(console)';

export function requireRole(account: Account | undefined, action: Action): void {
  if (!account || account.disabled || !mayDo(account.roles, action))
    throw refusal('forbidden', (m) => m.forbidden);
}

export function isClerkOf(account: Account, election: string, circle: string): boolean {
  return (
    account.roles.includes('clerk') &&
    account.circles.some((own) => own.election === election && own.circle === circle)
  );
}

/** One action by one person. It reads the records as they were, and collects what is to change. */
export class Turn {
  readonly changes: Change[] = [];

  constructor(
    readonly records: Records,
    readonly action: Action,
    readonly stamp: Stamp,
    readonly rushed = false,
    /** Throws unless the action's guards pass. The desk asks them again before it writes. */
    private readonly guard = (): void => {},
  ) {
    if (stamp.by !== CONSOLE) requireRole(records.get('account', stamp.by), action);
  }

  /** Null removes the record. A second `put` of one record replaces the first. */
  put<Of extends Kind>(kind: Of, ids: (string | number)[], after: Kinds[Of] | null): void {
    const key = keyOf(kind, ...ids);
    const earlier = this.changes.find((change) => change.key === key);
    if (earlier) earlier.after = after;
    else this.changes.push({ key, before: this.records.at(key), after });
  }

  /** Refuses unless the sender saw this very version, the machine allows the action, and its guards pass. */
  expect(subject: Subject, record: { state: State; version: number; changed?: Stamp }, seen: number): void {
    const { state, version, changed } = record;
    if (version !== seen) throw refusal('stale', (m) => m.stale(seen, version, changed?.by));
    if (targets(subject, state, this.action).length === 0)
      throw refusal('wrong-state', (m) => m.wrongState(m.states[state]));
    this.guard();
  }

  /** As `expect`, for an action that takes no step in the machine. Without a record, only the guards. */
  admit(record?: { version: number; changed?: Stamp }, seen?: number): void {
    if (record && record.version !== seen)
      throw refusal('stale', (m) => m.stale(seen!, record.version, record.changed?.by));
    this.guard();
  }

  /**
   * The version of an allocated election stands for its draft. So every change within it moves that version, and
   * nobody can publish what has changed since they read it. Who sees the projection is no part of a draft.
   */
  moveDraft(): void {
    const keys = this.changes.map(({ key }) => key.split('/'));
    const [kind, id = ''] = keys[0] ?? [];
    const election = kind === 'account' ? undefined : this.records.get('election', id);
    if (election?.state !== 'allocated' || keys.some(([each]) => each === 'election')) return;
    if (keys.some(([each]) => each !== 'projection'))
      this.put('election', [id], { ...election, version: election.version + 1 });
  }

  /** Takes a record one step through the machine, with these fields changed. */
  move<Of extends Subject>(subject: Of, ids: string[], fields: Partial<Kinds[Of]> = {}): void {
    const record = this.records.get(subject, ...ids)!;
    const allowed = targets(subject, record.state, this.action);
    const state = fields.state ?? allowed[0];
    if (state === undefined || !allowed.includes(state))
      throw refusal('wrong-state', (m) => m.wrongState(m.states[record.state]));
    const changed = subject === 'election' ? {} : { changed: this.stamp };
    this.put(subject, ids, { ...record, ...fields, ...changed, state, version: record.version + 1 });
  }
}
