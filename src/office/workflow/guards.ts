// What must hold before an action. The machine's table says which action has which guard.

import { localize, say } from '../../language/language.js';
import { bundleWords, secondEntryWords, setupWords, versionWords } from '../../language/words.js';
import type { Bundle } from './bundle-model.js';
import { circlesIn } from './count.js';
import { ACTIONS, type Action, EDITION, type Guard } from './machine.js';
import type { Account, Circle } from './model.js';
import { publishedLots } from './published-lots.js';
import type { Records } from './records.js';
import { found, Refusal, refusal } from './refusal.js';
import { isClerkOf } from './turn.js';
import { isHiddenFrom, mayEnterSecond, typedSecond } from './typists.js';

/** Who acts on which record. Its key is `KIND/ELECTION/ID`, or for an account `account/NAME`. */
interface Scene {
  records: Records;
  account: Account;
  edition: number;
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
  'first-typist': (scene) => GUARDS['not-second-typist'](scene) || blind(scene),
  'either-typist': (scene) => scene.circle.comparison?.by !== scene.account.name && blind(scene),
  'not-second-typist': ({ account, circle }) =>
    typedSecond(account.name, circle) && refusal('own-entry', (m) => m.typedSecondEntry),
  'second-typist': ({ account, circle }) =>
    !mayEnterSecond(account, circle) && refusal('own-entry', (m) => m.seenFirstEntry),
  'other-eyes': ({ records, account, key, election, id, circle }) =>
    (key.startsWith('district/') ? circlesIn(records, election, id) : [circle]).some(({ enteredBy }) =>
      enteredBy.includes(account.name),
    ) && refusal('own-entry', (m) => m.ownEntry),
  unpublished: ({ records, election }) =>
    records.get('election', election)!.publications > 0 &&
    new Refusal('wrong-state', say(setupWords).publishedElection),
  'circle-open': ({ circle: { state } }) =>
    state !== 'open' && state !== 'returned' && refusal('wrong-state', (m) => m.wrongState(m.states[state])),
  'by-ballots': (scene) =>
    GUARDS['circle-open'](scene) ||
    (!scene.circle.byBallots && new Refusal('wrong-state', say(bundleWords).notByBallots)),
  'own-bundle': (scene) => {
    const { typist } = bundleOf(scene);
    return (
      inState(scene, 'typing') ||
      (typist !== scene.account.name && new Refusal('forbidden', say(bundleWords).othersBundle(typist)))
    );
  },
  'live-bundle': (scene) => inState(scene, 'typing', 'sampled', 'checked'),
  'other-typist': (scene) =>
    (!scene.account.roles.includes('reviewer') && GUARDS['own-circle'](scene)) ||
    inState(scene, 'sampled') ||
    (bundleOf(scene).enteredBy.includes(scene.account.name) &&
      new Refusal('own-entry', say(bundleWords).awaitsOther)),
  'own-account': ({ account, key }) =>
    key !== `account/${account.name}` && refusal('forbidden', (m) => m.forbidden),
  'unpublished-lot': ({ records, election, edition }) => {
    const { lots } = records.get('election', election)!;
    if (edition < 2 || lots.length > publishedLots(lots, records.all('publication', election))) return false;
    return lots.length > 0
      ? new Refusal('wrong-state', say(versionWords).lotsPublished)
      : refusal('wrong-state', (m) => m.noLots);
  },
};

/** Even a refusal for wrong sums would quote the first entry. Taking it over shows it, on the record. */
function blind({ records, account, election, circle, edition }: Scene): Refusal | false {
  return (
    edition >= 2 &&
    isHiddenFrom(account, circle, records.get('setup', election)!) &&
    new Refusal('forbidden', say(secondEntryWords).takeOverFirst)
  );
}

/** The key of a bundle, and of its ballots, goes on with the bundle's number. */
function bundleOf({ records, key, election, id }: Scene): Bundle {
  return found(records.get('bundle', election, id, key.split('/')[3]!));
}

function inState(scene: Scene, ...states: Bundle['state'][]): Refusal | false {
  const { state } = bundleOf(scene);
  return (
    !states.includes(state) &&
    new Refusal(
      'wrong-state',
      localize(bundleWords, (m) => m.bundleIs(m.states[state])),
    )
  );
}

/** Throws the refusal of the first guard that stops this account's action on the record with this key. */
export function requireGuards(
  records: Records,
  account: Account,
  action: Action,
  key: string,
  edition = EDITION,
): void {
  const [, election = '', id = ''] = key.split('/');
  const scene = {
    records,
    account,
    edition,
    key,
    election,
    id,
    circle: records.get('circle', election, id)!,
  };
  for (const guard of ACTIONS[action].guards) {
    const refused = GUARDS[guard](scene);
    if (refused) throw refused;
  }
}
