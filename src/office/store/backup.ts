import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { type Audit, audit } from './audit.js';
import { DATABASE, Database, lockFolder, openToRead, writing } from './database.js';
import { storeError } from './error.js';

/** One file that holds the office as it was at one moment. The server may be running. */
export function backUp(folder: string, target: string): Audit {
  if (existsSync(target)) throw storeError('file-exists', target, (m) => m.exists);
  return copy(join(folder, DATABASE), target);
}

/** Never over another database: that one may hold entries that the backup lacks. */
export function restore(backup: string, folder: string): Audit {
  openToRead(backup).database.close();
  const unlock = lockFolder(folder);
  try {
    if ([DATABASE, `${DATABASE}-wal`, 'public'].some((name) => existsSync(join(folder, name))))
      throw storeError('folder-occupied', folder, (m) => m.occupied);
    return copy(backup, join(folder, DATABASE));
  } finally {
    unlock();
  }
}

/** The copy gets its name only once it has passed the audit and is on the disk. */
function copy(source: string, target: string): Audit {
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

      const report = audit(draft);
      const [fault] = report.faults;
      if (fault) {
        throw storeError('audit-failed', source, (m, language) => m.unsound(fault.text[language]));
      }
      flush(draft, 'r+');
      renameSync(draft, target);
      // Windows cannot open a folder.
      if (process.platform !== 'win32') flush(dirname(target), 'r');
      return report;
    });
  } finally {
    database.close();
    if (stage) rmSync(stage, { recursive: true, force: true });
  }
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
