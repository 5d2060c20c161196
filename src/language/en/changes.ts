import { seatCount, Term } from './glossary.js';
import { percent, series } from './style.js';

export const changeWords = {
  option:
    "The previous election, to show each party's gains and losses. Repeat it for an election in several files",
  unsettled:
    'The seats of the previous election are not settled: it needs a lot, or has no legal allocation. Give its result document, or record its lot.',
  title: 'Gains and losses',
  seats: `± ${Term.seats}`,
  share: '± Points',
  new: 'new',
  since: (election: string) =>
    `Gains and losses, in seats and points, are against the previous election: ${election}.`,
  sincePrevious: 'Gains and losses, in seats and points, are against the previous election.',
  recomputed: 'Its seats were allocated again from its votes.',
  merged: (party: string, from: string[]) => `${party} is compared with ${series(from)}.`,
  gone: (parties: string[]) => `No longer standing: ${series(parties)}.`,
  had: (party: string, seats: number, share: number) => `${party} (${seatCount(seats)}, ${percent(share)})`,
};
