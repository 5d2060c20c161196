// Which words a language has, by its catalogues' source: that also shows every branch of their functions.
import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'vitest/node';
import { FIRST_LANGUAGES, LANGUAGES } from '../../src/language/language.js';
import { styleWords } from '../../src/language/words.js';

export const TRANSLATIONS = LANGUAGES.filter((language) => !FIRST_LANGUAGES.includes(language));

export const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `${folder}/${file}`);

/** Strings that only code reads: imports, types, keys, what is compared, and a fault of the program. */
const forCode = (node) =>
  /^(Import|ExportAll|TS(?!As|Satisfies|NonNull))/.test(node.type) ||
  /^[=!]==$/.test(node.operator) ||
  (node.type === 'NewExpression' && /^(Range|Type)?Error$/.test(node.callee.name));

/** Whether markup shows what stands under this key of a node, given whether it shows the node. */
function shows({ type, name }, key, shown) {
  if (type === 'JSXAttribute') return /^(aria-label|alt|label|placeholder|title)$/.test(name.name);
  return key === 'children' || (shown && /^(JSXExpression|Conditional|Logical|Template)/.test(type));
}

/** Each text of a source file as `{ entry, text, shown }`, with "…" for a template's gaps. `shown`: markup shows it. */
export function textsOf(source, lang = 'ts') {
  const texts = [];
  const visit = (node, entry, shown) => {
    if (Array.isArray(node)) for (const each of node) visit(each, entry, shown);
    if (!node?.type || forCode(node)) return;
    const text = node.quasis?.map(({ value }) => value.cooked).join('…') ?? node.value;
    if (typeof text === 'string') texts.push({ entry, text, shown });
    const name = node.key?.name ?? node.key?.value ?? node.id?.name ?? node.name?.name;
    for (const [key, child] of Object.entries(node))
      if (!/^(key|quasis|source)$/.test(key) && typeof child === 'object')
        visit(
          child,
          typeof name === 'string' ? `${entry}${entry && '.'}${name}` : entry,
          shows(node, key, shown),
        );
  };
  visit(parseAst(source, { lang }), '');
  return texts;
}

const catalogues = new Map();

/** The texts of a language. The joiners that `series` takes are code. */
export function catalogueOf(language) {
  if (!catalogues.has(language))
    catalogues.set(
      language,
      sourcesIn(`src/language/${language}`)
        .flatMap((file) => textsOf(readFileSync(file, 'utf8')))
        .filter(({ entry, text }) => entry.startsWith('styleWords') || !/^(and|or)$/.test(text)),
    );
  return catalogues.get(language);
}

/** What is typed, not read: JSON, flags, commands, file names, addresses, tags, placeholders and hashes. */
const CODE =
  /"[^"\n]*"|--[\w-]+(?: [a-z]+=| \w+,\w+)?|doppelproporz(?: [a-z]+){0,2}|[\w/.:[\]-]*[./]\w[\w/.#-]*|<\w+>|(?<!\p{L})[\p{Lu}_]{2,}(?!\p{L})|\w*\d\w*/gu;

/** In small letters, without code and single letters. */
export const wordsOf = (text) =>
  text
    .replaceAll('\u00ad', '')
    .replace(CODE, ' ')
    .toLowerCase()
    .match(/\p{L}{2,}/gu) ?? [];

const anyWords = (text) => text.toLowerCase().match(/\p{L}+/gu) ?? [];
const vocabularies = new Map();

function vocabularyOf(language) {
  if (!vocabularies.has(language)) {
    const { locale } = styleWords[language];
    const dates = ['medium', 'full'].flatMap((dateStyle) => {
      const format = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: 'short' });
      return Array.from({ length: 12 }, (_, month) => format.format(new Date(2027, month, 1)));
    });
    const names = LANGUAGES.flatMap((each) => [
      styleWords[each].name,
      new Intl.DisplayNames(language, { type: 'language' }).of(each),
    ]);
    const texts = [...catalogueOf(language).map(({ text }) => text), ...dates, ...names];
    vocabularies.set(language, new Set(texts.flatMap(wordsOf)));
  }
  return vocabularies.get(language);
}

/**
 * The lines of an output with words from neither the language's catalogues nor the user's own text, `given`, or with
 * another language's decimal mark in a percentage.
 */
export function foreignLines(output, language, given = '') {
  const [known, own] = [vocabularyOf(language), new Set(anyWords(given))];
  return [...new Set(output.split('\n'))].flatMap((line) => {
    const foreign = wordsOf(line).filter((word) => !known.has(word) && !own.has(word));
    for (const [share, mark] of line.matchAll(/\d+([.,])\d+\s%/g))
      if (mark !== styleWords[language].decimal) foreign.push(share);
    return foreign.length > 0 ? [`${language} has no ${foreign.join(', ')}: ${line.trim()}`] : [];
  });
}

/** Names of formats, and codes of languages, follow each other alike in any language. */
const NAMES = /^(excel|onegov|wabstic|ech|de|fr|it|rm|en)$/;

/** A rehearsal writes these into its records, in the language that it was started in. */
const STORED = /^(foundingWords|officeProjectionWords\.replay\.(title|note))/;

function runsOf(text) {
  const words = wordsOf(text).filter((word) => !NAMES.test(word));
  return words.slice(3).map((_, at) => words.slice(at, at + 4).join(' '));
}

let firstRuns = null;

/** Whether a text has four words in a row from the English or the German catalogues. */
export function isBorrowed(text) {
  firstRuns ??= new Set(
    FIRST_LANGUAGES.flatMap(catalogueOf).flatMap((each) =>
      STORED.test(each.entry) ? [] : runsOf(each.text),
    ),
  );
  return runsOf(text).some((run) => firstRuns.has(run));
}

/** The words that two texts share. Between a page in English and in German, those are its users' own. */
export function sharedWords(one, other) {
  const words = new Set(anyWords(one));
  return anyWords(other)
    .filter((word) => words.has(word))
    .join(' ');
}
