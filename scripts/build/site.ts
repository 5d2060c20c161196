// What `publish` needs at run time: the result page's script, and the protocol's fonts.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import subsetFont from 'subset-font';

await build({
  entryPoints: ['src/report/site/browser/main.ts'],
  outfile: 'dist/assets/site.js',
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2020',
  logLevel: 'warning',
});

const NOTO = 'node_modules/@expo-google-fonts/noto-sans';
mkdirSync('dist/assets/fonts', { recursive: true });
for (const [weight, name] of [
  [400, 'Regular'],
  [600, 'SemiBold'],
]) {
  const font = readFileSync(`${NOTO}/${weight}${name}/NotoSans_${weight}${name}.ttf`);
  // Only kerning and the placing of accents stay. With its `ccmp` feature the font builds ọ from o and a dot,
  // and a search in the PDF then finds every plain o as ọ.
  const plain = await subsetFont(font, '', { keepAllGlyphs: true, keepFeatures: ['kern', 'mark', 'mkmk'] });
  writeFileSync(`dist/assets/fonts/NotoSans-${name}.ttf`, plain);
}
copyFileSync(`${NOTO}/LICENSE_FONT`, 'dist/assets/fonts/OFL.txt');
