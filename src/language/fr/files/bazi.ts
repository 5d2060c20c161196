import type * as en from '../../en/files/bazi.js';
import { seatCount, term } from '../glossary.js';
import { quote, series } from '../style.js';

export const baziWords: typeof en.baziWords = {
  unknownTag: (word) => `La balise ${quote(`=${word}=`)} n’est pas prise en charge.`,
  tagTwice: (word) => `=${word}= figure deux fois, avec des valeurs différentes.`,
  strayLine: (line) => `${quote(line)} ne se rattache à aucune balise. Manque-t-il =DATEN= au-dessus ?`,
  dataAfter: (word) => `Ces données viennent après =${word}= ; elles ne sont donc pas lues.`,
  noEnd: 'Le fichier ne se termine pas par =ENDE=. Est-il tronqué ? Sinon, ajoutez cette ligne.',
  lacks: (district, tag) =>
    `Il manque =${tag}= ${district === '' ? 'dans le fichier' : `pour ${quote(district)}`}.`,
  badSeats: (text) =>
    `${quote(text)} n’est pas un nombre de sièges. Indiquez un nombre entier égal ou supérieur à 1.`,
  badLine: (line) => `${quote(line)} n’est pas un nom suivi d’un nombre. Écrivez par exemple "Nom" 12345.`,
  nothingAbove: 'Un « + » apparente une liste à celle du dessus, mais il n’y en a pas.',
  quotedPlus: (name) =>
    `${quote(name)} est lu comme un nom. Pour un ${term.alliance}, placez le « + » avant le guillemet.`,
  condition: (name) => `La contrainte ${quote(name)} n’est pas prise en charge.`,
  comparison: (name) =>
    `La colonne ${quote(name)} est écartée : elle contient d’autres sièges, à titre de comparaison.`,
  pairAlone: (name) =>
    `${quote(name)} désigne des méthodes pour deux étapes, alors que l’option separat n’en a qu’une. Indiquez une seule méthode, ou utilisez NZZ ou biprop.`,
  pairRemainder: (name) =>
    `Dans ${quote(name)}, HaQgrR ne convient pas à la ${term.lower}. Indiquez une autre méthode après le « + ».`,
  thirdValue: (value) =>
    `${quote(value)}, après le nombre, est une contrainte ; celles-ci ne sont pas prises en charge. Si ce n’en est pas une, mettez le nom entre guillemets et écrivez le nombre sans espaces.`,
  method: (name, known) =>
    `La méthode ${quote(name)} n’est pas prise en charge. Utilisez ${series(known, 'or')}, ou deux d’entre elles reliées par un « + ».`,
  option: (name) =>
    `L’option de circonscription ${quote(name)} n’est pas prise en charge. Utilisez NZZ, biprop ou separat.`,
  alliances: `Les ${term.alliances} (« + ») ne sont pris en charge qu’avec la méthode DivAbr et l’option separat, qui forment l’ancien système.`,
  decimals: 'Avec l’option NZZ, les suffrages sont des nombres entiers. Écrivez les milliers sans point.',
  noMethod: 'Le fichier n’indique pas de méthode ; DivStd s’applique donc.',
  noOption:
    'Le fichier n’indique pas d’option de circonscription ; separat s’applique donc : chaque circonscription est traitée séparément.',
  severalMethods: (first, others) =>
    `La méthode retenue est ${first}, et non ${series(others, 'or')}. Pour en utiliser une autre, placez-la en premier.`,
  remainderForParties: `HaQgrR vaut pour la ${term.upper}. Cette méthode ne convient pas à la ${term.lower}, où DivStd s’applique.`,
  needsSeats:
    'BAZI a besoin des sièges de chaque circonscription, et la population ne suffit pas à les fixer. La commande « districts » en montre la raison.',
  quorum: (parties) =>
    `BAZI ne connaît pas de quorum. Pour qu’il donne les mêmes sièges, les ${term.parties} qui ne l’atteignent pas sont retirés des données et cités sous =INFO= : ${series(parties.map(quote), 'and', 15)}.`,
  exact: `BAZI ne connaît pas de ${term.voterNumbers} exacts : son option NZZ les arrondit.`,
  guarantee: `Le fichier BAZI ne contient pas de ${term.guarantee}.`,
  parts:
    'BAZI traite toutes les circonscriptions ensemble et selon une seule méthode : il ne connaît ni arrondissements, ni procédure subsidiaire, ni circonscriptions tenues à l’écart.',
  subAlliances: `BAZI ne connaît pas de ${term.subAlliances} : leurs listes sont inscrites comme membres de l’${term.alliance}.`,
  plusName: (name) =>
    `BAZI prend le « + » du nom ${quote(name)} pour un ${term.alliance}. Renommez la liste avant d’y ouvrir le fichier.`,
  sameSeats: 'Pour cette élection, cela ne déplace aucun siège.',
  otherSeats: (seats) => `Pour cette élection, cela DÉPLACE ${seatCount(seats)}.`,
  otherOutcome: 'Pour cette élection, le résultat peut DIFFÉRER.',
};
