import { localize } from '../../language/language.js';
import { tableWords } from '../../language/words.js';
import type { Count } from '../count/count.js';
import type { Findings } from '../findings.js';
import { nameKey } from '../names.js';
import type { ReadOptions } from '../types.js';
import { type Context, readColumns, speaksOfElections } from './columns.js';
import { checkDisguisedTotals } from './disguised-totals.js';
import { enterTable } from './enter.js';
import { isFigure, readFacts } from './facts.js';
import { type Grid, gridPlace } from './grid.js';
import { findTable, type Table } from './header.js';
import { Labels } from './labels.js';
import { readRows } from './rows.js';
import { checkTotals } from './totals.js';

/** All text files, and of the workbooks' sheets those that the user wants. */
export function chooseSheets(grids: Grid[], { sheets = [] }: ReadOptions, findings: Findings): Grid[] {
  const all = grids.filter(({ sheet }) => sheet !== undefined);
  if (sheets.length === 0 || all.length === 0) return grids;
  const wanted = sheets.flatMap((name) => {
    const named = all.filter(({ sheet }) => nameKey(sheet!) === nameKey(name));
    const numbered = /^\d+$/.test(name) ? all[Number(name) - 1] : undefined;
    if (named.length > 0 || numbered) return named.length > 0 ? named : [numbered!];
    const text = localize(tableWords, (m) =>
      m.noSuchSheet(
        name,
        all.map(({ sheet }) => sheet!),
      ),
    );
    return findings.stop('unknown-sheet', { file: all[0]!.file }, text);
  });
  return grids.filter((grid) => grid.sheet === undefined || wanted.includes(grid));
}

/** Reads tables of votes, seats, populations and candidates into the count, whatever their order. */
export function readTables(grids: Grid[], count: Count, options: ReadOptions & { whole: boolean }): void {
  if (grids.length === 0) return;
  const { findings } = count;
  const labels = new Labels(options, findings);
  const context: Context = {
    labels,
    findings,
    layout: options.layout,
    needs: options.needs === 'populations' || options.needs === 'structure' ? options.needs : 'votes',
    isDistrict: (name) => name !== '' && count.districts.has(nameKey(name)),
  };
  const found = grids.map((grid) => ({
    grid,
    table: findTable(grid, (label) => labels.option(label) === 'column', findings),
  }));
  // Tables that name districts go first: the others are understood by them.
  const rank = ({ table }: { table?: Table }): number => {
    const roles = table?.header.map((label) => labels.role(label)) ?? [];
    if (roles.some((role) => role === 'candidate' || role === 'name' || role === 'lastName')) return 3;
    if (!roles.some((role) => role === 'district' || role === 'region')) return 2;
    return roles.includes('seats') || roles.includes('population') ? 0 : 1;
  };
  const passedOver: Grid[] = [];
  for (const { grid, table } of found.toSorted((one, other) => rank(one) - rank(other))) {
    const optional =
      grid.sheet !== undefined &&
      !options.sheets?.length &&
      grids.filter(({ file }) => file === grid.file).length > 1;
    if (table?.rows.length && (!optional || options.layout || speaksOfElections(table, context)))
      readTable(table, count, context, options);
    else if (optional) passedOver.push(grid);
    else
      findings.report(
        table ? 'empty-election' : 'unknown-format',
        gridPlace(grid),
        localize(tableWords, (m) => (table ? m.noRows : m.noTable)),
      );
  }
  if (passedOver.length === grids.length)
    findings.report(
      'unknown-format',
      { file: grids[0]!.file },
      localize(tableWords, (m) => m.noTable),
    );
  for (const grid of passedOver)
    if (grid.rows.length > 0)
      findings.notice(
        gridPlace(grid),
        localize(tableWords, (m) => m.sheetPassedOver),
      );
  labels.checkAllMet({ file: grids[0]!.file });
}

function readTable(
  table: Table,
  count: Count,
  context: Context,
  options: ReadOptions & { whole: boolean },
): void {
  const { labels, findings } = context;
  const columns = readColumns(table, context);
  const rows = readRows(columns, labels, findings);
  const facts = readFacts(columns, rows, labels, options, findings);
  // A cell that could not be read would only spoil the sums too.
  findings.finish();
  enterTable(columns, rows, facts, count, context);
  findings.finish();
  checkTotals(facts, columns, findings);
  checkDisguisedTotals(facts, columns, labels, findings);
  const lesser = columns.figures.filter(([, item]) => item !== 'seats' && item !== 'population');
  const names = [
    ...lesser.map(([column]) => columns.table.header[column]!),
    ...facts
      .filter(({ item, row }) => isFigure(item) && labels.role(row.party) === item)
      .map(({ row }) => row.party),
  ];
  if (names.length > 0)
    findings.notice(
      table.place,
      localize(tableWords, (m) => m.noParties([...new Set(names)])),
    );
  const hasVotes = facts.some(({ item }) => item === 'votes');
  if (table.title !== undefined && (hasVotes || context.needs === 'populations'))
    count.head.title ??= table.title;
}
