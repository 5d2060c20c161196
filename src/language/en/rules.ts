import { term } from './glossary.js';

export const ruleWords = {
  systems: {
    biproportional: 'Biproportional method: first seats to parties, then to their lists in the districts.',
    separate: 'Each district is allocated alone.',
    'hagenbach-bischoff': `The old system: each district alone by Hagenbach-Bischoff, with ${term.alliances}.`,
  },
  noQuorum: 'No quorum.',
  quorum: (shares: string) => `Quorum: ${shares}.`,
  shares: {
    district: 'of the votes in one district',
    total: 'of all votes',
    voters: `of all ${term.voterNumbers}`,
  },
  voterNumbers: {
    rounded: `Each list's ${term.voterNumber} is rounded.`,
    votes: 'The figures count voters, and are summed as they are.',
  },
  guarantee: "Each district's strongest list is guaranteed a seat.",
  minimum: (seats: number) => `Least seats of a district: ${seats}.`,
  maximum: (seats: number) => `Most seats of a district: ${seats}.`,
  listOrder: 'Between candidates with equal votes, the order of the list decides.',
  rounding: (steps: string, rounding: string) => `Seats to ${steps}: ${rounding}.`,
  steps: { districts: term.districts, parties: term.parties, lists: term.lists },
  roundings: {
    standard: 'standard rounding (Sainte-Laguë)',
    down: "rounding down (D'Hondt)",
    up: 'rounding up (Adams)',
    geometric: 'rounding at the geometric mean (Huntington-Hill)',
    harmonic: 'rounding at the harmonic mean (Dean)',
    'largest-remainder': 'largest remainder (Hare)',
  },
};
