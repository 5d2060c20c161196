import type * as en from '../en/margins.js';
import { Term, term, voteCount } from './glossary.js';
import { n } from './style.js';

export const marginWords: typeof en.marginWords = {
  about: `Indique, pour chaque liste, combien de ${term.partyVotes} en plus lui feraient gagner un siège et combien en moins lui en feraient perdre un, avec les sièges qui seraient déplacés. Viennent d’abord les sièges les plus disputés, les ${term.parties} proches du quorum et les écarts les plus faibles entre candidats.`,
  options: {
    party: 'Seulement les listes de ce groupe',
    district: 'Seulement les listes de cette circonscription',
    closest: 'Nombre de sièges disputés et d’écarts entre candidats à afficher (par défaut : 10)',
    steps:
      'Le budget de la recherche, que les égalités peuvent épuiser (par défaut : un million, plus 1000 par liste)',
  },
  progress: 'Marges',
  meaning: `Chaque chiffre ne modifie que les ${term.partyVotes} d’une seule liste et tient compte de toute la procédure. Une égalité ne compte ni comme gain ni comme perte.`,
  lotsStand: 'Un tirage au sort déjà effectué vaut tant que l’égalité subsiste.',
  only: (lists) => `Les suffrages ne sont modifiés ici que pour ${lists}.`,
  closestSeats: 'Les sièges les plus disputés',
  noSeatMoves: 'Aucune variation des suffrages d’une seule liste ne déplace de siège.',
  change: {
    gain: (votes, list) => `${voteCount(votes)} de plus pour ${list}`,
    loss: (votes, list) => `${voteCount(votes)} de moins pour ${list}`,
  },
  partySeats: (changes) => `Total des sièges : ${changes}.`,
  samePartySeats: 'Chaque groupe conserve son total.',
  wouldQualify: (party) => `Le groupe ${party} atteindrait le quorum.`,
  wouldMiss: (party) => `Le groupe ${party} n’atteindrait plus le quorum.`,
  undecided: {
    'lot-required': (change) => `Avec ${change}, il faudrait tirer au sort.`,
    'no-solution': (change) => `Avec ${change}, aucune répartition légale ne serait possible.`,
  },
  nearQuorum: `${Term.parties} proches du quorum`,
  noneNear: 'Aucun groupe ne se situe entre la moitié du quorum et une fois et demie celui-ci.',
  shares: {
    district: (share, district) => `${share} dans sa meilleure circonscription (${district})`,
    total: (share) => `${share} de tous les suffrages`,
    voters: (share) => `${share} de tous les ${term.voterNumbers}`,
  },
  reaches: (shares) => `L’atteint, avec ${shares}.`,
  misses: (shares) => `Ne l’atteint pas, avec ${shares}.`,
  wouldReachWith: (change) => `Il l’atteindrait avec ${change}.`,
  wouldMissWith: (change) => `Il ne l’atteindrait plus avec ${change}.`,
  noListCrosses: 'Aucune liste ne peut à elle seule y changer quoi que ce soit.',
  closestCandidates: 'Les écarts les plus faibles entre candidats',
  race: (list, elected, substitute) => `${list} : ${elected} l’emporte sur ${substitute}.`,
  lead: (votes) => `de ${votes}`,
  level: 'égalité',
  parties: `Marges des ${term.parties}`,
  partiesMeaning:
    'Le plus petit nombre de suffrages, tous sur une même liste, qui modifie le nombre de sièges d’un groupe dans l’ensemble du parlement.',
  lists: 'Marges de toutes les listes',
  listsMeaning:
    'Gain : les suffrages supplémentaires qui rapportent un siège, et qui le cède dans la circonscription. Perte : les suffrages en moins qui en coûtent un, et qui le reçoit.',
  columns: { gain: 'Gain', loss: 'Perte', in: 'où', from: 'cédé par', to: 'reçu par' },
  unsettled: {
    title: 'Non déterminé',
    notice: (steps) =>
      `Certaines marges ne sont pas déterminées, car la recherche a épuisé ses ${n(steps)} pas. Limitez-la avec --party ou --district, ou accordez-lui plus de pas avec --steps.`,
    closestSeats: (votes) => `La recherche n’a pas déterminé les variations de ${voteCount(votes)} ou plus.`,
    parties: (names) => `La recherche n’a pas déterminé les marges de ces partis : ${names}.`,
    lists: 'Pour ces listes, seule une borne inférieure est connue.',
  },
  notes: {
    none: '– aucun nombre de suffrages n’y suffit.',
    'lot-required': '* il faudrait tirer au sort en chemin, la première fois au nombre entre parenthèses.',
    'no-solution':
      '! aucune répartition légale ne serait possible en chemin, la première fois au nombre entre parenthèses.',
  },
};
