import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, onTestFinished, test } from 'vitest';
import { PHONE } from '../support/browser.js';
import { usePeople } from './people.js';
import { file, openOffice, VOTES } from './support.js';

const { person, staff } = usePeople();

async function allocated() {
  const night = await openOffice();
  const path = await night.setUp();
  await night.count(path, VOTES.complete);
  await night.commissioner.act(path, 'allocate');
  const correct = async () => {
    await night.count(path, { town: { A: 500, B: 400, C: 100 } });
    await night.commissioner.act(path, 'allocate');
  };
  const reopen = () => night.commissioner.act(`${path}/circles/town`, 'reopen', { reason: 'Recount' });
  return {
    ...night,
    path,
    reopen,
    correct,
    address: await night.server.listen({ host: '127.0.0.1', port: 0 }),
  };
}

/** Serves files and nothing else, under a path of its own. */
async function staticHost(folder) {
  const server = createServer(async ({ url }, response) => {
    const name = url.replace(/^\/mirror/, '').replace(/\/$/, '/index.html');
    const bytes = await readFile(join(folder, name)).catch(() => undefined);
    response
      .writeHead(bytes ? 200 : 404, name.endsWith('.html') ? { 'content-type': 'text/html' } : {})
      .end(bytes);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

const pdfText = async ({ bytes }) =>
  (await extractText(new Uint8Array(bytes))).text.map((page) => page.replace(/\s+/g, ' '));

test('the commissioner reads the drafts, which nobody outside can, and then publishes the same figures', async () => {
  const { address, commissioner, anyone, path, reopen, correct, office } = await allocated();
  const who = await staff(address, 'commissioner', commissioner.password, { viewport: PHONE });
  await who.page.goto(`${address}/office/#/${path}/result`);
  await who.see('To read before publishing');
  await who.look('drafts');
  const { head } = office.store;
  const [tab] = await Promise.all([who.context.waitForEvent('page'), who.follow('Draft of the site')]);
  expect(await tab.locator('.rehearsal').innerText()).toBe('Draft, not published');
  await tab.getByRole('link', { name: 'Deutsch' }).click();
  await tab.getByText('Entwurf, nicht veröffentlicht').first().waitFor();
  expect(who.faults()).toEqual([]);

  const draft = (name) => commissioner.send('GET', `${path}/draft/${name}`);
  const protocol = await draft('protocol.pdf');
  expect(protocol.headers['cache-control']).toBe('no-store');
  for (const page of await pdfText(protocol))
    expect(page).toMatch(/Draft, not published.*DRAFT|DRAFT.*Draft, not published/);
  expect((await pdfText(protocol)).join()).not.toContain('signature');
  expect([
    (await anyone.send('GET', '/results/valley/protocol.pdf')).status,
    (await draft('none')).status,
  ]).toEqual([404, 404]);
  expect(office.store.head).toEqual(head);

  await reopen();
  expect((await draft('index.html')).body.code).toBe('wrong-state');
  await correct();
  const figures = (await draft('municipalities.csv')).body;
  expect(figures).toContain('South,Town,,1000,500,0,0,500,0,,C,,100,');
  await commissioner.act(path, 'publish');
  expect(await anyone.get('/results/valley/municipalities.csv')).toBe(figures);
  const pages = await pdfText(await anyone.send('GET', '/results/valley/protocol.pdf'));
  expect(pages.join()).not.toMatch(/draft|final/i);
  for (const part of [
    'The turnout was 50.00 %',
    'Voter number',
    'North 1,000 500 50.00 % 0 0 500 0',
    'Hill 500 250 50.00 % 250 300 200 0',
  ])
    expect(pages.join()).toContain(part);
});

test('a version never calls itself final, and points to a newer one, on a static host too', async () => {
  const { address, commissioner, anyone, path, reopen, correct, folder } = await allocated();
  await commissioner.act(path, 'publish');
  const first = await anyone.get('/results/valley/v1/index.html');
  for (const language of ['en', 'de'])
    expect(await anyone.get(`/results/valley/v1/index.${language}.html`)).not.toMatch(
      /final result|schlussergebnis/i,
    );
  const shown = async (origin, page) => {
    const reader = await person(origin, page, { viewport: PHONE });
    await reader.page.locator('#later a[href*=index]').waitFor({ state: 'attached' });
    return { ...reader, notices: await reader.page.locator('#later p:visible').allInnerTexts() };
  };
  const current = await shown(address, '/results/valley/');
  expect(current.notices).toEqual([]);

  await reopen();
  expect((await shown(address, '/results/valley/v1/')).notices).toEqual([
    expect.stringContaining('A correction is under way'),
  ]);
  await correct();
  await commissioner.act(path, 'publish');
  expect(await anyone.get('/results/valley/v1/index.html')).toBe(first);

  const mirror = await staticHost(join(folder, 'public'));
  for (const [origin, base] of [
    [address, '/results/valley'],
    [mirror, '/mirror/results/valley'],
  ]) {
    const reader = await shown(origin, `${base}/v1/`);
    expect(reader.notices).toEqual([expect.stringContaining('This version has been superseded')]);
    await reader.look('superseded');
    await reader.follow('Go to the newest version');
    await reader.page.waitForURL(`${origin}${base}/v2/index.en.html`);
    expect([reader.faults(), (await shown(origin, `${base}/v2/index.de.html`)).notices]).toEqual([[], []]);
  }
});

test('a recount, a draft that changes under the commissioner, and a binding result', async () => {
  const { address, commissioner, admin, path, correct, count } = await allocated();
  const who = await staff(address, 'commissioner', commissioner.password, { viewport: PHONE });
  await who.page.goto(`${address}/office/#/${path}/result`);
  await who.button('Order a recount').click();
  await who.field('North').check();
  await who.field('Lake').uncheck();
  await who.field('Town').check();
  await who.field('Reason').fill('Close');
  await who.look('recount-view');
  await who.button('Reopen 2 counting circles').click();
  await who.page.locator('dialog').waitFor({ state: 'detached' });
  await count(path, { hill: VOTES.complete.hill });
  await correct();
  await who.see('Town, B, Party votes: 400 in place of 420');

  const read = () => Promise.all([who.context.waitForEvent('page'), who.follow('Draft of the site')]);
  await read();
  const previous =
    'District,Seats,Municipality,A,B\nNorth,2,Hill,30,20\nNorth,2,Lake,30,20\nSouth,2,Town,30,10\n';
  await admin.must('PUT', `${path}/previous`, { version: 1, files: [file('previous.csv', previous)] });
  await who.page.bringToFront();
  await who.see('Something has changed since you opened the draft');
  expect(await who.button('Publish version 1').count()).toBe(0);
  await who.look('draft-changed');
  await read();
  await who.page.bringToFront();
  await who.confirm('Publish version 1');

  await who.button('Declare version 1 binding').click();
  await who.field('Date of the decision').fill('2023-03-01');
  await who.field('Deciding body').fill('Grand Council');
  await who.press('Enter');
  const declared = 'Declared binding on 1 March 2023 (Grand Council).';
  await who.see(declared);
  await who.look('binding');
  const reader = await person(address, '/results/valley/v1/', { viewport: PHONE });
  await reader.see(declared);
  await reader.see('Recounted: Hill; Town.');
  await reader.look('revision-view');
  expect([who.faults(), reader.faults()]).toEqual([[], []]);
});
