/** "DPRZ", in the header of every database of the office. */
export const APPLICATION_ID = 0x4450525a;

/** The n-th takes a database from schema version n − 1 to n. Add to the end; never change one. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE log (number INTEGER PRIMARY KEY, hash TEXT NOT NULL, entry TEXT NOT NULL) STRICT;
  CREATE TRIGGER log_no_update BEFORE UPDATE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
  CREATE TRIGGER log_no_delete BEFORE DELETE ON log BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;

  -- What the log leads to. "request" is the fingerprint of the request that last changed the record.
  CREATE TABLE records (
    position INTEGER PRIMARY KEY,
    key TEXT NOT NULL UNIQUE,
    value TEXT NOT NULL,
    request TEXT NOT NULL
  ) STRICT;
  CREATE TABLE files (sha256 TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;
  CREATE TABLE passwords (account TEXT PRIMARY KEY, hash TEXT NOT NULL) STRICT;
  CREATE TABLE sessions (
    token_sha256 TEXT PRIMARY KEY,
    account TEXT NOT NULL,
    epoch INTEGER NOT NULL,
    expires INTEGER NOT NULL
  ) STRICT;
  `,
  `
  -- Whether someone else has seen the password. The log tells of those that exist: their last change does.
  ALTER TABLE passwords ADD COLUMN handed_out INTEGER NOT NULL DEFAULT 1;
  UPDATE passwords SET handed_out = 0 WHERE 'account/' || account IN (
    SELECT key FROM (
      SELECT entry ->> '$.changes[0].key' AS key, entry ->> '$.action' AS action, max(number) FROM log
      WHERE entry ->> '$.action' IN ('change-password', 'reset-password') GROUP BY key
    ) WHERE action = 'change-password'
  );

  CREATE TABLE second_factors (account TEXT PRIMARY KEY, secret TEXT NOT NULL, used_step INTEGER NOT NULL) STRICT;
  CREATE TABLE recovery_codes (account TEXT NOT NULL, sha256 TEXT NOT NULL) STRICT;
  CREATE TABLE sign_ins (
    number INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    outcome TEXT NOT NULL,
    account TEXT NOT NULL,
    address TEXT NOT NULL
  ) STRICT;
  CREATE INDEX sign_ins_by_outcome ON sign_ins (outcome);
  `,
  `
  -- Not in the log: it decides nothing, and choosing one must not get in the way of an administrator's edit.
  CREATE TABLE languages (account TEXT PRIMARY KEY, language TEXT NOT NULL) STRICT;
  `,
  `
  -- No table changes. Earlier releases must keep out: they would write entries under weaker guards.
  `,
];

export function tablesOf(version: number): string[] {
  const made = MIGRATIONS.slice(0, version).join('');
  return [...made.matchAll(/CREATE TABLE (\w+)/g)].map(([, name]) => name!);
}
