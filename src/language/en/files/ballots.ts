import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

/** Reading files of ballots. */
export const ballotFileWords = {
  noNominations:
    'Ballots are counted by the nominations. Give those too: eCH-0157, or an election without votes.',
  onlyNominations: 'These are nominations, which have no votes. Give the ballots too: a table, or eCH-0222.',
  oneParliament: (names: string[]) =>
    `These elections were taken for the districts of one parliament: ${series(names.map(quote), 'and', 30)}. If they are not, choose with --election.`,
  noBallotFile: 'This file is neither a table of ballots nor a delivery of eCH-0222.',
  noBallots: 'This file has no ballots.',
  noColumn: {
    district: 'The column "District" is missing.',
    list: 'The column "List" is missing.',
    lines: 'The column "Lines" is missing.',
  },
  otherColumn: (label: string) =>
    `A table of ballots has no place for this column ${quote(label)}. Its columns are District, Municipality, List, Count and Lines, each once. Remove it, or leave it out with --ignore.`,
  columnLeftOut: 'This column is no part of a table of ballots, and was left out.',
  noHeader: (cell: string) =>
    `${quote(cell)} stands in a column without a header. Keep the lines of a ballot in one cell, with spaces between them.`,
  cutOff: 'This row has too few cells. Is the file cut off?',
  badCount: (cell: string) => `${quote(cell)} is not a number of ballots. Use digits.`,
  headingAlone:
    'A ballot with a heading and no line is invalid, and was counted so. For a list as it is printed, write "unchanged".',
  tooManyCircles: (most: number) => `This is past the limit of ${n(most)} ${term.circles}.`,
  besideVotes: (circle: string, file: string) =>
    `${quote(circle)} has ballots here, and votes in ${file}. Give one or the other. Nominations have no votes.`,
  noCandidateVotes: (circle: string) =>
    `${quote(circle)} has totals without its candidates' votes, but the ballots of its district give those. Add them, or the wrong people could be elected.`,
  sameBallots: (file: string) => `This file has the same ballots as ${file}. Is one a copy of the other?`,
  deliveredTwice: (file: string) =>
    `This delivery has ${term.circles} that ${file} has too, and their ballots were added up. If one replaces the other, give only the newer.`,
  noneOfOurs: (ids: string[]) =>
    `These ballots are for other elections than those of the nominations: ${series(ids.map(quote), 'and', 5)}. Do the files belong together?`,
  otherElection: (id: string, ballots: number) =>
    `The election ${quote(id)} is not in the nominations, and was passed over. Its ballots: ${n(ballots)}.`,
  unknownList: (id: string) =>
    `The nominations have no list with the identification ${quote(id)}. Do the files belong together?`,
  unknownCandidate: (id: string) =>
    `The nominations have no candidate with the identification ${quote(id)}. Do the files belong together?`,
  tooManyLines: (lines: number, seats: number) =>
    `This ballot has ${n(lines)} lines, but the district has ${seatCount(seats)}. Do the files belong together?`,
  notAsPrinted: (party: string) =>
    `This ballot is marked as unchanged, but the nominations print other lines for ${quote(party)}. Do the files belong together?`,
  repeatsStruck:
    'Some ballots have a name more often than the rule "cumulation" allows, and the repeats were struck. An e-voting system prevents that, so check the rules.',
};
