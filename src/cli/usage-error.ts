import { InputError, type Place } from '../election/input-error.js';
import { localize } from '../language/language.js';
import { type ProgramWords, programWords } from '../language/words.js';

export function usageError(
  sentence: (m: ProgramWords) => string,
  code = 'usage',
  place: Place = {},
): InputError {
  return new InputError({ code, place, text: localize(programWords, sentence) });
}
