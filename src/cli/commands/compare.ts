import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { checkMethodWord, METHOD_WORDS } from '../../analysis/compare/other-rules.js';
import { type CompareOptions, compare } from '../../analysis/compare.js';
import { leastSquaresModel } from '../../analysis/least-squares/model-file.js';
import { InputError } from '../../election/input-error.js';
import { formatJson } from '../../formats/json-text.js';
import { say } from '../../language/language.js';
import { compareCommandWords } from '../../language/words.js';
import { comparisonText } from '../../report/text/comparison.js';
import { withResult } from '../analysis-document.js';
import { JSON_OPTION } from '../arguments.js';
import { type Call, type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, rulesInFile, withElection } from '../input.js';
import { checkTarget, replaceFile } from '../output.js';

export default {
  usage: 'FILE... [options]',
  about: say(compareCommandWords).about,
  options: {
    with: {
      value: 'RULES',
      multiple: true,
      help: say(compareCommandWords).with(METHOD_WORDS),
    },
    'export-model': { value: 'FILE.lp', help: say(compareCommandWords).exportModel },
    ...JSON_OPTION,
    ...INPUT_OPTIONS,
  },
  examples: [
    'compare election.json',
    'compare votes.csv --rules zurich --with plain,down',
    'compare election.json --with reform.json',
    'compare election.json --export-model step3.lp',
  ],
  async run(call) {
    const { terminal, language } = call;
    const m = compareCommandWords[language];
    const file = call.option('export-model');
    if (file !== undefined && !/\.lp$/i.test(file))
      throw new InputError({
        code: 'usage',
        place: { file },
        text: say(compareCommandWords).ending,
      });
    if (file !== undefined) checkTarget(file, call, 'export-model');
    const methods = await readMethods(call);

    return withElection(call, ({ election, remarkOn }) => {
      const comparison = compare(election, {
        with: methods,
        onProgress: (done, total) => terminal.progress(m.progress, done, total),
      });
      if (file !== undefined) {
        const model = leastSquaresModel(election);
        if (model !== undefined) replaceFile(file, new TextEncoder().encode(model));
        terminal.notice(model === undefined ? m.notWritten : m.written(file));
      }
      terminal.print(
        call.flag('json')
          ? formatJson(withResult(comparison))
          : comparisonText(comparison, language, terminal.color),
      );
      remarkOn(comparison.result);
      return EXIT[comparison.status];
    });
  },
} satisfies Command;

/** The values of --with: words, and files of rules. */
async function readMethods(call: Call): Promise<CompareOptions['with']> {
  const named = call
    .options('with')
    .flatMap((value) => (existsSync(value) ? [value] : value.split(',').map((part) => part.trim())));
  const values = [...new Set(named)].filter((value) => value !== 'law' && value !== 'least-squares');
  const methods = [];
  for (const value of values) {
    if (METHOD_WORDS.includes(value) || !(/[./\\]/.test(value) || existsSync(value))) {
      checkMethodWord(value, '--with');
      methods.push(value);
      continue;
    }
    const rules = await rulesInFile(call, value);
    const hasNamesake = values.some((other) => other !== value && basename(other) === basename(value));
    methods.push({ name: hasNamesake ? value : basename(value), rules });
  }
  return methods;
}
