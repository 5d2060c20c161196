import { Term, term } from '../glossary.js';
import { quote, series } from '../style.js';

export const baziWords = {
  unknownTag: (word: string) => `The tag ${quote(`=${word}=`)} is not supported.`,
  tagTwice: (word: string) => `=${word}= is given twice, with different values.`,
  strayLine: (line: string) => `${quote(line)} belongs to no tag. Is =DATEN= missing above it?`,
  dataAfter: (word: string) => `These data stand after =${word}=, so they are not read.`,
  noEnd: 'The file does not end with =ENDE=. Is it cut off? If not, add that line.',
  lacks: (district: string, tag: string) =>
    `${district === '' ? 'The file' : quote(district)} has no =${tag}=.`,
  badSeats: (text: string) => `${quote(text)} is not a number of seats. Give one whole number of 1 or more.`,
  badLine: (line: string) => `${quote(line)} is not a name and a count. Write them as "Name" 12345.`,
  nothingAbove: 'A "+" allies a list with the one above, but there is none.',
  quotedPlus: (name: string) =>
    `${quote(name)} is read as a name. For an ${term.alliance}, put the "+" before the quotation mark.`,
  condition: (name: string) => `The side condition ${quote(name)} is not supported.`,
  comparison: (name: string) => `Left out: the column ${quote(name)}, which has other seats to compare with.`,
  pairAlone: (name: string) =>
    `${quote(name)} names methods for two steps, but the option separat has only one. Name one method, or use NZZ or biprop.`,
  pairRemainder: (name: string) =>
    `In ${quote(name)}, HaQgrR cannot give the seats to the lists. Name another method after the "+".`,
  thirdValue: (value: string) =>
    `${quote(value)} after the count is a side condition, and those are not supported. If it is none, put the name in quotation marks and write the count without spaces.`,
  method: (name: string, known: string[]) =>
    `The method ${quote(name)} is not supported. Use ${series(known, 'or')}, or two of them with a "+".`,
  option: (name: string) =>
    `The district option ${quote(name)} is not supported. Use NZZ, biprop or separat.`,
  alliances: `${Term.alliances} ("+") are supported only with the method DivAbr and the option separat, which make the old system.`,
  decimals: 'Under the option NZZ votes are whole numbers. Write thousands without a point.',
  noMethod: 'The file names no method, so DivStd applies.',
  noOption: 'The file names no district option, so separat applies: each district alone.',
  severalMethods: (first: string, others: string[]) =>
    `Of the methods, ${first} is used and not ${series(others, 'or')}. Put another first to use that.`,
  remainderForParties:
    'HaQgrR gives the seats to the parties. It cannot give them to the lists, where DivStd applies.',
  needsSeats:
    'BAZI needs each district\'s seats, and the populations do not settle them. Run "districts" to see why.',
  quorum: (parties: string[]) =>
    `BAZI knows no quorum. So that it gives the same seats, the parties that miss it are left out of the data and listed under =INFO=: ${series(parties.map(quote), 'and', 15)}.`,
  exact: `BAZI has no exact ${term.voterNumbers}: its option NZZ rounds them.`,
  guarantee: `The BAZI file has no ${term.guarantee}.`,
  parts:
    'BAZI allocates all districts together and by one method: it has no regions, no fallback and no districts that stay out.',
  subAlliances: `BAZI has no ${term.subAlliances}: their lists are written as members of the ${term.alliance}.`,
  plusName: (name: string) =>
    `BAZI takes the "+" of ${quote(name)} for an ${term.alliance}. Rename the list before you open the file there.`,
  sameSeats: 'For this election that moves no seat.',
  otherSeats: (seats: number) =>
    `For this election that MOVES ${seats} ${seats === 1 ? term.seat : term.seats}.`,
  otherOutcome: 'For this election the outcome may DIFFER.',
};
