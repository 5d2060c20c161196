import type * as en from '../../en/office/tied.js';
import { Term, term } from '../glossary.js';
import { n, plural } from '../style.js';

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
  guaranteed: 'Seggi garantiti',
  either: (min, max) => `${n(min)}\u00a0o\u00a0${n(max)}`,
  drawKeepers: (outcomes) =>
    `Estrarre a mano uno di questi ${outcomes} esiti. Ognuno indica le liste per cui resta valida la ${term.guarantee}.`,
  tickKeepers: `Eseguire il sorteggio a mano, rispettando le condizioni qui sopra, e selezionare tutte le liste per cui resta valida la ${term.guarantee}.`,
  substitutes: `${Term.substitutes} a parità di voti`,
  equalVotes: (list, votes) => `${list}: ${plural(votes, 'voto', 'voti')} ciascuno`,
  rank: (rank) => `${Term.substitute} n. ${rank}`,
  order: 'Registra l’ordine estratto',
  afterPublishing: 'Un sorteggio registrato ora diventa pubblico con la prossima versione.',
};
