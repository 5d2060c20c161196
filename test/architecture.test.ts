import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { RULE_SET_NAMES } from '../src/election/rule-sets.js';

/** Each folder of src/ may import only from those before it. */
const LAYERS = [
  'language',
  'exact',
  'apportion',
  'election',
  'verify',
  'law',
  'analysis',
  'formats',
  'report',
  'calculator',
  'publish',
  'office',
  'cli',
];
const FORBIDDEN = {
  apportion: ['language'],
  election: ['apportion'],
  verify: ['apportion'],
  law: ['verify'],
  formats: ['apportion', 'analysis'],
};

const sources = readdirSync('src', { recursive: true }).filter((file) => /\.tsx?$/.test(file));
const bundle = (entryPoints, options) =>
  build({
    entryPoints,
    bundle: true,
    write: false,
    metafile: true,
    outdir: 'unused',
    format: 'esm',
    ...options,
  });
const folderOf = (path) => /^src\/([^/]+)\//.exec(path)?.[1];

test('imports run one way', async () => {
  const { metafile } = await bundle(
    sources.map((file) => `src/${file}`),
    { platform: 'node', packages: 'external', splitting: true, external: ['*.css'] },
  );
  const wrong = Object.entries(metafile.inputs).flatMap(([file, { imports }]) =>
    imports
      .filter(({ path }) => {
        const [from, to] = [folderOf(file), folderOf(path)];
        return (
          from &&
          to &&
          (LAYERS.indexOf(to) > LAYERS.indexOf(from) || !LAYERS.includes(to) || FORBIDDEN[from]?.includes(to))
        );
      })
      .map(({ path }) => `${file} imports ${path}`),
  );
  expect(wrong).toEqual([]);
});

test('no imports run in a circle, not even those of types', () => {
  const bare = (file) => file.replace(/\.[jt]sx?$/, '');
  const imports = new Map(
    sources.map((file) => [
      bare(file),
      [...readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import\(?)'(\.[^']+)'/g)].map(([, path]) =>
        bare(join(dirname(file), path)),
      ),
    ]),
  );
  const [circles, done] = [[], new Set()];
  const follow = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(' → '));
    if (way.includes(file) || done.has(file)) return;
    for (const next of imports.get(file) ?? []) follow(next, [...way, file]);
    done.add(file);
  };
  for (const file of imports.keys()) follow(file, []);
  expect(imports.get('index')).toContain('law/allocate');
  expect(circles).toEqual([]);
});

test("no code asks for a canton's name", () => {
  const names = RULE_SET_NAMES.filter((name) => name !== 'plain' && name !== 'hagenbach-bischoff');
  const asking = new RegExp(`(?:[=!]== |case |includes\\()'(?:${names.join('|')})'`);
  expect(asking.test("rules === 'valais'")).toBe(true);
  expect(sources.filter((file) => asking.test(readFileSync(`src/${file}`, 'utf8')))).toEqual([]);
});

test('the verifier does its own sums, and applies the winner guarantee itself', async () => {
  const { metafile } = await bundle(['src/verify/verify.ts'], { packages: 'external' });
  expect(
    Object.keys(metafile.inputs).filter((file) => /apportion|law|totals|guarantee|draws/.test(file)),
  ).toEqual([]);
});

test('allocate loads the libraries for tables only with a table', async () => {
  const { metafile } = await bundle(['src/cli/main.ts'], {
    platform: 'node',
    packages: 'external',
    splitting: true,
  });
  const loaded = new Set(['src/cli/main.ts', 'src/cli/commands/allocate.ts']);
  for (const file of loaded)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind === 'import-statement') loaded.add(path);
  expect(loaded).toContain('src/formats/read.ts');
  expect([...loaded].filter((path) => /xlsx|fflate|csv-parse|judge/.test(path))).toEqual([]);
});

test('both entries of the library bundle for a browser', async () => {
  const { errors, outputFiles } = await bundle(['src/index.ts', 'src/formats/index.ts'], {
    platform: 'browser',
  });
  expect([errors, outputFiles.length]).toEqual([[], 2]);
});
