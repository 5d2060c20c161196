import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { InputError } from '../../election/input-error.js';
import { sumOf } from '../../exact/sum.js';
import { protocolsOf } from '../../formats/protocols.js';
import { colon, series } from '../../language/format.js';
import { isLanguage, LANGUAGES, type Language, localize, say } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { type PublishWords, publishWords, stepWords } from '../../language/words.js';
import { allocate, FOR_PEOPLE } from '../../law/allocate.js';
import {
  buildSite,
  fitsMargins,
  requireSiteSize,
  type SiteFiles,
  type SiteOptions,
} from '../../publish/build.js';
import { foreignFiles, staleFiles } from '../../publish/foreign.js';
import { SITE_LIMITS } from '../../publish/limits.js';
import { writeSite } from '../../publish/write.js';
import { Page } from '../../report/text/layout.js';
import { addStop } from '../../report/text/stop.js';
import { APPEAL_OPTION, appealsIn } from '../appeal.js';
import { CHANGE_OPTIONS, changesIn } from '../changes.js';
import { type Call, type Command, EXIT, type ExitCode } from '../command.js';
import { DELIVERY_OPTIONS, deliveryOptions } from '../deliveries.js';
import { INPUT_OPTIONS, type Input, withElection } from '../input.js';
import { uninterrupted } from '../output.js';

export default {
  usage: 'FILE... --out DIR [options]',
  about: say(publishWords).about,
  options: {
    out: { value: 'DIR', help: say(publishWords).outOption },
    languages: { value: 'LIST', help: say(publishWords).languagesOption },
    edition: { value: 'N', help: say(publishWords).editionOption },
    rehearsal: { help: say(publishWords).rehearsalOption },
    margins: { help: say(publishWords).marginsOption },
    'no-comparison': { help: say(publishWords).comparisonOption },
    force: { help: say(publishWords).forceOption },
    ...APPEAL_OPTION,
    ...DELIVERY_OPTIONS,
    ...CHANGE_OPTIONS,
    ...INPUT_OPTIONS,
  },
  examples: [
    'publish election.json --out site',
    'publish votes.csv --rules zurich --lang de --out site --edition 2',
    'publish votes.xlsx --rules valais --languages fr,de --out site',
  ],
  async run(call) {
    const folder = call.option('out');
    if (!folder) throw new InputError({ code: 'usage', place: {}, text: say(publishWords).noFolder });
    if (call.flag('interim') && !call.flag('rehearsal')) {
      throw new InputError({ code: 'not-final', place: {}, text: say(publishWords).interim });
    }
    const edition = { version: call.wholeNumber('edition', 1, 9999), languages: languagesIn(call) };
    const appeals = await appealsIn(call, edition.languages ?? [call.language]);
    return withElection(call, (input) => publish(call, input, folder, { ...edition, appeals }), {
      panachage: true,
    });
  },
} satisfies Command;

function languagesIn(call: Call): Language[] | undefined {
  const refuse = (sentence: (m: PublishWords) => string): never => {
    throw new InputError({
      code: 'usage',
      place: { path: '--languages' },
      text: localize(publishWords, sentence),
    });
  };
  const codes = call
    .option('languages')
    ?.split(',')
    .map((code) => code.trim().toLowerCase());
  return codes?.map((code, index) => {
    if (!isLanguage(code)) return refuse((m) => m.unknownLanguage(code, LANGUAGES));
    return codes.indexOf(code) < index ? refuse((m) => m.languageTwice(code)) : code;
  });
}

async function publish(
  call: Call,
  input: Input,
  folder: string,
  edition: Pick<SiteOptions, 'version' | 'languages' | 'appeals'>,
): Promise<ExitCode> {
  const { language, terminal } = call;
  const m = publishWords[language];
  const { canton = input.canton, date } = deliveryOptions(call);
  requireSiteSize(input.election);
  const result = allocate(input.election, FOR_PEOPLE);
  input.remarkOn(result);
  if (result.status !== 'complete') {
    terminal.print(String(addStop(new Page(terminal.color), result, language)));
    terminal.notice(m.notPublished);
    return EXIT[result.status];
  }

  const large = !fitsMargins(input.election);
  const margins = call.flag('margins') || !large;
  if (large) terminal.notice(m.slow);
  if (!margins) terminal.notice(m.marginsLeftOut(SITE_LIMITS.listsForMargins));
  const files = await buildSite(result, {
    ...edition,
    language: edition.languages?.[0] ?? language,
    rehearsal: call.flag('rehearsal') || undefined,
    margins,
    changes: await changesIn(call, result),
    comparison: !call.flag('no-comparison'),
    circles: input.counts && protocolsOf(input.election, input.counts),
    canton,
    date,
    onNotice: (notice) => terminal.notice(notice[language]),
    onFile: (name) => terminal.progress(m.making(name)),
    onProgress: (done, total) => terminal.progress(m.working, done, total),
  });
  await write(folder, files, call.flag('force'));

  const seats = sumOf(Object.values(result.partySeats));
  const fingerprint = createHash('sha256').update(files.get('result.json')!).digest('hex');
  terminal.print(`${m.published(seats, printable(join(folder, 'index.html')))}\n`);
  terminal.print(`${stepWords[language].fingerprint}${colon(language).trimEnd()}\n${fingerprint}\n`);
  return EXIT.complete;
}

async function write(folder: string, files: SiteFiles, force: boolean): Promise<void> {
  const place = { file: folder };
  const foreign = force ? [] : await foreignFiles(folder, files);
  if (foreign.length > 0) {
    const text = localize(publishWords, (m, language) => m.foreign(series(foreign, language)));
    throw new InputError({ code: 'would-overwrite', place, text });
  }
  const stale = await staleFiles(folder, files);
  try {
    await uninterrupted(() => writeSite(folder, files, stale));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const text = localize(publishWords, (m) => m.unwritable(m.causes[code] ?? code));
    throw new InputError({ code: 'unwritable', place, text });
  }
}
