import type * as en from '../../en/office/circle-file.js';
import { quote } from '../style.js';

export const circleFileWords: typeof en.circleFileWords = {
  unknownRow: (label) =>
    `${quote(label)} non è una riga di questa parte del foglio di spoglio. Scriverla come sul foglio.`,
  namesakes: (label) => `Più candidati si chiamano ${quote(label)}. Anteporre al nome il posto nella lista.`,
  severalFigures: (label) => `${quote(label)} ha più cifre. Lasciare solo quella che conta.`,
  twice: (label) => `${quote(label)} figura più in alto con un’altra cifra.`,
  twoSheets: (sheet) =>
    `${quote(sheet)} indica per un campo una cifra diversa da un foglio precedente. Caricare solo quello giusto.`,
  unread: (sheet) =>
    `${quote(sheet)} non ha la forma del foglio di spoglio e non è stato letto. Caricarlo separatamente.`,
  otherCircle: (sheet, other, own) =>
    `${quote(sheet)} menziona ${quote(other)}, ma qui si tratta di ${quote(own)}. Verificare che sia il foglio giusto.`,
};
