import { entry } from '../../../election/records.js';
import { nameKey } from '../../../language/spelling.js';
import { meansEarlier } from '../hints.js';
import { median, type Series, sum, type Unit, type Verdict } from './matrix.js';

const YEAR = /^(?:19|20)?(?:[0-3]\d|9\d)$/;

/** Columns that are another's label and something more, as "SVP 19" beside "SVP". "Junge SVP" is a party. */
export function companions(series: Series[], units: Unit[]): Map<Series, Verdict> {
  const byKey = new Map(series.map((own) => [nameKey(own.label), own]));
  const families = new Map<string, [own: Series, base: Series][]>();
  for (const own of series) {
    const words = own.label.split(/[\s_()'’]+|(?<=\p{L})(?=\d)|[.-](?=\d)/u).filter(Boolean);
    for (let cut = 1; cut < Math.min(words.length, 12); cut++) {
      const halves = [words.slice(0, cut).join(' '), words.slice(cut).join(' ')];
      for (const [name, rest] of [halves, halves.toReversed()]) {
        const base = byKey.get(nameKey(name!));
        if (base) entry(families, rest!.toLowerCase(), () => []).push([own, base]);
      }
    }
  }
  const verdicts = new Map<Series, Verdict>();
  const dependent = new Set([...families.values()].flat().map(([own]) => own));
  for (const [rest, pairs] of families) {
    const ratios = pairs.map((pair) => {
      const [own, base] = pair.map(({ index }) => sum(units.map(({ values }) => values[index])));
      return own! / base!;
    });
    const everyParty = pairs.length > 1 && pairs.length >= (series.length - dependent.size) * 0.7;
    const alike = median(ratios) > 0.55 && median(ratios) < 1.8;
    const small = pairs.every(([{ index }]) =>
      units.every(({ values, seats = 0 }) => (values[index] ?? 0) <= seats),
    );
    const earlier = YEAR.test(rest) || meansEarlier(rest);
    let weight: Verdict['weight'] | undefined;
    if (pairs.length > 1 && (earlier || (everyParty && small && median(ratios) < 0.02))) weight = 'out';
    else if (alike && (earlier || (everyParty && pairs.length > 2))) weight = 'doubt';
    if (weight)
      for (const [own, { label }] of pairs)
        verdicts.set(own, { weight, reason: (m) => (pairs.length > 1 ? m.companions : m.companion(label)) });
  }
  return verdicts;
}
