// Passwords and secrets are not records: the log, which auditors get, shows only that one was set.
import type { Account, Policy, SignIn } from './model.js';
import type { Records } from './records.js';
import { found, refusal } from './refusal.js';
import type { Turn } from './turn.js';
import { isCentral } from './typists.js';

export type NewAccount = Pick<Account, 'name' | 'fullName' | 'roles'> & Partial<Pick<Account, 'circles'>>;
export type AccountEdit = Pick<Account, 'name' | 'version'> &
  Partial<Pick<Account, 'fullName' | 'roles' | 'circles' | 'disabled'>>;

export const FAILED_SIGN_INS: readonly SignIn['outcome'][] = [
  'wrong-password',
  'wrong-code',
  'unknown-name',
  'disabled',
  'too-many-attempts',
];

export function createAccount(turn: Turn, { name, fullName, roles, circles = [] }: NewAccount): void {
  if (turn.records.get('account', name)) throw refusal('name-taken', (m) => m.nameTaken(name));
  checkCircles(turn, circles, []);
  turn.put('account', [name], {
    name,
    fullName,
    roles,
    circles,
    disabled: false,
    version: 1,
    sessionEpoch: 1,
  });
}

export function editAccount(turn: Turn, edit: AccountEdit): void {
  const before = seenAccount(turn, edit);
  const after = { ...before, ...edit, version: before.version + 1 };
  checkCircles(turn, after.circles, before.circles);
  const accounts = turn.records.all('account').map((account) => (account === before ? after : account));
  if (!accounts.some(({ roles, disabled }) => !disabled && roles.includes('administrator')))
    throw refusal('last-administrator', (m) => m.lastAdministrator);
  // Enabling the account again must not bring its sessions back.
  if (after.disabled) after.sessionEpoch++;
  turn.put('account', [after.name], after);
  if (isCentral(before) && !isCentral(after)) noteWhatWasSeen(turn, before.name);
}

/** Who loses the role that shows all figures has still seen them, and cannot type their second entry. */
function noteWhatWasSeen(turn: Turn, name: string): void {
  for (const { id } of turn.records.all('election')) {
    if (!turn.records.get('setup', id)!.checks?.secondEntry) continue;
    // The version stays, since no figure changes under anybody's eyes.
    for (const circle of turn.records.all('circle', id))
      if (circle.enteredBy.length > 0 && !circle.seenBy?.includes(name))
        turn.put('circle', [id, circle.id], { ...circle, seenBy: [...(circle.seenBy ?? []), name] });
  }
}

/** Also what a new password does, and a second factor that is set or reset. */
export function revokeSessions(
  turn: Turn,
  request: Pick<Account, 'name' | 'version'>,
  change?: Pick<Account, 'secondFactor'>,
): void {
  const account = { ...seenAccount(turn, request), ...change };
  const { name, version, sessionEpoch } = account;
  turn.put('account', [name], { ...account, version: version + 1, sessionEpoch: sessionEpoch + 1 });
}

export function policyOf(records: Records): Policy {
  return records.get('policy') ?? { version: 1, secondFactor: [] };
}

export function requireSecondFactor(turn: Turn, { version: seen, secondFactor }: Policy): void {
  const { version } = policyOf(turn.records);
  if (version !== seen) throw refusal('stale', (m) => m.stale(seen, version, undefined));
  turn.put('policy', [], { version: version + 1, secondFactor });
}

/** Such an account can do nothing but set one up. */
export function lacksSecondFactor(records: Records, { roles, secondFactor }: Account): boolean {
  return !secondFactor && policyOf(records).secondFactor.some((role) => roles.includes(role));
}

function seenAccount(turn: Turn, { name, version }: Pick<Account, 'name' | 'version'>): Account {
  const account = found(turn.records.get('account', name));
  if (account.version !== version)
    throw refusal('stale', (m) => m.stale(version, account.version, undefined));
  return account;
}

/** Those that it `had` may since have left the set-up, which must not block other edits. */
function checkCircles(turn: Turn, circles: Account['circles'], had: Account['circles']): void {
  for (const { election, circle } of circles) {
    if (had.some((old) => old.election === election && old.circle === circle)) continue;
    if (!turn.records.get('setup', election)?.circles.some(({ id }) => id === circle))
      throw refusal('bad-input', (m) => m.unknownCircle(`${election}/${circle}`));
  }
}
