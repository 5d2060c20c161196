import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { LANGUAGES } from '../../../src/language/language.js';
import { allocate } from '../../../src/law/allocate.js';
import { buildSite } from '../../../src/publish/build.js';
import { writeSite } from '../../../src/publish/write.js';
import { axeViolations, PHONE, sidewaysOverflow, useBrowser } from '../../support/browser.js';
import { fixture } from '../../support/fixtures.js';
import { expectTranslated } from '../../support/languages.js';
import { smallCanton } from '../../support/site.js';
import { AWKWARD, awkwardElection, withCandidates } from '../elections.js';

const visit = useBrowser();
const root = mkdtempSync(join(tmpdir(), 'doppelproporz-'));
afterAll(() => rmSync(root, { recursive: true }));
const address = (path) => `${pathToFileURL(root).href}/${path}`;
const NARROW = { width: 320, height: 600 };

beforeAll(async () => {
  const write = async (name, election, options) =>
    writeSite(join(root, name), await buildSite(allocate(election), options));
  const { election, circles } = smallCanton();
  await write('small', election, { circles, languages: LANGUAGES });
  await write('grisons', withCandidates(fixture('elections/grisons-2022')), { languages: ['de'] });
  await write('awkward', awkwardElection(), { languages: ['en'] });
});

test('on a phone, from a disk, the search leads to a candidate in two taps, and another language keeps them', async () => {
  const { page, blocked, errors } = await visit(address('small/index.en.html'), {
    viewport: PHONE,
    hasTouch: true,
  });
  await page.getByRole('searchbox').tap();
  await page.keyboard.type('naef');
  await page.getByRole('link', { name: 'Chloé Näf Grüne · Oberengadin' }).tap();
  await page.waitForURL(/candidates-1\.en\.html#c-chloe-naf$/);
  expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual(['Chloé Näf']);
  await expect.poll(() => page.title()).toMatch(/^Chloé Näf · /);

  await page.getByRole('searchbox').fill('caduff');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Reto Caduff' }).waitFor();
  await expect.poll(() => page.locator('.hits a').count()).toBe(0);
  await page.getByRole('link', { name: 'Deutsch' }).tap();
  await page.waitForURL(/de\.html#c-reto-caduff$/);
  expect([...blocked, ...errors]).toEqual([]);
});

test('without JavaScript the index leads to every municipality', async () => {
  const { page } = await visit(address('small/index.en.html'), { javaScriptEnabled: false, viewport: PHONE });
  expect(await page.getByRole('searchbox').count()).toBe(0);
  await page.getByRole('link', { name: 'Index A–Z' }).click();
  expect(await page.locator('#municipalities a').allInnerTexts()).toEqual(['Chur', 'St. Moritz', 'Zuoz']);
  await page.getByRole('link', { name: 'Zuoz' }).click();
  expect(await page.getByRole('heading', { level: 2 }).allInnerTexts()).toEqual(['Zuoz']);
});

/** Runs in the page: the words whose letters are not all on one line. Code may break anywhere. */
function brokenWords() {
  const broken = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.parentElement.closest('code, script, .unseen') || node.parentElement.offsetWidth < 2) continue;
    for (const { 0: word, index } of node.data.matchAll(/[\p{L}\d]{2,}/gu)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) broken.push(word);
    }
  }
  return broken;
}

test.each([
  ['index', ''],
  ['find', ''],
  ['district-1', ''],
  ['candidates-1', '#c-dorde-los'],
  ['municipalities-1', '#m-st-moritz'],
  ['parties', ''],
  ['panachage', ''],
  ['newsroom', ''],
  ['embed/parliament', ''],
  ['embed/district-1', ''],
])(
  '%s fits a small phone in every language, with whole words, and axe finds nothing',
  async (name, anchor) => {
    const { page, errors } = await visit(address(`small/${name}.en.html${anchor}`), { viewport: NARROW });
    expect(await axeViolations(page)).toEqual([]);
    const code = 'iframe src embed parliament district html title width height style border loading lazy';
    await expectTranslated(
      page,
      `site-${name.replace('/', '-')}`,
      async (language) => {
        await page.goto(address(`small/${name}.${language}.html${anchor}`));
        expect([await sidewaysOverflow(page), await page.evaluate(brokenWords)], language).toEqual([0, []]);
      },
      code,
    );
    expect(errors).toEqual([]);
  },
);

test('on a phone, Grisons has whole words, and its long tables keep their heads in view', async () => {
  const { page } = await visit(address('grisons/index.html'), { viewport: PHONE });
  expect(await page.evaluate(brokenWords)).toEqual([]);
  for (const [path, selector] of [
    ['index.html', '#step-lists table'],
    ['parties.de.html#p-fdp', '#p-fdp table'],
  ]) {
    await page.goto(address(`grisons/${path}`));
    const table = page.locator(selector).first();
    await page.locator(':is(.fits, .overflows):visible').first().waitFor();
    await table
      .locator('tbody tr')
      .last()
      .evaluate((row) => row.scrollIntoView({ block: 'end' }));
    const { y } = await table.locator('thead th').nth(1).boundingBox();
    expect(y, path).toBeGreaterThanOrEqual(-1);
    expect((await table.locator('tbody tr').first().boundingBox()).y).toBeLessThan(y);
  }
});

test('names stay text on every page and in the search', async () => {
  // With the policy off, so that it cannot hide a fault in the escaping.
  const { page, errors } = await visit(address('awkward/find.en.html'), {
    bypassCSP: true,
    viewport: NARROW,
  });
  for (const name of [...AWKWARD.parties, ...AWKWARD.districts]) {
    await page.getByRole('searchbox').fill(name);
    await expect.poll(() => page.locator('.hits').innerText()).toContain(name);
  }
  for (const name of ['find', 'district-1', 'candidates-1', 'parties', 'newsroom', 'embed/district-1']) {
    await page.goto(address(`awkward/${name}.en.html`));
    expect(await page.evaluate('[window.ran, document.querySelectorAll("img, iframe").length]')).toEqual([
      undefined,
      0,
    ]);
    expect(await sidewaysOverflow(page), name).toBe(0);
  }
  expect(errors).toEqual([]);
});
