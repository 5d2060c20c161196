// Counts what the draws gave.
import { NO_LIST } from '../../election/check.js';
import { byName } from '../../election/records.js';
import { sumOf } from '../../exact/sum.js';
import type { Votes } from './draws.js';
import type { Night } from './night.js';
import type { OpenSeats, ProjectedList, Projection, Range } from './types.js';

/** What a range leaves out on each side, and the chance under which a seat does not count as open. */
const TAIL = 0.05;

/** One legal allocation. */
export interface Parliament {
  /** `seats[district][party]`. */
  seats: readonly (readonly number[])[];
  qualified: readonly boolean[];
}

/** Seats to how often they came out. */
type Histogram = number[];

/** Each party's part of all voter numbers. */
export function voterShares(votes: Votes, votesEach: readonly number[]): number[] {
  const voters = votes[0]!.map(() => 0);
  for (const [district, row] of votes.entries())
    for (let party = 0; party < row.length; party++)
      if (row[party]! > 0) voters[party]! += row[party]! / votesEach[district]!;
  const total = sumOf(voters) || 1;
  return voters.map((each) => each / total);
}

export class Tally {
  draws = 0;
  private readonly lists: Histogram[][];
  private readonly parties: { seats: Histogram; shares: number[]; qualified: number }[];

  constructor(private readonly night: Night) {
    this.lists = night.stands.map((row) => row.map(() => []));
    this.parties = night.election.parties.map(() => ({ seats: [], shares: [], qualified: 0 }));
  }

  add(votes: Votes, { seats, qualified }: Parliament): void {
    const shares = voterShares(votes, this.night.votesEach);
    for (const [party, tally] of this.parties.entries()) {
      let total = 0;
      for (let district = 0; district < seats.length; district++) {
        const won = seats[district]![party]!;
        const list = this.lists[district]![party]!;
        list[won] = (list[won] ?? 0) + 1;
        total += won;
      }
      tally.seats[total] = (tally.seats[total] ?? 0) + 1;
      tally.shares.push(shares[party]!);
      tally.qualified += Number(qualified[party]);
    }
    this.draws++;
  }

  /** The chances and ranges, around one parliament and its votes. */
  around(votes: Votes, { seats }: Parliament): Pick<Projection, 'parties' | 'lists' | 'open'> {
    const { districts, parties } = this.night.election;
    const shares = voterShares(votes, this.night.votesEach);
    return {
      parties: byName(parties, (party) => {
        const tally = this.parties[party]!;
        const total = sumOf(seats.map((row) => row[party]!));
        return {
          seats: total,
          seatRange: rangeOf(
            tally.seats.flatMap((times, won) => Array<number>(times).fill(won)),
            total,
          ),
          share: shares[party]!,
          shareRange: rangeOf(tally.shares, shares[party]!),
          quorum: tally.qualified / this.draws,
          chances: this.chances(tally.seats),
        };
      }),
      lists: districts.flatMap((district, index) =>
        parties.flatMap((name, party): ProjectedList[] =>
          votes[index]![party] === NO_LIST
            ? []
            : [
                {
                  district,
                  party: name,
                  seats: seats[index]![party]!,
                  chances: this.chances(this.lists[index]![party]!),
                },
              ],
        ),
      ),
      open: districts
        .map((_, index) => this.open(index, sumOf(seats[index]!)))
        .filter((open) => open.seats > 0),
    };
  }

  private chances(histogram: Histogram): Record<string, number> {
    return Object.fromEntries(Object.entries(histogram).map(([won, times]) => [won, times / this.draws]));
  }

  private open(district: number, seats: number): OpenSeats {
    const { districts, parties } = this.night.election;
    const open: OpenSeats = { district: districts[district]!, seats, contenders: [] };
    for (const [party, histogram] of this.lists[district]!.entries()) {
      let fewer = 0;
      for (let seat = 1; seat < histogram.length; seat++) {
        fewer += histogram[seat - 1] ?? 0;
        const chance = (this.draws - fewer) / this.draws;
        if (fewer <= TAIL * this.draws) open.seats--;
        else if (chance >= TAIL) open.contenders.push({ party: parties[party]!, seat, chance });
      }
    }
    open.contenders.sort((a, b) => b.chance - a.chance);
    return open;
  }
}

/** The middle 90 % of the values, widened where it must be to hold the figure that it goes with. */
export function rangeOf(values: readonly number[], figure: number): Range {
  const sorted = Float64Array.from(values).sort();
  const cut = Math.floor(TAIL * sorted.length);
  return [Math.min(figure, sorted[cut]!), Math.max(figure, sorted[sorted.length - 1 - cut]!)];
}
