import type { CheckedElection } from '../../election/check.js';
import { LIMITS } from '../../election/limits.js';
import type { PartResult } from '../../election/parts.js';
import { own } from '../../election/records.js';
import type { CompleteResult, Part } from '../../election/result.js';
import { partyVoters, voterNumber } from '../../election/totals.js';
import { fromNumber, toExactString } from '../../exact/decimal.js';
import { add, type Fraction, fraction, subtract, toNumber } from '../../exact/fraction.js';
import { electsSilently } from '../../law/outside.js';
import type { Budget } from './budget.js';
import type { StandingLots } from './lots.js';
import { type Qualified, Qualifying } from './qualifying.js';
import type { Direction, Undecided } from './types.js';

/** One part of the real election and its result, by the numbers of districts and parties. */
export interface Baseline {
  part: Part;
  election: CheckedElection;
  districtSeats: number[];
  voters: Fraction[];
  qualifying: Qualifying;
  partySeats: number[];
  /** The parties' seats in the whole parliament. */
  totals: number[];
  seats: number[][];
  lots: StandingLots;
  budget: Budget;
}

/** The seats of lists, each by its cell: `district * parties + party`. */
export type CellSeats = ReadonlyMap<number, number>;

/** A changed election that settles its seats. The two counts are those of the changed list and its party. */
export interface Seated {
  status: 'complete';
  listSeats: number;
  partySeats: number;
  qualified: readonly boolean[];
  /** All lists whose seats differ from the real ones, and maybe others. */
  seats(): CellSeats;
}

export type Outcome = Seated | Pick<Undecided, 'status'>;

/** The outcomes as a list's votes change, each with the first step that gives it. None that is asked for is skipped. */
export type Walk = (shift: Shift) => Iterable<[step: number, outcome: Outcome]>;

export function baselineOf(
  { part, election, result }: PartResult<CompleteResult>,
  lots: StandingLots,
  inAll: Record<string, number>,
  budget: Budget,
): Baseline {
  const { districts, parties } = election;
  const districtSeats = districts.map((district) => own(result.districtSeats, district)!);
  const voters = partyVoters(election, districtSeats);
  return {
    part,
    election,
    districtSeats,
    voters,
    qualifying: new Qualifying(election, voters),
    partySeats: parties.map((party) => own(result.partySeats, party)!),
    totals: parties.map((party) => own(inAll, party)!),
    seats: districts.map((district) => parties.map((party) => own(own(result.seats, district), party) ?? 0)),
    lots,
    budget,
  };
}

/** Without this list's votes the district would have none, and would seem to have held no poll. That is no margin. */
function turnsSilent({ election, districtSeats }: Baseline, district: number, party: number): boolean {
  if (election.rules.uncontested !== 'silent') return false;
  const real = election.document.districts[district]!;
  return electsSilently(
    { ...real, votes: { ...real.votes, [election.parties[party]!]: 0 } },
    districtSeats[district]!,
  );
}

/** One list's votes going up or down, a whole vote at each step, with all else unchanged. */
export class Shift {
  readonly sign: 1 | -1;
  readonly votes: number;
  /** The last step that is asked for, and at which the list's votes are still a valid count. */
  last: number;
  /** Whether all that is still asked for is a change of the party's seats. */
  onlyParty = false;
  /** A small part of the votes that a seat takes here, for a search to start with. */
  readonly stride: number;
  private readonly votersElsewhere: Fraction;
  private readonly roughlyElsewhere: number;
  private readonly quorums = new Map<number, Qualified>();

  constructor(
    readonly baseline: Baseline,
    readonly district: number,
    readonly party: number,
    readonly direction: Direction,
    most: number = LIMITS.count,
  ) {
    const row = baseline.election.votes[district]!;
    this.sign = direction === 'gain' ? 1 : -1;
    this.votes = row[party]!;
    this.last = Math.min(most, this.sign > 0 ? LIMITS.count - Math.ceil(this.votes) : Math.floor(this.votes));
    if (this.sign < 0 && this.last === this.votes && turnsSilent(baseline, district, party)) this.last--;
    this.stride = Math.max(...row) / baseline.districtSeats[district]! / 2;
    this.votersElsewhere = subtract(baseline.voters[party]!, this.voterNumber(this.votes));
    this.roughlyElsewhere = toNumber(this.votersElsewhere);
  }

  /** Decimals are added as decimals: 0.1 and 2 make 2.1. */
  votesAt(step: number): number {
    const change = this.sign * step;
    return Number.isInteger(this.votes)
      ? this.votes + change
      : Number(toExactString(add(fromNumber(this.votes), fraction(change))));
  }

  /** The party's sum of voter numbers. */
  votersAt(step: number): Fraction {
    return add(this.votersElsewhere, this.voterNumber(this.votesAt(step)));
  }

  /** The same as a double. */
  roughVotersAt(step: number): number {
    const { districtSeats, election } = this.baseline;
    const rule = election.rules.voterNumbers;
    const voters = this.votesAt(step) / (rule === 'votes' ? 1 : districtSeats[this.district]!);
    return this.roughlyElsewhere + (rule === 'rounded' ? Math.round(voters) : voters);
  }

  /** The list's own shares move one way and all others' the other, so no party crosses the quorum twice. */
  quorumAt(step: number): Qualified {
    const { qualifying, voters, budget } = this.baseline;
    budget.spend(1);
    const votes = this.votesAt(step);
    const found =
      this.quorums.get(step) ??
      qualifying.roughly(this.district, this.party, votes, this.roughVotersAt(step)) ??
      qualifying.exactly(this.electionWith(votes), voters.with(this.party, this.votersAt(step)));
    this.quorums.set(step, found);
    return found;
  }

  /** The district's votes, with so many for the list. */
  rowWith(votes: number): number[] {
    return this.baseline.election.votes[this.district]!.with(this.party, votes);
  }

  electionWith(votes: number): CheckedElection {
    const { election } = this.baseline;
    return { ...election, votes: election.votes.with(this.district, this.rowWith(votes)) };
  }

  private voterNumber(votes: number): Fraction {
    const { districtSeats, election } = this.baseline;
    return voterNumber(votes, districtSeats[this.district]!, election.rules.voterNumbers);
  }
}
