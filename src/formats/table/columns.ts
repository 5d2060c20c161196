import { localize, say } from '../../language/language.js';
import { tableWords } from '../../language/words.js';
import { FIGURES } from '../count/count.js';
import type { Layout } from '../types.js';
import { commonColumns, noteLeftOut } from './common-columns.js';
import { type Cell, isNumeric, roughly } from './grid.js';
import type { Columns, Context } from './layout.js';
import { listColumns, unheadedAlliances } from './list-columns.js';
import { Roles } from './roles.js';
import { cellsOf, type Table, transpose } from './table.js';

/** Whether a sheet without a word of elections in its header can be passed over. */
export function speaksOfElections(
  { header, rows }: Table,
  { labels, isDistrict }: Pick<Context, 'labels' | 'isDistrict'>,
): boolean {
  const telling = (label: Cell = ''): boolean =>
    isDistrict(String(label)) ||
    ![undefined, 'other', 'name', 'id', 'total'].includes(labels.role(String(label)));
  return (
    header.some(telling) ||
    rows.some((row) => row.some(isNumeric) && telling(row.find((cell) => cell !== '')))
  );
}

export function readColumns(table: Table, context: Context): Columns {
  const roles = new Roles(table, context);
  const layout = context.layout ?? guessLayout(roles, context);
  if (layout === 'lists' || (roles.has('party') && roles.has('candidate', 'lastName', 'firstName')))
    return listColumns(roles, context);
  // --layout is for the table of votes. A table of seats beside it still has a district in each row.
  const seatsOnly =
    roles.has('seats', 'population') && !roles.has('party') && roles.all(undefined).length === 0;
  if (layout === 'districts' || seatsOnly) return districtColumns(roles, context);

  const labels = roles.take('party') ?? roles.claim(labelColumn(roles, context));
  const units = [...roles.left].filter((column) => {
    const role = roles.of(column);
    return role === undefined
      ? !isFurniture(roles, column, labels!) &&
          !(context.labels.option(table.header[column]!) && roles.isText(column))
      : ['total', 'votes', 'partyVotes', 'alliance', 'subAlliance', 'listNumber'].includes(role);
  });
  for (const column of units) roles.claim(column);
  const marks: Parameters<typeof unheadedAlliances>[1] = { table, party: labels };
  unheadedAlliances(roles, marks, context);
  const header = [...table.header];
  for (const [column, label] of [
    [marks.alliance, 'Alliance'],
    [marks.subAlliance, 'Sub-alliance'],
  ] as const)
    if (column !== undefined) {
      units.push(column);
      header[column] = label;
    }
  noteLeftOut(roles, context);
  // A row that gives each column's district makes the columns municipalities.
  const grouped = table.rows.some((row) =>
    ['district', 'region'].includes(context.labels.role(String(row[labels!] ?? ''))!),
  );
  const municipalities = grouped || roles.of(labels!) === 'municipality';
  const turned = transpose(
    { ...table, header },
    labels!,
    units,
    municipalities ? 'Municipality' : 'District',
  );
  return districtColumns(new Roles(turned, context), context);
}

function guessLayout(roles: Roles, context: Context): Layout {
  const { table } = roles;
  const placed = roles.has('district', 'region', 'subDistrict', 'municipality');
  const unknownFigures = roles
    .all(undefined)
    .some((column) => table.header[column] !== '' && !roles.isText(column));
  if (roles.has('party')) {
    if (placed || roles.has('candidate', 'lastName', 'firstName')) return 'lists';
    if (!unknownFigures) return 'lists';
  } else if (roles.has('seats', 'population', ...FIGURES)) return 'districts';
  const column = roles.all('party')[0] ?? labelColumn(roles, context);
  const labels = table.rows.map((row) => String(row[column] ?? ''));
  const seatsRow = labels.findIndex((label) => ['seats', 'population'].includes(context.labels.role(label)!));
  if (roles.has('party')) return roles.has('votes', 'partyVotes') && seatsRow < 0 ? 'lists' : 'parties';
  if (labels.some(context.isDistrict)) return 'districts';
  if (table.header.some(context.isDistrict)) return 'parties';
  // Under "Wahlkreis", a last row of seats may as well be those that the parties won.
  if (seatsRow >= 0 && (!placed || seatsRow < Math.min(2, labels.length - 1))) return 'parties';
  if (placed && seatsRow < 0) return 'districts';
  context.findings.stop('ambiguous-table', table.at(-1, column), say(tableWords).whichLayout);
}

function labelColumn(roles: Roles, context: Context): number {
  const known = [
    ...roles.all('district'),
    ...roles.all('region'),
    ...roles.all('municipality'),
    ...roles.all('area'),
  ];
  // Numbers under a header of their own are as likely a party's votes as the names of the rows.
  const unheaded = roles.all(undefined).find((column) => roles.table.header[column] === '');
  const column = known[0] ?? roles.firstText() ?? unheaded;
  return (
    column ??
    context.findings.stop(
      'unknown-format',
      roles.table.at(-1, 0),
      localize(tableWords, (m) => (context.layout === 'parties' ? m.noColumn('party') : m.noLabels)),
    )
  );
}

function districtColumns(roles: Roles, context: Context): Columns {
  const { table } = roles;
  const { findings, needs } = context;
  const columns = commonColumns(roles, context);
  if (columns.district === undefined && columns.municipality === undefined) {
    const nameless = table.rows.length === 1 && roles.firstText() === undefined;
    if (!nameless) columns.district = roles.claim(labelColumn(roles, context));
  }
  const label = Math.max(columns.district ?? -1, columns.municipality ?? -1);
  const unknown = roles.names().filter((column) => !isFurniture(roles, column, label));
  if (needs === 'populations') {
    if (unknown.length === 1 && !columns.figures.some(([, figure]) => figure === 'population')) {
      columns.figures.push([roles.claim(unknown[0])!, 'population']);
      findings.notice(table.place, say(tableWords).asPopulation(table.header[unknown[0]!]!));
    }
  } else {
    const parties = context.labels.parties(
      unknown.map((column) => table.header[column]!),
      table.place,
    );
    for (const column of unknown) {
      const party = parties.get(table.header[column]!);
      if (party) columns.parties.push([roles.claim(column)!, party]);
    }
    // A column of numbers without a header must at least be the parties' sum.
    const nameless = unknown.filter((column) => table.header[column] === '');
    if (columns.parties.length > 0)
      columns.totals = [
        ...roles.all('total'),
        ...roles.all('votes'),
        ...roles.all('partyVotes'),
        ...nameless,
      ];
    for (const column of columns.totals) roles.claim(column);
    for (const column of context.alliances ? [...roles.all('alliance'), ...roles.all('subAlliance')] : []) {
      if (cellsOf(table, column).length === 0) continue;
      const label = table.header[column]!;
      findings.report('ambiguous-table', table.at(-1, column), say(tableWords).alliancesAstray(label));
    }
  }
  noteLeftOut(roles, context);
  return columns;
}

/** An index, remarks or percentages under a header that does not say so. */
function isFurniture(roles: Roles, column: number, label: number): boolean {
  const { table } = roles;
  const cells = cellsOf(table, column);
  if (cells.length === 0) return false;
  if (cells.every((cell) => /%$/.test(String(cell)))) return true;
  if (
    table.header[column] === '' &&
    cells.filter((cell) => (roughly(cell) ?? 0) % 1).length * 2 > cells.length
  )
    return true;
  const counting =
    cells.every((cell, index) => Number(cell) === Number(cells[0]) + index) && Number(cells[0]) <= 1;
  if (table.header[column] === '' && (column < label || (counting && cells.length > 1))) return true;
  if (counting && column < label && cells.length > 2) return true;
  // A word among counts is a fault, and so is a column with one word where its one count should be.
  const words = cells.every((cell) => /^\p{L}/u.test(String(cell)));
  return (
    words &&
    (column < label ||
      table.header[column] === '' ||
      (cells.length > 1 && cells.length * 3 > table.rows.length))
  );
}
