import { InputError } from '../../election/input-error.js';
import { say } from '../../language/language.js';
import { officeCommandWords } from '../../language/words.js';
import { Refusal } from '../../office/workflow/refusal.js';
import type { Call, Command, ExitCode, Option } from '../command.js';
import { usageIn } from '../help.js';
import { misuse } from '../office/misuse.js';

const VALUES = { data: 'DIR', port: 'N', host: 'ADDRESS', origin: 'URL', proxy: 'ADDRESS', head: 'HASH' };
const SERVER_OPTIONS = ['port', 'host', 'origin', 'proxy', 'demo'] as const;
const AUDIT_OPTIONS = ['head', 'json'] as const;
const TASKS = ['audit', 'backup', 'restore', 'password'] as const;

const options = Object.fromEntries(
  (['data', ...SERVER_OPTIONS, ...AUDIT_OPTIONS] as const).map((name): [string, Option] => [
    name,
    {
      value: VALUES[name as keyof typeof VALUES],
      multiple: name === 'proxy',
      help: say(officeCommandWords).options[name],
    },
  ]),
);

async function dispatch(call: Call): Promise<ExitCode> {
  const [given, operand, ...extra] = call.operands;
  const task = TASKS.find((name) => name === given);
  if (given !== undefined && !task) throw misuse((m) => m.unknownTask(given));
  const stray = [...(task ? SERVER_OPTIONS : []), ...(task === 'audit' ? [] : AUDIT_OPTIONS)].find(call.flag);
  if (stray) throw misuse((m) => m.strayOption(stray));
  const folder = call.option('data');

  // The database and the server load only now, so that --help starts as fast as any other.
  if (task === 'audit') {
    if (!folder === !operand || extra.length > 0) throw misuse((m) => m.dataOrFile);
    return (await import('../office/upkeep.js')).audit(call, (folder || operand)!);
  }
  if (!folder) throw misuse((m) => m.noData);
  if (!task) return (await import('../office/serve.js')).serve(call, folder);
  if (!operand || extra.length > 0)
    throw misuse((m, language) =>
      m.wrongCall(usageIn(`${task} ${task === 'password' ? 'NAME' : 'FILE'} --data DIR`, language)),
    );
  return (await import('../office/upkeep.js'))[task](call, folder, operand);
}

export default {
  usage: '[audit | backup FILE | restore FILE | password NAME] --data DIR [options]',
  about: say(officeCommandWords).about,
  options,
  examples: [
    'office --data rehearsal --demo',
    'office --data election --origin https://wahlen.example.ch',
    'office backup 21-30.sqlite --data election',
    'office audit --data election',
  ],
  run: (call) =>
    dispatch(call).catch((error) => {
      throw error instanceof Refusal
        ? new InputError({ code: error.code, place: {}, text: error.text })
        : error;
    }),
} satisfies Command;
