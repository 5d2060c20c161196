// Guesses a map from the cells. Whatever it gets wrong, one edit of the map puts right.
import type { Place, Problem } from '../../../election/input-error.js';
import { LIMITS } from '../../../election/limits.js';
import { entry, groupBy } from '../../../election/records.js';
import { localize, say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { documentWords, judgeWords, reasonWords, tableWords } from '../../../language/words.js';
import type { Count } from '../../count/count.js';
import { baseName, type Grid, gridPlace } from '../grid.js';
import { hasCounts, widthOf } from '../map/keys.js';
import {
  DETAIL_ROLES,
  isAmong,
  MAP_FORMAT,
  type MappedTable,
  PLACE_FIGURES,
  type TableMap,
} from '../map/map.js';
import { type Options, votesTwice } from '../strict/enter.js';
import { proposeColumns, speaksOfElections } from './columns.js';
import { Draft, mark } from './draft.js';
import { emit, type Notes, share } from './emit.js';
import { type Matrix, matrixOf } from './judge/matrix.js';
import { sift } from './judge/sift.js';
import { derivedKind, doubtfulCaption, judgeWhole } from './judge/whole.js';
import { HIDDEN, Proposal } from './proposal.js';
import { proposeRows } from './rows.js';
import { askAboutSlips, sameParties } from './same.js';
import { seatLike } from './seats.js';
import { placeTables } from './sheet/captions.js';
import { findTables } from './sheet/tables.js';
import { groupUnderSubtotals } from './subtotals.js';
import type { Table } from './table.js';

export interface Proposed {
  map: TableMap;
  notes: Notes;
  /** What must be answered before the map can be used. */
  questions: Problem[];
}

const words = say(tableWords);
const PLACES: unknown[] = ['district', 'region', 'subDistrict', 'municipality'];
const PEOPLE: unknown[] = ['candidate', 'name', 'lastName'];

/** `unchosen` are the sheets that the user does not want. */
export function propose(grids: Grid[], unchosen: Grid[], count: Count, options: Options): Proposed {
  const proposal = new Proposal(count, options);
  const found = grids.map((grid) => ({ grid, tables: findTables(grid, proposal) }));
  const tables = found.flatMap((each) => each.tables);
  const several = tables.length + found.filter((each) => each.tables.length === 0).length > 1;
  const isOptional = ({ file, sheet }: Grid): boolean =>
    sheet !== undefined && !options.sheets?.length && grids.filter((grid) => grid.file === file).length > 1;
  const has = ({ header }: Table, roles: unknown[]): boolean =>
    header.some((label) => roles.includes(proposal.role(label)));
  const drafts: Draft[] = [];
  const postponed: Table[] = [];
  const voted = new Map<string, Place>();
  let [summaries, wanted] = [new Set<Table>(), 0];

  const leaveOut = (table: Table, role: Draft['role'] = 'ignore'): Draft =>
    Object.assign(new Draft(table, proposal), { role });
  const run = (table: Table, work: () => Draft | undefined): void => {
    Object.assign(proposal, { judgements: new Map(), stuck: false });
    const draft = work();
    if (draft) drafts.push(Object.assign(draft, { judgements: proposal.judgements, stuck: proposal.stuck }));
    else postponed.push(table);
  };
  const first = (table: Table): Draft | undefined => {
    const siblings = found.find((each) => each.tables.includes(table))!.tables.length > 1;
    const optional = siblings || isOptional(table.grid);
    if (table.rows.length === 0 || (optional && !options.layout && !speaksOfElections(table, proposal))) {
      if (optional) proposal.notice(table.place, siblings ? words.tablePassedOver : words.sheetPassedOver);
      else proposal.ask(table.place, words.noRows, [], 'empty-election');
      wanted += Number(!optional);
      return leaveOut(table);
    }
    wanted++;
    if (!admit(table, several, proposal)) return leaveOut(table);
    // A table of parties that names no place may only sum the others, so it waits for them.
    const unnamed =
      !table.about &&
      !table.header.some(
        (label) => label !== '' && [...PLACES, ...PEOPLE, undefined].includes(proposal.role(label)),
      );
    return several && (summaries.has(table) || (unnamed && has(table, ['party'])))
      ? undefined
      : draftOf(table, several);
  };
  const last = (table: Table): Draft | undefined => {
    const placeless =
      summaries.has(table) ||
      !table.header.some(
        (label) => label !== '' && [...PLACES, ...PEOPLE, undefined].includes(proposal.role(label)),
      );
    if (
      !placeless ||
      table.about?.district ||
      proposal.districts.size < 2 ||
      !proposal.hasVotes ||
      has(table, ['alliance', 'subAlliance'])
    )
      return draftOf(table, false);
    proposal.notice(table.at(-1, 0), say(judgeWords).summary);
    return leaveOut(table);
  };
  /** Undefined for a table of seats won or of shares that `mayWait` for that of the votes. */
  const draftOf = (table: Table, mayWait: boolean): Draft | undefined => {
    if (table.rivals)
      proposal.stop({ ...table.place, row: table.head.at(-1)! + 1 }, say(judgeWords).rivals(table.rivals));
    const draft = proposeColumns(table, proposal);
    checkSize(draft, proposal);
    proposeRows(draft, proposal);
    groupUnderSubtotals(draft, proposal);
    const matrix = matrixOf(draft, proposal);
    const derived = several && !table.about?.district ? derivedKind(matrix) : undefined;
    if (derived && mayWait) return undefined;
    if (derived && proposal.hasVotes) asDerived(draft, matrix, derived, proposal);
    else if (!proposal.stuck) {
      judgeWhole(draft, matrix, proposal);
      sift(draft, matrix, proposal);
      askAboutSlips(draft, proposal);
    }
    learn(draft, voted, proposal);
    return draft;
  };

  // Tables that name districts go first: the others are understood by them.
  const rank = (table: Table): number =>
    has(table, PEOPLE) && (has(table, ['party']) || !has(table, ['name']))
      ? 3
      : !has(table, ['district', 'region'])
        ? 2
        : has(table, ['seats', 'population'])
          ? 0
          : 1;
  const ranks = groupBy(tables, rank);
  const byParty = placeTables([...(ranks.get(0) ?? []), ...(ranks.get(1) ?? [])], proposal);
  for (const own of [0, 1, 2, 3]) {
    const visible = [...(ranks.get(2) ?? []), ...(ranks.get(3) ?? [])].filter(
      ({ grid }) => !grid.hidden?.sheet,
    );
    summaries = own === 2 ? placeTables(visible, proposal) : own < 2 ? byParty : summaries;
    for (const table of ranks.get(own) ?? []) run(table, () => first(table));
  }
  for (const table of postponed.splice(0)) run(table, () => last(table));

  proposal.stuck = false;
  const withFile = new Set(grids.map(({ file }) => file)).size > 1;
  const bare = found.flatMap(({ grid, tables }) => (tables.length > 0 ? [] : [grid]));
  const headless = [...bare, ...unchosen].flatMap((grid): MappedTable[] => {
    const needed = bare.includes(grid) && (!isOptional(grid) || (wanted === 0 && grid === grids[0]));
    if (needed) proposal.ask(gridPlace(grid), words.noTable, [], 'unknown-format');
    else if (bare.includes(grid) && grid.rows.length > 0)
      proposal.notice(gridPlace(grid), words.sheetPassedOver);
    const at = [{ file: withFile ? baseName(grid.file) : undefined, sheet: grid.sheet, header: 0 }];
    if (!needed) return grid.rows.some(hasCounts) ? [{ at, role: 'ignore', columns: {} }] : [];
    const width = Math.min(widthOf(grid, [...grid.rows.keys()]), LIMITS.parties);
    return [
      {
        at,
        columns: Object.fromEntries(Array.from({ length: width }, (_, column) => [`#${column + 1}`, '?'])),
      },
    ];
  });
  if (wanted === 0 && proposal.questions.length === 0)
    proposal.ask({ file: grids[0]!.file }, words.noTable, [], 'unknown-format');
  const used = drafts.filter(({ role }) => role !== 'ignore');
  askForSeats(used, proposal);
  if (proposal.questions.length === 0) proposal.checkAllMet({ file: grids[0]!.file });
  const renamed = sameParties(used, proposal);
  const notes: Notes = new Map();
  const mapped = share(
    drafts.map((draft) => emit(draft, proposal, renamed, notes, withFile)),
    notes,
  );
  const map: TableMap = { format: MAP_FORMAT, decimal: options.decimal, tables: [...mapped, ...headless] };
  return { map, notes, questions: proposal.questions };
}

/** `ignore` may name a table by its title or its sheet. A hidden sheet is read only on request. */
function admit(table: Table, several: boolean, proposal: Proposal): boolean {
  const { sheet, hidden } = table.grid;
  const unseen = hidden?.sheet && !proposal.options.sheets?.length;
  // A title such as "Sitze" is a header too, and `ignore` then means that.
  const names = [
    ...(several ? [table.title, sheet, table.about?.district] : []),
    doubtfulCaption(table),
  ].filter((name) => name !== undefined);
  const [name, choice] =
    [...names, ...(unseen ? [sheet!, HIDDEN] : [])]
      .map((each) => [each, proposal.option(each)])
      .find(([, option]) => option) ?? [];
  if (choice === 'ignore') proposal.notice(table.place, words.leftOut([name === HIDDEN ? sheet! : name!]));
  else if (unseen && !choice) {
    proposal.judge(sheet!, 'doubt', say(reasonWords).hidden);
    proposal.stop(table.place, say(judgeWords).hiddenSheet(sheet!));
  }
  return choice !== 'ignore';
}

/** Far too many parties are refused before each is weighed. Nearer the limit, the count does that. */
function checkSize(draft: Draft, { count }: Proposal): void {
  const { table } = draft;
  const lists = draft.of('parties');
  const groups = lists === undefined ? [] : count.districtsAlone ? draft.groups() : [[...table.rows.keys()]];
  const sizes = groups.map((rows) => new Set(rows.map((row) => table.rows[row]![lists!])).size);
  if (![draft.allOf('party').length, ...sizes].some((size) => size > 4 * LIMITS.parties)) return;
  count.findings.stop(
    'limit-exceeded',
    table.place,
    localize(documentWords, (m) => m.pastLimit(LIMITS.parties, m.limited.parties)),
  );
}

/** Beside the votes, a table of seats won or of shares may still be the only one to give the districts' seats. */
function asDerived(draft: Draft, { units }: Matrix, kind: 'seatsWon' | 'shares', proposal: Proposal): void {
  proposal.notice(draft.table.at(-1, 0), say(judgeWords)[kind](draft.table.title));
  const lacking = units.some(
    ({ district }) => proposal.isDistrict(district) && !proposal.districts.get(nameKey(district))!.seats,
  );
  const sized = draft.of('seats') !== undefined && draft.of('parties') === undefined;
  if (!lacking || !(sized || (kind === 'seatsWon' && draft.unseated))) draft.role = 'ignore';
  for (const column of draft.allOf('party', 'votes', 'total')) {
    const { role, name } = draft.meanings.get(column)!;
    draft.give(
      column,
      sized || kind === 'shares' || role === 'total' ? 'ignore' : 'seatsWon',
      sized ? {} : { party: name },
    );
  }
  for (const row of draft.role ? [] : draft.rows)
    if (!proposal.isDistrict(row.district || row.municipality)) mark(row, draft.naming[0]!, 'ignore');
}

/** Notes what later tables are understood by. */
function learn(draft: Draft, voted: Map<string, Place>, proposal: Proposal): void {
  const { table } = draft;
  if (draft.role === 'ignore') return;
  const rows = draft.used.filter(({ sums }) => sums !== 'all');
  const seats = draft.of('seats') ?? -1;
  const votes =
    draft.allOf('party', 'votes', 'candidateVotes').length > 0 ||
    rows.some(({ said }) => [...said.values()].some(({ role }) => role === 'votes'));
  const places = new Map<string, Place>();
  for (const row of rows) {
    if (isAmong(DETAIL_ROLES, row.kind)) continue;
    const alone = row.district === '' && (seats >= 0 || !proposal.hasSizes);
    proposal.learn(
      alone ? row.municipality : row.district,
      Number(table.rows[row.index]![seats]) || row.seats || table.about?.seats,
    );
    const key = `${nameKey(row.district)}\n${nameKey(row.municipality)}`;
    if (!votes || row.sums || places.has(key) || draft.of('candidates') !== undefined) continue;
    const place = entry(places, key, () => table.at(row.index, draft.naming[0] ?? 0));
    // Further parties in a second table are more likely to be other figures.
    const kept =
      table.about?.party || draft.allOf('party').every((column) => proposal.option(table.header[column]!));
    if (voted.has(key) && (!kept || draft.of('parties') !== undefined))
      proposal.stop(
        place,
        votesTwice(row.municipality || row.district, voted.get(key)!, table.title),
        [],
        'conflicting-files',
      );
  }
  for (const [key, place] of places) entry(voted, key, () => place);
  proposal.hasVotes ||= votes;
  proposal.hasSizes ||= !draft.unseated && !table.about?.district && !table.about?.party;

  // Beside a column of parties, nobody would take a column of figures for one.
  const lesser =
    draft.of('parties') !== undefined
      ? []
      : [...PLACE_FIGURES.slice(3), ...(votes ? ['municipalityNumber' as const] : [])].flatMap((role) =>
          draft.allOf(role),
        );
  const figures = rows.flatMap(({ kind, labels, said }) =>
    isAmong(PLACE_FIGURES, kind) ? labels[draft.naming.indexOf([...said.keys()].at(-1)!)]! : [],
  );
  const names = new Set([...lesser.map((column) => table.header[column]!), ...figures]);
  if (names.size > 0) proposal.notice(table.place, words.noParties([...names]));
}

/** The seats are missing, and a column under an unknown header looks like them. */
function askForSeats(drafts: Draft[], proposal: Proposal): void {
  const { seats, interim } = proposal.options;
  const won = (draft: Draft): boolean =>
    draft.of('seatsWon') !== undefined || draft.rows.some(({ kind }) => kind === 'seatsWon');
  if (
    seats ||
    interim ||
    proposal.districts.size < 2 ||
    proposal.questions.length > 0 ||
    !drafts.every((draft) => draft.unseated && !won(draft))
  )
    return;
  for (const draft of drafts) {
    const columns = seatLike(draft);
    const labels = columns.map((column) => draft.table.header[column]!);
    if (labels.length === 0 || labels.length > 3) continue;
    proposal.judgements = draft.judgements;
    proposal.stop(draft.table.at(-1, columns[0]!), words.maybeSeats(labels), labels, 'missing-value');
  }
}
