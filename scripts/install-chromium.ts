// Installs Debian's Chromium for the browser tests, unless the machine has one.
import { spawnSync } from 'node:child_process';
import { findChromium } from '../test/support/chromium.js';

function aptGet(...args: string[]): void {
  const line = [...(process.getuid?.() === 0 ? [] : ['sudo']), 'apt-get', ...args];
  console.log(line.join(' '));
  spawnSync(line[0]!, line.slice(1), { stdio: 'inherit' });
}

if (!findChromium() && !spawnSync('apt-get', ['--version']).error) {
  aptGet('update', '-qq');
  aptGet('install', '-qq', '--no-install-recommends', 'chromium-headless-shell');
}

const found = findChromium();
if (found) console.log(`The browser tests use ${found}.`);
else {
  console.error(
    'No Chromium found. Install Chromium or Chrome, and put it on your path or name it in CHROMIUM.',
  );
  process.exitCode = 1;
}
