import { expect, test } from 'vitest';
import { usePeople } from './people.js';
import { openOffice } from './support.js';

const { staff } = usePeople();

test('an election is set up from nothing and loses no edit, and is later amended and withdrawn', {
  timeout: 300_000,
}, async () => {
  const night = await openOffice();
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const admin = await staff(address, 'administrator', night.admin.password);
  const { page } = admin;
  const questions = [];
  page.on('dialog', (dialog) => questions.push(dialog.type()) && dialog.accept());
  await admin.follow('New election');
  await admin.field('Title').fill('Draft');
  await admin.field('Rules').selectOption('zurich');
  await page.getByLabel(/^Second entry/).uncheck();
  await admin.button('Start without a file').click();
  await admin.add(admin.button('Add parties'), 'A', 'B');
  await admin.field('Title').fill('Village');
  await admin.add(admin.button('Add districts'), 'Dorf\t3');
  await admin.field("The district's name").fill('Tal');
  expect(await admin.field('Counting circle 1').inputValue()).toBe('Tal');
  for (const party of 'AB') await admin.field(party).check();

  await admin.field('List A').getByText('Add candidates').click();
  await admin.field('Names').fill('01.01\tMeier Eva\t1971\tÄrztin\n01.02\tRoth Urs\t1990\tKoch');
  await admin.button('Add').click();
  await admin.look('pasted-view', 'Ärztin');
  await admin.field('Column 4').selectOption('occupation');
  await admin.button('Add').click();
  await admin.field('Meier Eva: Residence').fill('Chur');
  await admin.field('A').uncheck();
  await admin.see('its 2 candidates with it');
  await admin.field('A').check();

  await admin.button('Cancel').click();
  await admin.press('Escape');
  await admin.follow('Accounts');
  await page.goBack();
  await admin.see('The changes are not saved yet');
  await page.reload();
  expect(await admin.field('Meier Eva: Residence').inputValue()).toBe('Chur');
  expect(questions).toEqual(['confirm', 'beforeunload']);
  await admin.look('from-nothing', 'Ärztin');
  await admin.button('Save').click();
  await admin.see('The public address is /results/village/');
  expect(night.office.records.get('setup', 'draft').election.districts[0].candidates.A[0]).toEqual({
    name: 'Meier Eva',
    votes: 0,
    number: '01.01',
    birthYear: 1971,
    occupation: 'Ärztin',
    residence: 'Chur',
  });
  await admin.button('Open the count').click();
  expect(await page.locator('dialog').innerText()).toMatch(
    /1 circle has no clerk: Tal.*no municipality number/s,
  );
  await admin.look('opening-view');
  await admin.button('Open the count').click();
  await page.locator('dialog').waitFor({ state: 'detached' });

  const chief = await staff(address, 'commissioner', night.commissioner.password, {
    viewport: { width: 360, height: 740 },
  });
  await chief.follow('Set-up');
  await chief.button('Amend…').click();
  await chief.page.locator('summary', { hasText: 'Tal' }).click();
  await chief.add(chief.field('List A').getByText('Add candidates'), 'Late Lea');
  await chief.field('Number of Tal').fill('3901');
  await chief.look('phone-amending', 'Ärztin');
  await chief.button('Save').click();
  await chief.see('1 circle goes back to the clerks');
  await chief.field('Reason').fill('Forgotten');
  await chief.button('Amend the set-up').click();
  await chief.button('Correct "Late Lea"').waitFor();
  expect(night.office.records.get('circle', 'draft', 'tal').returned.reason).toBe('Forgotten');
  await chief.confirm('Withdraw the election', 'Only a trial');
  await chief.follow('Log');
  await chief.see('withdrew the election');
  await chief.see('Now: Tal, A, 3. Late Lea');
  expect([...admin.faults(), ...chief.faults(), ...night.audit().faults]).toEqual([]);
});

test('edits are not saved over someone else’s unseen, and the lot among districts is struck out', async () => {
  const night = await openOffice();
  const districts = ['Ost', 'West'].map((name) => ({ name, population: 500, votes: { A: 0 } }));
  const lots = [
    { step: 'districts', winners: [{ district: 'West' }], drawnBy: 'Ada', drawnAt: '2022-06-01T10:00:00Z' },
  ];
  const path = await night.setUp({ election: { title: 'Twins', seats: 5, districts, lots }, open: false });
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const admin = await staff(address, 'administrator', night.admin.password);
  await admin.field('Title').fill('Mine');
  const { setup, version } = await night.admin.get(`${path}/setup`);
  setup.election.title = 'Theirs';
  await night.admin.must('PUT', `${path}/setup`, { version, setup });
  await admin.button('Save').click();
  await admin.button('Go on with mine').click();
  await admin.button('Save').click();
  await admin.see('/results/mine/');
  await admin.see(/West.*Ada/);
  await admin.look('district-lot-drawn');
  await admin.confirm('Strike out the lots', 'Ost was drawn');
  await admin.button('Record the lot').waitFor();
  expect(admin.faults()).toEqual([]);
});
