import type { DivisorSearch } from '../apportion/divisors/short.js';
import type { CheckedElection } from '../election/check.js';
import { partyVoters, partyVotes, sumOfCounts } from '../election/totals.js';
import { fromNumber } from '../exact/decimal.js';
import { compare, type Fraction, multiply, sum, toNumber } from '../exact/fraction.js';
import type { Allotment, Constituency } from './allotment.js';

const PER_CENT: Fraction = { n: 1n, d: 100n };

/** Every key is there from the start, which makes the steps' copies several times faster. */
const NOTHING_YET = {
  partySeats: undefined,
  holders: undefined,
  solution: undefined,
  seats: undefined,
  divisors: undefined,
};

/** GPR § 102: the parties that take part. No quorum applies where nobody is elected by list votes. */
export function applyQuorum(
  { part, election, districtSeats }: Constituency,
  search: DivisorSearch,
): Allotment {
  const voters = partyVoters(election, districtSeats);
  const qualified =
    part.procedure === 'majority' || part.procedure === 'unopposed'
      ? election.parties.map(() => part.procedure === 'unopposed')
      : qualifiedParties(election, voters);
  return { part, election, districtSeats, search, voters, qualified, ...NOTHING_YET };
}

/** For each party, whether it reaches the quorum. One share is enough, and reaching it exactly counts. */
export function qualifiedParties(election: CheckedElection, voters: readonly Fraction[]): boolean[] {
  const { district, total, voters: ofVoters } = election.rules.quorum;
  const votes = partyVotes(election);
  const bar = (whole: Fraction, percent: number): Fraction =>
    multiply(whole, multiply(fromNumber(percent), PER_CENT));
  const overall = (amounts: readonly Fraction[], percent: number): ((party: number) => boolean) => {
    const needed = bar(sum(amounts), percent);
    return (party) => amounts[party]!.n > 0n && compare(amounts[party]!, needed) >= 0;
  };

  const tests: ((party: number) => boolean)[] = [];
  if (total !== undefined) tests.push(overall(votes, total));
  if (ofVoters !== undefined) tests.push(overall(voters, ofVoters));
  if (district !== undefined) {
    const reached = votes.map(() => false);
    for (const row of election.votes) {
      const all = sumOfCounts(row);
      // Doubles only spare the exact comparison where it is hopeless.
      const nearly = toNumber(all) * (district / 100) * (1 - 1e-9);
      let needed: Fraction | undefined;
      for (let party = 0; party < row.length; party++) {
        const count = row[party]!;
        if (reached[party] || count <= 0 || count < nearly) continue;
        needed ??= bar(all, district);
        reached[party] = compare(fromNumber(count), needed) >= 0;
      }
    }
    tests.push((party) => reached[party]!);
  }
  return votes.map(({ n }, party) => n > 0n && (tests.length === 0 || tests.some((passes) => passes(party))));
}
