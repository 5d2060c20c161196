// Makes docs/screenshot.png again: the top of Zurich's result page with its search, and a cell with its arithmetic.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../test/support/chromium.js';

await import('./build.js');
const site = mkdtempSync(join(tmpdir(), 'doppelproporz-'));
const browser = await launchChromium();
try {
  execFileSync(process.execPath, [
    'dist/cli.cjs',
    'publish',
    'examples/zurich-2023.json',
    '--lang',
    'en',
    '--out',
    site,
  ]);
  const page = await browser.newPage({
    viewport: { width: 1200, height: 800 },
    deviceScaleFactor: 1.5,
    bypassCSP: true,
  });
  await page.goto(pathToFileURL(join(site, 'index.html')).href);
  // An excerpt: what lies between the two is hidden, as are most rows.
  await page.addStyleTag({
    content: `
      footer, .missed, main > section:not(#result, #steps), #steps > :not(#step-lists), .about,
      #step-lists tbody tr:not(:nth-child(n + 7):nth-child(-n + 10)), #step-lists tfoot tr:first-child { display: none; }
      #steps, #step-lists { margin: 0; border: 0; }
      .parliament figure { margin-top: 0; }
      main { padding-bottom: 2rem !important; }`,
  });
  await page.getByRole('gridcell', { name: '95,994' }).click();
  await page.mouse.move(0, 0);
  await page.evaluate('document.activeElement.blur(), scrollTo(0, 0)');
  mkdirSync('docs', { recursive: true });
  await page.screenshot({ path: 'docs/screenshot.png', fullPage: true });
} finally {
  await browser.close();
  rmSync(site, { recursive: true });
}
