// Starts the Chromium that ships inside @sparticuz/chromium. That package's own launcher unpacks
// into the shared temporary folder without a lock, leaves out its libraries except on AWS, and
// turns web security off, so only its archives are used.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright-core';

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url));
const PACKAGE = join(MODULES, '@sparticuz/chromium');
const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
const HOME = join(MODULES, '.cache', `chromium-${version}`);

// Fonts from packages come first, so that pages lay out alike on every machine.
const FONTS = `<?xml version="1.0"?>
<fontconfig>
  <dir>${join(MODULES, 'pdfmake/fonts')}</dir>
  <dir>${join(HOME, 'fonts')}</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir>${join(HOME, 'font-cache')}</cachedir>
  <match><edit name="family" mode="append" binding="weak"><string>Roboto</string></edit></match>
</fontconfig>
`;

/** Test files start at the same time: each unpacks on its own, and the first rename wins. */
function unpack(): void {
  if (existsSync(HOME)) return;
  mkdirSync(join(MODULES, '.cache'), { recursive: true });
  const draft = mkdtempSync(`${HOME}-`);
  const inflate = (name: string) => brotliDecompressSync(readFileSync(join(PACKAGE, 'bin', `${name}.br`)));
  try {
    writeFileSync(join(draft, 'chromium'), inflate('chromium'), { mode: 0o755 });
    for (const name of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
      execFileSync('tar', ['-xf', '-', '--no-same-owner', '-C', draft], { input: inflate(name) });
    }
    writeFileSync(join(draft, 'fonts.conf'), FONTS);
    renameSync(draft, HOME);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(HOME)) throw error;
  }
}

/** CHROMIUM names another browser's executable, for machines other than Linux on x86-64. */
export function launchChromium(args: string[] = []): Promise<Browser> {
  if (process.env.CHROMIUM) return chromium.launch({ executablePath: process.env.CHROMIUM, args });
  unpack();
  return chromium.launch({
    executablePath: join(HOME, 'chromium'),
    args: ['--no-zygote', '--disable-gpu', '--font-render-hinting=none', ...args],
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(HOME, 'lib'),
      FONTCONFIG_FILE: join(HOME, 'fonts.conf'),
      // Its own software renderer, never the machine's graphics drivers.
      VK_ICD_FILENAMES: join(HOME, 'vk_swiftshader_icd.json'),
      VK_LOADER_LAYERS_DISABLE: '~all~',
    },
  });
}
