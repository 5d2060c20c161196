import type * as en from '../../en/office/list-checks.js';
import { quote } from '../../names.js';
import { seatCount } from '../glossary.js';
import { n, series } from '../style.js';

export const listCheckWords: typeof en.listCheckWords = {
  tooMany: (party, district, names, seats) =>
    `Die Liste ${quote(party)} in ${quote(district)} hat ${n(names)} Namen, der Wahlkreis aber ${seatCount(seats)}. Geben Sie einen kumulierten Namen einmal an.`,
  noLists: (district) => `Der Wahlkreis ${quote(district)} hat keine Liste.`,
  twiceOnList: (name, party, district) =>
    `${quote(name)} steht mehrmals auf der Liste ${quote(party)} in ${quote(district)}. Ist es eine Person, geben Sie den Namen einmal an: Geteilte Stimmen könnten den Sitz kosten.`,
  namesakes: (name, lists) =>
    `${quote(name)} steht auf mehreren Listen: ${series(
      lists.map(({ party, district }) => `${quote(party)} in ${quote(district)}`),
      'and',
      4,
    )}. Prüfen Sie, ob das verschiedene Personen sind.`,
};
