import { expect, test } from 'vitest';
import { codeOf } from './authenticator.js';
import { CIRCLES, figuresFor, file, openOffice, VALLEY, VOTES } from './support.js';
import { VILLAGE } from './village.js';

const [A, C, S, O, R, K] = ['admin', 'clerk', 'secondClerk', 'otherClerk', 'reviewer', 'commissioner'];
const STAFF = [A, C, S, O, R, K];
const ANYONE = ['anyone', ...STAFF];
const E = '/api/elections/{election}';
const CIRCLE = `${E}/circles/{circle}`;
const BUNDLE = `${CIRCLE}/bundles/{bundle}`;
const DISTRICT = `${E}/districts/{district}`;
const VALLEY_BEFORE = file(
  'before.csv',
  'District,Seats,Municipality,A,B\nNorth,2,Hill,30,20\nSouth,2,Town,30,10\n',
);
const reason = 'A reason';
const AMENDED = {
  election: VALLEY,
  language: 'en',
  circles: [...CIRCLES, { name: 'Abroad', district: 'South' }],
};
const figures = figuresFor(VOTES.complete.hill);

/** Method, path, who may, the stage in which it then succeeds, and the body without its version. */
const ROUTES = [
  ['GET', '/healthz', ANYONE, 'open'],
  ['GET', '/results/{*}', ANYONE, 'open'],
  ['GET', '/api/session', ANYONE, 'open'],
  ['POST', '/api/session', ANYONE, 'open', ({ spare }) => ({ name: spare.name, password: spare.password })],
  ['DELETE', '/api/session', STAFF, 'open'],
  ['PUT', '/api/session/language', STAFF, 'open', () => ({ language: 'de' })],
  [
    'POST',
    '/api/session/password',
    STAFF,
    'open',
    ({ who }) => ({ current: who.password, password: who.password }),
  ],
  ['POST', '/api/session/second-factor', STAFF, 'open', ({ who }) => ({ password: who.password })],
  ['GET', '/api/sign-ins', [A], 'open'],
  ['GET', '/api/policy', [A], 'open'],
  ['PUT', '/api/policy', [A], 'open', () => ({ version: 1, secondFactor: [] })],
  ['POST', '/api/accounts/{name}/reset-second-factor', [A], 'open', {}],
  ['GET', '/api/accounts', [A], 'open'],
  ['POST', '/api/accounts', [A], 'open', () => ({ name: 'new', fullName: 'New', roles: ['clerk'] })],
  ['PATCH', '/api/accounts/{name}', [A], 'open', { disabled: true }],
  ['POST', '/api/accounts/{name}/reset-password', [A], 'open', {}],
  ['POST', '/api/accounts/{name}/revoke-sessions', [A], 'open', {}],
  ['GET', '/api/log', [A, R, K], 'open'],
  ['GET', '/api/elections', STAFF, 'open'],
  ['POST', '/api/elections', [A], 'open', () => ({ files: [file('new.json', JSON.stringify(VALLEY))] })],
  ['POST', '/api/tables', [A], 'open', () => ({ files: [file('new.csv', 'District,Seats,A\nN,1,5')] })],
  ['POST', `${CIRCLE}/tables`, [C, S], 'open', () => ({ files: [file('hill.csv', 'List,Votes\nA,3')] })],
  ['GET', E, STAFF, 'open'],
  ['GET', `${E}/setup`, [A, R, K], 'setup'],
  ['PUT', `${E}/setup`, [A], 'setup', { setup: { election: VALLEY, language: 'de', circles: CIRCLES } }],
  ['POST', `${E}/discard`, [A], 'setup', {}],
  ['POST', `${E}/try-amendment`, [K], 'open', { setup: AMENDED }],
  ['POST', `${E}/amend`, [K], 'open', { setup: AMENDED, reason }],
  ['POST', `${E}/withdraw-election`, [K], 'open', { reason }],
  ['POST', `${E}/annul-district-lot`, [A, K], 'drawn-districts', { reason }],
  ['POST', `${E}/open-counting`, [A, K], 'setup', {}],
  ['GET', CIRCLE, [A, C, S, R, K], 'open'],
  ['GET', `${CIRCLE}/protocol.pdf`, [A, C, S, R, K], 'submitted'],
  ['GET', `${CIRCLE}/tally-sheet.pdf`, [A, C, S, R, K], 'open'],
  ['PUT', `${CIRCLE}/draft`, [C, S], 'open', { figures }],
  [
    'POST',
    `${CIRCLE}/read-file`,
    [C, S],
    'open',
    () => ({ files: [file('hill.csv', 'List,Votes\nA,3\nB,1\n')] }),
  ],
  ['POST', `${CIRCLE}/submit`, [C, S], 'open', { figures }],
  ['POST', `${CIRCLE}/withdraw`, [C, S], 'submitted', {}],
  ['POST', `${CIRCLE}/take-over`, [C, S], 'open', {}],
  ['PUT', `${CIRCLE}/second-entry/draft`, [S], 'second-entry', { figures }],
  ['POST', `${CIRCLE}/second-entry/submit`, [S], 'second-entry', { figures }],
  ['POST', `${CIRCLE}/decide`, [C, S], 'differing', { decisions: [{ field: 'eligibleVoters', value: 501 }] }],
  ['POST', `${E}/correct-name`, [A, K], 'open', { circle: 'hill', name: 'Hills', reason }],
  ['POST', `${CIRCLE}/return`, [R], 'submitted', { reason }],
  ['POST', `${CIRCLE}/approve`, [R], 'submitted', {}],
  ['POST', `${CIRCLE}/reopen`, [R, K], 'counted', { reason }],
  ['POST', `${CIRCLE}/method`, [C, S], 'open', { byBallots: false }],
  ['GET', `${CIRCLE}/bundles`, [A, C, S, R, K], 'typing'],
  ['GET', BUNDLE, [A, C, S, R, K], 'typing'],
  ['PUT', BUNDLE, [C, S], 'by-ballots', () => ({})],
  ['PUT', `${BUNDLE}/ballots/{place}`, [C], 'typing', () => ({ version: 2, lines: [] })],
  ['POST', `${BUNDLE}/close`, [C], 'typing', () => ({ version: 1, size: 1 })],
  ['POST', `${BUNDLE}/check`, [S, R], 'sampled', () => ({ version: 2, wrong: [] })],
  ['POST', `${BUNDLE}/take`, [C, S], 'typing', () => ({ version: 1 })],
  ['POST', `${BUNDLE}/discard`, [C], 'typing', () => ({ version: 1, reason })],
  ['GET', `${E}/electronic-ballots`, [A, R, K], 'open'],
  ['PUT', `${E}/electronic-ballots`, [A, K], 'open', () => ({ version: 1 })],
  ['GET', DISTRICT, [A, R, K], 'open'],
  ['POST', `${DISTRICT}/approve`, [R], 'circles', {}],
  ['POST', `${E}/allocate`, [K], 'counted', {}],
  ['GET', `${E}/result`, [A, R, K], 'tied'],
  ['GET', `${E}/notices`, [A, R, K], 'tied'],
  ['POST', `${E}/record-lot`, [K], 'tied', lot()],
  ['POST', `${E}/annul-lots`, [K], 'drawn', { reason }],
  ['GET', `${E}/draft/{file}`, [A, R, K], 'drawn'],
  ['GET', `${E}/draft-without-comparison/{file}`, [A, R, K], 'drawn'],
  ['GET', `${E}/draft-with-comparison/{file}`, [A, R, K], 'drawn'],
  // Those who may are told that there is neither an earlier version nor a recount.
  ['GET', `${E}/revision`, [A, R, K], 'drawn', undefined, 404],
  ['POST', `${E}/recount`, [K], 'counted', { circles: ['hill'], reason }],
  ['POST', `${E}/declare-binding`, [K], 'term', { date: '2023-03-01', body: 'Parliament' }],
  ['POST', `${E}/annul-binding`, [K], 'term', { reason }, 409],
  ['POST', `${E}/publish`, [K], 'drawn', {}],
  ['GET', `${E}/closest`, [A, R, K], 'drawn'],
  ['GET', `${E}/gazette.txt`, [A, R, K], 'drawn'],
  ['GET', `${E}/elected.csv`, [A, R, K], 'term'],
  ['GET', `${E}/term`, [A, R, K], 'term'],
  ['GET', `${E}/term/notices.txt`, [A, R, K], 'term'],
  ['POST', `${E}/term/preview`, [K], 'term', () => ({ strike: 1 })],
  ['POST', `${E}/term/changes`, [K], 'term', () => ({ version: 2, publication: 1, change: leaving('Al') })],
  ['POST', `${E}/term/changes/{change}/strike`, [K], 'term', () => ({ version: 2, publication: 1, reason })],
  ['GET', `${E}/delivery`, [A, R, K], 'drawn'],
  ['PUT', `${E}/delivery`, [A, K], 'open', () => ({ version: 1, canton: 'ZH' })],
  ['GET', `${E}/delivery/people.csv`, [A, R, K], 'open'],
  // Those who may are told that there is no result yet.
  ['GET', `${E}/delivery/result.xml`, [A, R, K], 'open', undefined, 409],
  ['GET', `${E}/delivery/result-information.xml`, [A, R, K], 'open', undefined, 409],
  ['GET', `${E}/projection`, STAFF, 'open'],
  ['PUT', `${E}/previous`, [A], 'open', () => ({ version: 1, files: [VALLEY_BEFORE] })],
  ['POST', `${E}/remove-previous`, [A], 'previous', () => ({ version: 2 })],
  ['POST', `${E}/show-projection`, [K], 'previous', () => ({ version: 2, public: true })],
  // Those who may are told that this office is no rehearsal.
  ['POST', `${CIRCLE}/second-entry/rehearse`, [C, S], 'second-entry', {}, 409],
  ['POST', '/api/rehearsal/replay', [A, R, K], 'open', () => ({ approved: 0 }), 409],
  ['POST', '/api/rehearsal/practice', STAFF, 'open', undefined, 409],
  // Last, since nobody can sign in with a password alone after it.
  ['POST', '/api/session/second-factor/confirm', STAFF, 'open', firstCode],
];

async function firstCode({ who }) {
  const { secret } = (await who.send('POST', 'session/second-factor', { password: who.password })).body;
  return { code: secret ? codeOf(secret) : '000000' };
}

function lot() {
  const winners = [
    { district: 'North', party: 'A' },
    { district: 'South', party: 'B' },
  ];
  return { winners, drawnBy: 'The president', drawnAt: '2023-02-12T20:00:00Z' };
}

function leaving(candidate) {
  return { date: '2028-01-01', event: 'leaves', district: 'North', party: 'A', candidate };
}

async function reachBundle(night, stage, title) {
  const circles = ['Hill', 'Lake'].map((name) => ({ name, district: 'Dorf' }));
  const hill = `${await night.setUp({ election: { ...VILLAGE, title }, circles })}/circles/hill`;
  await night.grant('second', title, ['hill']);
  await night.grant('other', title, ['lake']);
  await night.clerk.act(hill, 'method', { byBallots: true });
  if (stage === 'by-ballots') return;
  await night.clerk.must('PUT', `${hill}/bundles/1`, {});
  await night.clerk.must('PUT', `${hill}/bundles/1/ballots/1`, { version: 1, lines: ['01.01h'] });
  if (stage === 'sampled') await night.clerk.act(`${hill}/bundles/1`, 'close', { size: 1 });
}

async function reach(night, stage, title) {
  if (['by-ballots', 'typing', 'sampled'].includes(stage)) return reachBundle(night, stage, title);
  if (stage === 'term') {
    const A = ['Ann', 'Al'].map((name, place) => ({ name, votes: 30 - place }));
    const path = await night.play({
      title,
      districts: [{ name: 'North', seats: 2, votes: { A: 60 }, candidates: { A } }],
    });
    await night.commissioner.act(path, 'publish');
    return night.commissioner.must('POST', `${path}/term/changes`, {
      version: 1,
      publication: 1,
      change: leaving('Ann'),
    });
  }
  if (stage === 'drawn-districts') {
    const districts = ['North', 'South'].map((name) => ({ name, population: 500, votes: { A: 0 } }));
    const lots = [{ step: 'districts', winners: [{ district: 'North' }] }];
    return night.setUp({ election: { title, seats: 5, districts, lots }, open: false });
  }
  const twice = stage === 'second-entry' || stage === 'differing';
  const checks = twice ? { additionalVotes: false, unchangedBallots: false, secondEntry: true } : undefined;
  const path = await night.setUp({ election: { ...VALLEY, title }, open: stage !== 'setup', checks });
  await night.grant('second', title, ['hill']);
  if (twice) await night.submit(`${path}/circles/hill`, figures);
  if (stage === 'differing')
    await night.secondClerk.act(`${path}/circles/hill`, 'second-entry/submit', {
      figures: { ...figures, eligibleVoters: 501 },
    });
  await night.grant('other', title, ['lake']);
  if (stage === 'previous')
    await night.admin.must('PUT', `${path}/previous`, { version: 1, files: [VALLEY_BEFORE] });
  for (const circle of { submitted: ['hill'], circles: ['hill', 'lake'] }[stage] ?? []) {
    await night.submit(`${path}/circles/${circle}`, figures);
    if (stage === 'circles') await night.reviewer.act(`${path}/circles/${circle}`, 'approve');
  }
  if (['counted', 'tied', 'drawn'].includes(stage)) await night.count(path, VOTES.tie);
  if (['tied', 'drawn'].includes(stage)) await night.commissioner.act(path, 'allocate');
  if (stage === 'drawn') await night.commissioner.act(path, 'record-lot', lot());
}

test('the table has every route of the OpenAPI document', async () => {
  const { paths } = await (await openOffice()).anyone.get('openapi.json');
  const described = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(
      ([method, { security }]) => `${method.toUpperCase()} ${path} ${security.length}`,
    ),
  );
  const tabled = ROUTES.map(([method, path, who]) => `${method} ${path} ${who === ANYONE ? 0 : 1}`);
  expect(described.sort()).toEqual(tabled.sort());
});

test('the OpenAPI document has the schemas of the election and the result', async () => {
  const { paths, components } = await (await openOffice()).anyone.get('openapi.json');
  expect(components.schemas.election.required).toEqual(['districts']);
  expect(components.schemas.result.properties.status.enum).toContain('lot-required');
  for (const name of ['election', 'result'])
    expect(JSON.stringify(paths)).toContain(`"#/components/schemas/${name}"`);
});

test('every route, with every role and as the clerk of another circle', async () => {
  const night = await openOffice();
  night.secondClerk = await night.hire('second', ['clerk']);
  const people = { ...night, otherClerk: await night.hire('other', ['clerk']) };
  const { records, store } = night.office;
  let serial = 0;
  let election = '';
  let spare = null;

  for (const [method, pattern, allowed, stage, fields, success = 200] of ROUTES) {
    const prepare = async () => {
      election = `e${++serial}`;
      await reach(night, stage, election);
      spare = await night.hire(election, ['clerk']);
    };
    await prepare();
    for (const name of ANYONE) {
      const who = people[name];
      const ids = {
        election,
        circle: 'hill',
        district: 'north',
        bundle: 1,
        place: 1,
        file: 'protocol.pdf',
        change: 1,
        name: spare.name,
        '*': `${election}/count.json`,
      };
      const path = pattern.replace(/\{(.+?)\}/g, (_, key) => ids[key]);
      const record =
        (pattern.includes('{name}') && records.get('account', spare.name)) ||
        (pattern.includes('{circle}') && records.get('circle', election, 'hill')) ||
        (pattern.includes('{district}') && records.get('district', election, 'north')) ||
        records.get('election', election);
      const body =
        typeof fields === 'function'
          ? await fields({ who, spare })
          : fields && { ...fields, version: record.version };
      const { head } = store;

      const answer = await who.send(method, path, body);
      const expected = allowed.includes(name) ? success : name === 'anyone' ? 401 : 403;
      expect(answer.status, `${method} ${pattern} as ${name}: ${answer.body.message}`).toBe(expected);
      if (expected !== 200) expect(store.head).toEqual(head);
      if (expected !== 200 || method === 'GET' || fields === firstCode) continue;
      if (!pattern.includes('session') || pattern.includes('accounts')) await prepare();
      else if (name !== 'anyone')
        people[name] = Object.assign(who, await night.signIn(who.name, who.password));
    }
  }
  expect(night.audit().faults).toEqual([]);
});

test('a clerk of a circle is not the clerk of its namesake in another election', async () => {
  const night = await openOffice();
  const [first, second] = [await night.setUp(), await night.setUp()];
  expect([first, second]).toEqual(['elections/valley', 'elections/valley-2']);
  const other = await night.hire('other', ['clerk'], [{ election: 'valley', circle: 'hill' }]);
  expect((await other.send('GET', `${first}/circles/hill`)).status).toBe(200);
  expect((await other.send('GET', `${second}/circles/hill`)).status).toBe(403);
  expect(JSON.stringify(await other.get(second))).not.toContain('figures');
});
