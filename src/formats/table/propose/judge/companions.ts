import { entry } from '../../../../election/records.js';
import { nameKey } from '../../../../language/spelling.js';
import { yearIn } from '../../../texts.js';
import { isWellKnown, meansEarlier, successorOf } from '../hints.js';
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
    else if (alike && (earlier || pairs.length > (everyParty ? 2 : 3))) weight = 'doubt';
    if (weight)
      for (const [own, { label }] of pairs)
        verdicts.set(own, { weight, reason: (m) => (pairs.length > 1 ? m.companions : m.companion(label)) });
  }
  return verdicts;
}

/** Parties of an earlier election that have since merged or gone, and parts of the party before them. */
export function leftovers(series: Series[], units: Unit[]): Map<Series, Verdict> {
  const yearOf = ({ label }: Series): number | undefined =>
    yearIn(label.replace(/(?<=[ (]['’]?)(\d\d)\)?$/, '20$1'));
  const years = series.flatMap((own) => yearOf(own) ?? []);
  const together = (one: Series, other: Series): boolean =>
    units.some(({ values }) => values[one.index] && values[other.index]);
  const verdicts = new Map<Series, Verdict>();
  const bulleted = series.filter(({ label }) => /^[-–—•·>] \p{L}/u.test(label));
  const included = series.flatMap((own) => {
    const [, part] =
      /\b(?:inkl|incl|einschl|y compris|compres|mit|avec|with)\S* (.+?)\)?$/i.exec(own.label) ?? [];
    return part === undefined ? [] : [{ own, part: nameKey(part) }];
  });
  for (const own of series) {
    const { label } = own;
    const year = yearOf(own);
    const [, name = label, remark = ''] = /^(.*?) ?(\(.*\))$/.exec(label) ?? [];
    const known = label.split(/[ -]/).some(isWellKnown);
    // "Forum 2030" is a name. A year in brackets, or one that several share, is a remark.
    const remarked =
      yearIn(remark) !== undefined ||
      known ||
      (/\d{4}/.test(label) && years.filter((other) => other === year).length > 1);
    const dated =
      year !== undefined &&
      (years.length < series.length
        ? remarked && year === Math.min(...years)
        : year < Math.max(...years) && remarked);
    const heir = successorOf(name) && series.find((other) => successorOf(name)!.test(other.party));
    if (
      (dated && !/^(?:list[ae]?|nr)/i.test(remark.slice(1) || label.split(' ').at(-2)!)) ||
      meansEarlier(remark) ||
      (known && meansEarlier(label)) ||
      (heir && together(own, heir))
    )
      verdicts.set(own, { weight: 'doubt', reason: (m) => m.earlier });
    const whole =
      included.find(({ part }) => part === nameKey(label))?.own ??
      (bulleted.includes(own) && bulleted[0] !== series[0] ? series[series.indexOf(own) - 1] : undefined);
    if (whole && together(own, whole))
      verdicts.set(own, { weight: 'doubt', reason: (m) => m.partOf(whole.label) });
  }
  return verdicts;
}
