import { execFile, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CHEAP_ENV, runOffice } from '../office/support.js';
import { CLI, cli, command, scratchFolder } from '../support/cli.js';

const DRAFT = 'elections/zuerich-2023/circles/bezirk-dielsdorf';

/** Saves drafts until `more` says no or one is refused. Gives the last acknowledged, and the refusal. */
async function keepSaving({ send }, more) {
  let saved = (await send('GET', DRAFT)).body;
  while (more(saved)) {
    const { version, figures } = saved;
    const answer = await send('PUT', `${DRAFT}/draft`, {
      version,
      figures: { ...figures, blankVotes: version },
    });
    if (answer.status !== 200) return { saved, refused: answer };
    saved = answer.body;
  }
  return { saved };
}

test('an empty folder gets one administrator, with a fresh password that is shown once', async () => {
  const folder = join(scratchFolder(), 'Wahlbüro #1 50%');
  const first = await runOffice(['--data', folder], { realHashes: true });
  expect(Object.keys(first.passwords)).toEqual(['administrator']);
  expect(first.address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await (await fetch(`${first.address}/healthz`)).json()).toEqual({ status: 'ok' });
  expect((await first.signIn('administrator')).status).toBe(200);

  for (const [args, words] of [
    [['--data', folder], 'Another office is running'],
    [['password', 'administrator', '--data', folder], 'Another office is running'],
    [['--data', scratchFolder(), '--port', new URL(first.address).port], 'is in use'],
  ])
    expect(cli(['office', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  expect(await first.stop()).toBe(0);
  expect(readFileSync(join(folder, 'office.sqlite'), 'latin1')).toContain('scrypt$32768$8$3$');
  expect(cli(['office', '--data', folder, '--demo']).stderr).toContain('holds a real office');

  const renewed = (await command(['office', 'password', 'administrator', '--data', folder])).stdout.trim();
  const second = await runOffice(['--data', folder], { realHashes: true });
  expect(second.passwords).toEqual({});
  expect((await second.signIn('administrator', first.passwords.administrator)).status).toBe(401);
  expect((await second.signIn('administrator', renewed)).status).toBe(200);
});

test('a backup taken in mid-write restores to an office that goes on; so does a rehearsal run again', async () => {
  const [folder, restored, copy] = [scratchFolder(), scratchFolder(), join(scratchFolder(), 'copy.sqlite')];
  const first = await runOffice(['--data', folder, '--demo']);
  expect(first.printed).toContain('REHEARSAL');
  expect(new Set(Object.values(first.passwords)).size).toBe(5);
  const clerk = await first.signIn('clerk');
  const before = (await keepSaving(clerk, ({ version }) => version < 5)).saved;
  let copying = true;
  const [{ saved }] = await Promise.all([
    keepSaving(clerk, ({ version }) => copying && version < 2000),
    promisify(execFile)(process.execPath, [CLI, 'office', 'backup', copy, '--data', folder]).finally(() => {
      copying = false;
    }),
  ]);
  await first.stop('SIGKILL');
  expect(readdirSync(join(copy, '..'))).toEqual(['copy.sqlite']);
  expect((await command(['office', 'backup', copy, '--data', folder])).stderr).toContain('exists already');
  expect((await command(['office', 'restore', copy, '--data', folder])).stderr).toContain(
    'Restore into an empty folder',
  );
  expect((await command(['office', 'audit', copy])).status).toBe(0);

  expect((await command(['office', 'restore', copy, '--data', restored])).status).toBe(0);
  const second = await runOffice(['--data', restored]);
  const again = await second.signIn('clerk', first.passwords.clerk);
  const { version, figures } = (await again.send('GET', DRAFT)).body;
  expect([version >= before.version, version <= saved.version, figures.blankVotes]).toEqual([
    true,
    true,
    version - 1,
  ]);
  expect((await keepSaving(again, (circle) => circle.version === version)).saved.version).toBe(version + 1);
  expect(readFileSync(join(restored, 'public/results/zuerich-2023/index.html'), 'utf8')).toContain(
    '16 of 18',
  );

  const third = await runOffice(['--data', folder, '--demo']);
  expect(third.printed).toContain('goes on where it stood');
  expect(third.passwords.clerk).not.toBe(first.passwords.clerk);
  expect((await (await third.signIn('clerk')).send('GET', DRAFT)).body).toEqual(saved);
});

test.skipIf(process.platform === 'win32')(
  'when the system refuses a write, all acknowledged is kept',
  async () => {
    const folder = scratchFolder();
    const tight = await runOffice(['--data', folder, '--demo'], { through: 'ulimit -f 6000' });
    const clerk = await tight.signIn('clerk');
    const { saved, refused } = await keepSaving(clerk, ({ version }) => version < 2000);
    expect([refused.status, refused.body.message]).toEqual([
      507,
      expect.stringMatching(/disk (is|may be) full/),
    ]);
    expect((await clerk.send('GET', DRAFT)).body).toEqual(saved);
    expect((await fetch(`${tight.address}/results/zuerich-2023/`)).status).toBe(200);
    await tight.stop('SIGKILL');

    expect((await command(['office', 'audit', '--data', folder])).status).toBe(0);
    const roomy = await (await runOffice(['--data', folder])).signIn('clerk', tight.passwords.clerk);
    expect((await roomy.send('GET', DRAFT)).body).toEqual(saved);
  },
);

test.each([
  [[], '--data DIR'],
  [['audti', '--data', 'x'], 'Unknown task "audti"'],
  [['backup', '--data', 'x'], 'office backup FILE --data DIR'],
  [['backup', 'copy', '--data', 'x'], 'no database'],
  [['restore', 'copy', '--data', 'x'], 'no database'],
  [['password', 'clerk', '--data', 'x'], 'no database'],
  [['audit', '--data', 'x'], 'no database'],
  [['audit', '--data', 'x', '--demo'], '--demo does not belong'],
  [['--data', 'x', '--origin', 'wahlen.example'], '--origin must be like'],
  [['--data', 'x', '--proxy', 'all'], '--proxy must be an IP address'],
])('office %j is refused, and makes no folder', async (args, words) => {
  const cwd = scratchFolder();
  expect(await command(['office', ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
  expect(existsSync(join(cwd, 'x'))).toBe(false);
});

test('other commands load neither the database nor the server', () => {
  const loaded = (...args) => cli(args, { env: { NODE_DEBUG: 'esm' } }).stderr;
  expect(loaded('office', 'audit', '--data', join(scratchFolder(), 'none'))).toContain('node_modules/libsql');
  for (const args of [
    ['allocate', 'examples/zurich-2023.json'],
    ['office', '--help'],
  ])
    expect(loaded(...args)).not.toMatch(/node_modules\/(libsql|fastify)/);
});

test('the short drill passes', () => {
  const args = ['--import', 'tsx', 'scripts/drill/run.ts', '--short'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: CHEAP_ENV,
    timeout: 170_000,
  });
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/^Changes acknowledged, all found again +[1-9]/m);
  expect(stdout).toMatch(/^Errors +0$/m);
  expect(stdout).toMatch(/^Ballots acknowledged, all found again +300$/m);
});
