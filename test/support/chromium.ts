// Finds and starts the machine's own Chromium, for the tests, the benchmark and the README's picture.
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';

/** The headless shell comes first, since it starts fastest. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

export function findChromium({ CHROMIUM, PATH = '' } = process.env): string | undefined {
  if (CHROMIUM) return CHROMIUM;
  const folders = PATH.split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const CACHE = join(MODULES, '.cache', 'fonts');

// A font from a package comes first, so that pages lay out alike on every Linux.
const FONTS = `<?xml version="1.0"?>
<fontconfig>
  <dir>${join(MODULES, 'pdfmake/fonts')}</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir>${CACHE}</cachedir>
  <match><edit name="family" mode="append" binding="weak"><string>Roboto</string></edit></match>
</fontconfig>
`;

/** Renamed into place, because test files start at the same time. */
function fontSettings(): string {
  const file = join(CACHE, 'fonts.conf');
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, FONTS);
  renameSync(`${file}.${process.pid}`, file);
  return file;
}

export async function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium found. Run `npm run chromium`, or name one in CHROMIUM.');
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--font-render-hinting=none', ...args],
    env: { ...process.env, FONTCONFIG_FILE: fontSettings() },
  });
}
