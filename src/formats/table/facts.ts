import { say } from '../../language/language.js';
import { tableWords } from '../../language/words.js';
import { add, FIGURES } from '../count/count.js';
import type { Findings } from '../findings.js';
import { type Cell, isDash, UNCOMPUTED } from './grid.js';
import type { Labels } from './labels.js';
import type { Columns, FigureItem } from './layout.js';
import { type NumberOptions, NumberReader } from './numbers.js';
import type { Row } from './rows.js';
import { isLabelRole } from './vocabulary.js';

/** One cell's count, and what it counts. Every layout comes down to these. */
export interface Fact {
  row: Row;
  column: number;
  /** `total` claims to be the sum of the row's parties; `candidateTotal` that of a list's candidates. */
  item: 'votes' | 'total' | 'additional' | 'candidate' | 'candidateTotal' | FigureItem;
  party: string;
  /** Undefined for a list or candidate that is named without votes. */
  value: number | undefined;
}

const FIGURE_ITEMS: readonly string[] = ['seats', 'population', 'void', ...FIGURES];

export const isFigure = (item: string): item is FigureItem => FIGURE_ITEMS.includes(item);

export function readFacts(
  columns: Columns,
  rows: Row[],
  labels: Labels,
  options: NumberOptions,
  findings: Findings,
): Fact[] {
  const { table, candidate } = columns;
  const cell = (row: Row, column: number): Cell => table.rows[row.index]![column] ?? '';
  const voteColumns = [...columns.parties.map(([column]) => column), ...columns.totals, ...columns.votes];
  for (const column of [candidate?.votes, columns.listTotal])
    if (column !== undefined) voteColumns.push(column);
  // Seats are small and written bare under any convention, so they prove nothing.
  const telling = [
    ...voteColumns,
    ...columns.figures.filter(([, item]) => item !== 'seats').map(([column]) => column),
  ];
  function* cells(): Generator<Cell> {
    for (const row of rows) for (const column of telling) yield cell(row, column);
  }
  const numbers = new NumberReader(cells(), options, findings);
  const read = (row: Row, column: number, item: Fact['item']): number | undefined => {
    const quantity = item === 'seats' || item === 'population' ? item : isFigure(item) ? 'count' : 'votes';
    return numbers.read(cell(row, column), quantity, () => table.at(row.index, column));
  };

  const facts: Fact[] = [];
  const note = (row: Row, column: number, item: Fact['item'], party = ''): void => {
    // A total is only a checksum, and one that was never computed checks nothing.
    if (cell(row, column) === UNCOMPUTED && (item === 'total' || row.sums === 'all')) return;
    const value = read(row, column, item);
    if (value !== undefined) facts.push({ row, column, item, party, value });
  };
  const named = new Set(rows.map(({ party }) => party));
  const parties = labels.parties(
    [...named].filter((label) => label !== '' && !labels.role(label)),
    table.place,
  );
  const leftOut = new Set<string>();
  for (const row of rows) {
    const role = row.party === '' ? undefined : labels.role(row.party);
    // A party may well be called "Liste" or "Name".
    const party = parties.get(row.party) ?? (isLabelRole(role) ? row.party : undefined);
    const sumsParties = row.party === '' || role === 'total' || role === 'votes' || role === 'partyVotes';
    if (columns.party !== undefined && party === undefined && !sumsParties && !isFigure(role ?? '')) {
      leftOut.add(row.party);
      continue;
    }
    for (const [column, item] of columns.figures)
      note(row, column, item, item === 'void' ? table.header[column] : '');
    for (const [column, name] of columns.parties) note(row, column, 'votes', name);
    for (const column of columns.totals) note(row, column, 'total');
    if (columns.party === undefined) continue;

    const [first = candidate?.votes ?? columns.party] = columns.votes;
    if (party === undefined) {
      const person = candidate && cell(row, candidate.names[0]!) !== '' && row.party === '';
      if (person && labels.role(String(cell(row, candidate.names[0]!))) !== 'total')
        findings.report('missing-value', table.at(row.index, columns.party), say(tableWords).noName);
      else if (!sumsParties && first !== columns.party) noteFigure(row, first, role as FigureItem);
      else if (columns.votes.length === 0 && candidate?.votes !== undefined)
        note(row, first, 'candidateTotal');
      else if (columns.votes.length > 0)
        facts.push(...listVotes(row, 'total', '').filter(({ value }) => value !== undefined));
      continue;
    }
    if (columns.votes.length > 0 || !candidate) facts.push(...listVotes(row, 'votes', party));
    const { additionalVotes } = columns.details;
    if (additionalVotes !== undefined && !row.sums) note(row, additionalVotes, 'additional', party);
    if (!candidate) continue;
    const name = candidate.names
      .map((column) => cell(row, column))
      .join(' ')
      .trim();
    const column = candidate.votes ?? candidate.names[0]!;
    const kind = labels.role(name);
    const value = candidate.votes === undefined ? undefined : read(row, column, 'candidate');
    if (name === '' && value === undefined) continue;
    if (name === '')
      findings.report('missing-value', table.at(row.index, candidate.names[0]!), say(tableWords).noName);
    else if (kind === 'total' || kind === 'candidateVotes')
      facts.push({ row, column, item: 'candidateTotal', party, value });
    else if (
      kind === 'additionalVotes' ||
      kind === 'partyVotes' ||
      kind === 'blankVotes' ||
      labels.option(name) === 'ignore'
    )
      leftOut.add(name);
    else facts.push({ row, column, item: 'candidate', party, value });
  }
  if (leftOut.size > 0) findings.notice(table.place, say(tableWords).leftOut([...leftOut]));
  return facts;

  /** A figure that has a row among the lists. */
  function noteFigure(row: Row, column: number, item: FigureItem): void {
    const filled = [columns.listTotal ?? column, ...columns.votes].find((at) => cell(row, at) !== '');
    note(row, filled ?? column, item, item === 'void' ? row.party : '');
  }

  function listVotes(row: Row, item: 'votes' | 'total', party: string): Fact[] {
    const cells = [...columns.votes, columns.listTotal ?? -1].map((column) => cell(row, column));
    if (cells.some(isDash) && cells.every((given) => given === '' || isDash(given))) return [];
    const parts = columns.votes.map((column) => read(row, column, item)).filter((part) => part !== undefined);
    const { listTotal } = columns;
    const total = listTotal === undefined ? undefined : read(row, listTotal, item);
    const value = parts.length > 0 ? parts.reduce(add) : total;
    if (total !== undefined && total !== value)
      findings.report('checksum', table.at(row.index, listTotal!), say(tableWords).notTheSum(total, value!));
    return [{ row, column: columns.votes[0] ?? columns.party!, item, party, value }];
  }
}
