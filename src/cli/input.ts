import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { resolveRules } from '../election/check/rules.js';
import type { CheckOptions } from '../election/check.js';
import { InputError } from '../election/input-error.js';
import { isRecord } from '../election/records.js';
import type { Result } from '../election/result.js';
import { RULE_SET_NAMES } from '../election/rule-sets.js';
import type { RuleSetName, RulesInput } from '../election/rules.js';
import type { Election } from '../election/types.js';
import { Findings, refuse, TableError } from '../formats/findings.js';
import { inFile } from '../formats/gather.js';
import { parseJson } from '../formats/json-text.js';
import { compareWithOfficial } from '../formats/official.js';
import { readElection, readJson } from '../formats/read.js';
import type { TableMap } from '../formats/table/map/map.js';
import type { InputFile, Reading, ReadOptions } from '../formats/types.js';
import { type Localized, say } from '../language/language.js';
import { inputWords } from '../language/words.js';
import { notices } from '../report/notices.js';
import type { Call } from './command.js';
import { checkRulesAt, readOptions } from './input-options.js';
import { usageError } from './usage-error.js';

export { INPUT_OPTIONS } from './input-options.js';

export interface Input extends Pick<Reading, 'counts' | 'canton'> {
  election: Election;
  /** Gives a result's notices, and says whether the seats that the files record agree with it. */
  remarkOn(result: Result): void;
}

/** Reads the operands as one election, and runs `work` so that its input errors name the file. */
export async function withElection<Outcome>(
  call: Call,
  work: (input: Input) => Outcome | Promise<Outcome>,
  { needs = 'votes', panachage }: Pick<CheckOptions & ReadOptions, 'needs' | 'panachage'> = {},
): Promise<Outcome> {
  const { terminal, language } = call;
  const { election, official, counts, canton } = await readOperands(call, { needs, panachage });
  if (election.rules === undefined && needs === 'votes') terminal.notice(inputWords[language].plain);
  const remarkOn = (result: Result): void => {
    for (const { text } of notices(result)) terminal.notice(text[language]);
    const comparison = official && compareWithOfficial(official, result);
    if (comparison) terminal.notice(comparison.text[language]);
  };
  return inFile(nameOf(call.operands[0]!, call), () => work({ election, counts, canton, remarkOn }));
}

/** Reads the operands as one election, and says what was understood and what was left out. */
export async function readOperands(call: Call, options: ReadOptions): Promise<Reading> {
  const { terminal, language } = call;
  const m = inputWords[language];
  const given = { ...readOptions(call), rules: await rulesOption(call) };
  const nominations = await nominationsOption(call, given);
  const target = call.option('save-map');
  const inputs = [...call.operands, ...call.options('nominations'), ...call.options('previous')];
  if (target !== undefined)
    (await import('./output.js')).checkTarget(target, { ...call, operands: inputs }, 'save-map');
  const saveMap = async (map: TableMap | undefined): Promise<void> => {
    if (target === undefined) return;
    const { formatMap } = await import('../formats/table/map/file.js');
    if (map) (await import('./output.js')).replaceFile(target, new TextEncoder().encode(formatMap(map)));
    terminal.notice(map ? m.mapSaved(target) : m.noMap);
  };
  const reading = await readElection(openOperands(call), {
    ...given,
    map: await mapOption(call),
    nominations,
    ...options,
    onProgress: (file, done, total) => terminal.progress(m.reading(basename(file)), done, total),
  }).catch(async (error) => {
    if (!(error instanceof TableError)) throw error;
    await saveMap(error.map);
    if (
      target !== undefined ||
      call.flag('map') ||
      !error.problems.some(({ code }) => MAY_BE_MISREAD.test(code))
    )
      throw error;
    throw new InputError([...error.problems, { code: 'advice', place: {}, text: say(inputWords).tryMap }]);
  });
  terminal.notice(m.read(reading.summary[language]));
  for (const notice of reading.notices) terminal.notice(notice[language]);
  await saveMap(reading.map);
  return reading;
}

/** Refusals that another role for some row or column may settle. */
const MAY_BE_MISREAD =
  /^(?:ambiguous-table|missing-|unknown-(?:format|party)|duplicate-name|conflicting-|checksum|invalid-|no-votes)/;

export async function mapOption(call: Call): Promise<TableMap | undefined> {
  const file = call.option('map');
  if (file === undefined) return undefined;
  const { checkMap } = await import('../formats/table/map/file.js');
  return withDocument({ ...call, operands: [file] }, checkMap);
}

/** --nominations. The options for tables describe the votes' files, and do not apply to it. */
async function nominationsOption(
  call: Call,
  { names, election, rules, seats }: ReadOptions,
): Promise<Election | undefined> {
  const operands = call.options('nominations');
  if (operands.length === 0) return undefined;
  const files = openOperands({ ...call, operands });
  return (await readElection(files, { names, election, rules, seats, needs: 'structure' })).election;
}

/** --rules: a rule set's name, a rules object as JSON text, or a file. */
async function rulesOption(call: Call): Promise<Election['rules']> {
  const value = call.option('rules');
  const place = { path: '--rules' };
  if (value?.trimStart().startsWith('{'))
    return checkRulesAt(await inFile('--rules', () => parseJson(value)), place);
  const isFile =
    value !== undefined &&
    !RULE_SET_NAMES.includes(value as RuleSetName) &&
    (/[./\\]/.test(value) || existsSync(value));
  return isFile ? rulesInFile(call, value) : checkRulesAt(value, place);
}

/** The rules in a file: a rules object, or those of an election or a result. */
export function rulesInFile(call: Call, file: string): Promise<string | RulesInput> {
  return withDocument({ ...call, operands: [file] }, (document) => {
    const given = isRecord(document) && 'rules' in document ? document.rules : document;
    resolveRules(given as RulesInput);
    return given as string | RulesInput;
  });
}

/** Reads the one operand as JSON, and runs `work` so that its input errors name the file. */
export async function withDocument<Outcome>(
  call: Call,
  work: (document: unknown) => Outcome | Promise<Outcome>,
  wanted?: Localized,
): Promise<Outcome> {
  if (call.operands.length > 1) throw usageError((m) => m.oneFile);
  const file = openOperands(call)[0]!;
  return inFile(file.name, async () => {
    const findings = new Findings();
    const document = await readJson(file, findings, wanted);
    for (const notice of findings.notices) call.terminal.notice(notice[call.language]);
    return work(document);
  });
}

function nameOf(operand: string, { language }: Call): string {
  return operand === '-' ? inputWords[language].standardInput : operand;
}

export function openOperands(call: Call): InputFile[] {
  if (call.operands.length === 0) throw usageError((m) => m.noFile);
  const paths = call.operands.map((operand) => (operand === '-' ? operand : resolve(operand)));
  const files = call.operands.map((operand, index): InputFile => {
    const name = nameOf(operand, call);
    if (paths.indexOf(paths[index]!) < index) refuse('usage', { file: name }, say(inputWords).fileTwice);
    if (operand === '-') return { name, bytes: standardInput(call) };
    try {
      return { name, bytes: chunksOf(operand), size: statSync(operand).size };
    } catch (error) {
      throw unreadable(error, name);
    }
  });
  call.terminal.beginWork();
  return files;
}

async function* standardInput({ terminal, language }: Call): AsyncGenerator<Uint8Array> {
  if (process.stdin.isTTY) {
    terminal.endWork();
    terminal.notice(inputWords[language].waiting);
  }
  try {
    yield* process.stdin;
    terminal.beginWork();
  } catch (error) {
    throw unreadable(error, inputWords[language].standardInput);
  }
}

/** Without Node's streams, which take longer to load than a small file takes to read. */
async function* chunksOf(file: string): AsyncGenerator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    for (;;) {
      const chunk = new Uint8Array(2 ** 16);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } catch (error) {
    throw unreadable(error, file);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function unreadable(error: unknown, file: string): InputError {
  const { code = String(error) } = error as NodeJS.ErrnoException;
  const missing = code === 'ENOENT' || code === 'ENOTDIR';
  return usageError(
    (m) => (missing ? m.missingFile : code === 'EISDIR' ? m.folder : m.unreadable(code)),
    'unreadable-file',
    { file },
  );
}
