import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openOffice, VOTES } from './support.js';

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
