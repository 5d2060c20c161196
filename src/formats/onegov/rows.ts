import type { Place } from '../../election/input-error.js';
import { localize } from '../../language/language.js';
import { onegovWords } from '../../language/words.js';
import type { Findings } from '../findings.js';
import { inLanguage } from '../names.js';
import { type Cell, cellPlace, type Grid, gridPlace } from '../table/grid.js';
import { NumberReader } from '../table/numbers.js';
import type { ReadOptions } from '../types.js';

const REQUIRED = ['election_mandates', 'entity_id', 'candidate_family_name', 'candidate_votes'];
/** Older releases of OneGov spelled these otherwise. */
const RENAMED = new Map([
  ['entity_elegible_voters', 'entity_eligible_voters'],
  ['entity_bfs_number', 'entity_id'],
]);

const headerName = (cell: Cell): string => {
  const name = String(cell).toLowerCase().replaceAll(' ', '_');
  return RENAMED.get(name) ?? name;
};

function headerRow({ rows }: Grid): number {
  return rows.slice(0, 20).findIndex((row) => {
    const names = row.map(headerName);
    return (
      names.some((name) => name.startsWith('election_title')) &&
      names.some((name) => name.startsWith('entity_'))
    );
  });
}

export const isOneGov = (grid: Grid): boolean => headerRow(grid) >= 0;

interface Sheet {
  grid: Grid;
  header: Cell[];
  columns: Map<string, number>;
  titles: Record<'election' | 'compound', [language: string, column: number][]>;
  numbers: NumberReader;
  findings: Findings;
}

/** One candidate in one municipality. */
export class Row {
  constructor(
    private readonly sheet: Sheet,
    private readonly index: number,
  ) {}

  has(name: string): boolean {
    return this.sheet.columns.has(name);
  }

  text(name: string): string {
    return String(this.cell(this.sheet.columns.get(name)));
  }

  title(of: 'election' | 'compound', language: string | undefined): string | undefined {
    return inLanguage(
      this.sheet.titles[of].map(([tag, column]) => [tag, String(this.cell(column))]),
      language,
    );
  }

  count(name: string): number | undefined {
    const quantity = name.endsWith('mandates') ? 'seats' : name.endsWith('_votes') ? 'votes' : 'count';
    return this.sheet.numbers.read(this.cell(this.sheet.columns.get(name)), quantity, () => this.at(name));
  }

  /** Reports an empty cell. */
  require(name: string): this {
    if (!this.has(name))
      this.sheet.findings.stop(
        'missing-column',
        gridPlace(this.sheet.grid),
        localize(onegovWords, (m) => m.noColumn(name)),
      );
    if (this.text(name) === '')
      this.sheet.findings.report(
        'missing-value',
        this.at(name),
        localize(onegovWords, (m) => m.noValue),
      );
    return this;
  }

  at(name?: string): Place {
    const { grid, columns, header, titles } = this.sheet;
    const column = columns.get(name ?? '') ?? titles.election[0]![1];
    return cellPlace(grid, this.index, column, header[column]);
  }

  private cell(column = -1): Cell {
    return this.sheet.grid.rows[this.index]![column] ?? '';
  }
}

export function readRows(grid: Grid, { decimal }: ReadOptions, findings: Findings): Row[] {
  const top = headerRow(grid);
  const header = grid.rows[top]!;
  const columns = new Map(header.map((cell, column) => [headerName(cell), column]));
  for (const name of REQUIRED)
    if (!columns.has(name))
      findings.stop(
        'missing-column',
        gridPlace(grid),
        localize(onegovWords, (m) => m.noColumn(name)),
      );
  const titles = (prefix: string): [string, number][] =>
    [...columns]
      .filter(([name]) => name.startsWith(prefix))
      .map(([name, column]) => [name.slice(prefix.length + 1), column]);
  const voteColumns = [columns.get('list_votes') ?? -1, columns.get('candidate_votes')!];
  const votes = grid.rows.slice(top + 1).flatMap((row) => voteColumns.map((column) => row[column] ?? ''));
  const sheet: Sheet = {
    grid,
    header,
    columns,
    titles: { election: titles('election_title'), compound: titles('compound_title') },
    numbers: new NumberReader(votes, { decimal, whole: true }, findings),
    findings,
  };
  const rows: Row[] = [];
  for (const [index, cells] of grid.rows.entries()) {
    // Empty rows, a footnote, or the header of a second export pasted below the first.
    if (
      index <= top ||
      cells.slice(1).every((cell) => cell === '') ||
      cells.every((cell, at) => cell === header[at])
    )
      continue;
    if (cells.length <= voteColumns[1]!)
      findings.report(
        'invalid-csv',
        { ...gridPlace(grid), row: index + 1 },
        localize(onegovWords, (m) => m.cutRow),
      );
    else rows.push(new Row(sheet, index));
  }
  if (rows.length === 0)
    findings.stop(
      'empty-election',
      gridPlace(grid),
      localize(onegovWords, (m) => m.noRows),
    );
  return rows;
}
