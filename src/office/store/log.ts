import { createHash } from 'node:crypto';
import type { ChainHead } from '../workflow/model.js';
import type { Change } from '../workflow/records.js';

/** Stored as JSON. Its hash is the SHA-256 of that very text, which holds the hash of the one before. */
export interface Entry {
  number: number;
  previous: string;
  at: string;
  by: string;
  action: string;
  /** Of the machine's table. Absent in the first. */
  edition?: number;
  reason?: string;
  changes: Change[];
}

export interface LogRow {
  number: number;
  hash: string;
  entry: string;
}

export const START: ChainHead = { number: 0, hash: '0'.repeat(64) };

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}
