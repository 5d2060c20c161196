import { entry } from '../../election/records.js';
import { RULE_SET_NAMES, RULE_SETS } from '../../election/rule-sets.js';
import type { Rules } from '../../election/rules.js';
import { localize, say } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import { judgeWords, reasonWords, tableWords } from '../../language/words.js';
import type { Count } from '../count/count.js';
import type { Findings } from '../findings.js';
import type { ReadOptions } from '../types.js';
import { readColumns, speaksOfElections } from './columns.js';
import { enterTable } from './enter.js';
import { isFigure, readFacts } from './facts.js';
import { type Grid, gridPlace } from './grid.js';
import { matrixOf } from './judge/matrix.js';
import { sift } from './judge/sift.js';
import { derivedKind, doubtfulCaption, judgeWhole } from './judge/whole.js';
import { HIDDEN, Labels } from './labels.js';
import type { Context } from './layout.js';
import { joinNumberedLists } from './list-numbers.js';
import { readRows } from './rows.js';
import { findTables } from './sheet/tables.js';
import { Sketch } from './sketch.js';
import { groupUnderSubtotals } from './subtotals.js';
import type { Table } from './table.js';
import { checkTotals } from './totals.js';

type Options = ReadOptions & { whole: boolean; system: Rules['system'] };

/** All text files, and of the workbooks' sheets those that the user wants. */
export function chooseSheets(grids: Grid[], { sheets = [] }: ReadOptions, findings: Findings): Grid[] {
  const all = grids.filter(({ sheet }) => sheet !== undefined);
  if (sheets.length === 0 || all.length === 0) return grids;
  const wanted = sheets.flatMap((name) => {
    const named = all.filter(({ sheet }) => nameKey(sheet!) === nameKey(name));
    const numbered = /^\d+$/.test(name) ? all[Number(name) - 1] : undefined;
    if (named.length > 0 || numbered) return named.length > 0 ? named : [numbered!];
    const text = say(tableWords).noSuchSheet(
      name,
      all.map(({ sheet }) => sheet!),
    );
    return findings.stop('unknown-sheet', { file: all[0]!.file }, text);
  });
  return grids.filter((grid) => grid.sheet === undefined || wanted.includes(grid));
}

/** Reads tables of votes, seats, populations and candidates into the count, whatever their order. */
export function readTables(grids: Grid[], count: Count, options: Options): void {
  if (grids.length === 0) return;
  const { findings } = count;
  const labels = new Labels(options, findings);
  const common = commonContext(count, labels, options);
  const known = new Set(count.parties.values());
  const found = grids.flatMap((grid) => {
    const tables = findTables(grid, labels, findings);
    const alone =
      grid.sheet === undefined ||
      options.sheets?.length ||
      !grids.some((other) => other !== grid && other.file === grid.file);
    return (tables.length > 0 ? tables : [undefined]).map((table) => ({
      grid,
      table,
      optional: !alone || tables.length > 1,
    }));
  });
  // Tables that name districts go first: the others are understood by them.
  const rank = ({ table }: { table?: Table }): number => {
    const roles = table?.header.map((label) => labels.role(label)) ?? [];
    if (roles.some((role) => role === 'candidate' || role === 'name' || role === 'lastName')) return 3;
    if (!roles.some((role) => role === 'district' || role === 'region')) return 2;
    return roles.includes('seats') || roles.includes('population') ? 0 : 1;
  };
  const passedOver: Grid[] = [];
  const postponed: Table[] = [];
  const read = (table: Table, stage: Stage, admit?: (context: Context) => boolean): void => {
    const sketch = new Sketch(table, labels, stage !== 'only');
    const context = { ...common, sketch };
    let later = false;
    try {
      sketch.unused = admit?.(context) === false;
      later = !sketch.unused && !readTable(table, count, context, options, stage);
    } finally {
      if (later) postponed.push(table);
      else findings.tables.push(sketch.understood());
    }
  };
  for (const { grid, table, optional } of found.toSorted((one, other) => rank(one) - rank(other))) {
    if (table?.rows.length && (!optional || options.layout || speaksOfElections(table, common))) {
      const unseen = grid.hidden?.sheet && !options.sheets?.length;
      const titled = unseen ? { ...table, title: grid.sheet } : table;
      read(titled, found.length > 1 ? 'first' : 'only', (context) =>
        admit(titled, grid, Boolean(unseen), found.length > 1, context),
      );
    } else if (optional) passedOver.push(grid);
    else
      findings.report(
        table ? 'empty-election' : 'unknown-format',
        gridPlace(grid),
        localize(tableWords, (m) => (table ? m.noRows : m.noTable)),
      );
  }
  for (const table of postponed.splice(0)) read(table, 'last');
  if (passedOver.length === found.length)
    findings.report('unknown-format', { file: grids[0]!.file }, say(tableWords).noTable);
  for (const grid of passedOver)
    if (grid.rows.length > 0)
      findings.notice(
        gridPlace(grid),
        localize(tableWords, (m) =>
          found.filter((own) => own.grid === grid).length > 1 ? m.tablePassedOver : m.sheetPassedOver,
        ),
      );
  labels.checkAllMet({ file: grids[0]!.file });
  joinNumberedLists(
    count,
    [...count.parties.values()].filter((party) => !known.has(party)),
    grids[0]!.file,
  );
}

function commonContext(count: Count, labels: Labels, options: Options): Omit<Context, 'sketch'> {
  const regions = new Map<string, string>();
  const rules = options.rules ?? count.head.rules;
  return {
    labels,
    findings: count.findings,
    layout: options.layout,
    needs: options.needs === 'populations' || options.needs === 'structure' ? options.needs : 'votes',
    alliances: options.system === 'hagenbach-bischoff',
    regions:
      rules === 'plain' || RULE_SET_NAMES.every((name) => name !== rules || RULE_SETS[name].expectsRegions),
    isDistrict: (name) => name !== '' && count.districts.has(nameKey(name)),
    seatsOf: (key) => count.districts.get(key)?.seats?.value,
    hasVotes: () =>
      [...count.districts.values()].some(({ whole, circles }) =>
        [whole, ...circles.values()].some(({ votes }) => votes.size > 0),
      ),
    region: (name) => entry(regions, nameKey(name), () => name),
  };
}

/** `ignore` may name a table by its title or its sheet. A hidden sheet is read only on request. */
function admit(
  table: Table,
  grid: Grid,
  unseen: boolean,
  several: boolean,
  { labels, findings, sketch }: Context,
): boolean {
  // A title such as "Sitze" is a header too, and `ignore` then means that.
  const names = [...(several ? [table.title, grid.sheet] : []), doubtfulCaption(table)].filter(
    (name) => name !== undefined,
  );
  const choice =
    names.map((name) => labels.option(name)).find(Boolean) ?? (unseen ? labels.option(HIDDEN) : undefined);
  if (choice === 'ignore') findings.notice(table.place, say(tableWords).leftOut([names[0]!]));
  else if (unseen && !choice) {
    sketch.judge(grid.sheet!, 'doubt', say(reasonWords).hidden);
    findings.report('ambiguous-table', table.place, say(judgeWords).hiddenSheet(grid.sheet!));
  }
  return choice !== 'ignore' && (!unseen || choice !== undefined);
}

/** Of several tables, those that may only repeat or sum the others are read `last`. */
type Stage = 'only' | 'first' | 'last';

/** False for a table that must wait for the others. */
function readTable(
  table: Table,
  count: Count,
  context: Context & { sketch: Sketch },
  options: Options,
  stage: Stage,
): boolean {
  const { labels, findings, sketch } = context;
  const placeless = !table.header.some(
    (label) =>
      [
        'district',
        'region',
        'subDistrict',
        'municipality',
        'candidate',
        'name',
        'lastName',
        undefined,
      ].includes(labels.role(label)) && label !== '',
  );
  if (placeless && stage === 'first' && table.header.some((label) => labels.role(label) === 'party'))
    return false;
  if (
    placeless &&
    stage === 'last' &&
    count.districts.size > 1 &&
    context.hasVotes() &&
    !table.header.some((label) => /alliance/i.test(labels.role(label) ?? ''))
  ) {
    sketch.unused = true;
    findings.notice(table.at(-1, 0), say(judgeWords).summary);
    return true;
  }

  const columns = readColumns(table, context);
  sketch.columns = { ...columns };
  findings.finish();
  let rows = readRows(columns, context);
  groupUnderSubtotals(rows, columns, context);
  sketch.rows = rows;
  const matrix = matrixOf(
    columns,
    rows.filter(({ attribute }) => !attribute),
    context,
  );
  const derived = stage === 'only' ? undefined : derivedKind(matrix);
  if (derived && stage === 'first') return false;
  if (derived && context.hasVotes()) {
    findings.notice(table.at(-1, 0), say(judgeWords)[derived](table.title));
    // It may still be the only one to give the districts' seats.
    const sized = columns.figures.some(([, item]) => item === 'seats') && columns.party === undefined;
    sketch.unused =
      !sized ||
      matrix.units.every(
        ({ district }) => !context.isDistrict(district) || context.seatsOf(nameKey(district)),
      );
    if (sketch.unused) return true;
    sketch.columns = Object.assign(columns, { parties: [], totals: [] });
    rows = rows.filter(({ district, municipality }) => context.isDistrict(district || municipality));
  } else {
    judgeWhole(table, columns, matrix, context);
    rows = sift(columns, rows, matrix, context);
  }

  const facts = readFacts(
    columns,
    rows.filter(({ attribute }) => !attribute),
    labels,
    options,
    findings,
  );
  // A cell that could not be read would only spoil the sums too.
  findings.finish();
  enterTable(columns, rows, facts, count, context);
  findings.finish();
  checkTotals(facts, columns, findings);
  // Beside a column of parties, nobody would take a column of figures for one.
  const lesser = columns.figures.filter(
    ([, item]) => item !== 'seats' && item !== 'population' && columns.party === undefined,
  );
  const names = [
    ...lesser.map(([column]) => columns.table.header[column]!),
    ...(columns.parties.length > 0
      ? columns.table.header.filter((_, column) => column === columns.details.municipalityId)
      : []),
    ...facts
      .filter(({ item, row }) => isFigure(item) && labels.role(row.party) === item)
      .map(({ row }) => row.party),
  ];
  if (names.length > 0) findings.notice(table.place, say(tableWords).noParties([...new Set(names)]));
  const hasVotes = facts.some(({ item }) => item === 'votes');
  if (table.title !== undefined && !table.hidden?.sheet && (hasVotes || context.needs === 'populations'))
    count.head.title ??= table.title;
  return true;
}
