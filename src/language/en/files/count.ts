import type { Spot } from '../../writing.js';
import { documentWords } from '../errors.js';
import { seatCount, term } from '../glossary.js';
import { earlierSpot, n, plural, quote, series } from '../style.js';

interface Earlier {
  value: number;
  place: Spot;
}

const at = (place: Spot, from?: Spot): string => earlierSpot(documentWords.place, place, from);

/** Putting a count together, from files of any format. */
export const countWords = {
  twice: (name: string, first: Spot, place: Spot) =>
    `${quote(name)} appears twice, first at ${at(first, place)}. Keep the right one${first.sheet === place.sheet ? '' : ', or choose with --sheet'}.`,
  otherSeats: (district: string, seats: number, first: Earlier) =>
    `${district === '' ? 'The district' : quote(district)} has ${seatCount(seats)} here, but ${n(first.value)} at ${at(first.place)}. Give the whole district's seats. If these are the seats that lists won, leave them out with --ignore.`,
  otherValue: (value: number, first: Earlier) =>
    `${n(value)} differs from the ${n(first.value)} given for the same thing at ${at(first.place)}.`,
  unmatched: (name: string, party: string, first: Spot, near?: string) =>
    `${quote(name)} is not clearly one of the candidates of ${quote(party)} in ${at(first)}. ${near ? `Did you mean ${quote(near)}?` : 'Write the name as it stands there, and give namesakes their id or number.'}`,
  uncounted: (name: string, party: string) =>
    `The votes of ${quote(name)} on the list ${quote(party)} are missing. Write 0 for none.`,
  onlyNames:
    "Where no file has the candidates' votes, the candidates are left out, and nobody is named as elected.",
  otherCandidates: (party: string) => `The candidates of ${quote(party)} are not those of the nominations.`,
  sameName: (written: string, name: string) => `${quote(written)} is read as ${quote(name)}.`,
  alike: (one: string, other: string) =>
    `${quote(one)} and ${quote(other)} count as two parties. If they are one, write them alike.`,
  alikeDistricts: (one: string, other: string) =>
    `${quote(one)} has a single list, which ${quote(other)} lacks. If they are one district, write them alike.`,
  onlyZeros: (name: string) =>
    `${name === '' ? 'The table' : quote(name)} has only zeros. Check that it has been counted.`,
  notTheSum: (what: string, value: number, sum: number) =>
    `${quote(what)} has ${n(value)} here, but the district's municipalities add up to ${n(sum)}.`,
  noList: (party: string, district: string) =>
    `${quote(party)} has candidates in ${quote(district)}, but no ${term.partyVotes} there. Add the table of ${term.partyVotes}. If the names are those of lists, give --column party=HEADER.`,
  noVotes: (district: string) => `No table gives votes for ${quote(district)}.`,
  noVotesAtAll: 'No votes were found. Add a table with the votes of each party in each district.',
  noSeats: (district: string) => `The seats of ${quote(district)} are missing.`,
  noPopulation: (district: string) => `The population of ${quote(district)} is missing.`,
  noSeatsAtAll:
    'The districts\' seats are missing. Add a column "Seats", or a column "Population" and --seats N, here or in a second sheet or file.',
  noSeatsAlone: 'The number of seats is missing. Give --seats N, or add a column "Seats".',
  noPopulationAtAll:
    'The populations are missing. Add a column "Population", or name it with --column population=HEADER.',
  suggestion: (name: string) => `Is it the same as ${quote(name)}? Then write them alike.`,
  unfinished: (counted: number, all: number, open: string[]) =>
    `The count is not finished: ${n(counted)} of ${plural(all, term.circle, term.circles)} counted, still open: ${series(open.map(quote), 'and', 5)}.`,
  provisional: 'The file marks its figures as interim.',
  noFinalResult: 'There is no final result yet. --interim takes the votes counted so far.',
  interimOnly: 'These votes give no final result.',
  choose: (choices: string[]) =>
    `There are several elections: ${choices.join('; ')}. Choose one with --election.`,
  noSuchElection: (wanted: string, choices: string[]) =>
    `${quote(wanted)} does not name one election. Choose from: ${choices.join('; ')}. Name it with --election.`,
  choice: (number: number, name: string, districts: number) =>
    `${number} for ${quote(name)} (${plural(districts, term.district, term.districts)})`,
  majority: (names: string[]) =>
    `Passed over as ${names.length === 1 ? 'a majority election' : 'majority elections'}: ${series(names.map(quote), 'and', 5)}.`,
  noProportional:
    'There is no proportional election in the file. Majority elections have no lists to give seats to.',
};
