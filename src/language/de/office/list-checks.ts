import type * as en from '../../en/office/list-checks.js';
import { seatCount, term } from '../glossary.js';
import { n, quote, series } from '../style.js';

export const listCheckWords: typeof en.listCheckWords = {
  tooMany: (party, district, names, seats) =>
    `Die Liste ${quote(party)} in ${quote(district)} hat ${n(names)} Namen, der Wahlkreis aber ${seatCount(seats)}. Geben Sie einen kumulierten Namen einmal an.`,
  noLists: (district) =>
    `Der Wahlkreis ${quote(district)} hat keine Liste. Nach diesen Regeln lässt sich die Auszählung so nicht eröffnen.`,
  noRegions: `Diese Regeln teilen die Sitze in jeder ${term.region} für sich zu. Geben Sie jedem Wahlkreis seine ${term.region}, sonst werden alle zusammen zugeteilt.`,
  byPlurality: (district) =>
    `Der Wahlkreis ${quote(district)} hat keine Liste und wählt darum mit relativem Mehr. Für ihn werden hier keine Zahlen erfasst.`,
  byMajority: (district) =>
    `Der Wahlkreis ${quote(district)} hat so wenige Sitze, dass er im Majorz wählt. Für ihn werden hier keine Zahlen erfasst.`,
  silent: (district) =>
    `Im Wahlkreis ${quote(district)} kandidieren nicht mehr Personen, als er Sitze hat; sie sind still gewählt. Für ihn werden keine Zahlen erfasst. Prüfen Sie, ob keine Liste und kein Name fehlt.`,
  twiceOnList: (name, party, district) =>
    `${quote(name)} steht mehrmals auf der Liste ${quote(party)} in ${quote(district)}. Ist es eine Person, geben Sie den Namen einmal an: Geteilte Stimmen könnten den Sitz kosten.`,
  namesakes: (name, lists) =>
    `${quote(name)} steht auf mehreren Listen: ${series(
      lists.map(({ party, district }) => `${quote(party)} in ${quote(district)}`),
      'and',
      4,
    )}. Prüfen Sie, ob das verschiedene Personen sind.`,
};
