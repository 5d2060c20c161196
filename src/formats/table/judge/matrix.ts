import { entry } from '../../../election/records.js';
import { sumOf } from '../../../exact/sum.js';
import { nameKey } from '../../../language/spelling.js';
import type { ReasonWords } from '../../../language/words.js';
import { roughly } from '../grid.js';
import type { Columns, Context } from '../layout.js';
import type { Row } from '../rows.js';
import { isLabelRole } from '../vocabulary.js';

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
  /** `out` is left out, `doubt` is asked about, and `note` stays with a notice. */
  weight: 'out' | 'doubt' | 'note';
  reason(words: ReasonWords): string;
}

/** Beyond this, the first rows are judged alone. */
const MOST_VALUES = 5_000_000;

export function matrixOf(columns: Columns, rows: Row[], { labels, seatsOf }: Context): Matrix {
  const { table } = columns;
  const valueAt = (row: Row, column = -1): number | undefined => roughly(table.rows[row.index]![column]);
  const figure = (item: string): number | undefined => columns.figures.find(([, own]) => own === item)?.[0];
  const [seats, population] = [figure('seats'), figure('population')];
  const long = columns.party !== undefined;
  const wide: [number, string][] =
    columns.parties.length > 0 || long || population === undefined ? columns.parties : [[population, '']];
  const series = new Map<string, Series>(
    wide.map(([column, party], index) => [
      `${column}`,
      { index, label: table.header[column]!, party, column },
    ]),
  );
  const isParty = (label: string): boolean =>
    label !== '' && (!labels.role(label) || isLabelRole(labels.role(label)));
  for (const { party } of long && columns.votes.length > 0 ? rows : [])
    if (isParty(party)) entry(series, party, () => ({ index: series.size, label: party, party }));

  const units = new Map<string | number, Unit>();
  const totals = new Set<number>();
  const districtSeats = new Map<string, number>();
  for (const row of rows) {
    const { district, municipality } = row;
    const own = valueAt(row, seats);
    if (own && row.sums !== 'all' && !districtSeats.has(district || municipality))
      districtSeats.set(district || municipality, own);
    const parts = columns.votes.flatMap((column) => valueAt(row, column) ?? []);
    const votes = parts.length > 0 ? sum(parts) : valueAt(row, columns.listTotal);
    if (row.sums) {
      for (const column of [...wide.map(([column]) => column), ...columns.totals])
        totals.add(valueAt(row, column) ?? -1);
      totals.add(votes ?? -1);
      continue;
    }
    if (units.size * series.size > MOST_VALUES) continue;
    const unit = entry(units, long ? `${district}\n${municipality}` : row.index, () => ({
      label: municipality || district,
      district: district || municipality,
      rows: [],
      values: wide.map(([column]) => valueAt(row, column)),
      size: valueAt(row, population),
      total: valueAt(row, columns.totals[0]),
    }));
    unit.rows.push(row);
    const index = long ? series.get(row.party)?.index : undefined;
    if (index !== undefined) unit.values[index] = votes;
    else if (long && (row.party === '' || labels.role(row.party) === 'total')) unit.total = votes;
  }
  for (const unit of units.values()) {
    unit.seats = districtSeats.get(unit.district) ?? seatsOf(nameKey(unit.district));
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
