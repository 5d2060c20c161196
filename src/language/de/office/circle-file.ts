import type * as en from '../../en/office/circle-file.js';
import { quote } from '../style.js';

export const circleFileWords: typeof en.circleFileWords = {
  unknownRow: (label) =>
    `${quote(label)} ist keine Zeile dieses Abschnitts des Zählbogens. Schreiben Sie es wie auf dem Bogen.`,
  namesakes: (label) =>
    `Mehrere Kandidierende heissen ${quote(label)}. Setzen Sie den Listenplatz vor den Namen.`,
  severalFigures: (label) => `${quote(label)} hat mehrere Zahlen. Behalten Sie nur die massgebende.`,
  twice: (label) => `${quote(label)} steht weiter oben mit einer anderen Zahl.`,
  twoSheets: (sheet) =>
    `${quote(sheet)} nennt für ein Feld eine andere Zahl als ein früheres Blatt. Laden Sie nur das richtige hoch.`,
  unread: (sheet) =>
    `${quote(sheet)} ist nicht wie der Zählbogen aufgebaut und wurde nicht gelesen. Laden Sie es einzeln hoch.`,
  otherCircle: (sheet, other, own) =>
    `${quote(sheet)} nennt ${quote(other)}, dies ist aber ${quote(own)}. Prüfen Sie, ob es das richtige Blatt ist.`,
};
