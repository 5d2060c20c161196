import type * as en from '../../en/office/projection.js';
import { seatCount, term } from '../glossary.js';
import { n, percent, plural, quote } from '../style.js';

export const officeProjectionWords: typeof en.officeProjectionWords = {
  projection: 'Projection',
  caution: 'Le reste est estimé par un modèle statistique. Aucun siège n’est encore attribué.',
  narrowing: 'Évolution',
  likely: (seats) => `Environ ${seatCount(seats)}`,
  narrowed: (first, last) => `Au début ${first}, maintenant ${last}`,
  quorum: (chance) => `Probabilité d’atteindre le ${term.quorum} : ${chance}`,
  legend: `Le trait marque les sièges si le reste vote comme prévu. La bande montre comment la fourchette s’est resserrée, du premier ${term.circle}, à gauche, au dernier, à droite.`,
  needsPrevious:
    'Une projection sera disponible dès que l’administration aura ajouté l’élection précédente. Celle-ci affine aussi les avertissements et permet de calculer les gains et les pertes.',
  notOpen: 'La projection commence avec le dépouillement.',
  working: 'La projection est en cours de calcul.',
  counted: `Tous les ${term.circles} sont validés ; il ne reste rien à projeter.`,
  isPrivate: 'Seul le bureau électoral voit la projection.',
  isPublic: 'La projection figure sur la page publique du dépouillement.',
  show: 'La rendre publique',
  showText: `Tout le monde verra la projection, signalée comme telle, sur la page du dépouillement, jusqu’à la validation du dernier ${term.circle}. Le journal en garde la trace.`,
  hide: 'La retirer de la page publique',
  hideText: 'Seul le bureau électoral verra la projection. Le journal en garde la trace.',
  previous: 'Élection précédente',
  summary: (municipalities, parties, title) =>
    `${title ? `${title} : ` : ''}${plural(municipalities, 'commune', 'communes')}, ${plural(parties, term.party, term.parties)}.`,
  files: 'Fichiers de l’élection précédente',
  filesHint: 'Ses suffrages définitifs par commune, dans l’un des formats pris en charge.',
  add: 'Ajouter l’élection précédente',
  replace: 'Remplacer l’élection précédente',
  remove: 'Retirer l’élection précédente',
  removeText:
    'Il n’y aura plus de projection, ni de gains et de pertes dans les versions ultérieures du résultat.',
  changeHides: 'Toute modification faite ici retire la projection de la page publique.',
  successorOf: (party) => `Successeur du groupe ${party}`,
  noSuccessor: 'Aucun',
  saveSuccessors: 'Enregistrer les successeurs',
  replay: {
    start: 'Rejouer une soirée électorale',
    title: 'Thurgovie 2024, reconstitution',
    note: 'Reconstitution : ce sont les suffrages réels.',
    about: 'Les suffrages réels de chaque commune, dans un ordre fictif.',
    next: (circles) => `En dépouiller ${n(circles)} de plus`,
    play: 'Lancer',
    pause: 'Suspendre',
  },
};

export const surpriseWords: typeof en.surpriseWords = {
  share: {
    withPrevious: (party, found, expected) =>
      `La liste ${quote(party)} a ${percent(found)} des suffrages. L’élection précédente et le dépouillement en cours laissent attendre ici environ ${percent(expected)}.`,
    alone: (party, found, expected) =>
      `La liste ${quote(party)} a ${percent(found)} des suffrages. Les autres cercles laissent attendre ici environ ${percent(expected)}.`,
  },
  swapped: (other) => `Ses suffrages ont-ils été intervertis avec ceux de la liste ${quote(other)} ?`,
  turnout: {
    withPrevious: (found, expected) =>
      `La participation est de ${percent(found)}. L’élection précédente et le dépouillement en cours laissent attendre ici environ ${percent(expected)}.`,
    alone: (found, expected) =>
      `La participation est de ${percent(found)}, contre environ ${percent(expected)} dans les autres cercles.`,
  },
};
