import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { CHOSEN, usePeople } from './people.js';
import { figuresFor, openOffice, VALLEY, VOTES } from './support.js';

const { staff } = usePeople();

test('typed figures outlast a lost answer, an ended session and a conflict', async () => {
  const night = await openOffice();
  const hill = `${await night.setUp()}/circles/hill`;
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const clerk = await staff(address, 'clerk', night.clerk.password, { viewport: PHONE });
  const stored = () => night.office.records.get('circle', 'valley', 'hill').figures;
  await clerk.follow('Enter Hill');

  const loseAnswer = (route) => route.fetch().then(() => route.abort());
  await clerk.page.route('**/draft', loseAnswer, { times: 1 });
  await clerk.field('Eligible voters').fill("1'000");
  await clerk.page.locator('tr:has(:focus) + tr', { hasText: 'The server does not answer' }).waitFor();
  await clerk.field('Ballots received').fill('400');
  await clerk.see('Draft saved');
  expect(stored()).toMatchObject({ eligibleVoters: 1000, ballotsReceived: 400 });

  await clerk.field('Blank ballots').fill('4');
  await night.admin.must('POST', 'accounts/clerk/revoke-sessions', { version: 2 });
  await clerk.page.locator('[name=name]:focus').waitFor();
  await clerk.look('phone-sign-in');
  await clerk.tab('clerk', `${night.clerk.password}\n`);
  await clerk.see('Draft saved');
  expect(stored().blankBallots).toBe(4);

  const other = await night.hire('other', ['clerk'], [{ election: 'valley', circle: 'hill' }]);
  for (const [choice, expected] of [
    ['Replace them with mine', '7'],
    ['Load the newer figures', '0'],
  ]) {
    const { version } = await other.get(hill);
    await other.must('PUT', `${hill}/draft`, { version, figures: figuresFor(VOTES.complete.hill) });
    await clerk.field('Invalid ballots').fill(expected === '7' ? '7' : '8');
    await clerk.see('This was changed by "other"');
    await clerk.page.reload();
    await clerk.button(choice).waitFor();
    const both = await clerk.page
      .locator('.conflict tr', { hasText: 'Invalid ballots' })
      .locator('td')
      .allInnerTexts();
    expect(both).toEqual([expected === '7' ? '7' : '8', '0']);
    await clerk.look('phone-conflict');
    await clerk.button(choice).click();
    await clerk.see('Draft saved');
    expect([await clerk.field('Invalid ballots').inputValue(), `${stored().invalidBallots}`]).toEqual([
      expected,
      expected,
    ]);
  }
  expect(clerk.faults()).toEqual([]);
});

test("figures do not change under a reviewer's eyes, and a dead end shows its proof", async () => {
  const night = await openOffice();
  const path = await night.setUp({ election: { ...VALLEY, title: '<b>Valley</b>' } });
  const town = `${path}/circles/town`;
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  await night.submit(town, figuresFor(VOTES.complete.town));
  const reviewer = await staff(address, 'reviewer', night.reviewer.password);
  await reviewer.see('<b>Valley</b>');
  await reviewer.follow('Check Town');
  await reviewer.button('Approve').waitFor();
  await night.clerk.act(town, 'withdraw');
  await night.submit(town, figuresFor(VOTES.deadEnd.town));
  await reviewer.see('This has changed since you opened it');
  await reviewer.button('Approve').click();
  await reviewer.see('Nothing was saved');
  expect(await reviewer.page.locator('.sheet').innerText()).toContain('420');
  await reviewer.button('Show it as it is now').click();
  await reviewer.see('9,000');
  await reviewer.button('Approve').click();
  await reviewer.page.locator('.tally').waitFor();

  await night.count(path, { hill: VOTES.deadEnd.hill, lake: VOTES.deadEnd.lake });
  await night.commissioner.act(path, 'allocate');
  await reviewer.follow('Go to the allocation');
  await reviewer.see('No legal allocation exists');
  await reviewer.see(/4 seats to C.*no more than 2 seats|2 seats must be filled in North/);
  await reviewer.look('dead-end');
  expect(reviewer.faults()).toEqual([]);
});

test('the administrator records a lot among districts, adds a party, and staffs every circle', async () => {
  const night = await openOffice();
  const districts = ['Ost', 'West'].map((name) => ({ name, population: 500, votes: { A: 0 } }));
  const path = await night.setUp({ election: { title: 'Twins', seats: 5, districts }, open: false });
  await night.admin.must('PATCH', 'accounts/clerk', { version: 2, disabled: true });
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const admin = await staff(address, 'administrator', night.admin.password);
  await admin.page.getByLabel(/\d\. West/).check();
  await admin.field('Drawn by').fill('The president');
  await admin.look('district-lot');
  await admin.button('Record the lot').click();
  await admin.button('Open the count').waitFor();
  await admin.page.locator('summary', { hasText: 'Parties' }).click();
  await admin.add(admin.button('Add parties'), 'B');
  await admin.page.locator('summary', { hasText: 'West' }).click();
  await admin.field('B').check();
  await admin.press('Control+Enter');
  await admin.confirm('Open the count');
  expect((await night.admin.get(path)).districts.map(({ seats }) => seats)).toEqual([2, 3]);

  await admin.follow('Accounts');
  await admin.button('Make an account for each').click();
  const password = await admin.page.locator('.slip', { hasText: 'West' }).locator('code').innerText();
  const west = await staff(address, 'west', password);
  await west.follow('Enter West');
  await west.field('B').waitFor();
  await west.page.locator('header').getByRole('link', { name: 'West' }).click();
  await west.field('Present password').fill(CHOSEN);
  for (const label of ['New password', 'The new one again'])
    await west.field(label).fill('a long pass phrase');
  await west.look('password');
  await west.press('Enter');
  await west.see('The password is changed');
  await night.signIn('west', 'a long pass phrase');
  expect([...admin.faults(), ...west.faults()]).toEqual([]);
});

test('a lot with too many outcomes to list is ticked, and the published pages run under their policy', async () => {
  const night = await openOffice();
  const votes = (count) => Object.fromEntries([...'ABCDEF'].map((party) => [party, count]));
  const path = await night.setUp({
    election: { title: 'Even', districts: [{ name: 'All', seats: 3, votes: votes(0) }] },
  });
  await night.count(path, { all: votes(100) }, 3);
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const who = await staff(address, 'commissioner', night.commissioner.password);
  await who.button('Allocate the seats').click();
  for (const party of 'BD') await who.field(party).check();
  await who.field('Drawn by').fill('The president');
  await who.press('Enter');
  await who.page.getByRole('alert').waitFor();
  await who.look('ticked-lot');
  await who.field('F').check();
  await who.button('Record the lot').click();
  await who.confirm('Publish version 1');
  expect((await night.anyone.get('/results/even/result.json')).seats).toEqual({ All: { B: 1, D: 1, F: 1 } });
  for (const name of ['index.de.html', 'calculator.html']) {
    await who.page.goto(`${address}/results/even/${name}`);
    await who.page.locator('.half-circle').first().waitFor();
  }
  expect(who.faults()).toEqual([]);
});
