import type { CheckedElection } from '../../election/check.js';
import { guaranteeHolders } from '../../election/guarantee.js';
import { byName, own } from '../../election/records.js';
import type { ByList, Result } from '../../election/result.js';
import { sumOf } from '../../exact/sum.js';
import type { UpperApportionment } from '../../law/lists.js';

/** The legal result by number, as `seats[district][party]`. */
export interface Baseline extends UpperApportionment {
  seats: number[][];
}

/** Undefined where the law has not settled steps 1 and 2. The guarantee's holders are for a result of one part. */
export function upperOf(election: CheckedElection, result: Result): UpperApportionment | undefined {
  const { districtSeats, partySeats } = result;
  if (!districtSeats || !partySeats) return undefined;
  const qualified = new Set(result.qualified);
  const upper = {
    districtSeats: election.districts.map((name) => own(districtSeats, name)!),
    qualified: election.parties.map((name) => qualified.has(name)),
    partySeats: election.parties.map((name) => own(partySeats, name)!),
  };
  return election.rules.winnerGuarantee
    ? { ...upper, holders: guaranteeHolders(election, upper, result) }
    : upper;
}

/** Undefined where the law has not settled the lists' seats. A lot among candidates does not matter. */
export function baselineOf(election: CheckedElection, result: Result): Baseline | undefined {
  const upper = upperOf(election, result);
  return upper && result.seats && { ...upper, seats: seatTable(election, result.seats) };
}

export function seatTable({ districts, parties }: CheckedElection, seats: ByList<number>): number[][] {
  return districts.map((district) => {
    const won = own(seats, district);
    return parties.map((party) => own(won, party) ?? 0);
  });
}

/** As in a result: lists without a seat are left out. */
export function namedSeats(
  { districts, parties }: CheckedElection,
  seats: readonly (readonly number[])[],
): ByList<number> {
  return byName(districts, (district) => byName(parties, (party) => seats[district]![party] || undefined));
}

export function columnSums(table: readonly (readonly number[])[]): number[] {
  return table[0]!.map((_, column) => sumOf(table, (row) => row[column]!));
}
