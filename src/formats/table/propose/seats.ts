// Which of a table's figures are the districts' seats, and which those that the lists won.
import { groupBy } from '../../../election/records.js';
import { say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { tableWords } from '../../../language/words.js';
import { seatsMeant, unknownWords } from '../vocabulary.js';
import type { Draft, Row } from './draft.js';
import type { Proposal } from './proposal.js';
import { cellsOf, distinct, textAt } from './table.js';

export const lacksSeats = (draft: Draft, { hasSizes, options }: Proposal): boolean =>
  !hasSizes &&
  !options.nominations &&
  !draft.table.about?.seats &&
  draft.allOf('seats', 'population', 'districtPopulation').length === 0;

export function settleSeats(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const lists = draft.of('parties');
  const [seats, population] = [draft.of('seats'), draft.of('population')];
  const varies = (column: number, groups: number[][]): number =>
    groups.filter((rows) => distinct(table, rows, column).size > 1).length;
  const places = draft.groups().filter(({ length }) => length > 1);
  const lone = draft.groups().length === 1 && proposal.options.seats !== undefined;
  const differ = (column: number): boolean =>
    lists !== undefined && !lone && varies(column, places) * 2 > places.length;
  // Few seats among lists that come again are on the headings of their districts.
  const dense = cellsOf(table, seats ?? -1).length * 2 > table.rows.length;
  const listedOnce =
    dense ||
    draft.of('candidates') !== undefined ||
    draft.side ||
    draft.groups(lists).length * 1.2 > table.rows.length;
  if (
    seats !== undefined &&
    lists !== undefined &&
    listedOnce &&
    varies(seats, places) * 2 > places.length &&
    proposal.option(table.header[seats]!) !== 'column'
  ) {
    draft.meanings.delete(seats);
    draft.free.add(seats);
  }
  // Municipalities of one district never all have the same population: it is the district's, repeated.
  const [district, municipality] = [draft.of('districts'), draft.of('municipalities')];
  if (population !== undefined && municipality !== undefined && district !== undefined) {
    const divided = draft.groupsBy(district).filter((rows) => distinct(table, rows, municipality).size > 1);
    if (
      divided.some((rows) => distinct(table, rows, population).size > 0) &&
      varies(population, divided) === 0
    ) {
      draft.give(population, 'districtPopulation');
      proposal.notice(table.place, say(tableWords).repeatedPopulation);
    }
  }
  if (!lacksSeats(draft, proposal)) return;

  const open = draft
    .all('seats', 'other', 'elected', undefined)
    .filter((column) => !proposal.option(table.header[column]!) && !draft.isText(column));
  const meant = (column: number) => (table.aside.has(column) ? undefined : seatsMeant(table.header[column]!));
  const current = open.filter(
    (column) => meant(column) === 'now' || (meant(column) === 'won' && lists !== undefined),
  );
  const parties = new Map(
    draft
      .allOf('party')
      .map((column) => [unknownWords(table.header[column]!), draft.meanings.get(column)!.name]),
  );
  const won = open.flatMap((column) => {
    const party =
      table.aside.get(column) ?? (meant(column) && parties.get(unknownWords(table.header[column]!)));
    return party && lists === undefined && !table.turned ? [{ column, party }] : [];
  });
  for (const { column, party } of won.length > 1 ? won : []) draft.give(column, 'seatsWon', { party });
  if (won.length > 1 || current.length !== 1 || (lone && lists !== undefined)) return;
  draft.give(current[0], differ(current[0]!) || meant(current[0]!) === 'won' ? 'seatsWon' : 'seats');
  if (draft.of('seats') !== undefined)
    proposal.notice(table.place, say(tableWords).asSeats(table.header[current[0]!]!));
}

/** Where each district has a column, the row of seats may stand above their names. */
export function seatsAboveHeader(draft: Draft, proposal: Proposal): void {
  const { turned, grid, above } = draft.table;
  if (!turned || !lacksSeats(draft, proposal) || draft.of('municipalities') !== undefined) return;
  const cellOf = (line: number, { index }: Row): string => String(grid.rows[line]![turned.columns[index]!]);
  const isSeats = (cell: string): boolean => /^[1-9]\d{0,2}$/.test(cell);
  const line = above.findLast(
    (each) =>
      proposal.role(String(grid.rows[each]![turned.labels] ?? '')) === 'seats' &&
      draft.rows.filter((row) => isSeats(cellOf(each, row))).length > 1,
  );
  if (line === undefined) return;
  draft.seatsLine = line;
  for (const row of draft.rows) if (isSeats(cellOf(line, row))) row.seats ??= Number(cellOf(line, row));
}

/** Columns that lack seats, or repeat those of the name above them, are likely its municipalities. */
function askAboutGroups({ table, used }: Draft, proposal: Proposal): void {
  const { turned, grid, head, above } = table;
  // Seats below a district's name are those that its lists won.
  if (!turned || [...turned.from.aside.values()].some(Boolean)) return;
  const upper = grid.rows[(head.length > 1 ? head[0] : above.at(-1)) ?? -1] ?? [];
  const places = used.filter(({ sums, municipality }) => !sums && municipality === '');
  const nameAbove = ({ index }: Row): string =>
    String(upper.slice(turned.labels + 1, turned.columns[index]! + 1).findLast(Boolean) ?? '');
  const groups = [...groupBy(places, nameAbove)].filter(([name, own]) => name !== '' && own.length > 1);
  const seatsOf = ({ district }: Row) => proposal.districts.get(nameKey(district))?.seats;
  const sizes = groups.map(([, own]) => new Set(own.map(seatsOf)));
  const repeated = sizes.every(({ size }) => size === 1) && new Set(places.map(seatsOf)).size > 1;
  if (groups.length < 2 || !(repeated || sizes.some((own) => own.has(undefined)))) return;
  const [name, [first]] = groups[0]!;
  const text = say(tableWords).groupedColumns(first!.district, name);
  proposal.ask(table.at(first!.index, 0), text, [], 'missing-value');
}

/** Merged cells leave a district's seats on its first row only, and that row may be left out. */
export function keepMergedSeats(draft: Draft): void {
  const [seats, lists] = [draft.of('seats'), draft.of('parties')];
  if (seats === undefined || lists === undefined || !draft.rows.some(({ said }) => said.has(lists))) return;
  const written = [
    ...groupBy(
      draft.rows.filter(({ sums }) => !sums),
      ({ district }) => district,
    ).values(),
  ];
  const firsts = written.map(([row]) => row!);
  const seated = (row: Row): boolean => textAt(draft.table, row.index, seats) !== '';
  if (
    firsts.every(seated) &&
    written.some((rows) => rows.every((row) => row.kind === 'ignore' || !seated(row)))
  )
    draft.give(seats, 'seats', { fill: true });
}

/** Where no table has the seats, a column of small numbers under an unknown header may be the real cause. */
export function askForSeats(drafts: Draft[], proposal: Proposal): void {
  const { options, districts, questions } = proposal;
  if (options.seats || options.interim || districts.size < 2 || questions.length > 0) return;
  const has = (role: 'seatsWon' | 'population'): boolean =>
    drafts.some((draft) => draft.of(role) !== undefined || draft.rows.some(({ kind }) => kind === role));
  if (has('seatsWon') || has('population')) return;
  for (const draft of proposal.needs === 'votes' ? drafts : []) askAboutGroups(draft, proposal);
  if (questions.length > 0 || drafts.some(({ unseated }) => !unseated)) return;
  for (const draft of drafts) {
    const { table } = draft;
    const places = draft.groupsBy(draft.of('districts') ?? draft.of('municipalities'));
    const columns = [...draft.allOf('party', 'ignore'), ...draft.free].filter((column) => {
      const small = cellsOf(table, column).every((cell) => /^[1-9]\d?$/.test(String(cell)));
      return (
        small &&
        table.header[column] !== '' &&
        places.every((rows) => distinct(table, rows, column).size === 1)
      );
    });
    const labels = columns.map((column) => table.header[column]!);
    proposal.judgements = draft.judgements;
    if (labels.length > 0 && labels.length <= 3)
      proposal.stop(table.at(-1, columns[0]!), say(tableWords).maybeSeats(labels), labels, 'missing-value');
  }
}
