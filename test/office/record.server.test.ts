// Nothing acknowledged is lost in silence, and nothing but a broken log keeps an office from its night.
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Office } from '../../src/office/office.js';
import { audit } from '../../src/office/store/audit.js';
import { backUp, restore } from '../../src/office/store/backup.js';
import { scratchFolder } from '../support/cli.js';
import { codeOf } from './authenticator.js';
import { killed, openOffice, VOTES } from './support.js';

function flip(file, at) {
  const bytes = readFileSync(file);
  bytes[at] ^= 1;
  writeFileSync(file, bytes);
}

/** Published, with the whole count still in the write-ahead log. */
async function published() {
  const night = await openOffice();
  const path = await night.setUp();
  night.office.store.database.exec('PRAGMA wal_checkpoint(TRUNCATE); PRAGMA wal_autocheckpoint = 0');
  await night.count(path, VOTES.complete);
  await night.commissioner.act(path, 'allocate');
  await night.commissioner.act(path, 'publish');
  return { ...night, path };
}

describe('a database that is behind', () => {
  const wal = (folder) => join(folder, 'office.sqlite-wal');
  const HARMS = [
    (folder) => rmSync(wal(folder)),
    (folder) => truncateSync(wal(folder), statSync(wal(folder)).size - 1),
    (folder) => flip(wal(folder), 20_000),
  ];

  test('is refused by the start, the audit and the backup, whichever witness is left', async () => {
    const night = await published();
    for (const harm of HARMS)
      for (const [gone, witness] of [
        ['public', 'office.head'],
        ['office.head', 'public/results/valley/v1'],
      ]) {
        const folder = killed(night.folder);
        harm(folder);
        rmSync(join(folder, gone), { recursive: true });
        expect(() => new Office(folder)).toThrow(new RegExp(`${witness}.*office restore`));
        expect(audit(join(folder, 'office.sqlite')).faults[0].code).toBe('behind');
        expect(() => backUp(folder, join(folder, 'copy'))).toThrow(witness);
      }
  });

  test('shows in the public count alone, and can be restored into a new folder', async () => {
    const night = await published();
    const folder = killed(night.folder);
    for (const name of ['office.sqlite-wal', 'office.head', 'public/results/valley/v1'])
      rmSync(join(folder, name), { recursive: true });
    expect(() => new Office(folder)).toThrow('count.json');
    const fresh = scratchFolder();
    expect(restore(join(folder, 'office.sqlite'), fresh).valid).toBe(true);
    await new Office(fresh).close();
  });

  test("is one whose version 1 is not the folder's", async () => {
    const [night, other] = [await published(), await openOffice()];
    const path = await other.setUp();
    await other.count(path, { ...VOTES.complete, town: { A: 900, B: 20, C: 80 } });
    await other.commissioner.act(path, 'allocate');
    await other.commissioner.act(path, 'publish');
    const folder = killed(night.folder);
    const v1 = 'public/results/valley/v1';
    cpSync(join(other.folder, v1), join(folder, v1), { recursive: true });
    expect(() => new Office(folder)).toThrow(v1);
  });

  test('is not one whose head file is older, damaged or gone', async () => {
    const night = await published();
    const older = readFileSync(join(night.folder, 'office.head'));
    await night.reviewer.act(`${night.path}/circles/town`, 'reopen', { reason: 'Recount' });
    const newest = readFileSync(join(night.folder, 'office.head'), 'utf8');
    for (const harm of [(file) => writeFileSync(file, older), (file) => flip(file, 40), rmSync]) {
      const folder = killed(night.folder);
      harm(join(folder, 'office.head'));
      await new Office(folder).close();
      expect(readFileSync(join(folder, 'office.head'), 'utf8')).toBe(newest);
    }
  });

  test('cannot fall further behind than one change, if the head cannot be written', async () => {
    const { folder, admin } = await openOffice();
    const head = join(folder, 'office.head');
    const hire = (name) => admin.send('POST', 'accounts', { name, fullName: name, roles: ['clerk'] });
    rmSync(head);
    mkdirSync(head);
    expect([(await hire('a')).status, (await hire('b')).body.code]).toEqual([200, 'storage-fault']);
    rmSync(head, { recursive: true });
    expect((await hire('b')).status).toBe(200);
  });
});

test('on a full disk people sign in and out, and each code still works once', async () => {
  let now = new Date('2023-02-12T18:00:00Z');
  const { office, anyone, visitor, clerk, reviewer } = await openOffice({ now: () => now });
  const { secret } = await reviewer.must('POST', 'session/second-factor', { password: reviewer.password });
  const { recoveryCodes } = await reviewer.must('POST', 'session/second-factor/confirm', {
    code: codeOf(secret, now),
  });
  now = new Date('2023-02-12T18:05:00Z');
  const signIn = ({ name, password }, code) => anyone.send('POST', 'session', { name, password, code });
  office.store.database.exec('PRAGMA query_only = ON');

  const session = visitor((await signIn(clerk)).headers['set-cookie'].split(';')[0]);
  expect((await session.get('session')).account.name).toBe('clerk');
  await clerk.must('DELETE', 'session');
  expect((await clerk.get('session')).account).toBe(null);
  expect((await signIn({ ...clerk, password: 'wrong' })).body.code).toBe('wrong-password');
  const code = codeOf(secret, now);
  expect([(await signIn(reviewer, code)).status, (await signIn(reviewer, code)).status]).toEqual([200, 401]);
  expect((await signIn(reviewer, recoveryCodes[0])).body.message).toContain('recovery code cannot be marked');

  office.store.database.exec('PRAGMA query_only = OFF');
  expect((await signIn(reviewer, recoveryCodes[0])).status).toBe(200);
  const stored = office.store.database.all("SELECT 1 FROM sessions WHERE account = 'clerk'");
  expect([stored.length, (await session.get('session')).account.name]).toEqual([1, 'clerk']);
});
