import { readdirSync, readFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { basename, join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { writeSite } from '../../src/publish/write.js';
import { scratchFolder } from '../support/cli.js';

const disk = {};

// The module itself is changed, since vi.mock misses what an earlier test file has loaded.
beforeEach(() => {
  Object.assign(disk, { calls: [], failAt: -1, hasLinks: true });
  const real = { ...fs };
  const failing =
    (name) =>
    (...args) =>
      disk.calls.push([name, ...args]) - 1 === disk.failAt
        ? Promise.reject(Object.assign(new Error('full'), { code: 'ENOSPC' }))
        : real[name](...args);
  const link = (...args) => (disk.hasLinks ? real.link(...args) : Promise.reject(new Error('no links')));
  const use = ({ open, rename, link }) => {
    Object.assign(fs, { open, rename, link });
    syncBuiltinESMExports();
  };
  use({ open: failing('open'), rename: failing('rename'), link });
  return () => use(real);
});

const site = (names, text) => new Map(names.map((name) => [name, new TextEncoder().encode(text)]));
const contents = (folder) => readdirSync(folder).map((name) => `${name} ${readFileSync(join(folder, name))}`);

test.each([true, false])(
  'a failure at any step leaves the earlier site whole (links: %s)',
  async (hasLinks) => {
    const folder = scratchFolder();
    await writeSite(folder, site(['index.html', 'result.json', 'notes.txt'], 'old'));
    const before = contents(folder);
    const fresh = site(['index.html', 'result.json', 'result.csv'], 'new');
    for (let failAt = 0; failAt < 6; failAt++) {
      Object.assign(disk, { calls: [], failAt, hasLinks });
      await expect(writeSite(folder, fresh)).rejects.toThrow('full');
      expect(contents(folder)).toEqual(before);
    }
    disk.failAt = -1;
    await writeSite(folder, fresh);
    expect(contents(folder)).toEqual([
      'index.html new',
      'notes.txt old',
      'result.csv new',
      'result.json new',
    ]);
  },
);

test('the page takes its place after the files that it links to', async () => {
  await writeSite(scratchFolder(), site(['index.html', 'index.de.html', 'result.json'], ''));
  const placed = disk.calls.filter(([name]) => name === 'rename').map(([, , to]) => basename(to));
  expect(placed).toEqual(['result.json', 'index.de.html', 'index.html']);
});

test('a name that is a path is refused', async () => {
  const folder = scratchFolder();
  await expect(writeSite(join(folder, 'site'), site(['../outside'], ''))).rejects.toThrow(RangeError);
  expect(readdirSync(folder)).toEqual([]);
});
