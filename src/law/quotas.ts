// Step 1 by a quota, in rounds. docs/rules.md has each procedure in words.

import { solveVector, type VectorDeadEnd, type VectorSolution } from '../apportion/vector.js';
import type { CheckedElection } from '../election/check.js';
import type { DistrictProcedure } from '../election/rules.js';
import { compare, divide, type Fraction, floor, fraction, multiply, subtract } from '../exact/fraction.js';
import { sumOf } from '../exact/sum.js';
import { byStrength } from './vector-step.js';

/** A division of the people who are left by the seats that are left. */
export interface Round {
  population: bigint;
  seats: number;
  quota: Fraction;
  /** The districts that take their seats in advance and leave. The last round has none. */
  leaving: number[];
}

export interface QuotaSolution extends VectorSolution {
  rounds: Round[];
  /** By district: the seats taken in advance, the whole quotas, and those added to reach the minimum. */
  advance: number[];
  whole: number[];
  raised: number[];
  /** By district, what the last quota leaves. Undefined for those that left before. */
  remainders: (Fraction | undefined)[];
  /** Districts whose equal claims a rule decided, short of the lot. */
  tieBroken: number[];
  /** Under `one-plus-dhondt`, a divisor that gives the seats beyond the first by rounding down. */
  divisor?: string;
}

/** The seats left over cannot bring these districts up to the minimum. */
export interface Shortfall {
  status: 'shortfall';
  districts: number[];
}

interface Procedure {
  quota(population: bigint, seats: number, round: number): Fraction;
  /** Whether a district takes its seats in advance. `each` is how many. */
  leaves(population: Fraction, quota: Fraction, each: number, round: number): boolean;
}

const nextAbove = (population: bigint, seats: number): Fraction => fraction(population / BigInt(seats) + 1n);
const roundedUp = (population: bigint, seats: number): Fraction =>
  fraction((population + BigInt(seats - 1)) / BigInt(seats));

const PROCEDURES: Record<Exclude<DistrictProcedure, 'divisor' | 'one-plus-dhondt'>, Procedure> = {
  // BPR Art. 17
  federal: { quota: nextAbove, leaves: (own, quota) => compare(own, quota) < 0 },
  // Valais, KV Art. 84
  'rounded-up-quota': { quota: roundedUp, leaves: () => false },
  // Uri, KV Art. 88
  'one-advance-round': {
    quota: (population, seats, round) =>
      round === 0 ? roundedUp(population, seats) : fraction(population, seats),
    leaves: (own, quota, _, round) => round === 0 && compare(own, quota) <= 0,
  },
  // Zug's decree for 2026, made general
  'minimum-first': {
    quota: (population, seats) => fraction(population, seats),
    leaves: (own, quota, each) => compare(own, multiply(quota, fraction(each))) < 0,
  },
};

const remainder = (amount: Fraction, quota: Fraction): Fraction =>
  subtract(amount, multiply(quota, fraction(floor(divide(amount, quota)))));

/** For any procedure but `divisor`. */
export function solveByQuota({
  document,
  rules,
  size,
}: CheckedElection): QuotaSolution | VectorDeadEnd | Shortfall {
  const people = document.districts.map(({ population }) => fraction(population!));
  const name = rules.districtProcedure as keyof typeof PROCEDURES | 'one-plus-dhondt';
  const each = name === 'minimum-first' ? Math.max(1, rules.minimumDistrictSeats) : 1;
  if (name !== 'rounded-up-quota' && each * people.length > size)
    return { status: 'minimums-exceed-seats', bound: each * people.length };
  if (name === 'one-plus-dhondt') return onePlusDHondt(people, size);

  const advance = people.map(() => 0);
  const rounds: Round[] = [];
  let staying = [...people.keys()];
  while (staying.length > 0) {
    const population = staying.reduce((all, district) => all + people[district]!.n, 0n);
    const seats = size - sumOf(advance);
    const quota = PROCEDURES[name].quota(population, seats, rounds.length);
    const leaving = staying.filter((at) => PROCEDURES[name].leaves(people[at]!, quota, each, rounds.length));
    rounds.push({ population, seats, quota, leaving });
    for (const district of leaving) advance[district] = each;
    staying = staying.filter((district) => advance[district] === 0);
    if (leaving.length === 0 && !(name === 'one-advance-round' && rounds.length === 1)) break;
  }

  const { quota } = rounds.at(-1)!;
  if (staying.length > 0 && quota.n === 0n) return { status: 'seats-exceed-maximums', bound: sumOf(advance) };
  const stays = (district: number): boolean => advance[district] === 0;
  const whole = people.map((own, at) => (stays(at) ? Number(floor(divide(own, quota))) : 0));
  const remainders = people.map((own, at) => (stays(at) ? remainder(own, quota) : undefined));
  // Nidwalden: a district is topped up first, and then has no claim to another seat.
  const raised = whole.map((seats, at) => (stays(at) ? Math.max(0, rules.minimumDistrictSeats - seats) : 0));
  const seats = whole.map((count, at) => count + advance[at]! + raised[at]!);
  const left = size - sumOf(seats);
  if (left < 0) return { status: 'shortfall', districts: staying.filter((at) => raised[at]! > 0) };
  const rivals = staying.filter((district) => raised[district] === 0);
  if (left > rivals.length) return { status: 'seats-exceed-maximums', bound: sumOf(seats) + rivals.length };

  const largest = byStrength({ status: 'solved', seats, tied: rivals, open: left }, (at) => remainders[at]!);
  const first = rounds[0]!.quota;
  const solution = name === 'federal' ? byStrength(largest, (at) => remainder(people[at]!, first)) : largest;
  return { ...solution, rounds, advance, whole, raised, remainders, tieBroken: decided(largest, solution) };
}

/** Basel-Landschaft, GpR § 49. Its quota and its single seats together are rounding down. */
function onePlusDHondt(people: Fraction[], size: number): QuotaSolution | VectorDeadEnd {
  const seats = size - people.length;
  const extra = solveVector({ weights: people, total: seats, rounding: 'down' });
  if (extra.status !== 'solved') return { status: 'seats-exceed-maximums', bound: people.length };
  const population = people.reduce((all, { n }) => all + n, 0n);
  const quota = nextAbove(population, seats + 1);
  const remainders = people.map((own) => remainder(own, quota));
  const withFirst = { ...extra, seats: extra.seats.map((count) => count + 1) };
  const solution = byStrength(withFirst, (district) => remainders[district]!);
  return {
    ...solution,
    rounds: [{ population, seats, quota, leaving: [] }],
    advance: people.map(() => 1),
    whole: people.map((own) => Number(floor(divide(own, quota)))),
    raised: people.map(() => 0),
    remainders,
    tieBroken: decided(withFirst, solution),
  };
}

function decided(before: VectorSolution, after: VectorSolution): number[] {
  const still = new Set(after.tied);
  return before.tied.filter((entry) => !still.has(entry));
}
