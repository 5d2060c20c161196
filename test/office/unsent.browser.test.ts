import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { usePeople } from './people.js';
import { figuresFor, openOffice, VOTES } from './support.js';

const { staff } = usePeople();

async function clerkAtHill(options) {
  const night = await openOffice();
  await night.setUp();
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const clerk = await staff(address, 'clerk', night.clerk.password, options);
  await clerk.follow('Enter Hill');
  await clerk.page.locator('[name=eligibleVoters]:focus').waitFor();
  return { night, address, clerk, hill: () => night.office.records.get('circle', 'valley', 'hill') };
}

const HILL = [500, 250, 0, 0, 0, 300, 200];
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

test('figures typed offline outlast their tab, and go from the board, for their own account only', async () => {
  const { night, address, clerk, hill } = await clerkAtHill({ viewport: PHONE });
  await clerk.context.setOffline(true);
  await clerk.type(...HILL);
  await clerk.see('Not saved yet: Hill. It is kept on this device');
  await clerk.see('The server does not answer');
  expect(await clerk.page.locator('.in-view .notice').count()).toBe(1);
  expect(await clerk.page.locator('.key:visible, .keys:visible').count()).toBe(0);
  await night.admin.must('POST', 'accounts/clerk/revoke-sessions', { version: 2 });
  await clerk.page.close();
  await clerk.context.setOffline(false);

  const other = await night.hire('other', ['clerk'], [{ election: 'valley', circle: 'hill' }]);
  const page = await clerk.context.newPage();
  const signIn = async ({ name, password }) => {
    await page.getByText('are sent at the next sign-in of clerk').waitFor();
    await page.locator('[name=name]').fill(name);
    await page.locator('[name=password]').fill(password);
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: 'Enter Hill' }).waitFor();
  };
  await page.goto(`${address}/office/`);
  await signIn(other);
  await page.getByRole('button', { name: 'Sign out' }).click();
  expect(hill().version).toBe(1);
  await signIn(night.clerk);
  await eventually(() => hill().figures).toEqual(figuresFor(VOTES.complete.hill));
  expect(hill().enteredBy).toEqual(['clerk']);
  await eventually(() => page.evaluate('localStorage.length')).toBe(0);
});

test("a stalled save is told and tried again, and holds up neither the protocol's figures nor the submission", async () => {
  const { clerk, hill } = await clerkAtHill();
  const stall = () => undefined;
  await clerk.page.route('**/draft', stall, { times: 1 });
  await clerk.type(500);
  await clerk.see('Not saved yet: Hill');
  await clerk.see('Draft saved');
  expect(hill().figures.eligibleVoters).toBe(500);

  const printed = {};
  await clerk.context.route('**/protocol.pdf*', (route) => {
    printed.ballots = hill().figures.ballotsReceived;
    return route.fulfill({ body: '' });
  });
  await clerk.type(250);
  await clerk.follow('Protocol');
  await eventually(() => printed.ballots).toBe(250);

  // These arrive, but their answers never come.
  await clerk.page.route('**/draft', (route) => route.fetch().then(stall));
  await clerk.field('Blank ballots').focus();
  await clerk.type(0);
  await eventually(() => hill().figures.blankBallots).toBe(0);
  await clerk.type(...HILL.slice(3));
  await clerk.page.route('**/submit', (route) => route.abort(), { times: 1 });
  await clerk.press('Control+Enter');
  await clerk.see('The submission failed');
  await clerk.press('Control+Enter');
  await clerk.page.locator('.tally').waitFor();
  expect(hill()).toMatchObject({ state: 'submitted', figures: figuresFor(VOTES.complete.hill) });
  expect(await clerk.page.locator('.in-view').innerText()).not.toContain('Not saved');
  await clerk.page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('figures that come too late are shown beside those submitted, until the clerk lets them go', async () => {
  const { night, clerk, hill } = await clerkAtHill();
  await clerk.page.route('**/draft', (route) => route.abort());
  await clerk.type(777);
  await clerk.follow('Valley');
  const other = await night.hire('other', ['clerk'], [{ election: 'valley', circle: 'hill' }]);
  await night.submit('elections/valley/circles/hill', figuresFor(VOTES.complete.hill), other);
  await clerk.page.unrouteAll();
  await clerk.see('The server has refused it');
  await clerk.follow('Show');
  const row = clerk.page.locator('.conflict tr', { hasText: 'Eligible voters' });
  await row.waitFor();
  expect(await row.locator('td').allInnerTexts()).toEqual(['777', '500']);
  await clerk.look('late-figures');
  await clerk.button('Load the newer figures').click();
  await clerk.button('Take back to edit').waitFor();
  expect([hill().figures.eligibleVoters, await clerk.page.evaluate('localStorage.length')]).toEqual([500, 0]);
});

test('slips outlast another screen and a second factor that falls due, and signing out asks', async () => {
  const night = await openOffice();
  await night.setUp();
  await night.admin.must('PATCH', 'accounts/clerk', { version: 2, disabled: true });
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const admin = await staff(address, 'administrator', night.admin.password);
  await admin.follow('Accounts');
  await admin.button('Make an account for each').click();
  await admin.page.locator('.slip code').nth(2).waitFor();
  const passwords = await admin.page.locator('.slip code').allInnerTexts();
  await admin.follow('Log');
  await admin.see('3 slips to print');
  await admin.follow('Show');
  await admin.page.locator('.slip code').nth(2).waitFor();
  expect(await admin.page.locator('.slip code').allInnerTexts()).toEqual(passwords);

  await night.admin.must('PUT', 'policy', { version: 1, secondFactor: ['administrator'] });
  await admin.follow('Log');
  await admin.page.locator('nav').waitFor({ state: 'detached' });
  await admin.see('3 slips to print');
  const asked = admin.page
    .waitForEvent('dialog')
    .then((dialog) => dialog.dismiss().then(() => dialog.message()));
  await admin.button('Sign out').click();
  expect(await asked).toContain('cannot be shown again');
  await admin.see('3 slips to print');
});
