import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { checkElection } from '../../src/election/check.js';
import { InputError } from '../../src/election/input-error.js';
import { guardCell, unguardCell } from '../../src/formats/csv/cell.js';
import { readCircles, writeElection } from '../../src/formats/index.js';
import { LANGUAGES } from '../../src/language/language.js';
import { cleanName, nameKey } from '../../src/language/spelling.js';
import { fixture } from '../support/fixtures.js';
import { seeded } from '../support/random.js';
import { delivery, deliveryParts } from './ech-delivery.js';
import { oneGovCsv } from './onegov-export.js';
import { bytesOf, figuresOf, filesOf, noticesOf, read, sample } from './support.js';

const AWKWARD = [
  '=1+1',
  '+A',
  '-B',
  '@C',
  "'=D",
  '__proto__',
  'constructor',
  '10',
  '007',
  '1.234',
  'a,b;c',
  'x|y',
  'Zürich',
  '中道',
  '😀',
  '<b>&amp;',
  '_x0041_',
  'Liste 2019',
  'N',
  'Party A',
  'Forum 2000',
  'sep=;',
  '=ENDE=',
];
const name = (alphabet) =>
  fc.oneof(
    fc.constantFrom(...AWKWARD),
    fc
      .string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength: 8 })
      .map((text) => cleanName(`${text}q`)),
  );
const count = fc.oneof(fc.nat(2000), fc.integer({ min: 0, max: 1e15 }));

function elections({ quotes, decimals = false }) {
  const names = (maxLength) =>
    fc.uniqueArray(name([...`AbZé ,;.'=+-@1${quotes ? '"' : ''}`]), {
      selector: nameKey,
      minLength: 1,
      maxLength,
    });
  const votes = decimals ? fc.nat(1e7).map((value) => value / 1000) : count;
  return fc.tuple(names(5), names(5)).chain(([districts, parties]) => {
    const candidates = fc.array(fc.record({ name: name([...'Ab=é']), votes }), { maxLength: 3 });
    const lists = fc.tuple(...parties.map(() => fc.option(fc.tuple(votes, candidates), { freq: 4 })));
    const rows = districts.map((district) =>
      fc.tuple(fc.integer({ min: 1, max: 30 }), lists).map(([seats, cells]) => {
        const standing = parties.flatMap((party, at) => (cells[at] ? [[party, cells[at]]] : []));
        return {
          name: district,
          seats,
          votes: Object.fromEntries(standing.map(([party, [value]]) => [party, value])),
          candidates: Object.fromEntries(standing.map(([party, [, list]]) => [party, list])),
        };
      }),
    );
    return fc
      .tuple(...rows)
      .filter((all) => all.some(({ votes }) => Object.keys(votes).length > 0))
      .map((all) => ({ rules: { voterNumbers: decimals ? 'votes' : 'rounded' }, parties, districts: all }));
  });
}

const people = ({ districts }) =>
  districts.map(({ candidates = {} }) =>
    Object.entries(candidates).flatMap(([party, list]) =>
      list.map(({ name, votes }) => `${party} ${name} ${votes}`),
    ),
  );

describe('what is written reads back', () => {
  const cases = ['json', 'csv', 'xlsx', 'bazi'].flatMap((format) => [
    [format, false],
    [format, true],
  ]);
  test.each(cases)('%s, decimals %s', { tags: 'slow' }, async (format, decimals) => {
    const property = fc.asyncProperty(
      elections({ quotes: format !== 'bazi', decimals }),
      fc.constantFrom(...LANGUAGES),
      async (election, language) => {
        const written = await writeElection(election, format, { language });
        const { election: again } = await read(
          written.bytes,
          format === 'csv' || format === 'xlsx' ? { rules: election.rules } : {},
        );
        expect(figuresOf(again)).toEqual(figuresOf(election));
        if (format === 'json') expect(again).toEqual(election);
        if (format === 'xlsx') expect(people(again)).toEqual(people(election));
        expect(noticesOf(written)).not.toMatch(/not read back/);
      },
    );
    await fc.assert(property, { seed: 2023, endOnFailure: true, numRuns: format === 'xlsx' ? 40 : 150 });
  });

  test.each(['csv', 'xlsx'])("%s keeps populations and the parliament's size", async (format) => {
    const election = fixture('elections/worked-example');
    const again = (await read((await writeElection(election, format)).bytes)).election;
    expect([again.seats, again.districts]).toEqual([election.seats, election.districts]);
  });

  test('no cell is a formula', async () => {
    const election = {
      districts: [{ name: '=A1', seats: 1, votes: { '+B': 1, '-C': 2, '@D': 4, 'x;=E': 8 } }],
    };
    expect(Buffer.from((await writeElection(election, 'csv')).bytes).toString()).toBe(
      `\ufeffdistrict,seats,'+B,'-C,'@D,"x;=E"\r\n'=A1,1,1,2,4,8\r\n`,
    );
    const sheet = strFromU8(
      unzipSync((await writeElection(election, 'xlsx')).bytes)['xl/worksheets/sheet1.xml'],
    );
    expect(sheet).toMatch(/<c r="A2"[^>]* t="s"/);
    expect(sheet).not.toContain('<f>');
    const text = fc.string({ unit: fc.constantFrom(..."'=+-@ \ta") });
    fc.assert(
      fc.property(
        text,
        (cell) => unguardCell(guardCell(cell)) === cell && !/^\s*[=+\-@]/.test(guardCell(cell)),
      ),
      { seed: 1 },
    );
  });

  test('what a format cannot hold is named', async () => {
    const district = {
      name: 'N',
      seats: 1,
      population: 9,
      votes: { A: 1, B: 2 },
      candidates: { A: [{ name: 'Egli', votes: 1 }] },
      alliances: [['A', 'B']],
    };
    const election = {
      rules: 'zurich-2006',
      date: '2023-02-12',
      colors: { A: '#123' },
      districts: [district],
    };
    const lost = async (format, more = {}) =>
      noticesOf(await writeElection({ ...election, ...more }, format));
    expect(await lost('json')).toBe('');
    expect(await lost('csv')).toMatch(
      /the date, the rules, the colours or the candidates.*--rules zurich-2006/,
    );
    expect(await lost('xlsx', { lots: [{ step: 'parties', winners: [{ party: 'A' }] }] })).toMatch(
      /the colours or the lots drawn/,
    );
    expect(await lost('bazi')).toMatch(
      /the date, the colours, the populations, the candidates or the alliances/,
    );
  });

  test.each([
    ['csv', 'C'],
    ['xlsx', 'C'],
    ['csv', 'Forum 2000'],
  ])('%s adds real totals where a district and the party %s happen to be sums', async (format, third) => {
    const districts = [1, 2, 3].map((size) => ({
      name: `D${size}`,
      seats: size,
      votes: { A: 101 * size, B: 202 * size, [third]: 303 * size },
    }));
    const written = await writeElection({ districts }, format);
    expect(written.notices).toEqual([]);
    expect((await read(written.bytes)).election.districts).toEqual(districts);
  });

  test('a party that would pass for a total is not lost in silence', async () => {
    const written = await writeElection(
      { districts: [{ name: 'N', seats: 1, votes: { A: 1, Total: 2 } }] },
      'csv',
    );
    expect(noticesOf(written)).toMatch(/will not read back/);
    expect((await read(written.bytes, { keep: ['Total'] })).election.parties).toEqual(['A', 'Total']);
  });
});

const PIECES = [
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  '\0',
  '-',
  '.',
  '=',
  '+',
  '<',
  '>',
  '&',
  '{',
  '}',
  '[',
  '9'.repeat(20),
  '1e999',
  'Total',
  'Sitze',
  'Name',
  'Liste',
  'Gemeinde',
  '__proto__',
  '\ufeff',
  '=DATEN=',
  'null',
].map(bytesOf);

/** One to three edits: of bytes, of words, or of whole lines. */
function mutate(original, random) {
  const pick = (length) => Math.floor(random() * length);
  let bytes = Buffer.from(original);
  for (let edits = 1 + pick(3); edits > 0; edits--) {
    const at = pick(bytes.length);
    const [start, end] = [bytes.lastIndexOf(10, at) + 1, bytes.indexOf(10, at) + 1 || bytes.length];
    const splice = (from, to, piece = []) =>
      Buffer.concat([bytes.subarray(0, from), Buffer.from(piece), bytes.subarray(to)]);
    bytes = [
      () => splice(at, at + 1, [pick(256)]),
      () => splice(at, at + 1 + pick(12)),
      () => splice(at, at + pick(6), PIECES[pick(PIECES.length)]),
      () => splice(start, end),
      () => splice(start, start, bytes.subarray(start, end)),
      () => splice(at, bytes.length),
    ][pick(11) % 6]();
  }
  return bytes;
}

describe('a damaged file gives a valid election or a typed error', { tags: 'slow' }, async () => {
  const allied = fixture('edge-cases/alliances');
  const xml = bytesOf(
    delivery(
      Object.values(deliveryParts(allied, { circles: 1, result: fixture('edge-cases/alliances.expected') })),
    ),
  );
  const book = (await writeElection(fixture('elections/worked-example'), 'xlsx')).bytes;
  const inBook = (random) => {
    const parts = unzipSync(book);
    const names = Object.keys(parts).filter((part) => part.startsWith('xl/'));
    const part = names[Math.floor(random() * names.length)];
    return zipSync({
      ...parts,
      [part]: mutate(strToU8(strFromU8(parts[part]).replaceAll('><', '>\n<')), random),
    });
  };
  const samples = {
    ...Object.fromEntries(
      ['wide.csv', 'long.csv', 'swiss-excel.csv', 'parties-in-rows.tsv', 'zurich-2023.bazi'].map((file) => [
        file,
        sample(file),
      ]),
    ),
    'small table': bytesOf(
      'Wahlkreis;Sitze;Gemeinde;Liste;Parteistimmen;Name;Stimmen\nN;2;Ash;A;6;Egli;2\n;;;;6;Arn;3\n;;Birch;A;2;Egli;1\nTotal;2;;;8;;\n',
    ),
    'small turned table': bytesOf('Partei;N;S;Total\nSitze;1;2;3\nA;4;5;9\nB;;6;6\n'),
    json: bytesOf(JSON.stringify(allied, null, 1)),
    onegov: bytesOf(oneGovCsv()),
    ech: xml,
    gzip: gzipSync(xml),
    xlsx: book,
    'parts of xlsx': undefined,
  };
  test.each(Object.keys(samples))('%s', async (kind) => {
    const random = seeded(kind.length);
    let refused = 0;
    for (let run = 0; run < 150; run++) {
      const bytes = samples[kind] ? mutate(samples[kind], random) : inBook(random);
      const needs = ['votes', 'votes', 'structure', 'populations'][run % 4];
      try {
        if (run % 10 === 9) await readCircles(filesOf(bytes));
        else checkElection((await read(bytes, { needs })).election, { needs });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.place.file, error.message).toBe('votes.csv');
        for (const { text } of error.problems)
          expect(`${text.en} ${text.de}`).not.toMatch(/undefined|NaN|\[object/);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(0);
  });
});
