import { expect, test } from 'vitest';
import { SWITCH_CASES } from '../formats/table/field-cases.js';
import { PHONE } from '../support/browser.js';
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

test('the table as understood has a switch for what was left out, and for each party', async () => {
  const { page, drop, text, shows, button, expectSound } = await open({ viewport: PHONE });
  await drop(fixturePath('field-cases/column-bloc.csv'));
  await shows('.understood fieldset', 'Bürgerliche It is everywhere the sum of "SVP" and "FDP".');
  expect(await text('.report [role=status]')).not.toContain('--keep');
  await expectSound();
  await button('Keep').click();
  await shows('.report', '6 parties');
  await page.getByLabel('Read "GLP"').click();
  await shows('.report', '"Mitte" and "Bürgerliche"');
});
