import { chmodSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Audit, audit } from './audit.js';
import { DATABASE, Database, lockFolder, openToRead, writing } from './database.js';
import { storeError } from './error.js';
import { flush, flushFolder, HEAD } from './head.js';
import { readWitnesses, type Witnesses } from './witnesses.js';

/** One file that holds the office as it was at one moment. The server may be running. */
export function backUp(folder: string, target: string): Audit {
  if (existsSync(target)) throw storeError('file-exists', target, (m) => m.exists);
  return copy(join(folder, DATABASE), target, readWitnesses(folder));
}

/** Never over another database: that one may hold entries that the backup lacks. */
export function restore(backup: string, folder: string): Audit {
  openToRead(backup).database.close();
  const unlock = lockFolder(folder);
  try {
    if ([DATABASE, `${DATABASE}-wal`, HEAD, 'public'].some((name) => existsSync(join(folder, name))))
      throw storeError('folder-occupied', folder, (m) => m.occupied);
    return copy(backup, join(folder, DATABASE));
  } finally {
    unlock();
  }
}

/** The copy gets its name only once its log has passed the audit and it is on the disk. */
function copy(source: string, target: string, witnesses?: Witnesses): Audit {
  const { database, version } = openToRead(source);
  let stage: string | undefined;
  try {
    if (version === 0) throw storeError('no-database', source, (m) => m.missing);
    return writing(target, () => {
      mkdirSync(dirname(target), { recursive: true });
      stage = mkdtempSync(join(dirname(target), '.copying-'));
      const draft = join(stage, DATABASE);
      database.run('VACUUM INTO ?', draft);
      chmodSync(draft, 0o600);
      // A session that is revoked after the backup must not come back with it.
      const copied = new Database(draft, 'rw');
      copied.exec('DELETE FROM sessions');
      copied.close();

      const report = audit(draft, undefined, witnesses);
      const fault = report.faults.find(({ version }) => !version);
      if (fault) {
        throw storeError('audit-failed', source, (m, language) => m.unsound(fault.text[language]));
      }
      flush(draft, 'r+');
      renameSync(draft, target);
      flushFolder(dirname(target));
      return report;
    });
  } finally {
    database.close();
    if (stage) rmSync(stage, { recursive: true, force: true });
  }
}
