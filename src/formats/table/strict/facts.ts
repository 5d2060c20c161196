import type { Place } from '../../../election/input-error.js';
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { mapWords, tableWords } from '../../../language/words.js';
import type { Findings } from '../../findings.js';
import { type Cell, UNCOMPUTED } from '../grid.js';
import { isAmong, PLACE_FIGURES } from '../map/map.js';
import { type NumberOptions, NumberReader } from '../numbers.js';
import type { Counted, Described, Line, Whose } from './lines.js';

/** One cell, and what it counts for whom. Every layout comes down to these. A name is '' where there is none. */
export interface Fact extends Required<Whose> {
  row: Line;
  column: Line;
  figure: Counted;
  /** It claims to be the sum of others. */
  total: boolean;
  cell: Cell;
  /** Undefined for an empty cell and a dash. */
  value?: number;
  place(): Place;
}

const OF_PLACES = new Set<Counted | undefined>(PLACE_FIGURES);
export const isOfPlace = (figure: Counted | undefined): boolean => OF_PLACES.has(figure);

export const hasName = ({ district, municipality, party, candidate }: Whose): boolean =>
  (district ?? municipality ?? party ?? candidate) !== undefined;

/** Stands in for a column that a table lacks, as one of nominations has no votes. */
const absent = (figure: Counted): Line => ({ index: -1, label: '', slots: [], figure });

/** The cells of a block that hold figures, row by row. */
export function* factsOf(block: Described, options: NumberOptions, findings: Findings): Generator<Fact> {
  const { grid, whole, table } = block;
  const rows = block.rows.filter(({ role }) => !role);
  const columns = block.columns.filter(({ role }) => !role);
  const lacks = (...figures: (Counted | undefined)[]): boolean =>
    !columns.some(({ figure }) => figures.includes(figure));
  const people = rows.some(({ candidate }) => candidate !== undefined);
  if (people && lacks('personalVotes', undefined)) columns.push(absent('personalVotes'));
  else if (!people && rows.some(({ party }) => party) && lacks('votes', 'candidateVotes', undefined))
    columns.push(absent('votes'));
  else if (columns.length === 0) columns.push(absent('seats'));

  const empty = new Set<Cell>(table.empty);
  const cellAt = (row: Line, column: Line): Cell => {
    let cell = grid.rows[row.index]![column.index] ?? '';
    for (
      let above = row.index - 1;
      column.fill && !row.total && cell === '' && above >= block.body[0]!;
      above--
    )
      cell = grid.rows[above]![column.index] ?? '';
    return empty.has(cell) ? '' : cell;
  };
  /** A row that names its own figure has it once, whichever of the columns of votes it is written in. */
  const choices = (['personalVotes', 'votes', 'candidateVotes', 'additionalVotes'] as const).flatMap(
    (figure) => columns.filter((column) => column.figure === figure && !hasName(column)),
  );
  const figureAt = (row: Line, column: Line): Counted | undefined => {
    if (isOfPlace(column.figure) || column.figure === 'seatsWon') return column.figure;
    if (!row.figure)
      return column.figure ?? ((row.candidate ?? column.candidate) ? 'personalVotes' : 'votes');
    if (!choices.includes(column)) return (column.figure ?? 'votes') === 'votes' ? row.figure : undefined;
    const given = choices.filter((each) => cellAt(row, each) !== '');
    return column === (given.find(({ figure }) => figure === row.figure) ?? given[0])
      ? row.figure
      : undefined;
  };
  // Seats are small and written bare under any convention, so they say nothing of the decimal mark.
  function* telling(): Generator<Cell> {
    for (const row of rows)
      for (const column of columns)
        if (!/^seats|^$/.test(figureAt(row, column) ?? '')) yield cellAt(row, column);
  }
  const numbers = new NumberReader(telling(), options, findings);
  const read = (cell: Cell, figure: Counted, place: () => Place): number | undefined => {
    const quantity = /^seats/.test(figure) ? 'seats' : /opulation/.test(figure) ? 'population' : 'count';
    return numbers.read(cell, isOfPlace(figure) || figure === 'seatsWon' ? quantity : 'votes', place);
  };

  for (const { figure, cell, place } of block.stated) {
    const { district = '', municipality = '' } = whole;
    const value = read(cell, figure, () => place);
    const names = { district, municipality, party: '', candidate: '' };
    yield { row: whole, column: whole, ...names, figure, total: false, cell, value, place: () => place };
  }
  const placed = (kind: 'district' | 'municipality'): boolean =>
    [...rows, ...columns].some((line) => line[kind] !== undefined && !line.total);
  const needs = placed('district') ? 'districts' : placed('municipality') ? 'municipalities' : undefined;
  for (const row of rows) {
    /** A row without a name is reported once, where the name should stand. */
    let faulty = false;
    const lacking = (role: string, column: Line): void => {
      const names = block.columns.find((each) => each.role === role);
      const text = names || role !== 'parties' ? say(tableWords).noName : say(mapWords).noParty;
      if (!faulty) findings.report('missing-value', block.at(row.index, (names ?? column).index), text);
      faulty = true;
    };
    for (const column of columns) {
      const figure = figureAt(row, column);
      if (!figure) continue;
      const place = (): Place => block.at(row.index, column.index < 0 ? undefined : column.index);
      const name = (kind: keyof Whose): string => {
        const [one, other] = [row[kind], column[kind]];
        if (one !== undefined && other !== undefined && nameKey(one) !== nameKey(other))
          findings.stop('map-mismatch', place(), say(mapWords).clash(one, other));
        return one ?? other ?? whole[kind] ?? '';
      };
      const ofPlace = isAmong(PLACE_FIGURES, figure);
      const total = Boolean(column.total) || (ofPlace ? row.total === 'any' : Boolean(row.total));
      // A total is only a checksum, and one that was never computed checks nothing.
      const cell = total && cellAt(row, column) === UNCOMPUTED ? '' : cellAt(row, column);
      const [district, municipality] = [name('district'), name('municipality')];
      const [party, candidate] = ofPlace ? ['', ''] : [name('party'), name('candidate')];
      const value = read(cell, figure, place);
      const lost = needs === 'districts' ? !district : needs && !municipality && !district;
      if (!total && lost && (value !== undefined || party || municipality)) lacking(needs!, column);
      else if (!total && !ofPlace && !party && (value !== undefined || candidate)) lacking('parties', column);
      else if (!total && figure === 'personalVotes' && !candidate && value !== undefined)
        lacking('candidates', column);
      else if (total || !lost)
        yield { row, column, district, municipality, party, candidate, figure, total, cell, value, place };
    }
  }
}
