// Guesses a map from the cells. Whatever it gets wrong, one edit of the map puts right.
import type { Place, Problem } from '../../../election/input-error.js';
import { LIMITS } from '../../../election/limits.js';
import { entry, groupBy } from '../../../election/records.js';
import { localize, say } from '../../../language/language.js';
import { nameKey } from '../../../language/spelling.js';
import { documentWords, judgeWords, reasonWords, tableWords } from '../../../language/words.js';
import { type Count, FIGURES } from '../../count/count.js';
import { baseName, filled, type Grid, gridPlace } from '../grid.js';
import { columnKeys, hasCounts, widthOf } from '../map/keys.js';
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
import { emit, type Notes, type Renamed, share } from './emit.js';
import { isWellKnown } from './hints.js';
import { type Matrix, matrixOf } from './judge/matrix.js';
import { sift } from './judge/sift.js';
import { derivedKind, doubtfulCaption, judgeWhole } from './judge/whole.js';
import { HIDDEN, Proposal } from './proposal.js';
import { proposeRows } from './rows.js';
import { askAboutSlips, sameParties } from './same.js';
import { askForSeats, keepMergedSeats } from './seats.js';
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

/** `unchosen` are the sheets that the user does not want. */
export function propose(grids: Grid[], unchosen: Grid[], count: Count, options: Options): Proposed {
  // No spreadsheet is wider, and 5,000 districts with three columns each are not.
  const wide = grids.find(({ rows }) =>
    rows.some((cells) => cells.length > 2 ** 14 && filled(cells) > 2 ** 14),
  );
  if (wide) refuseParties(gridPlace(wide), count);
  const files = groupBy(grids, ({ file }) => file);
  const proposal = new Proposal(count, options, files.size > 1);
  const found = new Map(grids.map((grid) => [grid, findTables(grid, proposal)]));
  const bare = grids.filter((grid) => found.get(grid)!.length === 0);
  const isOptional = ({ file, sheet }: Grid): boolean =>
    sheet !== undefined && !options.sheets?.length && files.get(file)!.length > 1;

  const all = [...found.values()].flat();
  let wanted = 0;
  const isWanted = (table: Table): boolean => {
    const siblings = found.get(table.grid)?.length !== 1;
    const optional = siblings || isOptional(table.grid);
    const telling = !optional || options.layout || table.about || speaksOfElections(table, proposal);
    if (table.rows.length > 0 && telling) {
      wanted++;
      return true;
    }
    if (optional) proposal.notice(table.place, siblings ? words.tablePassedOver : words.sheetPassedOver);
    else proposal.ask(table.place, words.noRows, [], 'empty-election');
    return false;
  };
  const drafts = draftAll(all, isWanted, all.length + bare.length > 1, proposal);

  proposal.stuck = false;
  const needed = bare.filter((grid) => !isOptional(grid) || (wanted === 0 && grid === grids[0]));
  for (const grid of bare)
    if (needed.includes(grid)) proposal.ask(gridPlace(grid), words.noTable, [], 'unknown-format');
    else if (grid.rows.length > 0) proposal.notice(gridPlace(grid), words.sheetPassedOver);
  const file = { file: grids[0]!.file };
  if (wanted + proposal.questions.length === 0) proposal.ask(file, words.noTable, [], 'unknown-format');
  const used = drafts.filter(({ role }) => role !== 'ignore');
  askForSeats(used, proposal);
  if (proposal.questions.length === 0) proposal.checkAllMet(file);

  const [renamed, notes]: [Renamed, Notes] = [sameParties(used, proposal), new Map()];
  const tables = drafts.map((draft) => emit(draft, proposal, renamed, notes));
  const headless = [...bare, ...unchosen].flatMap((grid) =>
    withoutHeader(grid, needed.includes(grid), proposal),
  );
  const map: TableMap = {
    format: MAP_FORMAT,
    decimal: options.decimal,
    tables: [...share(tables, notes), ...headless],
  };
  return { map, notes, questions: proposal.questions };
}

const leaveOut = (table: Table, proposal: Proposal): Draft =>
  Object.assign(new Draft(table, proposal), { role: 'ignore' });

/** A sheet that is left out, or one whose columns are for the user to name. */
function withoutHeader(grid: Grid, needed: boolean, { severalFiles }: Proposal): MappedTable[] {
  const at = [{ file: severalFiles ? baseName(grid.file) : undefined, sheet: grid.sheet, header: 0 }];
  if (!needed) return grid.rows.some(hasCounts) ? [{ at, role: 'ignore', columns: {} }] : [];
  const keys = columnKeys(grid, [], Math.min(widthOf(grid, [...grid.rows.keys()]), LIMITS.parties));
  return [{ at, columns: Object.fromEntries(keys.map((key) => [key, '?'])) }];
}

/** Tables that name districts go first, as the others are understood by them. Those that may only repeat others wait. */
function draftAll(
  tables: Table[],
  isWanted: (table: Table) => boolean,
  several: boolean,
  proposal: Proposal,
): Draft[] {
  const rank = (table: Table): number => {
    if (
      proposal.heads(table, 'candidate', 'lastName') ||
      (proposal.heads(table, 'name') && proposal.heads(table, 'party'))
    )
      return 3;
    if (!proposal.heads(table, 'district', 'region')) return 2;
    return proposal.heads(table, 'seats', 'population') ? 0 : 1;
  };
  const drafts: Draft[] = [];
  const waiting: Table[] = [];
  const run = (table: Table, stage: Stage): void => {
    Object.assign(proposal, { judgements: new Map(), stuck: false });
    const draft =
      stage === 'last' || (isWanted(table) && admit(table, several, proposal))
        ? draftOf(table, stage, proposal)
        : leaveOut(table, proposal);
    if (draft) drafts.push(Object.assign(draft, { judgements: proposal.judgements, stuck: proposal.stuck }));
    else waiting.push(table);
  };
  const isShown = ({ grid }: Table): boolean =>
    !grid.hidden?.sheet || [grid.sheet!, HIDDEN].some((name) => proposal.option(name) === 'keep');
  const sorted = tables.toSorted((one, other) => rank(one) - rank(other));
  for (const group of groupBy(sorted, (table) => rank(table) < 2).values()) {
    placeTables(
      group.filter((table) => table.rows.length > 0 && isShown(table)),
      proposal,
    );
    for (const table of group) run(table, several ? 'first' : 'only');
  }
  for (const table of waiting.splice(0)) run(table, 'last');
  return drafts;
}

type Stage = 'only' | 'first' | 'last';

/** Undefined for a table that must wait for the others: a summary, or one of seats won or of shares. */
function draftOf(table: Table, stage: Stage, proposal: Proposal): Draft | undefined {
  if (table.nameless) proposal.stop(table.at(-1, 0), words.whoseTable);
  const places = [
    'district',
    'region',
    'subDistrict',
    'municipality',
    'candidate',
    'name',
    'lastName',
    undefined,
  ] as const;
  const placeless = table.summary || (!table.about && !table.nameless && !proposal.heads(table, ...places));
  if (placeless && stage === 'first' && (table.summary || proposal.heads(table, 'party'))) return undefined;
  const covered =
    proposal.districts.size > 1 && proposal.hasVotes && !proposal.heads(table, 'alliance', 'subAlliance');
  if (placeless && stage === 'last' && covered) {
    proposal.notice(table.at(-1, 0), say(judgeWords).summary);
    return leaveOut(table, proposal);
  }
  if (table.rivals)
    proposal.stop({ ...table.place, row: table.head.at(-1)! + 1 }, say(judgeWords).rivals(table.rivals));
  const draft = proposeColumns(table, proposal);
  checkSize(draft, proposal);
  proposeRows(draft, proposal);
  groupUnderSubtotals(draft, proposal);
  const matrix = matrixOf(draft, proposal);
  const derived = stage === 'only' || table.about?.district ? undefined : derivedKind(matrix);
  if (derived && stage === 'first') return undefined;
  if (derived && proposal.hasVotes) asDerived(draft, matrix, derived, proposal);
  else if (!proposal.stuck) {
    judgeWhole(draft, matrix, proposal);
    sift(draft, matrix, proposal);
    askAboutSlips(draft, proposal);
  }
  keepMergedSeats(draft);
  if (draft.role !== 'ignore') learn(draft, proposal);
  return draft;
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
  if ([draft.allOf('party').length, ...sizes].some((size) => size > 4 * LIMITS.parties))
    refuseParties(table.place, count);
}

function refuseParties(place: Place, { findings }: Count): never {
  return findings.stop(
    'limit-exceeded',
    place,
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
function learn(draft: Draft, proposal: Proposal): void {
  const [{ table }, { voted }] = [draft, proposal];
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
    // Further parties in a second table may well be other figures, unless most are well known.
    const names = draft.allOf('party').map((column) => table.header[column]!);
    const kept =
      table.about?.party ||
      names.every((name) => proposal.option(name)) ||
      names.filter(isWellKnown).length * 2 > names.length;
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
      : [...FIGURES, 'blankOrInvalid' as const, ...(votes ? ['municipalityNumber' as const] : [])].flatMap(
          (role) => draft.allOf(role),
        );
  const figures = rows.flatMap((row) =>
    isAmong(PLACE_FIGURES, row.kind) ? draft.labelIn(row, draft.of('parties')!) : [],
  );
  const names = new Set([...lesser.map((column) => table.header[column]!), ...figures]);
  if (names.size > 0) proposal.notice(table.place, words.noParties([...names]));
}
