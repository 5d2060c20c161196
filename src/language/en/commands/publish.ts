import { seatCount } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const publishWords = {
  about:
    'Writes the public site: the result page, the calculator, the workbook, the protocol and open data. It opens from disk, and any web server can carry it.',
  outOption: 'The folder to write to. Files of other names in it are left alone',
  languagesOption:
    'The languages of the site, each with its page, protocol and workbook. The first is that of index.html',
  unknownLanguage: (code: string, known: readonly string[]) =>
    `${quote(code)} is no language of this program. Choose among ${series(known)}, with commas between them, as in --languages fr,de.`,
  languageTwice: (code: string) => `${quote(code)} is named twice. Name each language once.`,
  editionOption: 'Number this publication, as after a correction',
  rehearsalOption: 'Mark everything as a rehearsal',
  marginsOption: 'Work out the closest seats however many lists there are',
  comparisonOption: 'Leave out what another method would have given',
  forceOption: 'Replace files of the same names that publish did not write',
  noFolder: 'Name the folder to write to with --out.',
  notComplete: 'Only a complete result can be published: this one needs a lot or has no solution.',
  interim: 'An unfinished count is no final result. With --interim, add --rehearsal.',
  notPublished: 'Nothing was published.',
  undrawn: 'The result rests on a tie for which the election records no lot.',
  tooLarge: (cells: number, most: number) =>
    `Districts × parties come to ${n(cells)}, past the limit of ${n(most)} for a page, a workbook and a protocol. "allocate --json" gives the result document.`,
  longName: (name: string, most: number) =>
    `${quote(name)} is past the limit of ${n(most)} characters for a name on a page or in a protocol. Shorten it.`,
  foreign: (names: string) =>
    `This folder holds ${names}, but not as part of a site that publish wrote. Nothing was changed. Choose another folder, or add --force to replace them.`,
  unwritable: (cause: string) => `The site cannot be written here (${cause}). What was there is unchanged.`,
  causes: {
    EEXIST: 'it is a file, not a folder',
    ENOTDIR: 'part of the path is a file',
    EISDIR: 'a folder has the name of one of its files',
    EACCES: 'no permission',
    EROFS: 'the disk is read-only',
    ENOSPC: 'the disk is full',
  } as Record<string, string>,
  slow: 'This is a large election. Its page and protocol may take a minute.',
  making: (file: string) => `Making ${file}`,
  working: 'Working out the closest seats',
  marginsLeftOut: (most: number) =>
    `The closest seats are left out, since the election has more than ${n(most)} lists. Add --margins to wait for them.`,
  marginsStopped:
    'The closest seats are left out: the election has so many ties that the search for them was stopped.',
  published: (seats: number, page: string) => `Published ${seatCount(seats)}. Open ${page}`,
};
