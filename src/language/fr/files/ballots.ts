import type * as en from '../../en/files/ballots.js';
import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const ballotFileWords: typeof en.ballotFileWords = {
  noNominations:
    'Les bulletins se dépouillent d’après les candidatures. Indiquez-les aussi : eCH-0157, ou une élection sans suffrages.',
  onlyNominations:
    'Ce sont des candidatures, sans suffrages. Indiquez aussi les bulletins : un tableau, ou eCH-0222.',
  oneParliament: (names) =>
    `Ces élections ont été prises pour les circonscriptions d’un même parlement : ${series(names.map(quote), 'and', 30)}. Si ce n’est pas le cas, choisissez avec --election.`,
  noBallotFile: 'Ce fichier n’est ni un tableau de bulletins ni une livraison selon eCH-0222.',
  noBallots: 'Ce fichier ne contient aucun bulletin.',
  noColumn: {
    district: `Il manque la colonne ${quote('Circonscription')}.`,
    list: `Il manque la colonne ${quote('Liste')}.`,
    lines: `Il manque la colonne ${quote('Lignes')}.`,
  },
  otherColumn: (label) =>
    `Un tableau de bulletins n’a pas de place pour cette colonne ${quote(label)}. Ses colonnes sont Circonscription, Commune, Liste, Nombre et Lignes, chacune une fois. Supprimez-la, ou écartez-la avec --ignore.`,
  columnLeftOut: 'Cette colonne ne fait pas partie d’un tableau de bulletins et a été écartée.',
  noHeader: (cell) =>
    `${quote(cell)} se trouve dans une colonne sans en-tête. Gardez les lignes d’un bulletin dans une seule cellule, séparées par des espaces.`,
  cutOff: 'Cette ligne a trop peu de cellules. Le fichier est-il tronqué ?',
  badCount: (cell) => `${quote(cell)} n’est pas un nombre de bulletins. Utilisez des chiffres.`,
  headingAlone: `Un bulletin qui porte une dénomination de liste et aucune ligne est nul, et a été compté comme tel. Pour une liste telle qu’elle est imprimée, écrivez ${quote('non modifié')}.`,
  tooManyCircles: (most) => `La limite de ${n(most)} ${term.circles} est dépassée.`,
  besideVotes: (circle, file) =>
    `${quote(circle)} a ici des bulletins, et des suffrages dans ${file}. Indiquez les uns ou les autres. Les candidatures n’ont pas de suffrages.`,
  noCandidateVotes: (circle) =>
    `${quote(circle)} a des totaux sans les suffrages des candidats, alors que les bulletins de sa circonscription en donnent. Ajoutez-les, sinon les mauvaises personnes pourraient être élues.`,
  sameBallots: (file) => `Ce fichier a les mêmes bulletins que ${file}. L’un est-il une copie de l’autre ?`,
  deliveredTwice: (file) =>
    `Cette livraison a des ${term.circles} qui figurent aussi dans ${file}, et leurs bulletins ont été additionnés. Si l’une remplace l’autre, n’indiquez que la plus récente.`,
  noneOfOurs: (ids) =>
    `Ces bulletins concernent d’autres élections que celles des candidatures : ${series(ids.map(quote), 'and', 5)}. Ces fichiers vont-ils ensemble ?`,
  otherElection: (id, ballots) =>
    `L’élection ${quote(id)} ne figure pas dans les candidatures et a été écartée. Ses bulletins : ${n(ballots)}.`,
  unknownList: (id) =>
    `Les candidatures n’ont aucune liste avec l’identification ${quote(id)}. Ces fichiers vont-ils ensemble ?`,
  unknownCandidate: (id) =>
    `Les candidatures n’ont aucun candidat avec l’identification ${quote(id)}. Ces fichiers vont-ils ensemble ?`,
  tooManyLines: (lines, seats) =>
    `Ce bulletin a ${n(lines)} lignes, mais la circonscription a ${seatCount(seats)}. Ces fichiers vont-ils ensemble ?`,
  notAsPrinted: (party) =>
    `Ce bulletin est marqué comme non modifié, mais les candidatures impriment d’autres lignes pour ${quote(party)}. Ces fichiers vont-ils ensemble ?`,
  repeatsStruck: `Certains bulletins portent un nom plus souvent que ne le permet la règle "cumulation", et les répétitions ont été biffées. Un système de vote électronique l’empêche : vérifiez les règles.`,
};
