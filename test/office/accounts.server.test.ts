import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SIGN_INS_KEPT } from '../../src/office/store/sign-ins.js';
import { cli, scratchFolder } from '../support/cli.js';
import { codeOf } from './authenticator.js';
import { openOffice, runOffice } from './support.js';

/** An office whose clock moves only by `wait`. */
async function clockedOffice() {
  let time = Date.UTC(2023, 1, 12, 18);
  const night = await openOffice({ now: () => new Date(time) });
  const continued = ({ headers }) => night.visitor(headers['set-cookie'].split(';')[0]);
  const attempt = ({ name, password }, code, remoteAddress) =>
    night.server.inject({
      method: 'POST',
      url: '/api/session',
      payload: { name, password, code },
      remoteAddress,
    });
  return {
    ...night,
    continued,
    attempt,
    outcome: async (...given) => (await attempt(...given)).json().code ?? 'signed in',
    wait(seconds) {
      time += seconds * 1000;
    },
    async enrol(who) {
      const { secret, uri } = await who.must('POST', 'session/second-factor', { password: who.password });
      const code = (seconds = 0) => codeOf(secret, time + seconds * 1000);
      const answer = await who.send('POST', 'session/second-factor/confirm', { code: code() });
      return { ...who, ...continued(answer), secret, uri, code, recoveryCodes: answer.body.recoveryCodes };
    },
  };
}

describe('a handed-out password', () => {
  test('is flagged until another is chosen, and a program works with it all the same', async () => {
    const { admin, attempt, continued } = await clockedOffice();
    const flagged = async (who) => (await who.get('session')).mustChangePassword === true;
    const change = async (who, current, password) =>
      continued(await who.send('POST', 'session/password', { current, password }));
    const made = await admin.must('POST', 'accounts', { name: 'new', fullName: 'New', roles: ['reviewer'] });
    let who = continued(await attempt({ name: 'new', password: made.password }));
    expect([await flagged(who), await who.get('elections')]).toEqual([true, []]);
    who = await change(who, made.password, made.password);
    expect(await flagged(who)).toBe(true);
    expect(await flagged(await change(who, made.password, 'a long pass phrase'))).toBe(false);
    const { password } = await admin.must('POST', 'accounts/new/reset-password', { version: 3 });
    expect(await flagged(continued(await attempt({ name: 'new', password })))).toBe(true);
  });

  test('of the console is flagged in a real office, and not in a rehearsal, whose link it is in', async () => {
    for (const [args, flag] of [
      [[], true],
      [['--demo'], undefined],
    ]) {
      const { signIn, stop } = await runOffice(['--data', scratchFolder(), ...args]);
      const { send } = await signIn('administrator');
      expect((await send('GET', 'session')).body.mustChangePassword).toBe(flag);
      await stop();
    }
  });
});

describe('a second factor', () => {
  test('is tested with the codes of RFC 6238', () => {
    expect(codeOf('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', 1_111_111_109_000)).toBe('081804');
  });

  test('takes the password and a right code from the same session, and then ends the others', async () => {
    const { clerk, signIn, enrol, outcome } = await clockedOffice();
    const other = await signIn('clerk', clerk.password);
    const confirm = async (who, code) =>
      (await who.send('POST', 'session/second-factor/confirm', { code })).status;
    expect((await clerk.send('POST', 'session/second-factor', { password: 'wrong' })).status).toBe(403);
    expect(await confirm(clerk, '123456')).toBe(409);
    const { secret } = await clerk.must('POST', 'session/second-factor', { password: clerk.password });
    expect(await confirm(other, codeOf(secret, Date.UTC(2023, 1, 12, 18)))).toBe(409);
    for (const wrong of ['', 'abcdef', '١٢٣٤٥٦', codeOf(secret, 0)])
      expect(await confirm(clerk, wrong)).toBe(422);
    expect(await outcome(clerk)).toBe('signed in');

    const enrolled = await enrol(clerk);
    expect(enrolled.uri).toMatch(
      new RegExp(`^otpauth://totp/doppelproporz:clerk\\?.*secret=${enrolled.secret}`),
    );
    expect(await enrolled.get('session')).toMatchObject({
      account: { secondFactor: true },
      recoveryCodesLeft: 8,
    });
    expect((await other.send('GET', 'elections')).status).toBe(401);
  });

  test('lets in with the password and a fresh code, each code once', async () => {
    const { clerk, enrol, outcome, wait } = await clockedOffice();
    const { code, recoveryCodes } = await enrol(clerk);
    expect(await outcome(clerk)).toBe('code-required');
    expect(await outcome(clerk, code())).toBe('wrong-code');
    wait(300);
    expect(await outcome({ ...clerk, password: 'wrong' }, code())).toBe('wrong-password');
    for (const [typed, expected] of [
      [code(-60), 'wrong-code'],
      [code(60), 'wrong-code'],
      [code(-30), 'signed in'],
      [code().replace(/.../, '$& '), 'signed in'],
      [code(), 'wrong-code'],
      [code(-30), 'wrong-code'],
      [code(30), 'signed in'],
      [` ${recoveryCodes[3].toUpperCase().replaceAll('-', ' ')}`, 'signed in'],
      [recoveryCodes[3], 'wrong-code'],
    ])
      expect(await outcome(clerk, typed), typed).toBe(expected);
  });

  test("is not passed by another's recovery code, an earlier set-up's, or a new password", async () => {
    const { admin, clerk, reviewer, enrol, outcome, wait } = await clockedOffice();
    const [first, others] = [await enrol(clerk), await enrol(reviewer)];
    const second = await enrol(first);
    const { password } = await admin.must('POST', 'accounts/clerk/reset-password', { version: 3 });
    wait(30);
    const renewed = { name: 'clerk', password };
    expect(await outcome(renewed)).toBe('code-required');
    for (const code of [first.code(), first.recoveryCodes[0], others.recoveryCodes[0]])
      expect(await outcome(renewed, code)).toBe('wrong-code');
    expect(await outcome(renewed, second.code())).toBe('signed in');
  });

  test('cannot be guessed at from many addresses', async () => {
    const { clerk, enrol, outcome, wait } = await clockedOffice();
    const { code } = await enrol(clerk);
    wait(30);
    for (let host = 1; host <= 10; host++)
      expect(await outcome(clerk, 'no', `192.0.2.${host}`)).toBe('wrong-code');
    expect(await outcome(clerk, code(), '192.0.2.99')).toBe('too-many-attempts');
  });

  test('is reset by the administrator, or from the console', async () => {
    const { admin, clerk, enrol, outcome, office, folder, server, audit } = await clockedOffice();
    const enrolled = await enrol(clerk);
    const account = await admin.must('POST', 'accounts/clerk/reset-second-factor', { version: 2 });
    expect([account.secondFactor, office.staff.factors.recoveryCodesLeft('clerk')]).toEqual([undefined, 0]);
    expect([(await enrolled.send('GET', 'elections')).status, await outcome(clerk)]).toEqual([
      401,
      'signed in',
    ]);

    await enrol(admin);
    await server.close();
    const { stdout, stderr } = cli(['office', 'password', 'administrator', '--data', folder]);
    expect(stderr).toContain('second factor is removed');
    expect(
      (
        await (
          await runOffice(['--data', folder], { realHashes: true })
        ).signIn('administrator', stdout.trim())
      ).status,
    ).toBe(200);
    expect(audit().faults).toEqual([]);
  });

  test('that a role requires comes before all else, also in a session under way', async () => {
    const { admin, clerk, reviewer, enrol, audit } = await clockedOffice();
    const require = (version, secondFactor) => admin.send('PUT', 'policy', { version, secondFactor });
    expect((await require(1, ['reviewer'])).body).toEqual({ version: 2, secondFactor: ['reviewer'] });
    expect([(await require(1, ['reviewer'])).status, (await require(1, [])).status]).toEqual([200, 409]);
    expect((await reviewer.send('GET', 'elections')).body.code).toBe('second-factor-required');
    expect((await reviewer.get('session')).mustSetSecondFactor).toBe(true);
    expect([await clerk.get('elections'), await (await enrol(reviewer)).get('elections')]).toEqual([[], []]);
    await admin.must('PATCH', 'accounts/clerk', { version: 1, roles: ['clerk', 'reviewer'] });
    expect((await clerk.send('GET', 'elections')).status).toBe(403);
    expect(audit().faults).toEqual([]);
  });

  test('leaves its secret in no answer and not in the log, and its recovery codes in no file', async () => {
    const { admin, clerk, enrol, folder } = await clockedOffice();
    const { secret, recoveryCodes, get } = await enrol(clerk);
    const shown = JSON.stringify([
      await get('session'),
      ...(await Promise.all(['log', 'accounts', 'sign-ins'].map(admin.get))),
    ]);
    expect(shown).toContain('set-second-factor');
    for (const hidden of [secret, ...recoveryCodes]) expect(shown).not.toContain(hidden);
    const stored = readdirSync(folder)
      .filter((name) => name.startsWith('office.sqlite'))
      .map((name) => readFileSync(join(folder, name), 'latin1'))
      .join();
    for (const code of recoveryCodes) expect(stored).not.toMatch(new RegExp(code.replaceAll('-', '-?')));
  });
});

describe('the record of sign-ins', () => {
  test('has when, who, from where and how it ended, and nothing that a stranger typed', async () => {
    const { admin, clerk, reviewer, enrol, attempt } = await clockedOffice();
    const { recoveryCodes } = await enrol(clerk);
    await admin.must('PATCH', 'accounts/reviewer', { version: 1, disabled: true });
    await attempt({ name: clerk.password, password: '' }, undefined, '192.0.2.1');
    await attempt({ ...clerk, password: 'wrong' });
    await attempt(reviewer);
    for (const code of [undefined, 'wrong', recoveryCodes[0]]) await attempt(clerk, code);

    const listed = async (query) =>
      (await admin.get(`sign-ins?${query}`)).map((row) => `${row.account} ${row.outcome}`);
    expect(await listed('count=5')).toEqual([
      'clerk recovery-code',
      'clerk wrong-code',
      'clerk code-asked',
      'reviewer disabled',
      'clerk wrong-password',
    ]);
    expect(await listed('account=clerk&failed=true')).toEqual(['clerk wrong-code', 'clerk wrong-password']);
    expect(await listed('before=2')).toEqual(['administrator signed-in']);
    expect(await admin.get('sign-ins?before=6&count=1')).toEqual([
      {
        number: 5,
        at: '2023-02-12T18:00:00.000Z',
        outcome: 'unknown-name',
        account: null,
        address: '192.0.2.1',
      },
    ]);
  });

  test('is bounded, and a flood of one kind pushes out no other', async () => {
    const { admin, clerk, attempt, office } = await clockedOffice();
    const { head, database } = office.store;
    for (let count = 0; count < 30; count++) await attempt({ ...clerk, password: 'wrong' });
    database.transaction(() => {
      for (let count = 0; count < SIGN_INS_KEPT + 50; count++)
        office.signIns.note('unknown-name', undefined, '192.0.2.1');
    });
    expect(
      database.all('SELECT outcome, count(*) AS rows FROM sign_ins GROUP BY 1').map(Object.values),
    ).toEqual([
      ['signed-in', 4],
      ['too-many-attempts', 1],
      ['unknown-name', SIGN_INS_KEPT],
      ['wrong-password', 10],
    ]);
    expect((await admin.get('sign-ins?count=1'))[0].number).toBe(15 + SIGN_INS_KEPT + 50);
    expect(office.store.head).toEqual(head);
  });
});
