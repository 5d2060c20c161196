import { Term, term } from '../glossary.js';
import { n, plural } from '../style.js';

export const tiedWords = {
  amounts: {
    districts: Term.population,
    parties: Term.voterNumber,
    guarantee: Term.partyVotes,
    lists: Term.partyVotes,
    candidates: Term.candidateVotes,
    substitutes: Term.candidateVotes,
  },
  quotient: Term.quotient,
  guaranteed: 'Guaranteed seats',
  either: (min: number, max: number) => `${n(min)}\u00a0or\u00a0${n(max)}`,
  drawKeepers: (outcomes: number) =>
    `Draw one of these ${outcomes} outcomes by hand. Each names the lists that keep the ${term.guarantee}.`,
  tickKeepers: `Draw by hand, keeping to the conditions above, and tick all that keep the ${term.guarantee}.`,
  substitutes: `${Term.substitutes} with equal votes`,
  equalVotes: (list: string, votes: number) => `${list}: ${plural(votes, 'vote', 'votes')} each`,
  rank: (rank: number) => `${Term.substitute} no. ${rank}`,
  order: 'Record the order drawn',
  afterPublishing: 'A lot that is recorded now becomes public with the next version.',
};
