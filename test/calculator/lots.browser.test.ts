import { expect, test } from 'vitest';
import { fixturePath } from '../support/fixtures.js';
import { useCalculator } from './page.js';

const open = useCalculator();

test('a lot is entered, kept for its own tie only, and drawn again', async () => {
  const { page, example, button, seats, shows, votes, download, expectSound } = await open();
  await example('lot');
  await shows('#open', 'A lot must be drawn');
  expect(await page.locator('td.tied').count()).toBe(4);
  expect(await button('Enter the lot').isDisabled()).toBe(true);
  expect(await button('result.xlsx').isDisabled()).toBe(true);
  await expectSound();

  await page.getByLabel('B in District 2 and A in District 3').check();
  await button('Enter the lot').click();
  await shows('#open', 'It fell to B in District 2 and A in District 3');
  expect(await seats()).toMatchObject({
    'District 2': { A: 1, B: 2, C: 2 },
    'District 3': { A: 2, B: 1, C: 2 },
  });
  await expectSound();
  expect(JSON.parse(String(await download('result.json'))).election.lots).toEqual([
    {
      step: 'lists',
      winners: [
        { district: 'District 2', party: 'B' },
        { district: 'District 3', party: 'A' },
      ],
    },
  ]);

  await votes('A', 'District 2').fill('491');
  expect((await seats())['District 2']).toEqual({ A: 2, B: 1, C: 2 });
  expect(await page.locator('.drawn').count()).toBe(0);
  await votes('A', 'District 2').fill('490');
  await page.reload();
  await shows('#open', 'It fell to B in District 2');
  await button('Draw again').click();
  await shows('#open', 'A lot must be drawn');
});

test('of 20! outcomes, one is entered by ticking its winners', async () => {
  const { page, drop, button, seats, shows } = await open();
  await drop(fixturePath('edge-cases/lot-lists-20-factorial.json'));
  const boxes = page.locator('.lot input');
  expect(await boxes.count()).toBe(400);
  await boxes.evaluateAll((all) => {
    for (let line = 0; line < 19; line++) all[line * 21].click();
  });
  await boxes.nth(380).check();
  expect(await button('Enter the lot').isDisabled()).toBe(true);
  await boxes.nth(380).uncheck();
  await boxes.nth(399).check();
  await button('Enter the lot').click();
  await shows('#open', 'It fell to');
  const winners = Object.values(await seats()).flatMap(Object.keys);
  expect([winners.length, new Set(winners).size]).toEqual([20, 20]);
});

test('a dead end is shown with its proof', async () => {
  const { drop, shows, seats, expectSound } = await open();
  await drop(fixturePath('edge-cases/no-solution-party.json'));
  await shows('#open', 'No legal allocation exists');
  expect(Object.values(await seats()).flatMap(Object.keys)).toEqual([]);
  await expectSound();
});

test('regions, and a lot for the winner guarantee', async () => {
  const { page, example, button, shows, expectSound } = await open();
  await example('valais-invented');
  await shows('#result', 'Only one list stands in Goms');
  expect(await page.locator('tr.divisors').count()).toBe(6);
  await page.getByText('Adjust the rules').click();
  await page.getByLabel('Monthey', { exact: true }).fill('Martigny');
  await shows('#result', 'Martigny (40 seats)');
  await button('Step through it').click();
  await shows('#by-hand', 'The quota is 267,300 ÷ 130, rounded up');
  await button('Next').click();
  await shows('#by-hand', 'Region Brig · Step 2');
  await expectSound();

  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles(fixturePath('statute-cases/guarantee-lot.json'));
  await page.getByRole('radio', { name: 'A in D2' }).check();
  await button('Enter the lot').click();
  await shows('#result', 'No seat goes to A in D1');
});
