import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

const seatsOrNone = (count: number): string => (count === 0 ? 'no seat' : seatCount(count));

/** The hand procedure. */
export const explainWords = {
  seatsToDistricts: 'Step 1: seats to districts',
  seatsToParties: 'Step 2: seats to parties',
  seatsToLists: 'Step 3: seats to lists',
  givenSeats: "The districts' seats are given, so step 1 is not needed.",
  divisorNames: { seatsToDistricts: term.allocationDivisor, seatsToParties: term.electionKey },
  amounts: { seatsToDistricts: 'inhabitants', seatsToParties: 'voters' },
  voterNumbers: `A party's ${term.voterNumber} is the sum of its lists' ${term.partyVotes}, each divided by its district's seats.`,
  roundedVoters: `Each list's ${term.voterNumber} is rounded first.`,
  missed: (parties: string) => `Out for missing the quorum: ${parties}.`,
  firstTry: (name: string, total: string, amounts: string, due: number, result: string) =>
    `As the ${name}, first try ${total} ${amounts} ÷ ${seatCount(due)} ${result}.`,
  rounds: {
    standard: 'Divide by it and round to the nearest whole number, halves up.',
    down: 'Divide by it and round down.',
    up: 'Divide by it and round up.',
    geometric: 'Divide by it and round at the geometric mean of the two nearest whole numbers.',
    harmonic: 'Divide by it and round at the harmonic mean of the two nearest whole numbers.',
    'largest-remainder': 'Divide by it and take the whole parts.',
  },
  bounds: 'Each district keeps to the least and the most seats that the rules allow.',
  fits: (due: number) => `That gives ${seatCount(due)} in all, so it needs no correction.`,
  misses: (sum: number, due: number) => `That gives ${seatCount(sum)} in all instead of ${n(due)}.`,
  retry: (raises: boolean, name: string, to: string) => `${raises ? 'Raise' : 'Lower'} the ${name} to ${to}.`,
  sumFits: 'Now the sum is right.',
  remainders: 'The largest remainders settle the rest.',
  surplus: 'The smallest remainders give up the surplus.',

  start: 'Start',
  starts: {
    biproportional: `Set each ${term.partyDivisor} to 1, and each ${term.districtDivisor} to the district's ${term.partyVotes} ÷ its seats. A list's divisor is the product of the two.`,
    separate: `Set each district's divisor to its ${term.partyVotes} ÷ its seats.`,
    'hagenbach-bischoff': `Set each district's divisor to the next whole number above its ${term.partyVotes} ÷ (seats + 1).`,
  },
  qualifiedOnly: 'Only the votes of parties that reach the quorum count.',
  seatless: (parties: string) => `Left out, with no seat from step 2: ${parties}.`,
  guarantee: 'The strongest list of each district gets at least one seat.',
  except: (lists: string) => `That does not hold for ${lists}.`,
  tooMany: (lines: string) => `Too many seats: ${lines}.`,
  tooFew: (lines: string) => `Too few seats: ${lines}.`,
  has: (count: number, due: number) => `${n(count)} instead of ${n(due)}`,

  correction: (number: number) => `Correction ${number}`,
  lineHas: (name: string, count: number, due: number) =>
    `${name} has ${seatCount(count)} instead of ${n(due)}.`,
  change: (raises: boolean, side: 'district' | 'party', from: string, to: string) =>
    `${raises ? 'Raise' : 'Lower'} its ${side} divisor from ${from} to ${to}.`,
  pooled: (divisor: string) =>
    `Count allied lists as one, and set the ${term.districtDivisor} to ${divisor}.`,
  shared: (divisors: string) =>
    `Each ${term.alliance} then shares its seats by a divisor of its own: ${divisors}.`,
  divisorFor: (divisor: string, names: string) => `${divisor} for ${names}`,
  several: {
    each: 'Many sums are off, so correct these divisors in one go, each by itself.',
    group:
      'Changing one divisor at a time stalls here: it only passes a seat around. Change a group together.',
    stalled:
      'Changing one divisor at a time stalls here, among claims that are equal or nearly so. Change the divisors together, to the published ones.',
    lengthy:
      'Too many corrections remain to show one by one. Change the divisors together, to the published ones.',
    tie: 'No divisors make every sum right by rounding alone. Change the divisors together, to the published ones, which show the tie.',
    remainders: 'In each district, the largest remainders settle the rest.',
  },
  raise: (changes: string) => `Raise the divisor of ${changes}.`,
  lower: (changes: string) => `Lower the divisor of ${changes}.`,
  fromTo: (name: string, from: string, to: string) => `${name} from ${from} to ${to}`,
  takes: (count: number, names: string, _lists: number) => `That takes ${seatCount(count)} from ${names}.`,
  gives: (count: number, names: string, _lists: number) => `That gives ${seatCount(count)} to ${names}.`,
  onBoundary: (names: string) => `The quotients of ${names} lie exactly on a rounding boundary.`,
  equalRemainders: (names: string) => `The remainders of ${names} are equal.`,
  lotOpen: 'The lot must decide between them. Until then, each has its lower number of seats.',
  lotDrawn: (winners: string) => `The lot fell to ${winners}.`,
  tieBreaks: (names: string) =>
    `Equal quotients concern ${names}. The larger remainder of the first distribution decides, then the more ${term.partyVotes}, then the stronger next candidate.`,
  stillOff: (districts: number, parties: number) =>
    `Still off: ${[districts && plural(districts, term.district, term.districts), parties && plural(parties, term.party, term.parties)].filter(Boolean).join(' and ')}.`,
  settled: 'Every sum is right.',
  ending: (corrections: number) =>
    `These are the legal seats, ${corrections === 0 ? 'with no correction' : `after ${plural(corrections, 'correction', 'corrections')}`}.`,
  otherDivisors:
    'Any divisors that make every sum right give the same seats, so the published ones may differ.',

  columns: { due: 'Due', has: 'Has' },
  cells: 'Each cell has the quotient, then the seats. ▲ marks too many seats, ▼ too few.',
  end: 'Result',
  open: '? the lot must decide',
};

/** One list's story. */
export const storyWords = {
  outcome: (list: string, count: number) => `${list}: ${seatsOrNone(count)}`,
  votes: (votes: string, share: string, due: number, ideal: string) =>
    `The list has ${votes} ${term.partyVotes}, ${share} of all in its district. That share of ${seatsOrNone(due)} would be ${ideal}.`,
  outside: 'Its district stays out of steps 2 and 3, so nothing is divided.',
  noVotes: 'A list without votes gets no seat.',
  missed: (party: string) => `${party} misses the quorum, so none of its lists gets a seat.`,
  upper: (own: string, party: string, all: string, count: number) =>
    `Its ${term.voterNumber}, ${own}, counts towards the ${all} of ${party} in all districts, for which the party gets ${seatsOrNone(count)}.`,
  where: 'Step 3 only decides in which districts they lie.',
  allied: (allies: string) =>
    `It is allied with ${allies}: their votes are pooled, and their seats then shared.`,
  seatlessAlliance: 'Together they win no seat.',
  byRemainder: 'Each list gets the whole part of its share, and the largest remainders settle the rest.',
  guaranteed: 'As the strongest qualified list of its district, it is guaranteed a seat.',

  history: 'How it came about',
  start: (division: string) => `At the start: ${division}.`,
  step: (number: number, cause: string, division: string) =>
    `Correction ${number}, as ${cause}: ${division}.`,
  lineHad: (name: string, count: number, due: number) =>
    `${name} had ${seatsOrNone(count)} instead of ${n(due)}`,
  together: 'several divisors changed together',
  pooled: 'the allied lists were pooled',
  unmoved: 'No correction changed its seats.',
  published: (division: string) => `With the published divisors: ${division}.`,

  surprise: (strong: string, weak: string) =>
    `Why ${strong} has more votes than ${weak} here, but fewer seats`,
  list: (party: string, division: string) => `${party}: ${division}.`,
  standing: (party: string, votes: string, count: number) =>
    `${party}: ${votes} ${term.partyVotes}, ${seatsOrNone(count)}.`,
  seatless: (party: string) =>
    `In all districts together, ${party} has too few voters for a seat, so none of its lists gets one.`,
  divisors: (strong: string, high: string, weak: string, low: string) =>
    `Both lists have the same ${term.districtDivisor}, so the ${term.partyDivisors} make the difference: ${high} for ${strong} against ${low} for ${weak}.`,
  purpose: `${Term.partyDivisors} see to it that each party gets exactly the seats that its voters in all districts have earned.`,
  atStart: (strong: string, weak: string) => `With all of them at 1, ${strong}, and ${weak}.`,
  had: (party: string, count: number, due: number) =>
    `${party} had ${seatsOrNone(count)} ${count === due ? 'as due' : `instead of ${n(due)}`}`,
  claims:
    "A party's seats go to its strongest claims in all districts, measured against each district's divisor.",
  refused: (party: string, seat: number, rank: number, count: number) =>
    `Among the claims of ${party}, that to seat no. ${n(seat)} here ranks ${n(rank)}, and the party has only ${seatsOrNone(count)}.`,
  granted: (party: string, seat: number, rank: number, count: number) =>
    `Among those of ${party}, that to seat no. ${n(seat)} here ranks ${n(rank)}, within its ${seatsOrNone(count)}.`,
  notLost: (party: string, count: number) =>
    `The votes for ${party} are not lost: they count in full towards its ${seatsOrNone(count)}, wherever those lie.`,
  alliances: `Seats go first to ${term.alliances} and lone lists, so a list can win a seat with the votes of its allies.`,
};
