// The layout of a table, and the columns that tables of every layout may have.
import { groupBy } from '../../../election/records.js';
import { say } from '../../../language/language.js';
import { tableWords } from '../../../language/words.js';
import { FIGURES } from '../../count/count.js';
import type { Layout } from '../../types.js';
import { type Cell, isNumeric, roughly } from '../grid.js';
import { isInterim, truthOf, unknownWords } from '../vocabulary.js';
import { Draft } from './draft.js';
import { listColumns, unheadedAlliances } from './list-columns.js';
import { partiesOf } from './party-names.js';
import type { Proposal } from './proposal.js';
import { explainRepeats, findSide, recognizeParties } from './repeats.js';
import { settleSeats } from './seats.js';
import { cellsOf, distinct, type Table, transpose } from './table.js';

const words = say(tableWords);

/** Whether a sheet without a word of elections in its header can be passed over. */
export function speaksOfElections({ header, rows }: Table, proposal: Proposal): boolean {
  const telling = (label: Cell = ''): boolean =>
    proposal.isDistrict(String(label)) ||
    ![undefined, 'other', 'name', 'id', 'total'].includes(proposal.role(String(label)));
  return (
    header.some(telling) ||
    rows.some((row) => row.some(isNumeric) && telling(row.find((cell) => cell !== '')))
  );
}

/** A table with parties in rows comes back turned round. */
export function proposeColumns(table: Table, proposal: Proposal): Draft {
  let draft = new Draft(table, proposal);
  findSide(draft, proposal);
  if (!proposal.options.layout) recognizeParties(draft, proposal);
  const layout = proposal.options.layout ?? guessLayout(draft, proposal);
  const lists = layout === 'lists' || (draft.has('party') && draft.has('candidate', 'lastName', 'firstName'));
  // --layout is for the table of votes. A table of seats beside it still has a district in each row.
  const seatsOnly =
    draft.has('seats', 'population') && !draft.has('party') && draft.all(undefined).length === 0;
  if (!lists && layout === 'parties' && !seatsOnly) draft = turn(draft, proposal);
  placeColumns(draft, proposal);
  (lists ? listColumns : partyColumns)(draft, proposal);
  explainRepeats(draft, proposal);
  settleSeats(draft, proposal);
  noteLeftOut(draft, proposal);
  return draft;
}

function guessLayout(draft: Draft, proposal: Proposal): Layout {
  const { table } = draft;
  const placed = draft.has('district', 'region', 'subDistrict', 'municipality');
  if (draft.has('party')) {
    const figures = draft
      .all(undefined)
      .some((column) => table.header[column] !== '' && !draft.isText(column));
    if (placed || !figures || draft.has('candidate', 'lastName', 'firstName')) return 'lists';
  } else if (draft.has('seats', 'population', ...FIGURES) || table.about) return 'districts';
  const column = draft.all('party')[0] ?? labelColumn(draft, proposal) ?? 0;
  const labels = table.rows.map((row) => String(row[column] ?? ''));
  const seatsRow = labels.findIndex((label) => ['seats', 'population'].includes(proposal.role(label)!));
  if (draft.has('party')) return draft.has('votes', 'partyVotes') && seatsRow < 0 ? 'lists' : 'parties';
  if (labels.some((label) => proposal.isDistrict(label))) return 'districts';
  if (table.header.some((label) => proposal.isDistrict(label))) return 'parties';
  // Each district may have a row of seats below its votes.
  if (labels.filter((label) => proposal.role(label) === 'seats').length > 1) return 'districts';
  // Under "Wahlkreis", a last row of seats may as well be those that the parties won.
  if (seatsRow >= 0 && (!placed || seatsRow < Math.min(2, labels.length - 1))) return 'parties';
  if (table.header.filter((label) => /\d\)$/.test(label)).length * 2 > table.header.length && !placed)
    return 'parties';
  if (!placed && labels.every((label) => /\d\D+\)$/.test(label))) return 'districts';
  if (!placed || seatsRow >= 0)
    proposal.stop(table.at(-1, column), words.whichLayout, [table.header[column]!]);
  return 'districts';
}

function labelColumn(draft: Draft, proposal: Proposal): number | undefined {
  // Numbers under a header of their own are as likely a party's votes as the names of the rows.
  const unheaded = draft.all(undefined).find((column) => draft.table.header[column] === '');
  const column = draft.all('district', 'region', 'municipality', 'area')[0] ?? draft.texts()[0] ?? unheaded;
  const text = proposal.options.layout === 'parties' ? words.noColumn('party') : words.noLabels;
  if (column === undefined) proposal.stop(draft.table.at(-1, 0), text, [], 'unknown-format');
  return column;
}

function turn(draft: Draft, proposal: Proposal): Draft {
  const { table, side } = draft;
  const labels = draft.take('parties', 'party') ?? draft.give(labelColumn(draft, proposal), 'parties');
  if (labels === undefined) return draft;
  const units = [...draft.free].filter((column) =>
    draft.words[column] === undefined
      ? !isFurniture(draft, column, labels) &&
        !(proposal.option(table.header[column]!) && draft.isText(column))
      : ['total', 'votes', 'partyVotes', 'alliance', 'subAlliance', 'listNumber'].includes(
          draft.words[column],
        ),
  );
  for (const column of units) draft.free.delete(column);
  unheadedAlliances(draft, proposal);
  const marks = draft.allOf('alliance', 'subAlliance');
  const header = table.header.map((label, at) => (marks.includes(at) ? draft.meanings.get(at)!.role : label));
  noteLeftOut(draft, proposal);
  // A row that gives each column's district makes the columns municipalities.
  const grouped = table.rows.some((row) =>
    ['district', 'region'].includes(proposal.role(String(row[labels] ?? ''))!),
  );
  const corner =
    grouped || table.about?.district || draft.words[labels] === 'municipality' ? 'Municipality' : 'District';
  const turned = transpose({ ...table, header }, labels, [...units, ...marks], corner);
  for (const [row, cells] of table.rows.entries())
    if (side && !['votes', 'read'].includes(side.roleOf(String(cells[side.column] ?? ''))))
      turned.aside.set(row + 1, undefined);
  return Object.assign(new Draft(turned, proposal), { side });
}

function placeColumns(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  areas(draft, proposal);
  progress(draft, proposal);
  const municipality = draft.take('municipalities', 'municipality');
  if (municipality !== undefined) draft.give(draft.all('municipalityId')[0], 'municipalityNumber');
  const seats = draft.take('seats', 'seats');
  draft.take('population', 'population');
  // Two columns of one lesser figure are not worth a question: both are left out.
  for (const figure of FIGURES) if (draft.all(figure).length === 1) draft.take(figure, figure);
  for (const column of draft.all('void')) draft.give(column, 'blankOrInvalid');

  // Municipalities without a district are districts. If their seats repeat with some other name, that may be it.
  if (draft.of('districts') !== undefined || municipality === undefined || seats === undefined) return;
  for (const column of draft.all('area', undefined).filter((each) => draft.isText(each))) {
    const groups = [...groupBy(table.rows.keys(), (row) => table.rows[row]![column] ?? '')];
    const divided = groups.some(([, rows]) => distinct(table, rows, municipality).size > 1);
    const seated = groups.every(([name, rows]) => name === '' || distinct(table, rows, seats).size <= 1);
    const label = table.header[column]!;
    if (divided && seated && groups.length > 1)
      proposal.stop(table.at(-1, column), words.maybeDistrict(label), [label]);
  }
}

/** The columns that say how far the count is: in words, in per cent, or as two numbers of municipalities. */
function progress(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const headed = (pattern: RegExp): number[] =>
    [...draft.free].filter(
      (column) => pattern.test(table.header[column]!) && !proposal.option(table.header[column]!),
    );
  const [counted] = headed(/aus(?:ge)?zähl(?:t|ungss)|dépouill[ée](?!ment)|scrutinat|counted/i);
  const [circles] = headed(/gemeinden|gebiete|communes|comuni|municipalities/i).filter(
    (column) => column !== counted && !draft.isText(column),
  );
  if (counted !== undefined && circles !== undefined && !draft.isText(counted))
    draft.give(circles, 'circles');
  const share = counted !== undefined && cellsOf(table, counted).some((cell) => /%$/.test(String(cell)));
  if (share || draft.of('circles') !== undefined) draft.give(counted, 'status');
  draft.take('counted', 'counted');
  // One such word among a party's counts is a fault of that cell.
  const isRemark = (column: number): boolean =>
    draft.isText(column) &&
    (draft.words[column] === 'other' ||
      isFurniture(draft, column, -1) ||
      column === table.header.length - 1 ||
      column === counted) &&
    cellsOf(table, column).some((cell) => isInterim(String(cell)) !== undefined);
  const isFlag = (column: number): boolean =>
    isInterim(table.header[column]!) !== undefined &&
    cellsOf(table, column).every((cell) => truthOf(String(cell)) !== undefined);
  if (draft.of('status') === undefined)
    draft.give(
      draft
        .all('other', undefined)
        .find((column) => !proposal.option(table.header[column]!) && (isFlag(column) || isRemark(column))),
      'status',
    );
}

/** In Valais an "arrondissement" or "Wahlkreis" is the region, and what lies within it is the district. */
function areas(draft: Draft, proposal: Proposal): void {
  const { header, place } = draft.table;
  // Under any header, the names that another table gives to districts are those.
  const isKnown = (column: number): boolean =>
    cellsOf(draft.table, column).every((cell) => proposal.isDistrict(String(cell)));
  const known =
    draft.has('district', 'region', 'municipality') || !draft.has('party')
      ? undefined
      : draft.texts().find(isKnown);
  if (known !== undefined && draft.words[known] === undefined) draft.words[known] = 'district';
  const option = (column: number): string | undefined => proposal.option(header[column]!);
  const named = draft.all('district').some((column) => option(column) === 'column');
  const subDistrict = named ? undefined : draft.take('districts', 'subDistrict');
  const outer = (column: number): boolean =>
    option(column) !== 'column' &&
    (/^(?:arrondissement|r[eé]gion)/i.test(header[column]!) || draft.words[column] === 'area');
  const kept = draft.all(undefined).filter((column) => option(column) === 'keep' && draft.isText(column));
  const upper = [...draft.all('area', 'region', 'district'), ...kept];
  const inner = draft
    .all('district', ...(draft.has('area') ? ['region' as const] : []))
    .some((column) => !outer(column));
  const found = subDistrict === undefined ? (inner ? upper.find(outer) : undefined) : upper[0];
  // Under the statute of a canton without regions, such a column only describes the districts.
  if (found !== undefined && (proposal.regions || option(found))) {
    const names = cellsOf(draft.table, found);
    draft.give(found, 'region', new Set(names).size === names.length ? { fill: true } : {});
    proposal.notice(place, words.asRegion(header[found]!));
  } else if (found !== undefined) draft.words[found] = 'other';
  const alone = draft.of('region') === undefined && !draft.has('municipality');
  if (subDistrict === undefined)
    draft.take('districts', 'district', 'region', ...(alone ? ['area' as const] : []));
}

/** A table with a row for each place. */
function partyColumns(draft: Draft, proposal: Proposal): void {
  const { table } = draft;
  const { header } = table;
  const nameless = (table.rows.length === 1 || table.about) && draft.texts().length === 0;
  if (draft.allOf('districts', 'municipalities').length === 0 && !nameless)
    draft.give(labelColumn(draft, proposal), table.about?.district ? 'municipalities' : 'districts');
  const label = draft.allOf('districts', 'municipalities').at(-1) ?? -1;
  // "Alliance" is a keyword, and some parties' name.
  const keyword = (column: number): boolean =>
    draft.words[column] !== 'other' && /^(?:allian(?:ce|z)|u?lv|person|bisher)$/i.test(header[column]!);
  const counts = [...draft.free].filter((column) => !isFurniture(draft, column, label));
  const unknown = counts.filter((column) => draft.words[column] === undefined || keyword(column));
  if (proposal.needs === 'populations') {
    if (unknown.length !== 1 || draft.of('population') !== undefined) return;
    proposal.notice(table.place, words.asPopulation(header[draft.give(unknown[0], 'population')!]!));
    return;
  }
  // "SVP Sitze" is a figure of the party beside it. "Mehr Sitze für Uster" may be a party itself.
  const borne = (label: string): boolean =>
    unknownWords(label) !== '' &&
    unknown.some(
      (other) => unknownWords(header[other]!) === unknownWords(label) && !header[other]!.includes(label),
    );
  const suspect = (column: number): boolean =>
    unknown.length > 1 &&
    !table.aside.has(column) &&
    proposal.isSuspect(header[column]!) &&
    !draft.isText(column) &&
    cellsOf(table, column).length > 0 &&
    !borne(header[column]!);
  const columns = counts.filter(
    (column) => draft.words[column] === undefined || keyword(column) || suspect(column),
  );
  const names = partiesOf(
    columns.map((column) => header[column]!),
    table.place,
    proposal,
  );
  for (const column of columns)
    if (names.get(header[column]!)) draft.give(column, 'party', { name: names.get(header[column]!) });
  if (table.about?.party) draft.take('votes', 'partyVotes', 'votes');
  // A column of numbers without a header must at least be the parties' sum.
  const totals = [
    ...draft.all('total', 'votes', 'partyVotes'),
    ...unknown.filter((column) => header[column] === ''),
  ];
  for (const column of draft.of('party') === undefined ? [] : totals) draft.give(column, 'total');
  for (const column of proposal.alliances ? draft.all('alliance', 'subAlliance') : [])
    if (cellsOf(table, column).length > 0)
      proposal.ask(table.at(-1, column), words.alliancesAstray(header[column]!), [header[column]!]);
}

function noteLeftOut({ free, table }: Draft, proposal: Proposal): void {
  const names = [...free].map((column) => table.header[column] || `#${table.at(-1, column).columnNumber}`);
  if (names.length > 0) proposal.notice(table.place, words.leftOut(names));
}

/** An index, remarks or percentages under a header that does not say so. */
function isFurniture({ table }: Draft, column: number, label: number): boolean {
  const cells = cellsOf(table, column);
  const unheaded = table.header[column] === '';
  if (cells.length === 0) return false;
  if (cells.every((cell) => /%$/.test(String(cell)))) return true;
  if (unheaded && cells.filter((cell) => (roughly(cell) ?? 0) % 1).length * 2 > cells.length) return true;
  const counting =
    cells.every((cell, index) => Number(cell) === Number(cells[0]) + index) && Number(cells[0]) <= 1;
  if (unheaded && (column < label || (counting && cells.length > 1))) return true;
  if (counting && column < label && cells.length > 2) return true;
  // A word among counts is a fault, and so is a column with one word where its one count should be.
  const text = cells.every((cell) => /^\p{L}/u.test(String(cell)));
  return text && (column < label || unheaded || (cells.length > 1 && cells.length * 3 > table.rows.length));
}
