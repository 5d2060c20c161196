import { expect, test } from 'vitest';
import { EXPORT_CASES, REAL_EXPORTS } from '../formats/export-cases.js';
import { SAMPLES, SEATS } from '../formats/export-samples.js';
import { HAS_THIRD_PARTY } from '../support/fixtures.js';
import { useCalculator } from './page.js';

const open = useCalculator();

test("the programs' exports and their field cases give their seats", async () => {
  const { rules, drop, seats, shows, button } = await open();
  for (const files of Object.values(SAMPLES)) {
    await drop(...Object.entries(files));
    await rules.selectOption('hagenbach-bischoff');
    await shows('#result > .notice.good', '3');
    expect(Object.values(await seats()).map(Object.values)).toEqual(SEATS);
    await button('Close').click();
  }
  for (const { paths, accept, label, ...expected } of EXPORT_CASES) {
    await drop(...paths);
    if (accept === 'asks' || accept === 'notice') await shows('.report', label);
    if (expected.rules) await rules.selectOption(expected.rules);
    if (accept !== 'asks') await expect.poll(seats).toEqual(expected.seats);
    await button('Close').click();
  }
}, 180_000);

test.skipIf(!HAS_THIRD_PARTY).each(REAL_EXPORTS)(
  '$name gives the seats that it records (needs ../shared/third-party)',
  async ({ paths, ...expected }) => {
    const { page, rules, drop, shows } = await open();
    await drop(...paths);
    const { system } = expected.rules;
    if (system) {
      await page.getByText('Adjust the rules').click();
      await page.getByLabel('System').selectOption(system);
    } else await rules.selectOption(expected.rules);
    await shows('#result', `agrees: ${expected.seats} seats`);
  },
  180_000,
);
