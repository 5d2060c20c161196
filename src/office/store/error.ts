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

/** A code reads the same in every language. The message, in English, stands in only where none tells the cause. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code && /^(?:E[A-Z]+|SQLITE_(?!ERROR)\w+)$/.test(code) ? code : message;
}
