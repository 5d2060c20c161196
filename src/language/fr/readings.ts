import type * as en from '../en/readings.js';
import { term } from './glossary.js';

export const readingWords: typeof en.readingWords = {
  readings: {
    'lot-by-default': 'Lorsque la loi ne règle pas un cas d’égalité, le sort décide.',
    nearest: `Lorsque la loi ne dit pas comment arrondir, nous prenons l’entier le plus proche. Des ${term.voterNumbers} qui se terminent par un demi sont arrondis vers le haut.`,
    'whole-quota': 'Un chiffre de répartition déjà entier n’est pas arrondi à l’entier supérieur.',
    'constructed-step-one':
      'Lorsque la loi ne règle pas entièrement l’étape 1, nous l’avons complétée. Si une circonscription reste en dessous de son minimum, cette étape aboutit à une erreur.',
    'quorum-base':
      'Pour le quorum, les parts se calculent en comptant aussi les groupes qui ne l’atteignent pas. L’étape 2 ne répartit que les sièges des circonscriptions participantes.',
    'qualified-holder': `La ${term.guarantee} profite à la plus forte des listes qui atteignent le quorum.`,
    'equal-ways': `Deux manières de restreindre la ${term.guarantee} sont équivalentes si elles y dérogent aussi souvent l’une que l’autre, quels que soient les suffrages.`,
    'no-runner-up': `Si le groupe de la liste la plus forte n’obtient aucun siège, la ${term.guarantee} ne passe pas à la deuxième liste.`,
    'strict-conflict': `Tout autre conflit entre la ${term.guarantee} et les totaux exclut une répartition légale.`,
    'tied-strongest': `Si les listes à égalité en tête sont plus nombreuses que les sièges de la circonscription, aucune ne bénéficie de la ${term.guarantee}.`,
    'one-lot': `Entre des listes de même force, le sort ne désigne que celles qui permettent de déroger le moins souvent possible à la ${term.guarantee}.`,
    'fallback-quorum': 'Lorsque la répartition se fait par circonscription, le quorum reste applicable.',
    'fallback-list-order':
      'Lorsque la répartition se fait par circonscription, l’ordre de la liste continue de départager les candidats à égalité de suffrages.',
    'silent-stays-out':
      'Une circonscription qui élit tacitement n’a pas de suffrages et reste hors des étapes 2 et 3. Si des suffrages sont indiqués, un scrutin a eu lieu et ils décident.',
    'quorum-again':
      'Une circonscription dont aucune liste n’atteint le quorum est écartée avec ses suffrages ; le quorum se mesure alors sans eux.',
    'dead-ends': 'Une impasse que la loi ne prévoit pas exclut une répartition légale.',
    'tied-substitutes': `Les ${term.substitutes} à égalité de suffrages sont départagés selon la même règle que les candidats.`,
    'total-quorum': `Le quorum de 3 % se mesure en ${term.partyVotes}. Un projet de loi (n° 5951) a peut-être modifié ce point, ce que nous n’avons pas pu confirmer.`,
  },
};

export const noticeWords: typeof en.noticeWords = {
  reading: (ours, other, outcome) =>
    `Notre interprétation : ${ours[0]!.toLowerCase()}${ours.slice(1)} ${other}, ${outcome}.`,
  others: {
    'qualified-holder': 'Si elle ne pouvait profiter qu’à la plus forte de toutes les listes',
    'equal-ways': 'Si les suffrages départageaient ces manières',
    'no-runner-up': 'Si elle passait à cette liste',
    'strict-conflict': 'S’il était dérogé à la clause',
    'tied-strongest': 'Si le sort désignait l’une d’elles',
    'fallback-quorum': 'Sans le quorum',
    'fallback-list-order': 'Selon la règle du Conseil national',
    'total-quorum': `S’il se mesurait en ${term.voterNumbers}`,
    'quorum-again': 'Si ces suffrages comptaient encore pour le quorum',
  },
  otherwise: {
    moves: (gains, losses) => `des sièges seraient obtenus par ${gains}, et non par ${losses}`,
    lot: (tied) => `un tirage au sort entre ${tied} pourrait faire élire quelqu’un d’autre`,
    'no-lot': (tied) => `il n’y aurait pas de tirage au sort entre ${tied}`,
    solution: 'une répartition serait possible',
    'no-solution': 'aucune répartition légale ne serait possible',
  },
  noRegions: `Ces règles répartissent les sièges séparément dans chaque ${term.region}, mais les circonscriptions n’en ont pas ; toutes ont donc été traitées ensemble. Attribuez son arrondissement à chaque circonscription.`,
  regionsByName: (regions) =>
    `Aucun arrondissement n’est indiqué ; ils ont donc été déduits du nom des circonscriptions, selon la loi : ${regions}.`,
  unfillable: (article) =>
    `Selon la loi (${article}), les sièges qui ne peuvent être attribués sont pourvus à la majorité relative, mais elle ne dit pas lesquels. Il appartient à l’autorité d’en décider.`,
  longLists: (lists) =>
    `Pour ${lists}, les candidats sont plus nombreux que les sièges de la circonscription. Aucune loi ne le permet : vérifiez les listes.`,
  listOrderDecides: (winners) =>
    `Le tirage au sort qui a désigné ${winners} n’est pas pris en compte : selon la loi, c’est l’ordre de la liste qui décide. Vérifiez qui est élu.`,
  lapsedLot: (winners) =>
    `Le tirage au sort qui a désigné ${winners} n’est pas pris en compte : selon les règles actuelles, il n’y a pas d’égalité.`,
};
