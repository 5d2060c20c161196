import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CIRCLES, figuresFor, openOffice, VALLEY, VOTES } from './support.js';

const FOREIGN = { origin: 'https://news.example', 'sec-fetch-site': 'cross-site' };
const mayFrame = (headers) =>
  !headers['x-frame-options'] && !/frame-ancestors/.test(headers['content-security-policy']);

test('any site may fetch the results and frame the embeds, and nothing else', async () => {
  const night = await openOffice();
  const path = await night.setUp();
  await night.count(path, VOTES.complete);
  await night.commissioner.act(path, 'allocate');
  const draft = await night.commissioner.send('GET', `${path}/draft/embed/parliament.html`);
  expect([draft.status, mayFrame(draft.headers)]).toEqual([200, false]);
  await night.commissioner.act(path, 'publish');

  const ask = async (address, method = 'GET') => {
    const { status, headers } = await night.anyone.send(method, address, undefined, FOREIGN);
    const isOpen =
      headers['access-control-allow-origin'] === '*' &&
      headers['cross-origin-resource-policy'] === 'cross-origin';
    expect(headers['access-control-allow-credentials']).toBeUndefined();
    return [status, isOpen, mayFrame(headers)];
  };
  for (const name of [
    '',
    'count.json',
    'result.json',
    'parliament.svg',
    'v1/datapackage.json',
    'district-1.de.html',
  ])
    expect(await ask(`/results/valley/${name}`), name).toEqual([200, true, false]);
  for (const name of ['embed/parliament.html', 'v1/embed/district-1.de.html'])
    expect(await ask(`/results/valley/${name}`), name).toEqual([200, true, true]);
  expect(await ask('/results/valley/embed/none.html')).toEqual([404, true, false]);
  expect(await ask('/results/valley/count.json', 'OPTIONS')).toEqual([204, true, false]);
  for (const address of ['/office/', '/', 'elections', 'session', '/api/openapi.json'])
    for (const method of ['GET', 'OPTIONS'])
      expect((await ask(address, method)).slice(1), address).toEqual([false, false]);

  await night.server.close();
  expect(
    readFileSync(join(night.folder, 'public/results/valley/v1/embed/parliament.html'), 'utf8'),
  ).toContain('half-circle');
});

test('during the count, count.json and the embeds have what is approved, and no more', async () => {
  const night = await openOffice();
  const people = ['Anna', 'Beat'].map((name) => ({ name, votes: 0 }));
  const path = await night.setUp({
    election: {
      ...VALLEY,
      districts: [{ ...VALLEY.districts[0], candidates: { A: people } }, VALLEY.districts[1]],
    },
    circles: CIRCLES.map((circle, index) => ({ ...circle, number: String(3701 + index) })),
  });
  await night.count(path, { hill: { A: [300, 170, 120], B: 200 } });
  await night.submit(`${path}/circles/lake`, figuresFor({ A: [280, 140, 130], B: 220 }));
  const read = (name) => night.anyone.get(`/results/valley/${name}`);
  const [north] = (await read('count.json')).districts;
  expect(north.circles[0]).toMatchObject({ number: '3701', figures: { candidates: { A: [170, 120] } } });
  expect(north.circles[1]).toEqual({ name: 'Lake', number: '3702', approved: false });
  expect(north.candidates.A).toEqual([
    { name: 'Anna', votes: 170 },
    { name: 'Beat', votes: 120 },
  ]);

  for (const name of ['progress', 'projection', 'parliament']) {
    const { headers, bytes } = await night.anyone.send('GET', `/results/valley/embed/${name}.en.html`);
    expect([mayFrame(headers), String(bytes)]).toEqual([
      true,
      expect.stringContaining('1 of 3 counting circles approved'),
    ]);
    expect(String(bytes)).not.toMatch(/class="(projection|half-circle)"/);
  }
  expect(await read('count.en.html')).toContain('&lt;iframe src=&quot;embed/progress.en.html&quot;');
});
