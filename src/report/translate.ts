// Where the analyses have names, so that reports can show them in the reader's language. See election/names.ts.
import type { Explanation } from '../analysis/explain/types.js';
import {
  BY_LIST,
  DIVISORS,
  ENTRY,
  OUTCOME,
  type Shape,
  translate,
  translateResult,
} from '../election/names.js';
import type { Election } from '../election/types.js';
import type { CountingCircle } from '../formats/types.js';
import type { Language } from '../language/language.js';

export const CHANGES: Shape = { parties: ['party', { from: 'party' }] };

const SQUARES = (seats: Shape): Shape => ({ seats, tied: ENTRY });
export const COMPARISON: Shape = {
  methods: [
    'other',
    {
      ...OUTCOME,
      lostShareByDistrict: ['district'],
      differences: BY_LIST,
      atMost: { partySeats: ['party'] },
    },
  ],
  voterShares: ['party'],
  naturalThresholds: ['district'],
  leastSquares: { districts: SQUARES(['district']), parties: SQUARES(['party']), lists: SQUARES(BY_LIST) },
};

const MOVES: Shape = { lists: ENTRY, parties: ENTRY, quorum: ENTRY };
export const MARGINS: Shape = {
  closestSeats: { moves: MOVES },
  parties: { gain: { moves: MOVES }, loss: { moves: MOVES } },
  nearQuorum: { shares: ENTRY },
  closestCandidates: ENTRY,
  lists: { gainMoves: MOVES, lossMoves: MOVES },
};

export const PROJECTION: Shape = { parties: ['party'], lists: ENTRY, open: { contenders: ENTRY } };

const trials = (kind: 'district' | 'party'): Shape => ({
  entries: { name: kind },
  trials: { seats: [kind], tied: kind },
});
const EXPLANATION: Shape = {
  seatsToDistricts: trials('district'),
  districtRounds: { rounds: { leaving: 'district' }, districts: { name: 'district' } },
  seatsToParties: trials('party'),
  steps: {
    divisors: DIVISORS,
    seats: BY_LIST,
    off: ENTRY,
    correction: { changes: ENTRY, moves: ENTRY, tied: ENTRY },
  },
  list: { weakerWithMore: ENTRY, strongerWithFewer: ENTRY },
};

export function translateExplanation(explanation: Explanation, language: Language): Explanation {
  const { names } = explanation.result.election;
  if (!names?.[language]) return explanation;
  // A part's election has no names of its own.
  const each = (part: Explanation): Explanation => ({
    ...translate(part, EXPLANATION, { names }, language),
    parts: part.parts?.map(each),
    result: translateResult({ ...part.result, election: { ...part.result.election, names } }, language),
  });
  return each(explanation);
}

/** A circle that has its district's name is that district, and is translated with it. */
export function translateCircles(
  circles: readonly CountingCircle[],
  election: Election,
  language: Language,
): CountingCircle[] {
  return circles.map((circle) =>
    translate(
      circle,
      { votes: ['party'], ...(circle.name === circle.district && { name: 'district' }) },
      election,
      language,
    ),
  );
}
