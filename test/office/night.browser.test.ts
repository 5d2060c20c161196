import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { command, scratchFolder } from '../support/cli.js';
import { fixture } from '../support/fixtures.js';
import { usePeople } from './people.js';
import { emptyOffice, runOffice } from './support.js';

const { person, staff } = usePeople();

/** The reviewer's whole job is Enter on the first task, and Ctrl+Enter. */
async function approve(reviewer, ...tasks) {
  for (const task of tasks) {
    await reviewer.page.locator('.task:focus', { hasText: task }).waitFor();
    await reviewer.press('Enter');
    await reviewer.page.getByRole('button', { name: /^Approve/ }).waitFor();
    await reviewer.press('Control+Enter');
    await reviewer.page.locator('.tally').waitFor();
  }
}

test('a whole night, with a returned circle, a lot and a later correction', {
  timeout: 400_000,
}, async () => {
  const { folder, server, password: initial } = await emptyOffice({ publicLag: undefined });
  const address = await server.listen({ host: '127.0.0.1', port: 0 });
  const files = scratchFolder();
  const put = (name, text) => writeFileSync(join(files, name), text) ?? join(files, name);

  // Before the day.
  const admin = await staff(address, 'administrator', initial);
  await admin.follow('New election');
  await admin
    .field('Files')
    .setInputFiles(put('valley.csv', 'District;Seats;A;B\nNorth;2;0;0\nSouth;2;0;0\n'));
  await admin.field('Title').fill('Valley');
  for (const check of [/^Additional votes/, /^Second entry/]) await admin.page.getByLabel(check).uncheck();
  await admin.look('new-election');
  await admin.button('Read and set up').click();
  await admin.page.locator('summary', { hasText: 'North' }).click();
  await admin.field('Counting circle 1').fill('Hill');
  await admin.add(admin.button('Add circles'), 'Lake');
  await admin.add(admin.field('List A').getByText('Add candidates'), 'Ann', 'Al');
  await admin.look('setup');
  await admin.button('Save').click();
  await admin.see('4 seats, 2 districts, 3 counting circles, 2 parties.');
  await admin.confirm('Open the count');
  await admin.follow('Accounts');
  const password = {};
  for (const role of ['Clerk', 'Reviewer', 'Commissioner']) {
    const name = role.toLowerCase();
    await admin.button('New account').click();
    await admin.tab(name, `The ${name}`);
    for (const box of role === 'Clerk' ? ['Hill', 'Lake', 'South'] : ['Clerk', role])
      await admin.field(box).click();
    await admin.button('Save').click();
    password[name] = await admin.page.locator('.slip', { hasText: name }).locator('code').innerText();
  }
  await admin.look('accounts');

  // Entry: an error blocks, and the draft outlasts a reload.
  const clerk = await staff(address, 'clerk', password.clerk);
  const reviewer = await staff(address, 'reviewer', password.reviewer);
  await clerk.follow('Enter Hill');
  await clerk.page.locator('[name=eligibleVoters]:focus').waitFor();
  await clerk.type(200, 100, 0, 0, 0, 50, 15);
  await clerk.page.reload();
  await clerk.page.locator('[name="lists.0.candidates.0"]:focus').waitFor();
  await clerk.type(30, 20, '');
  await clerk.see('135 too few');
  await clerk.look('entry');
  await clerk.field('B').fill('150');
  await clerk.press('Control+Enter');
  await clerk.page.locator('.tally').waitFor();

  // The reviewer's board shows it by itself, and the clerk's the return.
  await reviewer.follow('Check Hill');
  await reviewer.confirm('Return', 'A and B are swapped');
  await clerk.follow('Correct Hill');
  await clerk.see('A and B are swapped');
  await clerk.field('A').focus();
  await clerk.type(150, 50, 90, 60, '');
  await reviewer.follow('Check Hill');
  expect(
    await reviewer.page
      .locator('aside')
      .waitFor()
      .then(() => reviewer.page.locator('del').allInnerTexts()),
  ).toEqual(['50', '150', '30', '20']);
  await reviewer.look('review');
  await reviewer.button('Approve').click();

  await clerk.follow('Enter Lake');
  const ballots =
    'Eligible voters,200\nBallots received,100\nBlank ballots,0\nInvalid ballots,0\nBlank votes,0';
  await clerk.page
    .locator('[type=file]')
    .setInputFiles([
      put('lake.csv', `List,Votes\n${ballots}\nA,150\nB,50\n`),
      put('names.csv', 'List,Name,Votes\nA,Ann,80\nA,Al,70\n'),
    ]);
  await clerk.see("The file's figures are in the form");
  await clerk.button('Submit').click();
  await approve(reviewer, 'Lake', 'North');
  await clerk.look('board');

  const citizen = await person(address, '/results/valley/', { viewport: PHONE });
  await citizen.see('2 of 3 counting circles approved');
  await citizen.look('phone-count');
  await citizen.lookAtCount('phone-count');

  await clerk.follow('Enter South');
  await clerk.page.locator('[name=eligibleVoters]:focus').waitFor();
  await clerk.type(210, 200, 0, 0, 0, 300, 100, '');
  await clerk.page.locator('dialog', { hasText: 'The turnout is 95.2' }).waitFor();
  await clerk.look('warning');
  await clerk.page.keyboard.type('Voting is compulsory here\n');
  await approve(reviewer, 'Check South', 'district South');

  // One keystroke allocates, and stops at the tie.
  const commissioner = await staff(address, 'commissioner', password.commissioner);
  await commissioner.page.locator('button:focus', { hasText: 'Allocate' }).waitFor();
  await commissioner.press('Enter');
  await commissioner.see('A lot must be drawn');
  await commissioner.page.getByLabel(/A in North and B in South/).check();
  await commissioner.field('Drawn by').fill('The president');
  await commissioner.look('lot');
  await commissioner.button('Record the lot').click();
  await commissioner.see('The independent check has verified this result');
  await commissioner.see('Drawn by The president');
  expect((await fetch(`${address}/results/valley/result.json`)).status).toBe(404);
  await commissioner.confirm('Publish version 1');
  await citizen.page.locator('.half-circle').first().waitFor();

  // The correction.
  await commissioner.follow('Valley');
  await commissioner.follow('Lake');
  await commissioner.confirm('Reopen for a correction', 'A box was found');
  await clerk.follow('Correct Lake');
  await clerk.page.locator('[name=eligibleVoters]:focus').waitFor();
  await clerk.type(200, 110, 0, 0, 0, 150, 70, 80, 70, '');
  await approve(reviewer, 'Lake', 'North');
  await commissioner.button('Allocate the seats').click();
  await commissioner.see('A in North: 1 seat in place of 2; no longer elected: Al');
  await commissioner.look('correction');
  await commissioner.confirm('Publish version 2');

  const read = async (version) => (await fetch(`${address}/results/valley/${version}result.json`)).json();
  const [first, second] = [await read('v1/'), await read('')];
  expect(first.seats).toEqual({ North: { A: 2 }, South: { A: 1, B: 1 } });
  expect(first.election.lots).toMatchObject([
    { drawnBy: 'The president', drawnAt: expect.stringMatching(/^20/) },
  ]);
  expect(second.seats).toEqual({ North: { A: 1, B: 1 }, South: { A: 2 } });
  await citizen.page.goto(`${address}/results/valley/v1/`);
  await citizen.page.locator('a[href="count.html"]:visible').first().click();
  await citizen.see(/Corrected: Lake/);
  await citizen.look('phone-versions');
  await citizen.lookAtCount('phone-versions');
  await admin.follow('Log');
  await admin.see(/reopened "Lake" for a correction. A box was found/);
  await admin.look('log');

  const { versions } = JSON.parse((await command(['office', 'audit', '--data', folder, '--json'])).stdout);
  expect(versions.map(({ number }) => number)).toEqual([1, 2]);
  const protocol = new Uint8Array(readFileSync(join(folder, 'public/results/valley/protocol.pdf')));
  const { text } = await extractText(protocol, { mergePages: true });
  expect(text.replace(/\s/g, '')).toContain(versions[1].chainHead.hash);
  expect([admin, clerk, reviewer, commissioner, citizen].flatMap((who) => who.faults())).toEqual([]);
});

test('the rehearsal leads a newcomer through every role to the seats of Zurich 2023, in German', async () => {
  const { address, printed } = await runOffice(['--data', scratchFolder(), '--demo']);
  const who = await person(address, /\/office\/#\/roles\/\S+/.exec(printed)[0], { locale: 'de-CH' });
  await who.see('Probelauf');
  await who.follow('Erfassen Bezirk Dielsdorf');
  await who.button('Einreichen').click();
  await who.see('Weiter: als Zweiterfassung');
  await who.button('Zweiterfassung').click();
  await who.follow('Nochmals erfassen Bezirk Dielsdorf');
  await who.button('Probelauf: für mich abtippen').click();
  await who.button('Probelauf: für mich abtippen').waitFor({ state: 'detached' });
  await who.button('Mit der Ersterfassung vergleichen').click();
  await who.see('weichen in 2 Zahlen ab');
  for (const choice of await who.page.getByLabel(/^Zweiterfassung: /).all()) await choice.check();
  await who.look('rehearsal-differences');
  await who.button('Entscheiden und einreichen').click();
  await who.see('Weiter: als Prüfung');
  await who.button('Prüfung').click();
  for (let task = 0; task < 4; task++) {
    await who.page.locator('.task:not(.open)').first().click();
    await who.page.getByRole('button', { name: /freigeben/i }).waitFor();
    if (task === 0) await who.look('rehearsal-review-view');
    if (task === 1) await who.look('district-view');
    await who.press('Control+Enter');
    await who.page.locator('.tally').waitFor();
  }
  await who.button('Wahlleitung').click();
  await who.button('Sitze zuteilen').click();
  await who.confirm('Fassung 1 veröffentlichen');
  await who.see('als Fassung 1 veröffentlicht');
  await who.look('result');
  const read = (name) => fetch(`${address}/results/zuerich-2023/${name}`);
  expect((await (await read('result.json')).json()).seats).toEqual(
    fixture('elections/zurich-2023.expected').seats,
  );
  expect(await (await read('index.de.html')).text()).toMatch(/Probe/);
  expect([who.page.url().includes('roles'), who.faults()]).toEqual([false, []]);
});
