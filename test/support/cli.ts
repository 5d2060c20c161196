import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));

const ENGLISH = { LC_ALL: '', LC_MESSAGES: '', LANG: 'C' };

/** For a test's child processes. They use no TLS, and Node.js would read extra certificates at every start. */
export const CHILD_ENV = { ...process.env, ...ENGLISH, NODE_EXTRA_CA_CERTS: undefined };

/** Starts the built command as a process, in English unless `env` says otherwise. `command` is cheaper. */
export function cli(args, { input = '', env = {}, cwd = undefined } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    input,
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...CHILD_ENV, ...env },
  });
  return { status, stdout, stderr };
}

/** As `cli`, but the built command runs in this process. It borrows the standard streams: await each call. */
export async function command(args, { input = '', env = {}, cwd = '.' } = {}) {
  const { main } = await import('../../dist/main.js');
  const { exitCode } = process;
  const home = process.cwd();
  const [stdout, stderr] = [recorder(), recorder()];
  const streams = Object.entries({ stdin: Readable.from([Buffer.from(input)]), stdout, stderr }).map(
    ([name, stream]) => vi.spyOn(process, name, 'get').mockReturnValue(stream),
  );
  try {
    for (const [name, value] of Object.entries({ ...ENGLISH, ...env })) vi.stubEnv(name, value);
    process.chdir(cwd);
    await main(args);
    return { status: process.exitCode, stdout: stdout.text(), stderr: stderr.text() };
  } finally {
    process.exitCode = exitCode;
    process.chdir(home);
    vi.unstubAllEnvs();
    for (const stream of streams) stream.mockRestore();
  }
}

function recorder() {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { text: () => String(Buffer.concat(chunks)) });
}

/** An empty folder that is removed after the running test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'doppelproporz-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
