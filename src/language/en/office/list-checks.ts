import { quote } from '../../names.js';
import { seatCount } from '../glossary.js';
import { n, series } from '../style.js';

export const listCheckWords = {
  tooMany: (party: string, district: string, names: number, seats: number) =>
    `The list ${quote(party)} in ${quote(district)} has ${n(names)} names, but the district has ${seatCount(seats)}. Give a cumulated name once.`,
  noLists: (district: string) => `The district ${quote(district)} has no list.`,
  twiceOnList: (name: string, party: string, district: string) =>
    `${quote(name)} stands more than once on the list ${quote(party)} in ${quote(district)}. If that is one person, give the name once: split votes could cost the seat.`,
  namesakes: (name: string, lists: { party: string; district: string }[]) =>
    `${quote(name)} stands on several lists: ${series(
      lists.map(({ party, district }) => `${quote(party)} in ${quote(district)}`),
      'and',
      4,
    )}. Check that these are different people.`,
};
