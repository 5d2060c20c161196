import type * as en from '../../en/office/tied.js';
import { Term, term, voteCount } from '../glossary.js';
import { n, ordinal } from '../style.js';

export const tiedWords: typeof en.tiedWords = {
  amounts: {
    districts: Term.population,
    parties: Term.voterNumber,
    guarantee: Term.partyVotes,
    lists: Term.partyVotes,
    candidates: Term.candidateVotes,
    substitutes: Term.candidateVotes,
  },
  quotient: Term.quotient,
  guaranteed: 'Sièges garantis',
  either: (min, max) => `${n(min)}\u00a0ou\u00a0${n(max)}`,
  drawKeepers: (outcomes) =>
    `Tirez au sort, à la main, l’une de ces ${outcomes} issues. Chacune indique les listes qui bénéficient de la ${term.guarantee}.`,
  tickKeepers: `Tirez au sort à la main, en respectant les conditions ci-dessus, puis cochez toutes les listes qui bénéficient de la ${term.guarantee}.`,
  substitutes: `${Term.substitutes} à égalité de suffrages`,
  equalVotes: (list, votes) => `${list} : ${voteCount(votes)} chacun`,
  rank: (rank) => `${ordinal(rank)} ${term.substitute}`,
  order: 'Consigner l’ordre tiré au sort',
  afterPublishing: 'Un tirage consigné maintenant deviendra public avec la prochaine version.',
};
