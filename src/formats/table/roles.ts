import { say } from '../../language/language.js';
import { tableWords } from '../../language/words.js';
import type { Findings } from '../findings.js';
import { type Cell, isNumeric } from './grid.js';
import type { Labels } from './labels.js';
import { cellsOf, type Table } from './table.js';
import { isLabelRole, type Role } from './vocabulary.js';

/** The columns that are in use, and their roles. */
export class Roles {
  readonly left: Set<number>;
  private readonly roles: (Role | undefined)[];

  constructor(
    readonly table: Table,
    private readonly context: { labels: Labels; findings: Findings },
  ) {
    const { header } = table;
    this.roles = header.map((label, column) => {
      if (table.aside?.has(column)) return 'other';
      return label === '' ? undefined : context.labels.role(label);
    });
    this.left = new Set(
      [...header.keys()].filter((column) => header[column] !== '' || cellsOf(table, column).length > 0),
    );
  }

  of(column: number): Role | undefined {
    return this.roles[column];
  }

  all(role: Role | undefined): number[] {
    return [...this.left].filter((column) => this.roles[column] === role);
  }

  /** The columns whose headers may be the names of parties. "Alliance" is a keyword, and some parties' name. */
  names(): number[] {
    return [...this.left].filter(
      (column) =>
        this.roles[column] === undefined ||
        (this.roles[column] !== 'other' &&
          /^(?:allian(?:ce|z)|u?lv|person|bisher)$/i.test(this.table.header[column]!)),
    );
  }

  has(...roles: Role[]): boolean {
    return roles.some((role) => this.all(role).length > 0);
  }

  /** The column for the first of these roles that has one. */
  take(...roles: Role[]): number | undefined {
    const { header } = this.table;
    const named = (column: number): boolean => this.context.labels.option(header[column]!) === 'column';
    const chosen = roles.flatMap((role) => this.all(role)).filter(named);
    let columns =
      chosen.length > 0
        ? chosen
        : (roles.map((role) => this.all(role)).find(({ length }) => length > 0) ?? []);
    if (columns.length > 1 && isLabelRole(roles[0])) {
      // A list's number beside its name, or its short name beside the long one.
      const texts = columns.filter((column) => this.isText(column));
      if (texts.length > 0 && texts.every((column) => this.groupAlike(texts[0]!, column)))
        columns = [texts[0]!];
    }
    // An alliance's number beside its name.
    if (
      columns.length > 1 &&
      /alliance/i.test(roles[0]!) &&
      columns.every((column) => this.groupAlike(columns[0]!, column))
    )
      columns = [columns[0]!];
    if (columns.length > 1 && roles[0] === 'seats') {
      // Beside "district seats", the plain "seats" are those that a list won.
      const ofDistrict = columns.filter((column) =>
        /district|wahlkreis|circonscription|circondario/i.test(header[column]!),
      );
      if (ofDistrict.length === 1) columns = ofDistrict;
    }
    if (columns.length > 1) {
      const text = say(tableWords).twoColumns(columns.map((column) => header[column]!));
      this.context.findings.stop('ambiguous-table', this.table.at(-1, columns[1]!), text);
    }
    return this.claim(columns[0]);
  }

  /** For lesser columns, two of which are not worth a question. */
  first(role: Role): number | undefined {
    return this.claim(this.all(role)[0]);
  }

  /** Has a column left out, whatever its header says. */
  demote(column: number): void {
    this.roles[column] = 'other';
  }

  claim(column: number | undefined): number | undefined {
    if (column !== undefined) this.left.delete(column);
    return column;
  }

  /** The first column of names that has no known header. */
  firstText(): number | undefined {
    return [...this.left].find(
      (column) => [undefined, 'name'].includes(this.roles[column]) && this.isText(column),
    );
  }

  isText(column: number): boolean {
    const cells = cellsOf(this.table, column);
    return cells.filter(isNumeric).length * 2 < cells.length;
  }

  private groupAlike(one: number, other: number): boolean {
    const distinct = (key: (row: Cell[]) => Cell | undefined): number =>
      new Set(this.table.rows.map(key)).size;
    const pairs = distinct((row) => `${row[one]}\n${row[other]}`);
    return pairs === distinct((row) => row[one]) && pairs === distinct((row) => row[other]);
  }
}
