import { posix } from 'node:path';
import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import { beforeAll, expect, test } from 'vitest';
import { allocate } from '../../src/law/allocate.js';
import { buildSite } from '../../src/publish/build.js';
import { searchIn } from '../../src/report/site/browser/entries.js';
import { awkwardElection, electionWithLots } from '../report/elections.js';
import { fixture } from '../support/fixtures.js';
import { smallCanton } from '../support/site.js';

const decoded = (files) =>
  new Map([...files].map(([name, bytes]) => [name, new TextDecoder().decode(bytes)]));
const siteOf = async (election, options) => decoded(await buildSite(allocate(election), options));
const rowsOf = (text) => parse(text, { columns: true });
/** The text of the element with this id, or of a whole page. */
const read = (html, id) =>
  (id
    ? new RegExp(`<article id="${id}".*?</article>`).exec(html)[0]
    : html.split('<body>')[1].split('<script>')[0]
  )
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');

let site = new Map();
beforeAll(async () => {
  const { election, circles } = smallCanton();
  site = await siteOf(election, { circles, canton: 'GR', languages: ['en'] });
});

test('a candidate has their rank, their margin, their municipalities and their sources', () => {
  const page = site.get('candidates-1.en.html');
  expect(read(page, 'c-dorde-los')).toMatch(
    /Elected\. 700 votes\. Rank 1 of 3 .* Reto Caduff, the first substitute: 240\..* unchanged 623 Grüne 50 Mitte, changed 20 Without a list 7 .* St\. Moritz 500 Zuoz 200/,
  );
  expect(read(page, 'c-reto-caduff')).toMatch(
    /substitute no\. 1\. 460 votes\. Rank 3 of 3 .* Anna Müller, the last elected: 40\./,
  );
  expect(read(page, 'c-anna-muller_2')).toMatch(/Grüne .* 300 votes/);
  expect(read(site.get('candidates-2.en.html'), 'c-urs-derungs')).toContain('The list has no seat here');
});

test('a municipality stands beside its district and the whole', () => {
  const text = read(site.get('municipalities-1.en.html'), 'm-st-moritz');
  // Overall: 1,800 ÷ 3 + 100 of 1,300 voters.
  expect(text).toContain('Mitte 1,300 72.2 % 66.7 % 53.8 %');
  expect(text).toContain('Turnout 60.00 % 45.00 % 32.50 %');
});

test("a district's page has all its candidates, and arithmetic that gives its seats", () => {
  const text = read(site.get('district-1.en.html'));
  expect(text).toMatch(/Elected 1 Đorđe Łoś 700 2 Anna Müller 500 Substitutes 3 Reto Caduff 460/);
  const [, district, party] = /Mitte: 1,800 ÷ ([\d,.]+) ÷ ([\d.]+) = [\d.]+, so 2 seats/.exec(text);
  expect(Math.round(1800 / district.replace(',', '') / party)).toBe(2);
});

test('panachage adds districts by voters, and ranks candidates by the voters that they could draw from', () => {
  const text = read(site.get('panachage.en.html'));
  // Mitte got 60 ÷ 3 + 5, and gave 30 ÷ 3 + 8.
  expect(text).toContain('Mitte 25 18 +7 Grüne 18 25 −7');
  // 50 votes of 300 voters, 8 of 100, and 30 of 600.
  expect(text).toMatch(
    /Đorđe Łoś Mitte · Oberengadin 50 167 Ladina Casanova Grüne · Chur 8 80 .*Näf .* 30 50/,
  );
});

test('the data files have every candidate, and panachage by district only', () => {
  const candidates = rowsOf(site.get('candidates.csv'));
  expect(candidates).toHaveLength(7);
  expect(candidates.slice(0, 3)).toMatchObject([
    { candidate: 'Đorđe Łoś', list_position: '2', votes: '700', rank: '1', elected: 'true' },
    { candidate: 'Anna Müller', rank: '2', elected: 'true' },
    { candidate: 'Reto Caduff', rank: '3', elected: 'false' },
  ]);
  const sources = rowsOf(site.get('panachage.csv')).filter(({ candidate }) => candidate === 'Đorđe Łoś');
  expect(sources.map(({ source, votes }) => `${source} ${votes}`)).toEqual(['Grüne 50', 'Mitte 20', ' 7']);
  expect(site.get('result.xml')).toContain('St. Moritz');
  expect(site.get('result.xml')).not.toMatch(/>(31|19)<\/[\w:]*countOfVotes/);
});

test('datapackage.json describes every column of every CSV file, with a type that fits', () => {
  const { resources } = JSON.parse(site.get('datapackage.json'));
  expect(resources.map(({ path }) => path)).toEqual([...site.keys()].filter((name) => name.endsWith('.csv')));
  const fits = { string: /^/, integer: /^\d*$/, number: /^[\d.]*$/, boolean: /^(true|false|)$/ };
  for (const { path, schema } of resources) {
    const rows = rowsOf(site.get(path));
    expect(schema.fields.map(({ name }) => name)).toEqual(Object.keys(rows[0]));
    for (const { name, type, description } of schema.fields) {
      expect(description, `${path} ${name}`).toBeTruthy();
      for (const row of rows) expect(row[name]).toMatch(fits[type]);
    }
  }
});

test.each([
  ['st moritz', ['St. Moritz']],
  ['STMORITZ', ['St. Moritz']],
  ['dorde los', ['Đorđe Łoś']],
  ['naef chloe', ['Chloé Näf']],
  ['mueller', ['Anna Müller', 'Anna Müller']],
  ['muller grune', ['Anna Müller']],
  ['chur', ['Chur', 'Chur']],
  ['gru', ['Grüne']],
  ['zzz', []],
  [' ', []],
])('the search for "%s" finds %j', (query, names) => {
  const entries = JSON.parse(/= (.*);/s.exec(site.get('search.en.js'))[1]);
  expect(searchIn(entries)(query).map(([name]) => name)).toEqual(names);
});

test.each([
  ['circles', () => site],
  ['lots', () => siteOf(electionWithLots())],
  ['awkward names', () => siteOf(awkwardElection(), { rehearsal: true })],
  ['regions', () => siteOf(fixture('statute-cases/valais-regions'))],
  ['alliances', () => siteOf(fixture('elections/zug-national-2015'))],
])(
  'with %s, every link leads somewhere, and the picture is well-formed',
  { tags: 'slow' },
  async (_, build) => {
    const files = await build();
    const broken = [];
    for (const [name, text] of files) {
      if (!/\.(html|js)$/.test(name) || name === 'calculator.html') continue;
      expect(name.endsWith('.js') ? text : read(text), name).not.toMatch(/undefined|NaN|Infinity|\[object/);
      const links = name.endsWith('.js') ? /"([\w-]+\.\w\w\.html[^"]*)"\]/g : /<a [^>]*?href="([^"]*)"/g;
      for (const [, link] of text.matchAll(links)) {
        const [path, anchor] = link.split('#');
        const target = files.get(path ? posix.join(posix.dirname(name), path) : name);
        const isThere = !anchor || path === 'calculator.html' || target?.includes(` id="${anchor}"`);
        if (!target || !isThere) broken.push(`${name} → ${link}`);
      }
    }
    expect(broken).toEqual([]);
    new SaxesParser({ xmlns: true }).write(files.get('parliament.svg')).close();
  },
);

test('every page and the picture of a rehearsal say so', { tags: 'slow' }, async () => {
  const { election, circles } = smallCanton();
  const files = await siteOf(election, { circles, languages: ['en'], rehearsal: true });
  const unmarked = [...files].filter(
    ([name, text]) =>
      /\.(html|svg)$|^datapackage/.test(name) && !text.includes('Rehearsal: not a real result'),
  );
  expect(unmarked.map(([name]) => name).filter((name) => name !== 'calculator.html')).toEqual([]);
});
