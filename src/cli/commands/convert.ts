import { extname } from 'node:path';
import { refuse } from '../../formats/findings.js';
import { compareWithOfficial } from '../../formats/official.js';
import { protocolsOf } from '../../formats/protocols.js';
import { OUTPUT_FORMATS } from '../../formats/types.js';
import { writeElection } from '../../formats/write.js';
import { say } from '../../language/language.js';
import { convertWords, deliveryWords, inputWords } from '../../language/words.js';
import { packageVersion } from '../../package-files.js';
import { type Call, type Command, EXIT, type ExitCode } from '../command.js';
import { DELIVERY_OPTIONS, deliveryOptions } from '../deliveries.js';
import { INPUT_OPTIONS, readOperands } from '../input.js';
import { oneOf } from '../input-options.js';
import { checkTarget, replaceFile, replaceFiles, uninterrupted } from '../output.js';

const FORMATS = [...OUTPUT_FORMATS, 'xml'] as const;
/** No ending tells these from eCH-0252. */
const NOMINATIONS = ['ech-0157-4', 'ech-0157-5'] as const;

export default {
  usage: 'FILE... --out FILE [options]',
  about: say(convertWords).about,
  options: {
    out: { value: 'FILE', help: say(convertWords).out },
    to: { value: 'FORMAT', help: say(convertWords).to },
    ...DELIVERY_OPTIONS,
    ...INPUT_OPTIONS,
  },
  examples: [
    'convert votes.xlsx --rules zurich --out election.json',
    'convert information.xml results.xml.gz --out votes.xlsx',
    'convert election.json --out election.bazi',
    'convert onegov.csv --rules grisons --out result.xml',
    'convert nominations.json --to ech-0157-4 --out nominations.xml',
  ],
  async run(call) {
    const { terminal, language } = call;
    const file = call.option('out') || refuse('usage', {}, say(convertWords).noOut);
    const format = oneOf(call, 'to', [...FORMATS, ...NOMINATIONS]) ?? formatOf(file);
    if (format === 'xml') return convertToDeliveries(call, file);
    if (file !== '-') checkTarget(file, call, 'out');
    else if (format === 'xlsx' && process.stdout.isTTY)
      refuse('usage', {}, say(convertWords).workbookOnTerminal);
    if (format === 'ech-0157-4' || format === 'ech-0157-5')
      return convertToNominations(call, file, format === 'ech-0157-4' ? 4 : 5);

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

/** Writes the result delivery of eCH-0252 to the file, and the information delivery beside it. */
async function convertToDeliveries(call: Call, file: string): Promise<ExitCode> {
  const { terminal, language } = call;
  if (file === '-') refuse('usage', {}, say(deliveryWords).twoFiles);
  const ending = extname(file);
  const beside = `${file.slice(0, file.length - ending.length)}-information${ending}`;
  const given = deliveryOptions(call);
  for (const target of [file, beside]) checkTarget(target, call, 'out');

  const reading = await readOperands(call, {
    interim: true,
    needs: 'available',
    panachage: true,
    people: true,
  });
  const { election, counts, people, official, interim } = reading;
  const [{ writeDeliveries }, { allocate }] = await Promise.all([
    import('../../formats/ech/write.js'),
    import('../../law/allocate.js'),
  ]);
  const counted =
    election.districts.every(({ votes }) => votes) &&
    election.districts.some(({ votes }) => Object.values(votes!).some(Boolean));
  const outcome = counted ? allocate(election) : undefined;
  const final = interim ? undefined : outcome;
  const result = final ?? { districtSeats: outcome?.districtSeats };
  const { information, results, notices } = writeDeliveries(
    {
      election,
      result,
      people,
      circles: protocolsOf(election, counts),
      canton: given.canton ?? reading.canton,
      date: given.date,
    },
    { language, version: packageVersion(), time: new Date().toISOString(), test: reading.test },
  );
  await uninterrupted(() =>
    replaceFiles([
      [beside, information],
      [file, results],
    ]),
  );
  if (counted && election.rules === undefined) terminal.notice(inputWords[language].plain);
  const comparison = official && final && compareWithOfficial(official, final);
  for (const notice of [...notices, ...(comparison ? [comparison.text] : [])])
    terminal.notice(notice[language]);
  for (const name of [file, beside]) terminal.notice(convertWords[language].written(name));
  return EXIT.complete;
}

async function convertToNominations(call: Call, file: string, edition: 4 | 5): Promise<ExitCode> {
  const { terminal, language } = call;
  const { canton, date } = deliveryOptions(call);
  const { election, people, test, ...reading } = await readOperands(call, {
    needs: 'structure',
    people: true,
  });
  const { writeNominations } = await import('../../formats/ech/write-nominations.js');
  const { bytes, notices } = writeNominations(
    { election, people, date, canton: canton ?? reading.canton },
    { edition, language, test, version: packageVersion(), time: new Date().toISOString() },
  );
  if (file === '-') terminal.print(bytes);
  else replaceFile(file, bytes);
  for (const notice of notices) terminal.notice(notice[language]);
  if (file !== '-') terminal.notice(convertWords[language].written(file));
  return EXIT.complete;
}

function formatOf(file: string): (typeof FORMATS)[number] {
  const ending = file === '-' ? 'json' : extname(file).slice(1).toLowerCase();
  return (
    FORMATS.find((format) => format === ending) ?? refuse('usage', { file }, say(convertWords).unknownEnding)
  );
}
