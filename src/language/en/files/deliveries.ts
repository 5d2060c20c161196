import { term } from '../glossary.js';
import { quote, series } from '../style.js';

const some = (names: string[]): string => series(names.map(quote), 'and', 3);

/** Writing eCH-0252. */
export const deliveryWords = {
  lacks: {
    canton: (_: string[]) =>
      "eCH-0252 needs the canton. Give a canton's rule set with --rules, or --canton, as in --canton GR.",
    date: (_: string[]) =>
      'eCH-0252 needs the polling day. Give --date, as in --date 2027-03-07, or add "date" to the election.',
    seats: (districts: string[]) =>
      `eCH-0252 needs the seats of ${some(districts)}, and the populations do not settle them. Run "districts" to see why.`,
    lists: (districts: string[]) =>
      `eCH-0252 needs a list in every district. Add those of ${some(districts)}.`,
    candidates: (districts: string[]) =>
      `eCH-0252 needs the candidates of every list. Add them, with their votes, for ${some(districts)}.`,
    candidateVotes: (circles: string[]) =>
      `eCH-0252 needs the candidates' votes in each ${term.circle}. Add them for ${some(circles)}.`,
    ballots: (circles: string[]) =>
      `eCH-0252 needs the eligible voters and the ballots received, blank and invalid. Add a table with these columns for ${some(circles)}.`,
    sums: (circles: string[]) =>
      `eCH-0252 needs figures that add up. In ${some(circles)}, a list's candidates have more votes than the list, or the lists more than the valid ballots have lines. Correct them.`,
    counts: (circles: string[]) =>
      `eCH-0252 takes only whole counts of up to seven digits, and ${some(circles)} has others. Give the figures by municipality.`,
    shortName: (names: string[]) =>
      `eCH-0252 takes names of up to 100 characters, and a title of up to 255. Shorten ${some(names)}.`,
    fewerDistricts: (_: string[]) => 'eCH-0252 takes at most 999 districts.',
  },
  unsplit: (circles: string[]) =>
    `The input does not tell changed from unchanged ballots for each list and candidate in ${some(circles)}. In eCH-0252 the figures that it lacks stand as 0, with a mark that says so.`,
  noDetails: (candidates: string[]) =>
    `eCH-0252 is written without the date of birth or the sex of ${some(candidates)}, since the input lacks them. Some receivers, such as OneGov, refuse it then. Dates are read as 31.01.1970 or 1970-01-31.`,
  withheld:
    'The public files in eCH-0252 have no dates of birth and no sex. Some receivers, such as OneGov, need both, and so the complete delivery: that of the command "convert", or of the office.',
  noNumbers: (circles: string[]) =>
    `eCH-0252 is written without the municipality's federal number for ${some(circles)}. Receivers know a municipality only by its number.`,
  majority: (districts: string[]) =>
    `In eCH-0252, the election in ${some(districts)} stands as one by majority, without results.`,
  noElected: 'There is no complete result yet, so eCH-0252 is written without seats won and elected.',
  leftOut: 'The site has no files in eCH-0252. For them:',
  twoFiles: 'eCH-0252 takes two files. Give --out the name of one, as in --out result.xml.',
  cantonOption: 'For eCH: the canton, as GR (default: that of the file or the rule set)',
  dateOption: 'For eCH: the polling day, as 2027-03-07 (default: that of the file)',
  badCanton: (value: string) => `--canton must be the two letters of a canton, as GR, not ${quote(value)}.`,
  badDate: (value: string) => `--date must be a day, as 2027-03-07, not ${quote(value)}.`,
};

/** Writing eCH-0157. */
export const nominationWords = {
  noDate:
    'eCH-0157 needs the polling day. Give --date, as in --date 2027-03-07, or add "date" to the election.',
  noLists: 'eCH-0157 needs a proportional election with lists and their candidates.',
  tooLong: (text: string, most: number) =>
    `eCH-0157 takes at most ${most} characters where ${quote(text)} is to stand. Shorten it.`,
  noDetails: (candidates: string[]) =>
    `eCH-0157 demands a date of birth, a sex and a first name, and the input lacks one of them for ${some(candidates)}. The file is written without, so an e-voting system will refuse it. Give the candidates in a table that has these.`,
  namesSplit:
    'The family name was taken to be what stands before the comma, or else all but the last word. Check the names.',
  leftOut: (districts: string[]) =>
    `eCH-0157 is written without ${some(districts)}, where no lists are elected.`,
  emptyList: 'Ballot without a list',
};
