import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { openOffice } from './support.js';

const ACCOUNT = { name: 'new', fullName: 'New', roles: ['clerk'] };
const signedIn = async (who) => (await who.send('GET', 'elections')).status === 200;

test('a change without a session gets 401 before anything else is looked at', async () => {
  const { anyone, visitor } = await openOffice();
  const json = { 'content-type': 'application/json' };
  for (const who of [anyone, visitor('office_session=made-up'), visitor('office_session=%')]) {
    for (const [method, path, body, headers] of [
      ['POST', 'accounts', '{broken', json],
      ['POST', 'accounts', 'x'.repeat(2 ** 21), json],
      ['POST', 'accounts', 'a=b', { 'content-type': 'text/plain' }],
      ['POST', 'accounts', ACCOUNT, { origin: 'https://elsewhere.example' }],
      ['POST', 'elections/none/allocate', {}],
      ['POST', 'elections/%ff/allocate', {}],
      ['POST', `elections/${'x'.repeat(300)}/allocate`, {}],
      ['DELETE', 'no/such/route'],
      ['PUT', '/healthz', {}],
    ])
      expect((await who.send(method, path, body, headers)).body.code, `${method} ${path}`).toBe(
        'not-signed-in',
      );
  }
});

test('with a session, a bad request is told what is wrong', async () => {
  const { admin, reported } = await openOffice();
  const json = { 'content-type': 'application/json' };
  const answers = [
    await admin.send('POST', 'accounts', '{broken', json),
    await admin.send('POST', 'accounts', { ...ACCOUNT, name: '../Boss' }),
    await admin.send('POST', 'accounts'),
    await admin.send('POST', 'accounts', `"${'x'.repeat(2 ** 21)}"`, json),
    await admin.send('POST', 'accounts', 'a=b', { 'content-type': 'text/plain' }),
    await admin.send('POST', 'accounts', { ...ACCOUNT, name: 'clerk' }),
    await admin.send('POST', 'accounts', { ...ACCOUNT, circles: [{ election: 'no', circle: 'such' }] }),
    await admin.send('POST', 'elections/none/open-counting', { version: 1 }),
    await admin.send('GET', '/results/..%2F..%2Foffice.sqlite'),
    await admin.send('GET', 'log?count=0'),
  ];
  expect(answers.map(({ status }) => status)).toEqual([400, 400, 400, 413, 415, 409, 422, 404, 404, 400]);
  expect(reported).toEqual([]);
});

describe('requests from other sites', () => {
  test.each([
    [{ origin: 'https://elsewhere.example' }],
    [{ origin: 'http://localhost:81' }],
    [{ origin: 'null' }],
    [{ 'sec-fetch-site': 'cross-site' }],
    [{ 'sec-fetch-site': 'same-site' }],
    [{ host: 'elsewhere.example', origin: 'http://elsewhere.example', 'sec-fetch-site': 'same-origin' }],
  ])('are refused: %j', async (headers) => {
    const { admin, anyone } = await openOffice();
    const { name, password } = admin;
    expect((await admin.send('POST', 'accounts', ACCOUNT, headers)).body.code).toBe('cross-site');
    expect((await admin.send('GET', 'accounts', undefined, headers)).body.code).toBe('cross-site');
    expect((await anyone.send('POST', 'session', { name, password }, headers)).body.code).toBe('cross-site');
    expect((await anyone.send('GET', '/', undefined, headers)).status).toBe(200);
  });

  test('behind TLS, only the given origin is its own, and the cookie is secure', async () => {
    const origin = 'https://wahlen.example';
    const { admin, anyone } = await openOffice({ origin });
    const signIn = (headers) =>
      anyone.send('POST', 'session', { name: admin.name, password: admin.password }, headers);
    const { headers } = await signIn({ origin, host: 'wahlen.example', 'sec-fetch-site': 'same-origin' });
    expect(headers['set-cookie']).toMatch(/HttpOnly; Secure; SameSite=Strict/);
    expect(headers['strict-transport-security']).toContain('max-age');
    expect((await signIn({ origin: 'http://wahlen.example', host: 'wahlen.example' })).status).toBe(403);
  });
});

describe('sessions', () => {
  test('expire after twelve hours', async () => {
    let hours = 0;
    const { clerk } = await openOffice({ now: () => new Date(Date.UTC(2023, 1, 12) + hours * 3_600_000) });
    hours = 11.9;
    expect(await signedIn(clerk)).toBe(true);
    hours = 12;
    expect(await signedIn(clerk)).toBe(false);
  });

  test('end by signing out, by revocation, with a new password, and with the account', async () => {
    const { admin, anyone, clerk, signIn } = await openOffice();
    const again = (password = clerk.password) => signIn('Clerk ', password);
    const second = await again();
    await clerk.must('DELETE', 'session');
    expect([await signedIn(clerk), await signedIn(second)]).toEqual([false, true]);
    await admin.must('POST', 'accounts/clerk/revoke-sessions', { version: 1 });
    expect(await signedIn(second)).toBe(false);

    const third = await again();
    const { password } = await admin.must('POST', 'accounts/clerk/reset-password', { version: 2 });
    expect((await admin.send('POST', 'accounts/clerk/reset-password', { version: 2 })).status).toBe(409);
    expect(await signedIn(third)).toBe(false);
    expect((await anyone.send('POST', 'session', { name: 'clerk', password: clerk.password })).status).toBe(
      401,
    );

    const [fourth, fifth] = [await again(password), await again(password)];
    const change = (current, password) => fourth.send('POST', 'session/password', { current, password });
    expect((await change('wrong', 'a long pass phrase')).status).toBe(403);
    expect((await change(password, 'short')).status).toBe(400);
    expect((await change(password, 'a long pass phrase')).status).toBe(200);
    expect(await signedIn(fifth)).toBe(false);

    const sixth = await again('a long pass phrase');
    await admin.must('PATCH', 'accounts/clerk', { version: 4, disabled: true });
    expect((await anyone.send('POST', 'session', { name: 'clerk', password: sixth.password })).status).toBe(
      401,
    );
    await admin.must('PATCH', 'accounts/clerk', { version: 5, disabled: false });
    expect(await signedIn(sixth)).toBe(false);
  });

  test('the last administrator cannot be removed', async () => {
    const { admin } = await openOffice();
    for (const change of [{ disabled: true }, { roles: ['clerk'] }])
      expect((await admin.send('PATCH', 'accounts/administrator', { version: 1, ...change })).body.code).toBe(
        'last-administrator',
      );
  });

  test('no file holds a password or a token, and the log no hash of one', async () => {
    const { folder, clerk, admin } = await openOffice();
    const stored = readdirSync(folder)
      .filter((name) => name.startsWith('office.sqlite'))
      .map((name) => readFileSync(join(folder, name), 'latin1'))
      .join();
    expect(stored).toContain('scrypt$');
    for (const secret of [clerk.password, clerk.cookie.split('=')[1]]) expect(stored).not.toContain(secret);
    expect(JSON.stringify(await admin.get('log'))).not.toContain('scrypt');
  });
});

describe('signing in', () => {
  const attempt = ({ server }, name, password, from, headers) =>
    server.inject({
      method: 'POST',
      url: '/api/session',
      payload: { name, password },
      remoteAddress: from,
      headers,
    });

  test('is limited to ten failures a minute for a name from one address', async () => {
    const night = await openOffice();
    const { password } = night.clerk;
    for (let count = 0; count < 12; count++)
      expect((await attempt(night, 'clerk', password, '192.0.2.1')).statusCode).toBe(200);
    const tries = Array.from({ length: 12 }, (_, count) =>
      attempt(night, 'clerk', 'wrong', '192.0.2.1', { 'x-forwarded-for': `198.51.100.${count}` }),
    );
    expect((await Promise.all(tries)).map(({ statusCode }) => statusCode).sort()).toEqual([
      ...Array(10).fill(401),
      429,
      429,
    ]);
    const locked = await attempt(night, 'CLERK', password, '192.0.2.1');
    expect([locked.statusCode, Number(locked.headers['retry-after']) > 0]).toEqual([429, true]);
    expect((await attempt(night, 'clerk', password, '192.0.2.2')).statusCode).toBe(200);
  });

  test('is limited over all names too, by the address that a proxy passes on', async () => {
    const night = await openOffice({ origin: 'https://wahlen.example' });
    const from = async (name, address) =>
      (await attempt(night, name, 'wrong', '127.0.0.1', { 'x-forwarded-for': address })).statusCode;
    for (let count = 0; count < 250; count++) expect(await from(`name${count}`, '192.0.2.1')).toBe(401);
    expect([await from('another', '192.0.2.1'), await from('another', '192.0.2.2')]).toEqual([429, 401]);
  });
});

test('every answer has a strict policy, and only public ones may be cached', async () => {
  const night = await openOffice();
  await night.setUp();
  for (const path of [
    '/',
    '/office/',
    '/results/valley/',
    '/results/valley/count.json',
    '/missing',
    'elections',
  ]) {
    const { headers, status } = await night.admin.send('GET', path, undefined, { accept: 'text/html' });
    expect(headers['content-security-policy'], path).toMatch(/^default-src 'none'.*frame-ancestors 'none'/);
    expect(headers['content-security-policy']).not.toMatch(/unsafe|\*/);
    expect(headers['x-content-type-options']).toBe('nosniff');
    expect(headers['cache-control'].startsWith('public'), path).toBe(status === 200 && path !== 'elections');
  }
  const read = (headers) => night.anyone.send('GET', '/results/valley/', undefined, headers);
  const { bytes, headers } = await read();
  expect(gunzipSync((await read({ 'accept-encoding': 'br, gzip' })).bytes)).toEqual(bytes);
  expect((await read({ 'if-none-match': headers.etag })).status).toBe(304);
});
