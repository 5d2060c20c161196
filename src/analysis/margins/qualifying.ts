import type { CheckedElection } from '../../election/check.js';
import { partyVotes, sumOfCounts } from '../../election/totals.js';
import { type Fraction, sum, toNumber } from '../../exact/fraction.js';
import { qualifiedParties } from '../../law/quorum.js';
import { type Keyed, Recent } from './search.js';

/** Its key names the parties that have crossed the quorum. */
export interface Qualified extends Keyed {
  qualified: boolean[];
}

/** As a part of the sums that a share is taken of. Far more than the error of doubles. */
const DOUBT = 1e-13;

/** Who reaches the quorum when one list's votes change, without counting all other lists again. */
export class Qualifying {
  readonly real: Qualified;
  private readonly known = new Recent<Qualified>();
  private readonly votes: Amounts;
  private readonly voters: Amounts;
  private readonly inDistricts: number[];
  /** By district and party: whether the list reaches the quorum there. */
  private readonly reaches: boolean[][];
  /** By party: how many of its lists reach the quorum in their district, and how many have votes. */
  private readonly reaching: number[];
  private readonly voted: number[];

  constructor(
    private readonly election: CheckedElection,
    voters: readonly Fraction[],
  ) {
    const { parties, votes, rules } = election;
    const { district } = rules.quorum;
    const alone = { ...election, rules: { ...rules, quorum: { district } } };
    this.real = { qualified: qualifiedParties(election, voters), key: '' };
    this.votes = amountsOf(partyVotes(election));
    this.voters = amountsOf(voters);
    this.inDistricts = votes.map((row) => toNumber(sumOfCounts(row)));
    this.reaches =
      district === undefined ? [] : votes.map((row) => qualifiedParties({ ...alone, votes: [row] }, voters));
    this.reaching = parties.map((_, party) => this.reaches.filter((row) => row[party]).length);
    this.voted = parties.map((_, party) => votes.filter((row) => row[party]! > 0).length);
  }

  exactly(changed: CheckedElection, voters: readonly Fraction[]): Qualified {
    const qualified = qualifiedParties(changed, voters);
    return this.crossedBy([...qualified.keys()].filter((at) => qualified[at] !== this.real.qualified[at]));
  }

  /** With these `votes` for a list and `voters` for its party. Undefined where doubles cannot tell. */
  roughly(district: number, own: number, votes: number, voters: number): Qualified | undefined {
    const { quorum } = this.election.rules;
    const row = this.election.votes[district]!;
    const more = votes - row[own]!;
    const leads = [
      lead(this.votes, quorum.total, own, more),
      lead(this.voters, quorum.voters, own, voters - this.voters.each[own]!),
    ].filter((each) => each !== undefined);
    const here = lead({ each: row, all: this.inDistricts[district]! }, quorum.district, own, more);
    const hasVotes = votes > 0 || this.voted[own]! > Number(row[own]! > 0);
    if (!here && leads.length === 0)
      return this.crossedBy(hasVotes === this.real.qualified[own] ? [] : [own]);

    const crossed: number[] = [];
    for (let party = 0; party < row.length; party++) {
      let best = Number.NEGATIVE_INFINITY;
      if (party === own ? hasVotes : this.voted[party]! > 0) {
        if (here && this.reaching[party]! > Number(this.reaches[district]![party]))
          best = Number.POSITIVE_INFINITY;
        else if (here && (party === own ? votes : row[party]!) > 0) best = here(party);
        for (const each of leads) best = Math.max(best, each(party));
      }
      if (!(Math.abs(best) > DOUBT)) return undefined;
      if (best > 0 !== this.real.qualified[party]) crossed.push(party);
    }
    return this.crossedBy(crossed);
  }

  private crossedBy(parties: readonly number[]): Qualified {
    if (parties.length === 0) return this.real;
    const key = String(parties);
    return this.known.get(key, () => {
      const qualified = [...this.real.qualified];
      for (const party of parties) qualified[party] = !qualified[party];
      return { qualified, key };
    });
  }
}

interface Amounts {
  each: readonly number[];
  all: number;
}

function amountsOf(amounts: readonly Fraction[]): Amounts {
  return { each: amounts.map(toNumber), all: toNumber(sum(amounts)) };
}

/** How far a party is above the bar if `own` has so much `more`, as a part of the sums before and after. */
function lead(
  { each, all }: Amounts,
  percent: number | undefined,
  own: number,
  more: number,
): ((party: number) => number) | undefined {
  if (percent === undefined) return undefined;
  const [bar, scale] = [((all + more) * percent) / 100, 2 * all + more];
  return (party) => (each[party]! + (party === own ? more : 0) - bar) / scale;
}
