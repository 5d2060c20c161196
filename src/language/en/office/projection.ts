import { seatCount, term } from '../glossary.js';
import { n, percent, plural, quote } from '../style.js';

export const officeProjectionWords = {
  projection: 'Projection',
  caution: 'The rest is estimated by a statistical model. No seat has been allocated.',
  narrowing: 'Over the count',
  likely: (seats: number) => `About ${seatCount(seats)}`,
  narrowed: (first: string, last: string) => `At first ${first}, now ${last}`,
  quorum: (chance: string) => `Chance of reaching the ${term.quorum}: ${chance}`,
  legend: `The stroke marks the seats if the rest votes as expected. The band shows how the range has narrowed, from the first ${term.circle} on the left to the last on the right.`,
  needsPrevious:
    'There is a projection once the administrator has added the previous election. That also sharpens the warnings, and gives the gains and losses.',
  notOpen: 'The projection starts with the count.',
  working: 'The projection is being worked out.',
  counted: `Every ${term.circle} is approved, so there is nothing left to project.`,
  isPrivate: 'Only staff see the projection.',
  isPublic: 'The projection stands on the public page of the count.',
  show: 'Make it public',
  showText: `Everyone will see the projection on the page of the count, marked as such, until the last ${term.circle} is approved. The log records this.`,
  hide: 'Take it off the public page',
  hideText: 'Only staff will see the projection. The log records this.',
  previous: 'Previous election',
  summary: (municipalities: number, parties: number, title?: string) =>
    `${title ? `${title}: ` : ''}${plural(municipalities, 'municipality', 'municipalities')}, ${plural(parties, term.party, term.parties)}.`,
  files: 'Files of the previous election',
  filesHint: 'Its final votes by municipality, in any supported format.',
  add: 'Add the previous election',
  replace: 'Replace the previous election',
  remove: 'Remove the previous election',
  removeText: 'There will be no projection, and no gains and losses in later versions of the result.',
  changeHides: 'Any change here takes the projection off the public page.',
  successorOf: (party: string) => `Successor of ${party}`,
  noSuccessor: 'None',
  saveSuccessors: 'Save the successors',
  replay: {
    start: 'Replay a night',
    title: 'Thurgau 2024, replayed',
    note: 'Replayed: these are the real votes.',
    about: 'The real votes of each municipality, in an invented order.',
    next: (circles: number) => `Count ${n(circles)} more`,
    play: 'Play',
    pause: 'Pause',
  },
};

export const surpriseWords = {
  share: {
    withPrevious: (party: string, found: number, expected: number) =>
      `${quote(party)} has ${percent(found)} of the votes. The previous election and the count so far suggest about ${percent(expected)} here.`,
    alone: (party: string, found: number, expected: number) =>
      `${quote(party)} has ${percent(found)} of the votes. The other circles suggest about ${percent(expected)} here.`,
  },
  swapped: (other: string) => `Are its votes exchanged with those of ${quote(other)}?`,
  turnout: {
    withPrevious: (found: number, expected: number) =>
      `The turnout is ${percent(found)}. The previous election and the count so far suggest about ${percent(expected)} here.`,
    alone: (found: number, expected: number) =>
      `The turnout is ${percent(found)}; the other circles have about ${percent(expected)}.`,
  },
};
