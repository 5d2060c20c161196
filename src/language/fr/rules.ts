import type * as en from '../en/rules.js';
import { seatCount, Term, term } from './glossary.js';

export const ruleWords: typeof en.ruleWords = {
  sets: {
    plain: 'Biproportionnel, sans quorum',
    aargau: 'Canton d’Argovie',
    'basel-landschaft': 'Canton de Bâle-Campagne',
    grisons: 'Canton des Grisons',
    nidwalden: 'Canton de Nidwald',
    schaffhausen: 'Canton de Schaffhouse',
    schwyz: 'Canton de Schwyz',
    uri: 'Canton d’Uri',
    valais: 'Canton du Valais',
    zug: 'Canton de Zoug',
    zurich: 'Canton de Zurich',
    'zurich-2006': 'Zurich, jusqu’en 2021',
    'zurich-city': 'Ville de Zurich',
    'national-council': 'Conseil national',
    'hagenbach-bischoff': 'Hagenbach-Bischoff par circonscription',
  },
  systems: {
    biproportional: `Méthode biproportionnelle : les sièges sont répartis d’abord entre les ${term.parties}, puis entre leurs listes dans les circonscriptions.`,
    separate: 'Les sièges de chaque circonscription sont répartis séparément.',
    'hagenbach-bischoff': `Les sièges de chaque circonscription sont répartis séparément, selon la méthode Hagenbach-Bischoff, avec ${term.alliances}.`,
  },
  noQuorum: 'Pas de quorum.',
  quorum: (shares) => `Quorum : ${shares}.`,
  shares: {
    district: 'des suffrages dans une circonscription',
    total: 'de tous les suffrages',
    voters: `de tous les ${term.voterNumbers}`,
  },
  voterNumbers: {
    exact: `Les ${term.voterNumber} d’une liste sont ses ${term.partyVotes} ÷ les sièges de la circonscription, sans arrondi.`,
    rounded: `Les ${term.voterNumber} de chaque liste sont arrondis.`,
    votes: `Les chiffres sont déjà des ${term.voterNumbers} et s’additionnent tels quels.`,
  },
  guarantee: `${Term.guarantee} : la liste la plus forte de chaque circonscription obtient au moins un siège.`,
  holders: {
    strongest: 'Si cette liste n’atteint pas le quorum, aucune autre ne prend sa place.',
    seated: `Cela ne vaut que si son groupe obtient un siège à la ${term.upper}.`,
    'runner-up': `Seules entrent en ligne de compte les listes dont le groupe obtient un siège à la ${term.upper}.`,
  },
  yields: 'Si les totaux ne le permettent pas, il y est dérogé le moins souvent possible.',
  strongestByLot:
    'Si les listes à égalité en tête sont plus nombreuses que les sièges de la circonscription, le sort désigne celles qui en bénéficient.',
  fallback:
    'Si aucune répartition n’est possible, les sièges de chaque circonscription sont répartis séparément, selon la méthode Hagenbach-Bischoff.',
  regions: `La répartition se fait séparément dans chaque ${term.region}.`,
  majorityBelow: (seats) =>
    `Dans les circonscriptions de moins de ${seats} sièges, l’élection a lieu au système majoritaire.`,
  withoutList: 'Dans une circonscription sans liste, l’élection a lieu à la majorité relative.',
  singleList: 'Si une seule liste est déposée dans une circonscription, ses candidats sont élus tacitement.',
  regionsByName:
    'Si aucun arrondissement n’est indiqué, ceux de la loi s’appliquent, d’après le nom des circonscriptions.',
  uncontested:
    'Si les candidats ne sont pas plus nombreux que les sièges de la circonscription, ils sont élus tacitement.',
  spareSeats:
    'Les sièges pour lesquels elle n’a pas de candidat ne reviennent à aucune liste et sont pourvus à la majorité relative.',
  withoutQualifiedList:
    'Si aucune liste d’une circonscription n’atteint le quorum, une élection complémentaire y a lieu à la majorité relative.',
  oneSeat: 'Dans une circonscription à un seul siège, est élue la personne qui obtient le plus de suffrages.',
  procedures: {
    divisor: 'au moyen d’un diviseur',
    federal: 'd’abord les petites circonscriptions, puis les plus forts restes',
    'rounded-up-quota': 'chiffre de répartition arrondi vers le haut, puis les plus forts restes',
    'one-advance-round': 'une répartition préliminaire, puis les plus forts restes',
    'one-plus-dhondt': 'un siège chacune, puis méthode D’Hondt',
    'minimum-first': 'd’abord le minimum, puis les plus forts restes',
  },
  minimum: (seats) => `Minimum par circonscription : ${seatCount(seats)}.`,
  maximum: (seats) => `Maximum par circonscription : ${seatCount(seats)}.`,
  byLot: 'En cas d’égalité de suffrages entre candidats, le sort décide.',
  cumulation: (times) =>
    times === 1
      ? 'Un nom ne peut figurer qu’une fois sur un bulletin.'
      : `Un nom peut figurer ${times === 2 ? 'deux' : times} fois sur un bulletin.`,
  listOrder: 'En cas d’égalité de suffrages entre candidats, l’ordre de la liste décide.',
  rounding: (steps, rounding) => `Sièges des ${steps} : ${rounding}.`,
  steps: { districts: term.districts, parties: term.parties, lists: term.lists },
  roundings: {
    standard: 'arrondi standard (Sainte-Laguë)',
    down: 'arrondi à l’entier inférieur (D’Hondt)',
    up: 'arrondi à l’entier supérieur (Adams)',
    geometric: 'arrondi selon la moyenne géométrique (Huntington-Hill)',
    harmonic: 'arrondi selon la moyenne harmonique (Dean)',
    'largest-remainder': 'plus fort reste (Hare)',
  },
};
