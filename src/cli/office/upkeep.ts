import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { formatJson } from '../../formats/json-text.js';
import { officeCommandWords } from '../../language/words.js';
import { Office } from '../../office/office.js';
import { type Audit, audit as auditFile } from '../../office/store/audit.js';
import { backUp, restore as restoreFolder } from '../../office/store/backup.js';
import { DATABASE, openToRead } from '../../office/store/database.js';
import { CONSOLE } from '../../office/workflow/turn.js';
import { Page } from '../../report/text/layout.js';
import { type Call, EXIT, type ExitCode } from '../command.js';
import { misuse } from './misuse.js';

export function audit(call: Call, path: string): ExitCode {
  const { language, terminal } = call;
  const m = officeCommandWords[language];
  // A protocol prints the hash in groups.
  const head = call.option('head')?.replace(/\s/g, '').toLowerCase();
  if (head !== undefined && !/^[\da-f]{64}$/.test(head)) throw misuse((m) => m.badHead);
  const report = auditFile(
    existsSync(path) && statSync(path).isDirectory() ? join(path, DATABASE) : path,
    head,
  );

  const page = new Page(terminal.color);
  if (report.valid) {
    page.paragraph(
      [m.chain(report.head.number), m.replayed, ...(head ? [m.holdsHead] : [])].join(' '),
      'good',
    );
    page.list([[m.head, report.head.hash]]);
    if (report.versions.length === 0) page.paragraph(m.nothingPublished);
    for (const { title, number, chainHead, partySeats } of report.versions) {
      const seats = Object.entries(partySeats).filter(([, seats]) => seats > 0);
      page
        .heading(m.version(title, number))
        .paragraph(m.reproduced(chainHead.number))
        .verbatim([chainHead.hash]);
      page.paragraph(seats.map(([party, count]) => `${party} ${count}`).join(', '));
    }
  } else {
    page.paragraph(m.failed, 'bad').list(report.faults.map(({ text }) => ['-', text[language]]));
  }
  terminal.print(call.flag('json') ? formatJson(report) : String(page));
  return report.valid ? EXIT.complete : EXIT.rejected;
}

export function backup(call: Call, folder: string, file: string): ExitCode {
  const report = backUp(folder, file);
  return tell(call, officeCommandWords[call.language].backedUp(file, report.head.number), report);
}

export function restore(call: Call, folder: string, file: string): ExitCode {
  const report = restoreFolder(file, folder);
  return tell(call, officeCommandWords[call.language].restored(folder, report.head.number), report);
}

export async function password(call: Call, folder: string, name: string): Promise<ExitCode> {
  // A mistyped folder must not become a new office.
  openToRead(join(folder, DATABASE)).database.close();
  const office = new Office(folder);
  try {
    const account = office.records.get('account', name);
    if (!account) throw misuse((m) => m.noAccount(name));
    call.terminal.print(`${await office.staff.resetPassword(CONSOLE, account)}\n`);
    if (account.secondFactor) call.terminal.notice(officeCommandWords[call.language].factorRemoved);
    return EXIT.complete;
  } finally {
    await office.close();
  }
}

function tell({ language, terminal }: Call, sentence: string, { head, faults }: Audit): ExitCode {
  for (const { text } of faults) terminal.notice(text[language]);
  terminal.print(
    String(new Page().paragraph(sentence).list([[officeCommandWords[language].head, head.hash]])),
  );
  return EXIT.complete;
}
