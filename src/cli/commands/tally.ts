import type { CircleProtocol } from '../../election/protocol.js';
import { groupBy } from '../../election/records.js';
import { formatJson } from '../../formats/json-text.js';
import { protocolsOf } from '../../formats/protocols.js';
import type { Reading } from '../../formats/types.js';
import { say } from '../../language/language.js';
import { tallyWords } from '../../language/words.js';
import { tallyText } from '../../report/text/tally.js';
import { JSON_OPTION } from '../arguments.js';
import { type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, readOperands } from '../input.js';

export default {
  usage: 'FILE... [options]',
  about: say(tallyWords).about,
  options: { brief: { help: say(tallyWords).brief }, ...JSON_OPTION, ...INPUT_OPTIONS },
  examples: [
    'tally nominations.json ballots.csv',
    'tally ech-0157.xml ech-0222.xml --rules grisons --json',
    'tally information.xml results.xml.gz --brief',
  ],
  async run(call) {
    const { terminal, language } = call;
    const reading = await readOperands(call, { interim: true, panachage: true });
    const { election, format } = reading;
    // The rules say what is struck from a ballot.
    if (election.rules === undefined && (format === 'ballots' || format === 'ech-0222'))
      terminal.notice(tallyWords[language].plain);
    const circles = countedCircles(reading);
    terminal.print(
      call.flag('json')
        ? formatJson({ circles })
        : tallyText(election, circles, !call.flag('brief'), language, terminal.color),
    );
    return EXIT.complete;
  },
} satisfies Command;

/** A district that has votes, but no circles, is one itself. */
function countedCircles({ election, counts = [] }: Reading): CircleProtocol[] {
  const inside = groupBy(counts, ({ district }) => district);
  const circles = election.districts.flatMap(
    ({ name, votes = {}, candidates }) =>
      inside.get(name) ?? {
        name,
        district: name,
        counted: Object.values(votes).some(Boolean),
        votes,
        candidates,
      },
  );
  return protocolsOf(election, circles).flatMap(({ counted, ...protocol }) => (counted ? protocol : []));
}
