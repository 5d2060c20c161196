// Holds an entry of the log to the machine's table. The desk asks before it writes one, and the audit after.
import { isDeepStrictEqual } from 'node:util';
import { requireGuards } from './guards.js';
import { ACTIONS, type Action, STATES, type State, type Subject, targets } from './machine.js';
import { PROOFS } from './proofs.js';
import type { Change, Records } from './records.js';
import { refusal } from './refusal.js';
import { CONSOLE, requireRole } from './turn.js';

interface Entry {
  by: string;
  action: string;
  edition?: number;
  changes: Change[];
}

/** Throws a refusal unless the author has the role and passes the guards. `records` are as before the entry. */
export function requireAuthority(records: Records, { by, action, edition = 1, changes }: Entry): void {
  const forbidden = () => refusal('forbidden', (m) => m.forbidden);
  if (by === CONSOLE) {
    if (changes.some(({ key }) => key !== 'office' && !key.startsWith('account/'))) throw forbidden();
    return;
  }
  const account = records.get('account', by);
  if (!account || !Object.hasOwn(ACTIONS, action)) throw forbidden();
  requireRole(account, action as Action);
  const { on } = ACTIONS[action as Action];
  if (changes[0]?.key.split('/')[0] !== on) throw forbidden();
  for (const { key } of changes)
    if (key.split('/')[0] === on) requireGuards(records, account, action as Action, key, edition);
}

/** The keys of the records that the entry changes as its action may not. `records` are as before the entry. */
export function findIllegal(records: Records, { action, edition = 1, changes }: Entry): string[] {
  const isLegal = (change: Change): boolean =>
    Object.hasOwn(ACTIONS, action)
      ? isInTable(change, action as Action) &&
        (ACTIONS[action as Action].proofs ?? []).every((proof) =>
          PROOFS[proof](change, changes, records, edition),
        )
      : action === 'create-office' && change.key === 'office' && change.before === null;
  return changes.filter((change) => !isLegal(change)).map(({ key }) => key);
}

type Stated = { state: State; version: number; figures?: unknown; rules?: unknown } | null;

function isInTable({ key, before, after }: Change, action: Action): boolean {
  const kind = key.split('/')[0]!;
  const writes = (what: string): boolean => ACTIONS[action].writes?.includes(what) === true;
  if (!Object.hasOwn(STATES, kind)) return writes(kind);
  const [subject, from, to] = [kind as Subject, before as Stated, after as Stated];
  if (!from || !to) return writes(kind) && (!to || to.state === STATES[subject][0]);
  // See `Turn.moveDraft`.
  if (kind === 'election' && isDeepStrictEqual({ ...from, version: from.version + 1 }, to)) return true;
  return (
    (targets(subject, from.state, action).includes(to.state) || (writes(kind) && from.state === to.state)) &&
    (['figures', 'rules'] as const).every((part) => writes(part) || isDeepStrictEqual(from[part], to[part]))
  );
}
