import { swissDates } from '../writing.js';
import { Term, term } from './glossary.js';
import { n, plural, quote, series } from './style.js';

const meant = (near?: string): string => (near === undefined ? '' : ` Did you mean ${quote(near)}?`);

/** The changes of a term, and why one cannot have happened. */
export const termWords = {
  fields: {
    date: 'Date',
    event: 'Event',
    district: Term.district,
    party: Term.list,
    candidate: 'Name',
    id: 'Id',
    position: 'Place on the list',
    forGood: 'For good',
    reason: 'Reason',
    birthYear: 'Year of birth',
    occupation: 'Occupation',
    residence: 'Residence',
    origin: 'Place of origin',
  },
  events: { leaves: 'leaves', declines: 'declines', fills: 'fills an open seat', drawn: 'wins the lot' },
  noCandidates:
    'This result names no candidates, so it cannot say who sits. Allocate with the candidates and their votes.',
  notWhole: (party: string) =>
    `The result does not rank all candidates of ${quote(party)} as elected or ${term.substitutes}. Use the result as it was written.`,
  beforeElection: (day: string) => `This is before election day, ${swissDates(day)}.`,
  nothingToDecline: (name: string) =>
    `${quote(name)} holds no seat on that day, so there is none to decline. A ${term.substitute} who withdraws leaves.`,
  noOpenSeat: (name: string) =>
    `${quote(name)} has no open seat here on that day. A seat is open only when nobody can move up.`,
  sitsAlready: (name: string, district: string) =>
    `${quote(name)} already sits for ${quote(district)}. If this is a namesake, give them an id of their own.`,
  waitsElsewhere: (name: string, party: string, district: string) =>
    `${quote(name)} is a ${term.substitute} of ${quote(party)} in ${quote(district)}. Record first that they leave that line. If this is a namesake, give them an id of their own.`,
  noTie: (name: string) =>
    `${quote(name)} is not tied with another ${term.substitute} on that day, so no lot is due.`,
  namesakes: (name: string) =>
    `Several on this list are called ${quote(name)}. Give the id or the place on the list.`,
  goneAlready: (name: string) => `${quote(name)} has already left by that day.`,
  otherList: (name: string, party: string) => `${quote(name)} belongs to the list ${quote(party)}.`,
  unknownPerson: (name: string, near?: string) =>
    `Nobody called ${quote(name)} sits for this list or stands on it on that day.${meant(near)}`,
  noHeader:
    'No changes were found. A table needs the columns "date", "event", "district", "party" and "candidate".',
  passedOver: 'Passed over: this sheet has no table of changes.',
  footnote: 'Left out as a footnote.',
  columnTwice: 'This column is there twice. Keep the right one.',
  noColumn: 'This cell is under no header.',
  unknownColumn: (near: string) => `This column is not known.${meant(near)}`,
  columnLeftOut: 'Left out: this column is not known.',
};

/** Who sits, and the notices for the gazette. */
export const memberWords = {
  afterAll: 'The parliament after all changes',
  onDay: (day: string) => `The parliament on ${day}`,
  summary: (sitting: number, size: number, open: number) =>
    `${n(sitting)} of ${plural(size, 'seat', 'seats')} ${sitting === 1 ? 'is' : 'are'} filled${open > 0 ? `, and ${n(open)} ${open === 1 ? 'is' : 'are'} open` : ''}.`,
  lot: (list: string, names: string[]) =>
    `A lot must decide who moves up in ${list}: ${series(names.map(quote), 'or')}.`,
  stopped: (change: number) =>
    `Change ${n(change)} presumes that lot. It and all later changes have not taken effect.`,
  exhausted: (count: number, lists: string) =>
    `${plural(count, 'list has', 'lists have')} no ${term.substitute} left: ${lists}.`,
  open: 'Open seats',
  moves: 'Changes',
  members: 'Members',
  substitutes: 'Next on each list',
  columns: {
    district: Term.district,
    list: Term.list,
    name: 'Name',
    since: 'Since',
    inPlaceOf: 'In place of',
    next: 'What comes next',
    date: 'Date',
    change: 'Change',
    nextInLine: 'Next in line',
    waiting: Term.substitutes,
  },
  noList: 'no list',
  byLot: (names: string) => `${names}, by lot`,
  origin: (place: string) => `of ${place}`,
  givenUp: (name: string, list: string) => `The seat of ${name} in ${list} falls vacant.`,
  notTaken: (name: string) => `${name} does not take the seat.`,
  movesUp: (name: string, list: string) => `${name} moves up in ${list}`,
  takesSeat: (name: string, list: string) => `${name} takes an open seat in ${list}`,
  replacing: (name: string) => `in place of ${name}`,
  noListSeat: 'The seat belongs to no list.',
  next: {
    lot: `A lot must decide among ${term.substitutes} with equal votes`,
    nomination: "The list's signatories nominate someone; else the district votes",
    signatory: "The list's signatories take the seat in the order of signing; else the district votes",
    'substitute-deputy': `A ${term.substitute} deputy of the list takes the seat; else someone is nominated; else the district votes`,
    'by-election': 'The district holds a by-election',
    unknown: 'We do not know what comes next here: see the statute',
  },
  statutes: {
    'national-council':
      "Three fifths of the list's signatories, or the party's board, nominate someone; else the canton votes",
    aargau: "Eight of the list's signatories nominate someone; else the district votes",
    'basel-landschaft':
      "Ten of the list's signatories nominate someone; else the district elects by majority",
    nidwalden:
      "Most of the list's signatories nominate someone within 30 days; else the district elects by majority",
    schaffhausen:
      "Most of the list's signatories, or the party's board, nominate someone; else the district votes",
    schwyz: 'The district holds a by-election, and the most votes win',
  },
  quiet: (months: number) => `No vote is held in the last ${months} months before the next election.`,
  noticeTitle: 'Notice of moving up',
  noticeVacancy: (name: string, party: string, district: string) =>
    `The seat of ${name} on the list ${party} in the district ${district} has fallen vacant.`,
  noticeElected: (person: string, votes: string, day: string) =>
    `${person}, the list's next ${term.substitute} with ${votes} votes, moves up and is declared elected as of ${day}.`,
  noticeBasis: (law: string) => `Legal basis: ${law}.`,
  command: {
    about:
      'Says who sits, who is next on each list and which seats are open, from a result and the changes of the term.',
    on: 'The day, as 2028-05-01 (default: after all changes)',
    notices: 'Print the notice of each moving up, for the gazette',
    twoFiles: 'Name the result, and at most one file of changes.',
    jsonOrNotices: 'Give --json or --notices, not both.',
    noNotices: 'Nobody has moved up.',
    recordLot: 'Record the winner as a change with the event "drawn".',
    unverified: 'This result does not pass "verify", so no members are taken from it.',
  },
};
