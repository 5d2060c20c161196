// The library and the command. Bundled, because the command starts faster from few files.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licences } from '../licences.js';

const shared = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2023',
  packages: 'external',
  outdir: 'dist',
  logLevel: 'warning',
} as const;

await build({
  ...shared,
  entryPoints: { index: 'src/index.ts', formats: 'src/formats/index.ts' },
  platform: 'neutral',
  chunkNames: 'library/[name]-[hash]',
});
await build({
  ...shared,
  entryPoints: { main: 'src/cli/main.ts' },
  platform: 'node',
  chunkNames: 'commands/[name]-[hash]',
});

const SMALL = ['fastest-levenshtein', 'get-east-asian-width', 'jsonc-parser', 'quickselect', 'tinyqueue'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
await build({
  ...shared,
  entryPoints: { 'allocate-only': 'src/cli/allocate-only.ts' },
  platform: 'node',
  mainFields: ['module', 'main'],
  packages: 'bundle',
  external: Object.keys(dependencies).filter((name) => !SMALL.includes(name)),
  chunkNames: 'allocate/[name]-[hash]',
});
writeFileSync('dist/allocate/LICENSES.txt', licences(SMALL.map((name) => `node_modules/${name}`)));

await build({ entryPoints: ['src/cli/launch.ts'], outfile: 'dist/cli.js', format: 'esm' });
chmodSync('dist/cli.js', 0o755);
