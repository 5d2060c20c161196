import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CHILD_ENV, CLI } from '../support/cli.js';

const AS_TERMINAL = ['--import', 'data:text/javascript,process.stderr.isTTY = true'];

test('work shows its progress on a terminal alone, in its language, and wipes it', async () => {
  const election = readFileSync('examples/worked-example.json');
  const [terminal, pipe] = [AS_TERMINAL, []].map((flags) => {
    const env = { ...CHILD_ENV, TERM: 'xterm' };
    const child = spawn(process.execPath, [...flags, CLI, 'margins', '-', '--lang', 'de'], { env });
    const run = { child, stdout: '', stderr: '', closed: once(child, 'close') };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (run[name] += text));
    // The work lasts until the rest of the input comes.
    child.stdin.write(election.subarray(0, 10));
    return run;
  });
  await once(terminal.child.stderr, 'data');
  for (const { child } of [terminal, pipe]) child.stdin.end(election.subarray(10));
  await Promise.all([terminal.closed, pipe.closed]);

  expect(terminal.stderr).toMatch(/In Arbeit ….* \d+ %/s);
  expect(pipe.stderr).toMatch(/^Gelesen[^\r]*$/);
  const wiped = terminal.stderr.split('\n').map((line) => line.split('\r').at(-1).replace('\x1b[K', ''));
  expect(wiped.join('\n')).toBe(pipe.stderr);
  expect(terminal.stdout).toBe(pipe.stdout);
});
