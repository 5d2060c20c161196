import type { Spot } from '../../writing.js';
import { term } from '../glossary.js';
import { n, quote, series, sheetOrFile } from '../style.js';

const names = (all: string[]): string => series(all.map(quote), 'and', 15);
const numbers = (all: number[]): string => series(all.map(String), 'and', 8);

export const tableWords = {
  brokenQuotes:
    'A quotation mark opens a cell here and does not close it properly. Inside a quoted cell, write it twice.',
  tooManyCells: (rows: number, cells: number) =>
    `The table is past the limit of ${n(rows)} rows or ${n(cells)} cells.`,
  notAWorkbook:
    'This archive is no workbook. Save a spreadsheet as XLSX, ODS or CSV, and unpack any other ZIP file.',
  noSuchSheet: (name: string, all: string[]) => `There is no sheet ${quote(name)}, only ${names(all)}.`,
  sheetPassedOver: 'Passed over: it has no table of votes, seats or candidates.',
  noTable:
    'No table was found. It needs a header such as "District, Seats, Party A, Party B", with commas, semicolons or tabs between the cells.',
  noRows: 'The table has a header, but no rows.',
  noLabels: 'No column names the districts. Head one "District", or give --column district=HEADER.',
  noColumn: (role: string, others: string[] = []) =>
    `There is no column for the ${role} under a header that is known.${others.length > 0 ? ` Not known: ${names(others)}.` : ''} Give --column ${role}=HEADER.`,
  noSuchLabel: (option: string, label: string) =>
    `--${option} names ${quote(label)}, but no table has such a header or row.`,
  twoColumns: (headers: string[]) =>
    `${names(headers)} seem to hold the same thing. Choose one with --column ROLE=HEADER, or leave one out with --ignore.`,
  severalYears: (labels: string[]) =>
    `${names(labels)} seem to be one party. Leave out the others with --ignore, or give --keep for each that is a party.`,
  whichLayout:
    'It is not clear whether the rows are districts or parties. Head their column "District" or "Party", or give --layout districts or --layout parties.',
  asPopulation: (header: string) => `${quote(header)} is read as the population.`,
  maybeDistrict: (header: string) =>
    `${quote(header)} may name the districts of the municipalities. If so, give --column district=${quote(header)}; if not, --ignore it.`,
  totalsChecked: (labels: string[]) =>
    `The totals add up and are left out${labels.length > 0 ? `: ${series(labels.map(quote), 'and', 5)}` : ''}.`,
  asDistrict: (header: string) => `${quote(header)} is read as the district.`,
  asRegion: (header: string) =>
    `${quote(header)} is read as the region: each is allocated on its own. If it only describes the districts, give --ignore ${quote(header)}.`,
  asCandidates: (header: string) => `${quote(header)} is read as the candidates' names.`,
  asListVotes: (header: string) =>
    `${quote(header)} is the same on all rows of a list, and is read once, as its votes.`,
  subtotalsAsDistricts: (districts: string[]) =>
    `The districts are ${names(districts)}. The rows that they sum are read as their municipalities.`,
  listNumbers: (one: string, other: string, party: string) =>
    `The lists' numbers differ by district, and are no part of the names: ${quote(one)} and ${quote(other)} are both ${quote(party)}.`,
  asParties: (header: string) => `${quote(header)} is read as the names of the lists.`,
  asMunicipalities: (header: string) =>
    `${quote(header)} is read as the municipalities, which are summed into their districts.`,
  asSeats: (header: string) => `${quote(header)} is read as the districts' seats.`,
  asNoList: (marks: string[]) => `Read as no list, like an empty cell: ${names(marks)}.`,
  latestYear: (header: string, label: string) =>
    `${quote(header)} tells several elections apart, and only the last is read: ${quote(label)}. --ignore ${quote(label)} gives the one before.`,
  tableForEach: (labels: string[]) => `There is a table for each of ${names(labels)}.`,
  sameParty: (labels: string[], party: string) =>
    `Read as ${quote(party)}: ${names(labels)}. --keep makes a label a party of its own.`,
  totalsAsVotes: `The total under a list's candidates is read as its ${term.partyVotes}. Check that it includes the ${term.additionalVotes}.`,
  whoseTable:
    'The other tables of this kind are each about one district, but nothing names that of this one. Put its name above it or on its sheet, or leave it out with --ignore.',
  seatsFromWon: "Each district's seats are the sum of those that its lists won.",
  severalRows: (header: string, labels: string[], column: number) =>
    `The same names come again, and ${header ? quote(header) : `column ${column}`} tells their rows apart: ${series(labels.map(quote), 'and', 4)}.${header && ` If these are lists, give --column party=${quote(header)}; if they add up, --column municipality=${quote(header)}.`}`,
  maybeSeats: (headers: string[]) =>
    `No header is known as that of the districts' seats, but the figures of ${names(headers)} could be them. If so, give --column seats=${quote(headers[0]!)}; if not, add a column "Seats".`,
  interim: (name: string, status: string) =>
    `The count${name === '' ? '' : ` of ${quote(name)}`} is not finished: the table says ${quote(status)}. --interim takes the votes counted so far.`,
  cutOff:
    'The file seems to be cut off in this row. Fetch it again. If the row is complete, end it with a line break.',
  checkLastCell:
    'The file ends without a line break, and its last cell is empty or unusually small. Check that it is not cut off.',
  interimTitle: (title: string) =>
    `The title says ${quote(title)}. The figures are read as final: if the count goes on, give --interim.`,
  groupedColumns: (column: string, above: string) =>
    `Is ${quote(column)} a municipality of the district ${quote(above)}? If so, label the two header rows "District" and "Municipality" and put the seats in a row "Seats" below, or give each column its district in a map. If not, remove the upper row and give each column its seats.`,
  twoRegions: (district: string) => `${quote(district)} is in another region here than on an earlier row.`,
  noCommonMark: (header: string) =>
    `No two lists of this district have the same mark under ${quote(header)}. Give the lists of an ${term.alliance} a common one, or leave the column out with --ignore ${quote(header)}.`,
  alliancesAstray: (header: string) =>
    `${quote(header)} cannot be read where each party has a column. Put it in a row, with a common mark under the allied parties, or leave it out with --ignore ${quote(header)}.`,
  ignoreTable: (title: string) => `--ignore ${quote(title)} leaves out this table.`,
  tablePassedOver: 'One of its tables is passed over: it has no votes, seats or candidates.',
  leftOut: (labels: string[]) => `Left out: ${names(labels)}.`,
  unknownNames: (labels: string[]) =>
    `Not translated, as the election has no such title, district, party or region: ${names(labels)}.`,
  noParties: (labels: string[]) => `Read as figures that are no parties: ${names(labels)}.`,
  notesLeftOut: (rows: number[]) =>
    `Left out as title or footnote: ${rows.length > 1 ? 'rows' : 'row'} ${numbers(rows)}.`,
  shortRows: (rows: number[]) =>
    `Fewer cells than the header in ${rows.length > 1 ? 'rows' : 'row'} ${numbers(rows)}. The last ones are read as empty: check that none is missing.`,
  remainder: (label: string) =>
    `${quote(label)} counts as one party. If it sums several, it may win seats that none of them would: give each its own figures.`,
  repeatedPopulation:
    "All municipalities of a district have the same population, so it is read once, as the district's.",
  namesakes: (name: string) =>
    `${quote(name)} is on the list more than once, with other votes, and is read as several people.`,
  quantities: { votes: 'vote count', population: term.population, seats: 'number of seats', count: 'count' },
  notACount: (cell: string, quantity: string) =>
    `${quote(cell)} is not a ${quantity}. Use digits, with or without thousands separators.`,
  formula: (_cell: string, quantity: string) =>
    `This formula has no stored result to use as a ${quantity}. Open the workbook in a spreadsheet and save it again.`,
  notWhole: (cell: string, quantity: string) =>
    `${quote(cell)} is not a ${quantity}: it must be a whole number.`,
  ambiguousMark: (cell: string) =>
    `The table does not show whether the mark in ${quote(cell)} groups thousands or starts decimals. If it groups thousands, give --decimal ${cell.includes(',') ? 'point' : 'comma'}, else --decimal ${cell.includes(',') ? 'comma' : 'point'}.`,
  noSeat: 'A district needs at least one seat.',
  notYesOrNo: (cell: string) => `${quote(cell)} is neither yes nor no.`,
  twoAlliances: (party: string) =>
    `${quote(party)} is in another ${term.alliance} here than on an earlier row.`,
  noName: 'A name is missing here.',
  noCandidateVotes: (name: string) => `The votes of ${quote(name)} are missing. Write 0 for none.`,
  namelessRow: 'These figures have no name, and they are not the total either. Add the name.',
  namelessColumn:
    'These figures have no header, and they are not the total either. Add the header. In a file with commas between the cells, put names and numbers that contain a comma in quotation marks.',
  notTheSum: (total: number, sum: number) =>
    `The total is ${n(total)}, but the figures add up to ${n(sum)}. Correct one of them. If the total covers more than the table shows, leave it out with --ignore.`,
  votesTwice: (name: string, first: Spot) =>
    `The votes${name === '' ? '' : ` of ${quote(name)}`} are already given by ${sheetOrFile(first)}. Read only one of the tables (--sheet chooses a sheet), or leave out with --ignore the columns that are no parties.`,
};
