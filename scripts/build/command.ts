// The launcher, and the command `allocate`, which must start fast: for each language one small file, and further
// ones only for other formats. By rolldown, as esbuild splits off all that a lazy part shares with the entry.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'rolldown';
import { LANGUAGES, type Language } from '../../src/language/language.js';
import { librariesOf, licences } from '../licences.js';

/** These use other languages than the user's: the readers recognise what we print in any. */
const MULTILINGUAL = /src\/(?:formats\/[^/]+\/|language\/format\.ts)/;
const paragraphs = readFileSync('src/language/words.ts', 'utf8').split('\n\n').slice(1);
const catalogues = new Map(paragraphs.map((text) => [/^export const (\w+)/m.exec(text)![1]!, text]));

/**
 * Replaces words.ts by a module for each catalogue, since a module goes into one file whole. In it, the `spoken`
 * language stands in for the others, which the command would never show.
 */
function wordsOf(spoken: Language | 'all'): Plugin {
  const folder = `${process.cwd()}/src/language`;
  return {
    name: 'words',
    resolveId: {
      filter: { id: /\/words(?:\.\w+\.\w+)?\.js$/ },
      handler(id, importer) {
        const multilingual = MULTILINGUAL.test(importer!.replaceAll('\\', '/'));
        const name = /words\.(\w+\.\w+)\.js$/.exec(id)?.[1] ?? `${multilingual ? 'all' : spoken}.index`;
        return { id: `${folder}/words.${name}.ts`, moduleSideEffects: false };
      },
    },
    load: {
      filter: { id: /\/words\.\w+\.\w+\.ts$/ },
      handler(id) {
        const [language, name] = id.split('.').slice(-3);
        const text = catalogues.get(name!);
        if (text) return language === 'all' ? text : text.replace(/from '\.\/\w+\//g, `from './${language}/`);
        return [...catalogues.keys()]
          .map((each) => `export { ${each} } from './words.${language}.${each}.js';`)
          .join('\n');
      },
    },
  };
}

const bundled = new Set<string>();

async function bundle(
  input: string,
  spoken: Language | 'all',
  output: BuildOptions['output'],
): Promise<void> {
  const built = await build({
    input,
    platform: 'node',
    resolve: { mainFields: ['module', 'main'] },
    external: './main.js',
    plugins: [wordsOf(spoken)],
    preserveEntrySignatures: 'allow-extension',
    // ASCII is read faster. The functions keep their names, for the stack of a fault.
    output: {
      ...output,
      format: 'cjs',
      strict: true,
      minify: { compress: false, mangle: { keepNames: true }, codegen: { asciiOnly: true } },
    },
  });
  for (const file of built.output)
    if (file.type === 'chunk') for (const id of file.moduleIds) bundled.add(id);
}

await Promise.all([
  bundle('src/cli/launch.ts', 'all', { file: 'dist/cli.cjs' }),
  ...LANGUAGES.map((language) =>
    bundle('src/cli/allocate-only.ts', language, {
      dir: 'dist/allocate',
      entryFileNames: `${language}.cjs`,
      chunkFileNames: `${language}/[name]-[hash].cjs`,
    }),
  ),
]);
writeFileSync('dist/allocate/LICENSES.txt', licences(librariesOf(bundled)));

// Programs start the command by this path too.
writeFileSync(
  'dist/cli.js',
  `#!/usr/bin/env node
import { createRequire } from 'node:module';
await createRequire(import.meta.url)('./cli.cjs').ended;
`,
);
for (const file of ['dist/cli.cjs', 'dist/cli.js']) chmodSync(file, 0o755);

// A run on Zurich compiles what most runs need.
for (const language of LANGUAGES) {
  execFileSync(
    process.execPath,
    ['dist/cli.cjs', 'allocate', 'examples/zurich-2023.json', '--lang', language],
    {
      env: { DOPPELPROPORZ_KEEP_BYTECODE: '1' },
      stdio: 'pipe',
    },
  );
}
