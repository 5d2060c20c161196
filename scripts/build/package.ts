// The library and the command. Bundled, because the command starts faster from few files.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { librariesOf, licences } from '../licences.js';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const shared = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2023',
  // Other libraries go into the bundle: loading TypeBox from its 700 files would double the office's start.
  external: Object.keys(dependencies),
  outdir: 'dist',
  logLevel: 'warning',
} as const;

await build({
  ...shared,
  entryPoints: { index: 'src/index.ts', formats: 'src/formats/index.ts' },
  platform: 'neutral',
  chunkNames: 'library/[name]-[hash]',
});
const { metafile } = await build({
  ...shared,
  metafile: true,
  entryPoints: { main: 'src/cli/main.ts' },
  platform: 'node',
  chunkNames: 'commands/[name]-[hash]',
});
writeFileSync('dist/commands/LICENSES.txt', licences(librariesOf(Object.keys(metafile.inputs))));

// Programs start the command by either name. This line is valid both as a module and as CommonJS.
for (const file of ['dist/cli.js', 'dist/cli.cjs']) {
  writeFileSync(
    file,
    "#!/usr/bin/env node\nimport('./main.js').then(({ main }) => main(process.argv.slice(2)));\n",
  );
  chmodSync(file, 0o755);
}
