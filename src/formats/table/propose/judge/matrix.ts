import { entry } from '../../../../election/records.js';
import { sumOf } from '../../../../exact/sum.js';
import { nameKey } from '../../../../language/spelling.js';
import type { ReasonWords } from '../../../../language/words.js';
import { roughly } from '../../grid.js';
import type { Draft, Row } from '../draft.js';
import type { Judgement, Proposal } from '../proposal.js';

/** What would be taken for a district or a municipality. */
export interface Unit {
  label: string;
  district: string;
  rows: Row[];
  /** Its district's seats, from whichever table has them. */
  seats?: number;
  /** Those, or its population. */
  size?: number;
  /** By the index of each series. */
  values: (number | undefined)[];
  /** What the table gives as its total. */
  total?: number;
  /** The lines that count for no list, which a total may include. */
  blank: number;
}

/** What would be taken for a party. */
export interface Series {
  index: number;
  label: string;
  party: string;
  /** Where it has a column of its own. */
  column?: number;
}

/** The would-be votes of a table in any layout, roughly read. */
export interface Matrix {
  units: Unit[];
  series: Series[];
  /** Every figure that the table calls a total. */
  totals: Set<number>;
}

export interface Verdict {
  weight: Judgement['weight'];
  reason(words: ReasonWords): string;
}

/** Beyond this, the first rows are judged alone. */
const MOST_VALUES = 5_000_000;

export function matrixOf(draft: Draft, proposal: Proposal): Matrix {
  const { table } = draft;
  const valueAt = (row: Row, column = -1): number | undefined => roughly(table.rows[row.index]![column]);
  const [seats, population, long] = [
    draft.of('seats'),
    draft.of('population'),
    draft.of('parties') !== undefined,
  ];
  const [parties, sums, blanks] = [draft.allOf('party'), draft.allOf('total'), draft.allOf('blankVotes')];
  const own =
    draft.of('candidateVotes') === undefined
      ? draft.allOf('votes')
      : draft.allOf('candidateVotes', 'additionalVotes');
  const wide = parties.length > 0 || long || population === undefined ? parties : [population];
  const series = new Map<string | number, Series>(
    wide.map((column, index) => [
      column,
      { index, label: table.header[column]!, party: draft.meanings.get(column)!.name ?? '', column },
    ]),
  );
  const rows = draft.used;
  for (const { party: label } of own.length > 0 ? rows : [])
    if (label !== '')
      entry(series, label, () => ({ index: series.size, label, party: draft.parties.get(label)! }));

  const units = new Map<string | number, Unit>();
  const totals = new Set<number>();
  const districtSeats = new Map<string, number>();
  for (const row of rows) {
    const { district, municipality, kind } = row;
    const given = valueAt(row, seats) ?? row.seats;
    if (given && row.sums !== 'all') entry(districtSeats, district || municipality, () => given);
    const parts = own.flatMap((column) => valueAt(row, column) ?? []);
    const votes = parts.length > 0 ? sum(parts) : undefined;
    if (row.sums)
      for (const value of [votes, ...[...wide, ...sums].map((column) => valueAt(row, column))])
        totals.add(value ?? -1);
    if (row.sums || (kind && !long) || units.size * series.size > MOST_VALUES) continue;
    const unit = entry(units, long ? `${district}\n${municipality}` : row.index, () => ({
      label: municipality || district,
      district: district || municipality,
      rows: [],
      values: wide.map((column) => valueAt(row, column)),
      size: valueAt(row, population),
      total: valueAt(row, sums[0]),
      blank: valueAt(row, blanks[0]) ?? 0,
    }));
    unit.rows.push(row);
    if (!kind && series.has(row.party)) unit.values[series.get(row.party)!.index] = votes;
    else if (kind === 'total' && row.party === '') unit.total = votes;
    else if (kind === 'blankVotes') unit.blank = votes ?? 0;
  }
  for (const unit of units.values()) {
    unit.seats =
      districtSeats.get(unit.district) ??
      table.about?.seats ??
      proposal.districts.get(nameKey(unit.district))?.seats;
    if (seats !== undefined || population === undefined) unit.size = unit.seats;
  }
  return { units: [...units.values()], series: [...series.values()], totals };
}

export const sum = (values: readonly (number | undefined)[]): number => sumOf(values, (value) => value ?? 0);

export const totalOver = ({ values }: Unit, series: readonly Series[]): number =>
  sumOf(series, ({ index }) => values[index] ?? 0);

export const median = (values: readonly number[]): number =>
  values.toSorted((one, other) => one - other)[values.length >> 1] ?? 0;

/** Counted votes look like this. Invented examples, with their few round figures, do not. */
export const isIrregular = (value = 0): boolean => value > 100 && value % 10 !== 0;

/** The odds against sums coming out as they do by chance. Each is given with its parts, the sum first. */
export function oddsOfSums(sums: readonly (readonly number[])[]): number {
  const divisor = (one: number, other: number): number => (other < 1 ? one : divisor(other, one % other));
  return sums.reduce((odds, [whole = 0, ...parts]) => {
    let steps = whole >= 1 ? Math.round(whole / parts.reduce(divisor, whole)) : 1;
    while (steps > 0 && steps % 10 === 0) steps /= 10;
    return odds * Math.max(1, steps);
  }, 1);
}

/** One that is the sum of all the others, in figures too few or round to prove it. */
export function smallSum(values: readonly number[], others: number, last: boolean): Verdict {
  const telling =
    (values.some(isIrregular) && (values.length > 1 || others > 3)) ||
    (last && (others > 2 || (values.length > 1 && values.some((value) => value >= 100))));
  return { weight: telling ? 'doubt' : 'note', reason: (m) => m.sumOfAll };
}
