// The launcher, and the command `allocate`, which must start fast: for each language one small file, and further
// ones only for other formats. By rolldown, as esbuild splits off all that a lazy part shares with the entry.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Plugin } from 'rolldown';
import { LANGUAGES, type Language } from '../../src/language/language.js';
import { licences } from '../licences.js';

const SMALL = ['fastest-levenshtein', 'get-east-asian-width', 'jsonc-parser', 'quickselect', 'tinyqueue'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const large = Object.keys(dependencies).filter((name) => !SMALL.includes(name));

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

/** Importing one of Node's modules loads all that it could ever give. */
const builtIns: Plugin = {
  name: 'built-ins',
  renderChunk: (code) =>
    code.replace(
      /^import (\{.*\}) from ("node:\w+");$/gm,
      (_, names: string, id: string) =>
        `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule?.(${id}) ?? await import(${id});`,
    ),
};

function bundle(input: string, spoken: Language | 'all', output: BuildOptions['output']): Promise<unknown> {
  return build({
    input,
    platform: 'node',
    resolve: { mainFields: ['module', 'main'] },
    external: (id) => id === './main.js' || large.some((name) => id === name || id.startsWith(`${name}/`)),
    plugins: [wordsOf(spoken), builtIns],
    preserveEntrySignatures: 'allow-extension',
    // ASCII is read faster. The functions keep their names, for the stack of a fault.
    output: {
      ...output,
      minify: { compress: false, mangle: { keepNames: true }, codegen: { asciiOnly: true } },
    },
  });
}

await Promise.all([
  bundle('src/cli/launch.ts', 'all', { file: 'dist/cli.js' }),
  ...LANGUAGES.map((language) =>
    bundle('src/cli/allocate-only.ts', language, {
      dir: 'dist/allocate',
      entryFileNames: `${language}.js`,
      chunkFileNames: `${language}/[name]-[hash].js`,
    }),
  ),
]);
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/allocate/LICENSES.txt', licences(SMALL.map((name) => `node_modules/${name}`)));
