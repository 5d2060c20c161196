import { fromNumber } from '../exact/decimal.js';
import { type Fraction, lcm, roundHalfUp, sum, ZERO } from '../exact/fraction.js';
import type { CheckedElection } from './check.js';
import type { Rules } from './rules.js';

/** The exact sum of counts, of which NO_LIST is none. */
export function sumOfCounts(counts: readonly number[]): Fraction {
  let total = 0;
  for (const count of counts) if (count > 0) total += Number.isInteger(count) ? count : Number.NaN;
  // Doubles add whole numbers exactly while the sum stays below 2^53.
  return Number.isSafeInteger(total)
    ? fromNumber(total)
    : sum(counts.filter((count) => count > 0).map(fromNumber));
}

/** Each party's votes in all districts. */
export function partyVotes({ parties, votes }: CheckedElection): Fraction[] {
  return sumsByParty(parties, votes);
}

/** `sumOfCounts` for each column. */
function sumsByParty(parties: readonly string[], rows: readonly (readonly number[])[]): Fraction[] {
  return parties.map((_, party) => {
    let total = 0;
    for (const row of rows)
      if (row[party]! > 0) total += Number.isInteger(row[party]) ? row[party]! : Number.NaN;
    return Number.isSafeInteger(total) ? fromNumber(total) : sumOfCounts(rows.map((row) => row[party]!));
  });
}

/** GPR § 103: a voter has as many votes as the district has seats. */
export function voterNumber(votes: number, seats: number, rule: Rules['voterNumbers']): Fraction {
  if (votes <= 0) return ZERO;
  if (rule === 'votes') return fromNumber(votes);
  const exact = { n: BigInt(votes), d: BigInt(seats) };
  return rule === 'rounded' ? { n: roundHalfUp(exact), d: 1n } : exact;
}

/** The same, rounded. Doubles divide whole numbers below 2^52 without passing the next whole number. */
function roundedVoters(votes: number, seats: number): number {
  return votes < 2 ** 50
    ? Math.floor((2 * votes + seats) / (2 * seats))
    : Number(voterNumber(votes, seats, 'rounded').n);
}

/** Each party's sum of voter numbers. */
export function partyVoters(
  election: CheckedElection,
  districtSeats: readonly number[],
  rule = election.rules.voterNumbers,
): Fraction[] {
  const { parties, votes } = election;
  if (rule === 'votes') return partyVotes(election);
  if (rule === 'rounded') {
    const voters = votes.map((row, district) =>
      row.map((count) => roundedVoters(count, districtSeats[district]!)),
    );
    return sumsByParty(parties, voters);
  }
  // Districts of one size share a denominator, which saves nearly all work on fractions.
  const bySize = new Map<number, number[][]>();
  for (const [district, seats] of districtSeats.entries()) {
    if (!bySize.get(seats)?.push(votes[district]!)) bySize.set(seats, [votes[district]!]);
  }
  const d = [...bySize.keys()].reduce((common, seats) => lcm(common, BigInt(seats)), 1n);
  const groups = [...bySize].map(([seats, rows]) => ({
    sums: sumsByParty(parties, rows),
    factor: d / BigInt(seats),
  }));
  return parties.map((_, party) => {
    let n = 0n;
    for (const { sums, factor } of groups) n += sums[party]!.n * factor;
    return { n, d };
  });
}
