import type * as en from '../en/workbook.js';
import { Term, term } from './glossary.js';

export const workbookWords: typeof en.workbookWords = {
  overview: 'Aperçu',
  about:
    'Ce classeur refait la répartition des sièges avec de simples formules, sans macros. Les chiffres en bleu sont repris du résultat publié : suffrages, diviseurs et sièges à vérifier. Tout le reste est calculé ici. Choisissez une cellule pour voir sa formule ; modifiez un chiffre, et les contrôles montrent si les sièges publiés en découlent encore.',
  proof:
    'Les diviseurs tiennent lieu de preuve : si chaque quotient, une fois arrondi, donne les sièges publiés et que tous les totaux sont justes, la répartition est celle de la loi.',
  aboutBorderline:
    'Un tableur calcule avec 15 chiffres. Lorsqu’un quotient tombe sur un seuil d’arrondi, ou trop près pour qu’on puisse trancher, la formule accepte les deux nombres de sièges voisins, et la ligne le signale.',
  sheet: 'Feuille',
  checks: 'Contrôles',
  passed: 'Réussis',
  all: 'Toute l’élection',
  failed: 'ERREUR',
  check: 'Contrôle',
  published: 'Publiés',
  remark: 'Remarque',
  due: 'Dus',
  counted: 'Suffrages déterminants',
  qualified: 'Participe (1 = oui)',
  elected: 'Élu (1 = oui)',
  highest: 'Part la plus élevée',
  size: 'Total des sièges',
  least: 'Minimum par circonscription',
  most: 'Maximum par circonscription',
  part: 'Partie',
  filled: 'Mode d’attribution',
  peopleLeft: 'Population restante',
  seatsLeft: 'Sièges à répartir',
  shift: 'Ajout avant l’arrondi inférieur',
  borderline: 'Sur un seuil d’arrondi, à 13 chiffres près',
  names: { kind: 'Objet', shown: 'Dans ce classeur', key: 'Dans result.json', title: 'Élection' },
  quorum: {
    district: 'Quorum dans une circonscription, en %',
    total: 'Quorum sur tous les suffrages, en %',
    voters: `Quorum sur tous les ${term.voterNumbers}, en %`,
  },
  sheets: {
    votes: {
      name: 'Suffrages',
      title: Term.partyVotes,
      note: 'Cellule vide : le groupe n’a pas de liste dans cette circonscription.',
    },
    districts: {
      name: Term.districts,
      title: Term.toDistricts,
      note: 'Les sièges à pourvoir dans chaque circonscription.',
    },
    shares: {
      name: 'Parts',
      title: 'Parts dans les circonscriptions',
      note: `La part de chaque liste dans les ${term.partyVotes} de sa circonscription.`,
    },
    voters: {
      name: Term.voterNumbers,
      title: Term.voterNumbers,
      note: `Les ${term.partyVotes}, convertis en électeurs.`,
    },
    parties: {
      name: Term.parties,
      title: Term.toParties,
      note: 'Qui participe à la répartition, et avec combien de sièges.',
    },
    alliances: {
      name: Term.alliances,
      title: `Sièges des ${term.alliances}`,
      note: `Les suffrages d’un ${term.alliance} sont divisés par le diviseur de la circonscription, ceux d’un ${term.subAlliance} par celui de son ${term.alliance} ; le résultat est arrondi à l’entier inférieur.`,
    },
    lists: {
      name: Term.lists,
      title: Term.toLists,
      note: `Seuls comptent les suffrages des groupes qui participent. Une liste dont le groupe ou l’${term.alliance} n’a pas de siège n’a pas de diviseur et n’obtient rien.`,
    },
    seats: {
      name: Term.seats,
      title: 'Sièges et diviseurs',
      note: 'Les sièges de la feuille Listes, et le contrôle de leurs totaux.',
    },
    names: {
      name: 'Noms',
      title: 'Noms traduits',
      note: 'Lorsque ce classeur utilise un nom traduit, les données ouvertes portent celui qui figure à côté.',
    },
    others: {
      name: 'Autres sièges',
      title: 'Sièges hors des étapes',
      note: 'Une liste seule en lice obtient les sièges de sa circonscription. Un siège unique revient à qui a le plus de suffrages.',
    },
    candidates: {
      name: 'Candidats',
      title: 'Sièges des candidats',
      note: 'Les sièges d’une liste reviennent à ses candidats dans l’ordre des suffrages.',
    },
  },
};
