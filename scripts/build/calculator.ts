// calculator.html: the page, its worker and its styles in one file that asks for no other.

import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, transform } from 'esbuild';
import { publishedBlock } from '../../src/calculator/published.js';
import { LANGUAGES } from '../../src/language/language.js';
import { pageWords } from '../../src/language/words.js';
import { BASE_STYLE } from '../../src/report/site/style/base.js';
import { librariesOf, licences } from '../licences.js';

const bundled: string[] = [];

async function bundle(entry: string, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [`src/calculator/${entry}`],
    bundle: true,
    minify: true,
    format: 'iife',
    platform: 'browser',
    target: 'es2022',
    write: false,
    metafile: true,
    logLevel: 'warning',
    define,
  });
  bundled.push(...Object.keys(Object.values(metafile.outputs)[0]!.inputs));
  return outputFiles[0]!.text;
}

const worker = await bundle('worker.ts');
// esbuild escapes "</script". After "<!--", though, a browser may read past the script's real end.
const script = (await bundle('main.tsx', { WORKER_SOURCE: JSON.stringify(worker) })).replaceAll(
  '<!--',
  '\\x3c!--',
);
const parts = ['page', 'source', 'understood', 'result', 'grid', 'dock', 'by-hand', 'media'];
const sheets =
  BASE_STYLE + parts.map((part) => readFileSync(`src/calculator/style/${part}.css`, 'utf8')).join('');
const { code: style } = await transform(sheets, { loader: 'css', minify: true });

const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const policy = [
  "default-src 'none'",
  `script-src ${hash(script)}`,
  `style-src ${hash(style)}`,
  'worker-src blob:',
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const inEach = (key: 'noScript' | 'failed'): string =>
  LANGUAGES.toSorted()
    .map((each) => `<p lang="${each}">${pageWords[each][key]}</p>`)
    .join('');

mkdirSync('dist/assets', { recursive: true });
writeFileSync(
  'dist/assets/calculator.html',
  `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>Doppelproporz</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>${inEach('noScript')}</noscript>
<div id="failed" hidden>${inEach('failed')}</div>
<div id="app"></div>
${publishedBlock(null)}
<script>${script}</script>
<!--
${licences(['.', ...librariesOf(bundled)]).replace(/-{2,}/g, '-')}
-->
</body>
</html>
`,
);
