import { parseArgs } from 'node:util';
import { languageOf } from '../language/format.js';
import { isLanguage, LANGUAGES, type Language, localize } from '../language/language.js';
import { nearest } from '../language/nearest.js';
import { programWords } from '../language/words.js';
import type { Call, Option } from './command.js';
import type { Terminal } from './terminal.js';
import { usageError } from './usage-error.js';

export const JSON_OPTION: Record<string, Option> = {
  json: { help: localize(programWords, (m) => m.jsonOption) },
};

export const COMMON_OPTIONS: Record<string, Option> = {
  lang: { value: LANGUAGES.join('|'), help: localize(programWords, (m) => m.langOption) },
  help: { help: localize(programWords, (m) => m.helpOption) },
  version: { help: localize(programWords, (m) => m.versionOption) },
};

const SHORT: Record<string, { short: string }> = { help: { short: 'h' }, version: { short: 'V' } };

/** Not strict: our own errors are in the user's language and suggest the nearest option. */
function tokenize(args: string[], known: Record<string, Option>) {
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value }]) => [
      name,
      { type: value ? 'string' : 'boolean', ...SHORT[name] } as const,
    ]),
  );
  return parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });
}

/** What can be known before the command's own options are. */
export function glance(args: string[]): {
  name?: string;
  rest: string[];
  language: Language;
  help: boolean;
  version: boolean;
} {
  const { values, tokens } = tokenize(args, COMMON_OPTIONS);
  const command = tokens.find((token) => token.kind === 'positional');
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const locale =
    LC_ALL ||
    LC_MESSAGES ||
    LANG ||
    (process.platform === 'win32' ? new Intl.DateTimeFormat().resolvedOptions().locale : '');
  return {
    name: command?.value,
    rest: command ? args.toSpliced(command.index, 1) : args,
    language: isLanguage(values.lang) ? values.lang : (languageOf(locale) ?? 'en'),
    help: values.help === true,
    version: values.version === true,
  };
}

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
