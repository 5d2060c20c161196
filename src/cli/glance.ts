import { parseArgs } from 'node:util';
import { languageOf } from '../language/format.js';
import { isLanguage, type Language } from '../language/language.js';

const SHORT: Record<string, { short: string }> = { help: { short: 'h' }, version: { short: 'V' } };

/** Not strict: our own errors are in the user's language and suggest the nearest option. */
export function tokenize(args: string[], known: Record<string, { value?: string }>) {
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value }]) => [
      name,
      { type: value ? 'string' : 'boolean', ...SHORT[name] } as const,
    ]),
  );
  return parseArgs({ args, options, strict: false, allowPositionals: true, tokens: true });
}

/** What can be known before the command's own options are. */
export interface Glance {
  name?: string;
  rest: string[];
  language: Language;
  help: boolean;
  version: boolean;
}

export function glance(args: string[]): Glance {
  const { values, tokens } = tokenize(args, { lang: { value: 'CODE' }, help: {}, version: {} });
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
