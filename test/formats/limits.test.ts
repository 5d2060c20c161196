import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readElection } from '../../src/formats/index.js';
import { delivery } from './ech-delivery.js';
import { bytesOf, read, refusal, sample } from './support.js';

const MB = 2 ** 20;
const spaces = Buffer.alloc(65 * MB, ' ');

describe('a file past the limits', () => {
  test.each([
    ['a,b\n', 65 * MB, /limit of 64 MB/],
    ['<?xml version="1.0"?>', 513 * MB, /limit of 512 MB/],
  ])('is refused by its size, and closed, after the first chunk of %j', async (start, size, message) => {
    const state = { chunks: 0, closed: false };
    async function* bytes() {
      try {
        for (;;) yield bytesOf(start.padEnd(2048 + state.chunks++));
      } finally {
        state.closed = true;
      }
    }
    await expect(readElection([{ name: 'large', bytes: bytes(), size }])).rejects.toThrow(message);
    expect(state).toEqual({ chunks: 1, closed: true });
  });

  test('is refused where a stream never ends', async () => {
    async function* bytes() {
      for (;;) yield spaces.subarray(0, MB);
    }
    await expect(readElection([{ name: 'endless', bytes: bytes() }])).rejects.toThrow(/limit of 64 MB/);
  });

  test('is refused where a small archive unpacks past them', { tags: 'slow' }, async () => {
    expect((await refusal(gzipSync(spaces))).message).toMatch(
      /Unpacked, the file is past the limit of 64 MB/,
    );
    const zip = Buffer.from(zipSync({ 'xl/workbook.xml': spaces }, { level: 1 }));
    expect((await refusal(zip)).code).toBe('limit-exceeded');
    // The same archive, with a directory that understates its size.
    zip.writeUInt32LE(1000, zip.lastIndexOf('PK\x01\x02') + 24);
    zip.writeUInt32LE(1000, 22);
    expect((await refusal(zip)).code).toBe('limit-exceeded');
  });

  test('is refused where XML has no end of text, or its archive announces too much', {
    tags: 'slow',
  }, async () => {
    const archive = gzipSync(Buffer.concat([bytesOf(delivery().replace('</delivery>', '')), spaces]));
    expect((await refusal(archive)).message).toMatch(/limit of 16 MB between two elements/);
    const large = Buffer.concat(Array(10).fill(archive));
    large.writeUInt32LE(600 * MB, large.length - 4);
    expect((await refusal(large)).message).toMatch(/says that it unpacks past the limit of 512 MB/);
  });

  test('is refused where a table has too many rows or cells', async () => {
    expect((await refusal(`District,Seats,A\n${'N,1,1\n'.repeat(1000)}${','.repeat(30_000)}1`)).code).toBe(
      'limit-exceeded',
    );
    expect((await refusal(`District,Seats,A${'\n'.repeat(2 * MB)}`)).message).toMatch(
      /limit of 1,048,576 rows/,
    );
  });
});

describe('any file', () => {
  test('may be gzipped, and then its checksum must hold', async () => {
    const archive = gzipSync(sample('wide.csv'), { level: 0 });
    expect((await read(archive)).summary.en).toMatch(/3,565,562 votes/);
    archive.write('5821', archive.indexOf('5820'));
    expect((await refusal(archive)).code).toBe('damaged-archive');
  });

  test.each([
    ['', /is empty/],
    ['\ufeff \r\n', /is empty/],
    ['%PDF-1.7', /This is a PDF/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /has a password, is damaged/],
    [Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /not a file of votes/],
    ['Dear colleagues', /No table was found/],
  ])('is named for what it is: %j', async (content, message) => {
    expect((await refusal(content)).message).toMatch(message);
  });

  test('reports progress while it is read', { tags: 'slow' }, async () => {
    const calls = [];
    const text = `district,seats,party,votes\n${Array.from({ length: 5000 }, (_, index) => `District ${index},1,A,${index}`).join('\n')}`;
    await read(text, { onProgress: (file, done, total) => calls.push([file, done / total]) });
    expect(calls.length).toBeGreaterThan(3);
    expect(calls.at(-1)).toEqual(['votes.csv', expect.closeTo(1, 2)]);
  });
});
