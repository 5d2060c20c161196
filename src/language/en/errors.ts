import type { Named } from '../writing.js';
import { seatCount, term } from './glossary.js';
import { n, quote, quoteNames, series } from './style.js';

/** What is wrong with a document. */
export const documentWords = {
  place: { sheet: 'sheet', line: 'line', row: 'row', column: 'column', district: term.district },
  kinds: {
    object: 'an object, written {…}',
    array: 'a list, written […]',
    text: 'a text in quotes',
    boolean: 'true or false',
    name: 'a name: a text in quotes that is not empty',
    date: 'a date such as "2023-02-12"',
    wholeNumber: 'a small whole number',
    year: 'a year such as 1975, without quotes',
    color: 'a colour such as "#3a8b2f"',
    weight: '0, or a number from 1e-15 to 1e15',
    printed: 'how often the name is printed, such as 1 or 2',
    percent: 'a percentage from 0 to 100',
    divisor: 'a divisor above 0, such as "12100", "1.02" or "200/3"',
  },
  quantities: {
    votes: 'vote count',
    population: term.population,
    seats: 'number of seats',
    ballots: 'number of ballots',
    position: 'place on the list',
  },
  limited: {
    districts: term.districts,
    parties: term.parties,
    cells: 'districts × parties',
    lists: term.lists,
    seats: term.seats,
    count: 'for a vote count or population',
    decimals: 'decimal places',
  },
  missing: (key: string) => `"${key}" is missing.`,
  wrongKind: (found: string, kind: string) => `Found ${found}, but this must be ${kind}.`,
  badCount: (found: string, quantity: string, least: number, whole: boolean) =>
    `${found} is not a ${quantity}. Use a ${whole ? 'whole ' : ''}number of ${least} or more, without quotes.`,
  pastLimit: (limit: number, what: string) => `This is past the limit of ${n(limit)} ${what}.`,
  unknownKey: (key: string) => `Unknown key ${quote(key)}.`,
  unknownRule: (key: string) => `Unknown rule ${quote(key)}.`,
  unknownRuleSet: (name: string) => `Unknown rule set ${name}.`,
  unknownValue: (value: string) => `Unknown value ${value}.`,
  unknownParty: (name: string) => `The election has no party ${quote(name)}.`,
  unknownDistrict: (name: string) => `The election has no district ${quote(name)}.`,
  unknownRegion: (name: string) => `The election has no region ${quote(name)}.`,
  unknownLanguage: (code: string) => `Unknown language ${quote(code)}.`,
  sameInLanguage: (name: string, first: string, second: string) =>
    `In this language ${quote(first)} and ${quote(second)} would both read ${quote(name)}. Give them different names.`,
  suggestion: (name: string) => `Did you mean ${quote(name)}?`,
  choices: (known: readonly string[]) => `Use ${series(known.map(quote), 'or', 14)}.`,
  noList: (party: string) =>
    `${quote(party)} has no list in this district. Add it to the district's "votes".`,
  duplicate: (name: string) => `${quote(name)} appears twice. Each may appear only once.`,
  lookalike: (name: string, other: string) =>
    `${quote(name)} and ${quote(other)} differ only in spaces or in how accents are encoded. Write them alike, or make them clearly different.`,
  personTwice: (person: string, first: Named) =>
    `The person ${quote(person)} already stands for ${quoteNames(first)}. Nobody may stand on two lists, and a name that is printed twice is entered once, with all its votes.`,
  noRegion: '"region" is missing. Give a region for every district, or for none.',
  noDistricts: 'The election is empty: it needs at least one district.',
  noLists: 'The election is empty: no district has votes.',
  format: (found: string) =>
    `This release reads format 1, not ${found}. A newer format needs a newer release.`,
  seatsOrPopulation:
    'Give "seats" for every district, or "population" for every district and "seats" for the whole parliament.',
  noPopulation: '"population" is missing. Seats go to districts by population.',
  noSize: 'The size of the parliament is missing. Give "seats" beside "districts", or use --seats.',
  sizeMismatch: (size: number, total: number) =>
    `The parliament has ${seatCount(size)}, but the districts' seats add up to ${n(total)}.`,
  wrongLength: (due: number, found: number) => `This must have ${due} entries, not ${found}.`,
  totalsDiffer: (rows: number, columns: number) =>
    `The totals of the rows add up to ${rows}, but those of the columns to ${columns}.`,
  belowMinimum: 'This is below the minimum.',
  smallAlliance: `An ${term.alliance} or ${term.subAlliance} needs at least two members.`,
  boundsCrossed: '"maximumDistrictSeats" is below "minimumDistrictSeats".',
  remainderForLists:
    'Largest remainder cannot meet the sums of districts and parties at once. Use it for "districts" and "parties" only.',
  notInSystem: (rule: string, system: string) =>
    `The rule "${rule}" has no meaning in the system "${system}". Leave it out.`,
  clash: (rule: string, value: string, other: string) =>
    `"${rule}": ${value} cannot go with this value of "${other}". Change one of the two.`,
  notComplete: (status: string) =>
    `The status is ${status}, so this document claims no seats that could be checked.`,
};

/** Bad input that shows only as the seats are allocated. */
export const lawWords = {
  noSeat: (district: string) =>
    `${quote(district)} is too small to get a seat. Set the rule "minimumDistrictSeats" to 1, or join it to another district.`,
  noTopUp: (district: string, least: number) =>
    `The seats left over cannot bring ${quote(district)} up to the minimum of ${seatCount(least)}, and the statute does not say who gives one up. Give each district's "seats".`,
  noAllocation: 'With these winners, no allocation meets the sums. Draw again.',
  whichRegion: (winner: Named) => `${quoteNames(winner)} is tied in several regions. Add "region".`,
  unordered: (missing: Named) =>
    `${quoteNames(missing)} is missing. Name all ${term.substitutes} with these votes, in the order drawn.`,
  regionUnknown: (district: string) =>
    `The regions follow from the districts' names, but ${quote(district)} is none that the statute knows. Correct the name, or give every district its region.`,
  noTie: (step: string) => `The step "${step}" has no tie, so no lot may decide it. Remove this lot.`,
  notTied: (winner: Named) =>
    `${quoteNames(winner)} is not among the tied entries. Run without this lot to see them.`,
  ambiguous: (winner: Named) => `${quoteNames(winner)} fits several tied candidates. Add "id" or "position".`,
  winsTwice: (winner: Named) => `${quoteNames(winner)} is named twice, but can win only once.`,
  wrongCount: (group: Named, min: number, max: number, found: number) =>
    `These winners make no legal outcome: of the tied entries${quoteNames(group) && ` of ${quoteNames(group)}`}, ${min === max ? min : `${min} or ${max}`} must win, not ${found}.`,
};

/** The list that `explain` is asked about. */
export const listChoiceWords = {
  district: (name: string) => `There is no district ${name}.`,
  party: (name: string) => `There is no party ${name}.`,
  near: (name: string) => `Did you mean ${name}?`,
  choices: (names: string[]) => `Choose ${series(names, 'or')}.`,
  noList: (party: string, district: string) => `${party} has no list in ${district}.`,
};

export const marginOptionWords = {
  noList: (names: string[]) => `The election has no list of ${names.map(quote).join(' in ')}.`,
  badClosest: (found: string) => `Found ${found}, but this must be a whole number of 0 or more.`,
  badProgress: (found: string) => `Found ${found}, but this must be a function.`,
};

export const modelFileWords = {
  tooLarge: (limit: number) =>
    `The least-squares model is past the limit of ${n(limit)} constraints for an .lp file. The comparison itself has no such limit.`,
};
