// A version says what it changes, is what was read, and can always be followed by a correction.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { lotOutcomes } from '../../src/election/draws.js';
import { audit } from '../../src/office/store/audit.js';
import { backUp, restore } from '../../src/office/store/backup.js';
import { Database } from '../../src/office/store/database.js';
import { sha256 } from '../../src/office/store/log.js';
import { findIllegal, requireAuthority } from '../../src/office/workflow/replay.js';
import { scratchFolder } from '../support/cli.js';
import { CIRCLES, file, openOffice, restart, VALLEY, VOTES } from './support.js';

const DRAWN = { drawnBy: 'The president', drawnAt: '2023-02-12T20:00:00Z' };
const people = (...names) => names.map((name) => ({ name, votes: 0 }));
const NAMED = {
  ...VALLEY,
  districts: [
    VALLEY.districts[0],
    { ...VALLEY.districts[1], candidates: { A: people('Ann', 'Al'), B: people('Bea', 'Bo') } },
  ],
};
const TOWN = { A: [500, 300, 200], B: [420, 220, 200], C: 80 };

async function allocated(votes = VOTES.complete, election = VALLEY) {
  const night = await openOffice();
  const path = await night.setUp({ election, circles: CIRCLES });
  await night.count(path, votes);
  await night.commissioner.act(path, 'allocate');
  const act = (action, fields) => night.commissioner.act(path, action, fields);
  const rename = (bearer, name) => act('correct-name', { ...bearer, name, reason: 'Misspelt' });
  const recount = async (circle, counts) => {
    await night.reviewer.act(`${path}/circles/${circle}`, 'reopen', { reason: 'Recount' });
    await night.count(path, { [circle]: counts });
  };
  const draw = async (outcome) =>
    act('record-lot', { ...DRAWN, winners: lotOutcomes(await night.admin.get(`${path}/result`))[outcome] });
  const tried = async (action, fields) =>
    night.commissioner.send('POST', `${path}/${action}`, {
      version: (await night.admin.get(path)).version,
      ...fields,
    });
  return { ...night, path, act, rename, recount, draw, tried };
}

const textOf = (page) =>
  page
    .replace(/<[^>]+>/g, ' ')
    .replaceAll('&quot;', '"')
    .replace(/\s+/g, ' ');

describe('a published lot', () => {
  test('stands when another tie comes or goes, and when its candidates get ids', async () => {
    const [A, B] = [
      [500, 200, 200],
      [420, 100, 100],
    ];
    const night = await allocated({ ...VOTES.complete, town: { ...TOWN, A } }, NAMED);
    const { path, admin, act, recount, tried } = night;
    const lot = (...names) => ({
      ...DRAWN,
      winners: names.map((candidate) => ({ district: 'South', party: candidate[0], candidate })),
    });
    const elected = async () =>
      Object.values((await admin.get(`${path}/result`)).elected.South).flatMap((list) =>
        list.map(({ name }) => name),
      );
    await act('record-lot', lot('Al'));
    await act('publish');

    await recount('town', { A, B, C: 80 });
    expect((await act('allocate')).state).toBe('lot-required');
    expect((await tried('record-lot', lot('Ann', 'Bo'))).status).toBe(409);
    expect((await tried('record-lot', lot('Bea', 'Bo'))).status).toBe(422);
    await act('record-lot', lot('Al', 'Bo'));
    expect(await elected()).toEqual(['Al', 'Bo']);

    await recount('town', { A: TOWN.A, B, C: 80 });
    await act('allocate');
    expect(await elected()).toEqual(['Ann', 'Bo']);
    await recount('town', { ...TOWN, A });
    const { setup } = await admin.get(`${path}/setup`);
    for (const [place, person] of setup.election.districts[1].candidates.A.entries()) person.id = `a${place}`;
    await act('amend', { setup, reason: 'The ids were missing' });
    await act('allocate');
    await act('publish');
    expect([await elected(), night.audit().faults]).toEqual([['Al', 'Bea'], []]);
  });

  test.each([
    ['a seat', [500, 200, 200], 'elected'],
    ['the order of substitutes', [500, 300, 100, 100], 'substitutes'],
  ])('among namesakes for %s stands when their places and ids change', async (_, A, group) => {
    const election = structuredClone(NAMED);
    const twins = [1950, 1990].map((birthYear) => ({ name: 'Al', birthYear, votes: 0 }));
    election.districts[1].candidates.A = [...people(...['Ann'].slice(0, A.length - 3)), ...twins];
    const night = await allocated({ ...VOTES.complete, town: { ...TOWN, A } }, election);
    const { path, admin, act } = night;
    const order = group === 'elected' ? [2] : [3, 2];
    const winners = order.map((position) => ({ district: 'South', party: 'A', candidate: 'Al', position }));
    await act('record-lot', { ...DRAWN, winners });
    await act('publish');
    const { members } = await admin.get(`${path}/term`);
    expect(members[group === 'elected' ? 'members' : group].South.A[0].birthYear).toBe(1990);
    const table = await night.anyone.get('/results/valley/candidates.csv');
    expect(table).toMatch(/1990.*1950/s);
    for (const change of [
      (list) => list.reverse(),
      (list) => list.unshift(...people('Abe')),
      (list) => list.map((person, place) => Object.assign(person, { id: place })),
    ]) {
      const { setup } = await admin.get(`${path}/setup`);
      change(setup.election.districts[1].candidates.A);
      await act('amend', { setup, reason: 'A slip' });
      const { lists } = (await admin.get(`${path}/circles/town`)).figures;
      const votes = [500, ...lists[0].candidates.map((each) => each ?? 0)];
      await night.count(path, { town: { ...TOWN, A: votes } });
      expect((await act('allocate')).state).toBe('allocated');
      const result = await admin.get(`${path}/result`);
      expect([result[group].South.A[0].birthYear, result.tiedSubstitutes]).toEqual([1990, undefined]);
      expect((await admin.get(`${path}/revision`)).seats).toEqual([]);
    }
    expect(night.audit().faults).toEqual([]);
  });

  test('cannot be struck out after a name is corrected, and a newer one can', async () => {
    const { path, admin, act, rename, recount, draw, tried, audit } = await allocated(VOTES.tie);
    await draw(0);
    await act('publish');
    const { seats } = await admin.get(`${path}/result`);
    await rename({}, 'Vale');
    await act('allocate');
    const { status, body } = await tried('annul-lots', { reason: 'Again' });
    expect([status, body.message]).toEqual([409, expect.stringContaining('part of a published version')]);

    for (const [circle, counts] of Object.entries(VOTES.twoTies)) await recount(circle, counts);
    await act('allocate');
    expect((await draw(1)).lots).toHaveLength(2);
    expect((await act('annul-lots', { reason: 'Slip' })).lots).toHaveLength(1);
    for (const [circle, counts] of Object.entries(VOTES.tie)) await recount(circle, counts);
    expect((await act('allocate')).state).toBe('allocated');
    expect([(await admin.get(`${path}/result`)).seats, audit().faults]).toEqual([seats, []]);
  });
});

test("the guards that a log's release did not have do not fail its audit", async () => {
  const { office, folder, act, rename, draw } = await allocated(VOTES.tie);
  await draw(0);
  await act('publish');
  await rename({}, 'Vale');
  await act('allocate');
  const [before, result] = ['election', 'result'].map((kind) => office.records.get(kind, 'valley'));
  const changes = [
    { key: 'election/valley', before, after: { ...before, state: 'ready', lots: [] } },
    { key: 'result/valley', before: result, after: null },
  ];
  const entry = { at: DRAWN.drawnAt, by: 'commissioner', action: 'annul-lots', changes };
  const [first, second] = [entry, { ...entry, edition: 2 }];
  requireAuthority(office.records, first);
  expect(() => requireAuthority(office.records, second)).toThrow('published version');
  expect([first, second].map((each) => findIllegal(office.records, each))).toEqual([[], ['election/valley']]);
  // But no entry can go back to them.
  office.store.append(first);
  expect(audit(join(folder, 'office.sqlite')).faults).toMatchObject([{ code: 'unauthorised' }]);
});

describe('a later version', () => {
  test('says on its page, in its protocol and in the list which seats and persons change', async () => {
    const { anyone, act, rename, recount } = await allocated({ ...VOTES.complete, town: TOWN }, NAMED);
    await act('publish');
    await rename({ party: 'B' }, 'Bee');
    await rename({ district: 'South' }, 'Sud');
    await rename({ district: 'Sud', party: 'A', position: 1 }, 'Anne');
    await recount('town', { A: [500, 200, 300], Bee: TOWN.B, C: 80 });
    await act('allocate');
    await act('publish');

    const { bytes } = await anyone.send('GET', '/results/valley/v2/protocol.pdf');
    const { text } = await extractText(new Uint8Array(bytes), { mergePages: true });
    for (const said of [text.replace(/\s+/g, ' '), textOf(await anyone.get('/results/valley/v2/'))])
      for (const words of [
        'This version replaces version 1. Seats change hands.',
        'A in Sud: now elected: Al; no longer elected: Anne',
        'Corrected names "Bee" in place of "B" "Sud" in place of "South" A in Sud: "Anne" in place of "Ann"',
        'Corrected figures Town, A, Anne: 200 in place of 300 Town, A, Al: 300 in place of 200',
      ])
        expect(said).toContain(words);
    expect(await anyone.get('/results/valley/v1/')).not.toContain('replaces version');
    expect(textOf(await anyone.get('/results/valley/count.html'))).toContain('now elected: Al');
    const { corrected, revision } = (await anyone.get('/results/valley/count.json')).versions[1];
    expect([corrected, revision.names.length]).toEqual([['Town'], 3]);
  });

  test('lists nothing that was taken back, or that an earlier correction published', async () => {
    const { anyone, admin, path, act, rename, recount } = await allocated();
    await rename({ party: 'C' }, 'Cee');
    await act('allocate');
    await act('publish');
    await rename({ party: 'A' }, 'X');
    await rename({ party: 'X' }, 'A');
    await rename({ circle: 'hill' }, 'Hil');
    await rename({ circle: 'hill' }, 'Hills');
    await recount('lake', VOTES.complete.lake);
    await act('allocate');
    expect(await admin.get(`${path}/revision`)).toEqual({
      ...{ replaces: 1, seats: [], substitutes: [], figures: [] },
      names: [{ before: 'Hill', after: 'Hills' }],
    });
    await act('publish');
    await recount('town', { A: 900, B: 20, Cee: 80 });
    await act('allocate');
    await act('publish');
    const { versions } = await anyone.get('/results/valley/count.json');
    expect(versions.map(({ corrected }) => corrected)).toEqual([[], [], ['Town']]);
    expect(versions[2].revision).toMatchObject({
      names: [],
      seats: [
        { district: 'South', party: 'A', before: 1, after: 2 },
        { district: 'South', party: 'B', before: 1, after: 0 },
      ],
    });
  });

  test('never takes the place of a folder that is there', async () => {
    const { folder, tried } = await allocated();
    mkdirSync(join(folder, 'public/results/valley/v1'), { recursive: true });
    expect((await tried('publish')).body).toMatchObject({
      code: 'wrong-state',
      message: expect.stringContaining('never overwritten'),
    });
  });
});

describe('what is published is what was read', () => {
  const files = [
    file(
      'previous.csv',
      'District,Seats,Municipality,a,Old,C\nNorth,2,Hill,300,200,\nNorth,2,Lake,280,220,\nSouth,2,Town,500,420,80\n',
    ),
  ];
  const setPrevious = async ({ admin, path }, fields) =>
    admin.must('PUT', `${path}/previous`, {
      version: (await admin.get(`${path}/projection`)).version,
      ...fields,
    });
  const changes = (page) => page.match(/class="change [^>]*>[^<]*/g).join();

  test('a change of the previous election renews the draft, and refuses who read the old one', async () => {
    const night = await allocated();
    const { commissioner, anyone, path, act } = night;
    await setPrevious(night, { files });
    const { version } = await commissioner.get(path);
    const first = await commissioner.get(`${path}/draft/index.html`);
    await setPrevious(night, { successors: { Old: 'B' } });
    const second = await commissioner.get(`${path}/draft/index.html`);
    expect(changes(second)).not.toBe(changes(first));
    expect((await commissioner.send('POST', `${path}/publish`, { version })).body.code).toBe('stale');
    await act('publish');
    expect([changes(await anyone.get('/results/valley/')), night.audit().faults]).toEqual([
      changes(second),
      [],
    ]);
  });

  test('the choice about the comparison carries over, to the draft too', async () => {
    const { commissioner, anyone, path, act, rename } = await allocated();
    await act('publish', { comparison: false });
    await rename({}, 'Vale');
    expect((await act('allocate')).comparison).toBe(false);
    const drafts = [];
    for (const name of ['draft', 'draft-with-comparison'])
      drafts.push(await commissioner.get(`${path}/${name}/index.html`));
    await act('publish');
    const pages = [...drafts, await anyone.get('/results/valley/v2/')];
    expect(pages.map((page) => page.includes('id="comparison"'))).toEqual([false, true, false]);
  });

  test('a party keeps its predecessor, renamed before or after the count opens', async () => {
    const night = await openOffice();
    const { admin } = night;
    const path = await night.setUp({ open: false });
    const successors = async () => (await admin.get(`${path}/projection`)).previous.successors;
    await setPrevious({ admin, path }, { files, successors: { Old: 'B' } });
    const { setup, version } = await admin.get(`${path}/setup`);
    await admin.must('PUT', `${path}/setup`, {
      version,
      setup: JSON.parse(JSON.stringify(setup).replaceAll('"B"', '"Bee"')),
    });
    expect(await successors()).toEqual({ Old: 'Bee' });
    await admin.act(path, 'open-counting');
    for (const [party, name] of [
      ['A', 'X'],
      ['C', 'A'],
      ['X', 'C'],
    ])
      await admin.act(path, 'correct-name', { party, name, reason: 'Exchanged' });
    const due = { a: 'C', Old: 'Bee', C: 'A' };
    expect(await successors()).toEqual(due);
    await setPrevious({ admin, path }, { successors: due });
    expect(await successors()).toEqual(due);
  });
});

describe('an office whose published version fails the audit', () => {
  /** Published, stopped, and harmed by `harm(database, files)`. */
  async function harmed(harm, publish = true) {
    const night = await allocated();
    const { versions } = publish ? await night.act('publish') : { versions: [] };
    await night.server.close();
    const database = new Database(join(night.folder, 'office.sqlite'), 'rw');
    const hashOf = (name) => versions[0].files.find((each) => each.name === name).sha256;
    const bytesOf = (name) =>
      Buffer.from(database.all('SELECT bytes FROM files WHERE sha256 = ?', hashOf(name))[0].bytes);
    harm({ database, hashOf, bytesOf, folder: night.folder });
    database.close();
    return night;
  }

  /** As if the release that wrote the last entries had given both of the South's seats to A. */
  const misallocate = (text) => text.replace(/("South":\s*\{\s*"A":\s*)1(,\s*"B":\s*)1/g, '$12$20');
  function rewrite({ database, folder }, change) {
    database.exec('DROP TRIGGER log_no_update');
    const renamed = [];
    for (const { number, hash, entry } of database.all('SELECT * FROM log ORDER BY number')) {
      const text = renamed.reduce((text, pair) => text.replaceAll(...pair), change(entry));
      renamed.push([hash, sha256(text)]);
      database.run('UPDATE log SET entry = ?, hash = ? WHERE number = ?', text, sha256(text), number);
    }
    for (const { key, value } of database.all('SELECT * FROM records'))
      database.run(
        'UPDATE records SET value = ? WHERE key = ?',
        renamed.reduce((text, pair) => text.replaceAll(...pair), change(value)),
        key,
      );
    for (const name of ['office.head', 'public']) rmSync(join(folder, name), { recursive: true });
  }

  test('for a flipped bit starts, backs up, restores, and serves the sound copy', async () => {
    const pdf = 'results/valley/v1/protocol.pdf';
    const before = await harmed(({ database, hashOf, bytesOf }) => {
      const bytes = bytesOf('protocol.pdf');
      bytes[500] ^= 1;
      database.run('UPDATE files SET bytes = ? WHERE sha256 = ?', bytes, hashOf('protocol.pdf'));
    });
    const { folder, path } = before;
    const sound = readFileSync(join(folder, 'public', pdf));
    const page = join(folder, 'public/results/valley/v1/index.html');
    writeFileSync(page, 'damaged');
    const [copy, restored] = [join(scratchFolder(), 'copy'), scratchFolder()];
    backUp(folder, copy);
    expect(restore(copy, restored).faults).toMatchObject([{ code: 'file-altered', version: { number: 1 } }]);

    const { anyone, commissioner, server } = await restart(before);
    expect((await commissioner.get(path)).versions[0].faults[0].en).toContain('protocol.pdf');
    expect([(await anyone.send('GET', `/${pdf}`)).bytes, readFileSync(join(folder, 'public', pdf))]).toEqual([
      sound,
      sound,
    ]);
    expect(readFileSync(page, 'utf8')).toContain('Valley');
    await commissioner.act(path, 'allocate');
    expect((await commissioner.act(path, 'publish')).versions[1].faults).toBeUndefined();
    expect(
      (
        await commissioner.send('POST', `${path}/allocate`, {
          version: (await commissioner.get(path)).version,
        })
      ).status,
    ).toBe(409);
    await server.close();

    // With no sound copy left the file is missing, rather than wrong.
    rmSync(join(folder, 'public', pdf));
    expect((await (await restart(before)).anyone.send('GET', `/${pdf}`)).status).toBe(404);
  });

  test('with every file lost still starts, and says in a correction what changes', async () => {
    const before = await harmed(({ database, folder }) => {
      database.exec("UPDATE files SET bytes = x'00'");
      rmSync(join(folder, 'public'), { recursive: true });
    });
    const { commissioner, anyone } = await restart(before);
    await commissioner.act(before.path, 'allocate');
    await commissioner.act(before.path, 'publish');
    expect(await anyone.get('/results/valley/')).toContain('replaces version 1. No seat changes hands.');
  });

  test('for seats that a later release corrects publishes the correction', async () => {
    const before = await harmed((harm) => {
      const bytes = Buffer.from(misallocate(harm.bytesOf('result.json').toString()));
      harm.database.run('INSERT INTO files VALUES (?, ?)', sha256(bytes), bytes);
      rewrite(harm, (text) => misallocate(text).replaceAll(harm.hashOf('result.json'), sha256(bytes)));
    });
    const { commissioner, anyone, folder } = await restart(before);
    expect((await commissioner.get(before.path)).versions[0].faults[0].en).toContain('another result');
    await commissioner.act(before.path, 'allocate');
    await commissioner.act(before.path, 'publish');
    expect(textOf(await anyone.get('/results/valley/'))).toContain('A in South: 1 seat in place of 2');
    expect(audit(join(folder, 'office.sqlite'))).toMatchObject({
      faults: [{ code: 'result-differs', version: { number: 1 } }],
      versions: [{ number: 2 }],
    });
  });

  test('publishes no seats that this release would not give', async () => {
    const before = await harmed((harm) => rewrite(harm, misallocate), false);
    const { commissioner } = await restart(before);
    const { path } = before;
    const { version } = await commissioner.get(path);
    expect((await commissioner.send('POST', `${path}/publish`, { version })).body.message).toContain(
      'Allocate again',
    );
    expect(await commissioner.get(`${path}/notices`)).toMatchObject([{ code: 'outdated-result' }]);
    await commissioner.act(path, 'allocate');
    expect((await commissioner.act(path, 'publish')).publications).toBe(1);
  });
});
