import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SWITCH_CASES } from '../formats/table/field-cases.js';
import { PHONE } from '../support/browser.js';
import { scratchFolder } from '../support/cli.js';
import { fixturePath } from '../support/fixtures.js';
import { useCalculator, wonSeats } from './page.js';

const open = useCalculator();

test('every table and workbook of the field gives its seats, at once or by a switch', {
  timeout: 240_000,
}, async () => {
  const { page, drop, rules, seats, shows, button } = await open();
  for (const own of SWITCH_CASES) {
    await drop(own.path);
    const doubt = page.locator('.report.warning fieldset.doubtful');
    if (own.accept !== 'right' && (await doubt.count()) > 0) {
      await page.getByRole('group', { name: own.label }).getByRole('button', { name: 'Leave out' }).click();
      await shows('.report', 'Read:');
    }
    await rules.selectOption(own.rules);
    await expect.poll(seats, { message: own.name }).toEqual(wonSeats(own));
    await button('Close').click();
  }
});

test('the table as understood has a switch for what was left out, and a role for each party', async () => {
  const { page, drop, text, shows, button, expectSound } = await open({ viewport: PHONE });
  await drop(fixturePath('field-cases/column-bloc.csv'));
  await shows('.understood fieldset', 'Bürgerliche It is everywhere the sum of "SVP" and "FDP".');
  expect(await text('.report [role=status]')).not.toContain('--keep');
  await expectSound();
  await button('Keep').click();
  await shows('.report', '6 parties');
  await page.getByLabel('Role of "GLP"').selectOption('ignore');
  await shows('.report', '"Mitte" and "Bürgerliche"');
});

test('a person sets the roles of a table that cannot be guessed, and the saved map reads later figures', async () => {
  const { page, drop, shows, seats, button, expectSound } = await open();
  const folder = scratchFolder();
  const file = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const table = (votes) =>
    `Zq,Xv,Wk,Vj\nNorth,3,A,${votes}\nNorth,3,B,1100\nSouth,2,Aa,900\nSouth,2,B,1000\n`;
  await drop(file('first.csv', table(2300)));
  await shows('.report', 'could not be read');
  await page.locator('.understood details').evaluate((details) => details.toggleAttribute('open', true));
  for (const [header, role] of Object.entries({ Zq: 'districts', Xv: 'seats', Wk: 'parties', Vj: 'votes' }))
    await page.getByLabel(`Role of "${header}"`).selectOption(role);
  await shows('.report', '3 parties');
  await page.getByRole('button', { name: 'More about "Aa"' }).click();
  await page.getByLabel('Read as').fill('A');
  await page.keyboard.press('Enter');
  await expect.poll(seats).toEqual({ North: { A: 2, B: 1 }, South: { A: 1, B: 1 } });
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, 'map.png') });
  await expectSound();

  const [download] = await Promise.all([page.waitForEvent('download'), button('Save the map').click()]);
  const map = file('map.json', readFileSync(await download.path()));
  await drop(file('later.csv', table(500)));
  await page.locator('.understood details').evaluate((details) => details.toggleAttribute('open', true));
  await page.getByLabel('Read by a saved map').setInputFiles(map);
  await expect.poll(seats).toEqual({ North: { A: 1, B: 2 }, South: { A: 1, B: 1 } });
});

test('nominations and ballots that are dropped together give the seats', async () => {
  const { drop, seats } = await open();
  await drop(
    ...['nominations.json', 'ballots.csv'].map((file) => fixturePath(`ballot-cases/aargau.${file}`)),
  );
  await expect.poll(seats).toEqual({ D0: { A: 1, B: 2, C: 1, D: 1 } });
});
