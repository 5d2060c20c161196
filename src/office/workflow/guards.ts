// What must hold before an action. The machine's table says which action has which guard.
import { circlesIn } from './count.js';
import { ACTIONS, type Action, type Guard } from './machine.js';
import type { Account, Circle } from './model.js';
import type { Records } from './records.js';
import { type Refusal, refusal } from './refusal.js';
import { isClerkOf } from './turn.js';
import { mayEnterSecond, typedSecond } from './typists.js';

/** Who acts on which record. Its key is `KIND/ELECTION/ID`, or for an account `account/NAME`. */
interface Scene {
  records: Records;
  account: Account;
  key: string;
  election: string;
  id: string;
  /** Only where the record is a circle. */
  circle: Circle;
}

/** Each gives the refusal, or false to let the action pass. */
const GUARDS: Record<Guard, (scene: Scene) => Refusal | false> = {
  'own-circle': ({ account, election, id }) =>
    !isClerkOf(account, election, id) && refusal('forbidden', (m) => m.notYourCircle),
  'first-typist': ({ account, circle }) =>
    typedSecond(account.name, circle) && refusal('own-entry', (m) => m.typedSecondEntry),
  'second-typist': ({ account, circle }) =>
    !mayEnterSecond(account, circle) && refusal('own-entry', (m) => m.seenFirstEntry),
  'other-eyes': ({ records, account, key, election, id, circle }) =>
    (key.startsWith('district/') ? circlesIn(records, election, id) : [circle]).some(({ enteredBy }) =>
      enteredBy.includes(account.name),
    ) && refusal('own-entry', (m) => m.ownEntry),
  'own-account': ({ account, key }) =>
    key !== `account/${account.name}` && refusal('forbidden', (m) => m.forbidden),
};

/** Throws the refusal of the first guard that stops this account's action on the record with this key. */
export function requireGuards(records: Records, account: Account, action: Action, key: string): void {
  const [, election = '', id = ''] = key.split('/');
  const scene = { records, account, key, election, id, circle: records.get('circle', election, id)! };
  for (const guard of ACTIONS[action].guards) {
    const refused = GUARDS[guard](scene);
    if (refused) throw refused;
  }
}
