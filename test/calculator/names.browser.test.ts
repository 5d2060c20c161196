import { expect, test } from 'vitest';
import { allocate } from '../../src/index.js';
import { LANGUAGES } from '../../src/language/language.js';
import { useCalculator } from './page.js';

const open = useCalculator();

const election = {
  title: 'Tal',
  rules: 'plain',
  names: {
    en: {
      title: 'Valley',
      districts: { Norden: 'North', Süden: 'South' },
      parties: { Rot: 'Red', Blau: 'Blue' },
    },
    rm: { parties: { Rot: 'Cotschen' } },
  },
  districts: ['Norden', 'Süden'].map((name) => ({ name, seats: 2, votes: { Rot: 300, Blau: 100 } })),
};

test("the calculator shows and edits the names of the page's language, and keeps all others", async () => {
  const { page, drop, button, seats, shows, text, votes, download, expectSound } = await open();
  expect(await page.locator('header nav button').count()).toBe(LANGUAGES.length);
  await drop(['tal.json', JSON.stringify(election)]);
  await page
    .getByLabel('Red in North and Blue in South')
    .or(page.getByLabel('Blue in South and Red in North'))
    .check();
  await button('Enter the lot').click();
  await shows('#open', 'It fell to');
  expect(await seats()).toEqual({ North: { Red: 2 }, South: { Red: 1, Blue: 1 } });
  await votes('Red', 'North').focus();
  await shows('.arithmetic', 'Red in North');
  await page.locator('#by-hand button').click();
  await shows('#by-hand', 'Blue');
  for (const part of ['#result', '#by-hand', '#dock'])
    expect(await text(part)).not.toMatch(/Tal|Norden|Süden|Rot|Blau/);

  await page.locator('#party-0').fill('Blue');
  await shows('tr.problems', 'would both read "Blue"');
  await page.locator('#party-0').fill('Crimson');
  await expectSound('Tal Norden Süden Rot Blau');
  const result = JSON.parse(String(await download('result.json')));
  expect(result.seats).toEqual({ Norden: { Rot: 2 }, Süden: { Rot: 1, Blau: 1 } });
  expect(result.election.names).toEqual({
    ...election.names,
    en: {
      ...election.names.en,
      title: 'Valley (changed in the calculator)',
      parties: { Rot: 'Crimson', Blau: 'Blue' },
    },
  });
  expect(allocate(result.election)).toEqual(result);

  await button('Deutsch').click();
  await shows('#result-title', 'Tal');
  expect(Object.keys(await seats())).toEqual(['Norden', 'Süden']);
});
