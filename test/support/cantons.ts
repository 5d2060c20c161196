import { lotOutcomes } from '../../src/election/draws.js';
import { RULE_SET_NAMES } from '../../src/election/rule-sets.js';
import { allocate } from '../../src/law/allocate.js';
import { seeded } from './random.js';

export const CANTONS = RULE_SET_NAMES.filter((name) => !/^(plain|zurich-|hagenbach)/.test(name));

/** A small canton with many one-seat districts, few distinct counts, gaps, and a party that can miss any quorum. */
export function smallCanton(rules, random, { populations = false, candidates = false } = {}) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const parties = [...'ABCD'].slice(0, pick([2, 3, 3, 4]));
  const counts = pick([
    [1, 2, 3],
    [2, 4, 4, 6],
    [1, 3, 5, 8, 13, 21],
    [1, 20, 25, 30],
  ]);
  const gaps = pick([0, 0.15, 0.4]);
  const sizes = rules === 'uri' ? [1, 4, 5, 5, 6] : [1, 1, 1, 2, 3];
  const districts = Array.from({ length: pick([2, 3, 4, 5]) }, (_, index) => {
    const seats = pick(sizes);
    const scale = pick([1, 1, seats * 3]);
    const standing = parties.filter((_, party) => random() >= gaps || index + party === 0);
    const votes = Object.fromEntries(standing.map((party) => [party, pick(counts) * scale]));
    const people = (party) =>
      Array.from({ length: pick([0, 1, 3, 4]) }, (_, at) => ({ name: `${party}${at}`, votes: pick([1, 2]) }));
    return {
      name: `D${index + 1}`,
      ...(rules === 'valais' && { region: pick(['Upper', 'Lower']) }),
      seats,
      votes,
      ...(candidates && { candidates: Object.fromEntries(standing.map((party) => [party, people(party)])) }),
      ...(standing.length > 2 && random() < 0.3 && { alliances: [standing.slice(0, 2)] }),
    };
  });
  if (!populations) return { rules, parties, districts };
  const seats = districts.reduce((all, district) => all + district.seats + 1, 0);
  const counted = districts.map(({ seats: size, ...rest }) => ({
    ...rest,
    population: size * pick([100, 100, 130]) + pick([50, 100]),
  }));
  return { rules, seats, parties, districts: counted };
}

export function withLot(election, { step }, winners) {
  return { ...election, lots: [...(election.lots ?? []), { step, winners }] };
}

/** Draws every lot that is needed. Undefined where step 1 refuses the populations. */
export function drawAll(election, random) {
  try {
    for (let result = allocate(election); ; ) {
      if (result.status !== 'lot-required') return result;
      const outcomes = lotOutcomes(result, 5000);
      result = allocate(withLot(result.election, result, outcomes[Math.floor(random() * outcomes.length)]));
    }
  } catch (error) {
    if (['district-without-seat', 'minimum-not-met'].includes(error.code)) return undefined;
    throw error;
  }
}

/** So many complete results under a rule set. */
export function cantonResults(rules, count, options, seed = 9) {
  const random = seeded(seed);
  const results = [];
  while (results.length < count) {
    const result = drawAll(smallCanton(rules, random, options), random);
    if (result?.status === 'complete') results.push(result);
  }
  return results;
}
