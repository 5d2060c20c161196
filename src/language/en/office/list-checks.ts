import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const listCheckWords = {
  tooMany: (party: string, district: string, names: number, seats: number) =>
    `The list ${quote(party)} in ${quote(district)} has ${n(names)} names, but the district has ${seatCount(seats)}. Give a cumulated name once.`,
  noLists: (district: string) =>
    `The district ${quote(district)} has no list. Under these rules, the count cannot be opened without one.`,
  noRegions: `These rules allocate each ${term.region} by itself. Give each district its ${term.region}, or all will be allocated together.`,
  byPlurality: (district: string) =>
    `The district ${quote(district)} has no list, so it elects by plurality. No figures will be entered for it here.`,
  byMajority: (district: string) =>
    `The district ${quote(district)} has so few seats that it elects by majority. No figures will be entered for it here.`,
  silent: (district: string) =>
    `The district ${quote(district)} has no more candidates than seats, so they are elected without a poll. No figures will be entered for it. Check that no list and no name is missing.`,
  twiceOnList: (name: string, party: string, district: string) =>
    `${quote(name)} stands more than once on the list ${quote(party)} in ${quote(district)}. If that is one person, give the name once: split votes could cost the seat.`,
  namesakes: (name: string, lists: { party: string; district: string }[]) =>
    `${quote(name)} stands on several lists: ${series(
      lists.map(({ party, district }) => `${quote(party)} in ${quote(district)}`),
      'and',
      4,
    )}. Check that these are different people.`,
};
