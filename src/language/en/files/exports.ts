import { printable } from '../../names.js';
import { term } from '../glossary.js';
import { n, quote, series } from '../style.js';

type Thing = 'election' | 'list' | 'candidate';

/** For the exports of any program. */
export const exportWords = {
  noColumn: (system: string, header: string) =>
    `This ${system} export lacks the column ${quote(header)}. Use the export of the results as it is.`,
  columnTwice: (system: string, header: string) =>
    `This ${system} export has the column ${quote(header)} twice. Keep the right one.`,
  noListResult: (party: string, circle: string) =>
    `${quote(circle)} is marked as counted, but has no result for ${quote(party)}.`,
  noRows: 'The export has a header, but no rows.',
  noValue: 'A value is missing here.',
  cutRow: 'This row has fewer cells than the header. Is the file cut off?',
  noRow: (candidate: string, party: string, circle: string) =>
    `${quote(candidate)} of ${quote(party)} has no row for ${quote(circle)}, so the list's votes are not complete. Is the file cut off or filtered?`,
  renamed: (id: string, names: string[]) =>
    `List ${quote(id)} is called ${series(names.map(quote), 'and', 5)} in different districts. Parties go by name, so these count apart.`,
  noDate: (text: string) => `Left out: the polling day ${quote(text)}. Write it as 2027-03-07 or 7.3.2027.`,
  twoDays: (one: string, other: string) =>
    `This is of the polling day ${printable(other)}, but the rest is of ${printable(one)}. Name only the files of one election.`,
  recordedLot: (winners: string[]) =>
    `Candidates are tied for a list's last seat. The export has ${series(winners.map(quote), 'and', 5)} as elected, which is taken as the outcome of the lot.`,
  recordedSeatLot: (winners: string[]) =>
    `Seats are tied. The export gives them to ${series(winners.map(quote), 'and', 5)}, which is taken as the outcome of the lot.`,
  listSum: (party: string, circle: string, gap: number) =>
    `In ${quote(circle)}, the candidates' votes and the ${term.additionalVotes} of ${quote(party)} miss its ${term.partyVotes} by ${n(gap)}. Is the file cut off or filtered?`,
  lines: (circle: string, votes: number, lines: number) =>
    `In ${quote(circle)} the ${term.partyVotes} and ${term.emptyVotes} come to ${n(votes)}, but the valid ballots have ${n(lines)} lines. Check that no list is missing.`,
};

export const echWords = {
  broken: {
    closing: 'Broken XML: this closing tag is not that of the open element.',
    entity: 'Broken XML: this entity is unknown or malformed. Write & as &amp;.',
    attribute: 'Broken XML: an attribute is given twice, or lacks its value in quotes.',
    root: 'Broken XML: there must be one root element, with no text around it.',
    other: 'Broken XML: what stands here is not allowed in this place.',
  },
  endsEarly: 'The XML ends too early. Is the file cut off?',
  doctype:
    'The XML has a document type (DOCTYPE). eCH-0252 has none, and entities are never read. Remove it.',
  tooDeep: (limit: number) => `The XML is nested deeper than the limit of ${limit} levels.`,
  longGap: (megabytes: number) => `The XML is past the limit of ${megabytes} MB between two elements.`,
  webPage:
    'This is a web page. Select its table in a browser, copy it, and paste it into a spreadsheet or a text file.',
  otherStandard: (standard: string) =>
    `This is ${standard}. Only eCH-0252 version 2 is read for results, eCH-0157 versions 4 and 5 for nominations, and eCH-0222 versions 1 and 3 for ballots: ask for such an export.`,
  otherXml: 'This XML is no delivery of eCH-0252 version 2, eCH-0157 or eCH-0222.',
  missing: (parent: string, name: string) => `<${parent}> lacks <${name}>.`,
  notACount: (name: string, text: string) =>
    `${quote(text)} in <${name}> is not a count. It must be up to 15 digits.`,
  twice: (thing: Thing, id: string) =>
    `The ${thing} ${quote(id)} is described twice. Give only the newest delivery.`,
  unknown: (thing: Thing, id: string) =>
    `The ${thing} ${quote(id)} has results here, but the information delivery does not have it in this place. Do the files belong together?`,
  twoUnions: (id: string) =>
    `The list ${quote(id)} is in two ${term.alliances}, or in two ${term.subAlliances}.`,
  noElection: 'The delivery holds no election. Results of popular votes have no seats.',
  noInformation: 'This result delivery has no seats, lists or names. Name its information delivery too.',
  noResults: (name: string) => `There are no results for ${quote(name)}. Name its result delivery too.`,
  undescribed: (id: string) =>
    `The election ${quote(id)} has results, but no information delivery. If it is a district of this parliament, add that delivery; if not, name the parliament with --election.`,
  passedOver: (id: string) =>
    `Passed over: the results of the election ${quote(id)}, which no information delivery describes.`,
  noCandidateResult: (party: string, circle: string) =>
    `In ${quote(circle)}, the votes of a candidate of ${quote(party)} are missing.`,
  trial: 'The sender has marked this delivery as a test.',
  quorum: (percent: string) =>
    `The delivery names a quorum of ${percent} %, but not of what. Only the quorum of the rules applies.`,
  emptyList: (name: string) => `Left out: the votes of ${quote(name)}, the ballots without a list's name.`,
  spellings: (number: string, names: string[]) =>
    `The lists with the number ${quote(number)} form one party, though they are called ${series(names.map(quote), 'and', 5)}.`,
  numberReused: (number: string, names: string[]) =>
    `The number ${quote(number)} stands for ${series(names.map(quote), 'and', 5)} in different districts. These count as different parties. If they are one, give them one name.`,
  renumbered: (name: string, numbers: string[]) =>
    `The lists called ${quote(name)} form one party, though they have the numbers ${series(numbers.map(quote), 'and', 5)}.`,
  noPositions: (party: string, district: string) =>
    `${quote(party)} in ${quote(district)} has no <candidatePosition>. Its candidates were found by their results or numbers: check their order.`,
  noCandidates: (party: string, district: string) =>
    `${quote(party)} in ${quote(district)} has no <candidatePosition>, and nothing else says who its candidates are. Add that, or the result delivery.`,
  twoCantons: (one: string, other: string) =>
    `These results are of the canton ${other}, but the information delivery is of ${one}. Name only the files of one election.`,
  sameTranslation: (code: string, names: string[]) =>
    `In the language ${quote(code)}, the names of ${series(names.map(quote), 'and', 5)} could not be told from others, and are left untranslated.`,
  badExtension: (name: string) =>
    `<${name}> has been altered and cannot be read. Remove it, and give --rules.`,
  namesakes: (name: string, numbers: string[]) =>
    `The lists called ${quote(name)} count as several parties, as they have the numbers ${series(numbers.map(quote), 'and', 5)}.`,
};

export const bfsWords = {
  noLists:
    'This file of the Federal Statistical Office has no votes of lists. Use its results of the lists, not those of parties or candidates.',
  listsAsParties:
    'These rules add up lists across districts, and each name of a list counts as a party of its own. The National Council is elected canton by canton.',
  open: (cantons: string[]) =>
    `Left out, as they have no result yet: ${series(cantons.map(quote), 'and', 26)}.`,
  unnamed: (canton: string) =>
    `${quote(canton)} elected silently. The file has no names, so its elected go by their list and a number.`,
  someCantons: (cantons: number, all: number) => `The file has only ${cantons} of the ${all} cantons.`,
  shares: (canton: string, percent: string) =>
    `The lists of ${quote(canton)} have only ${percent} % of its votes, so one is missing. Is the file cut off or filtered?`,
};

export const wabstiWords = {
  passedOver: 'Passed over: this file of the WabstiC export has nothing that bears on the seats.',
  fileTwice: (name: string, first: string) =>
    `This is a second ${name} of a WabstiC export, after ${quote(first)}. Name the files of one export.`,
  missingFiles: (names: string[]) =>
    `The WabstiC export lacks ${series(names)}. Name all its files together.`,
  unknown: (key: string, file: string) =>
    `${quote(key)} has no row in ${file}. Is that file cut off, or of another export?`,
  municipalityTwice: (name: string, district: string) =>
    `${quote(name)} is already in ${quote(district)}, and the files by municipality cannot tell the two apart. Export one parliament at a time.`,
  noState: 'Without WP_Wahl.csv nothing says that the count is finished.',
};

export const onegovWords = {
  noTitle: 'This row names no election, though others do.',
  status: (status: string) =>
    `The status of the count is ${quote(status)}, so nothing says that it is final. Check that no municipality is missing.`,
  seatsWon: 'The file does not state the seats, so they are the sum of "list_number_of_mandates".',
  noOrder:
    'Nothing gives the order of the candidates on their lists, so it is that of the rows. Where it decides a tie, add a column "candidate_position".',
  twoLists: (party: string, district: string) =>
    `Two lists in ${quote(district)} are called ${quote(party)}. Give each its own name.`,
  twoConnections: (party: string) =>
    `${quote(party)} has another list connection here than on its first row.`,
  notAccounted: (circle: string, lists: number, accounted: number) =>
    `In ${quote(circle)} the lists have ${n(lists)} votes, but "entity_accounted_votes" is ${n(accounted)}. Check that no list is missing.`,
  missingDistricts: (seats: number, size: number) =>
    `The parliament has ${n(size)} seats, but the districts in the file have ${n(seats)}. Use the export of all districts.`,
};
