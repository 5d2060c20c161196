import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { codeOf } from './authenticator.js';
import { usePeople } from './people.js';
import { figuresFor, openOffice, VALLEY, VOTES } from './support.js';

const { person, staff } = usePeople();
const phone = { viewport: PHONE };

const VILLAGE = {
  title: 'Village',
  districts: [
    {
      name: 'Dorf',
      seats: 2,
      votes: { B: 0, A: 0 },
      listNumbers: { A: '01', B: '02' },
      candidates: {
        A: [
          { name: 'Ann Maier', votes: 0, birthYear: 1970, incumbent: true },
          { name: 'Al', votes: 0 },
        ],
        B: [{ name: 'Bea', votes: 0 }],
      },
    },
  ],
};

test('a night with second entry, a second factor and a corrected name, on phones', {
  timeout: 400_000,
}, async () => {
  const night = await openOffice();
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const file = join(scratchFolder(), 'village.json');
  writeFileSync(file, JSON.stringify(VILLAGE));

  // The checks are on unless someone turns them off, and a list that cannot be is refused.
  const admin = await staff(address, 'administrator', night.admin.password, phone);
  await admin.follow('New election');
  await admin.field('Files').setInputFiles(file);
  await admin.look('phone-new-election');
  await admin.button('Read and set up').click();
  await admin.page.locator('summary', { hasText: 'Dorf' }).click();
  await admin.add(admin.field('List B').getByText('Add candidates'), 'Al', 'Bo');
  await admin.button('Save').click();
  await admin.see('"B" in "Dorf" has 3 names, but the district has 2 seats');
  await admin.look('phone-setup');
  await admin.button('Remove Bo').click();
  await admin.button('Save').click();
  await admin.see('"Al" stands on several lists');

  // The clerks keep their circle, whatever it and its district come to be called.
  const circles = [{ election: 'village', circle: 'dorf' }];
  const hire = (name) => night.hire(name, ['clerk'], circles);
  const [first, second] = [await hire('first'), await hire('second')];
  await admin.page.locator('summary', { hasText: 'Dorf' }).click();
  await admin.field("The district's name").fill('Tal');
  await admin.field('Counting circle 1').fill('Oberdorf');
  await admin.field('Number of Oberdorf').fill('3542');
  await admin.field('B, candidate 2').fill('Bo');
  await admin.button('Save').click();
  await admin.confirm('Open the count');

  // A wrong digit is stopped by its list's sum. Two swapped candidates are not.
  const [one, two] = [
    await staff(address, 'first', first.password, phone),
    await staff(address, 'second', second.password, phone),
  ];
  await one.follow('Enter Oberdorf');
  await one.see('No. 3542');
  await two.follow('Enter Oberdorf');
  await two.page.locator('[name=eligibleVoters]:focus').waitFor();
  await one.page.locator('[name=eligibleVoters]:focus').waitFor();
  await one.type(200, 100, 0, 0, 0, 40, 65, 15, 110, 50, 30, 10, 90, '');
  await one.page.locator('tr:has(:focus) + tr', { hasText: /of "A" add up to 120.*10 too many/ }).waitFor();
  await one.look('phone-list-sum');
  await two.see('The first entry is with first');
  await two.look('phone-not-yet');
  await one.field('01 A, 2. Al').fill('55');
  await one.press('Control+Enter');

  await two.page.locator('[name=eligibleVoters]:focus').waitFor();
  expect(await two.field('01 A, 1. Ann Maier, 1970, incumbent').inputValue()).toBe('');
  await two.type(2000, 100, 0, 0, 0, 55, 40, 15, 110, 50, 30, 10, 90);
  await two.look('phone-second-entry');
  await two.press('Enter');
  await two.see('differ in 3 figures');
  await one.follow('Decide Oberdorf');
  for (const choice of ['First entry: 200', 'Second entry: 55', 'First entry: 55'])
    await one.field(choice).check();
  await one.button('Decide and submit').click();
  await one.see('With these decisions the figures have errors');
  await one.look('phone-differences');
  await one.field('Second entry: 40').check();
  await one.button('Decide and submit').click();
  await one.page.locator('.tally').waitFor();

  const reviewer = await staff(address, 'reviewer', night.reviewer.password, phone);
  // A board that is slow to come is waited for.
  await reviewer.page.route('**/elections/village', (route) => pause(1000).then(() => route.fallback()));
  await reviewer.page.reload();
  await reviewer.look('phone-board');
  await reviewer.page.unrouteAll({ behavior: 'wait' });
  await reviewer.follow('Check Oberdorf');
  await reviewer.see(/Second entry by second.*3 differences. Decided by first/);
  await reviewer.look('phone-review');
  await reviewer.button('Approve').click();
  await reviewer.follow('Approve the district Tal');
  await reviewer.button('Approve the district').waitFor();
  await reviewer.look('phone-district');
  await reviewer.button('Approve the district').click();

  // The commissioner must have a second factor.
  await admin.follow('Accounts');
  await admin.button('Require a second factor').click();
  await admin.field('Commissioner').check();
  await admin.button('Save').click();
  await admin.see('A second factor is required of: Commissioner.');
  const commissioner = await person(address, '/office/', phone);
  const { password } = night.commissioner;
  const signIn = async () => {
    await commissioner.page.locator('[name=name]:focus').waitFor();
    await commissioner.tab('commissioner', `${password}\n`);
  };
  await signIn();
  await commissioner.field('Your password').fill(password);
  await commissioner.press('Enter');
  const secret = await commissioner.page.locator('.secret').innerText();
  await commissioner.field('Code').fill(codeOf(secret));
  await commissioner.press('Enter');
  await commissioner.button('I have kept them').click();
  await commissioner.button('Sign out').click();
  await signIn();
  await commissioner.page.locator('[name=code]:focus').waitFor();
  await commissioner.type(codeOf(secret, Date.now() + 30_000));
  await commissioner.button('Allocate the seats').click();
  await commissioner.confirm('Publish version 1');

  await commissioner.follow('Village');
  await commissioner.follow('Set-up');
  await commissioner.page.locator('summary', { hasText: 'Tal' }).click();
  await commissioner.button('Correct "Ann Maier"').click();
  await commissioner.field('Right spelling').fill('Ann Meier');
  await commissioner.field('Reason').fill('As on her nomination');
  await commissioner.look('phone-correct-view');
  await commissioner.button('Correct the name').click();
  await commissioner.see('"Ann Maier" became "Ann Meier"');
  await commissioner.look('phone-frozen');
  await commissioner.follow('Village');
  await commissioner.button('Allocate the seats').click();
  await commissioner.see('No seat changes hands');
  await commissioner.look('phone-result');
  await commissioner.confirm('Publish version 2');
  const elected = async (version) =>
    (await night.anyone.get(`/results/village/v${version}/result.json`)).elected.Tal.A;
  const ann = { votes: 55, birthYear: 1970, incumbent: true };
  expect([await elected(1), await elected(2)]).toEqual([
    [{ name: 'Ann Maier', ...ann }],
    [{ name: 'Ann Meier', ...ann }],
  ]);

  const citizen = await person(address, '/results/village/index.en.html', phone);
  await citizen.page.locator('#districts h3 a').first().click();
  await citizen.see('Ann Meier 1970, incumbent');
  await citizen.page.locator('#candidates h3', { hasText: /A\sList\s01/ }).waitFor();
  await citizen.page.locator('#candidates').scrollIntoViewIfNeeded();
  await citizen.look('phone-site-view');
  const pdf = await fetch(`${address}/results/village/protocol.pdf`);
  const { text } = await extractText(new Uint8Array(await pdf.arrayBuffer()), { mergePages: true });
  expect(text).toMatch(/01 A\s+1\s+Ann Meier, 1970,\s+incumbent/);

  await admin.follow('Log');
  await admin.see('Tal, A, 1.: Ann Maier → Ann Meier');
  await admin.look('phone-log');
  await admin.field('Counting circle').selectOption('Oberdorf');
  await admin.field('Person').selectOption('second');
  await admin.see('Eligible voters: 200 in the first entry, 2,000 in the second');
  const sentences = await admin.page.locator('.log b').allInnerTexts();
  expect(sentences.filter((sentence) => !/^second .* "Oberdorf"\.$/.test(sentence))).toEqual([]);

  expect(night.audit()).toMatchObject({ valid: true, versions: [{ number: 1 }, { number: 2 }] });
  expect([admin, one, two, reviewer, commissioner].flatMap((who) => who.faults())).toEqual([]);
});

test('far down a form, a lost connection shows at the field, and a corrected name is no conflict', async () => {
  const night = await openOffice();
  const path = await night.setUp({ election: VALLEY });
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const clerk = await staff(address, 'clerk', night.clerk.password, { viewport: { ...PHONE, height: 420 } });
  await clerk.follow('Enter Town');
  await clerk.page.locator('[name=eligibleVoters]:focus').waitFor();
  await clerk.context.setOffline(true);
  await clerk.type(1000, 500, 0, 0, 0, 500, 420);
  await clerk.page.keyboard.type('80');
  const said = clerk.page.locator('tr:has(:focus) + tr [role=alert]');
  await said.waitFor();
  for (const shown of [said, clerk.page.getByText('Not saved yet: Town')]) {
    const { y, height } = await shown.boundingBox();
    expect([y >= 0, y + height <= 420]).toEqual([true, true]);
  }
  await clerk.look('phone-offline-view');

  await night.admin.act(path, 'correct-name', { party: 'C', name: 'Centre', reason: 'Its full name' });
  await clerk.context.setOffline(false);
  await clerk.see('Draft saved');
  expect(await clerk.field('Centre').inputValue()).toBe('80');
  const { C, ...votes } = VOTES.complete.town;
  expect(night.office.records.get('circle', 'valley', 'town').figures).toEqual(
    figuresFor({ ...votes, Centre: C }),
  );
});
