import type * as en from '../../en/office/list-checks.js';
import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const listCheckWords: typeof en.listCheckWords = {
  tooMany: (party, district, names, seats) =>
    `La liste ${quote(party)} porte ${n(names)} noms, alors que la circonscription ${quote(district)} a ${seatCount(seats)}. N’indiquez qu’une fois un nom cumulé.`,
  noLists: (district) =>
    `La circonscription ${quote(district)} n’a pas de liste. Selon ces règles, le dépouillement ne peut pas être ouvert ainsi.`,
  noRegions: `Ces règles répartissent les sièges séparément dans chaque ${term.region}. Attribuez le sien à chaque circonscription, faute de quoi toutes seront traitées ensemble.`,
  byPlurality: (district) =>
    `La circonscription ${quote(district)} n’a pas de liste ; l’élection y a donc lieu à la majorité relative. Aucun chiffre ne sera saisi ici pour elle.`,
  byMajority: (district) =>
    `La circonscription ${quote(district)} a si peu de sièges que l’élection y a lieu au système majoritaire. Aucun chiffre ne sera saisi ici pour elle.`,
  silent: (district) =>
    `Dans la circonscription ${quote(district)}, les candidats ne sont pas plus nombreux que les sièges ; ils sont élus tacitement. Aucun chiffre ne sera saisi pour elle. Vérifiez qu’il ne manque ni liste ni nom.`,
  twiceOnList: (name, party, district) =>
    `Le nom ${quote(name)} figure plusieurs fois sur la liste ${quote(party)} de la circonscription ${quote(district)}. S’il s’agit d’une seule personne, ne l’indiquez qu’une fois : des suffrages dispersés pourraient lui coûter son siège.`,
  namesakes: (name, lists) =>
    `Le nom ${quote(name)} figure sur plusieurs listes : ${series(
      lists.map(({ party, district }) => `${quote(party)} dans ${quote(district)}`),
      'and',
      4,
    )}. Vérifiez qu’il s’agit de personnes différentes.`,
};
