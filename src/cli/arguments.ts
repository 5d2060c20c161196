import { isLanguage, LANGUAGES, type Language, say } from '../language/language.js';
import { nearest } from '../language/nearest.js';
import { programWords } from '../language/words.js';
import type { Call, Option } from './command.js';
import { tokenize } from './glance.js';
import type { Terminal } from './terminal.js';
import { usageError } from './usage-error.js';

export const JSON_OPTION: Record<string, Option> = {
  json: { help: say(programWords).jsonOption },
};

export const COMMON_OPTIONS: Record<string, Option> = {
  lang: { value: LANGUAGES.join('|'), help: say(programWords).langOption },
  help: { help: say(programWords).helpOption },
  version: { help: say(programWords).versionOption },
};

export function readCall(
  args: string[],
  own: Record<string, Option>,
  language: Language,
  terminal: Terminal,
): Call {
  const known = { ...own, ...COMMON_OPTIONS };
  const { tokens, positionals } = tokenize(args, known);
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, value } = token;
    if (!Object.hasOwn(known, name)) {
      const near = nearest(name, Object.keys(known));
      throw usageError(
        (m) => `${m.unknownOption(token.rawName)} ${near ? m.suggestion(`--${near}`) : m.seeHelp}`,
      );
    }
    const option = known[name]!;
    if (option.value && (value === undefined || (!token.inlineValue && value.startsWith('--'))))
      throw usageError((m) => m.needsValue(name));
    if (!option.value && value !== undefined) throw usageError((m) => m.takesNoValue(name));
    if (option.value && !option.multiple && values.has(name)) throw usageError((m) => m.givenTwice(name));
    values.set(name, [...(values.get(name) ?? []), value ?? '']);
  }
  const option = (name: string): string | undefined => values.get(name)?.[0];
  const asked = option('lang');
  if (asked !== undefined && !isLanguage(asked)) throw usageError((m) => m.unknownLanguage(asked));
  return {
    operands: positionals,
    language,
    terminal,
    option,
    flag: (name) => values.has(name),
    options: (name) => values.get(name) ?? [],
    wholeNumber(name, least, most) {
      const text = option(name);
      if (text === undefined) return undefined;
      if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
      throw usageError((m) => m.notWhole(name, text, least, most));
    },
  };
}
