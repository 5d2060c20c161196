import { term } from '../glossary.js';
import { quote, series } from '../style.js';

const names = (all: string[]): string => series(all.map(quote), 'and', 15);
const titled = (title?: string): string => (title === undefined ? 'This table' : `The table ${quote(title)}`);

/** What speaks against a row being a district, or a column a party. Each is a sentence of its own. */
export const reasonWords = {
  label: 'The label is that of a figure.',
  noParty: 'The label may mean votes that count for no list.',
  year: 'The figure is a year.',
  constant: 'The figure is the same everywhere.',
  numbering: 'The figures run like a numbering.',
  flat: 'The figures do not rise and fall with the votes.',
  fractions: 'The figures have decimals, as shares and divisors do.',
  differences: 'Some figures are negative, as differences are.',
  multiple: 'The figures are multiples of the seats.',
  perVoter: 'The figures follow the votes divided by the seats, as voters, ballots and divisors do.',
  towering: 'The figures are everywhere as large as all the others together.',
  companion: (label: string) =>
    `It looks like another figure of ${quote(label)}, such as that of an earlier election.`,
  companions: 'Each looks like another figure of a party, such as that of an earlier election.',
  earlier: 'It looks like a party of an earlier election.',
  partOf: (label: string) => `It looks like a part of ${quote(label)}.`,
  sumOf: (labels: string[]) => `It is everywhere the sum of ${names(labels)}.`,
  sumOfAll: 'It equals the sum of all the others.',
  sumOfRows: (first: string, last: string) => `It is the sum of ${quote(first)} to ${quote(last)}.`,
  subtotal: 'It is a subtotal over a single row.',
  nearSum: 'It is everywhere close to the sum of all the others.',
  allSeats: 'It is as large as all the others together, and its votes do not fit a district.',
  voterNumbers: `The figures are the ${term.voterNumbers}.`,
  seatsWon: 'The figures add up to the seats.',
  shares: 'The figures add up to 100 per cent.',
  alliance: `It gives some lists a common mark, as for an ${term.alliance}.`,
  caption: `The title names other figures than ${term.partyVotes}.`,
  hidden: 'The workbook hides it.',
  hiddenInTotal: 'The workbook hides it, but the total includes it.',
};

export const judgeWords = {
  out: (labels: string[], reason: string) =>
    `Left out: ${names(labels)}. ${reason} --keep takes a label back in.`,
  note: (labels: string[], reason: string) =>
    `Taken as it stands: ${names(labels)}. ${reason} --ignore leaves a label out.`,
  doubt: (labels: string[], reason: string) =>
    `Does ${names(labels)} belong in the allocation? ${reason} Leave it out with --ignore ${names(labels)}, or keep it with --keep ${names(labels)}.`,
  harmless: (labels: string[], reason: string) =>
    `${names(labels)} may be no party, but changes no seat under these rules. ${reason} --ignore leaves it out.`,
  hiddenRows: {
    out: (_word: string) => 'Hidden rows, from here on, are left out.',
    note: (word: string) => `Hidden rows, from here on, are read. --ignore ${word} leaves them out.`,
    doubt: (word: string) =>
      `The workbook hides this row, and perhaps more. Leave out all that is hidden with --ignore ${word}, or keep it with --keep ${word}.`,
  },
  hiddenSheet: (sheet: string) =>
    `This sheet is hidden, and has a table. Leave it out with --ignore ${quote(sheet)}, or keep it with --keep ${quote(sheet)}.`,
  alliance: (label: string) =>
    `${quote(label)} gives some lists a common mark. If it marks ${term.alliances} or ${term.subAlliances}, keep it with --keep ${quote(label)}; if not, leave it out with --ignore ${quote(label)}.`,
  mayBe: (name: string) => `It may be the same as ${quote(name)}.`,
  sameParty: (label: string, name: string) =>
    `Is ${quote(label)} a list of ${quote(name)}? They never stand in the same district. If so, write them alike, or give both one name in a map. If not, give --keep ${quote(label)}.`,
  twoParties: (label: string, name: string) =>
    `${quote(label)} and ${quote(name)} count as two parties. Under these rules, joining them would change no seat.`,
  slip: (label: string, name: string) =>
    `Is ${quote(label)} a slip for ${quote(name)}? If so, write them alike, or give both one name in a map. If not, give --keep ${quote(label)}.`,
  rivals: (labels: string[]) =>
    `Each name has several columns that may be its votes: ${names(labels)}. Leave out the others with --ignore, or add a column "Total".`,
  seatsWon: (title?: string) => `${titled(title)} has the seats won, and gives no votes.`,
  shares: (title?: string) => `${titled(title)} has shares, and gives no votes.`,
  otherFigures: (title: string) =>
    `${titled(title)} seems to have other figures than ${term.partyVotes}. Leave it out with --ignore ${quote(title)}, or read them as votes with --keep ${quote(title)}.`,
  asVotes: (reason: string) => `This table is read as votes, but may have none. ${reason}`,
  summary: 'This table names no district, and is left out as a summary of the others.',
};
