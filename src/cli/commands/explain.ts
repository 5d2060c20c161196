import { explain } from '../../analysis/explain.js';
import { InputError } from '../../election/input-error.js';
import { untranslated } from '../../election/names.js';
import { formatJson } from '../../formats/json-text.js';
import { say } from '../../language/language.js';
import { explainCommandWords } from '../../language/words.js';
import { explanationText } from '../../report/text/explanation.js';
import { withResult } from '../analysis-document.js';
import { JSON_OPTION } from '../arguments.js';
import { type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, withElection } from '../input.js';

export default {
  usage: 'FILE... [options]',
  about: say(explainCommandWords).about,
  options: {
    party: { value: 'NAME', help: say(explainCommandWords).party },
    district: { value: 'NAME', help: say(explainCommandWords).district },
    tables: { help: say(explainCommandWords).tables },
    ...JSON_OPTION,
    ...INPUT_OPTIONS,
  },
  examples: [
    'explain election.json',
    'explain votes.csv --rules zurich --tables',
    'explain election.json --party GLP --district "Bezirk Andelfingen"',
  ],
  async run(call) {
    const { terminal, language } = call;
    const [party, district] = [call.option('party'), call.option('district')];
    if ((party === undefined) !== (district === undefined))
      throw new InputError({ code: 'usage', place: {}, text: say(explainCommandWords).both });
    return withElection(call, ({ election, remarkOn }) => {
      const explanation = explain(election, {
        list:
          party === undefined
            ? undefined
            : {
                party: untranslated(election, 'party', party, language),
                district: untranslated(election, 'district', district!, language),
              },
        onProgress: (done, total) => terminal.progress(explainCommandWords[language].progress, done, total),
      });
      terminal.print(
        call.flag('json')
          ? formatJson(withResult(explanation))
          : explanationText(explanation, language, { color: terminal.color, tables: call.flag('tables') }),
      );
      remarkOn(explanation.result);
      return EXIT[explanation.status];
    });
  },
} satisfies Command;
