import { InputError } from '../../election/input-error.js';
import { type Language, localize } from '../../language/language.js';
import { type StoreWords, storeWords } from '../../language/words.js';

export function storeError(
  code: string,
  file: string,
  sentence: (m: StoreWords, language: Language) => string,
): InputError {
  return new InputError({ code, place: { file }, text: localize(storeWords, sentence) });
}
