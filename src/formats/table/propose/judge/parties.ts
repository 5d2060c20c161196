// A column must earn being a party. Each test gives the odds against a party's votes looking as they do;
// the label and the column's place multiply them.
import { roleOf } from '../../vocabulary.js';
import { isPlainlyFigure, mayBeNoParty, oddsOfFigure, soundsLikeFigure } from '../hints.js';
import { companions, leftovers } from './companions.js';
import { isIrregular, median, type Series, sum, totalOver, type Unit, type Verdict } from './matrix.js';
import { sumsOfColumns } from './sums.js';

type Verdicts = Map<Series, Verdict>;
type Evidence = [odds: number, reason: Verdict['reason']];

const CLEAR = 10_000;
const DOUBTFUL = 150;
/** Eligible voters, ballots cast, valid ballots and so on, in one table. */
const MOST_VOTER_COLUMNS = 5;

export interface Setting {
  /** Whether the user has not decided on it. */
  open(series: Series): boolean;
  /** They stand under a header that says that they are parties. */
  listed: boolean;
  /** It stands before the districts' names or seats, and most parties after them. */
  apart(series: Series): boolean;
  /** The table's total covers all of them, so figures prove nothing against any. */
  vouched(series: Series[]): boolean;
}

export function judgeParties(
  all: Unit[],
  series: Series[],
  { open, listed, apart, vouched }: Setting,
): Verdicts {
  const verdicts: Verdicts = new Map();
  const units = all.filter((unit) => totalOver(unit, series) > 0);
  const left = (): Series[] => series.filter((own) => verdicts.get(own)?.weight !== 'out');
  const unsuspected = (): Series[] =>
    series.filter((own) => (verdicts.get(own)?.weight ?? 'note') === 'note');
  const note = (own: Series, verdict: Verdict | undefined): void => {
    if (verdict && open(own) && (verdict.weight === 'out' || !verdicts.has(own))) verdicts.set(own, verdict);
  };
  // Among parties that everyone knows, a stranger is more suspect.
  const familiar = series.filter(({ party }) => oddsOfFigure(party) < 1).length >= series.length * 0.7;
  const weigh = (own: Series, [odds, reason]: Evidence): Verdict | undefined => {
    const label =
      listed && !isPlainlyFigure(own.party) ? Math.min(oddsOfFigure(own.party), 10) : oddsOfFigure(own.party);
    const combined = odds * label * (apart(own) ? 10 : 1) * (familiar && odds > 25 ? 8 : 1);
    if (odds <= 1 || combined < DOUBTFUL) return undefined;
    return { weight: combined >= CLEAR ? 'out' : 'doubt', reason };
  };

  for (const own of series)
    if (oddsOfFigure(own.party) === Infinity) note(own, { weight: 'out', reason: (m) => m.label });
    else if (mayBeNoParty(own.label)) note(own, { weight: 'doubt', reason: (m) => m.noParty });
  if (units.length > 0 && vouched(left())) return verdicts;
  for (const [own, verdict] of leftovers(left(), units)) note(own, verdict);
  if (units.length > 0 && series.length > 1) weighFigures();
  // Where only its label speaks against a party, it is neither dropped nor admitted unasked.
  const large = median(units.map((unit) => totalOver(unit, series))) > 1000;
  // "votes.A" and "votes.B" are how this table writes its parties.
  const usual = series.filter(({ party }) => soundsLikeFigure(party)).length > Math.max(1, series.length / 2);
  for (const own of usual || (units.length > 0 && vouched(left())) ? [] : left()) {
    if (!soundsLikeFigure(own.party) || (listed && !isPlainlyFigure(own.party))) continue;
    const slight =
      large && roleOf(own.party) === 'other' && units.every(({ values }) => (values[own.index] ?? 0) <= 100);
    note(own, { weight: slight ? 'out' : 'doubt', reason: (m) => m.label });
  }
  return verdicts;

  function weighFigures(): void {
    const profile = profileOf(units, left());
    for (const own of left()) {
      const evidence = byItself(own, units, profile);
      if (evidence) note(own, weigh(own, evidence));
    }
    for (const [own, verdict] of companions(left(), units)) note(own, verdict);
    for (const [own, verdict] of sumsOfColumns(left(), units)) note(own, verdict);
    if (!profile.counted || vouched(left())) return;
    for (const [own, evidence] of perVoter(unsuspected(), units, weigh)) note(own, weigh(own, evidence));
    for (const own of unsuspected()) {
      const evidence = towering(own, unsuspected(), units);
      if (evidence) note(own, weigh(own, evidence));
    }
  }
}

/** What the table's votes are like on the whole. */
interface Profile {
  /** Real counts, and no invented example. */
  counted: boolean;
  whole: boolean;
  /** The votes were worked out as voters times seats, so being a multiple says nothing. */
  multiplied: boolean;
  /** Of each unit, a middling party's votes. */
  scale: number[];
}

function profileOf(units: Unit[], series: Series[]): Profile {
  const columns = series.map(({ index }) => units.flatMap(({ values }) => values[index] || []));
  const share = (test: (values: number[]) => boolean): number => columns.filter(test).length / columns.length;
  return {
    counted: share((values) => values.filter(isIrregular).length * 3 > values.length) >= 0.3,
    whole: share((values) => values.every(Number.isInteger)) >= 0.4,
    multiplied:
      series.filter(({ index }) => units.every(({ values, seats = 1 }) => (values[index] ?? 0) % seats === 0))
        .length *
        2 >=
      series.length,
    scale: units.map(({ values }) => median(series.flatMap(({ index }) => values[index] || []))),
  };
}

/** The standard deviation of the logarithms: 0.1 is a scatter of about a tenth. */
function scatter(values: number[]): number {
  const logs = values.map(Math.log);
  const mean = sum(logs) / logs.length;
  return Math.sqrt(sum(logs.map((value) => (value - mean) ** 2)) / Math.max(1, logs.length - 1));
}

/** Years, numbers, shares, seats: what does not rise and fall with the districts' votes. */
function byItself(
  { index }: Series,
  units: Unit[],
  { counted, whole, multiplied, scale }: Profile,
): Evidence | undefined {
  const values = units.flatMap((unit) => unit.values[index] ?? []);
  const [first = 0, second = 0] = values;
  const { length } = values;
  const often = (test: (value: number) => boolean): boolean =>
    values.filter(test).length >= Math.max(2, length * 0.4);
  if (often((value) => !Number.isInteger(value)) && whole) return [Infinity, (m) => m.fractions];
  if (values.filter((value) => value < 0).length >= Math.max(2, length / 4))
    return [Infinity, (m) => m.differences];
  if (!counted || length < units.length) return undefined;
  if (values.every((value) => value === first)) {
    if (first > 1990 && first < 2060) return [length > 1 ? 1e5 : 100, (m) => m.year];
    const seats = sum([...new Map(units.map(({ district, seats }) => [district, seats])).values()]);
    const dwarfs = first > 100 * Math.max(...scale.slice(0, 1000));
    return length > 1 && first > 0 ? [dwarfs || first === seats ? 1e5 : 100, (m) => m.constant] : undefined;
  }
  if (length < 3) return undefined;

  const step = second - first;
  const steady = values.every((value, at) => value === first + at * step) && step > 0;
  if (steady && (step % 10 !== 0 || length > 4))
    return [(step === 1 ? 300 : 30) ** (length - 1), (m) => m.numbering];
  const seats = units.map((unit) => unit.seats ?? Number.NaN);
  if (
    !multiplied &&
    new Set(seats).size > 1 &&
    values.every((value, at) => value > 0 && value % seats[at]! === 0)
  ) {
    const odds = seats.reduce((product, own) => product * own, 1);
    // In a small count, many ballots are unchanged, and each gives its list as many votes as there are seats.
    const fixed = values.every((value, at) => value * seats[0]! === first * seats[at]!);
    if (odds > 100) return [fixed ? odds * 100 : Math.min(odds / 10, CLEAR / 11), (m) => m.multiple];
  }
  if (values.includes(0)) return undefined;
  const [own, relative] = [scatter(values), scatter(values.map((value, at) => value / scale[at]!))];
  const distinct = new Set(values).size === length;
  const rising = values.every((value, at) => at === 0 || value > values[at - 1]!);
  const ordered =
    rising && own <= relative * 1.5 ? values.slice(0, 12).reduce((odds, _, at) => odds * (at + 1), 1) : 1;
  // A small party's few votes are often alike by chance, and so are any three or four in no order.
  const noise = Math.max(own, first < 200 || (length < 5 && !rising) ? 0.1 : 0.002);
  const flat = relative > 2.5 * noise ? (Math.min(relative, 1) / noise / 2) ** Math.min(length - 1, 8) : 1;
  if (flat * ordered < 3) return undefined;
  const numbers = distinct && (rising || own < 0.03);
  return [
    Math.min(flat * ordered, numbers || own < 0.03 ? Infinity : CLEAR / 11),
    (m) => (numbers ? m.numbering : m.flat),
  ];
}

/**
 * A voter has as many votes as the district has seats. So voters, ballots and divisors follow the votes divided by
 * the seats, where a party follows the votes. Several such columns hide each other, so they are tried together.
 */
function perVoter(
  series: Series[],
  all: Unit[],
  weigh: (own: Series, evidence: Evidence) => Verdict | undefined,
): Map<Series, Evidence> {
  const units = all.filter(({ seats }) => seats).slice(0, 500);
  const full = series.filter(({ index }) => units.every(({ values }) => values[index]! > 0));
  if (units.length < 2) return new Map();
  const test = (own: Series, totals: number[], usual: number): Evidence => {
    const values = units.map((unit) => unit.values[own.index]!);
    const shares = values.map((value, at) => value / totals[at]!);
    const voters = shares.map((share, at) => share * units[at]!.seats!);
    const [asParty, asVoters, level] = [scatter(shares), scatter(voters), median(voters)];
    const ballots = level > 0.97 && level < 1.2 && asVoters < 0.04;
    const round = values.every((value) => value % 10 === 0) ? 10 ** Math.min(values.length, 6) : 1;
    const ratio = ballots
      ? Math.max(asParty, Math.min(usual, 0.15)) / Math.max(asVoters, 0.015)
      : asParty / Math.max(asVoters, 0.07);
    const fits = asVoters < 0.22 && level > (round > 1 ? 0.3 : 0.75) && level < 12 && ratio > 0.9;
    const odds = ratio < 1.4 ? (values.length > 3 ? 2 : 1.2) : ratio ** Math.min(values.length - 1, 9);
    return [fits ? odds * round * (ballots ? 3 : 1) : 0, (m) => m.perVoter];
  };
  const totalsOf = (others: Series[]): number[] => units.map((unit) => totalOver(unit, others));
  const scatterOf = ({ index }: Series, totals: number[], bySeats = false): number =>
    scatter(units.map(({ values, seats }, at) => (values[index]! * (bySeats ? seats! : 1)) / totals[at]!));
  const whole = totalsOf(series);
  const suspects = full
    .map((own) => ({
      own,
      lead: (scatterOf(own, whole) / (scatterOf(own, whole, true) + 0.02)) * oddsOfFigure(own.party) ** 0.2,
    }))
    .sort((one, other) => other.lead - one.lead)
    .slice(0, Math.min(MOST_VOTER_COLUMNS, series.length - 2))
    .map(({ own }) => own);

  let best = { found: new Map<Series, Evidence>(), score: 0 };
  for (let choice = 1; choice < 2 ** suspects.length; choice++) {
    const tried = suspects.filter((_, at) => choice & (1 << at));
    const totals = totalsOf(series.filter((own) => !tried.includes(own)));
    if (totals.includes(0)) continue;
    const usual = median(
      full
        .filter((own) => !tried.includes(own))
        .slice(0, 20)
        .map((own) => scatterOf(own, totals)),
    );
    const found = new Map(tried.map((own) => [own, test(own, totals, usual)]));
    const score = sum(
      [...found].map(([own, [odds]]) => Math.log((odds * oddsOfFigure(own.party)) / 10) + 1e-9),
    );
    if ([...found].every(([own, evidence]) => weigh(own, evidence)) && score > best.score)
      best = { found, score };
  }
  return best.found;
}

/** As much as all the others together, or more, and steadily so: a total with the blank votes, or the voters. */
function towering(own: Series, series: Series[], units: Unit[]): Evidence | undefined {
  const ratios = units.map(
    (unit) => (unit.values[own.index] ?? 0) / (totalOver(unit, series) - (unit.values[own.index] ?? 0)),
  );
  if (series.length < 4 || !ratios.every((ratio) => ratio >= 1 && ratio < 10)) return undefined;
  const close = ratios.every((ratio) => ratio < 1.15);
  if (!close && (scatter(ratios) > 0.2 || ratios.some((ratio) => ratio < 1.25))) return undefined;
  return [Math.min((close ? 15 : 3) ** units.length, CLEAR / 11), (m) => m.towering];
}
