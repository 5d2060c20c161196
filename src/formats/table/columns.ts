import type { Localized } from '../../language/language.js';
import { localize } from '../../language/language.js';
import { tableWords } from '../../language/words.js';
import { FIGURES, type Figure } from '../count/count.js';
import type { Findings } from '../findings.js';
import { groupBy } from '../names.js';
import type { Layout } from '../types.js';
import { type Cell, isNumeric } from './grid.js';
import { type Table, transpose } from './header.js';
import type { Labels } from './labels.js';
import { cellsOf, Roles } from './roles.js';

export type FigureItem = Figure | 'seats' | 'population' | 'void';

/** What the columns of a table hold. A table with parties in rows has been turned round by now. */
export interface Columns {
  table: Table;
  district?: number;
  municipality?: number;
  counted?: number;
  /** Figures of the row's district or municipality. */
  figures: [number, FigureItem][];
  /** With districts in rows: the parties, and what claims to be their sum. */
  parties: [number, string][];
  totals: number[];
  /** With a row for each list or candidate. Several columns of `votes` add up. */
  party?: number;
  votes: number[];
  /** What claims to be their sum. */
  listTotal?: number;
  alliance?: number;
  subAlliance?: number;
  candidate?: { names: number[]; votes?: number; id?: number; elected?: number };
}

export interface Context {
  labels: Labels;
  findings: Findings;
  layout?: Layout;
  needs: 'votes' | 'populations' | 'structure';
  /** Whether another file or sheet has named this district. */
  isDistrict(name: string): boolean;
}

/** Whether a sheet without a word of elections in its header can be passed over. */
export function speaksOfElections({ header, rows }: Table, { labels, isDistrict }: Context): boolean {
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
      ? !isFurniture(roles, column, labels!)
      : role === 'total' || role === 'votes' || role === 'partyVotes';
  });
  for (const column of units) roles.claim(column);
  noteLeftOut(roles, context);
  // A row that gives each column's district makes the columns municipalities.
  const grouped = table.rows.some((row) =>
    ['district', 'region'].includes(context.labels.role(String(row[labels!] ?? ''))!),
  );
  const municipalities = grouped || roles.of(labels!) === 'municipality';
  const turned = transpose(table, labels!, units, municipalities ? 'Municipality' : 'District');
  return districtColumns(new Roles(turned, context), context);
}

function guessLayout(roles: Roles, context: Context): Layout {
  const { table } = roles;
  const placed = roles.has('district', 'region', 'municipality');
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
  context.findings.stop(
    'ambiguous-table',
    table.at(-1, column),
    localize(tableWords, (m) => m.whichLayout),
  );
}

function labelColumn(roles: Roles, context: Context): number {
  const known = [...roles.all('district'), ...roles.all('region'), ...roles.all('municipality')];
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

function commonColumns(roles: Roles, findings: Findings): Columns {
  const columns: Columns = {
    table: roles.table,
    district: roles.take('district', 'region'),
    municipality: roles.take('municipality'),
    counted: roles.take('counted'),
    figures: [],
    parties: [],
    totals: [],
    votes: [],
  };
  for (const figure of ['seats', 'population', ...FIGURES] as const) {
    // Two columns of one lesser figure are not worth a question: both are left out.
    const lesser = figure !== 'seats' && figure !== 'population';
    const column = lesser && roles.all(figure).length > 1 ? undefined : roles.take(figure);
    if (column !== undefined) columns.figures.push([column, figure]);
  }
  for (const column of roles.all('void')) columns.figures.push([roles.claim(column)!, 'void']);
  if (columns.district === undefined && columns.municipality !== undefined)
    checkGrouping(roles, columns, findings);
  return columns;
}

/** Municipalities without a district are districts. If their seats repeat with some other name, that may be it. */
function checkGrouping(roles: Roles, { table, municipality, figures }: Columns, findings: Findings): void {
  const [seats] = figures.find(([, item]) => item === 'seats') ?? [];
  if (seats === undefined) return;
  for (const column of roles.names().filter((candidate) => roles.isText(candidate))) {
    const groups = [...groupBy(table.rows, (row) => row[column] ?? '')];
    const distinct = (rows: Cell[][], at: number): number =>
      new Set(rows.map((row) => row[at]).filter(Boolean)).size;
    const divided = groups.some(([, rows]) => distinct(rows, municipality!) > 1);
    if (
      divided &&
      groups.every(([name, rows]) => name === '' || distinct(rows, seats) <= 1) &&
      groups.length > 1
    )
      findings.stop(
        'ambiguous-table',
        table.at(-1, column),
        localize(tableWords, (m) => m.maybeDistrict(table.header[column]!)),
      );
  }
}

function districtColumns(roles: Roles, context: Context): Columns {
  const { table } = roles;
  const { findings, needs } = context;
  const columns = commonColumns(roles, findings);
  if (columns.district === undefined && columns.municipality === undefined) {
    const nameless = table.rows.length === 1 && roles.firstText() === undefined;
    if (!nameless) columns.district = roles.claim(labelColumn(roles, context));
  }
  const label = Math.max(columns.district ?? -1, columns.municipality ?? -1);
  const unknown = roles.names().filter((column) => !isFurniture(roles, column, label));
  if (needs === 'populations') {
    if (unknown.length === 1 && !columns.figures.some(([, figure]) => figure === 'population')) {
      columns.figures.push([roles.claim(unknown[0])!, 'population']);
      findings.notice(
        table.place,
        localize(tableWords, (m) => m.asPopulation(table.header[unknown[0]!]!)),
      );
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
  }
  noteLeftOut(roles, context);
  return columns;
}

function listColumns(roles: Roles, context: Context): Columns {
  const { table } = roles;
  const { findings, needs } = context;
  const stop = (text: Localized): never => findings.stop('missing-column', table.at(-1, 0), text);
  const columns = commonColumns(roles, findings);
  if (roles.has('party') || roles.has('name')) columns.party = roles.take('party', 'name');
  // Under --layout lists, a second table may still have seats alone.
  else if (columns.figures.length === 0 || roles.has('votes', 'partyVotes'))
    stop(localize(tableWords, (m) => m.noColumn('party')));

  columns.alliance = roles.take('alliance');
  columns.subAlliance = roles.take('subAlliance');

  const full = roles.take('candidate');
  const names = (
    full === undefined ? [roles.take('lastName'), roles.take('name'), roles.take('firstName')] : [full]
  ).filter((column) => column !== undefined);
  if (names.length > 0) {
    const votes = roles.take(
      'candidateVotes',
      'votes',
      'total',
      ...(roles.has('candidateVotes', 'votes', 'total') ? [] : ['partyVotes' as const]),
    );
    // Beside municipalities, "ID" is as likely theirs.
    const id =
      columns.municipality === undefined ? roles.take('candidateId', 'id') : roles.take('candidateId');
    columns.candidate = { names, votes, id, elected: roles.take('elected') };
    columns.votes = [roles.take('partyVotes')].filter((column) => column !== undefined);
    if (votes === undefined && needs === 'votes') stop(localize(tableWords, (m) => m.noColumn('votes')));
  } else if (columns.party !== undefined) {
    const votes = roles.take('partyVotes', 'votes', 'total');
    if (roles.has('candidateVotes') && roles.has('additionalVotes')) {
      columns.votes = [roles.take('candidateVotes')!, roles.take('additionalVotes')!];
      columns.listTotal = votes;
    } else if (votes !== undefined) columns.votes = [votes];
    else if (needs === 'votes') stop(localize(tableWords, (m) => m.noColumn('votes')));
  }
  if (columns.district === undefined && columns.municipality === undefined && !columns.candidate) {
    // Only names that repeat can be districts: others describe the lists.
    const column = roles.firstText();
    const cells = column === undefined ? [] : cellsOf(table, column);
    if (column !== undefined && column < columns.party! && new Set(cells).size < table.rows.length) {
      columns.district = roles.claim(column);
      findings.notice(
        table.place,
        localize(tableWords, (m) => m.asDistrict(table.header[column]!)),
      );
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

function noteLeftOut({ left, table }: Roles, { findings }: Context): void {
  const names = [...left].map((column) => table.header[column] || `#${table.at(-1, column).columnNumber}`);
  if (names.length > 0)
    findings.notice(
      table.place,
      localize(tableWords, (m) => m.leftOut(names)),
    );
}
