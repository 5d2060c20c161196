// Generated elections of any size, under any rule set, with and without ties.
import { visitOutcomes } from '../src/election/draws.js';
import { RULE_SETS } from '../src/election/rule-sets.js';
import type { RuleSetName } from '../src/election/rules.js';
import type { District, Election } from '../src/election/types.js';
import { allocate } from '../src/law/allocate.js';
import { realisticElection, seeded } from '../test/support/random.js';

export interface Size {
  districts: number;
  parties: number;
  /** In a district, on average. */
  seats: number;
  /** On a list. */
  candidates: number;
}

/**
 * `tied`: two districts are alike, and two parties in them, so that a lot is drawn. `near-tied`: the same but for
 * the last of a dozen digits. `twins`: every district has its like, so that ties are everywhere.
 */
export const KINDS = ['clear', 'tied', 'near-tied', 'twins'] as const;
type Kind = (typeof KINDS)[number];

const SEEDS_FOR_A_TIE = 300;

export function generated(rules: RuleSetName, size: Size, kind: Kind): Election {
  let seed = 1;
  const ties = (): boolean => {
    const result = allocate(drawnFrom(seed, rules, { ...size, candidates: 0 }, 'tied'));
    return result.status === 'lot-required' && result.step === 'lists';
  };
  if (kind === 'tied' || kind === 'near-tied') while (seed < SEEDS_FOR_A_TIE && !ties()) seed++;
  return withLots(drawnFrom(seed, rules, size, kind));
}

function drawnFrom(seed: number, rules: RuleSetName, size: Size, kind: Kind): Election {
  const random = seeded(seed);
  const { parties, districts: drawn } = realisticElection(
    size.districts,
    size.parties,
    seed,
  ) as Required<Election>;
  const districts = drawn.map(({ name }, at): District => {
    const isTwin = kind === 'twins' || (kind !== 'clear' && at < 2);
    const model = drawn[isTwin ? at - (at % 2) : at]!;
    const votes = { ...model.votes };
    const [first, second] = Object.keys(votes).sort((a, b) => votes[b]! - votes[a]!);
    if (isTwin && second) votes[second] = votes[first!]!;
    if (kind === 'near-tied')
      for (const party in votes) votes[party] = votes[party]! * 1e8 + Math.floor(3 * random());
    const lists = Object.keys(votes);
    const slate = (party: string) =>
      Array.from({ length: size.candidates }, (_, place) => ({
        name: `Candidate ${at}-${party}-${place}`,
        votes: isTwin && kind !== 'near-tied' ? size.candidates - (place >> 1) : size.candidates - place,
      }));
    return {
      name,
      seats: Math.round((model.seats! * size.seats) / 10),
      votes,
      ...(RULE_SETS[rules].expectsRegions && { region: `Region ${(at >> 1) % 2}` }),
      ...(RULE_SETS[rules].system !== 'biproportional' &&
        lists.length > 3 && { alliances: [lists.slice(-2)] }),
      ...(size.candidates > 0 && {
        candidates: Object.fromEntries(lists.map((party) => [party, slate(party)])),
      }),
    };
  });
  return { rules, parties, districts };
}

/** Draws every lot for which an outcome is soon found. */
function withLots(election: Election): Election {
  const result = allocate(election);
  if (result.status !== 'lot-required') return election;
  let won: number[] | undefined;
  visitOutcomes(result, [...result.tied.keys()], (places) => {
    won = places;
    return false;
  });
  if (!won) return election;
  const lot = { step: result.step, winners: won.map((place) => result.tied[place]!) };
  try {
    return withLots({ ...election, lots: [...(election.lots ?? []), lot] });
  } catch (error) {
    if ((error as { code?: string }).code === 'invalid-lot') return election;
    throw error;
  }
}

/** Party sizes spread a hundredfold. */
export function oneDistrict(parties: number, seats: number): Election {
  const random = seeded(1);
  const votes = Array.from({ length: parties }, (_, at) => [
    `Party ${at + 1}`,
    Math.ceil(1e7 * 100 ** -random()),
  ]);
  return { rules: 'plain', districts: [{ name: 'District', seats, votes: Object.fromEntries(votes) }] };
}
