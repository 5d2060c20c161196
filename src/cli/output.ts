import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  fstatSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { refuse } from '../formats/findings.js';
import { say } from '../language/language.js';
import { outputWords } from '../language/words.js';
import type { Call } from './command.js';

function statOf(file: string | 0): Stats | undefined {
  try {
    return file === 0 ? fstatSync(file) : statSync(file);
  } catch {
    return undefined;
  }
}

/** Refuses to write where an input is. By the file, not its name: a link or a redirection may lead there too. */
export function checkTarget(file: string, { operands }: Call, option: string): void {
  const target = statOf(file);
  if (!target && !existsSync(dirname(file))) refuse('unwritable-file', { file }, say(outputWords).noFolder);
  if (!target) return;
  if (!target.isFile()) refuse('unwritable-file', { file }, say(outputWords).notAFile(option));
  const inputs = operands.map((operand) => statOf(operand === '-' ? 0 : operand));
  if (inputs.some((input) => input?.dev === target.dev && input.ino === target.ino))
    refuse('usage', { file }, say(outputWords).sameFile(option));
}

/** Writes beside the file and renames, so that it is either whole or as it was. */
export const replaceFile = (file: string, bytes: Uint8Array): void => replaceFiles([[file, bytes]]);

/** All are on disk before the first takes its place. */
export function replaceFiles(files: [file: string, bytes: Uint8Array][]): void {
  const drafts = new Map<string, string>();
  let current = '';
  try {
    for (const [file, bytes] of files) {
      current = file;
      const old = statOf(file);
      const target = old ? realpathSync(file) : file;
      const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}`);
      if (old) accessSync(target, constants.W_OK);
      drafts.set(draft, target);
      writeFileSync(draft, bytes, { flag: 'wx', flush: true, mode: old?.mode });
    }
    for (const [draft, target] of drafts) renameSync(draft, target);
  } catch (error) {
    for (const draft of drafts.keys()) if (existsSync(draft)) rmSync(draft);
    const { code = String(error) } = error as NodeJS.ErrnoException;
    refuse('unwritable-file', { file: current }, say(outputWords).unwritable(code));
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Lets files that belong together be written to the end. Ctrl+C and its like take effect after that. */
export async function uninterrupted(write: () => void | Promise<void>): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    await write();
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
