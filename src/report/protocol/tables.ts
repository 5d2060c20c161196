import type {
  Column,
  Content,
  ContentTable,
  ContentText,
  CustomTableLayout,
  Style,
  TableCell,
} from 'pdfmake/interfaces.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { protocolWords, stepWords } from '../../language/words.js';
import { type Figure, MARK_SIGNS, marksIn, type Row, type Table } from '../steps/table.js';
import type { DrawnRow, DrawnRows } from './drawn-rows.js';
import type { Typeface } from './typeface.js';

export const TABLE_SIZE = 8;
const ROW_HEIGHT = 14.3;
export const SOFT = '#575b62';
/** Each part that moves to a new page has the whole document laid out again. */
const MOST_PARTS_KEPT = 3;
const PADDING = 4;
const INDENT = 10;
const WIDEST_LABEL = 170;
const WIDEST_HEAD = 90;
/** No column may leave the others less than this of a page. */
const WIDEST_COLUMN = 200;
/** A long head widens its column, so as not to have many more lines than this. */
const HEAD_LINES = 12;
/** A head that is repeated must leave room for a row on every page, turned or not. */
const MOST_LINES_KEPT = 20;

/** Rules under the head and above the totals, and hairlines between the rows. The first row is a title. */
export function ruled(footRows: number): CustomTableLayout {
  const strong = (line: number, rows: number): boolean =>
    line === 2 || (footRows > 0 && line === rows - footRows);
  return {
    hLineWidth: (line, { table }) => (line < 2 ? 0 : strong(line, table.body.length) ? 0.7 : 0.3),
    hLineColor: (line, { table }) => (strong(line, table.body.length) ? '#17191c' : '#bdbbb4'),
    vLineWidth: () => 0,
    paddingLeft: (column) => (column === 0 ? 0 : PADDING),
    paddingRight: () => PADDING,
    paddingTop: () => 1.5,
    paddingBottom: () => 1.5,
  };
}

/** A table, measured. One too wide for the page is set in parts, each with the rows' labels. */
export class PrintedTable {
  private readonly widths: number[];
  /** For each column, the room of the seats that follow its votes; 0 where it has no such pairs. */
  private readonly seatWidths: number[];
  private hasLongFigures = false;

  constructor(
    private readonly table: Table,
    private readonly face: Typeface,
    private readonly language: Language,
    private readonly drawn?: DrawnRows,
  ) {
    const rows = [...table.rows, ...table.foot];
    const widest = (texts: string[]): number =>
      texts.reduce((most, text) => Math.max(most, face.width(text, TABLE_SIZE)), 0);
    const columns = table.head
      .slice(1)
      .map((_, column) => rows.flatMap(({ figures }) => figures[column] ?? []));
    this.seatWidths = columns.map((figures) =>
      figures.some(isPair) ? 5 + widest(figures.map((figure) => this.seats(figure))) : 0,
    );
    const figureWidths = columns.map((figures, column) => {
      const texts = figures.map((figure) => figure.text ?? this.seats(figure));
      const { text } = table.head[column + 1]!;
      const head = Math.max(Math.min(WIDEST_HEAD, widest(text.split(' '))), widest([text]) / HEAD_LINES);
      const needed = widest(texts) + this.seatWidths[column]!;
      if (needed > WIDEST_COLUMN) this.hasLongFigures = true;
      return Math.min(WIDEST_COLUMN, Math.max(head, needed));
    });
    const labels = [table.head[0]!, ...rows.map(({ label }) => label)].map(({ text }) => text);
    this.widths = [Math.min(WIDEST_LABEL, widest(labels)), ...figureWidths].map((width) => width + 1);
  }

  get width(): number {
    return this.widthOf([...this.widths.keys()]);
  }

  get height(): number {
    return (this.table.rows.length + this.table.foot.length + 3) * ROW_HEIGHT;
  }

  /** A part asks for a new page by its `headlineLevel`, unless it follows a heading that has done so. */
  content(pageWidth: number, followsHeading: boolean): Content[] {
    const parts = this.split(pageWidth);
    const { title } = this.table;
    const key = marksIn(this.table).map(
      (mark) => `${MARK_SIGNS[mark]} ${stepWords[this.language].decidedBy[mark]}`,
    );
    return parts.flatMap((columns, index) => {
      const caption =
        parts.length > 1 ? `${title}, ${protocolWords[this.language].part(index + 1, parts.length)}` : title;
      const asks = (index > 0 || !followsHeading) && parts.length <= MOST_PARTS_KEPT;
      const part = {
        ...this.part(caption, columns, pageWidth),
        headlineLevel: asks ? this.height : undefined,
      };
      return key.length > 0
        ? [part, { text: key.join('     '), fontSize: TABLE_SIZE, margin: [0, 0, 0, 6] }]
        : [part];
    });
  }

  private widthOf(columns: readonly number[]): number {
    return columns.reduce((total, column) => total + this.widths[column]! + 2 * PADDING, -PADDING);
  }

  /** As few parts as fit, and those as even as can be. */
  private split(pageWidth: number): number[][] {
    const within = (room: number): number[][] => {
      const parts = [[0]];
      for (let column = 1; column < this.widths.length; column++) {
        const last = parts.at(-1)!;
        if (last.length > 1 && this.widthOf([...last, column]) > room) parts.push([0, column]);
        else last.push(column);
      }
      return parts;
    };
    const fewest = within(pageWidth).length;
    let room = pageWidth;
    while (fewest > 1 && room > 100 && within(room - 20).length === fewest) room -= 20;
    return within(room);
  }

  private part(caption: string, columns: readonly number[], pageWidth: number): ContentTable {
    const { face, table } = this;
    const spare = Math.max(0, pageWidth - this.widthOf(columns)) / columns.length;
    const widths = columns.map((column) => this.widths[column]! + spare);
    const head = columns.map(
      (column): ContentText => ({
        text: face.spell(table.head[column]!.text),
        bold: true,
        alignment: column === 0 ? 'left' : 'right',
      }),
    );
    const rows = [...table.rows, ...table.foot];
    const figuresOf = (row: number): Figure[] =>
      columns.slice(1).map((column) => {
        const noList = row < table.rows.length && table.head[column]!.isParty;
        return rows[row]!.figures[column - 1] ?? { text: noList ? '–' : '' };
      });
    const labelOf = ({ label }: Row): ContentText => ({
      text: face.spell(label.text),
      margin: [INDENT * (label.depth ?? 0), 0, 0, 0],
    });
    let grid: Pick<ContentTable['table'], 'widths' | 'body'>;
    if (this.drawn && !this.hasLongFigures && columns.length > 2) {
      const heads = head.slice(1).map((cell, at) => ({ ...cell, width: widths[at + 1]! }));
      const body = rows.map((row, at): TableCell[] => {
        // A label of one line is drawn with its figures, so that a reader's software finds them together.
        const indent = INDENT * (row.label.depth ?? 0);
        const fits = indent + face.width(row.label.text, TABLE_SIZE) <= widths[0]!;
        const label = fits
          ? [{ text: face.spell(row.label.text), at: indent - widths[0]! - 2 * PADDING }]
          : [];
        const anchor = this.drawn!.anchor(() =>
          this.drawnRow({ pieces: label, fills: [] }, figuresOf(at), columns, widths),
        );
        return [fits ? '' : labelOf(row), anchor];
      });
      grid = {
        widths: [widths[0]!, widths.slice(1).reduce((all, width) => all + width + 2 * PADDING, -2 * PADDING)],
        body: [
          titleRow(face.spell(caption), 2),
          [head[0]!, { columns: heads, columnGap: 2 * PADDING }],
          ...body,
        ],
      };
    } else {
      const body = rows.map((row, at) => [
        labelOf(row),
        ...figuresOf(at).map((figure, place) => this.cell(figure, columns[place + 1]! - 1)),
      ]);
      grid = { widths, body: [titleRow(face.spell(caption), columns.length), head, ...body] };
    }
    const lines = (text = '', width: number): number => face.width(text, TABLE_SIZE) / width;
    const top =
      lines(caption, pageWidth) +
      Math.max(...columns.map((column) => lines(table.head[column]!.text, this.widths[column]!))) +
      lines(table.rows[0]?.label.text, this.widths[0]!);
    return {
      table: {
        ...(top <= MOST_LINES_KEPT && { headerRows: 2, keepWithHeaderRows: 1 }),
        ...grid,
      },
      layout: ruled(table.foot.length),
      fontSize: TABLE_SIZE,
      margin: [0, 0, 0, 8],
    };
  }

  private cell(figure: Figure, column: number): TableCell {
    const fillColor = fillOf(figure);
    const seats = { text: this.seats(figure), bold: figure.seats !== 0, alignment: 'right' } as const;
    const text = { text: figure.text ?? '', alignment: 'right' } as const;
    const parts: Column[] = isPair(figure)
      ? [
          { ...text, color: SOFT },
          { ...seats, width: this.seatWidths[column]! },
        ]
      : [figure.text === undefined ? seats : text];
    // The sign hangs in the padding, so that the figures stay in line.
    if (figure.mark)
      parts.push({ text: MARK_SIGNS[figure.mark], width: 0.01, noWrap: true, fontSize: TABLE_SIZE - 1 });
    return parts.length > 1 ? { columns: parts, fillColor } : { ...(parts[0] as ContentText), fillColor };
  }

  /** Adds what `cell` would set. */
  private drawnRow(
    row: DrawnRow,
    figures: readonly Figure[],
    columns: readonly number[],
    widths: readonly number[],
  ): DrawnRow {
    let end = -2 * PADDING;
    for (const [place, figure] of figures.entries()) {
      const width = widths[place + 1]! + 2 * PADDING;
      end += width;
      const color = fillOf(figure);
      if (color) row.fills.push({ from: end + PADDING - width, width, color });
      if (figure.text) {
        const before = isPair(figure) ? this.seatWidths[columns[place + 1]! - 1]! : 0;
        row.pieces.push({
          text: figure.text,
          at: end - before,
          isRight: true,
          color: before ? SOFT : undefined,
        });
      }
      if (figure.seats !== undefined)
        row.pieces.push({ text: this.seats(figure), at: end, isRight: true, bold: figure.seats !== 0 });
      if (figure.mark) row.pieces.push({ text: MARK_SIGNS[figure.mark], at: end, size: TABLE_SIZE - 1 });
    }
    return row;
  }

  private seats({ seats }: Figure): string {
    return seats === undefined ? '' : formatNumber(seats, this.language);
  }
}

/** A title that is repeated with the head on every page. */
export function titleRow(text: string, columns: number, style: Style = { color: SOFT }): TableCell[] {
  return [{ text, colSpan: columns, style }, ...Array.from({ length: columns - 1 }, () => '')];
}

function fillOf({ mark, isDivisor }: Figure): string | undefined {
  return mark ? '#fff2cf' : isDivisor ? '#f5f4f0' : undefined;
}

function isPair({ text, seats }: Figure): boolean {
  return text !== undefined && seats !== undefined;
}
