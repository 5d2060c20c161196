import { InputError } from '../../election/input-error.js';
import type { Claim } from '../../election/result.js';
import type { Members } from '../../election/term.js';
import { readChanges } from '../../formats/changes.js';
import { refuse } from '../../formats/findings.js';
import { formatJson } from '../../formats/json-text.js';
import { dayIn } from '../../formats/texts.js';
import { say } from '../../language/language.js';
import { printable } from '../../language/names.js';
import { memberWords } from '../../language/words.js';
import { members } from '../../law/members.js';
import { isMovingUp, TermAccount } from '../../report/describe/term.js';
import { membersText } from '../../report/text/members.js';
import { verify } from '../../verify/verify.js';
import { JSON_OPTION } from '../arguments.js';
import { type Call, type Command, EXIT } from '../command.js';
import { openOperands, withDocument } from '../input.js';

const m = say(memberWords).command;

export default {
  usage: 'RESULT.json [CHANGES] [options]',
  about: m.about,
  options: { ...JSON_OPTION, on: { value: 'DAY', help: m.on }, notices: { help: m.notices } },
  examples: [
    'members result.json',
    'members result.json changes.csv --on 2028-05-01',
    'members result.json changes.csv --notices --lang de',
  ],
  async run(call) {
    const { terminal, language, operands } = call;
    if (operands.length > 2) refuse('usage', {}, m.twoFiles);
    if (call.flag('json') && call.flag('notices')) refuse('usage', {}, m.jsonOrNotices);
    const result = await withDocument({ ...call, operands: operands.slice(0, 1) }, trusted);
    const today = await replay(result, call);
    const account = new TermAccount(result.election, language);
    if (call.flag('notices')) {
      const notices = today.moves.filter(isMovingUp).map((move) => account.notice(move));
      terminal.print(notices.join('\n\n').split('\n').map(printable).join('\n'));
      if (notices.length === 0) terminal.notice(m.noNotices[language]);
    } else
      terminal.print(
        call.flag('json') ? formatJson(today) : membersText(today, result.election, language, terminal.color),
      );
    for (const warning of account.warnings(today)) terminal.notice(warning);
    if (today.status === 'lot-required') terminal.notice(m.recordLot[language]);
    return EXIT[today.status];
  },
} satisfies Command;

/** Whoever an altered result names would sit for four years. */
function trusted(document: unknown): Claim {
  const [fault] = verify(document as Claim).faults;
  if (fault)
    throw new InputError(
      [m.unverified, fault.text].map((text) => ({ code: 'invalid-result', place: {}, text })),
    );
  members(document as Claim);
  return document as Claim;
}

async function replay(result: Claim, call: Call): Promise<Members> {
  const typed = call.option('on');
  const on = typed === undefined ? undefined : (dayIn(typed) ?? typed);
  const operands = call.operands.slice(1);
  const reading =
    operands.length > 0 ? await readChanges(openOperands({ ...call, operands })[0]!) : undefined;
  for (const notice of reading?.notices ?? []) call.terminal.notice(notice[call.language]);
  try {
    return members(result, reading?.changes, { on });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const option = error.problems.find(({ place }) => place.path === 'on');
    if (option) refuse('usage', { path: '--on' }, option.text);
    throw reading?.locate(error) ?? error;
  }
}
