import { expect, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { fixturePath } from '../support/fixtures.js';
import { usePeople } from './people.js';
import { openOffice } from './support.js';

const { staff } = usePeople();

test("a doubtful row is settled by its switch, in a set-up and in a circle's file", async () => {
  const night = await openOffice();
  await night.setUp();
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const admin = await staff(address, 'administrator', night.admin.password);
  await admin.see('Hill');
  await admin.page.evaluate(() => location.assign('#/new'));
  await admin.page.locator('[name=files]').setInputFiles(fixturePath('field-cases/hidden-row.xlsx'));
  await admin.see('The workbook hides it.');
  await admin.look('new-election-in-doubt');
  expect(await admin.page.locator('form').innerText()).not.toContain('--ignore');
  await admin.button('Leave out').click();
  await admin.see('4 districts, 5 parties, 36 seats');
  await admin.page.locator('form [type=submit]').click();
  await admin.page.waitForURL(/hidden-row/);
  expect(night.office.records.get('setup', 'hidden-row').election.districts).toHaveLength(4);

  const clerk = await staff(address, 'clerk', night.clerk.password, { viewport: PHONE });
  await clerk.follow('Valley');
  await clerk.follow('Enter Hill');
  const buffer = Buffer.from('List,Votes\nA,301\nB,199\nSans parti,12\n');
  await clerk.page.locator('[type=file]').setInputFiles({ name: 'hill.csv', mimeType: 'text/csv', buffer });
  await clerk.see('votes that count for no list');
  await clerk.look('phone-entry-in-doubt');
  await clerk.button('Leave out').click();
  await expect
    .poll(() => night.office.records.get('circle', 'valley', 'hill').figures?.lists[0].votes)
    .toBe(301);
  expect([...admin.faults(), ...clerk.faults()]).toEqual([]);
});

test("a role that is set in the map decides how a set-up's table is read", async () => {
  const night = await openOffice();
  const address = await night.server.listen({ host: '127.0.0.1', port: 0 });
  const admin = await staff(address, 'administrator', night.admin.password);
  await admin.page.evaluate(() => location.assign('#/new'));
  const buffer = Buffer.from('District,Seats,A,B,C\nNorth,3,2300,1100,700\nSouth,2,900,1000,400\n');
  await admin.page.locator('[name=files]').setInputFiles({ name: 'town.csv', mimeType: 'text/csv', buffer });
  await admin.page.locator('.understood summary').click();
  await admin.field('Role of "C"').selectOption('ignore');
  await admin.see('2 districts, 2 parties');
  await admin.look('new-election-map');
  await admin.page.locator('form [type=submit]').click();
  await admin.page.waitForURL(/town/);
  expect([night.office.records.get('setup', 'town').election.parties, admin.faults()]).toEqual([
    ['A', 'B'],
    [],
  ]);
});
