import { BOUNDS, project } from '../../analysis/projection.js';
import { refuse } from '../../formats/findings.js';
import { formatJson } from '../../formats/json-text.js';
import { say } from '../../language/language.js';
import { inputWords, projectionWords } from '../../language/words.js';
import { projectionText } from '../../report/text/projection.js';
import { resultText } from '../../report/text/result.js';
import { JSON_OPTION } from '../arguments.js';
import { type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, readOperands } from '../input.js';
import { previousOptions, readPrevious, successorsIn, withPrevious } from '../previous.js';

export default {
  usage: 'FILE... --previous FILE [options]',
  about: say(projectionWords).about,
  options: {
    ...previousOptions(say(projectionWords).options.previous),
    seed: { value: 'N', help: say(projectionWords).options.seed },
    draws: { value: 'N', help: say(projectionWords).options.draws },
    lists: { help: say(projectionWords).options.lists },
    ...JSON_OPTION,
    ...INPUT_OPTIONS,
  },
  examples: [
    'project count.csv --previous 2020.csv --rules zurich',
    'project count.xml --previous 2020.csv --successor CVP=Mitte --json',
  ],
  async run(call) {
    const { language, terminal } = call;
    if (!call.flag('previous')) refuse('usage', {}, say(projectionWords).needsPrevious);
    const options = {
      successors: successorsIn(call),
      seed: call.wholeNumber('seed', ...BOUNDS.seed),
      draws: call.wholeNumber('draws', ...BOUNDS.draws),
    };
    const current = await readOperands(call, { needs: 'structure' });
    if (current.election.rules === undefined) terminal.notice(inputWords[language].plain);
    const previous = await readPrevious(call);
    const found = withPrevious(call, () => project(current, previous, options));
    for (const notice of found.notices) terminal.notice(notice[language]);

    const stopped = found.status === 'lot-required' || found.status === 'no-solution';
    if (call.flag('json')) terminal.print(formatJson(found));
    else if (stopped) terminal.print(resultText(found, language, terminal.color));
    else
      terminal.print(projectionText(current.election, found, call.flag('lists'), language, terminal.color));
    return stopped ? EXIT[found.status] : found.status === 'dead-ends' ? EXIT['no-solution'] : EXIT.complete;
  },
} satisfies Command;
