import { formatJson } from '../../formats/json-text.js';
import { say } from '../../language/language.js';
import { programWords } from '../../language/words.js';
import { allocateDistricts } from '../../law/allocate.js';
import { districtsText } from '../../report/text/result.js';
import { JSON_OPTION } from '../arguments.js';
import { type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, type Input, withElection } from '../input.js';

export default {
  usage: 'FILE [options]',
  about: say(programWords).aboutDistricts,
  options: { ...JSON_OPTION, ...INPUT_OPTIONS },
  examples: ['districts election.json', 'districts populations.csv --seats 180 --json'],
  run(call) {
    const work = ({ election }: Input) => {
      const result = allocateDistricts(election);
      call.terminal.print(
        call.flag('json') ? formatJson(result) : districtsText(result, call.language, call.terminal.color),
      );
      return EXIT[result.status];
    };
    return withElection(call, work, { needs: 'populations' });
  },
} satisfies Command;
