// One distribution of the old system: Federal Act on Political Rights (BPR), Art. 40 and 41.

import { solveVector, type VectorSolution } from '../apportion/vector.js';
import { fromNumber } from '../exact/decimal.js';
import { compare, divide, type Fraction, floor, fraction, multiply, subtract } from '../exact/fraction.js';
import { byStrength } from './vector-step.js';

/** A list, or a group of lists that takes part as one: a sub-alliance, an alliance, or the whole district. */
export interface Group {
  votes: Fraction;
  parties: number[];
  /** None for a list. */
  members: Group[];
  /** A list's candidates' votes, the most first, where they are known. */
  candidates?: number[];
}

/** A group's seats among its members. What stays tied needs the lot (Art. 41). */
export function distribute(group: Group, total: number): VectorSolution {
  const { members } = group;
  // The first and the further distributions together give the seats of D'Hondt.
  let solution = solveVector({
    weights: members.map(({ votes }) => votes),
    total,
    rounding: 'down',
  }) as VectorSolution;
  const quota = fraction(floor(divide(group.votes, fraction(total + 1))) + 1n); // Art. 40
  // Art. 41: the larger remainder of the first distribution, more party votes, the stronger next candidate.
  const tieBreaks: ((member: Group, index: number) => Fraction | undefined)[] = [
    ({ votes }) => subtract(votes, multiply(quota, fraction(floor(divide(votes, quota))))),
    ({ votes }) => votes,
    (member, index) => nextCandidate(member, solution.seats[index]!),
  ];

  for (const tieBreak of tieBreaks) {
    const strengths = new Map(solution.tied.map((index) => [index, tieBreak(members[index]!, index)]));
    if (solution.open === 0 || [...strengths.values()].includes(undefined)) break;
    solution = byStrength(solution, (index) => strengths.get(index)!);
  }
  return solution;
}

/** The votes of the candidate whom one more seat would elect; -1 where the list has none left. */
function nextCandidate(group: Group, seats: number): Fraction | undefined {
  if (group.members.length === 0) return group.candidates && fromNumber(group.candidates[seats] ?? -1);
  const [now, then] = [distribute(group, seats), distribute(group, seats + 1)];
  const claims = group.members.flatMap((member, index) =>
    then.seats[index]! + Number(then.tied.includes(index)) > now.seats[index]!
      ? [nextCandidate(member, now.seats[index]!)]
      : [],
  );
  return claims.includes(undefined) ? undefined : claims.sort((a, b) => compare(b!, a!))[0];
}
