import { colon } from '../language/format.js';
import type { Language } from '../language/language.js';
import { programWords } from '../language/words.js';
import { Page } from '../report/text/layout.js';
import { COMMON_OPTIONS } from './arguments.js';
import type { Command, Option } from './command.js';

const EXAMPLES = [
  'allocate votes.csv --rules zurich',
  'allocate election.json --json > result.json',
  'verify result.json',
  'publish election.json --out site',
];

/** A usage line with the language's words for its placeholders. */
export function usageIn(usage: string, language: Language): string {
  const placeholders: Record<string, string> = programWords[language].placeholders;
  return usage.replace(/options|[A-Z]+/g, (word) => placeholders[word] ?? word);
}

export function programHelp(language: Language, color: boolean): string {
  const m = programWords[language];
  const page = new Page(color)
    .paragraph(m.about)
    .paragraph(`${m.usage}${colon(language)}doppelproporz ${usageIn('COMMAND [options]', language)}`);
  page.heading(m.commandsTitle).list(Object.entries(m.commands)).paragraph(m.moreHelp);
  addOptionsAndExamples(page, {}, EXAMPLES, language);
  return String(
    page.heading(m.exitCodesTitle).list(m.exitCodes.map((meaning, code) => [String(code), meaning])),
  );
}

export function commandHelp(name: string, command: Command, language: Language, color: boolean): string {
  const page = new Page(color).paragraph(
    `${programWords[language].usage}${colon(language)}doppelproporz ${name} ${usageIn(command.usage, language)}`,
  );
  for (const paragraph of command.about[language].split('\n')) page.paragraph(paragraph);
  addOptionsAndExamples(page, command.options, command.examples, language);
  return String(page);
}

function addOptionsAndExamples(
  page: Page,
  own: Record<string, Option>,
  examples: string[],
  language: Language,
): void {
  const options = Object.entries({ ...own, ...COMMON_OPTIONS });
  page.heading(programWords[language].optionsTitle);
  page.list(
    options.map(([name, { value, help }]) => [
      value ? `--${name} ${usageIn(value, language)}` : `--${name}`,
      help[language],
    ]),
  );
  page
    .heading(programWords[language].examplesTitle)
    .verbatim(examples.map((example) => `doppelproporz ${example}`));
}
