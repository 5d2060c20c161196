// The log's head, kept beside the database. SQLite silently drops what a damaged write-ahead log held, and what is
// left passes for a whole log. Only this file shows that more was acknowledged.
import { closeSync, constants, existsSync, fsyncSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { ChainHead } from '../workflow/model.js';
import { sha256 } from './log.js';

export const HEAD = 'office.head';

/** Always of one length, and within one sector: it is overwritten in place, which works on a full disk. */
function lineOf({ number, hash }: ChainHead): string {
  const head = `${String(number).padStart(12, '0')} ${hash}`;
  return `${head} ${sha256(head).slice(0, 16)}\n`;
}

/** None where the file is missing or fails its checksum: its own damage says nothing of the database. */
export function readHead(folder: string): ChainHead | undefined {
  const file = join(folder, HEAD);
  if (!existsSync(file)) return undefined;
  const text = readFileSync(file, 'latin1');
  const [number = '', hash = ''] = text.split(' ');
  const head = { number: Number(number), hash };
  return text.startsWith(lineOf(head)) ? head : undefined;
}

export function writeHead(folder: string, head: ChainHead): void {
  const file = join(folder, HEAD);
  const isNew = !existsSync(file);
  const descriptor = openSync(file, constants.O_WRONLY | constants.O_CREAT, 0o600);
  try {
    writeSync(descriptor, lineOf(head), 0);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  if (isNew) flushFolder(folder);
}

/** Makes a file's name as durable as its bytes. */
export function flushFolder(folder: string): void {
  // Windows cannot open a folder.
  if (process.platform !== 'win32') flush(folder, 'r');
}

export function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
