// What the audit asks of each entry of the log: whether the workflow could have made it.
import { isDeepStrictEqual } from 'node:util';
import { circlesIn } from './count.js';
import { differences, fieldsOf, mapFigures } from './figures.js';
import { ACTIONS, type Action, mayDo, STATES, type State, type Subject, targets } from './machine.js';
import type { Circle, Proceeding, Setup } from './model.js';
import type { Change, Kinds, Records } from './records.js';
import { rename } from './rename.js';
import { CONSOLE, isClerkOf } from './turn.js';
import { mayEnterSecond, typedSecond } from './typists.js';

interface Entry {
  by: string;
  action: string;
  changes: Change[];
}

/** The role, the clerk's own circle, and four eyes. `records` are as they were before the entry. */
export function isAuthorised(records: Records, { by, action, changes }: Entry): boolean {
  if (by === CONSOLE) return changes.every(({ key }) => key === 'office' || key.startsWith('account/'));
  const account = records.get('account', by);
  if (!account || account.disabled || !Object.hasOwn(ACTIONS, action)) return false;
  if (!mayDo(account.roles, action as Action)) return false;
  const [, election = '', id = ''] = changes[0]!.key.split('/');
  const circle = records.get('circle', election, id)!;
  switch (action) {
    case 'save':
    case 'submit':
    case 'withdraw':
    case 'take-over':
      return isClerkOf(account, election, id) && !typedSecond(by, circle);
    case 'save-second':
    case 'submit-second':
      return isClerkOf(account, election, id) && mayEnterSecond(account, circle);
    case 'change-password':
    case 'set-second-factor':
      return changes.every(({ key }) => key === `account/${by}`);
    case 'decide':
      return isClerkOf(account, election, id);
    case 'approve':
      return !circle.enteredBy.includes(by);
    case 'approve-district':
      return circlesIn(records, election, id).every(({ enteredBy }) => !enteredBy.includes(by));
    default:
      return true;
  }
}

export function isLegal(
  records: Records,
  { key, before, after }: Change,
  { action, changes }: Entry,
): boolean {
  const [kind = '', election = ''] = key.split('/');
  if (kind === 'setup' && action === 'correct-name') {
    const correction = (changes[0]!.after as Proceeding).correctedNames?.at(-1);
    return correction !== undefined && isDeepStrictEqual(rename(before as Setup, correction), after);
  }
  if (kind === 'setup') return action === 'create-election' || action === 'edit-setup';
  if (kind === 'previous') return action === 'set-previous';
  if (kind === 'projection')
    return (
      action === 'show-projection' || (action === 'set-previous' && !(after as Kinds['projection']).public)
    );
  if (kind === 'publication') return action === 'publish' && before === null;
  if (!Object.hasOwn(STATES, kind)) return true;
  const [from, to] = [before, after] as ({ state: State; rules?: unknown } | null)[];
  if (!to) return false;
  if (!from)
    return to.state === STATES[kind as Subject][0] && ['create-election', 'open-counting'].includes(action);
  const follows =
    action === 'correct-name' && kind !== 'election'
      ? from.state === to.state
      : targets(kind as Subject, from.state, action).includes(to.state);
  if (kind !== 'circle')
    return follows && (action === 'open-counting' || isDeepStrictEqual(from.rules, to.rules));
  const twice = records.get('setup', election)!.checks?.secondEntry === true;
  return follows && figuresFollow(from as Circle, to as Circle, action, twice);
}

/** Figures change only as they are typed or decided, and none gets round a second entry that is due. */
function figuresFollow(from: Circle, to: Circle, action: string, twice: boolean): boolean {
  if (action === 'save') return true;
  if (action === 'submit') return twice === (to.state === 'second-entry');
  if (action === 'submit-second') {
    const found = differences(from.figures, to.second!);
    const state = found.length > 0 ? 'differing' : 'submitted';
    if (to.state !== state || !isDeepStrictEqual(found, to.comparison!.differences)) return false;
  }
  const open = new Set(action === 'decide' ? from.comparison!.differences.map(({ field }) => field) : []);
  const decided = new Map(to.comparison?.differences.map(({ field, decided }) => [field, decided ?? null]));
  const due = mapFigures(from.figures, (field, value) => (open.has(field) ? decided.get(field)! : value));
  if (action === 'correct-name') return isDeepStrictEqual(fieldsOf(due), fieldsOf(to.figures));
  return isDeepStrictEqual(due, to.figures);
}
