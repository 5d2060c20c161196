import { formatJson } from '../../formats/json-text.js';
import { say } from '../../language/language.js';
import { programWords } from '../../language/words.js';
import { allocate, FOR_PEOPLE } from '../../law/allocate.js';
import { resultPage } from '../../report/text/result.js';
import { JSON_OPTION } from '../arguments.js';
import { CHANGE_OPTIONS, changesIn } from '../changes.js';
import { type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, withElection } from '../input.js';

export default {
  usage: 'FILE... [options]',
  about: say(programWords).aboutAllocate,
  options: { ...JSON_OPTION, ...CHANGE_OPTIONS, ...INPUT_OPTIONS },
  examples: [
    'allocate election.json',
    'allocate votes.csv --rules zurich --lang de',
    'allocate votes.xlsx populations.csv --seats 180',
    'allocate 2024.csv --previous 2020.csv --successor CVP=Mitte',
    'allocate election.json --json > result.json',
  ],
  run: (call) =>
    withElection(call, async ({ election, remarkOn }) => {
      const result = allocate(election, FOR_PEOPLE);
      const changes = await changesIn(call, result);
      const { terminal, language } = call;
      if (call.flag('json')) terminal.print(formatJson({ ...result, changes }));
      else
        for (const piece of resultPage(result, language, terminal.color, changes).pieces())
          terminal.print(piece);
      remarkOn(result);
      return EXIT[result.status];
    }),
} satisfies Command;
