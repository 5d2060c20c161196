// The notice of appeal that ends the gazette's text. The office words it, in each of its languages.
import { decodeFile, join } from '../formats/decode.js';
import { Findings, refuse } from '../formats/findings.js';
import { isLanguage, type Language, say } from '../language/language.js';
import { gazetteWords } from '../language/words.js';
import type { Call, Command } from './command.js';
import { openOperands } from './input.js';

export const APPEAL_OPTION: Command['options'] = {
  appeal: { value: '[LANG=]FILE', multiple: true, help: say(gazetteWords).appealOption },
};

/** `languages` are the gazette's. A file that names none is for the first. */
export async function appealsIn(
  call: Call,
  languages: readonly Language[],
): Promise<Partial<Record<Language, string>>> {
  const appeals: Partial<Record<Language, string>> = {};
  for (const given of call.options('appeal')) {
    const [, code = languages[0]!, name] = /^(?:([a-z]{2})=)?(.*)$/s.exec(given)!;
    if (!isLanguage(code) || !languages.includes(code) || appeals[code] !== undefined)
      refuse('usage', { path: '--appeal' }, say(gazetteWords).oneAppealEach(languages));
    const file = openOperands({ ...call, operands: [name!] })[0]!;
    const chunks: Uint8Array[] = [];
    for await (const chunk of file.bytes as AsyncIterable<Uint8Array>) chunks.push(chunk);
    const findings = new Findings();
    appeals[code] = decodeFile(join(chunks), file.name, findings);
    for (const notice of findings.notices) call.terminal.notice(notice[call.language]);
  }
  return appeals;
}
