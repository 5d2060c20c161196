// Runs every bench/*.bench.ts, or those named: `npm run bench -- allocate`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

/** These write files, so they run only by name. */
const BY_NAME = ['projection-constants'];

const wanted = process.argv.slice(2);
for (const file of readdirSync('bench').sort()) {
  const name = file.replace('.bench.ts', '');
  if (name === file || (wanted.length > 0 ? !wanted.includes(name) : BY_NAME.includes(name))) continue;
  console.log(`\n${name}`);
  // A process each, so that none inherits another's heap or compiled code.
  const { status } = spawnSync(process.execPath, ['--import', 'tsx', `bench/${file}`], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
