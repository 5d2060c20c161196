// The columns of a table with a row for each list or candidate.

import { groupBy } from '../../election/records.js';
import { sumOf } from '../../exact/sum.js';
import type { Localized } from '../../language/language.js';
import { say } from '../../language/language.js';
import { judgeWords, reasonWords, tableWords } from '../../language/words.js';
import { commonColumns, noteLeftOut } from './common-columns.js';
import { roughly } from './grid.js';
import type { Columns, Context } from './layout.js';
import type { Roles } from './roles.js';
import { cellsOf, type Table, textAt } from './table.js';

export function listColumns(roles: Roles, context: Context): Columns {
  const { table } = roles;
  const { findings, needs } = context;
  const stop = (text: Localized): never => findings.stop('missing-column', table.at(-1, 0), text);
  const columns = commonColumns(roles, context);
  if (roles.has('party') || roles.has('name')) columns.party = roles.take('party', 'name');
  // Under --layout lists, a second table may still have seats alone.
  else if (columns.figures.length === 0 || roles.has('votes', 'partyVotes'))
    stop(say(tableWords).noColumn('party'));

  const { details } = columns;
  if (columns.party !== undefined) {
    columns.alliance = roles.take('alliance');
    columns.subAlliance = roles.take('subAlliance');
    details.listNumber =
      roles.first('listNumber') ?? roles.claim(roles.all('party').find((column) => !roles.isText(column)));
  }

  const full = roles.take('candidate');
  const names = (
    full === undefined ? [roles.take('lastName'), roles.take('name'), roles.take('firstName')] : [full]
  ).filter((column) => column !== undefined);
  if (names.length === 0 && columns.party !== undefined)
    names.push(...unheadedNames(roles, columns, context));
  if (names.length > 0) {
    const repeated = repeatedVotes(roles, columns, context);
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
    columns.votes = repeated ?? [roles.take('partyVotes')].filter((column) => column !== undefined);
    for (const role of ['person', 'birthYear', 'incumbent'] as const) details[role] = roles.first(role);
    if (votes === undefined && needs === 'votes') stop(say(tableWords).noColumn('votes'));
  } else if (columns.party !== undefined) {
    const votes = roles.take('partyVotes', 'votes', 'total');
    if (roles.has('candidateVotes') && roles.has('additionalVotes')) {
      columns.votes = [roles.take('candidateVotes')!, roles.take('additionalVotes')!];
      details.additionalVotes = columns.votes[1];
      columns.listTotal = votes;
    } else if (votes !== undefined) columns.votes = [votes];
    else if (needs === 'votes' && !context.hasVotes()) stop(say(tableWords).noColumn('votes'));
  }
  if (columns.votes.length > 0) details.additionalVotes ??= roles.first('additionalVotes');
  if (columns.district === undefined && columns.municipality === undefined && !columns.candidate) {
    // Only names that repeat can be districts: others describe the lists.
    const column = roles.firstText();
    const cells = column === undefined ? [] : cellsOf(table, column);
    if (column !== undefined && column < columns.party! && new Set(cells).size < table.rows.length) {
      columns.district = roles.claim(column);
      findings.notice(table.place, say(tableWords).asDistrict(table.header[column]!));
    }
  }
  if (columns.party !== undefined) unheadedAlliances(roles, columns, context);
  noteLeftOut(roles, context);
  return columns;
}

/** The rows that share their names in these columns, which merged cells leave empty below the first. */
function rowGroups(table: Table, columns: (number | undefined)[]): number[][] {
  const names = columns.map(() => '');
  const key = (row: number): string => {
    for (const [at, column] of columns.entries()) names[at] = textAt(table, row, column) || names[at]!;
    return names.join('\n');
  };
  return [...groupBy(table.rows.keys(), key).values()];
}

const distinct = (table: Table, rows: number[], column: number): Set<string> =>
  new Set(rows.map((row) => textAt(table, row, column)).filter(Boolean));

/** Where lists have several rows, a column of names that no two rows of a district share has the candidates. */
function unheadedNames(roles: Roles, columns: Columns, { findings }: Context): number[] {
  const { table, district, municipality, party } = columns;
  const unknown = [...roles.all('person'), ...roles.all(undefined)].filter((column) => roles.isText(column));
  if (
    unknown.length === 0 ||
    rowGroups(table, [district, municipality, party]).length * 1.5 > table.rows.length
  )
    return [];
  const places = rowGroups(table, [district, municipality]);
  const column = unknown.find(
    (own) => sumOf(places, (rows) => distinct(table, rows, own).size) > table.rows.length * 0.9,
  );
  if (column === undefined) return [];
  findings.notice(table.place, say(tableWords).asCandidates(table.header[column]!));
  return [roles.claim(column)!];
}

/** A list's votes on each of its candidates' rows, under any header: the same within a list, and at least their sum. */
function repeatedVotes(roles: Roles, columns: Columns, context: Context): number[] | undefined {
  const { table } = columns;
  if (roles.has('partyVotes') || context.hasVotes()) return undefined;
  const lists = rowGroups(table, [columns.district, columns.municipality, columns.party]);
  const figures = [
    ...roles.all('total'),
    ...roles.all('votes'),
    ...roles.all('candidateVotes'),
    ...roles.all(undefined),
  ].slice(0, 50);
  const isRepeated = (column: number): boolean =>
    lists.every((rows) => new Set([...distinct(table, rows, column)].map(roughly)).size === 1);
  const own = figures.find((column) => roles.of(column) !== undefined && !isRepeated(column));
  if (own === undefined) return undefined;
  const sums = lists.map((rows) => sumOf(rows, (row) => roughly(table.rows[row]![own]) ?? 0));
  const valuesOf = (column: number): number[] =>
    lists.map((rows) => roughly([...distinct(table, rows, column)][0]) ?? -1);
  const fitting = figures.filter(
    (column) =>
      isRepeated(column) &&
      valuesOf(column).every((value, at) => value >= sums[at]! && value <= sums[at]! * 20 + 100) &&
      new Set(valuesOf(column)).size > Math.min(1, lists.length - 1),
  );
  const bare = (column: number): boolean => valuesOf(column).every((value, at) => value === sums[at]);
  const full = fitting.filter((column) => !bare(column));
  if (full.length > 1)
    context.findings.stop(
      'ambiguous-table',
      table.at(-1, full[1]!),
      say(tableWords).twoColumns(full.map((column) => table.header[column]!)),
    );
  const column = full[0] ?? fitting[0];
  if (column === undefined) return undefined;
  context.findings.notice(table.place, say(tableWords).asListVotes(table.header[column]!));
  // The candidates' sum alone lacks the additional votes.
  if (full.length === 0) columns.details.additionalVotes = roles.first('additionalVotes');
  return [roles.claim(column), columns.details.additionalVotes].filter((part) => part !== undefined);
}

/** Under rules with alliances, a column that gives some of a district's lists a common mark is not dropped unasked. */
export function unheadedAlliances(
  roles: Roles,
  columns: Pick<Columns, 'table' | 'district' | 'municipality' | 'party' | 'alliance' | 'subAlliance'>,
  context: Context,
): void {
  const { table } = columns;
  const { labels, findings, sketch } = context;
  const kept = (column: number): boolean => labels.option(table.header[column]!) === 'keep';
  const open = [...roles.left].filter(
    (column) => kept(column) || [undefined, 'id'].includes(roles.of(column)),
  );
  if (open.length === 0 || (columns.alliance !== undefined && columns.subAlliance !== undefined)) return;
  const lists = new Set(
    rowGroups(table, [columns.district, columns.municipality, columns.party]).map(([first]) => first),
  );
  const places = rowGroups(table, [columns.district, columns.municipality]).map((rows) =>
    rows.filter((row) => lists.has(row)),
  );
  const marked = open.flatMap((column) => {
    const groups = places.map((rows) => [...groupBy(rows, (row) => textAt(table, row, column))]);
    const shared = groups.flatMap((marks) =>
      marks.length > 1 ? marks.filter(([mark, rows]) => mark !== '' && mark !== '0' && rows.length > 1) : [],
    );
    const allied = sumOf(shared, ([, rows]) => rows.length);
    const cells = cellsOf(table, column).map(roughly);
    const counts = cells.some((value) => value !== undefined && (!Number.isInteger(value) || value > 999));
    const pairs = sumOf(
      places,
      (rows) => rows.filter((row) => !['', '0'].includes(textAt(table, row, column))).length,
    );
    return allied > 0 && !counts && allied * 2 >= pairs ? [{ column, allied }] : [];
  });
  // An alliance has more members than its sub-alliances.
  for (const { column } of marked.sort((one, other) => other.allied - one.allied)) {
    const label = table.header[column]!;
    if (kept(column)) {
      if (columns.alliance === undefined) columns.alliance = roles.claim(column);
      else columns.subAlliance ??= roles.claim(column);
      continue;
    }
    sketch.judge(label, context.alliances ? 'doubt' : 'out', say(reasonWords).alliance);
    if (context.alliances)
      findings.report('ambiguous-table', table.at(-1, column), say(judgeWords).alliance(label));
  }
}
