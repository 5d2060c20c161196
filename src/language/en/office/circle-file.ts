import { quote } from '../style.js';

export const circleFileWords = {
  unknownRow: (label: string) =>
    `${quote(label)} is no row of this section of the tally sheet. Write it as the sheet has it.`,
  namesakes: (label: string) =>
    `Several candidates are called ${quote(label)}. Put their place on the list before the name.`,
  severalFigures: (label: string) => `${quote(label)} has several figures. Keep only the one that counts.`,
  twice: (label: string) => `${quote(label)} stands further up with another figure.`,
  twoSheets: (sheet: string) =>
    `${quote(sheet)} gives another figure for a field that an earlier sheet has. Upload only the right one.`,
  unread: (sheet: string) =>
    `${quote(sheet)} is not laid out as the tally sheet, and was not read. Upload it by itself.`,
  otherCircle: (sheet: string, other: string, own: string) =>
    `${quote(sheet)} names ${quote(other)}, but this is ${quote(own)}. Check that it is the right sheet.`,
};
