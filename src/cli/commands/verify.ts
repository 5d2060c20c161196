import type { Claim } from '../../election/result.js';
import { formatJson } from '../../formats/json-text.js';
import { say } from '../../language/language.js';
import { programWords } from '../../language/words.js';
import { verdictText } from '../../report/text/verdict.js';
import { verify } from '../../verify/verify.js';
import { JSON_OPTION } from '../arguments.js';
import { type Command, EXIT } from '../command.js';
import { withDocument } from '../input.js';

export default {
  usage: 'RESULT.json [options]',
  about: say(programWords).aboutVerify,
  options: JSON_OPTION,
  examples: ['verify result.json', 'allocate election.json --json | doppelproporz verify -'],
  run: (call) =>
    withDocument(
      call,
      (claim) => {
        const verdict = verify(claim as Claim);
        call.terminal.print(
          call.flag('json') ? formatJson(verdict) : verdictText(verdict, call.language, call.terminal.color),
        );
        return verdict.valid ? EXIT.complete : EXIT.rejected;
      },
      say(programWords).wantsResult,
    ),
} satisfies Command;
