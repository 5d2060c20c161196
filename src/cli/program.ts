import { describeProblem, InputError } from '../election/input-error.js';
import type { Language } from '../language/language.js';
import { nearest } from '../language/nearest.js';
import { programWords } from '../language/words.js';
import { packageVersion } from '../package-files.js';
import { readCall } from './arguments.js';
import { type Command, EXIT, type ExitCode } from './command.js';
import type { Glance } from './glance.js';
import { commandHelp, programHelp } from './help.js';
import { Terminal } from './terminal.js';
import { usageError } from './usage-error.js';

export type Loaders = Record<keyof typeof programWords.en.commands, () => Promise<{ default: Command }>>;

const COMMANDS = Object.keys(programWords.en.commands);

async function run(loaders: Loaders, glanced: Glance, terminal: Terminal): Promise<ExitCode> {
  const { name, rest, language, help, version } = glanced;
  if (version) {
    terminal.print(`${packageVersion()}\n`);
    return EXIT.complete;
  }
  if (name === undefined || (name === 'help' && rest.length === 0)) {
    readCall(rest, {}, language, terminal);
    const asked = help || name === 'help';
    (asked ? process.stdout : process.stderr).write(programHelp(language, asked && terminal.color));
    return asked ? EXIT.complete : EXIT['bad-input'];
  }
  const wanted = name === 'help' ? rest[0]! : name;
  if (!COMMANDS.includes(wanted)) {
    const near = nearest(wanted, COMMANDS);
    throw usageError((m) => `${m.unknownCommand(wanted)} ${near ? m.suggestion(near) : m.seeHelp}`);
  }
  const command = (await loaders[wanted as keyof Loaders]()).default;
  if (!help && name !== 'help') return command.run(readCall(rest, command.options, language, terminal));
  terminal.print(commandHelp(wanted, command, language, terminal.color));
  return EXIT.complete;
}

function explain(error: unknown, language: Language, terminal: Terminal): ExitCode {
  if (error instanceof InputError) {
    for (const problem of error.problems) terminal.notice(describeProblem(problem, language));
    return EXIT['bad-input'];
  }
  terminal.notice(programWords[language].fault);
  for (const line of String((error as Error)?.stack ?? error).split('\n')) terminal.notice(line);
  return EXIT.fault;
}

/** Arguments in, exit code out. */
export async function runProgram(loaders: Loaders, glanced: Glance): Promise<void> {
  const terminal = new Terminal(programWords[glanced.language].working);
  // A reader that stops early, as `head` does, is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    terminal.notice(error.message);
    process.exit(EXIT['bad-input']);
  });
  // A closed standard error is no fault either.
  process.stderr.on('error', () => undefined);
  process.exitCode = await run(loaders, glanced, terminal).catch((error) =>
    explain(error, glanced.language, terminal),
  );
  terminal.endWork();
}
