import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../../src/calculator/model/examples.js';
import { formatJson, writeElection } from '../../src/formats/index.js';
import { allocate } from '../../src/law/allocate.js';
import { verify } from '../../src/verify/verify.js';
import { fixture, fixturePath, HAS_THIRD_PARTY, thirdPartyPath } from '../support/fixtures.js';
import { useCalculator, wonSeats } from './page.js';

const open = useCalculator();
const ZURICH = wonSeats(fixture('elections/zurich-2023.expected'));
const TABLE =
  "District\tSeats\tA\tB\tC\nDistrict 1\t4\t6'200\t7000\t3200\nDistrict 2\t5\t7500\t14500\t12000\nDistrict 3\t3\t2700\t4800\t4440\n";
const WORKED = wonSeats(fixture('elections/worked-example.expected'));

test('a table is pasted onto the page or into the grid, and undo brings back what was there', async () => {
  const { page, paste, seats, shows, votes, button, expectSound } = await open();
  await page.locator('h1').click();
  await paste(TABLE);
  await shows('.report', '3 districts, 3 parties, 12 seats');
  await shows('#result', 'no quorum applies');
  expect(await seats()).toEqual(WORKED);
  await expectSound();

  await button('Close').click();
  await button('Undo').click();
  expect(await seats()).toEqual(ZURICH);
  await votes('SP', 'Bezirk Uster').focus();
  await paste(TABLE);
  await shows('.report', '3 districts');
  expect(await seats()).toEqual(WORKED);
});

test('a pasted table with a bad cell is kept, with the cell marked, until it is mended', async () => {
  const { page, paste, seats, shows, button, expectSound } = await open();
  await button('Paste a table').click();
  await page.locator('textarea:focus').waitFor();
  await paste(TABLE.replace('14500', '14S00'));
  await button('Read the table').click();
  await shows('.report', 'row 3, column "B"');
  await shows('.faulty mark', '14S00');
  expect(await seats()).toEqual(ZURICH);
  await expectSound();

  const area = page.locator('#pasted');
  await area.fill((await area.inputValue()).replace('14S00', '14500'));
  await button('Read the table').click();
  await shows('.report', '3 districts');
  expect(await seats()).toEqual(WORKED);
});

test('what a file leaves open is asked for', async () => {
  const { page, drop, seats, shows, button, expectSound } = await open();
  await drop([
    'votes.csv',
    'District,Population,A,B,C\nDistrict 1,39270,6200,7000,3200\nDistrict 2,52300,7500,14500,12000\nDistrict 3,27500,2700,4800,4440',
  ]);
  await page.locator('.report').getByLabel('Seats in parliament').fill('12');
  await expectSound();
  await button('Read again').click();
  await shows('.report', '12 seats');
  expect(await seats()).toEqual(WORKED);
});

test('files as people save them give the seats of Zurich, and one that is no election changes nothing', async () => {
  const { page, rules, drop, seats, shows, button } = await open();
  for (const name of ['long.csv', 'parties-in-rows.tsv', 'swiss-excel.csv', 'zurich-2023.bazi']) {
    await button('Start empty').click();
    await drop(fixturePath(`tables/${name}`));
    await rules.selectOption('zurich');
    expect(await seats(), name).toEqual(ZURICH);
  }
  await drop(['photo.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')]);
  await shows('.report', 'This could not be read');
  expect(await seats()).toEqual(ZURICH);

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Open a file').click()]);
  await chooser.setFiles(fixturePath('elections/uri-2020.json'));
  await shows('.report', 'Read:');
  expect(await seats()).toEqual(wonSeats(fixture('elections/uri-2020.expected')));
});

test.skipIf(!HAS_THIRD_PARTY)('OneGov and eCH files are read (needs ../shared/third-party)', async () => {
  const { rules, drop, seats, shows } = await open();
  await drop(thirdPartyPath('onegov/zug-2018.csv'));
  await rules.selectOption('zug');
  await shows('#result > .notice.good', '80');
  await drop(
    ...['information.xml', 'results.xml.gz'].map((part) => thirdPartyPath(`ech-0252/grisons-2023-${part}`)),
  );
  await rules.selectOption('hagenbach-bischoff');
  expect(Object.values(Object.values(await seats())[0]).sort()).toEqual([1, 1, 1, 2]);
});

test('downloads are what the library writes, and open again', async () => {
  const { votes, download, drop, seats, shows, button, expectSound } = await open();
  const example = EXAMPLES['zurich-2023'];
  expect(String(await download('result.json'))).toBe(formatJson(allocate(example, { divisors: 'shortest' })));

  await votes('SP', 'Bezirk Uster').fill('120000');
  await shows('.state', 'SP +1');
  const changed = await seats();
  const result = JSON.parse(String(await download('result.json')));
  expect(result.seats).toEqual(changed);
  expect(result.election.title).toBe('Kantonsratswahl Zürich 2023 (changed in the calculator)');
  expect(verify(result).valid).toBe(true);
  expect(String(await download('result.csv'))).toMatch(/Bezirk Uster,.*SP,.*120000/);
  const parts = Object.values(unzipSync(await download('result.xlsx')));
  expect(parts.map((bytes) => Buffer.from(bytes)).join()).toContain('<v>120000</v>');

  for (const name of ['election.json', 'election.csv', 'election.xlsx', 'election.bazi']) {
    const file = await download(name);
    await button('Start empty').click();
    await drop([name, file]);
    expect(await votes('SP', 'Bezirk Uster').inputValue(), name).toBe('120,000');
  }
  await expectSound();
});

test('a pasted table is compared under its first rules, and what is made of it is marked', async () => {
  const { page, drop, rules, votes, shows, text, button, download, paste, expectSound } = await open();
  await drop(['votes.csv', (await writeElection(EXAMPLES['zurich-2023'], 'csv')).bytes]);
  await shows('#result', 'It names no rules');
  await rules.selectOption('zurich');
  await votes('SP', 'Bezirk Uster').fill('70563');
  await shows('.state', 'No seat');
  expect(await text('main')).not.toContain('It names no rules');
  await button('Reset all').click();
  expect(await rules.inputValue()).toBe('zurich');

  const before = await votes('FDP', 'Bezirk Uster').inputValue();
  await votes('SP', 'Bezirk Uster').focus();
  await paste('\t500\r\n');
  await expect.poll(() => votes('FDP', 'Bezirk Uster').inputValue()).toBe('500');
  expect([before === '500', await votes('SP', 'Bezirk Uster').inputValue()]).toEqual([false, '']);
  await expectSound();

  await page.getByRole('combobox', { name: 'Example' }).selectOption('worked-example');
  await shows('#result-title', 'Worked example');
  await button('Deutsch').click();
  await page.locator('.rules summary').click();
  await page.locator('#title').fill('Mein Rat');
  await shows('#result-title', 'Mein Rat');
  await button('Français').click();
  await shows('#result-title', 'Mein Rat');
  const { title, names } = JSON.parse(String(await download('election.json')));
  expect([title, names.de.title]).toEqual(['Mein Rat (avec modifications dans le calculateur)', undefined]);
});

test('a true result is verified, and a forged one is rejected with its faults', async () => {
  const { page, drop, shows, text, button, seats, expectSound } = await open();
  const result = allocate(fixture('elections/zug-2018'));
  await drop(['result.json', formatJson(result)]);
  await shows('.report h2', 'Verified');
  await expectSound();

  // Every sum stays right: only the quotients can tell.
  const { Baar, Cham } = result.seats;
  Object.assign(Baar, { SVP: Baar.SVP + 1, SP: Baar.SP - 1 });
  Object.assign(Cham, { SVP: Cham.SVP - 1, SP: Cham.SP + 1 });
  await button('Verify a result').click();
  const choose = async (content) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button('Choose result.json').click(),
    ]);
    await chooser.setFiles({
      name: 'result.json',
      mimeType: 'application/json',
      buffer: Buffer.from(content),
    });
  };
  await choose(formatJson(result));
  await shows('.report h2', 'Rejected: the claim has 4 faults');
  expect(await text('.report ul')).toMatch(/SVP.*Baar|Baar.*SVP/);
  await expectSound();
  await button('Calculate this election').click();
  await shows('#result-title', 'Zug 2018');
  await shows('#result .kicker', 'NOT A PUBLISHED RESULT');
  expect(await seats()).toEqual(wonSeats(fixture('elections/zug-2018.expected')));

  await button('Verify a result').click();
  await choose(JSON.stringify(result.election));
  await shows('.report', 'This is not a result');
  await choose(formatJson(result).slice(0, 900));
  await shows('.report', 'result.json, line');
});
