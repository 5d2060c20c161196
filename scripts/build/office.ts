// The election office's worker thread, and its web interface as one page.

import { mkdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { LANGUAGES } from '../../src/language/language.js';
import { officeWords } from '../../src/language/words.js';
import { wholePage } from '../../src/office/page.js';
import { RANGES_STYLE } from '../../src/office/public/ranges.js';
import { BASE_STYLE } from '../../src/report/site/style/base.js';

const FOLDER = 'dist/assets/office';
mkdirSync(FOLDER, { recursive: true });

await build({
  entryPoints: { worker: 'src/office/jobs/worker.ts' },
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'es2023',
  packages: 'external',
  outdir: FOLDER,
  logLevel: 'warning',
});

async function bundle(entry: string): Promise<string> {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    logLevel: 'warning',
  } as const;
  return (await build({ ...options, entryPoints: [entry] })).outputFiles[0]!.text;
}

writeFileSync(
  `${FOLDER}/index.html`,
  wholePage({
    language: 'de',
    title: officeWords.de.office,
    style: BASE_STYLE + RANGES_STYLE + (await bundle('src/office/app/style.css')),
    script: await bundle('src/office/app/main.tsx'),
    body: `<noscript>${LANGUAGES.toSorted()
      .map((each) => officeWords[each].noScript)
      .join(' ')}</noscript><div id="app"></div>`,
  }),
);
