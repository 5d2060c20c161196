import { term } from './glossary.js';
import { n, plural } from './style.js';

export const marginWords = {
  about: `For every list, the fewest further ${term.partyVotes} that would win it a seat and the fewest lost votes that would cost it one, with the seats that would move. The closest seats, the parties near the quorum and the closest candidate races come first.`,
  options: {
    party: "Only this party's lists",
    district: "Only this district's lists",
    closest: 'How many of the closest seats and races to show (default: 10)',
    steps: 'The budget of the search, which ties can use up (default: a million, and 1,000 for each list)',
  },
  progress: 'Margins',
  meaning: `Each figure changes one list's ${term.partyVotes} and nothing else, and follows the whole procedure. A tie counts as neither gain nor loss.`,
  lotsStand: 'A lot already drawn stands for as long as its tie does.',
  only: (lists: string) => `Only the votes of ${lists} are changed here.`,
  closestSeats: 'The closest seats',
  noSeatMoves: "No change to one list's votes moves a seat.",
  change: {
    gain: (votes: number, list: string) => `${plural(votes, 'vote', 'votes')} more for ${list}`,
    loss: (votes: number, list: string) => `${plural(votes, 'vote', 'votes')} fewer for ${list}`,
  },
  partySeats: (changes: string) => `Seats in all: ${changes}.`,
  samePartySeats: 'All parties keep their totals.',
  wouldQualify: (party: string) => `${party} would reach the quorum.`,
  wouldMiss: (party: string) => `${party} would miss the quorum.`,
  undecided: {
    'lot-required': (change: string) => `With ${change}, a lot would be needed.`,
    'no-solution': (change: string) => `With ${change}, no legal allocation would exist.`,
  },
  nearQuorum: 'Parties near the quorum',
  noneNear: 'No party has between half and one and a half times the quorum.',
  shares: {
    district: (share: string, district: string) => `${share} in its best district (${district})`,
    total: (share: string) => `${share} of all votes`,
    voters: (share: string) => `${share} of all ${term.voterNumbers}`,
  },
  reaches: (shares: string) => `Reaches it, with ${shares}.`,
  misses: (shares: string) => `Misses it, with ${shares}.`,
  wouldReachWith: (change: string) => `It would reach it with ${change}.`,
  wouldMissWith: (change: string) => `It would miss it with ${change}.`,
  noListCrosses: 'No single list can change that.',
  closestCandidates: 'The closest candidate races',
  race: (list: string, elected: string, substitute: string) =>
    `${list}: ${elected} is elected ahead of ${substitute}.`,
  lead: (votes: string) => `by ${votes}`,
  level: 'level',
  parties: 'Margins of the parties',
  partiesMeaning:
    'The fewest votes, all in one list, that change the seats of a party in the whole parliament.',
  lists: 'Margins of all lists',
  listsMeaning:
    'Gain: the further votes that win a seat, and from whom in the district. Loss: the lost votes that cost one, and to whom.',
  columns: { gain: 'Gain', loss: 'Loss', in: 'in', from: 'from', to: 'to' },
  unsettled: {
    title: 'Not settled',
    notice: (steps: number) =>
      `Some margins are not settled, since the search has used up its ${n(steps)} steps. Ask for one --party or --district, or allow more --steps.`,
    closestSeats: (votes: number) =>
      `The search has not settled the changes of ${plural(votes, 'vote', 'votes')} or more.`,
    parties: (names: string) => `The search has not settled the margins of these parties: ${names}.`,
    lists: 'Of these lists, only a lower bound is known.',
  },
  notes: {
    none: '– no number of votes does it.',
    'lot-required': '* a lot would be needed on the way, first at the votes in brackets.',
    'no-solution': '! no legal allocation would exist on the way, first at the votes in brackets.',
  },
};
