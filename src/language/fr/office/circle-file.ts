import type * as en from '../../en/office/circle-file.js';
import { quote } from '../style.js';

export const circleFileWords: typeof en.circleFileWords = {
  unknownRow: (label) =>
    `${quote(label)} n’est pas une ligne de cette section de la feuille de dépouillement. Écrivez-la comme sur la feuille.`,
  namesakes: (label) =>
    `Plusieurs candidats s’appellent ${quote(label)}. Mettez leur rang sur la liste devant le nom.`,
  severalFigures: (label) => `${quote(label)} a plusieurs chiffres. Ne gardez que celui qui compte.`,
  twice: (label) => `${quote(label)} figure plus haut avec un autre chiffre.`,
  twoSheets: (sheet) =>
    `${quote(sheet)} donne pour un champ un autre chiffre qu’une feuille précédente. Ne chargez que la bonne.`,
  unread: (sheet) =>
    `${quote(sheet)} n’a pas la forme de la feuille de dépouillement et n’a pas été lu. Chargez-le séparément.`,
  otherCircle: (sheet, other, own) =>
    `${quote(sheet)} mentionne ${quote(other)}, mais il s’agit ici de ${quote(own)}. Vérifiez que c’est la bonne feuille.`,
};
