// Loading a table of ten times as many municipalities.
import { utils, write } from '@e965/xlsx';
import { readElection } from '../src/formats/index.js';
import { seeded } from '../test/support/random.js';
import { medians, report } from './measure.js';

type Rows = (string | number)[][];

const PARTIES = Array.from({ length: 12 }, (_, index) => `Party ${String.fromCharCode(65 + index)}`);

function municipalities(count: number): Rows {
  const random = seeded(count);
  return Array.from({ length: count }, (_, index) => [
    `District ${Math.floor(index / 20)}`,
    4 + (Math.floor(index / 20) % 9),
    `Place ${index}`,
    ...PARTIES.map(() => Math.floor(random() * 5000)),
  ]);
}

const wide = (count: number): Rows => [
  ['District', 'Seats', 'Municipality', ...PARTIES],
  ...municipalities(count),
];
const long = (count: number): Rows => [
  ['District', 'Seats', 'Municipality', 'Party', 'Votes'],
  ...municipalities(count).flatMap((row) =>
    PARTIES.map((party, at) => [...row.slice(0, 3), party, row[3 + at]!]),
  ),
];
const csv = (rows: Rows): Uint8Array => new TextEncoder().encode(rows.join('\n'));
const book = (bookType: 'xlsx' | 'xls' | 'ods', rows: Rows): Uint8Array =>
  new Uint8Array(
    write({ SheetNames: ['1'], Sheets: { 1: utils.aoa_to_sheet(rows) } }, { type: 'array', bookType }),
  );

for (const [name, file] of Object.entries<(count: number) => Uint8Array>({
  'CSV, a row for each municipality': (count) => csv(wide(count)),
  'CSV, a row for each list': (count) => csv(long(count)),
  XLSX: (count) => book('xlsx', wide(count)),
  XLS: (count) => book('xls', wide(count)),
  ODS: (count) => book('ods', wide(count)),
})) {
  const load = (bytes: Uint8Array) => () => readElection([{ name: 'table', bytes }]);
  const { small, large } = await medians({ small: load(file(300)), large: load(file(3000)) }, { rounds: 3 });
  report(`${name}, 3,000 against 300`, large / small, '×', 12, `${large.toFixed(0)} ms`);
}
