// How far one weight can move before a vector is rounded otherwise. Doubles only say "surely not yet":
// every change of seats is worked out by the law.

import { freeSeats, ROUNDING_RULES, type RoundingRule } from '../../apportion/rounding.js';
import { solveVector, type VectorProblem } from '../../apportion/vector.js';
import { subtract, toNumber } from '../../exact/fraction.js';
import { sumOf } from '../../exact/sum.js';
import type { Group } from '../../law/hagenbach-bischoff.js';

/** Whether seats and ties surely stay as they are when one entry has this weight. */
export type Steady = (weight: number) => boolean;

export const NEVER: Steady = () => false;

/** Far more than the error of a quotient in doubles, and than that of an ideal share of up to 100,000 seats. */
const DOUBT = 1e-13;
const DOUBT_IN_SEATS = 1e-7;

/** For each entry of a vector. `known` are its seats after any lot, where there are such. */
export function steadyVector(problem: VectorProblem, known?: readonly number[]): (own: number) => Steady {
  const { total, rounding, minimum } = problem;
  const weights = problem.weights.map(toNumber);
  const seats = known ?? anyOutcome(problem);
  if (!seats) return () => NEVER;
  return (own) => {
    if (weights[own] === 0) return (weight) => weight === 0;
    const steady =
      rounding === 'largest-remainder'
        ? byRemainder(weights, seats, own, total, minimum)
        : byDivisor(weights, seats, own, ROUNDING_RULES[rounding], minimum).steady;
    return steady(weights[own]!) ? steady : NEVER;
  };
}

/**
 * For a list under the old system, in all groups that it belongs to. There its votes also move the remainders
 * that break others' ties.
 */
export function steadyGroup(group: Group, seats: readonly number[], party: number): Steady {
  const levels: Steady[] = [];
  const chain = [group];
  for (const { members } of chain) chain.push(...members.filter(({ parties }) => parties.includes(party)));
  const { votes } = chain.at(-1)!;
  if (chain.at(-1)!.members.length > 0 || votes.n === 0n) return (weight) => weight === 0;
  for (const [depth, member] of chain.slice(1).entries()) {
    const { members } = chain[depth]!;
    const { steady, othersTie } = byDivisor(
      members.map((each) => toNumber(each.votes)),
      members.map(({ parties }) => sumOf(parties, (each) => seats[each]!)),
      members.indexOf(member),
      ROUNDING_RULES.down,
    );
    if (othersTie || !steady(toNumber(member.votes))) return NEVER;
    const allies = toNumber(subtract(member.votes, votes));
    levels.push((weight) => steady(allies + weight));
  }
  return (weight) => weight > 0 && levels.every((steady) => steady(weight));
}

function anyOutcome(problem: VectorProblem): number[] | undefined {
  const solution = solveVector(problem);
  if (solution.status !== 'solved') return undefined;
  for (const entry of solution.tied.slice(0, solution.open)) solution.seats[entry]!++;
  return solution.seats;
}

/** The entry's last claim stays above the others' best refused one, and its next below their weakest granted. */
function byDivisor(
  weights: readonly number[],
  seats: readonly number[],
  own: number,
  rule: RoundingRule,
  minimum?: readonly number[],
): { steady: Steady; othersTie: boolean } {
  const free = freeSeats(rule);
  const canLose = (entry: number): boolean => seats[entry]! > Math.max(free, minimum?.[entry] ?? 0);
  let [refused, granted] = [0, Number.POSITIVE_INFINITY];
  for (let entry = 0; entry < weights.length; entry++) {
    if (entry === own || weights[entry] === 0) continue;
    refused = Math.max(refused, weights[entry]! / rule.signpost(seats[entry]! + 1));
    if (canLose(entry)) granted = Math.min(granted, weights[entry]! / rule.signpost(seats[entry]!));
  }
  const low = canLose(own) ? refused * rule.signpost(seats[own]!) * (1 + DOUBT) : 0;
  const high = granted * rule.signpost(seats[own]! + 1) * (1 - DOUBT);
  return { steady: (weight) => weight > low && weight < high, othersTie: refused > granted * (1 - DOUBT) };
}

/** No entry's remainder is a whole seat above that of one which has a seat to lose. */
function byRemainder(
  weights: readonly number[],
  seats: readonly number[],
  own: number,
  total: number,
  minimum?: readonly number[],
): Steady {
  const others = weights.reduce((all, weight, entry) => (entry === own ? all : all + weight), 0);
  return (weight) => {
    const perVote = total / (others + weight);
    let [most, least] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
    for (let entry = 0; entry < weights.length; entry++) {
      if (weights[entry] === 0) continue;
      const remainder = (entry === own ? weight : weights[entry]!) * perVote - seats[entry]!;
      most = Math.max(most, remainder);
      if (seats[entry]! > (minimum?.[entry] ?? 0)) least = Math.min(least, remainder);
    }
    return weight > 0 && most - least < 1 - DOUBT_IN_SEATS;
  };
}
