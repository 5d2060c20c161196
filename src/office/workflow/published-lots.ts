import type { Publication, RecordedLot } from './model.js';

/** How many of the recorded lots, from the first, are final: all that were recorded before the last publication. */
export function publishedLots(lots: readonly RecordedLot[], versions: readonly Publication[]): number {
  const last = versions.at(-1);
  // Earlier releases did not count them.
  return last ? (last.lots ?? lots.filter(({ recorded }) => recorded.at <= last.at).length) : 0;
}
