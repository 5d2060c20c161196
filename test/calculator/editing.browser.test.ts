import { expect, test } from 'vitest';
import { allocate } from '../../src/law/allocate.js';
import { PHONE } from '../support/browser.js';
import { fixture } from '../support/fixtures.js';
import { useCalculator, wonSeats } from './page.js';

const open = useCalculator();
const ZURICH = wonSeats(fixture('elections/zurich-2023.expected'));
const USTER = 'Bezirk Uster';

test('a vote is changed: the seats follow, are marked, survive a reload and are reset', async () => {
  const { page, seats, votes, cell, shows, button, expectSound } = await open();
  expect(await seats()).toEqual(ZURICH);
  await expectSound();

  await votes('SP', USTER).click();
  await shows('.arithmetic', 'SP in Bezirk Uster: 70,562 ÷ ');
  await shows('.arithmetic', 'so 3 seats');
  await page.keyboard.type("120'000");
  await shows('.state', 'SP +1 GLP −1 Seats change for 2 lists.');
  const changed = { ...ZURICH, [USTER]: { ...ZURICH[USTER], SP: 4, GLP: 2 } };
  expect(await seats()).toEqual(changed);
  expect(await cell('SP', USTER).innerText()).toMatch(/\+1.*was 70,562/s);
  expect(await cell('GLP', USTER).innerText()).toContain('−1');
  await expectSound();

  await page.keyboard.type('0');
  await page.keyboard.press('Backspace');
  await page.reload();
  await shows('.state', 'SP +1 GLP −1');
  expect(await votes('SP', USTER).inputValue()).toBe('120,000');
  await button('Reset all').click();
  expect(await seats()).toEqual(ZURICH);
  await button('Undo').click();
  expect(await seats()).toEqual(changed);
});

test('a slip is shown at its cell, gives no seats, and is kept until it is mended', async () => {
  const { page, seats, votes, shows, text, button, expectSound } = await open();
  await votes('SVP', USTER).fill("12'34");
  await page.getByLabel('Name of party 2', { exact: true }).focus();
  await shows('.state', '1 entry needs mending');
  await page.reload();
  await button('Show').click();
  const slip = page.locator(':focus');
  expect(await slip.inputValue()).toBe("12'34");
  expect(await slip.getAttribute('aria-invalid')).toBe('true');
  expect(await text(`#${await slip.getAttribute('aria-describedby')}`)).toContain(
    `SVP: "12'34" is not a vote count`,
  );
  expect((await seats())[USTER]).toEqual({});
  expect(await button('result.json').isDisabled()).toBe(true);
  await expectSound();

  await slip.fill('116 380');
  await shows('.state', 'No seat changes.');
  await page.getByLabel('Name of party 2', { exact: true }).fill('SVP');
  await shows('thead .problems', '"SVP" appears twice');
  await button('Undo').click();
  expect(await seats()).toEqual(ZURICH);
});

test('an election is typed into an empty grid by keyboard, and a pasted block enlarges it', async () => {
  const { page, seats, votes, shows, button, paste, expectSound } = await open();
  await button('Start empty').click();
  await page.locator('input:focus').waitFor();
  await shows('.state', 'Type the seats of each district');
  await expectSound();
  for (const [typed, key] of [
    ['4', 'Tab'],
    ['6200', 'ArrowRight'],
    ['7000', 'Tab'],
    ['3200', 'Enter'],
  ]) {
    await page.keyboard.type(typed);
    await page.keyboard.press(key);
  }
  expect(await seats()).toEqual({
    'District 1': { 'Party 1': 1, 'Party 2': 2, 'Party 3': 1 },
    'District 2': {},
    'District 3': {},
  });

  await page.getByLabel('Seats, District 2').focus();
  await paste('5\t7500\t14500\t12000\r\n3\t2700\t4800\t4440\r\n1\t\t\t\t1200\r\n');
  await votes('Party 4', 'District 4').waitFor();
  expect((await seats())['District 4']).toEqual({ 'Party 4': 1 });
  await page.getByLabel('Name of district 4').focus();
  await button('Remove District 4').click();
  await page.getByLabel('Name of party 4').focus();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  const worked = JSON.stringify(wonSeats(fixture('elections/worked-example.expected')));
  expect(await seats()).toEqual(
    JSON.parse(worked.replace(/"([ABC])"/g, (_, name) => `"Party ${' ABC'.indexOf(name)}"`)),
  );
  expect(await page.locator('th.party').count()).toBe(3);
});

test('other rules give their own seats, and a bad rule is shown at its field', async () => {
  const { page, rules, seats, shows, expectSound } = await open();
  const under = (own) => allocate({ ...fixture('elections/zurich-2023'), rules: own }).seats;
  await rules.selectOption('hagenbach-bischoff');
  expect(await seats()).toEqual(
    wonSeats(fixture('elections/zurich-2023.comparison').methods['hagenbach-bischoff']),
  );

  await rules.selectOption('plain');
  await page.getByText('Adjust the rules').click();
  await page.getByLabel('% of all votes').pressSequentially('3,5');
  await shows('.rules > p', 'Quorum: 3.5 % of all votes');
  await shows('.state', 'AL −5');
  expect(await seats()).toEqual(under({ quorum: { total: 3.5 } }));
  await page.getByLabel('% of all votes').fill('300');
  await shows('.rules .problem', '"300" is not a percentage');
  await expectSound();

  await page.getByLabel('% of all votes').fill('3');
  await page.getByLabel('% of the votes in one district').fill('5');
  expect(await seats()).toEqual(ZURICH);

  // Zurich's quorum alone is not its rule set, which also orders tied candidates.
  expect(await rules.inputValue()).toBe('');
  await rules.selectOption('zurich');
  for (const [percent, name] of [
    ['4', ''],
    ['3', 'zurich'],
  ]) {
    await page.getByLabel('% of all votes').fill(percent);
    await expect.poll(() => rules.inputValue()).toBe(name);
  }
});

test('every example gives its known seats', async () => {
  const { seats, example, page } = await open();
  for (const name of [
    'zurich-city-2018',
    'zug-2018',
    'zug-national-2015',
    'worked-example',
    'grisons-2022',
  ]) {
    await example(name);
    expect(await seats(), name).toEqual(wonSeats(fixture(`elections/${name}.expected`)));
  }
  await page.locator('td', { hasText: 'winner' }).first().locator('input').focus();
  await page.getByText('but the winner guarantee gives 1 seat').waitFor();
});

test('the hand procedure is stepped through to the legal seats', async () => {
  const { example, button, shows, text, page, expectSound } = await open();
  await example('worked-example');
  await button('Step through it').click();
  await shows('.story', 'Step 1: seats to districts');
  await shows('.figures', 'District 1 39,270 3.96 4');
  await expectSound();
  await page.keyboard.press('Enter');
  await shows('.figures', 'A 3,950 3.19 3');
  await page.keyboard.press('Enter');
  await shows('.figures', 'District 1 ▲ 5 of 4 4,100 1.51 2 1.71 2 0.78 1');
  await page.keyboard.press('Enter');
  await shows('.figures', 'District 1 4 4,200 was 4,100 −1 1.48 1 1.67 2 0.76 1');
  expect(await text('.story')).toContain('These are the legal seats');
  expect(await page.locator('.off').count()).toBe(0);
  await expectSound();
  await button('Back').click();
  await shows('.story', 'Too many seats: District 1');
});

test('on a German phone it speaks German, fits, and remembers a switch of language', async () => {
  const { page, button, shows, expectSound } = await open({ viewport: PHONE, locale: 'de-CH' });
  await page.getByLabel(`Stimmen für SP in ${USTER}`).fill('120000');
  await shows('.arithmetic', '120’000 ÷ ');
  await shows('.arithmetic', 'also 4 Sitze');
  await page.getByText('Regeln anpassen').click();
  await button('Tabelle einfügen').click();
  await button('Schritt für Schritt zeigen').click();
  await page.locator('.figures').waitFor();
  await page.getByRole('slider').press('End');
  await page.locator('table.lists').waitFor();
  expect(await page.getAttribute('html', 'lang')).toBe('de');
  await expectSound();

  await button('English').click();
  await page.reload();
  await shows('h1', 'Seat calculator');
});

test('where the browser stores nothing it says so, and damaged storage is passed over', async () => {
  const { page, votes, shows, seats } = await open();
  await page.evaluate(() =>
    localStorage.setItem('doppelproporz.calculator.own', '{"format":1,"baseline":{}}'),
  );
  await page.addInitScript('Storage.prototype.setItem = () => { throw new Error("full") }');
  await page.reload();
  expect(await seats()).toEqual(ZURICH);
  await votes('SP', USTER).fill('120000');
  await shows('[role=alert]', 'This browser cannot keep your election');
  await shows('.state', 'SP +1');
});
