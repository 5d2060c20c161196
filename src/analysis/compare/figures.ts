// How well a method's seats fit the votes. Doubles will do: these figures decide no seat.

import type { CheckedElection } from '../../election/check.js';
import type { Part } from '../../election/result.js';
import { sumOf } from '../../exact/sum.js';
import { type Baseline, columnSums } from './baseline.js';

/** Shares and indices run from 0 to 1, and count exact voter numbers. */
export interface Figures {
  /** The share of the voters that bears on no seat. */
  lostShare: number;
  /** √(½ Σ (party's share of voters − of seats)²). */
  gallagher: number;
  /** ½ Σ |party's share of voters − of seats|. */
  loosemoreHanby: number;
  /** The seats that go to another party than under the law. */
  movedBetweenParties: number;
  /** The seats that go to another list than under the law. */
  movedBetweenLists: number;
}

/** Seats by list and by party. */
export interface Tally {
  lists: readonly (readonly number[])[];
  parties: readonly number[];
}

export class Yardstick {
  /** Each list's share of all voters. */
  private readonly shares: number[][];
  readonly partyShares: number[];

  constructor(
    private readonly election: CheckedElection,
    private readonly law: Baseline,
  ) {
    const countsVoters = election.rules.voterNumbers === 'votes';
    // A district that elects by majority has no seats here, so its votes do not count either.
    const voters = election.votes.map((row, district) => {
      const seats = sumOf(law.seats[district]!);
      return row.map((votes) => (seats > 0 ? Math.max(votes, 0) / (countsVoters ? 1 : seats) : 0));
    });
    const all = sumOf(voters.map((row) => sumOf(row))) || 1;
    this.shares = voters.map((row) => row.map((amount) => amount / all));
    this.partyShares = columnSums(this.shares);
  }

  /** Bounds on the figures of any allocation between two. They meet where the two are the same. */
  measure(parts: readonly Part[], least: Tally, most: Tally): [Figures, Figures] {
    const size = sumOf(this.law.partySeats) || 1;
    const gaps = this.partyShares.map((share, party) => [
      least.parties[party]! / size - share,
      share - most.parties[party]! / size,
    ]);
    const bound = (gap: number[], losing: Tally, gaining: Tally): Figures => ({
      lostShare: sumOf(this.lost(parts, losing)),
      gallagher: Math.sqrt(sumOf(gap.map((each) => each * each)) / 2),
      loosemoreHanby: sumOf(gap) / 2,
      movedBetweenParties: gained(gaining.parties, this.law.partySeats),
      movedBetweenLists: sumOf(gaining.lists.map((row, district) => gained(row, this.law.seats[district]!))),
    });
    return [
      bound(
        gaps.map((pair) => Math.max(0, ...pair)),
        most,
        least,
      ),
      bound(
        gaps.map((pair) => Math.max(...pair.map(Math.abs))),
        least,
        most,
      ),
    ];
  }

  /** For each district, the share of its own voters that bears on no seat. */
  lostByDistrict(parts: readonly Part[], seats: Tally): number[] {
    return this.lost(parts, seats).map((lost, district) => lost / (sumOf(this.shares[district]!) || 1));
  }

  /** For each district, the share of all voters that is lost there. */
  private lost(parts: readonly Part[], seats: Tally): number[] {
    const { document, districts, parties } = this.election;
    const partOf = new Map(parts.flatMap((part) => part.districts.map((name) => [name, part] as const)));
    // A vote bears on the seats of its party in all its region.
    const pooled = new Map<Part, readonly number[]>();
    for (const part of parts.filter(({ procedure }) => procedure === 'biproportional')) {
      const lists = seats.lists.filter((_, at) => partOf.get(districts[at]!) === part);
      pooled.set(part, parts.length === 1 ? seats.parties : columnSums(lists));
    }
    return this.shares.map((row, district) => {
      const part = partOf.get(districts[district]!)!;
      const counts = (pooled.get(part) ?? seats.lists[district]!).map((won) => won > 0);
      const allied = part.procedure === 'hagenbach-bischoff' && !part.reason;
      const alliances = allied ? document.districts[district]!.alliances : undefined;
      for (const alliance of alliances ?? []) {
        const members = alliance.flat().map((name) => parties.indexOf(name));
        if (members.some((party) => counts[party])) for (const party of members) counts[party] = true;
      }
      return sumOf(row.filter((_, party) => !counts[party]));
    });
  }
}

function gained(seats: readonly number[], law: readonly number[]): number {
  return sumOf(seats.map((count, place) => Math.max(0, count - law[place]!)));
}
