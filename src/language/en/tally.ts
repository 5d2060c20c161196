import { seatCount, term } from './glossary.js';
import { n, quote, series } from './style.js';

/** What is wrong with a ballot, or with the nominations by which it is to be counted. */
export const ballotPaperWords = {
  noCandidates: (party: string) =>
    `The list ${quote(party)} has no candidates, so its ballots cannot be counted. Add them to the nominations.`,
  tooLong: (party: string, lines: number, seats: number) =>
    `The list ${quote(party)} prints ${n(lines)} lines, but the district has ${seatCount(seats)}. Correct the list or the seats.`,
  printedTooOften: (name: string, printed: number, most: number) =>
    `${quote(name)} is printed ${printed} times, but the rule "cumulation" is ${most}. Correct the nominations or the rules.`,
  numberTaken: (name: string, number: string) =>
    `The number ${quote(number)} of ${quote(name)} cannot be told from another line of a ballot. Give each candidate a number of their own.`,
  seatsOpen:
    'The populations do not settle the seats of the districts, so no ballot can be counted. Give each district its seats.',
  unknownList: (heading: string, lists: string[]) =>
    `The district has no list ${quote(heading)}. Use ${series(lists.map(quote), 'or', 14) || 'none'}.`,
  unknownNumber: (line: string, example: string) =>
    `No candidate of the district has the number ${quote(line)}. Write numbers as ${example}, or ${example}h for a handwritten line, and ? for a name that stands on no list.`,
  blankWithHeading:
    'A ballot with a heading is not blank. Leave out the list, or enter the ballot as invalid.',
  unchangedWithoutHeading: 'An unchanged ballot needs its list.',
};

/** The command `tally`. */
export const tallyWords = {
  about: `Prints the protocol of each ${term.circle}, with its panachage. It counts ballots, from a table or eCH-0222, by the nominations beside them, or takes the figures of an export.`,
  brief: "Leave out the candidates' votes",
  plain:
    'No rules are named, so a name may stand twice on a ballot, and surplus names are struck from the end. Name the rules with --rules.',
  panachage:
    'Panachage: the votes that the candidates of each list got from changed ballots, by the heading of the ballot.',
  districtPanachage: (district: string) =>
    `Panachage in all of ${district}: the votes that the candidates of each list got from changed ballots, by the heading of the ballot.`,
  noHeading: 'No list',
  votes: 'Votes',
  total: 'Total',
};
