// Loading eCH-0252, against a bare streaming parse of the same bytes and against a delivery ten times as large.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import type { InputFile } from '../src/formats/index.js';
import { delivery, deliveryParts } from '../test/formats/ech-delivery.js';
import { realisticElection } from '../test/support/random.js';
import { measureProcess, medians, report } from './measure.js';

// The built library, since that is what users run.
const { readElection }: typeof import('../src/formats/index.js') = await import(
  pathToFileURL('dist/formats.js').href
);

const SAMPLE = '../shared/third-party/ech-0252/grisons-2023-';
const HAS_SAMPLE = existsSync(`${SAMPLE}information.xml`);
const CHUNK = 2 ** 16;

// A copy of the parser of its own: code that has seen two sets of handlers is slower, which would flatter us.
await import('saxes');
const require = createRequire(import.meta.url);
delete require.cache[require.resolve('saxes')];
const { SaxesParser }: typeof import('saxes') = require('saxes');

/** The Grisons delivery, or one of about its size where that is absent. */
function sample(): string[] {
  if (HAS_SAMPLE)
    return [
      readFileSync(`${SAMPLE}information.xml`, 'utf8'),
      gunzipSync(readFileSync(`${SAMPLE}results.xml.gz`)).toString(),
    ];
  console.log('../shared/third-party is absent: measuring a generated delivery.');
  return Object.values(deliveryParts(realisticElection(10, 25, 1), { circles: 52, panachage: 2 })).map(
    (part) => delivery(part),
  );
}

/** Every counting circle ten times, under new numbers. */
function tenfold(xml: string): string {
  const copies = (element: string): string =>
    Array.from({ length: 10 }, (_, copy) => element.replace(/(countingCircleId>)(?=\w)/, `$1${copy}-`)).join(
      '',
    );
  const name = xml.includes('countingCircleResult>') ? 'countingCircleResult' : 'countingCircle';
  return xml.replace(new RegExp(`<((?:[\\w-]+:)?${name})>.*?</\\1>`, 'gs'), copies);
}

const asFiles = (texts: string[]): (InputFile & { bytes: Buffer })[] =>
  texts.map((text) => ({ name: 'delivery', bytes: Buffer.from(text) }));

/** Decodes and tokenises, with handlers that do nothing. */
function bareParse(bytes: Uint8Array): void {
  const parser = new SaxesParser();
  const decoder = new TextDecoder();
  for (const event of ['opentag', 'text', 'closetag'] as const) parser.on(event, () => undefined);
  for (let start = 0; start < bytes.length; start += CHUNK)
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK), { stream: true }));
  parser.close();
}

/** Of the whole command, in a process of its own, reading from disk. */
function peakMegabytes(files: ReturnType<typeof asFiles>): number {
  const folder = mkdtempSync(join(tmpdir(), 'doppelproporz-'));
  try {
    const paths = files.map(({ bytes }, index) => {
      writeFileSync(join(folder, `${index}.xml`), bytes);
      return join(folder, `${index}.xml`);
    });
    return measureProcess(['dist/cli.cjs', 'convert', ...paths, '--out', join(folder, 'election.json')])
      .megabytes;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const size = (files: ReturnType<typeof asFiles>): string =>
  `${(files.reduce((sum, { bytes }) => sum + bytes.length, 0) / 2 ** 20).toFixed(0)} MB`;

const texts = sample();
const small = asFiles(texts);
const first = await medians(
  { bare: () => small.map(({ bytes }) => bareParse(bytes)), load: () => readElection(small) },
  { millisecondsEach: 500 },
);
// The target is the real delivery's. The generated one has shorter tags, so less of its time is parsing.
report(
  `eCH, ${size(small)}: loading / bare streaming parse`,
  first.load / first.bare,
  '×',
  HAS_SAMPLE ? 1.5 : undefined,
  `${first.load.toFixed(0)} ms`,
);

const large = asFiles(texts.map(tenfold));
const second = await medians(
  { small: () => readElection(small), large: () => readElection(large) },
  { rounds: 5, millisecondsEach: 1000 },
);
report(
  `eCH, ${size(large)}: loading / loading ${size(small)}`,
  second.large / second.small,
  '×',
  12,
  `${second.large.toFixed(0)} ms`,
);
report(`eCH, ${size(large)}: peak memory of convert`, peakMegabytes(large), 'MB', 300);
