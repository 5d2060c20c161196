import type * as en from '../en/parts.js';
import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

export const partWords: typeof en.partWords = {
  titles: {
    regions: 'Arrondissements électoraux',
    outside: 'Sièges pourvus d’une autre manière',
    fallback: 'La répartition s’est faite par circonscription',
    dropped: `Il a été dérogé à la ${term.guarantee}`,
  },
  region: (name) => `${Term.region} ${name}`,
  withSeats: (name, seats) => `${name} (${seatCount(seats)})`,
  regions: (names) =>
    `Le quorum et les deux répartitions s’appliquent séparément dans chaque arrondissement : ${names}.`,
  outside: {
    'few-seats': (names, count, below) =>
      `${count === 1 ? `La circonscription ${names} a` : `Les circonscriptions ${names} ont`} moins de ${below} sièges ; l’élection y a donc lieu au système majoritaire.`,
    'no-list': (names) =>
      `Aucune liste n’a été déposée pour ${names} ; y sont élues les personnes qui obtiennent le plus de suffrages.`,
    'one-list': (names) =>
      `Une seule liste a été déposée pour ${names}. Ses candidats sont élus tacitement, et ses suffrages ne comptent pour aucun autre siège. Les sièges sans candidat sont pourvus à la majorité relative.`,
    'one-seat': (names) =>
      `Pour ${names}, est élue la personne qui obtient le plus de suffrages ; les ${term.alliances} ne jouent aucun rôle.`,
    'no-qualified-list': (names) =>
      `Pour ${names}, aucune liste n’atteint le quorum ; une élection complémentaire à la majorité relative y aura lieu. Ces suffrages ne comptent pour aucun autre siège.`,
    silent: (names) =>
      `Pour ${names}, les candidats ne sont pas plus nombreux que les sièges ; tous sont élus tacitement.`,
  },
  open: (seats) =>
    `${plural(seats, 'siège est pourvu', 'sièges sont pourvus')} par une élection de personnes, et non par ce résultat.`,
  reasons: {
    'few-seats': 'Élection au système majoritaire. Ces sièges ne font pas partie de ce résultat.',
    'no-list':
      'Aucune liste n’a été déposée ici. Les sièges sont pourvus à la majorité relative et ne font pas partie de ce résultat.',
    'one-list': 'Les candidats de l’unique liste sont élus tacitement.',
    'one-seat': 'Est élue la personne qui obtient le plus de suffrages.',
    'no-qualified-list':
      'Aucune liste n’atteint ici le quorum. Les sièges sont pourvus par une élection complémentaire et ne font pas partie de ce résultat.',
    silent: 'Élection tacite : tous les candidats sont élus sans scrutin.',
    fallback: 'Répartition séparée, selon la méthode Hagenbach-Bischoff.',
  },
  fallback:
    'Aucune répartition biproportionnelle n’est donc possible, et les règles prescrivent de répartir les sièges de chaque circonscription séparément, selon la méthode Hagenbach-Bischoff.',
  dropped: (lists) => `Sans siège, malgré une première place dans la circonscription : ${lists}.`,
  tooFewSeats: (party, districts, seats) =>
    `Le groupe ${party} arrive en tête dans ${plural(districts, term.district, term.districts)}, mais n’obtient ${seats === 0 ? 'aucun siège' : `que ${seatCount(seats)}`} à la ${term.upper}. Il est donc impossible de faire moins d’exceptions.`,
  noRoom: `Avec moins d’exceptions, une circonscription ou un ${term.party} n’aurait pas son compte de sièges. La preuve figure dans le fichier du résultat, et le vérificateur la contrôle.`,
  droppedHere: (party) => `${party} : liste la plus forte, mais il a été dérogé à la ${term.guarantee}`,
  outsideLabel: 'Hors des étapes',
  pluralityTitle: 'Circonscriptions à un seul siège',
  plurality: 'Est élue la personne qui obtient le plus de suffrages.',
};

// "Chiffre de répartition" and "répartition principale" are the words of Art. 17 of the federal act.
export const roundWords: typeof en.roundWords = {
  procedures: {
    federal: () =>
      'Une circonscription qui n’atteint pas le chiffre de répartition reçoit d’emblée un siège et ne participe pas à la suite ; ce chiffre est recalculé pour les autres. Lorsque toutes l’atteignent, chacune reçoit autant de sièges que sa population le contient de fois, et les sièges restants vont aux plus forts restes.',
    'rounded-up-quota': () =>
      'Chaque circonscription reçoit autant de sièges que sa population contient de fois le chiffre de répartition. Les sièges restants vont aux plus forts restes.',
    'one-advance-round': () =>
      'Une circonscription qui ne dépasse pas le premier chiffre de répartition reçoit d’emblée un siège et ne participe pas à la suite. Cela ne se fait qu’une fois. Chacune des autres reçoit autant de sièges que sa population contient de fois le second chiffre de répartition, et les sièges restants vont aux plus forts restes.',
    'one-plus-dhondt': () =>
      'Chaque circonscription reçoit d’emblée un siège, puis autant d’autres que sa population contient de fois le chiffre de répartition. Les sièges restants vont un à un au plus fort quotient population ÷ (sièges supplémentaires + 1).',
    'minimum-first': (least) =>
      `Une circonscription qui n’atteint pas ${least} × le chiffre de répartition reçoit d’emblée ${seatCount(least)} et ne participe pas à la suite ; ce chiffre est recalculé pour les autres. Lorsque plus aucune n’est dans ce cas, chacune reçoit autant de sièges que sa population le contient de fois, et les sièges restants vont aux plus forts restes.`,
  },
  quotas: {
    federal: (people, seats, quota) =>
      `Le chiffre de répartition est l’entier immédiatement supérieur à ${people} ÷ ${n(seats)}, soit ${quota}.`,
    'rounded-up-quota': (people, seats, quota) =>
      `Le chiffre de répartition est ${people} ÷ ${n(seats)}, arrondi à l’entier supérieur, soit ${quota}.`,
    'one-advance-round': (people, seats, quota) =>
      `Le chiffre de répartition est ${people} ÷ ${n(seats)}, sans arrondi, soit ${quota}.`,
    'one-plus-dhondt': (people, seats, quota) =>
      `Le chiffre de répartition est l’entier immédiatement supérieur à ${people} ÷ (${n(seats)} + 1), soit ${quota}.`,
    'minimum-first': (people, seats, quota) =>
      `Le chiffre de répartition est ${people} ÷ ${n(seats)}, sans arrondi, soit ${quota}.`,
  },
  firstSeats: (seats) => `Un siège par circonscription, cela fait ${seatCount(seats)}.`,
  leave: (names, each) =>
    `Attribution d’emblée, à raison de ${seatCount(each)} par circonscription : ${names}.`,
  nobodyLeaves: 'Aucune circonscription ne reçoit de siège d’emblée.',
  whole: (seats) => `La répartition principale attribue ${seatCount(seats)}.`,
  raised: (names, least) => `Relèvement au minimum de ${seatCount(least)} : ${names}.`,
  largest: (seats, names) =>
    `${seats === 1 ? 'Le siège restant va au plus fort reste' : `Les ${n(seats)} sièges restants vont aux plus forts restes`} : ${names}.`,
  highest: (seats, names) =>
    `${seats === 1 ? 'Le siège restant va au plus fort quotient' : `Les ${n(seats)} sièges restants vont aux plus forts quotients, dans cet ordre`} : ${names}.`,
  tieBreaks: {
    remainders: (names) =>
      `Les restes sont égaux pour ${names}. L’emporte le plus fort reste selon le premier chiffre de répartition.`,
    quotients: (names) => `Les quotients sont égaux pour ${names}. Le plus fort reste l’emporte.`,
  },
  lot: (names) => `${names} ont exactement le même droit ; le sort décide.`,
  inAdvance: (seats) => `${seats} d’emblée`,
  arithmetic: (people, quota, whole, remainder, seats) =>
    `${people} ÷ ${quota} = ${n(whole)}, reste ${remainder} ; ${seats} au total`,
  columns: {
    advance: 'D’emblée',
    whole: 'Répartition principale',
    remainder: 'Reste',
    raised: 'Jusqu’au minimum',
    leftOver: 'Sièges restants',
    quota: 'Chiffre de répartition',
  },
};
