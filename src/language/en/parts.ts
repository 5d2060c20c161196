import { seatCount, Term, term } from './glossary.js';
import { n, plural } from './style.js';

/** The parts of a parliament that are filled otherwise than the rules usually have it. */
export const partWords = {
  titles: {
    regions: 'Regions',
    outside: 'Seats that are filled otherwise',
    fallback: 'Each district was allocated alone',
    dropped: `The ${term.guarantee} gave way`,
  },
  region: (name: string) => `${Term.region} ${name}`,
  withSeats: (name: string, seats: number) => `${name} (${seatCount(seats)})`,
  regions: (names: string) => `The quorum and both apportionments apply in each region by itself: ${names}.`,
  outside: {
    'few-seats': (names: string, count: number, below: number) =>
      `${names} ${count === 1 ? 'has' : 'have'} fewer than ${below} seats, and so ${count === 1 ? 'elects' : 'elect'} by majority.`,
    'no-list': (names: string) =>
      `No list stands in ${names}, so the persons with the most votes are elected there.`,
    'one-list': (names: string) =>
      `Only one list stands in ${names}. It is elected unopposed, and its votes count for no other seat. Seats that it has no candidate for go by plurality.`,
    'one-seat': (names: string) =>
      `In ${names}, the person with the most votes is elected, and ${term.alliances} play no part.`,
    'no-qualified-list': (names: string) =>
      `No list in ${names} reaches the quorum, so a by-election by plurality follows there. These votes count for no other seat.`,
    silent: (names: string) =>
      `In ${names} no more candidates stand than there are seats, so all are elected without a poll.`,
  },
  open: (seats: number) =>
    `This result does not fill ${seats === 1 ? 'the 1 seat that goes' : `the ${n(seats)} seats that go`} by an election of persons.`,
  reasons: {
    'few-seats': 'Elects by majority. Its seats are not part of this result.',
    'no-list': 'No list stands here. Its seats go by plurality, and are not part of this result.',
    'one-list': 'The only list is elected unopposed.',
    'one-seat': 'The person with the most votes is elected.',
    'no-qualified-list':
      'No list here reaches the quorum. Its seats go to a by-election, and are not part of this result.',
    silent: 'Silent election: all candidates are elected without a poll.',
    fallback: 'Allocated alone, by Hagenbach-Bischoff.',
  },
  fallback:
    'So no biproportional allocation exists, and the rules have each district allocated alone, by Hagenbach-Bischoff.',
  dropped: (lists: string) => `No seat goes to ${lists}, though strongest there.`,
  tooFewSeats: (party: string, districts: number, seats: number) =>
    `${party} is strongest in ${plural(districts, term.district, term.districts)}, but wins ${seats === 0 ? 'no seat' : `only ${seatCount(seats)}`} in the ${term.upper}. So fewer exceptions would not do.`,
  noRoom:
    'Any allocation with fewer exceptions would miss the seats of a district or a party. The result document has the proof, which the verifier checks.',
  droppedHere: (party: string) => `${party}: strongest list, but the ${term.guarantee} gave way`,
  outsideLabel: 'Outside the steps',
  pluralityTitle: 'Districts with one seat',
  plurality: 'The person with the most votes is elected.',
};

/** Step 1 by quotas. */
export const roundWords = {
  procedures: {
    federal: (_least: number): string =>
      'A district that does not reach the quota takes one seat in advance and leaves, and the quota is found anew for the rest. Once nobody leaves, each gets a seat for every whole quota, and the largest remainders get the seats left over.',
    'rounded-up-quota': (_least: number): string =>
      'Each district gets a seat for every whole quota, and the largest remainders get the seats left over.',
    'one-advance-round': (_least: number): string =>
      'A district that is no larger than the first quota takes one seat in advance and leaves. That happens once. Each of the rest gets a seat for every whole second quota, and the largest remainders get the seats left over.',
    'one-plus-dhondt': (_least: number): string =>
      'Each district takes one seat in advance, and a further one for every whole quota. The seats left over go one by one to the highest population ÷ (further seats + 1).',
    'minimum-first': (least: number): string =>
      `A district with less than ${least} × the quota takes ${seatCount(least)} in advance and leaves, and the quota is found anew for the rest. Once nobody leaves, each gets a seat for every whole quota, and the largest remainders get the seats left over.`,
  },
  quotas: {
    federal: (people: string, seats: number, quota: string) =>
      `The quota is the next whole number above ${people} ÷ ${n(seats)}: ${quota}.`,
    'rounded-up-quota': (people: string, seats: number, quota: string) =>
      `The quota is ${people} ÷ ${n(seats)}, rounded up: ${quota}.`,
    'one-advance-round': (people: string, seats: number, quota: string) =>
      `The quota is ${people} ÷ ${n(seats)}, not rounded: ${quota}.`,
    'one-plus-dhondt': (people: string, seats: number, quota: string) =>
      `The quota is the next whole number above ${people} ÷ (${n(seats)} + 1): ${quota}.`,
    'minimum-first': (people: string, seats: number, quota: string) =>
      `The quota is ${people} ÷ ${n(seats)}, not rounded: ${quota}.`,
  },
  firstSeats: (seats: number) => `One seat for each district makes ${seatCount(seats)}.`,
  leave: (names: string, each: number) => `Seated in advance, with ${seatCount(each)} each: ${names}.`,
  nobodyLeaves: 'No district is seated in advance.',
  whole: (seats: number) => `Whole quotas make ${seatCount(seats)}.`,
  raised: (names: string, least: number) => `Raised to the minimum of ${seatCount(least)}: ${names}.`,
  largest: (seats: number, names: string) =>
    `The largest remainders get the ${seatCount(seats)} left over: ${names}.`,
  highest: (seats: number, names: string) =>
    `The highest quotients get the ${seatCount(seats)} left over, in this order: ${names}.`,
  tieBreaks: {
    remainders: (names: string) =>
      `Equal remainders concern ${names}. The larger remainder by the first quota decides.`,
    quotients: (names: string) => `Equal quotients concern ${names}. The larger remainder decides.`,
  },
  lot: (names: string) => `${names} have exactly the same claim, so a lot decides.`,
  inAdvance: (seats: string) => `${seats} in advance`,
  arithmetic: (people: string, quota: string, whole: number, remainder: string, seats: string) =>
    `${people} ÷ ${quota} = ${n(whole)}, remainder ${remainder}; ${seats} in all`,
  columns: {
    advance: 'In advance',
    whole: 'Whole quotas',
    remainder: 'Remainder',
    raised: 'To the minimum',
    leftOver: 'Left over',
    quota: 'Quota',
  },
};
