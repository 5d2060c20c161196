// --previous and --successor, for every command that looks back at the previous election.
import { InputError } from '../election/input-error.js';
import { own, put } from '../election/records.js';
import { refuse } from '../formats/findings.js';
import { readElection } from '../formats/read.js';
import type { Reading, ReadOptions } from '../formats/types.js';
import { localize, say } from '../language/language.js';
import { type PreviousWords, previousWords } from '../language/words.js';
import type { Call, Option } from './command.js';
import { mapOption, openOperands } from './input.js';
import { readOptions } from './input-options.js';

export const previousOptions = (help: Option['help']): Record<string, Option> => ({
  previous: { value: 'FILE', multiple: true, help },
  successor: { value: 'OLD=NEW', multiple: true, help: say(previousWords).successor },
});

const misuse = (sentence: (m: PreviousWords) => string): never =>
  refuse('usage', {}, localize(previousWords, sentence));

export function successorsIn(call: Call): Record<string, string> {
  const successors: Record<string, string> = {};
  for (const value of call.options('successor')) {
    const [, old, heir] =
      /^\s*(\S.*?)\s*=\s*(\S.*?)\s*$/s.exec(value) ?? misuse((m) => m.badSuccessor(value));
    if ((own(successors, old!) ?? heir) !== heir) misuse((m) => m.twoSuccessors(old!));
    put(successors, old!, heir!);
    if (!call.flag('previous')) misuse((m) => m.idleSuccessor);
  }
  return successors;
}

/** The options for reading tables apply to the previous election too, if they fit it. Rules and seats do not. */
export async function readPrevious(call: Call): Promise<Reading> {
  const { terminal, language } = call;
  const operands = call.options('previous');
  const { rules: _rules, seats: _seats, interim: _interim, ...given } = readOptions(call);
  const read = (options: ReadOptions): Promise<Reading> =>
    readElection(openOperands({ ...call, operands }), options);
  const reading = await read({ ...given, map: await mapOption(call) }).catch((error) => {
    // Standard input cannot be read again.
    if (!(error instanceof InputError) || operands.includes('-')) throw error;
    return read({ names: given.names }).catch(() => Promise.reject(error));
  });
  terminal.notice(previousWords[language].read(reading.summary[language]));
  for (const notice of reading.notices) terminal.notice(notice[language]);
  return reading;
}

/** Runs `work` so that its errors name the option or the file, and not the library's argument. */
export function withPrevious<Outcome>(call: Call, work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const file = call.options('previous')[0];
    throw new InputError(
      error.problems.map((problem) => {
        const { code, place } = problem;
        if (place.path?.startsWith('options.successors'))
          return { ...problem, place: { path: '--successor' } };
        return code.startsWith('previous-') ? { ...problem, place: { file } } : problem;
      }),
    );
  }
}
