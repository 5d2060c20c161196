import type * as en from '../en/compare.js';
import { Term, term } from './glossary.js';
import { n } from './style.js';

export const compareWords: typeof en.compareWords = {
  names: { law: 'Loi', 'hagenbach-bischoff': 'Hagenbach-Bischoff', 'least-squares': 'Moindres carrés' },
  span: (low, high) => `${low} à ${high}`,
  subjects: { old: 'La méthode Hagenbach-Bischoff', plain: 'La méthode biproportionnelle, sans quorum,' },
  headline: (subject, seats, one, lost, law) =>
    `${subject} aurait déplacé ${seats} ${one || seats === '0' ? term.seat : term.seats} entre les partis et privé ${lost} des électeurs de toute influence, contre ${law} selon la loi.`,
  onlyLaw:
    'Seule la colonne « Loi » donne le résultat légal. Les autres servent de comparaison, avec les mêmes suffrages.',
  byParty: `Sièges par ${term.party}`,
  figures: {
    movedBetweenParties: 'Sièges changeant de groupe',
    movedBetweenLists: 'Sièges changeant de liste',
    lostShare: 'Suffrages perdus',
    gallagher: 'Indice de Gallagher',
    loosemoreHanby: 'Indice de Loosemore-Hanby',
  },
  definitions: `Les suffrages perdus sont ceux qui ne contribuent à aucun siège, rapportés à l’ensemble des ${term.voterNumbers}. Les deux indices mesurent l’écart entre les parts de sièges et les parts électorales ; 0 signifie une concordance parfaite.`,
  tied: (entries) => `Le sort départagerait ${entries}. Les fourchettes couvrent toutes les issues.`,
  tiedEarly: (entries) =>
    `Le sort devrait d’abord départager ${entries} ; les sièges restent donc indéterminés.`,
  noSolution: 'Ces règles ne permettent aucune répartition.',
  moves: (method) => `Sièges déplacés : ${method}`,
  gains: 'Gagnerait',
  losses: 'Perdrait',
  byLot: `Par ${term.lot}`,
  same: 'Chaque liste a autant de sièges que selon la loi.',
  districts: 'Quorum naturel et suffrages perdus par circonscription',
  threshold: 'Quorum naturel',
  lost: (method) => `Perdus : ${method}`,
  thresholdNote:
    'Le quorum naturel vaut 1 ÷ (sièges + 1) : lorsque les sièges d’une circonscription sont répartis séparément selon la méthode Hagenbach-Bischoff, toute liste qui dépasse cette part des suffrages est assurée d’un siège.',
  models: 'Les modèles des moindres carrés',
  modelsNote:
    'Chacun cherche les sièges qui minimisent la somme des (sièges − part idéale)² et reprend de la loi les étapes précédentes. Ils ne servent qu’à la comparaison : seule la loi fait foi.',
  modelColumns: ['Étape', 'Somme minimale', 'Somme selon la loi', Term.seats],
  steps: { districts: '1 : circonscriptions', parties: `2 : ${term.parties}`, lists: '3 : listes' },
  agrees: 'comme selon la loi',
  agreesInTie: 'à égalité avec la loi',
  differs: 'autres que selon la loi',
  instead: (name, seats, law) => `${name} ${seats} au lieu de ${n(law)}`,
  modelTie: (entries) => `Plusieurs répartitions se valent. Elles diffèrent pour ${entries}.`,
  allAgree:
    'Ici, les modèles concordent avec la loi. Dans la plupart des élections réelles, ce n’est pas le cas.',
  someDiffer: 'Ici, comme dans la plupart des élections réelles, les modèles s’écartent de la loi.',
};
