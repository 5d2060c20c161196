import { InputError } from '../../election/input-error.js';
import { type Language, localize } from '../../language/language.js';
import { type OfficeCommandWords, officeCommandWords } from '../../language/words.js';

export function misuse(
  sentence: (m: OfficeCommandWords, language: Language) => string,
  code = 'usage',
): InputError {
  return new InputError({ code, place: {}, text: localize(officeCommandWords, sentence) });
}
