import { printable, quote } from '../../names.js';
import { term } from '../glossary.js';
import { n, series } from '../style.js';

type Thing = 'election' | 'list' | 'candidate';

export const echWords = {
  broken: (cause: string) => `Broken XML: ${printable(cause.slice(0, 200))}`,
  endsEarly: 'The XML ends too early. Is the file cut off?',
  doctype:
    'The XML has a document type (DOCTYPE). eCH-0252 has none, and entities are never read. Remove it.',
  tooDeep: (limit: number) => `The XML is nested deeper than the limit of ${limit} levels.`,
  longGap: (megabytes: number) => `The XML is past the limit of ${megabytes} MB between two elements.`,
  webPage:
    'This is a web page. Select its table in a browser, copy it, and paste it into a spreadsheet or a text file.',
  otherStandard: (standard: string) =>
    `This is ${standard}. Only eCH-0252 version 2 is read: ask for that export.`,
  otherXml: 'This XML is no delivery of eCH-0252 version 2.',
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
  noListResult: (party: string, circle: string) =>
    `${quote(circle)} is marked as counted, but has no result for ${quote(party)}.`,
  noCandidateResult: (party: string, circle: string) =>
    `In ${quote(circle)}, the votes of a candidate of ${quote(party)} are missing.`,
  trial: 'The sender has marked this delivery as a test.',
  quorum: (percent: string) =>
    `The delivery names a quorum of ${percent} %, but not of what. Only the quorum of the rules applies.`,
  emptyList: (name: string) => `Left out: the votes of ${quote(name)}, the ballots without a list's name.`,
  spellings: (number: string, names: string[]) =>
    `The lists with the number ${quote(number)} form one party, though they are called ${series(names.map(quote), 'and', 5)}.`,
  namesakes: (name: string, numbers: string[]) =>
    `The lists called ${quote(name)} count as several parties, as they have the numbers ${series(numbers.map(quote), 'and', 5)}.`,
};

export const onegovWords = {
  noColumn: (header: string) =>
    `This OneGov export lacks the column ${quote(header)}. Use the export of the results as it is.`,
  noRows: 'The export has a header, but no rows.',
  noValue: 'A value is missing here.',
  cutRow: 'This row has fewer cells than the header. Is the file cut off?',
  noRow: (candidate: string, party: string, circle: string) =>
    `${quote(candidate)} of ${quote(party)} has no row for ${quote(circle)}, so the list's votes are not complete. Is the file cut off or filtered?`,
  twoLists: (party: string, district: string) =>
    `Two lists in ${quote(district)} are called ${quote(party)}. Give each its own name.`,
  twoConnections: (party: string) =>
    `${quote(party)} has another list connection here than on its first row.`,
  renamed: (id: string, names: string[]) =>
    `List ${quote(id)} is called ${series(names.map(quote), 'and', 5)} in different districts. Parties go by name, so these count apart.`,
  notAccounted: (circle: string, lists: number, accounted: number) =>
    `In ${quote(circle)} the lists have ${n(lists)} votes, but "entity_accounted_votes" is ${n(accounted)}. Check that no list is missing.`,
  missingDistricts: (seats: number, size: number) =>
    `The parliament has ${n(size)} seats, but the districts in the file have ${n(seats)}. Use the export of all districts.`,
};
