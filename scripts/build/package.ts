// The library and the command. Bundled, because the command starts faster from few files.
import { build } from 'esbuild';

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
