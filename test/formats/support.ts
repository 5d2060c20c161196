import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import writeXlsx from 'write-excel-file/universal';
import { InputError } from '../../src/election/input-error.js';
import { checkMap, formatMap, readElection } from '../../src/formats/index.js';
import { fixturePath, thirdPartyPath } from '../support/fixtures.js';

export const bytesOf = (content) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

/** One file's content, or several by name. */
export function filesOf(content) {
  const named =
    typeof content === 'string' || content instanceof Uint8Array ? { 'votes.csv': content } : content;
  return Object.entries(named).map(([name, bytes]) => ({ name, bytes: bytesOf(bytes) }));
}

/** Whatever is read unaided must come out the same by the map that it gives, once that has been through a file. */
export async function read(content, options = {}) {
  const reading = await readElection(filesOf(content), options);
  if (reading.map && !options.map) {
    const map = checkMap(JSON.parse(formatMap(reading.map)));
    const again = await readElection(filesOf(content), { ...options, map, onProgress: undefined });
    expect([again.election, again.circles]).toEqual([reading.election, reading.circles]);
  }
  return reading;
}

export const sample = (name) => readFileSync(fixturePath(`tables/${name}`));
export const thirdParty = (...paths) =>
  Object.fromEntries(paths.map((path) => [path, readFileSync(thirdPartyPath(path))]));

/** The InputError that reading must end in. */
export async function refusal(content, options = {}) {
  const outcome = await read(content, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return outcome;
}

export const noticesOf = ({ notices }) => notices.map(({ en }) => en).join('\n');

/** What decides the seats of lists. */
export const figuresOf = ({ districts }) =>
  districts.map(({ name, seats, votes }) => ({ name, seats, votes }));

/** A workbook from sheets of plain values. */
export async function workbook(sheets) {
  const written = writeXlsx(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data })));
  return new Uint8Array(await (await written.toBlob()).arrayBuffer());
}

/** Lines of a table, written as an indented block. */
export const table = (text) => `${text.trim().replace(/\n +/g, '\n')}\n`;
