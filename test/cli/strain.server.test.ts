import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/election/limits.js';
import { allocate } from '../../src/law/allocate.js';
import { CLI, cli, scratchFolder } from '../support/cli.js';
import { filesUnder } from '../support/site.js';

const election = (A) => ({ districts: [{ name: 'North', seats: 5, votes: { A, B: 410 } }] });

test.each(['cli.js', 'cli.cjs'])('dist/%s runs the command and gives its exit code', (name) => {
  const run = (A) =>
    spawnSync(process.execPath, [`dist/${name}`, 'allocate', '-', '--json'], {
      input: JSON.stringify(election(A)),
    });
  expect(JSON.parse(run(600).stdout).partySeats).toEqual({ A: 3, B: 2 });
  expect(run(410).status).toBe(3);
});

test('a standard error that nobody reads leaves the exit code alone', async () => {
  const child = spawn(process.execPath, [CLI, 'allocate', '-', '--json']);
  child.stderr.destroy();
  await once(child.stderr, 'close');
  child.stdin.end(JSON.stringify(election(600)));
  const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
  expect(status).toBe(0);
  expect(JSON.parse(output.join('')).partySeats).toEqual({ A: 3, B: 2 });
});

test('Ctrl+C while publish moves its files into place leaves one whole site', async () => {
  const folder = scratchFolder();
  const path = (name) => join(folder, name);
  const siteIn = (name) =>
    filesUnder(path(name)).map((file) => [file, readFileSync(join(path(name), file), 'utf8')]);
  writeFileSync(path('old.json'), JSON.stringify(election(600)));
  writeFileSync(path('new.json'), JSON.stringify({ ...election(100), title: 'Another' }));
  expect(cli(['publish', path('old.json'), '--out', path('site')]).status).toBe(0);
  cpSync(path('site'), path('before'), { recursive: true });
  writeFileSync(
    path('interrupt.mjs'),
    `import fs from 'node:fs/promises';
    import { syncBuiltinESMExports } from 'node:module';
    const { rename } = fs;
    fs.rename = async (...names) => {
      await rename(...names);
      process.kill(process.pid, 'SIGINT');
    };
    syncBuiltinESMExports();`,
  );
  const preload = ['--import', pathToFileURL(path('interrupt.mjs')).href];
  const child = spawn(process.execPath, [
    ...preload,
    CLI,
    'publish',
    path('new.json'),
    '--out',
    path('site'),
  ]);
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  const [before, after] = [new Map(siteIn('before')), siteIn('site')];
  expect(after.map(([name]) => name)).toEqual([...before.keys()]);
  expect(after.filter(([name, text]) => text === before.get(name)).map(([name]) => name)).toEqual([]);
}, 120_000);

test('verify reads a result that is larger than any input may be', () => {
  const input = ' '.repeat(LIMITS.fileBytes) + JSON.stringify(allocate(election(600)));
  expect(cli(['verify', '-'], { input }).status).toBe(0);
  expect(cli(['allocate', '-'], { input }).stderr).toMatch(/limit of 64 MB/);
}, 120_000);
