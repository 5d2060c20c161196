import { extname } from 'node:path';
import { refuse } from '../../formats/findings.js';
import { OUTPUT_FORMATS, type OutputFormat } from '../../formats/types.js';
import { writeElection } from '../../formats/write.js';
import { localize } from '../../language/language.js';
import { convertWords } from '../../language/words.js';
import { type Command, EXIT } from '../command.js';
import { INPUT_OPTIONS, readOperands } from '../input.js';
import { oneOf } from '../input-options.js';
import { checkTarget, replaceFile } from '../output.js';

export default {
  usage: 'FILE... --out FILE [options]',
  about: localize(convertWords, (m) => m.about),
  options: {
    out: { value: 'FILE', help: localize(convertWords, (m) => m.out) },
    to: { value: 'FORMAT', help: localize(convertWords, (m) => m.to) },
    ...INPUT_OPTIONS,
  },
  examples: [
    'convert votes.xlsx --rules zurich --out election.json',
    'convert information.xml results.xml.gz --out votes.xlsx',
    'convert election.json --out election.bazi',
  ],
  async run(call) {
    const { terminal, language } = call;
    const file =
      call.option('out') ||
      refuse(
        'usage',
        {},
        localize(convertWords, (m) => m.noOut),
      );
    const format = oneOf(call, 'to', OUTPUT_FORMATS) ?? formatOf(file);
    if (file !== '-') checkTarget(file, call, 'out');
    else if (format === 'xlsx' && process.stdout.isTTY)
      refuse(
        'usage',
        {},
        localize(convertWords, (m) => m.workbookOnTerminal),
      );

    const { election, circles, official } = await readOperands(call, {
      interim: true,
      needs: format === 'bazi' ? 'votes' : 'available',
    });
    const { bytes, notices } = await writeElection(election, format, { language });
    if (file === '-') terminal.print(bytes);
    else replaceFile(file, bytes);
    const m = convertWords[language];
    if (circles) terminal.notice(m.circles);
    if (official) terminal.notice(m.official);
    for (const notice of notices) terminal.notice(notice[language]);
    if (file !== '-') terminal.notice(m.written(file));
    return EXIT.complete;
  },
} satisfies Command;

function formatOf(file: string): OutputFormat {
  const ending = file === '-' ? 'json' : extname(file).slice(1).toLowerCase();
  return (
    OUTPUT_FORMATS.find((format) => format === ending) ??
    refuse(
      'usage',
      { file },
      localize(convertWords, (m) => m.unknownEnding),
    )
  );
}
