import { Term } from './glossary.js';
import { n, quote } from './style.js';

/** What a screen says where the command would name a flag or a path. */
export const screenWords = {
  field: (label: string) => `Use the field ${quote(label)}.`,
  switches: (title: string) => `Decide it under ${quote(title)}.`,
  notHere: 'This cannot be done on this screen.',
  /** By flag, for a screen that has no field for it. */
  without: {
    ignore: 'Delete from the file what does not belong in it.',
    column: 'Give each column a header that says what it holds.',
    layout: 'Give each column a header that says what it holds.',
    decimal: 'Save the figures without thousands separators.',
    encoding: 'An Excel workbook, or a file saved as UTF-8, is always read right.',
    sheet: 'Keep only the right sheet in the workbook.',
    election: 'Use a file that holds this election only.',
    seats: 'The file must give the seats.',
    rules: 'The rules must be chosen where the file is read.',
    canton: "Choose a canton's rules.",
    date: 'The election must have a date.',
    origin: 'Behind a proxy, the operator must tell the office its public address.',
  },
  entry: (place: number) => `no. ${n(place)}`,
  /** By key of a document or a request. */
  keys: {
    districts: Term.districts,
    parties: Term.parties,
    circles: Term.circles,
    candidates: 'Candidates',
    votes: 'Votes',
    figures: 'Figures',
    seats: Term.seats,
    population: Term.population,
    rules: 'Rules',
    title: 'Title',
    name: 'Name',
    fullName: 'Name',
    number: 'Number',
    password: 'Password',
    roles: 'Roles',
    reason: 'Reason',
    note: 'Note',
    files: 'Files',
    drawnBy: 'Drawn by',
    drawnAt: 'Drawn at',
  },
  form: 'the form',
  someField: 'a field',
};
