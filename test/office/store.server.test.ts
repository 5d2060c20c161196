import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Office } from '../../src/office/office.js';
import { audit } from '../../src/office/store/audit.js';
import { backUp } from '../../src/office/store/backup.js';
import { Database, openToWrite } from '../../src/office/store/database.js';
import { sha256 } from '../../src/office/store/log.js';
import { MIGRATIONS } from '../../src/office/store/schema.js';
import { cli, command, scratchFolder } from '../support/cli.js';
import { fixturePath } from '../support/fixtures.js';
import { figuresFor, openOffice, runOffice, VOTES } from './support.js';

async function published() {
  const night = await openOffice();
  const path = await night.setUp();
  await night.count(path, VOTES.complete);
  await night.commissioner.act(path, 'allocate');
  return { ...night, path, board: await night.commissioner.act(path, 'publish') };
}

test('a commit waits for the disk', () => {
  const database = openToWrite(scratchFolder());
  const FULL = 2;
  expect([database.pragma('synchronous'), database.pragma('fullfsync')]).toEqual([FULL, 1]);
  database.close();
});

/** Rewrites entries and chains them anew, records included, as a forger with the file in hand could. */
function forge(database, change) {
  let previous = '0'.repeat(64);
  for (const { number, entry } of database.all('SELECT * FROM log ORDER BY number')) {
    const text = JSON.stringify({ ...JSON.parse(change(entry)), previous });
    previous = sha256(text);
    database.run('UPDATE log SET entry = ?, hash = ? WHERE number = ?', text, previous, number);
  }
  for (const { key, value } of database.all('SELECT * FROM records'))
    database.run('UPDATE records SET value = ? WHERE key = ?', change(value), key);
}

describe('the log', () => {
  test('has who, when, before and after, and cannot be changed', async () => {
    const night = await openOffice({ now: () => new Date('2023-02-12T18:30:00Z') });
    const hill = `${await night.setUp()}/circles/hill`;
    await night.submit(hill, figuresFor(VOTES.complete.hill));
    await night.reviewer.act(hill, 'return', { reason: 'Illegible' });
    const { head, entries } = await night.reviewer.get('log?count=2');
    expect(entries[0]).toMatchObject({
      ...head,
      previous: entries[1].hash,
      by: 'reviewer',
      at: '2023-02-12T18:30:00.000Z',
      reason: 'Illegible',
      changes: [{ key: 'circle/valley/hill', before: { state: 'submitted' }, after: { state: 'returned' } }],
    });
    for (const sql of ['DELETE FROM log', "UPDATE log SET entry = ''"])
      expect(() => night.office.store.database.exec(sql)).toThrow('append-only');
  });

  test('office audit replays it to the published result, while the server runs', async () => {
    const { folder, board, office } = await published();
    const { hash } = board.versions[0].chainHead;
    const { status, stdout } = cli([
      'office',
      'audit',
      '--data',
      folder,
      '--head',
      hash.toUpperCase().replace(/.{8}/g, '$& '),
    ]);
    expect(status).toBe(0);
    for (const part of ['Valley, version 1', 'A 2, B 2', hash, office.store.head.hash])
      expect(stdout).toContain(part);
    const foreign = cli(['office', 'audit', '--data', folder, '--head', 'a'.repeat(64), '--json']);
    expect([foreign.status, JSON.parse(foreign.stdout).faults]).toMatchObject([
      1,
      [{ code: 'head-unknown' }],
    ]);
  });

  test('the audit finds each kind of tampering', async () => {
    const { folder, office } = await published();
    const last = office.store.head.number;
    const cases = [
      [
        'entry-altered',
        (db) => db.exec("UPDATE log SET entry = replace(entry, '420', '421') WHERE entry LIKE '%:420,%'"),
      ],
      ['chain-broken', (db) => db.exec('DELETE FROM log WHERE number = 9')],
      ['record-differs', (db) => db.exec(`DELETE FROM log WHERE number = ${last}`)],
      [
        'record-differs',
        (db) => db.exec("UPDATE records SET value = replace(value, '420', '421') WHERE key LIKE 'circle/%'"),
      ],
      ['file-altered', (db) => db.exec("UPDATE files SET bytes = x'00' WHERE rowid = 1")],
      ['empty-log', (db) => db.exec('DELETE FROM log')],
      ['result-differs', (db) => forge(db, (text) => text.replaceAll('"votes":420,', '"votes":20,'))],
      [
        'head-unknown',
        (db) => forge(db, (text) => text.replaceAll('"fullName":"clerk"', '"fullName":"other"')),
      ],
      [
        'unauthorised',
        (db) => forge(db, (text) => text.replace('"by":"reviewer","action"', '"by":"clerk","action"')),
      ],
      [
        'illegal-change',
        (db) => forge(db, (text) => text.replaceAll('"state":"submitted"', '"state":"open"')),
      ],
      [
        'wrong-before',
        (db) =>
          forge(db, (text) => text.replace('"before":{"id":"hill","name":"Hill"', '"before":{"id":"hill"')),
      ],
    ];
    const copies = scratchFolder();
    for (const [index, [code, tamper]] of cases.entries()) {
      const copy = join(copies, `${index}.sqlite`);
      expect(backUp(folder, copy).valid).toBe(true);
      const database = new Database(copy, 'rw');
      database.exec('DROP TRIGGER log_no_update; DROP TRIGGER log_no_delete');
      tamper(database);
      database.close();
      expect(audit(copy).faults.map((fault) => fault.code)).toContain(code);
    }
    const target = join(copies, 'restored');
    const refused = await command(['office', 'restore', join(copies, '0.sqlite'), '--data', target]);
    expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('fails the audit')]);
    expect(readdirSync(target)).toEqual(['office.lock']);
  });
});

test('a full disk gives a clear error, no half-written change, and no trouble once there is room', async () => {
  const night = await openOffice();
  const path = await night.setUp();
  await night.count(path, VOTES.complete);
  const before = await night.commissioner.act(path, 'allocate');
  const { database, head } = night.office.store;
  const files = () => database.all('SELECT sha256 FROM files').length;
  database.exec(`PRAGMA max_page_count = ${database.pragma('page_count') + 2}`);

  const { status, body } = await night.commissioner.send('POST', `${path}/publish`, {
    version: before.version,
  });
  expect([status, body.code, body.message]).toEqual([
    507,
    'disk-full',
    expect.stringContaining('The disk is full'),
  ]);
  expect([await night.commissioner.get(path), night.office.store.head, files()]).toEqual([before, head, 0]);
  expect(night.reported.join()).toContain('The disk is full');
  expect(night.audit()).toMatchObject({ valid: true, head });

  database.exec('PRAGMA max_page_count = 1000000');
  expect((await night.commissioner.act(path, 'publish')).publications).toBe(1);
  expect(night.audit().valid).toBe(true);
});

test('a commit that fails takes its change back out of memory', async () => {
  const { office } = await openOffice();
  const { store, records } = office;
  const [{ head }, before] = [store, records.get('account', 'clerk')];
  const changes = [{ key: 'account/clerk', before, after: { ...before, disabled: true } }];
  const failing = () => {
    store.append({ at: '', by: '', action: '', changes });
    throw new Error('The power failed');
  };
  expect(() => store.transaction(failing)).toThrow('The power failed');
  expect([store.head, records.get('account', 'clerk'), store.entries(1e9, 1)[0].hash]).toEqual([
    head,
    before,
    head.hash,
  ]);
});

describe('the schema', () => {
  const LATER = [...MIGRATIONS, 'CREATE TABLE later (x)'];

  test('version 1 still opens, passes the audit, serves its result and takes a correction', async () => {
    const folder = scratchFolder();
    const file = join(folder, 'office.sqlite');
    writeFileSync(file, '');
    const database = new Database(file, 'rw');
    database.exec(readFileSync(fixturePath('office/schema-1.sql'), 'utf8'));
    database.close();
    const sound = { valid: true, versions: [{ number: 1, partySeats: { A: 3, B: 1, C: 0 } }] };
    expect(audit(file)).toMatchObject(sound);

    const { address, signIn } = await runOffice(['--data', folder], { realHashes: true });
    expect(await (await fetch(`${address}/results/valley/v1/`)).text()).toContain('Valley, version 1');
    const { send } = await signIn('commissioner', 'only for this fixture');
    expect((await send('GET', 'elections/valley')).body).toMatchObject({
      state: 'published',
      lots: [{ drawnBy: 'The president' }],
    });
    expect(
      (await send('POST', 'elections/valley/circles/town/reopen', { version: 4, reason: 'Recount' })).body
        .state,
    ).toBe('returned');
    expect(audit(file)).toMatchObject(sound);
  });

  test('is migrated whole or not at all, and a newer one is refused unharmed', async () => {
    const { folder, server } = await openOffice();
    await server.close();
    const file = join(folder, 'office.sqlite');
    expect(() => openToWrite(folder, [...LATER, 'NOT SQL'])).toThrow('syntax');
    const database = openToWrite(folder, LATER);
    expect([database.pragma('user_version'), database.all('SELECT * FROM log').length]).toEqual([
      LATER.length,
      5,
    ]);
    database.close();

    const contents = () =>
      [file, `${file}-wal`].map((name) => existsSync(name) && sha256(readFileSync(name)));
    const before = contents();
    for (const task of [[], ['--demo'], ['audit'], ['password', 'clerk'], ['backup', join(folder, 'copy')]]) {
      const { status, stderr } = await command(['office', ...task, '--data', folder]);
      expect([status, stderr]).toEqual([2, expect.stringContaining(`schema version ${LATER.length}`)]);
    }
    expect(contents()).toEqual(before);
  });

  test("another program's file is left alone", () => {
    for (const [make, words] of [
      [(file) => writeFileSync(file, 'Minutes of the last meeting\n'.repeat(50)), 'cannot be read'],
      [
        (file) => (writeFileSync(file, '') ?? new Database(file, 'rw')).exec('CREATE TABLE theirs (x)'),
        'not the database of an',
      ],
    ]) {
      const folder = scratchFolder();
      const file = join(folder, 'office.sqlite');
      make(file);
      const before = readFileSync(file);
      expect(() => new Office(folder)).toThrow(words);
      expect(readFileSync(file)).toEqual(before);
    }
  });

  test.skipIf(process.platform === 'win32')(
    'only the owner can read the database and its backups',
    async () => {
      const { folder } = await openOffice();
      backUp(folder, join(folder, 'copy'));
      for (const name of ['office.sqlite', 'office.sqlite-wal', 'copy'])
        expect(statSync(join(folder, name)).mode & 0o77).toBe(0);
    },
  );
});
