import { seatCount, Term, term } from '../glossary.js';
import { plural, quote } from '../style.js';

export const gridWords = {
  title: 'Change a vote',
  lead: `Each cell holds a list’s ${term.partyVotes} and, beneath them, its seats. Type over any figure, and the seats follow.`,
  keys: 'Arrow keys move between cells, and Esc leaves the table. You can paste a block of cells from a spreadsheet.',
  guarantee: '“winner” marks a seat that a list owes to the guarantee for its district’s strongest list.',
  district: Term.district,
  basis: { seats: Term.seats, population: Term.population },
  districtDivisor: Term.districtDivisor,
  partyDivisor: Term.partyDivisor,
  allSeats: 'Seats in all',
  districtName: (number: number) => `Name of district ${number}`,
  partyName: (number: number) => `Name of party ${number}`,
  votesOf: (party: string, district: string) => `Votes for ${party} in ${district}`,
  newDistrict: (number: number) => `District ${number}`,
  newParty: (number: number) => `Party ${number}`,
  addDistrict: 'Add a district',
  addParty: 'Add a party',
  shown: { districts: 'Districts shown', parties: 'Parties shown' },
  seats: (count: number) => seatCount(count),
  seatWord: (count: number): string => (count === 1 ? term.seat : term.seats),
  was: (figure: string) => `was ${figure}`,
  tied: 'tied',
  decidedBy: {
    lot: term.lot,
    guarantee: 'winner',
    minimum: 'minimum',
    maximum: 'maximum',
    'tie-break': 'tie',
  },
  dock: {
    label: 'Arithmetic and changes',
    hint: 'Choose a cell to see its arithmetic.',
    busy: 'Calculating…',
    empty: 'Type the seats of each district and the votes of each list.',
    unchanged: 'No seat changes.',
    samePartySeats: 'Every party keeps its total.',
    moved: (lists: number) => `Seats change for ${plural(lists, term.list, term.lists)}.`,
    problems: (count: number) =>
      `No result: ${count === 1 ? '1 entry needs' : `${count} entries need`} mending.`,
    show: 'Show',
    undo: 'Undo',
    redo: 'Redo',
    reset: 'Reset all',
    keep: 'Compare from here',
    remove: (name: string) => `Remove ${name}`,
  },
};

export const typingWords = {
  notVotes: (typed: string, decimals: boolean) =>
    `${quote(typed)} is not a vote count. Type ${decimals ? 'a number such as 1234.5' : 'a whole number'} from 0 to 10¹⁵, or nothing where the party has no list.`,
  notWhole: (typed: string, least: number) =>
    `${quote(typed)} will not do. Type a whole number of ${least} or more.`,
  notPercent: (typed: string) =>
    `${quote(typed)} is not a percentage. Type a number from 0 to 100, or nothing.`,
  noName: 'The name is missing.',
  noRegion: 'Type the region of this district, or leave all regions empty.',
  noSize: 'Type how many seats the parliament has.',
  missing: {
    seats: 'Type how many seats this district has.',
    population: 'Type how many people live in this district.',
  },
};

export const arithmeticWords = {
  terms: {
    district: `Population ÷ ${term.allocationDivisor}, rounded.`,
    party: `${Term.voterNumber} in all districts ÷ ${term.electionKey}, rounded.`,
    biproportional: `${Term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}, rounded.`,
    separate: `${Term.partyVotes} ÷ ${term.districtDivisor}, rounded.`,
    'hagenbach-bischoff': `${Term.partyVotes} ÷ divisor of the district or ${term.alliance}, rounded down.`,
  },
  total: (votes: string, seats: number) => `${votes} ${term.partyVotes}, ${seatCount(seats)}`,
  noList: 'no list here. Type votes to give it one',
  noPartySeat: `no seat, as the party wins none in the ${term.upper}`,
  missesQuorum: 'no seat, as the party misses the quorum',
  reaches: (shares: string) => `It has ${shares}.`,
  shares: {
    district: (share: string, district: string) => `${share} of the votes in its best district (${district})`,
    total: (share: string, _: string) => `${share} of all votes`,
    voters: (share: string, _: string) => `${share} of all ${term.voterNumbers}`,
  },
  elected: (names: string) => `Elected: ${names}.`,
  vacant: (seats: number) => `Seats without a candidate: ${seats}.`,
};
