import { seatCount, Term, term } from './glossary.js';
import { n, percent, plural, quote, series } from './style.js';

const some = (names: string[]): string => series(names.map(quote), 'and', 25);

export const projectionWords = {
  about:
    "Estimates the municipalities that are not counted yet from how the counted ones have moved since the previous election, draws many whole results, and allocates each by the election's rules.\nBoth elections come by municipality. In a table, a municipality whose vote cells are all empty is not counted yet. With everything counted, this is the legal result.",
  options: {
    previous: 'The previous election, by municipality. Repeat it for an election in several files',
    seed: 'Starts the random draws (default: 1)',
    draws: 'How many whole results are drawn (default: 1,000)',
    lists: "Also print every list's chances",
  },
  needsPrevious: 'Name the previous election with --previous FILE.',
  notWhole: (found: string, least: number, most: number) =>
    `Found ${found}, but this must be a whole number from ${least} to ${n(most)}.`,
  noMatch: (matched: number, all: number) =>
    `The previous election has only ${n(matched)} of the ${n(all)} municipalities of this one. Both must be given by municipality, with the same numbers or names.`,
  notices: {
    newPlaces: (names: string[]) =>
      `Not in the previous election, and estimated from others of their district: ${some(names)}.`,
    gonePlaces: (names: string[]) =>
      `Only in the previous election, and taken as merged or renamed: ${some(names)}.`,
    missingPlaces: (names: string[]) =>
      `The count seems to lack municipalities, and the figures hold only for those that it has. Add any that are still to come, with their cells left empty. Only in the previous election: ${some(names)}.`,
    zeros: (names: string[]) =>
      `Taken as not counted yet, because all their votes are 0: ${some(names)}. Where nobody votes, give 0 eligible voters.`,
    newParties: (names: string[]) => `New since the previous election: ${some(names)}.`,
    endedParties: (names: string[]) => `No longer standing, and without a successor: ${some(names)}.`,
    jointList: (list: string, members: string[]) =>
      `By its name, ${quote(list)} takes the place of ${some(members)} where they have no list.`,
    guessedLists: (districts: string[]) =>
      `The count does not say which lists stand in ${some(districts)}. Taken to stand: those of last time, and those that stand in most districts.`,
  },
  doubts: {
    noVotes: (party: string) => `${quote(party)} has a list in the district, but no votes here.`,
    voters: (found: number, expected: number) =>
      `Its votes are those of about ${n(found)} voters, where about ${n(expected)} are expected.`,
    current: (name: string) => `Check ${quote(name)}.`,
    previous: (name: string) => `Check ${quote(name)} in the previous election.`,
    setAside: {
      current: 'It is taken as not counted yet.',
      previous: 'Others of its district stand in for it.',
    },
    kept: 'Its figures are taken as they stand.',
    more: (names: string[]) => `Also to be checked: ${some(names)}.`,
    some: (names: string[]) => `The figures of ${some(names)} are in doubt.`,
  },
  interim:
    'Every municipality in the files has figures, but the count is not final. These are the seats by the figures so far.',
  title: 'Projection, not a result',
  counted: (municipalities: number, all: number, share: number) =>
    `${n(municipalities)} of ${plural(all, 'municipality', 'municipalities')} counted, with ${percent(share)} of the eligible voters.`,
  tooEarly: (municipalities: number, share: number) =>
    `Too little is counted for a projection. It starts at ${n(municipalities)} municipalities, or at ${share}\u00a0% of the eligible voters.`,
  onlyDeadEnds: 'No draw has a legal allocation, so there is no projection.',
  complete: 'Everything is counted. These are the seats by law.',
  ranges: 'Nine times in ten, the final figure lies in its range.',
  drawn: (draws: number, seed: number) => `From ${plural(draws, 'draw', 'draws')} with the seed ${seed}.`,
  deadEnds: (deadEnds: number) =>
    `Draws without a legal allocation, which the chances leave out: ${n(deadEnds)}.`,
  columns: {
    range: 'Range',
    quorum: `Reaches ${term.quorum}`,
    open: 'Open',
    contenders: 'Who may win them',
    chances: `${Term.seats}: chance`,
  },
  open: 'Seats that are still open',
  openMeaning: (open: number, all: number) =>
    `${n(open)} of ${seatCount(all)}. Each of the others goes to its list with a chance of at least 95\u00a0%.`,
  noneOpen: 'Every seat goes to its list with a chance of at least 95\u00a0%.',
  contender: (party: string, seat: number, chance: string) => `${party} (seat ${n(seat)}) ${chance}`,
  lists: "Each list's chances",
};

export const previousWords = {
  successor: 'A party of the previous election, and the one that takes its place. Can be repeated',
  badSuccessor: (value: string) => `--successor must be OLD=NEW, not ${quote(value)}.`,
  twoSuccessors: (party: string) => `--successor names two successors of ${quote(party)}. Name one.`,
  idleSuccessor: '--successor needs --previous.',
  read: (summary: string) => `Previous election: ${summary}.`,
};
