import type * as en from '../en/tally.js';
import { seatCount, term } from './glossary.js';
import { n, quote, series } from './style.js';

export const ballotPaperWords: typeof en.ballotPaperWords = {
  noCandidates: (party) =>
    `La liste ${quote(party)} n’a pas de candidats, et ses bulletins ne peuvent donc pas être dépouillés. Complétez les candidatures.`,
  tooLong: (party, lines, seats) =>
    `La liste ${quote(party)} porte ${n(lines)} lignes imprimées, mais la circonscription a ${seatCount(seats)}. Corrigez la liste ou les sièges.`,
  printedTooOften: (name, printed, most) =>
    `Le nom ${quote(name)} est imprimé ${printed} fois, mais la règle "cumulation" vaut ${most}. Corrigez les candidatures ou les règles.`,
  numberTaken: (name, number) =>
    `Le numéro ${quote(number)} de ${quote(name)} ne se distingue pas d’une autre ligne du bulletin. Donnez à chaque candidat son propre numéro.`,
  seatsOpen:
    'Les populations ne fixent pas les sièges des circonscriptions, et aucun bulletin ne peut donc être dépouillé. Indiquez les sièges de chaque circonscription.',
  unknownList: (heading, lists) =>
    `La circonscription n’a pas de liste ${quote(heading)}. Utilisez ${series(lists.map(quote), 'or', 14) || 'un bulletin sans dénomination'}.`,
  unknownNumber: (line, example) =>
    `Aucun candidat de la circonscription ne porte le numéro ${quote(line)}. Écrivez les numéros comme ${example}, ou ${example}h pour une ligne manuscrite, et ${quote('?')} pour un nom qui ne figure sur aucune liste.`,
  blankWithHeading:
    'Un bulletin qui porte une dénomination de liste n’est pas blanc. Omettez la liste, ou saisissez-le comme nul.',
  unchangedWithoutHeading: 'Un bulletin non modifié doit indiquer sa liste.',
};

export const tallyWords: typeof en.tallyWords = {
  about: `Affiche le procès-verbal de chaque ${term.circle}, avec son panachage. Dépouille des bulletins, d’un tableau ou selon eCH-0222, d’après les candidatures qui les accompagnent, ou reprend les chiffres d’un export.`,
  brief: 'Omettre les suffrages des candidats',
  plain:
    'Aucune règle n’est indiquée : un nom peut figurer deux fois sur un bulletin, et les noms en surnombre sont biffés en partant de la fin. Indiquez les règles avec --rules.',
  panachage:
    'Panachage : les suffrages que les candidats de chaque liste ont reçus des bulletins modifiés, selon la dénomination du bulletin.',
  districtPanachage: (district) =>
    `Panachage dans toute la circonscription ${district} : les suffrages que les candidats de chaque liste ont reçus des bulletins modifiés, selon la dénomination du bulletin.`,
  noHeading: 'Sans liste',
  votes: 'Suffrages',
  total: 'Total',
};
