// How a map names the columns, rows and lines of a table. The proposer and the reader must agree on this.
import { entry } from '../../../election/records.js';
import { nameKey } from '../../../language/spelling.js';
import { type Cell, filled, type Grid, isNumeric } from '../grid.js';
import { isFootnote } from '../vocabulary.js';
import { ANY_LABEL, type MapEntry, type MapMeaning, meaningOf } from './map.js';

const JOINT = ' / ';

/** Gives a label back as it is the first time, and then as "label #2", "label #3" and so on. */
export function numbering(): (label: string) => string {
  const seen = new Map<string, number>();
  return (label) => {
    const count = (seen.get(label) ?? 0) + 1;
    seen.set(label, count);
    return count === 1 ? label : `${label} #${count}`;
  };
}

export const rowKey = (labels: string[]): string => labels.filter(Boolean).join(JOINT);

/** Each column's header cells from top to bottom. An upper cell also stands over the gap to its right. */
export function columnKeys({ rows }: Grid, head: number[], width: number): string[] {
  const once = numbering();
  let left: string[] = [];
  return Array.from({ length: width }, (_, column) => {
    const cells = head.map((row) => String(rows[row]?.[column] ?? ''));
    const top = cells.findIndex(Boolean);
    left = top < 0 ? [] : [...cells.slice(0, top).map((_, level) => left[level] ?? ''), ...cells.slice(top)];
    return top < 0 ? `#${column + 1}` : once(rowKey([...new Set(left)]));
  });
}

export const isHeaded = (key: string): boolean => !/^#\d+$/.test(key);

export const widthOf = ({ rows }: Grid, used: number[]): number =>
  used.reduce((most, row) => Math.max(most, (rows[row] ?? []).findLastIndex((cell) => cell !== '') + 1), 0);

/** The sheet with only the columns from `from` up to `to`. They keep their numbers. */
export function strip(grid: Grid, from: number, to: number): Grid {
  return { ...grid, rows: grid.rows.map((cells) => cells.slice(0, to).fill('', 0, from)) };
}

/** Also the rule under a Markdown table's header, and the fence around it. */
export const isBlank = (row: Cell[] = []): boolean =>
  row.every((cell) => cell === '' || /^(?::?[-=]{2,}:?|```\w*)$/.test(String(cell)));

export const textsOf = (row: Cell[]): string[] => row.filter((cell) => cell !== '').map(String);

export const hasCounts = (row: Cell[]): boolean => filled(row) > 1 && row.some(isNumeric);

/** A table printed over several pages repeats its header. */
export const repeatsHeader = ({ rows }: Grid, head: number[], row: number): boolean =>
  head.some(
    (line) => !isBlank(rows[line]) && rows[line]!.every((cell, at) => cell === (rows[row]![at] ?? '')),
  );

/** Above a sheet's first table, the first line is the title. Above the others, that may be a note on the one before. */
export function titleOf({ rows }: Grid, above: number[], without?: Set<number>): string | undefined {
  const first = rows.findIndex((row) => !isBlank(row)) === above[0];
  const title = textsOf(rows[above.filter((row) => !without?.has(row)).at(first ? 0 : -1) ?? -1] ?? []).join(
    ' ',
  );
  return title === '' || isFootnote(title) ? undefined : title;
}

/**
 * Merged cells leave a name on the first of its rows only. It is repeated where the row has a label further right,
 * and none further left has changed. The `outermost` column does not depend on its place.
 */
export function fillDown(labels: string[][], fills: boolean[], outermost: number): void {
  if (!fills.includes(true)) return;
  for (const [index, row] of labels.entries()) {
    const above = labels[index - 1];
    if (!above || !row.some(Boolean)) continue;
    for (const [at, label] of row.entries()) {
      if (!fills[at] || label !== '') continue;
      const within =
        row.slice(at + 1).some(Boolean) && row.slice(0, at).every((left, to) => left === above[to]);
      if (within || at === outermost) row[at] = above[at]!;
    }
  }
}

/** A map's entries, found by label as written, or else whatever its case and spaces. */
export class Entries {
  readonly labels: string[];
  private readonly exact: Map<string, [string, MapMeaning] | undefined>;
  private readonly loose = new Map<string, [string, MapMeaning]>();

  constructor(record: Record<string, MapEntry> = {}) {
    this.labels = Object.keys(record);
    this.exact = new Map(Object.entries(record).map(([label, given]) => [label, [label, meaningOf(given)]]));
    for (const [label, found] of this.exact) entry(this.loose, nameKey(label), () => found!);
  }

  /** The entry's own key, and what it says. */
  find(label: string): [string, MapMeaning] | undefined {
    if (this.labels.length === 0) return undefined;
    if (!this.exact.has(label)) this.exact.set(label, this.loose.get(nameKey(label)));
    return this.exact.get(label);
  }

  get others(): MapMeaning | undefined {
    return this.exact.get(ANY_LABEL)?.[1];
  }
}
