import { InputError } from '../election/input-error.js';
import { say } from '../language/language.js';
import { publishWords } from '../language/words.js';

export const SITE_LIMITS = {
  /** Districts × parties. */
  cells: 20_000,
  /** Ties can make the search for the closest seats long. */
  listsForMargins: 2_000,
  /** The characters of a title or a name. The longest list of the National Council in 2023 had 187. */
  nameLength: 500,
} as const;

/** Refuses the first text, key or value, that is too long to be laid out. */
export function requireShortNames(content: unknown): void {
  const most = SITE_LIMITS.nameLength;
  if (
    typeof content === 'string' &&
    content.length > most &&
    [...content.slice(0, 2 * most + 1)].length > most
  ) {
    const text = say(publishWords).longName(content, most);
    throw new InputError({ code: 'limit-exceeded', place: {}, text });
  }
  if (typeof content === 'object' && content !== null)
    for (const pair of Object.entries(content)) pair.forEach(requireShortNames);
}
