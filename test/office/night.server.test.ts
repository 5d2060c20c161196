import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { allocate } from '../../src/law/allocate.js';
import { verified } from '../../src/office/workflow/outcome.js';
import { fixture, HAS_THIRD_PARTY, thirdPartyPath } from '../support/fixtures.js';
import { realisticElection } from '../support/random.js';
import { CIRCLES, figuresFor, file, openOffice, VALLEY, VOTES } from './support.js';

const drawn = { drawnBy: 'The president', drawnAt: '2023-02-12T20:00:00Z' };
const NORTH_A = [
  { district: 'North', party: 'A' },
  { district: 'South', party: 'B' },
];

test.skipIf(!HAS_THIRD_PARTY)(
  'Grisons 2022, all 101 municipalities (needs ../shared/third-party)',
  async () => {
    const night = await openOffice();
    const { admin, clerk, reviewer, commissioner, anyone } = night;
    const text = readFileSync(thirdPartyPath('onegov/grisons-2022.csv'), 'utf8');
    const rows = parse(text, { columns: true });
    const { id, setup } = await admin.must('POST', 'elections', {
      files: [file('gr.csv', text)],
      rules: 'grisons',
    });
    const path = `elections/${id}`;
    await night.grant(
      'clerk',
      id,
      setup.circles.map(({ id }) => id),
    );
    const { circles, districts } = await admin.act(path, 'open-counting');
    expect([circles.length, districts.length]).toEqual([101, 39]);

    for (const [index, { id, number }] of setup.circles.entries()) {
      const circle = `${path}/circles/${id}`;
      const own = rows.filter((row) => row.entity_id === number);
      const count = (row, column) => Number(row[column]);
      const figures = {
        eligibleVoters: count(own[0], 'entity_eligible_voters'),
        ballotsReceived: count(own[0], 'entity_received_ballots'),
        blankBallots: count(own[0], 'entity_blank_ballots'),
        invalidBallots: count(own[0], 'entity_invalid_ballots'),
        blankVotes: count(own[0], 'entity_blank_votes'),
        lists: (await clerk.get(circle)).ballot.lists.map(({ party, candidates }) => ({
          party,
          votes: count(
            own.find((row) => row.list_name === party),
            'list_votes',
          ),
          candidates: candidates.map(({ id }) =>
            count(
              own.find((row) => row.candidate_id === id),
              'candidate_votes',
            ),
          ),
        })),
      };
      if (index % 20 === 0)
        expect(
          (await clerk.must('POST', `${circle}/read-file`, { files: [file('gr.csv', text)] })).figures,
        ).toEqual(figures);
      await night.submit(circle, figures);
      await reviewer.act(circle, 'approve');
    }
    await night.count(path, {});
    expect((await commissioner.act(path, 'allocate')).state).toBe('allocated');
    await commissioner.act(path, 'publish');

    const result = await anyone.get(`/results/${id}/result.json`);
    const elected = Object.entries(result.elected).flatMap(([district, lists]) =>
      Object.values(lists).flatMap((people) => people.map(({ id }) => `${district} ${id}`)),
    );
    const official = rows.filter((row) => row.candidate_elected === 'True');
    expect(elected).toHaveLength(120);
    expect(new Set(elected)).toEqual(
      new Set(official.map((row) => `${row.election_title_de_CH} ${row.candidate_id}`)),
    );
    expect(result.seats).toEqual(fixture('elections/grisons-2022.expected').seats);
    expect(night.audit()).toMatchObject({ valid: true, versions: [{ partySeats: result.partySeats }] });
  },
);

describe('set-up', () => {
  test('takes no votes over, survives a repeated request, and is frozen when counting opens', async () => {
    const { admin, anyone } = await openOffice();
    const body = { files: [file('votes.csv', 'District;Seats;A;B\nNorth;2;300;100\nSouth;3;200;500\n')] };
    const created = await admin.must('POST', 'elections', body);
    expect(created.setup.election.districts[0].votes).toEqual({ A: 0, B: 0 });
    expect(created.notices.map(({ en }) => en).join()).toMatch(/names no rules.*not taken over/);
    await admin.must('POST', 'elections', body);
    expect(await admin.get('elections')).toMatchObject([{ id: 'votes', title: 'votes', circleCount: 2 }]);
    expect((await anyone.send('GET', '/results/votes/')).status).toBe(404);

    const { version } = await admin.act('elections/votes', 'open-counting');
    expect(
      (await admin.send('PUT', 'elections/votes/setup', { version, setup: created.setup })).body.code,
    ).toBe('wrong-state');
    expect((await admin.send('POST', 'elections/votes/discard', { version })).body.code).toBe('wrong-state');
    expect((await anyone.send('GET', '/results/votes/')).status).toBe(200);
  });

  test('says what is wrong with a plan', async () => {
    const night = await openOffice();
    const path = await night.setUp({ open: false });
    const put = async (circles, election = VALLEY) =>
      (
        await night.admin.send('PUT', `${path}/setup`, {
          version: 2,
          setup: { election, language: 'en', circles },
        })
      ).body;
    expect((await put([{ name: 'Hill', district: 'East' }])).message).toContain(
      '"East", which is not a district',
    );
    expect((await put([...CIRCLES, { name: 'hill ', district: 'North' }])).message).toContain('given twice');
    expect((await put(CIRCLES, { ...VALLEY, rules: 'zurch' })).problems[0].text.en).toContain('"zurich"');
    expect((await put([], { ...realisticElection(201, 100, 1), title: 'Vast' })).message).toContain(
      'can be published',
    );
    await put(CIRCLES.slice(0, 2));
    const { body } = await night.admin.send('POST', `${path}/open-counting`, { version: 3 });
    expect(body.message).toBe('The district "South" has no counting circle.');
    expect(await night.admin.act(path, 'discard')).toMatchObject({ state: 'discarded', circles: [] });
    expect(await night.admin.get('elections')).toEqual([]);
  });

  test('seats districts by population, and waits for a lot between them', async () => {
    const night = await openOffice();
    const districts = VALLEY.districts.map(({ name, votes }) => ({ name, votes, population: 500 }));
    const path = await night.setUp({ election: { title: 'Twins', seats: 5, districts }, open: false });
    const { seats, setup, version } = await night.admin.get(`${path}/setup`);
    expect(seats).toMatchObject({ status: 'lot-required', step: 'districts' });
    expect((await night.admin.send('POST', `${path}/open-counting`, { version })).status).toBe(422);

    const lots = [{ step: 'districts', winners: [{ district: 'South' }], ...drawn }];
    await night.admin.must('PUT', `${path}/setup`, {
      version,
      setup: { ...setup, election: { ...setup.election, lots } },
    });
    expect((await night.admin.act(path, 'open-counting')).districts.map(({ seats }) => seats)).toEqual([
      2, 3,
    ]);
    await night.count(path, { north: { A: 300, B: 210 } }, 2);
    await night.count(path, { south: { A: 700, B: 400, C: 10 } }, 3);
    await night.commissioner.act(path, 'allocate');
    await night.commissioner.act(path, 'publish');
    expect(night.audit()).toMatchObject({ valid: true, versions: [{ partySeats: { A: 3, B: 2 } }] });
  });
});

describe('allocation', () => {
  test('a lot must fit the tie, and a correction elsewhere is no way to draw again', async () => {
    const night = await openOffice();
    const { commissioner } = night;
    const path = await night.setUp();
    await night.count(path, VOTES.tie);
    const { state, version } = await commissioner.act(path, 'allocate');
    expect(state).toBe('lot-required');
    const record = (fields) =>
      commissioner.send('POST', `${path}/record-lot`, { version, ...drawn, winners: NORTH_A, ...fields });
    expect((await record({ winners: NORTH_A.slice(1) })).body.problems).toMatchObject([
      { code: 'invalid-lot' },
    ]);
    expect((await record({ drawnAt: '2999-01-01T00:00:00Z' })).body.message).toContain('future');
    expect((await record({})).body.lots).toMatchObject([{ ...drawn, recorded: { by: 'commissioner' } }]);
    const first = await commissioner.get(`${path}/result`);
    expect(first.seats).toEqual({ North: { A: 2 }, South: { A: 1, B: 1 } });
    expect(first.election.lots).toEqual([{ step: 'lists', winners: NORTH_A, ...drawn }]);

    for (const [town, lots] of [
      [{ A: 300, B: 100, C: 2 }, first.election.lots],
      [{ A: 302, B: 100, C: 0 }, undefined],
    ]) {
      await commissioner.act(`${path}/circles/town`, 'reopen', { reason: 'Recount' });
      expect((await commissioner.send('GET', `${path}/result`)).status).toBe(404);
      await night.count(path, { town });
      expect((await commissioner.act(path, 'allocate')).state).toBe('allocated');
      expect((await commissioner.get(`${path}/result`)).election.lots).toEqual(lots);
    }
  });

  test('a dead end has its proof and cannot be published', async () => {
    const night = await openOffice();
    const path = await night.setUp();
    await night.count(path, VOTES.deadEnd);
    const { version } = await night.commissioner.act(path, 'allocate');
    expect(await night.reviewer.get(`${path}/result`)).toMatchObject({
      status: 'no-solution',
      reason: { kind: expect.any(String) },
    });
    expect((await night.commissioner.send('POST', `${path}/publish`, { version })).body.code).toBe(
      'wrong-state',
    );
  });

  test('a result that the verifier rejects is withheld', () => {
    const result = allocate(fixture('elections/worked-example'));
    expect(verified(result)).toBe(result);
    const [district] = Object.keys(result.seats);
    const divisors = { ...result.divisors, districts: { ...result.divisors.districts, [district]: '1' } };
    expect(() => verified({ ...result, divisors })).toThrow('withheld');
  });

  test('a circle reopened while the site is being built stops the publication', async () => {
    const night = await openOffice();
    const path = await night.setUp();
    await night.count(path, VOTES.complete);
    const { version } = await night.commissioner.act(path, 'allocate');
    const publishing = night.office
      .publish('commissioner', { election: 'valley', version })
      .catch((error) => error);
    await night.reviewer.must('POST', `${path}/circles/town/reopen`, {
      version: 4,
      reason: 'A box was found',
    });
    expect((await publishing).code).toBe('stale');
    expect((await night.anyone.send('GET', '/results/valley/result.json')).status).toBe(404);
  });
});

describe('publication', () => {
  const filesIn = (folder) =>
    readdirSync(folder, { recursive: true })
      .filter((name) => /\.\w+$/.test(name))
      .map((name) => name.replaceAll('\\', '/'));

  test('nothing but approved votes is public before, and every version after', async () => {
    const night = await openOffice();
    const { anyone, commissioner, folder, office } = night;
    const path = await night.setUp();
    await night.count(path, { hill: { A: 317, B: 219 } });
    await night.submit(`${path}/circles/lake`, figuresFor({ A: 383, B: 271 }));
    const page = (await anyone.get('/results/valley/')).split('<main')[1];
    expect(page).toMatch(/1 of 3 counting circles approved.*>317</s);
    expect(page).not.toMatch(/>383<|>700</);

    await night.reviewer.act(`${path}/circles/lake`, 'approve');
    await night.count(path, { town: VOTES.complete.town });
    const counted = await anyone.get('/results/valley/');
    await commissioner.act(path, 'allocate');
    expect(await anyone.get('/results/valley/')).toBe(counted);
    expect(JSON.stringify(await anyone.get('/results/valley/count.json'))).not.toMatch(/seat/i);
    const { head } = office.store;
    expect((await commissioner.act(path, 'publish')).versions).toMatchObject([
      { number: 1, chainHead: head },
    ]);
    const first = await anyone.get('/results/valley/');

    await commissioner.act(`${path}/circles/town`, 'reopen', { reason: 'Lists B and C were swapped' });
    expect(await anyone.get('/results/valley/')).toBe(first);
    expect(await anyone.get('/results/valley/count.html')).toContain('A correction is under way');
    await night.count(path, { town: { A: 500, B: 80, C: 420 } });
    await commissioner.act(path, 'allocate');
    await commissioner.act(path, 'publish');
    expect((await anyone.get('/results/valley/v1/result.json')).partySeats).toEqual({ A: 2, B: 2, C: 0 });
    expect((await anyone.get('/results/valley/result.json')).partySeats).toEqual({ A: 2, B: 1, C: 1 });
    expect(await anyone.get('/results/valley/v1/')).toBe(first);
    expect((await anyone.send('GET', '/results/valley/v1')).headers.location).toBe('/results/valley/v1/');

    const names = filesIn(join(folder, 'public'));
    const site = [
      'index.html',
      'calculator.html',
      'result.json',
      'result.csv',
      'result.xlsx',
      'protocol.pdf',
    ];
    for (const inner of ['', 'v1/', 'v2/'])
      expect(names).toEqual(expect.arrayContaining(site.map((name) => `results/valley/${inner}${name}`)));
    for (const name of names)
      expect(
        readFileSync(join(folder, 'public', name)).equals((await anyone.send('GET', `/${name}`)).bytes),
        name,
      ).toBe(true);
  });

  test('approvals appear by themselves after a moment, and a reopening at once', async () => {
    const night = await openOffice({ publicLag: undefined });
    const path = await night.setUp();
    const page = () => night.anyone.get('/results/valley/');
    expect(await page()).toContain('0 of 3');
    await night.count(path, VOTES.complete);
    const written = () => readFileSync(join(night.folder, 'public/results/valley/index.html'), 'utf8');
    await expect.poll(written).toContain('3 of 3');
    expect(await page()).toContain('3 of 3');
    await night.reviewer.act(`${path}/circles/town`, 'reopen', { reason: 'Recount' });
    expect(await page()).toContain('2 of 3');
  });

  test('static files that cannot be written are reported, and lose nothing', async () => {
    const night = await openOffice();
    const results = join(night.folder, 'public/results');
    mkdirSync(join(night.folder, 'public'), { recursive: true });
    writeFileSync(results, 'in the way');
    const path = await night.setUp();
    await night.count(path, VOTES.complete);
    await night.commissioner.act(path, 'allocate');
    const board = await night.commissioner.act(path, 'publish');
    expect([board.state, board.staticFault.en]).toEqual([
      'published',
      expect.stringContaining('static files cannot'),
    ]);
    expect((await night.anyone.get('/results/valley/result.json')).status).toBe('complete');
    rmSync(results);
    await night.server.close();
    expect(filesIn(results)).toContain('valley/v1/result.json');
  });

  test("users' names stay text", async () => {
    const night = await openOffice();
    const name = '<img src=x> \' "; DROP TABLE log; --';
    const election = JSON.parse(`{"title": ${JSON.stringify(name)}, "districts": [
      {"name": "constructor", "seats": 2, "votes": {"__proto__": 0, "10": 0}}]}`);
    const path = await night.setUp({
      election,
      circles: [{ name: '</script>\u0000…', district: 'constructor' }],
    });
    await night.count(path, { script: JSON.parse('{"__proto__": 900, "10": 100}') });
    const site = `/results/${path.split('/')[1]}/`;
    for (const page of ['/', site]) expect(await night.anyone.get(page)).not.toContain('<img');
    await night.commissioner.act(path, 'allocate');
    await night.commissioner.act(path, 'publish');
    const { bytes } = await night.anyone.send('GET', `${site}result.json`);
    expect(Object.entries(JSON.parse(bytes).partySeats)).toEqual([
      ['10', 0],
      ['__proto__', 2],
    ]);
    expect(night.audit().faults).toEqual([]);
  });
});
