import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { usePeople } from './people.js';
import { figuresFor, runOffice } from './support.js';
import { delivery, E, HILL, village } from './village.js';

const { person, staff } = usePeople();

const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const ready = (page, place) => page.locator(`[aria-label="Ballot ${place}"] input:focus`).waitFor();

async function openBundle(who, heading) {
  await who.field('Heading').selectOption({ label: heading });
  await who.button('New bundle').click();
  await ready(who.page, 1);
}

async function close(who) {
  await who.press('Control+Enter');
  await who.press('Enter');
  await who.button('New bundle').waitFor();
}

async function check(who, name, wrong = 0) {
  await who.page.getByRole('link', { name }).first().click();
  await who.button('Record the check').waitFor();
  for (const [at, ballot] of (await who.page.locator('.sampled').all()).entries())
    await ballot.getByLabel(at < wrong ? 'Differs' : 'As on the paper').check();
  await who.look('ballots-sample');
  await who.button('Record the check').click();
  await who.page.locator('.bundles').waitFor();
}

test('two clerks type three bundles on the number pad, check each other, and the circle is approved', async () => {
  const night = await village({ sample: 2 });
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const admin = await staff(address, 'administrator', night.admin.password);
  await admin.follow('Electronic ballots');
  const { name, content } = delivery({ 1: [['b', 'Ben']] }, { test: true });
  await admin
    .field('Files')
    .setInputFiles({ name, mimeType: 'text/xml', buffer: Buffer.from(content, 'base64') });
  await admin.button('Read the delivery').click();
  await admin.field('Count it although it is a trial').check();
  await admin.button('Read the delivery').click();
  await admin.see('1 ballot, delivered by administrator');
  await admin.look('ballots-electronic');

  const clerk = await staff(address, 'clerk', night.clerk.password);
  await clerk.follow('Enter Hill');
  await clerk.confirm('Count by ballots');
  await clerk.see('There is no bundle yet');
  await clerk.field('Eligible voters').focus();
  await clerk.type(50, 22, 0, 1, 10, 5);
  await openBundle(clerk, '01 A');
  await clerk.type('2-3-02010202', '3-1+');
  await clerk.type('0201');
  await clerk.see('Strike on the paper: 4. Ben');
  await clerk.look('ballots-typing');
  await clerk.type('');
  await close(clerk);

  const other = await staff(address, 'other', night.other.password, { viewport: PHONE });
  await check(other, 'Check a sample Hill, Bundle 1', 1);
  await openBundle(other, 'No heading');
  await other.page.keyboard.type('0209');
  await other.see('No single candidate has the number 0209');
  await other.look('ballots-phone');
  await other.type('--0101+', '0202');
  await close(other);
  await openBundle(clerk, '02 B');
  await clerk.type('0103');
  await close(clerk);

  await clerk.follow('Bundle 1');
  await clerk.see('other found a difference');
  await clerk.button('Ballot 2').click();
  await clerk.page.locator('.face > p').click();
  await clerk.type('4-0202');
  await clerk.see('This replaces ballot 2');
  await clerk.type('');
  await close(clerk);
  await check(clerk, 'Bundle 2');
  for (const bundle of ['Bundle 1', 'Bundle 3']) await check(other, bundle);
  await clerk.page.locator('.badge', { hasText: 'checked' }).nth(2).waitFor();
  await clerk.look('ballots-circle');
  await clerk.press('Control+Enter');
  await clerk.page.locator('.tally, dialog').waitFor();
  if (await clerk.page.locator('dialog').count()) await clerk.type('Counted twice');
  await clerk.page.locator('.tally').waitFor();

  const reviewer = await staff(address, 'reviewer', night.reviewer.password);
  await reviewer.follow('Check Hill');
  await reviewer.see('Electronic ballots in these figures: 1. They come from a trial delivery.');
  await reviewer.look('ballots-review');
  await reviewer.button('Approve').click();
  await reviewer.page.locator('.tally').waitFor();
  const { lists } = (await night.reviewer.get(HILL)).figures;
  expect(lists.map(({ votes, candidates }) => [votes, ...candidates])).toEqual([
    [39, 15, 12, 12],
    [24, 8, 9],
  ]);
  await reviewer.follow('Log');
  await reviewer.see('Hill, Bundle 1, Ballot 2');
  await reviewer.look('ballots-log');
  expect(night.audit().faults).toEqual([]);
  expect([admin, clerk, other, reviewer].flatMap((who) => who.faults())).toEqual([]);
}, 240_000);

test('beside totals, a reviewer sees the electronic ballots added, or the paper alone', async () => {
  const night = await village();
  await night.admin.must('PUT', `${E}/electronic-ballots`, {
    version: 1,
    files: [delivery({ 1: [['b', 'Ben']] })],
  });
  await night.submit(HILL, figuresFor({ A: [30, 10, 9, 8], B: [27, 13, 11] }, 3));
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const reviewer = await staff(address, 'reviewer', night.reviewer.password);
  const ben = () => reviewer.page.locator('tr', { hasText: 'Ben' }).locator('.figure').innerText();
  await reviewer.follow('Check Hill');
  await eventually(ben).toContain('14');
  await reviewer.page.getByLabel('Show the paper ballots alone').check();
  await eventually(ben).toContain('13');
});

test('no key waits for the server, and a closed tab loses neither a saved ballot nor a begun one', async () => {
  const night = await village();
  await night.clerk.act(HILL, 'method', { byBallots: true });
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const clerk = await staff(address, 'clerk', night.clerk.password);
  const saved = async () =>
    (await night.clerk.get(`${HILL}/bundles/1`)).ballots.map(({ lines }) => lines.join(' '));
  await clerk.follow('Enter Hill');
  await openBundle(clerk, '01 A');
  const url = clerk.page.url();
  await clerk.context.route('**/ballots/*', () => undefined);
  await clerk.type('1-', '2-', '3-');
  await clerk.page.keyboard.type('1-0201');
  await clerk.see('Still to be sent: 3');
  await clerk.see('Not saved yet: Hill, Bundle 1');
  await clerk.page.close();
  await clerk.context.unrouteAll({ behavior: 'ignoreErrors' });

  const page = await clerk.context.newPage();
  await page.goto(`${address}/office/`);
  await eventually(saved).toEqual(['01.02 01.03', '01.01 01.03', '01.01 01.02']);
  await page.goto(url);
  await ready(page, 4);
  await page.keyboard.press('Enter');
  await eventually(async () => (await saved())[3]).toBe('01.02 01.03 02.01h');
});

test("the rehearsal's circle shows its ballots as on paper, and a cover sheet prints alone", async () => {
  const { address, printed } = await runOffice(['--data', scratchFolder(), '--demo']);
  const who = await person(address, /\/office\/#\/roles\/\S+/.exec(printed)[0]);
  await who.button('Practise typing ballots').click();
  await ready(who.page, 1);
  await who.type('3-');
  await who.page.keyboard.type('2-4-02030301');
  await who.look('ballots-practice');
  await who.type('', '4-5-1+/', '', '5-0202+', '', '0**030201030302');
  await who.see('That was the last ballot');
  await who.page.emulateMedia({ media: 'print' });
  expect(await who.page.locator('main').innerText()).toMatch(
    /^Practice with ballots\s+Oberaarwil\s+Bundle 1/,
  );
  await who.page.emulateMedia({ media: 'screen' });
  await close(who);
  await who.button('Second clerk').click();
  await check(who, 'Check a sample');
  await who.see('0 ✓');
  expect(who.faults()).toEqual([]);
}, 240_000);
