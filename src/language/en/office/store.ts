export const storeWords = {
  missing: 'There is no database of an election office here.',
  foreign: 'This is not the database of an election office. It was left as it is.',
  damaged: (cause: string) => `The database cannot be read (${cause}).`,
  newer: (found: number, known: number) =>
    `The database has schema version ${found}, and this program knows only ${known}. Use a newer doppelproporz. The database was left as it is.`,
  lost: (trace: string) =>
    `The database is missing or empty, but "${trace}" shows that an office was in this folder.`,
  failsAudit: 'The database fails the audit.',
  wayBack:
    'The office did not start, and nothing was overwritten. Keep this folder as it is, and restore the newest backup into a new one: doppelproporz office restore BACKUP --data NEW_DIR.',
  behindHead: (file: string, noted: number, found: number) =>
    `The database has lost acknowledged changes: "${file}" knows of entry ${noted}, which is not among the log's ${found}.`,
  behindVersion: (path: string) => `The database does not know the version that is published in "${path}".`,
  behindCount: (path: string) => `The database lacks an approval that "${path}" shows.`,
  orWhatIsLeft:
    'If no backup is newer, name this database itself as BACKUP. Whatever it lacks must then be done again.',
  noRecovery:
    'The disk is full or faulty, so a recovery code cannot be marked as used. Sign in with the code of the app, or have space freed first.',
  orAfresh: 'For a new office, name an empty folder.',
  busy: 'Another office is running on this folder. Stop it first.',
  unusable: (cause: string) => `This cannot be written (${cause}).`,
  exists: 'This exists already and was left as it is. Choose another name.',
  occupied: 'This folder holds a database or a public site. Restore into an empty folder.',
  unsound: (fault: string) => `The copy fails the audit, so it was not kept. ${fault}`,
  sqlite: (cause: string) => `SQLite finds the file damaged: ${cause}`,
  emptyLog: 'The log is empty.',
  altered: (entry: number) => `Entry ${entry} does not match its hash: it was altered.`,
  unchained: (entry: number) => `Entry ${entry} does not follow from the one before: the chain is broken.`,
  wrongBefore: (entry: number, key: string) =>
    `Entry ${entry} starts from another ${key} than the log leads to.`,
  illegal: (entry: number, key: string) =>
    `Entry ${entry} changes ${key} in a way that the workflow forbids.`,
  unauthorised: (entry: number) => `Entry ${entry} is by someone who was not allowed to make it.`,
  drifted: (key: string) => `The record ${key} differs from what the log leads to.`,
  fileAltered: (key: string, name: string) => `${key}: the file ${name} is missing or was altered.`,
  resultDiffers: (key: string) => `${key}: the published result is not what the approved votes give.`,
  headUnknown: (hash: string) => `No entry of this log has the hash ${hash}.`,
};

/** What a new office writes into its records. */
export const foundingWords = {
  names: {
    administrator: 'Administrator',
    clerk: 'Clerk',
    reviewer: 'Reviewer',
    commissioner: 'Commissioner',
  },
  note: 'Rehearsal: these are the votes of 2023.',
};
