// --previous for the commands that show a result.
import type { Changes } from '../analysis/changes.js';
import type { Result } from '../election/result.js';
import { say } from '../language/language.js';
import { changeWords } from '../language/words.js';
import type { Call } from './command.js';
import { previousOptions, readPrevious, successorsIn, withPrevious } from './previous.js';

export const CHANGE_OPTIONS = previousOptions(say(changeWords).option);

/** None without --previous, or while the seats are not settled. */
export async function changesIn(call: Call, result: Result): Promise<Changes | undefined> {
  const successors = successorsIn(call);
  if (!call.flag('previous')) return undefined;
  const previous = await readPrevious(call);
  if (result.status !== 'complete') return undefined;
  const { changesSince, standingOf } = await import('../analysis/changes.js');
  return withPrevious(call, () =>
    changesSince(standingOf(previous, result.election.rules), result, successors),
  );
}
