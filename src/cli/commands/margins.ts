import { type MarginsOptions, margins } from '../../analysis/margins.js';
import { LIMITS } from '../../election/limits.js';
import { untranslated } from '../../election/names.js';
import { formatJson } from '../../formats/json-text.js';
import { say } from '../../language/language.js';
import { marginWords } from '../../language/words.js';
import { marginsText } from '../../report/text/margins.js';
import { resultText } from '../../report/text/result.js';
import { JSON_OPTION } from '../arguments.js';
import { type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, withElection } from '../input.js';

export default {
  usage: 'FILE... [options]',
  about: say(marginWords).about,
  options: {
    party: { value: 'NAME', help: say(marginWords).options.party },
    district: { value: 'NAME', help: say(marginWords).options.district },
    closest: { value: 'N', help: say(marginWords).options.closest },
    steps: { value: 'N', help: say(marginWords).options.steps },
    ...JSON_OPTION,
    ...INPUT_OPTIONS,
  },
  examples: [
    'margins election.json',
    'margins votes.csv --rules zurich --party EVP --closest 30',
    'margins election.json --json > margins.json',
  ],
  run(call) {
    const { language, terminal } = call;
    const options: MarginsOptions = {
      party: call.option('party'),
      district: call.option('district'),
      closest: call.wholeNumber('closest', 1, LIMITS.lists),
      steps: call.wholeNumber('steps', 1, LIMITS.count),
      onProgress: (done, total) => terminal.progress(marginWords[language].progress, done, total),
    };
    return withElection(call, ({ election }) => {
      for (const kind of ['party', 'district'] as const)
        options[kind] &&= untranslated(election, kind, options[kind], language);
      const found = margins(election, options);
      if (call.flag('json')) terminal.print(formatJson(found));
      else if (found.status !== 'complete') terminal.print(resultText(found, language, terminal.color));
      else terminal.print(marginsText(election, found, options, language, terminal.color));
      if (found.status === 'complete' && found.unsettled)
        terminal.notice(marginWords[language].unsettled.notice(found.unsettled.steps));
      return EXIT[found.status];
    });
  },
} satisfies Command;
