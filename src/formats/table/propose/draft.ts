import { say } from '../../../language/language.js';
import { tableWords } from '../../../language/words.js';
import { isNumeric } from '../grid.js';
import type { MapMeaning, MapRole } from '../map/map.js';
import { isLabelRole, type Role } from '../vocabulary.js';
import type { Judgement, Proposal } from './proposal.js';
import { cellsOf, rowGroups, type Table } from './table.js';

/** Whom a row is about. A name is empty where the table has no such column. */
export interface Row {
  index: number;
  /** By the columns of names, with those of merged cells filled in. */
  labels: string[];
  /** What a label says that is more than a name, by its column. */
  said: Map<number, MapMeaning>;
  district: string;
  municipality: string;
  /** The label of a party, and of nothing else. */
  party: string;
  /** Given in its label. */
  seats?: number;
  /** The row sums its district's municipalities, or several districts. */
  sums?: 'district' | 'all';
  /** What it has in place of one party's votes. */
  kind?: MapRole;
  /** A name that stood alone on the row above. */
  heading?: string;
}

/** The roles of one table's columns and rows, while they are being found. */
export class Draft {
  readonly meanings = new Map<number, MapMeaning>();
  /** The columns in use that have no role yet. */
  readonly free: Set<number>;
  /** What each header says. */
  readonly words: (Role | undefined)[];
  /** The columns of names, once the rows are being read. */
  naming: number[] = [];
  rows: Row[] = [];
  /** The names of the parties that stand in a column, by label. */
  parties = new Map<string, string>();
  /** A column that tells years, or kinds of figures, apart; in a turned table, one of the file's. */
  side?: { column: number; roleOf(label: string): MapRole };
  /** The column of the lists' numbers, and whether its header says that they are those of their parties. */
  numbers?: number;
  grouped = false;
  role?: 'ignore' | '?';
  stuck = false;
  /** Nothing gives the districts' seats, unless this table has those that the lists won. */
  unseated = false;
  /** The sheet's row above the header that gives the seats of each column's district. */
  seatsLine?: number;
  judgements = new Map<string, Judgement>();

  constructor(
    readonly table: Table,
    private readonly proposal: Proposal,
  ) {
    const { header, aside } = table;
    this.words = header.map((label, at) =>
      aside.has(at) ? 'other' : label === '' ? undefined : proposal.role(label),
    );
    // Open data writes "partei_kurz" or "wahlkreis_bezeichnung". A header that is known outright goes first.
    for (const [at, label] of header.entries()) {
      const [, stem] =
        /^(.+)[ ._](?:name|bezeichnung|bez|kurz|k(?:ü|ue)rzel|short|label|abbr)$/i.exec(label) ?? [];
      const word =
        stem === undefined || this.words[at] || proposal.option(label) ? undefined : proposal.role(stem);
      const rivals = word === 'party' ? [word] : [word, 'district', 'region'];
      if (
        /^(?:district|region|party)$/.test(word ?? '') &&
        !this.words.some((other) => rivals.includes(other))
      )
        this.words[at] = word;
    }
    this.free = new Set(
      [...header.keys()].filter((at) => header[at] !== '' || cellsOf(table, at).length > 0),
    );
  }

  /** The free columns with these words, in the order of the words. */
  all(...words: (Role | undefined)[]): number[] {
    return words.flatMap((word) => [...this.free].filter((column) => this.words[column] === word));
  }

  has(...words: Role[]): boolean {
    return this.all(...words).length > 0;
  }

  /** The columns that have one of these roles, from left to right. */
  allOf(...roles: MapRole[]): number[] {
    return [...this.meanings.keys()]
      .filter((at) => roles.includes(this.meanings.get(at)!.role))
      .sort((a, b) => a - b);
  }

  of(role: MapRole): number | undefined {
    return this.allOf(role)[0];
  }

  /** The rows that are not left out. */
  get used(): Row[] {
    return this.rows.filter(({ kind }) => kind !== 'ignore');
  }

  /** The rows by place, and by whatever these columns have. */
  groups(...more: (number | undefined)[]): number[][] {
    return rowGroups(this.table, [
      this.of('districts'),
      this.of('municipalities'),
      this.of('labels'),
      ...more,
    ]);
  }

  labelIn(row: Row, column: number): string {
    return row.labels[this.naming.indexOf(column)] ?? '';
  }

  groupsBy(column: number | undefined): number[][] {
    return rowGroups(this.table, [column]);
  }

  give(column: number | undefined, role: MapRole, more?: Partial<MapMeaning>): number | undefined {
    if (column === undefined) return undefined;
    this.free.delete(column);
    this.meanings.set(column, { role, ...more });
    return column;
  }

  /** Gives the role to the column for the first of these words that has one. */
  take(role: MapRole, ...words: Role[]): number | undefined {
    const { header } = this.table;
    const chosen = this.all(...words).filter((column) => this.proposal.option(header[column]!) === 'column');
    let columns = [chosen, ...words.map((word) => this.all(word))].find(({ length }) => length > 0) ?? [];
    const narrow = (to: number[]): void => {
      if (to.length > 0 && to.every((column) => this.groupAlike(to[0]!, column))) columns = [to[0]!];
    };
    // A number beside a name, or a short name beside the long one.
    if (columns.length > 1 && isLabelRole(words[0])) narrow(columns.filter((column) => this.isText(column)));
    if (columns.length > 1 && /alliance/i.test(role)) narrow(columns);
    // Beside "district seats", the plain "seats" are those that a list won, as a list's name is beside its group's.
    const telling =
      role === 'seats'
        ? /district|wahlkreis|circonscription|circondario/i
        : role === 'parties'
          ? GROUP
          : undefined;
    const told = columns.filter((column) => telling?.test(header[column]!));
    if (told.length === 1) columns = told;
    const labels = columns.map((column) => header[column]!);
    if (columns.length > 1)
      this.proposal.stop(this.table.at(-1, columns[1]!), say(tableWords).twoColumns(labels), labels);
    return this.give(columns[0], role);
  }

  /** The columns of names that have no known header. */
  texts(): number[] {
    return [...this.free].filter(
      (column) => [undefined, 'name'].includes(this.words[column]) && this.isText(column),
    );
  }

  isText(column: number): boolean {
    const cells = cellsOf(this.table, column);
    return cells.filter(isNumeric).length * 2 < cells.length;
  }

  private groupAlike(one: number, other: number): boolean {
    const distinct = (...columns: number[]): number =>
      new Set(this.table.rows.map((row) => columns.map((column) => row[column]).join('\n'))).size;
    return distinct(one, other) === distinct(one) && distinct(one) === distinct(other);
  }
}

const GROUP = /grupp[eo]|group/i;

/** Lets one of a row's labels say what the row is. */
export function mark(row: Row, column: number, role: MapRole, more?: Partial<MapMeaning>): void {
  row.said.set(column, { role, ...more });
  if (row.kind !== 'ignore' && role !== 'read' && role !== 'votes') row.kind = role;
}
