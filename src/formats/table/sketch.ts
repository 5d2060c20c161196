// The table as understood, for people to look at.
import type { Localized } from '../../language/language.js';
import { nameKey } from '../../language/spelling.js';
import type { Meaning, UnderstoodLine, UnderstoodTable } from '../types.js';
import { doubtfulCaption } from './judge/whole.js';
import { HIDDEN, type Labels } from './labels.js';
import type { Columns } from './layout.js';
import type { Row } from './rows.js';
import { isHidden, type Table, textAt } from './table.js';
import { isLabelRole } from './vocabulary.js';

const PLAIN_ROWS = 12;
const MOST_ROWS = 60;
const MOST_COLUMNS = 200;

interface Judgement {
  weight: 'out' | 'doubt' | 'note';
  reason: Localized;
}

/** Gathers what the reader makes of one table, as far as it gets. */
export class Sketch {
  columns?: Columns;
  rows?: Row[];
  /** The whole table is left out. */
  unused = false;
  private readonly judgements = new Map<string, Judgement>();

  constructor(
    private readonly source: Table,
    private readonly labels: Labels,
    private readonly oneOfSeveral: boolean,
  ) {}

  judge(label: string, weight: Judgement['weight'], reason: Localized): void {
    this.judgements.set(nameKey(label), { weight, reason });
  }

  /** With rows and columns as the file has them. */
  understood(): UnderstoodTable {
    const { source, columns } = this;
    const table = columns?.table ?? source;
    const rows = new Map(this.rows?.map((row) => [row.index, row]));
    const meanings = columnMeanings(columns);
    const ofColumn = (column: number): UnderstoodLine => {
      const label = table.header[column]!;
      const meaning = meanings.get(column) ?? (columns ? 'nothing' : 'unread');
      const free =
        ['party', 'total', 'region', 'unread'].includes(meaning) || this.labels.option(label) === 'ignore';
      return this.line([label], meaning, free && !table.aside?.has(column));
    };
    const ofRow = (index: number): UnderstoodLine => {
      if (!columns || !this.rows) return this.line([], 'unread', false);
      const names = [columns.party, columns.municipality, columns.district]
        .map((column) => textAt(table, index, column))
        .filter(Boolean);
      const row = rows.get(index);
      const hidden = this.judgements.has(HIDDEN) && isHidden(table, 'row', index) ? [HIDDEN] : [];
      const meaning = row ? this.rowMeaning(row, columns) : 'nothing';
      // Switching off one list's row would take the party out of every district.
      const free = columns.party === undefined ? row !== undefined : meaning === 'total';
      return this.line([...names, ...hidden], meaning, free);
    };

    const turnedColumns = new Map(
      table.turned ? table.rows.map((_, row) => [table.at(row, 0).columnNumber! - 1, row]) : [],
    );
    const corner = table.at(-1, 0).columnNumber! - 1;
    const across = source.header.slice(0, MOST_COLUMNS).map((label, column): UnderstoodLine => {
      if (!table.turned) return ofColumn(column);
      const row = turnedColumns.get(column);
      return row === undefined
        ? this.line([label], column === corner ? 'party' : 'nothing', false)
        : { ...ofRow(row), label };
    });

    const shown: UnderstoodTable['rows'] = [];
    const seen = new Set<string>();
    for (const [index, cells] of source.rows.entries()) {
      const line = table.turned ? ofColumn(index + 1) : ofRow(index);
      const special = line.reason !== undefined || line.takenFor === 'nothing';
      const fresh = special && !seen.has(line.label);
      if (index >= PLAIN_ROWS && !fresh && index < source.rows.length - 2 && !table.turned) continue;
      if (shown.length >= MOST_ROWS && !(fresh && line.doubtful)) continue;
      if (special) seen.add(line.label);
      shown.push({
        ...line,
        number: source.at(index, 0).row!,
        cells: across.map((_, column) => String(cells[column] ?? '').slice(0, 60)),
      });
    }
    const { file = '', sheet } = source.place;
    const names = [doubtfulCaption(source), source.title].filter((name) => name !== undefined);
    const title =
      names.length > 0 ? this.line(names, this.unused ? 'nothing' : 'votes', this.oneOfSeveral) : undefined;
    return {
      file,
      ...(sheet !== undefined && { sheet }),
      ...(title && { title }),
      columns: across,
      rows: shown,
      moreRows: source.rows.length - shown.length,
    };
  }

  private rowMeaning(row: Row, columns: Columns): Meaning {
    const role = row.party === '' ? undefined : this.labels.role(row.party);
    if (row.sums || row.nameless || role === 'total') return 'total';
    if (row.attribute) return 'detail';
    if (role && !isLabelRole(role)) return role === 'other' ? 'nothing' : 'figure';
    if (columns.party !== undefined) return columns.candidate ? 'candidate' : 'list';
    return row.municipality === '' ? 'district' : 'municipality';
  }

  /** Of a row's labels, the one that was judged or chosen speaks for it. */
  private line(names: string[], meaning: Meaning, free: boolean): UnderstoodLine {
    const decided = (name: string): boolean =>
      this.judgements.has(nameKey(name)) || ['ignore', 'keep'].includes(this.labels.option(name)!);
    const chosen = this.judgements.size > 0 || this.labels.hasChoices ? names.find(decided) : undefined;
    const label = chosen ?? names[0] ?? '';
    const { weight, reason } = (chosen !== undefined && this.judgements.get(nameKey(label))) || {};
    const takenFor = weight === 'out' || (this.unused && !reason) ? 'nothing' : meaning;
    const switched = label !== '' && (chosen !== undefined || (free && !this.unused));
    return {
      label,
      takenFor,
      ...(reason && { reason }),
      ...(weight === 'doubt' && { doubtful: true }),
      ...(switched && { switch: takenFor === 'nothing' ? 'keep' : 'ignore' }),
    };
  }
}

function columnMeanings(columns: Columns | undefined): Map<number | undefined, Meaning> {
  if (!columns) return new Map();
  const { candidate, details } = columns;
  const each = (meaning: Meaning, ...all: (number | undefined)[]) =>
    all.map((column) => [column, meaning] as const);
  return new Map([
    ...each('detail', columns.counted, candidate?.id, candidate?.elected, ...Object.values(details)),
    ...each('region', details.region),
    ...each('district', columns.district),
    ...each('municipality', columns.municipality),
    ...each('list', columns.party),
    ...each('party', ...columns.parties.map(([column]) => column)),
    ...each('votes', ...columns.votes, candidate?.votes),
    ...each('total', ...columns.totals, columns.listTotal),
    ...each('alliance', columns.alliance, columns.subAlliance),
    ...each('candidate', ...(candidate?.names ?? [])),
    ...columns.figures.flatMap(([column, item]) =>
      each(item === 'seats' || item === 'population' ? item : 'figure', column),
    ),
  ]);
}
