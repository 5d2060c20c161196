// The command `allocate` alone, which must start fast: one small file, and further ones only for other formats.
// By rolldown, because esbuild moves all that a lazy part shares with the entry into files of their own.
import { readFileSync, writeFileSync } from 'node:fs';
import { build, type Plugin } from 'rolldown';
import { licences } from '../licences.js';

const SMALL = ['fastest-levenshtein', 'get-east-asian-width', 'jsonc-parser', 'quickselect', 'tinyqueue'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const large = Object.keys(dependencies).filter((name) => !SMALL.includes(name));

/** A module goes into one file whole, so words.ts becomes a module for each catalogue. */
function catalogueByCatalogue(): Plugin {
  const paragraphs = readFileSync('src/language/words.ts', 'utf8').split('\n\n').slice(1);
  const catalogues = new Map(paragraphs.map((text) => [/^export const (\w+)/m.exec(text)![1]!, text]));
  return {
    name: 'catalogues',
    resolveId: {
      filter: { id: /^\.\/\w+\.catalogue\.ts$/ },
      handler: (id, importer) => ({
        id: importer!.replace(/words\.ts$/, id.slice(2)),
        moduleSideEffects: false,
      }),
    },
    load: {
      filter: { id: /language[/\\](?:words|\w+\.catalogue)\.ts$/ },
      handler: (id) =>
        catalogues.get(/(\w+)\.catalogue\.ts$/.exec(id)?.[1] ?? '') ??
        [...catalogues.keys()].map((name) => `export { ${name} } from './${name}.catalogue.ts';`).join('\n'),
    },
  };
}

await build({
  input: 'src/cli/allocate-only.ts',
  platform: 'node',
  resolve: { mainFields: ['module', 'main'] },
  external: (id) => large.some((name) => id === name || id.startsWith(`${name}/`)),
  plugins: [catalogueByCatalogue()],
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist',
    chunkFileNames: 'allocate/[name]-[hash].js',
    // Names stay, for the stack of a fault.
    minify: { compress: false, mangle: { keepNames: true }, codegen: { asciiOnly: true } },
  },
});
writeFileSync('dist/allocate/LICENSES.txt', licences(SMALL.map((name) => `node_modules/${name}`)));
