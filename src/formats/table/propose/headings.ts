// Districts that are named in passing: on a row that heads others, or with their seats in the same cell.
import { groupBy } from '../../../election/records.js';
import { isNumeric } from '../grid.js';
import { measureOf, splitSeats } from '../vocabulary.js';
import { type Draft, mark, type Row } from './draft.js';
import type { Proposal } from './proposal.js';
import { lacksSeats } from './seats.js';
import { cellsOf } from './table.js';

/** In a table with one column of names, a district's row may head rows of its lists, or of its several figures. */
export function headings(draft: Draft, proposal: Proposal): void {
  const {
    table,
    rows,
    naming: [column = 0],
  } = draft;
  const [votes, seats] = [draft.allOf('votes', 'party'), draft.of('seats')];
  const given = (row: Row | undefined, columns: (number | undefined)[]): boolean =>
    row !== undefined && columns.some((at) => isNumeric(table.rows[row.index]![at ?? -1] ?? ''));
  const isName = ({ labels: [label] }: Row): boolean => label !== '' && proposal.role(label!) === undefined;
  const lists = draft.of('parties') !== undefined;
  const measure = (row?: Row) => (row && !lists ? measureOf(row.labels[0]!) : undefined);
  const byLabel = groupBy(rows, ({ labels }) => labels[0]);
  const heads = rows.filter((row, at) => {
    const [next, bare] = [rows[at + 1], !given(row, votes)];
    if (!isName(row) || !next) return false;
    if (
      lists &&
      (bare ? given(next, votes) || given(next, [seats]) : given(row, [seats]) && !given(next, [seats]))
    )
      return byLabel.get(row.labels[0])!.length === 1;
    if (lists) return false;
    const block = rows.slice(at + 1, at + 6).map(measure);
    return bare
      ? block[0] !== undefined && block.includes('votes')
      : block[0] !== undefined && block.includes('seatsWon') && lacksSeats(draft, proposal);
  });
  const labels = rows.filter(isName).map((row) => row.labels[0]);
  if (heads.length < 2 || heads[0] !== rows.find(isName) || table.about?.district) return;
  if (lists ? new Set(labels).size * 1.2 > labels.length : heads.length < labels.length) return;
  let district = '';
  const unseated = lacksSeats(draft, proposal) && !heads.some(({ labels }) => splitSeats(labels[0]!));
  for (const row of rows) {
    const label = row.labels[0]!;
    if (heads.includes(row)) {
      const { name, seats } = splitSeats(label, unseated) ?? { name: label };
      const sums = lists && given(row, votes);
      row.said.set(column, {
        ...(sums ? { role: 'total', district: name } : { role: 'district', name }),
        seats,
        fill: true,
      });
      Object.assign(row, { seats, kind: sums ? 'total' : given(row, votes) ? undefined : 'read' });
      district = name;
    } else if (measure(row)) {
      mark(row, column, measure(row) === 'seatsWon' && !unseated ? 'ignore' : measure(row)!);
    } else if (!lists) continue;
    Object.assign(row, { district, municipality: '' });
  }
}

/** "Uster (16 Sitze)", or where all districts are written so and nothing else has their seats, "Uster (16)". */
export function seatsInLabels(draft: Draft, proposal: Proposal): void {
  const column = draft.of('seats');
  if (column !== undefined && cellsOf(draft.table, column).length > 1) return;
  const level = draft.of('districts') === undefined ? 'municipality' : 'district';
  const labels = [...new Set(draft.rows.map((row) => row[level]))].filter(
    (label) => label && !proposal.role(label),
  );
  const numbers = labels.map((label) => splitSeats(label, true)?.seats);
  const counting = numbers.every((number, at) => number === numbers[0]! + at) && numbers[0] === 1;
  const bare = lacksSeats(draft, proposal) && !counting && numbers.every((number = 999) => number < 100);
  for (const row of draft.rows) {
    const split = proposal.option(row[level]) ? undefined : splitSeats(row[level], bare);
    if (split) Object.assign(row, { [level]: split.name, seats: split.seats });
  }
}
