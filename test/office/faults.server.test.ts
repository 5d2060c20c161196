import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Desk } from '../../src/office/desk.js';
import { Lane } from '../../src/office/jobs/lane.js';
import { audit } from '../../src/office/store/audit.js';
import { backUp } from '../../src/office/store/backup.js';
import { Database, openToRead } from '../../src/office/store/database.js';
import { sha256 } from '../../src/office/store/log.js';
import { MIGRATIONS } from '../../src/office/store/schema.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixturePath } from '../support/fixtures.js';
import { file, openOffice, runOffice, VOTES } from './support.js';

/** Every file with its hash, but the lock and those that SQLite makes in order to read. */
function contents(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => !/\.lock$|-shm$/.test(name) && statSync(join(folder, name)).isFile())
    .filter((name) => !name.endsWith('-wal') || statSync(join(folder, name)).size > 0)
    .map((name) => [name, sha256(readFileSync(join(folder, name)))]);
}

describe('the start', () => {
  const sql = (text) => (file) => {
    const database = new Database(file, 'rw');
    database.exec(`DROP TRIGGER log_no_update; DROP TRIGGER log_no_delete; ${text}`);
    database.close();
  };
  const overwrite = (where) => (file) => {
    const bytes = readFileSync(file);
    const at = where(bytes);
    writeFileSync(file, bytes.fill(0x55, at, at + 3000));
  };
  const EMPTY = 'DELETE FROM log; DELETE FROM records';
  const unmarked = (harm) => (file, folder) => {
    harm(file, folder);
    rmSync(join(folder, 'office.head'));
  };
  const HARMS = [
    [sql("UPDATE records SET value = replace(value, '420', '421')"), 'differs from what the log leads to'],
    [sql("UPDATE log SET entry = replace(entry, ':420,', ':421,')"), 'it was altered'],
    [sql('DELETE FROM log'), 'The log is empty'],
    [sql('DROP TABLE passwords'), 'cannot be read'],
    [overwrite(() => 0), 'cannot be read'],
    [overwrite(() => 4096), 'fails the audit'],
    [(file) => truncateSync(file, 8192), 'cannot be read'],
    [sql(EMPTY), 'missing or empty'],
    [(file) => truncateSync(file), 'missing or empty'],
    [(file) => rmSync(file), 'missing or empty'],
    [
      (file, folder) => [file, join(folder, 'public')].map((path) => rmSync(path, { recursive: true })),
      '"office.head"',
    ],
    [unmarked(sql(EMPTY)), 'public/results'],
    [unmarked((file) => truncateSync(file)), '"public"'],
    [
      unmarked((file, folder) => {
        truncateSync(file);
        rmSync(join(folder, 'public'), { recursive: true });
        writeFileSync(`${file}-wal`, 'the last changes');
      }),
      '"office.sqlite-wal"',
    ],
  ];

  test('refuses a database that is altered, damaged or gone, writes nothing, and names the way back', async () => {
    const night = await openOffice();
    await night.count(await night.setUp(), VOTES.complete);
    await night.server.close();
    const sound = scratchFolder();
    for (const name of ['public', 'office.head'])
      cpSync(join(night.folder, name), join(sound, name), { recursive: true });
    backUp(night.folder, join(sound, 'office.sqlite'));

    for (const [harm, words] of HARMS) {
      const folder = scratchFolder();
      cpSync(sound, folder, { recursive: true });
      harm(join(folder, 'office.sqlite'), folder);
      const before = contents(folder);
      for (const task of [
        ['--port', '0'],
        ['--port', '0', '--demo'],
      ]) {
        const { status, stdout, stderr } = await command(['office', ...task, '--data', folder]);
        const said = stderr.replace(/\s+/g, ' ');
        expect([status, stdout, said]).toEqual([2, '', expect.stringContaining(words)]);
        expect(said).toContain('doppelproporz office restore');
      }
      expect((await command(['office', 'password', 'clerk', '--data', folder])).status).toBe(2);
      expect(contents(folder), words).toEqual(before);
    }
  });

  test('founds an office after a first start that failed, and beside an empty file and folder', async () => {
    const occupant = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void occupant.close());
    await once(occupant, 'listening');
    const [failed, prepared] = [scratchFolder(), scratchFolder()];
    const { stderr } = await command(['office', '--data', failed, '--port', String(occupant.address().port)]);
    expect(stderr).toContain('is in use');
    writeFileSync(join(prepared, 'office.sqlite'), '');
    mkdirSync(join(prepared, 'public'));
    for (const folder of [failed, prepared])
      expect(Object.keys((await runOffice(['--data', folder])).passwords)).toEqual(['administrator']);
  });
});

test('a database of schema 1 in mid-count migrates, and finishes its night with its first version untouched', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'office.sqlite');
  writeFileSync(path, gunzipSync(readFileSync(fixturePath('office/mid-count.sqlite.gz'))));
  const read = (query) => {
    const { database } = openToRead(path);
    const rows = database.all(query).map(Object.values);
    database.close();
    return rows;
  };
  const kept = () => [
    read('SELECT * FROM log'),
    read('SELECT * FROM records'),
    read('SELECT account, hash FROM passwords'),
  ];
  const before = kept();
  expect([read('PRAGMA user_version'), audit(path).faults]).toEqual([[[1]], []]);

  const { address, signIn } = await runOffice(['--data', folder], { realHashes: true });
  expect([read('PRAGMA user_version'), kept()]).toEqual([[[MIGRATIONS.length]], before]);
  expect(read('SELECT account FROM passwords WHERE handed_out ORDER BY 1').flat()).toEqual([
    'reset',
    'unused',
  ]);

  const [clerk, reviewer, commissioner] = await Promise.all(
    ['clerk', 'reviewer', 'commissioner'].map((name) => signIn(name, 'only for this fixture')),
  );
  let board = null;
  for (const [{ send }, part, action] of [
    [clerk, '/circles/town', 'submit'],
    ...['/circles/town', '/circles/lake', '/districts/north', '/districts/south'].map((part) => [
      reviewer,
      part,
      'approve',
    ]),
    [commissioner, '', 'allocate'],
    [commissioner, '', 'publish'],
  ]) {
    const { version, warnings } = (await send('GET', `elections/valley${part}`)).body;
    const acknowledgement =
      action === 'submit' ? { warnings: warnings.map(({ id }) => id), note: 'Recounted.' } : undefined;
    const { status, body } = await send('POST', `elections/valley${part}/${action}`, {
      version,
      acknowledgement,
    });
    expect(status, body.message).toBe(200);
    board = body;
  }
  expect(audit(path)).toMatchObject({ faults: [], versions: [{ number: 1 }, { number: 2 }] });
  expect(board.versions[0].files).toHaveLength(8);
  for (const { name, sha256: hash } of board.versions[0].files) {
    const served = await (await fetch(`${address}/results/valley/v1/${name}`)).arrayBuffer();
    const written = readFileSync(join(folder, 'public/results/valley/v1', name));
    expect([sha256(Buffer.from(served)), sha256(written)], name).toEqual([hash, hash]);
  }
});

test('nobody hears of a change whose transaction then fails', async () => {
  const { office } = await openOffice();
  const heard = [];
  office.desk.onChange(({ action }) => heard.push(action));
  const order = { by: 'administrator', action: 'require-second-factor', target: 'policy', request: {} };
  const change = () =>
    office.desk.carryOutNow(order, (turn) => turn.put('policy', [], { version: 2, secondFactor: [] }));
  const failing = () => {
    change();
    throw new Error('The disk is full');
  };
  expect(() => office.store.transaction(failing)).toThrow('The disk is full');
  office.store.transaction(change);
  expect(heard).toEqual(['require-second-factor']);
});

test("slow uploads hold up no other circle's, however many one circle sends", async () => {
  const night = await openOffice();
  const path = await night.setUp();
  const { run } = Lane.prototype;
  let release = null;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  let held = 0;
  // The lane's own queue is held, as a long reading would hold it.
  const spy = vi.spyOn(Lane.prototype, 'run').mockImplementation(function (job, files, ...rest) {
    if (files[0].name === 'slow.csv' && ++held) this.queue.add(() => released);
    return run.call(this, job, files, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
  const upload = (circle, name) =>
    night.clerk.must('POST', `${path}/circles/${circle}/read-file`, {
      files: [file(name, 'List,Votes\nA,3\nB,1\n')],
    });

  const slow = Array.from({ length: 7 }, () => upload('hill', 'slow.csv'));
  await expect.poll(() => held).toBe(3);
  expect((await upload('lake', 'quick.csv')).figures.lists[0].votes).toBe(3);
  expect(held).toBe(3);
  release();
  expect(await Promise.all(slow)).toHaveLength(7);
});

test("the manual's nginx example passes on the host with its port, as the office needs it", async () => {
  const { admin } = await openOffice({ origin: 'https://wahlen.example:8443' });
  const variable = /proxy_set_header Host (\S+);/.exec(readFileSync('docs/office-server.md', 'utf8'))[1];
  const host = { $host: 'wahlen.example', $http_host: 'wahlen.example:8443' }[variable];
  expect((await admin.send('GET', 'accounts', undefined, { host })).status).toBe(200);
});

test('readers who connect during a rush get in before it ends', async () => {
  const accepted = [];
  const server = createServer((socket) => accepted.push(socket)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const desk = new Desk({ changedBy: () => false });
  const carriedOut = vi.spyOn(desk, 'carryOutNow').mockImplementation(() => accepted.length);
  const readers = Array.from({ length: 60 }, () => connect(server.address().port, '127.0.0.1'));
  onTestFinished(() => {
    for (const socket of [...readers, ...accepted]) socket.destroy();
    server.close();
  });

  await Promise.all(Array.from({ length: 30 }, () => desk.carryOut({ request: {} })));
  expect(carriedOut).toHaveLastReturnedWith(readers.length);
});
