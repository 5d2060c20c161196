import { isWellKnown } from '../hints.js';
import { isIrregular, oddsOfSums, type Series, smallSum, sum, type Unit, type Verdict } from './matrix.js';

/** Subsets are sought on this many rows, and then checked on all. */
const SAMPLE = 12;
/** Of the search, for the whole table. It finds every sum among twenty columns. */
const MOST_STEPS = 400_000;

/** Columns that are the sum of some others: a bloc, an alliance, a total by another name. */
export function sumsOfColumns(series: Series[], units: Unit[]): Map<Series, Verdict> {
  const columns = series
    .map((own) => {
      const values = units.map((unit) => unit.values[own.index] ?? 0);
      return { own, values, total: sum(values) };
    })
    .filter(({ total }) => total > 0)
    .sort((one, other) => one.total - other.total);
  const stride = Math.ceil(units.length / SAMPLE);
  const sample = [...units.keys()].filter((row) => row % stride === 0);
  const verdicts = new Map<Series, Verdict>();
  const parties: typeof columns = [];
  // For each number of the smallest parties, what they add up to in each row of the sample.
  const reach = [sample.map(() => 0)];
  for (const column of columns) {
    let steps = MOST_STEPS / columns.length;
    const search = (count: number, rest: number[], chosen: typeof columns): typeof columns | undefined => {
      if (rest.some((value, at) => value < -1e-6 || value > reach[count]![at]! + 1e-6) || steps-- < 0)
        return undefined;
      if (rest.every((value) => value < 1e-6)) {
        const holds = column.values.every(
          (value, row) => Math.abs(value - sum(chosen.map(({ values }) => values[row]))) < 1e-6,
        );
        if (chosen.length > 1 && holds) return chosen;
      }
      const next = parties[count - 1];
      if (!next) return undefined;
      const less = rest.map((value, at) => value - next.values[sample[at]!]!);
      return search(count - 1, less, [...chosen, next]) ?? search(count - 1, rest, chosen);
    };
    const parts = search(
      parties.length,
      sample.map((row) => column.values[row]!),
      [],
    );
    if (parts) {
      const ofAll = parts.length === columns.length - 1 - verdicts.size;
      // Among many columns, some subset fits a few rows by chance.
      const subsets = ofAll
        ? 1
        : Math.min(2 ** parties.length, parties.length ** parts.length) * columns.length;
      const odds =
        oddsOfSums(sample.map((row) => [column, ...parts].map(({ values }) => values[row]!))) / subsets;
      const names = parts
        .map(({ own }) => own)
        .sort((one, other) => one.index - other.index)
        .map(({ label }) => label);
      const reason: Verdict['reason'] = (m) => (ofAll ? m.sumOfAll : m.sumOf(names));
      // "SVP" beside "SVP Frauen" and "SVP Männer" may be the party, and the others its parts.
      const whole = names.every((name) => name.includes(column.own.label)) || isWellKnown(column.own.party);
      if (odds >= 1e5) verdicts.set(column.own, { weight: whole ? 'doubt' : 'out', reason });
      else if (ofAll)
        verdicts.set(column.own, smallSum(column.values, parts.length, column.own === series.at(-1)));
      else if (odds >= 300 && column.values.some(isIrregular))
        verdicts.set(column.own, { weight: 'doubt', reason });
    }
    if (verdicts.has(column.own)) continue;
    parties.push(column);
    reach.push(reach.at(-1)!.map((value, at) => value + column.values[sample[at]!]!));
  }
  return verdicts;
}
