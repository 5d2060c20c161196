import { plural, quote } from '../style.js';

export const officeCommandWords = {
  about: `Runs election night: clerks enter results, reviewers approve them, the commissioner allocates and publishes. All is kept in the folder DIR.
"audit" checks the log of DIR, or of a backup FILE, and allocates each published version again. "backup FILE" copies the database, also while the office runs. "restore FILE" makes a new DIR from a backup. "password NAME" gives an account a new password and removes its second factor, while the office is stopped.`,
  options: {
    data: 'The folder of the database and the static public site',
    port: 'Default: 8023. With 0, any free one',
    host: 'The address to listen on. Default: 127.0.0.1, this machine only',
    origin: 'The address that browsers use, behind a proxy with TLS',
    proxy: "A proxy's address, if it is on another machine",
    demo: 'Set up a rehearsal with Zurich 2023 nearly counted, or go on with it',
    head: 'With audit: a hash from a protocol, which the log must hold',
    json: 'With audit: print JSON in place of text',
  },
  noData: 'Name the folder of the office with --data DIR.',
  dataOrFile: 'Name either a folder with --data DIR, or a backup file.',
  unknownTask: (name: string) =>
    `Unknown task ${quote(name)}. There are audit, backup, restore and password.`,
  wrongCall: (usage: string) => `Call it as: doppelproporz office ${usage}`,
  strayOption: (name: string) => `--${name} does not belong to this task.`,
  badOrigin: (value: string) =>
    `--origin must be like https://wahlen.example.ch, with no path, not ${quote(value)}.`,
  badProxy: (value: string) => `--proxy must be an IP address, not ${quote(value)}.`,
  badHead: '--head must be a hash of 64 hexadecimal digits.',
  notRehearsal: 'This folder holds a real office. A rehearsal needs a folder of its own.',
  portTaken: (port: number) => `Port ${port} is in use. Choose another with --port.`,
  cannotListen: (host: string, cause: string) => `Cannot listen on ${quote(host)} (${cause}).`,
  noAccount: (name: string) => `There is no account ${quote(name)}.`,
  factorRemoved: "The account's second factor is removed too. Set up a new one after signing in.",
  running: 'The election office is running. Stop it with Ctrl+C.',
  rehearsal: 'REHEARSAL. The election office is running. Stop it with Ctrl+C.',
  staffAddress: 'Staff',
  publicAddress: 'Public',
  staticFiles: 'Static files',
  account: 'Account',
  password: 'Password',
  shownOnce: 'Note this password: it is shown only once. "office password administrator" makes a new one.',
  allRoles: 'This link signs you in, lets you switch roles, and says what to do next:',
  resumed: (folder: string) =>
    `The rehearsal goes on where it stood, with new passwords. To start over, delete the folder ${quote(folder)}.`,
  withoutTls:
    'Warning: other machines can reach the office, and passwords travel unencrypted. Put it behind TLS.',
  chain: (entries: number) => `The log's chain is whole: ${plural(entries, 'entry', 'entries')}.`,
  head: 'Head of the log',
  replayed: 'Replaying the log gives the records in the database.',
  holdsHead: 'The log holds the hash that you gave.',
  nothingPublished: 'Nothing has been published yet.',
  version: (title: string, number: number) => `${title}, version ${number}`,
  reproduced: (entry: number) =>
    `The approved votes in the log give the published result. Its protocol carries the hash of entry ${entry}:`,
  failed: 'The audit failed.',
  backedUp: (file: string, entries: number) => `Wrote ${quote(file)} and audited it: ${entries} entries.`,
  restored: (folder: string, entries: number) =>
    `Restored ${entries} entries into ${quote(folder)}. Everyone must sign in again.`,
};
