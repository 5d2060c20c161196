import type { Language } from '../../language/language.js';
import { editionWords } from '../../language/words.js';

/** The readers mark the title of an unfinished count, before anyone knows in which language it will be read. */
export function describeTitle(title: string, language: Language): string {
  return title.replace(/\(Zwischenstand \/ interim: (\d+\/\d+)\)/, (_, counted: string) =>
    editionWords[language].interim(counted),
  );
}
