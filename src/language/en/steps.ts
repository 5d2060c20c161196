import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

/** The steps of an allocation, wherever they are shown. */
export const stepWords = {
  district: Term.district,
  party: Term.party,
  alliance: Term.alliance,
  name: 'Name',
  rank: 'Rank',
  population: Term.population,
  votes: Term.partyVotes,
  candidateVotes: 'Votes',
  voterNumber: Term.voterNumber,
  quotient: Term.quotient,
  seats: Term.seats,
  total: 'Total',
  divisor: Term.divisor,
  innerDivisor: 'Divisor for its lists',
  allocationDivisor: Term.allocationDivisor,
  electionKey: Term.electionKey,
  districtDivisor: Term.districtDivisor,
  partyDivisor: Term.partyDivisor,
  guarantee: Term.guarantee,
  elected: Term.elected,
  substitutes: Term.substitutes,
  notElected: 'Not elected',
  rules: 'Rules',
  fingerprint: 'Fingerprint (SHA-256) of result.json',
  untitled: 'Allocation of seats',
  rehearsal: 'Rehearsal: not a real result',
  version: (version: number) => `Version ${version}`,
  ruleSet: (name: string) => `Rule set: ${name}.`,
  seatCount: (seats: number) => seatCount(seats),
  vacant: (seats: number) => `${seatCount(seats)} vacant: the list has too few candidates`,
  shares: {
    district: 'Best share in a district',
    total: 'Share of all votes',
    voters: Term.voterShare,
  },
  decidedBy: {
    open: 'Equal votes: a lot is yet to settle the order',
    lot: 'Decided by lot',
    guarantee: `Raised by the ${term.guarantee}`,
    minimum: 'Raised to the minimum',
    maximum: 'Held to the maximum',
    'tie-break': 'Tie, decided by the order of the law',
  },

  step: (number: number) => `Step ${number}`,
  titles: {
    districts: Term.toDistricts,
    voters: `${Term.voterNumbers} of the lists`,
    parties: Term.toParties,
    quorum: 'The quorum',
    alliances: `Seats to ${term.alliances}`,
    lists: Term.toLists,
  },
  rounded: {
    standard: 'rounded to the nearest whole number',
    down: 'rounded down',
    up: 'rounded up',
    geometric: 'rounded at the geometric mean of the two nearest whole numbers',
    harmonic: 'rounded at the harmonic mean of the two nearest whole numbers',
  },
  explain: {
    givenSeats: (size: number) =>
      `How the ${n(size)} seats are spread over the districts was fixed before the election.`,
    districts: (divisor: string, rounded: string, size: number) =>
      `Each district's population is divided by the ${term.allocationDivisor}, ${divisor}, and ${rounded}. The divisor is chosen so that exactly ${plural(size, 'seat is', 'seats are')} given out.`,
    voters: {
      exact: `A voter has as many votes as the district has seats. So a list's ${term.partyVotes}, divided by those seats, count its voters.`,
      rounded: `A voter has as many votes as the district has seats. So a list's ${term.partyVotes}, divided by those seats and rounded, count its voters.`,
      votes: 'The figures already count voters.',
    },
    parties: (key: string, rounded: string) =>
      `Each party's voters in all districts are divided by the ${term.electionKey}, ${key}, and ${rounded}. That settles its strength in parliament.`,
    quorum: 'A party that misses the quorum gets no seat.',
    alliances:
      "Allied lists first count as one. Their votes are divided by the district's divisor and rounded down; the seats so won are then shared out among them with a divisor of their own.",
    lists: (rounded: string) =>
      `Each list's ${term.partyVotes} are divided by its district's divisor and by its party's divisor, and ${rounded}. The divisors are chosen so that every district and every party gets exactly its seats.`,
    separate: (rounded: string) =>
      `Each list's ${term.partyVotes} are divided by its district's divisor and ${rounded}. The divisor is chosen so that the district gets exactly its seats.`,
    allied: `A list in an ${term.alliance} is divided by that ${term.alliance}'s divisor instead.`,
    remainder:
      'Each gets the whole part of its exact share of the seats. The seats that are left go to the largest remainders.',
    omitted: 'Parties that missed the quorum are left out.',
    cells: `Each cell shows a list's ${term.partyVotes}, then its seats.`,
  },
  working: {
    inDistrict: (party: string, district: string) => `${party} in ${district}`,
    byRemainder: (seats: string) => `so ${seats} by largest remainder`,
    roundedTo: (voters: string) => `rounded to ${voters}`,
    reaches: (percent: number) => `which reaches ${percent} %`,
    misses: (percent: number) => `which is less than ${percent} %`,
    outOfQuorum: 'Missed the quorum, so no seat',
    mostVotes: 'The most votes, so the seat',
    notMostVotes: 'Another list has the seat',
    noVotes: 'No votes, so no seat',
    partyWithoutSeat: 'The party won no seat in all, so none here',
    allianceWithoutSeat: `Its ${term.alliance} won no seat, so none here`,
    districts: `Population ÷ ${term.allocationDivisor}`,
    voters: `${Term.partyVotes} ÷ the district's seats`,
    voterSum: `The ${term.voterNumbers} of its lists, added up`,
    parties: `${Term.voterNumber} ÷ ${term.electionKey}`,
    lists: `${Term.partyVotes} ÷ ${term.districtDivisor} ÷ ${term.partyDivisor}`,
    separate: `${Term.partyVotes} ÷ divisor`,
    remainder: 'Its own count × seats ÷ the count of all that take part',
  },

  decisions: {
    lot: 'A lot decided',
    drawnBy: (by: string) => `Drawn by: ${by}.`,
    drawnAt: (at: string) => `Drawn on: ${at}.`,
    guarantee: `The ${term.guarantee}`,
    guaranteeRule: 'The strongest list of each district gets at least one seat there.',
    guaranteeOwed: (lists: string) => `That won a seat for ${lists}.`,
    guaranteeMarks: (count: number) =>
      `In the table of seats to lists, † marks each list whose quotient alone would round to none (${n(count)} in all).`,
    guaranteeMoves: (seats: number, lists: string) =>
      `Without the guarantee, ${seatCount(seats)} would have gone elsewhere: to ${lists}.`,
    guaranteeIdle: 'Here it decided no seat: without it, only the divisors would differ.',
    substitutes: `${Term.substitutes} with equal votes`,
    readings: 'A reading of the law decides a seat',
    tieBreak: 'A tie was broken by the law',
    tieBreakRule: (lists: string) =>
      `${lists} had equal quotients. The larger remainder decides, then the greater number of ${term.partyVotes}, then the stronger next candidate.`,
    listOrder: (names: string) => `${names} have equal votes. The order of the list decides.`,
  },
};

export const divisionWords = {
  seats: (count: number) => seatCount(count),
  outcome: {
    rounding: (seats) => `so ${seats}`,
    lot: (seats) => `a tie, and the lot gave ${seats}`,
    guarantee: (seats) => `but the ${term.guarantee} gives ${seats}`,
    minimum: (seats) => `but the minimum gives ${seats}`,
    maximum: (seats) => `but the maximum allows only ${seats}`,
    'tie-break': (seats) => `a tie, and the tie-breaks of the law give ${seats}`,
  } satisfies Record<string, (seats: string) => string>,
};
