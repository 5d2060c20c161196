// Rows that are no district: totals by another name, voter numbers, seats won, shares and divisors.

import { groupBy } from '../../../../election/records.js';
import { yearIn } from '../../../texts.js';
import { splitLabel } from '../../vocabulary.js';
import { oddsOfFigure, soundsLikeFigure } from '../hints.js';
import {
  isIrregular,
  median,
  oddsOfSums,
  type Series,
  smallSum,
  sum,
  totalOver,
  type Unit,
  type Verdict,
} from './matrix.js';

type Verdicts = Map<Unit, Verdict>;

/** `open` tells the units on which the user has not decided. */
export function judgePlaces(all: Unit[], series: Series[], open: (unit: Unit) => boolean): Verdicts {
  const verdicts: Verdicts = new Map();
  const counted = all.filter((unit) => series.some(({ index }) => unit.values[index] !== undefined));
  const left = (): Unit[] => counted.filter((unit) => verdicts.get(unit)?.weight !== 'out');
  const note = (found: Verdicts): boolean => {
    for (const [unit, verdict] of found)
      if (open(unit) && (verdict.weight === 'out' || !verdicts.has(unit))) verdicts.set(unit, verdict);
    return [...found].some(([unit, { weight }]) => weight === 'out' && open(unit));
  };
  if (series.length === 0) return verdicts;
  // Subtotals may be nested.
  for (let level = 0; level < 3 && note(sumsOfNeighbours(left(), series)); ) level++;
  note(
    rowsOfTheWhole(
      all.filter((unit) => verdicts.get(unit)?.weight !== 'out'),
      series,
    ),
  );
  note(earlierYears(left()));
  const scopes = [left(), ...groupBy(left(), ({ district }) => district).values()];
  for (const scope of scopes) if (scope.length > 2) note(sumOfTheOthers(scope, series));
  return verdicts;
}

/** "Uster 2019" beside "Uster 2023" or "Uster". */
function earlierYears(units: Unit[]): Verdicts {
  const dated = units.map((unit) => {
    const { name, qualifier } = /\d{4}/.test(unit.label)
      ? splitLabel(unit.label)
      : { name: '', qualifier: undefined };
    return qualifier === 'year'
      ? { unit, name, year: yearIn(unit.label)! }
      : { unit, name: unit.label, year: Infinity };
  });
  return new Map(
    [...groupBy(dated, ({ name }) => name).values()].flatMap((group) => {
      // "Kreis 1998" among many of its kind is numbered.
      if (group.length > 3) return [];
      const latest = group.reduce((top, other) => (other.year > top.year ? other : top));
      const verdict: Verdict = { weight: 'doubt', reason: (m) => m.companion(latest.unit.label) };
      return group.filter(({ year }) => year < latest.year).map(({ unit }) => [unit, verdict] as const);
    }),
  );
}

const most = (matches: number, of: number): boolean => matches > 0 && matches * 5 >= of * 3;

/** Each district's size counts once, and each municipality's population. */
function sizeOf(units: Unit[]): number {
  const once = (unit: Unit): unknown => (unit.size === unit.seats ? unit.district : unit);
  return sum([...groupBy(units, once).values()].map(([first]) => first!.size));
}

/** Rows that are exactly the sum of those just above or below them. */
function sumsOfNeighbours(units: Unit[], series: Series[]): Verdicts {
  const running = series.map(({ index }) => {
    const sums = [0];
    for (const { values } of units) sums.push(sums.at(-1)! + (values[index] ?? 0));
    return sums;
  });
  // The ends of a run are looked up by a few of the largest series; most of the others must agree.
  const keys = running
    .toSorted((one, other) => other.at(-1)! - one.at(-1)!)
    .slice(0, 4)
    .map((sums) => ({ sums, at: new Map(sums.map((value, position) => [value, position])) }));
  const found: Verdicts = new Map();
  const twins: [Unit, boolean][] = [];
  const directions = new Set<boolean>();
  for (const [position, unit] of units.entries()) {
    const runs = keys.flatMap(({ sums, at }) => {
      const own = sums[position + 1]! - sums[position]!;
      const ends = [
        [at.get(sums[position]! - own), position],
        [position + 1, at.get(sums[position + 1]! + own)],
      ];
      return own > 0 ? (ends.filter((run) => !run.includes(undefined)) as [number, number][]) : [];
    });
    for (const [from, to] of runs) {
      const given = [...series.keys()].filter((at) => unit.values[series[at]!.index]);
      const equal = given.filter(
        (at) => running[at]![to]! - running[at]![from]! === unit.values[series[at]!.index],
      );
      if (!most(equal.length, given.length) || (equal.length < 2 && series.length > 1)) continue;
      const members = units.slice(from, to);
      const sums = equal.map((at) => [unit, ...members].map(({ values }) => values[series[at]!.index] ?? 0));
      const sized =
        unit.size === undefined || unit.size === sizeOf(members) || members.some(({ size }) => !size);
      const odds = oddsOfSums(
        members.length > 1
          ? sums
          : [sums.map(([value]) => value!)].flatMap((row) => row.map((value) => [value, ...row])),
      );
      if (!sized || odds < 1e4 * units.length ** 2) continue;
      if (members.length === 1) twins.push([unit, from < position]);
      else {
        const [first, last] = [members[0]!.label, members.at(-1)!.label];
        found.set(unit, { weight: 'out', reason: (m) => m.sumOfRows(first, last) });
        directions.add(from < position);
      }
    }
  }
  // Among subtotals, one over a single row is its twin.
  for (const [unit, below] of twins)
    if (found.size > 0 && directions.has(below) && !found.has(unit))
      found.set(unit, { weight: directions.size === 1 ? 'out' : 'doubt', reason: (m) => m.subtotal });
  return found;
}

/** Rows that have no seats, or those of all the others, speak of the whole parliament. */
function rowsOfTheWhole(units: Unit[], series: Series[]): Verdicts {
  const sized = units.filter(({ size }) => size);
  const largest = sized.reduce((top, { size }) => Math.max(top, size!), 0);
  const smaller = sized.filter(({ size }) => size! < largest);
  const summed = new Set(smaller.map(({ district }) => district)).size > 1 && sizeOf(smaller) === largest;
  const districts = summed ? smaller : sized.length > 0 ? sized : units;
  const members = new Set(sized.length > 0 ? districts : []);
  const size = sizeOf(districts);
  const totals = districts.map((unit) => totalOver(unit, series));
  const large = median(totals) > 300;
  const whole = districts.filter((unit) => !isFractional(unit, series)).length * 2 > districts.length;
  const seated = districts.every(({ seats }) => seats);
  const sums = series.map(({ index }) => sum(districts.map(({ values }) => values[index])));
  const voters = series.map(({ index }) =>
    sum(districts.map(({ values, seats }) => (values[index] ?? 0) / seats!)),
  );
  const fewest = totals.reduce((least, total) => Math.min(least, total), Infinity);

  const judge = (unit: Unit): Verdict | undefined => {
    const values = series.map(({ index }) => unit.values[index]);
    const given = values.filter((value) => value !== undefined);
    const total = sum(given);
    const near = (others: number[], slack: number): number =>
      values.filter((value, at) => value && Math.abs(value - others[at]!) <= others[at]! * slack + 1).length;
    const out = (reason: Verdict['reason']): Verdict => ({ weight: 'out', reason });
    if (given.length === 0) return undefined;
    // Where the districts have seats, a row without them has more than its label against it.
    if (oddsOfFigure(unit.label) === Infinity || (sized.length > 0 && soundsLikeFigure(unit.label)))
      return out((m) => m.label);
    if (given.length > 1 && whole && large && isFractional(unit, series)) return out((m) => m.fractions);
    if (soundsLikeFigure(unit.label)) return { weight: 'doubt', reason: (m) => m.label };
    if (sized.length === 0 || given.length < 2) return undefined;
    if (large && total === size && seated) return out((m) => m.seatsWon);
    if (large && Math.abs(total - 100) <= given.length / 2) return out((m) => m.shares);
    if (large && given.length > 2 && given.every((value, at) => value === at + 1))
      return out((m) => m.numbering);
    if (!given.some(isIrregular) || districts.length < 2) return undefined;
    const asVoters = seated ? near(voters, 0.01) : 0;
    const asTotal = near(sums, 0.03);
    if (asTotal >= 3 && most(asTotal - 1, given.length - 1)) return out((m) => m.nearSum);
    if (asVoters >= 2 && most(asVoters - 1, given.length - 1) && asVoters > asTotal)
      return out((m) => m.voterNumbers);

    // A district may well have half the seats. It then neither mirrors the parties' shares nor has so few votes.
    const mirrors = most(
      near(
        sums.map((all) => (all * total) / sum(sums)),
        0.25,
      ),
      given.length,
    );
    const outermost = units.indexOf(unit) === 0 || units.indexOf(unit) >= districts.length;
    const like = districts.length > 2 && Math.abs(total / sum(sums) - 1) < 0.3;
    const small = unit.size !== undefined && total < fewest / 3;
    if (asTotal === given.length || (mirrors && outermost && (like || small)))
      return { weight: 'doubt', reason: (m) => m.allSeats };
    return undefined;
  };
  return new Map(
    units.flatMap((unit) => {
      const verdict = members.has(unit) ? undefined : judge(unit);
      return verdict ? [[unit, verdict] as const] : [];
    }),
  );
}

function isFractional({ values }: Unit, series: Series[]): boolean {
  const given = series.flatMap(({ index }) => values[index] || []);
  return given.filter((value) => !Number.isInteger(value)).length * 2 >= given.length && given.length > 0;
}

/** One row, wherever it stands, that is the sum of all the others or nearly so. */
function sumOfTheOthers(units: Unit[], series: Series[]): Verdicts {
  const sums = series.map(({ index }) => sum(units.map(({ values }) => values[index])));
  const unit = units.reduce((top, other) =>
    totalOver(other, series) > totalOver(top, series) ? other : top,
  );
  const others = units.filter((other) => other !== unit);
  const used = series.filter((_, at) => sums[at]! > 0);
  const values = used.map(({ index }) => unit.values[index] ?? 0);
  const excess = sums.filter((all) => all > 0).map((all, at) => (2 * values[at]! - all) / all);
  let verdict: Verdict | undefined;
  if (used.length > 0 && excess.every((part) => Math.abs(part) < 1e-12)) {
    const odds = oddsOfSums(used.map(({ index }) => [unit, ...others].map((own) => own.values[index] ?? 0)));
    const seated = unit.size !== undefined && unit.size === sizeOf(others) && unit.size === unit.seats;
    const last = unit === units.at(-1);
    if (odds >= 1e6 && (unit.size === undefined || unit.size === sizeOf(others)))
      verdict = { weight: 'out', reason: (m) => m.sumOfAll };
    else if (seated && unit.district !== others[0]!.district)
      verdict = { weight: 'doubt', reason: (m) => m.sumOfAll };
    else verdict = smallSum(values, others.length, last);
  } else if (values.filter(isIrregular).length > 3 && excess.every((part) => Math.abs(part) < 0.01))
    verdict = { weight: 'doubt', reason: (m) => m.nearSum };
  return new Map(verdict ? [[unit, verdict]] : []);
}
