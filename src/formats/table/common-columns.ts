// The columns that tables of every layout may have.

import { groupBy } from '../../election/records.js';
import { say } from '../../language/language.js';
import { tableWords } from '../../language/words.js';
import { FIGURES } from '../count/count.js';
import type { Findings } from '../findings.js';
import type { Cell } from './grid.js';
import type { Columns, Context } from './layout.js';
import type { Roles } from './roles.js';

export function commonColumns(roles: Roles, context: Context): Columns {
  const { findings } = context;
  const { district, region } = areas(roles, context);
  const columns: Columns = {
    table: roles.table,
    district,
    municipality: roles.take('municipality'),
    counted: roles.take('counted'),
    figures: [],
    parties: [],
    totals: [],
    votes: [],
    details: { region },
  };
  if (columns.municipality !== undefined) columns.details.municipalityId = roles.first('municipalityId');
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
  for (const column of [...roles.all('area'), ...roles.names()].filter((candidate) =>
    roles.isText(candidate),
  )) {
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
        say(tableWords).maybeDistrict(table.header[column]!),
      );
  }
}

/** In Valais an "arrondissement" or "Wahlkreis" is the region, and what lies within it is the district. */
function areas(roles: Roles, { labels, findings, regions }: Context): { district?: number; region?: number } {
  const { header, place } = roles.table;
  const chosen = (column: number): boolean => labels.option(header[column]!) === 'column';
  const subDistrict = roles.all('district').some(chosen) ? undefined : roles.take('subDistrict');
  const outer = (column: number): boolean =>
    !chosen(column) &&
    (/^(?:arrondissement|r[eé]gion)/i.test(header[column]!) || roles.of(column) === 'area');
  const upper = [
    ...roles.all('area'),
    ...roles.all('region'),
    ...roles.all('district'),
    ...roles.all(undefined).filter((column) => labels.option(header[column]!) === 'keep'),
  ];
  const inner = upper.some((column) =>
    roles.of(column) === 'district'
      ? !outer(column)
      : roles.of(column) === 'region' && !outer(column) && roles.has('area'),
  );
  const found = subDistrict === undefined ? (inner ? upper.find(outer) : undefined) : upper[0];
  // Under the statute of a canton without regions, such a column only describes the districts.
  const region =
    found !== undefined && (regions || labels.option(header[found]!)) ? roles.claim(found) : undefined;
  if (found !== undefined && region === undefined) roles.demote(found);
  const district =
    subDistrict ??
    roles.take(
      'district',
      'region',
      ...(region === undefined && !roles.has('municipality') ? ['area' as const] : []),
    );
  if (region !== undefined) findings.notice(place, say(tableWords).asRegion(header[region]!));
  return { district, region };
}

export function noteLeftOut({ left, table }: Roles, { findings }: Context): void {
  const names = [...left].map((column) => table.header[column] || `#${table.at(-1, column).columnNumber}`);
  if (names.length > 0) findings.notice(table.place, say(tableWords).leftOut(names));
}
