import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extractText } from 'unpdf';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { compare } from '../../../src/analysis/compare.js';
import { closestRaces } from '../../../src/analysis/margins.js';
import { electionOfResult } from '../../../src/election/parts.js';
import { LANGUAGES } from '../../../src/language/language.js';
import { siteWords } from '../../../src/language/words.js';
import { allocate } from '../../../src/law/allocate.js';
import { buildSite } from '../../../src/publish/build.js';
import { pagePolicy } from '../../../src/publish/policy.js';
import { writeSite } from '../../../src/publish/write.js';
import { siteOf } from '../../../src/report/site/frame.js';
import { renderPage } from '../../../src/report/site/page.js';
import { axeViolations, DESKTOP, PHONE, sidewaysOverflow, useBrowser } from '../../support/browser.js';
import { fixture } from '../../support/fixtures.js';
import { expectTranslated } from '../../support/languages.js';
import { AWKWARD, awkwardElection, electionWithLots, publicationOf, variedResults } from '../elections.js';

const visit = useBrowser();
const root = mkdtempSync(join(tmpdir(), 'doppelproporz-'));
afterAll(() => rmSync(root, { recursive: true }));

const ELECTIONS = {
  zurich: fixture('elections/zurich-2023'),
  grisons: fixture('elections/grisons-2022'),
  worked: { ...fixture('elections/worked-example'), colors: { B: '#123456' } },
  old: fixture('elections/zug-national-2015'),
  lots: electionWithLots(),
  awkward: awkwardElection(),
};
const built = new Set();

/** Opens a site from disk, with the network off. */
async function open(name, options = {}, file = 'index.html') {
  if (!built.has(name)) await writeSite(join(root, name), await buildSite(allocate(ELECTIONS[name])));
  built.add(name);
  return visit(join(root, name, file), options);
}

const rowsOf = async (table) =>
  (await table.locator('tbody tr').allInnerTexts()).map((row) => row.replace(/\s+/g, ' ').trim());
const listCell = (page, votes) =>
  page.locator('#step-lists td', { has: page.getByText(votes, { exact: true }) });

test('a citizen reads the result, the old system beside it and the closest seats', async () => {
  const { page, blocked, errors } = await open('zurich');
  expect(await page.locator('h1').innerText()).toBe('Kantonsratswahl Zürich 2023');
  const parliament = page.getByRole('img', { name: /^180 seats/ });
  expect(await parliament.locator('circle').count()).toBe(180);
  expect(await parliament.locator('g text').allTextContents()).toEqual(
    'AL 5|SP 36|Grüne 19|GLP 24|EVP 7|Die Mitte 11|FDP 29|SVP 46|EDU 3'.split('|'),
  );
  const standings = await rowsOf(page.getByRole('table', { name: 'Seats and voter shares by party' }));
  expect(standings[0]).toBe('SVP 46 24.9 %');
  expect(standings.slice(9, 11)).toEqual(['Below the quorum', 'AuFL 0 2.1 %']);

  expect(await page.locator('#comparison').innerText()).toMatch(
    /19 seats would have gone.*2\.3\s%.*14\.8\s%/s,
  );
  expect((await rowsOf(page.locator('.shifts')))[0]).toBe('SVP 46 57 +11');

  const closest = await page.locator('.changes > li').first().innerText();
  const [, votes, more, party, district] = /^(\d+) votes (more|fewer)\s+for (.+?) in (.+)/.exec(closest);
  const changed = structuredClone(ELECTIONS.zurich);
  changed.districts.find(({ name }) => name === district).votes[party] += (more === 'more' ? 1 : -1) * votes;
  expect(allocate(changed).seats).not.toEqual(fixture('elections/zurich-2023.expected').seats);
  expect([...blocked, ...errors]).toEqual([]);
});

test('a cell shows its arithmetic, chosen by pointer or by keyboard', async () => {
  const { page } = await open('zurich');
  const { districts, parties } = allocate(ELECTIONS.zurich).divisors;
  const divisors = [Number(districts['Bezirk Horgen']).toLocaleString('en'), parties.SP];
  const readout = page.locator('#step-lists').getByRole('status');

  await listCell(page, '62,907').click();
  const [, division, quotient] = /^(.*) = ([\d.]+), so 3 seats/s.exec(await readout.innerText());
  expect(division).toBe(`SP in Bezirk Horgen:\n62,907 ÷ ${divisors.join(' ÷ ')}`);
  expect(Number(quotient)).toBeCloseTo(62_907 / districts['Bezirk Horgen'] / parties.SP, 2);
  expect(await page.locator('#step-lists .lit').allInnerTexts()).toEqual(divisors);

  for (const [key, subject] of [
    ['ArrowDown', 'SP in Bezirk Meilen'],
    ['ArrowLeft', 'SVP in Bezirk Meilen'],
    ['ArrowLeft', 'SVP in Bezirk Meilen'],
    ['End', 'EDU in Bezirk Meilen'],
    ['Control+Home', 'SVP in Stadt Zürich, Kreis 1+2'],
  ]) {
    await page.keyboard.press(key);
    expect(await readout.innerText()).toContain(subject);
  }
  // The table is one stop: Tab leaves it, and comes back to the same cell.
  await page.keyboard.press('Tab');
  expect(await page.locator('#step-lists :focus').count()).toBe(0);
  await page.keyboard.press('Shift+Tab');
  expect(await page.locator(':focus').getAttribute('aria-selected')).toBe('true');
});

test('on a phone the arithmetic of a tapped cell is in sight, and the arrow keys pass over absent lists', async () => {
  const { page } = await open('grisons', { viewport: PHONE, hasTouch: true });
  await listCell(page, '360').first().tap();
  const readout = page.locator('#step-lists').getByRole('status');
  const { y, height } = await readout.boundingBox();
  expect(y + height).toBeLessThanOrEqual(PHONE.height + 1);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  expect(await readout.innerText()).toContain('FDP in Bergün');
});

test('without JavaScript the page is complete, and a cell still shows its arithmetic', async () => {
  const { page } = await open('worked', { javaScriptEnabled: false });
  expect(await page.locator('main > section').count()).toBe(6);
  expect(await page.locator('.half-circle [fill="#123456"] circle').count()).toBe(5);
  const cell = listCell(page, '14,500');
  expect(await cell.locator('.sum').isVisible()).toBe(false);
  await cell.click();
  expect(await cell.locator('.sum').innerText()).toMatch(/14,500 ÷ [\d,.]+ ÷ [\d.]+ = [\d.]+, so 2 seats/);
  expect(await cell.locator('.sum').isVisible()).toBe(true);
  expect((await rowsOf(page.locator('#step-districts table')))[0]).toMatch(/^District 1 39,270 [\d.]+ 4$/);

  await page.getByRole('link', { name: 'Deutsch' }).click();
  expect(await page.locator('html').getAttribute('lang')).toBe('de');
  expect(await page.locator('#step-lists').innerText()).toMatch(/Wahlkreisdivisor.*14’500/s);
  await page.getByRole('link', { name: 'English' }).click();
  expect(await page.locator('#steps h2').innerText()).toBe('How the votes became seats');
});

test('the winner guarantee is marked, and credited only with the seats that it decided', async () => {
  const { page } = await open('grisons');
  const { seats } = allocate({ ...ELECTIONS.grisons, rules: { extends: 'grisons', winnerGuarantee: false } });
  const owed = [
    ['Churwalden', 'Mitte GR'],
    ['Jenaz', 'FDP'],
    ['Seewis', 'Mitte GR'],
  ];
  expect(owed.map(([district, party]) => seats[district][party])).toEqual([undefined, undefined, undefined]);
  expect(await page.locator('.decision').first().innerText()).toContain(
    'a seat for Mitte GR in Churwalden, FDP in Jenaz and Mitte GR in Seewis.',
  );
  const cards = page.locator('.card', { hasText: 'seat won by the winner guarantee' });
  expect(await cards.locator('h3').allInnerTexts()).toEqual(owed.map(([district]) => district));
  const marked = page.getByRole('gridcell', { name: /Raised by the winner guarantee/ }).first();
  expect(await marked.innerText()).toContain('†');
  await marked.click();
  expect(await page.locator('#step-lists .readout').innerText()).toMatch(
    /= 0\.\d+, but the winner guarantee gives 1 seat/,
  );
});

test('lots are marked and explained, and each district names its elected and substitutes', async () => {
  const { page } = await open('lots');
  const notices = await page.locator('.decision').allInnerTexts();
  expect(notices).toEqual([
    expect.stringContaining('It fell to A in District 2 and B in District 3. Drawn by: The chair.'),
    expect.stringContaining('It fell to Zoë Müller'),
  ]);
  expect(await page.getByRole('gridcell', { name: /Decided by lot/ }).count()).toBe(4);
  expect(await page.locator('#district-1').innerText()).toContain('1 seat vacant');
  const district = page.locator('#district-2');
  expect(await district.innerText()).toMatch(/Zoë Müller\*.*Ǧorǧe Ṣahin\*/s);
  expect(await district.innerText()).not.toContain('Łucja');
  await district.getByRole('link', { name: 'District 2' }).click();
  expect(await page.locator('#candidates').innerText()).toMatch(/Substitutes.*Łucja Ștefan\*/s);
});

test('the fingerprint is that of the download, and the calculator opens with this election', async () => {
  const { page, blocked, errors } = await open('worked');
  const links = await page.locator('#check a').evaluateAll((all) => all.map(({ href }) => href));
  const files = links.map((link) => readFileSync(fileURLToPath(link)));
  expect(files).toHaveLength(5);
  const json = files[links.findIndex((link) => link.endsWith('result.json'))];
  expect(await page.locator('#fingerprint').innerText()).toBe(
    createHash('sha256').update(json).digest('hex'),
  );
  await page.getByRole('link', { name: 'Calculator' }).click();
  await page.getByRole('img', { name: /^12 seats/ }).waitFor();
  expect([...blocked, ...errors]).toEqual([]);
});

test('names stay text', async () => {
  // With the policy off, so that it cannot hide a fault in the escaping.
  const { page, errors } = await open('awkward', { bypassCSP: true });
  expect(await page.title()).toBe(AWKWARD.title);
  const text = await page.locator('main').innerText();
  for (const name of Object.values(AWKWARD).flat()) expect(text).toContain(name);
  await page.locator('#step-lists td[tabindex]').last().click();
  expect(await page.locator('#step-lists .readout').innerText()).toContain(`${AWKWARD.parties.at(-1)} in 10`);
  expect(await page.evaluate('[window.ran, document.images.length, document.scripts.length]')).toEqual([
    undefined,
    0,
    1,
  ]);
  expect(errors).toEqual([]);
});

test.each([
  ['zurich', 'en', DESKTOP],
  ['grisons', 'de', PHONE],
  ['lots', 'en', PHONE],
  ['lots', 'de', DESKTOP],
  ['old', 'de', { width: 320, height: 600 }],
  ['awkward', 'de', { width: 320, height: 600 }],
  ['worked', 'en', { width: 768, height: 1000 }],
])('%s in %s at %j: axe finds nothing, and the page fits', async (name, language, viewport) => {
  const { page, errors } = await open(name, { viewport }, `index.${language}.html`);
  await page
    .locator('details')
    .evaluateAll((all) => all.slice(-3).map((each) => each.toggleAttribute('open')));
  expect(await axeViolations(page)).toEqual([]);
  expect(await sidewaysOverflow(page)).toBe(0);
  expect(errors).toEqual([]);
});

test.each(['grisons', 'old', 'lots', 'valais'])(
  '%s fits a phone in French and Italian, in their words',
  async (name) => {
    const result = allocate(ELECTIONS[name] ?? fixture('statute-cases/valais-regions'));
    const sizes = new Map(Object.keys(siteWords.en.files).map((file) => [file, 12_345]));
    const content = {
      comparison: compare(result.election),
      margins: closestRaces(electionOfResult(result), result, 2),
    };
    const { page } = await visit('about:blank', { viewport: { width: 320, height: 600 } });
    await expectTranslated(page, `site-${name}`, (language) => {
      const publication = publicationOf(result, {
        language,
        languages: LANGUAGES,
        version: 2,
        rehearsal: true,
      });
      const html = renderPage(siteOf(publication, ''), { ...content, downloads: { sizes, language } });
      return page.setContent(html.replaceAll('<details', '<details open'));
    });
  },
);

test('every system and rounding gives a page that works', async () => {
  const { page, errors } = await open('worked');
  for (const result of variedResults(11, 1)) {
    await writeSite(join(root, 'varied'), await buildSite(result));
    await page.goto(new URL('../varied/index.html', page.url()).href);
    expect(await page.locator('.half-circle circle').count()).toBe(result.election.seats);
    expect(await page.locator('main').textContent()).not.toMatch(/undefined|NaN|Infinity|\[object/);
  }
  expect(errors).toEqual([]);
});

test('a printout has the whole of the widest table, and the substitutes', async () => {
  const printed = async (name, file) => {
    const { page } = await open(name, {}, file);
    const pdf = await page.pdf({ format: 'A4', preferCSSPageSize: true });
    return (await extractText(new Uint8Array(pdf), { mergePages: true })).text.replace(/\s+/g, '');
  };
  const divisor = Number(allocate(ELECTIONS.zurich).divisors.districts['Bezirk Dielsdorf']).toLocaleString(
    'en',
  );
  expect(await printed('zurich')).toContain(`85907,4481${divisor}`);
  expect(await printed('lots', 'district-2.en.html')).toMatch(/Substitutes.*Łucja/);
});

test('served under its content security policy, the page keeps its style and script', async () => {
  const html = (await buildSite(allocate(ELECTIONS.worked))).get('index.html');
  const policy = pagePolicy(html);
  expect(policy).toMatch(
    /^default-src 'none'; script-src 'sha256-[^']+' 'strict-dynamic'; style-src 'sha256-.*frame-ancestors 'none'$/,
  );
  const headers = { 'content-type': 'text/html', 'content-security-policy': policy };
  const server = createServer((_, response) => response.writeHead(200, headers).end(html));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close());
  const address = `http://127.0.0.1:${server.address().port}/`;

  const { page, blocked, errors } = await visit(address, { allow: [address] });
  expect(await page.getByRole('grid').count()).toBe(3);
  expect(await page.locator('.sum').first().isVisible()).toBe(false);
  expect([...blocked, ...errors]).toEqual([]);
});
