// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Server } from './drill/server.js';

const PROGRAM = `
import { allocate, type Election, InputError, verify } from 'doppelproporz';
import { readElection } from 'doppelproporz/formats';

const bytes = new TextEncoder().encode('district,seats,A,B\\nNorth,4,6200,2100\\n');
const election: Election = (await readElection([{ name: 'votes.csv', bytes }])).election;
const result = allocate(election);
// @ts-expect-error Only a result that needs a lot has tied entries.
result.tied;
if (result.status === 'complete') console.log(JSON.stringify(result.seats), verify(result).valid);
const refused = await readElection([{ name: 'empty.csv', bytes: new Uint8Array() }]).catch((error: unknown) => error);
console.log(refused instanceof InputError);
`;

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const scratch = mkdtempSync(join(tmpdir(), 'doppelproporz-package-'));
try {
  run('.', 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const sources = {
    tarball: join(scratch, readdirSync(scratch)[0]!),
    git: `git+${pathToFileURL(resolve('.'))}`,
  };
  for (const [name, source] of Object.entries(sources)) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);

    const command = join(folder, 'node_modules/.bin/doppelproporz');
    const example = 'node_modules/doppelproporz/examples/zurich-2023.json';
    assert.match(
      run(folder, command, 'allocate', example, '--lang', 'en'),
      /180 seats: SVP 46, SP 36, FDP 29/,
    );
    run(folder, command, 'publish', example, '--out', 'site');
    for (const file of ['calculator.html', 'protocol.pdf'])
      assert.ok(existsSync(join(folder, 'site', file)), file);

    const office = await Server.start(join(folder, 'office'), command);
    for (const path of ['/healthz', '/office/', '/api/openapi.json'])
      assert.equal((await office.send('GET', path, {})).status, 200, path);
    await office.stop('SIGTERM');

    for (const schema of ['election', 'result']) {
      const program = `require('doppelproporz/schema/${schema}.json').title`;
      assert.equal(run(folder, process.execPath, '-p', program).toLowerCase(), `${schema} document\n`);
    }

    writeFileSync(join(folder, 'main.ts'), PROGRAM);
    run(
      folder,
      resolve('node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'main.ts',
    );
    assert.equal(run(folder, process.execPath, 'main.js'), '{"North":{"A":3,"B":1}} true\ntrue\n');
    console.log(`Installed from ${name}: the command, the office and the typed library work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
