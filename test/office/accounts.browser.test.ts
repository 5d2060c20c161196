import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { codeOf } from './authenticator.js';
import { CHOSEN, usePeople } from './people.js';
import { openOffice, runOffice } from './support.js';

const { person, staff } = usePeople();

async function printed(page) {
  return (await extractText(new Uint8Array(await page.pdf({ format: 'A4' })))).text;
}

test('from the slip to a password, a second factor, a recovery code and a reset, on a phone', async () => {
  const night = await openOffice();
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  await night.setUp();
  await night.admin.must('PATCH', 'accounts/clerk', { version: 2, disabled: true });

  const admin = await staff(address, 'administrator', night.admin.password, { viewport: PHONE });
  await admin.follow('Accounts');
  await admin.button('Require a second factor').click();
  await admin.field('Clerk').check();
  await admin.button('Save').click();
  await admin.see('A second factor is required of: Clerk.');
  await admin.button('Make an account for each').click();
  await admin.page.locator('.slip').nth(2).waitFor();
  await admin.look('slips');
  const passwords = await admin.page.locator('.slip code').allInnerTexts();
  const pages = await printed(admin.page);
  expect(pages.map((text) => passwords.filter((each) => text.includes(each)))).toEqual(
    passwords.map((each) => [each]),
  );
  for (const part of ['Hill', `${address}/office/`, 'second factor']) expect(pages[0]).toContain(part);
  await admin.page.evaluate('window.print = () => {}');
  await admin.button('Print the slip of Lake').click();
  await admin.page.locator('.unprinted').first().waitFor();
  expect(await printed(admin.page)).toEqual([expect.stringContaining(passwords[1])]);
  await admin.button('Put away').click();

  const hill = await person(address, '/office/#/elections/valley', { viewport: PHONE });
  const signIn = async (password, code) => {
    await hill.page.locator('[name=name]:focus').waitFor();
    await hill.tab('hill', `${password}\n`);
    if (!code) return;
    await hill.page.locator('[name=code]:focus').waitFor();
    await hill.type(code);
  };
  await signIn(passwords[0]);
  await hill.see('Choose your password');
  await hill.page.reload();
  await hill.choosePassword(passwords[0], passwords[0]);
  await hill.see('must differ');
  expect(await hill.page.locator('nav').count()).toBe(0);
  await hill.look('first-password');
  await hill.choosePassword(passwords[0], CHOSEN);

  await hill.field('Your password').fill(CHOSEN);
  await hill.press('Enter');
  const secret = await hill.page.locator('.secret').innerText();
  await hill.type(codeOf(secret, 0));
  await hill.see('not the code of the secret');
  await hill.look('second-factor');
  await hill.field('Code').fill(codeOf(secret));
  await hill.press('Enter');
  await hill.see('Recovery codes of hill');
  await hill.look('recovery-codes');
  const codes = await hill.page.locator('.recovery code').allInnerTexts();
  expect(await printed(hill.page)).toEqual([expect.stringContaining(codes[7])]);
  await hill.button('I have kept them').click();
  await hill.see('Waiting for you');

  await hill.button('Sign out').click();
  await signIn(CHOSEN, codeOf(secret, 0));
  await hill.see('The code is wrong');
  await hill.look('code');
  await hill.field('Code').fill(codeOf(secret, Date.now() + 30_000));
  await hill.press('Enter');
  await hill.button('Sign out').click();
  await signIn(CHOSEN, codes[0]);
  await hill.page.locator('.end a').click();
  await hill.see('7 recovery codes are left');
  await hill.look('own-account');

  await admin.follow('Sign-ins');
  await admin.see('with a recovery code');
  await admin.look('sign-ins');
  await admin.field('Only failed attempts').check();
  await expect.poll(() => admin.page.locator('.sign-ins .badge').allInnerTexts()).toEqual(['wrong code']);
  await admin.follow('Accounts');
  await admin.button('Reset second factor').waitFor();
  await admin.look('accounts-phone');
  await admin.confirm('Reset second factor');
  await hill.page.reload();
  await signIn(CHOSEN);
  await hill.see('The office requires a second factor');
  expect([admin.faults(), hill.faults(), night.audit().faults]).toEqual([[], [], []]);
});

test("a rehearsal's role switch asks for the code of an account that has a second factor", async () => {
  const { address, printed, passwords, signIn } = await runOffice(['--data', scratchFolder(), '--demo']);
  const { send } = await signIn('reviewer');
  const { secret } = (await send('POST', 'session/second-factor', { password: passwords.reviewer })).body;
  const { recoveryCodes } = (await send('POST', 'session/second-factor/confirm', { code: codeOf(secret) }))
    .body;
  const who = await person(address, /\/office\/#\/roles\S+/.exec(printed)[0]);
  await who.button('Reviewer').click();
  await who.page.locator('[name=code]:focus').waitFor();
  await who.type(recoveryCodes[0]);
  await who.page.locator('.roles [aria-pressed=true]', { hasText: 'Reviewer' }).waitFor();
  expect(who.faults()).toEqual([]);
});
