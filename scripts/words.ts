// Writes src/language/words.ts, which joins the languages' folders. The build runs it first.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { LANGUAGES } from '../src/language/language.js';

const FOLDER = 'src/language';
const capital = (word: string): string => word[0]!.toUpperCase() + word.slice(1);

// From all languages, so that a file or a catalogue that only some have is a type error.
const topics = new Map<string, string>();
for (const language of LANGUAGES) {
  for (const file of readdirSync(`${FOLDER}/${language}`, { recursive: true, encoding: 'utf8' })) {
    const source = file.endsWith('.ts') ? readFileSync(`${FOLDER}/${language}/${file}`, 'utf8') : '';
    for (const [, name] of source.matchAll(/^export const (\w+Words)\b/gm))
      topics.set(name!, file.replaceAll('\\', '/').replace(/ts$/, 'js'));
  }
}

const catalogues = [...topics.keys()].sort().flatMap((name) => {
  const local = (language: string): string => language + capital(name);
  const members = LANGUAGES.map((language) => `${language}: ${local(language)}`).join(', ');
  return [
    '',
    ...LANGUAGES.map((each) => `import { ${name} as ${local(each)} } from './${each}/${topics.get(name)}';`),
    `export type ${capital(name)} = typeof ${local('en')};`,
    `export const ${name}: Catalogue<${capital(name)}> = { ${members} };`,
  ];
});

const head = [
  "// Written by `npm run build` from the languages' folders. A bundle takes only the catalogues that it uses.",
  "import type { Catalogue } from './language.js';",
];
writeFileSync(`${FOLDER}/words.ts`, `${[...head, ...catalogues].join('\n')}\n`);
