import type * as en from '../../en/office/tied.js';
import { term } from '../glossary.js';
import { n, plural } from '../style.js';

export const tiedWords: typeof en.tiedWords = {
  amounts: {
    districts: term.population,
    parties: term.voterNumber,
    guarantee: term.partyVotes,
    lists: term.partyVotes,
    candidates: term.candidateVotes,
    substitutes: term.candidateVotes,
  },
  quotient: term.quotient,
  guaranteed: 'Garantierte Sitze',
  either: (min, max) => `${n(min)}\u00a0oder\u00a0${n(max)}`,
  drawKeepers: (outcomes) =>
    `Ziehen Sie von Hand einen dieser ${outcomes} Ausgänge. Jeder nennt die Listen, für welche die ${term.guarantee} gilt.`,
  tickKeepers: `Ziehen Sie das Los von Hand nach den Bedingungen oben und kreuzen Sie alle an, für welche die ${term.guarantee} gilt.`,
  substitutes: `${term.substitutes} mit gleicher Stimmenzahl`,
  equalVotes: (list, votes) => `${list}: je ${plural(votes, 'Stimme', 'Stimmen')}`,
  rank: (rank) => `${term.substitute} Nr. ${rank}`,
  order: 'Geloste Reihenfolge festhalten',
  afterPublishing: 'Ein jetzt festgehaltenes Los wird mit der nächsten Fassung öffentlich.',
};
