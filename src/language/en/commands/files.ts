import { quote, series } from '../style.js';

export const inputWords = {
  options: {
    rules: (known: readonly string[]) =>
      `In place of the file's rules: a rules object as JSON text or a file, or ${series(known, 'or')}`,
    seats: "The parliament's size",
    sheet: 'Read this sheet of a workbook (repeatable; default: all with a table)',
    layout: "What a table's rows are: districts, parties or lists",
    column: (known: readonly string[]) => `The column for a ${series(known, 'or')} (repeatable)`,
    ignore: 'Leave out this column or row of a table (repeatable)',
    keep: 'This is a district or party, though it looks like a total or the like (repeatable)',
    map: 'Read the tables by this map, and guess nothing',
    'save-map': 'Write the role of each row and column, as read or as proposed, to edit and give to --map',
    decimal: "A table's decimal mark: point or comma",
    encoding: 'Of text files (default: UTF-8 or UTF-16, else Windows-1252)',
    election: 'Of several elections in an export: its number or name',
    names: 'Language of the names in an export: de (default), fr, it, rm or en',
    nominations: 'An election in any format. The input must have exactly its districts, seats and lists',
    interim: 'Take an unfinished count as it stands',
  },
  mapSaved: (file: string) => `Wrote the map to ${file}. Edit it if need be, and give it to --map.`,
  noMap: 'No map is written: the input has no table that needs one.',
  tryMap:
    'To set the role of any row or column yourself, give --save-map FILE, edit that file, and read with --map FILE.',
  standardInput: 'standard input',
  fileTwice: 'This file is named twice. Name it once.',
  waiting: 'Paste the table, then press Ctrl-D (on Windows Ctrl-Z and Enter).',
  notOneOf: (option: string, value: string, known: readonly string[]) =>
    `--${option} must be ${series(known, 'or')}, not ${quote(value)}.`,
  badColumn: (value: string, known: readonly string[]) =>
    `--column needs ROLE=HEADER, each role once, not ${quote(value)}. The roles are ${series(known)}.`,
  reading: (file: string) => `Reading ${file}`,
  read: (summary: string) => `Read ${summary}.`,
  plain: 'No rules are named, so "plain" applies: no quorum. Choose others with --rules.',
};

export const outputWords = {
  sameFile: (option: string) => `This is also an input, and would be lost. Give --${option} another name.`,
  notAFile: (option: string) => `This is a folder or a device. Give --${option} the name of a file.`,
  noFolder: 'Its folder does not exist.',
  unwritable: (cause: string) => `The file cannot be written (${cause}). Nothing was changed.`,
};

export const convertWords = {
  about:
    'Reads any input and writes it as JSON, CSV, XLSX, BAZI or eCH-0252, as the ending of --out says. For eCH-0252, NAME.xml gets the results and NAME-information.xml the lists and candidates. Only JSON holds everything; a notice names what another format leaves out.\nAn unfinished count is taken as it stands, and its title says so.',
  out: 'The file to write: .json, .csv, .xlsx, .bazi or .xml, or - for standard output',
  to: 'The format, where the name of the file does not tell (for -: json). ech-0157-4 and ech-0157-5 write the nominations for e-voting',
  noOut: 'Name the file to write with --out, as in --out election.json.',
  unknownEnding: 'The name must end in .json, .csv, .xlsx, .bazi or .xml. For any other, give --to FORMAT.',
  workbookOnTerminal: 'A workbook cannot be shown on a terminal. Give --out the name of a file.',
  circles: 'The municipalities are summed into their districts.',
  official: 'The official result that the input records is not written.',
  written: (file: string) => `Wrote ${file}.`,
};
