import { formatJson } from '../../formats/json-text.js';
import { localize } from '../../language/language.js';
import { programWords } from '../../language/words.js';
import { allocate } from '../../law/allocate.js';
import { resultText } from '../../report/text/result.js';
import { JSON_OPTION } from '../arguments.js';
import { type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, withElection } from '../input.js';

export default {
  usage: 'FILE... [options]',
  about: localize(programWords, (m) => m.aboutAllocate),
  options: { ...JSON_OPTION, ...INPUT_OPTIONS },
  examples: [
    'allocate election.json',
    'allocate votes.csv --rules zurich --lang de',
    'allocate votes.xlsx populations.csv --seats 180',
    'allocate election.json --json > result.json',
  ],
  run: (call) =>
    withElection(call, ({ election, remarkOn }) => {
      const result = allocate(election);
      call.terminal.print(
        call.flag('json') ? formatJson(result) : resultText(result, call.language, call.terminal.color),
      );
      remarkOn(result);
      return EXIT[result.status];
    }),
} satisfies Command;
