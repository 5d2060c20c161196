import { seatCount, term } from '../glossary.js';
import { n, plural, quote, series } from '../style.js';

interface Extent {
  districts: number;
  circles: number;
  parties: number;
  names: readonly string[];
  candidates: number;
  seats: number;
  /** Exact sums, or "0". */
  votes: string;
  population: string;
}

export const fileWords = {
  summary: (e: Extent) =>
    [
      plural(e.districts, term.district, term.districts),
      e.parties > 0 && plural(e.parties, term.party, term.parties),
      seatCount(e.seats),
      e.votes !== '0' && `${n(e.votes)} votes`,
      e.population !== '0' && `${n(e.population)} inhabitants`,
      e.circles > 0 && plural(e.circles, term.circle, term.circles),
      e.candidates > 0 && plural(e.candidates, 'candidate', 'candidates'),
    ]
      .filter(Boolean)
      .join(', ') +
    (e.names.length > 0 ? `; the ${term.parties}: ${series(e.names.map(quote), 'and', 30)}` : ''),
  moreNotices: (count: number) => `There are ${n(count)} more notices.`,
  noFiles: 'There is no file to read.',
  empty: 'The file is empty.',
  tooLarge: (megabytes: number) => `The file is past the limit of ${megabytes} MB.`,
  unpacksTooLarge: (megabytes: number) => `Unpacked, the file is past the limit of ${megabytes} MB.`,
  declaresTooLarge: (megabytes: number) =>
    `The archive says that it unpacks past the limit of ${megabytes} MB. If it should be smaller, it is cut off or damaged.`,
  damaged: 'The archive is cut off or damaged. Get the file again.',
  foreign: {
    xls: 'This Office file has a password, is damaged or is no workbook. Save it as XLSX or CSV, without a password.',
    pdf: 'This is a PDF. Copy its table into a spreadsheet and save that as XLSX or CSV.',
    binary: 'This is not a file of votes. Use CSV, TSV, XLSX, JSON, eCH-0252 or BAZI.',
  },
  unknownEncoding: (name: string) =>
    `Unknown encoding ${quote(name)}. Use a name such as utf-8, windows-1252 or macintosh.`,
  badEncoding: (name: string) => `The text is not valid ${name}. Save the file again, or give --encoding.`,
  mixedEncoding:
    'This line is not UTF-8, though other parts of the file are. Retype its accented letters and save the file as UTF-8.',
  zeroByte: 'This line has a zero byte, which no text has. The file may be damaged: save it again.',
  legacyEncoding: 'Not UTF-8, so read as Windows-1252. If names look wrong, give --encoding.',
  notJson: 'This is XML, but a JSON document is needed here.',
  resultDocument: 'This is a result document. Its "election" is read.',
  twoDocuments: 'Only one of the files can be a JSON or BAZI election. Tables may add to it.',
  unusedOption: (option: string) => `--${option} has no effect on these files.`,
  idleAlliances: `The ${term.alliances} have no effect: they count under the rules "hagenbach-bischoff".`,
  official: {
    agree: (seats: number, elected: number) =>
      `The official result in the file agrees: ${seatCount(seats)}${elected > 0 ? ` and ${n(elected)} elected` : ''}.`,
    seatsDiffer: (lists: string[]) =>
      `The official seats in the file DIFFER from these: ${series(lists, 'and', 6)}. Check the rules.`,
    list: (party: string, district: string, official: number, ours: number) =>
      `${quote(party)} in ${quote(district)} (${official} there, ${ours} here)`,
    electedDiffer: (names: string[]) =>
      `The seats agree with the official result in the file, but the elected DIFFER: ${series(names, 'and', 6)}.`,
    onlyThere: (name: string, district: string) => `${quote(name)} in ${quote(district)} (only there)`,
    onlyHere: (name: string, district: string) => `${quote(name)} in ${quote(district)} (only here)`,
  },
};

export const jsonWords = {
  tooLong: (megabytes: number) =>
    `As JSON this is past the limit of ${megabytes} MB. Shorten the longest names, which it repeats.`,
  empty: 'The file is empty.',
  endsEarly: 'The JSON ends too early. Is the file cut off, or a closing bracket missing?',
  broken: (found: string, expected: string) => `Broken JSON at ${quote(found)}: ${expected}`,
  expected: {
    comma: 'a comma or closing bracket is missing before it.',
    colon: 'a colon is missing before it.',
    key: 'a name in double quotes must stand here. Is there a comma too many?',
    value: 'a number, a text in double quotes, […] or {…} must stand here.',
    text: 'a text must end on its line, and needs \\\\ for a backslash.',
    comment: 'JSON has no comments.',
    end: 'the document has already ended.',
  },
  duplicateKey: (key: string) => `${quote(key)} appears twice in one object. Keep the right one.`,
  inexact: (literal: string) => `${quote(literal)} has more digits than can be read exactly. Use at most 15.`,
  tooDeep: (limit: number) => `The JSON is nested deeper than the limit of ${limit} levels.`,
};
