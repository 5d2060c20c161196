import type {
  Column,
  Content,
  ContentTable,
  ContentText,
  CustomTableLayout,
  Style,
  TableCell,
} from 'pdfmake/interfaces.js';
import { sumOf } from '../../exact/sum.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { protocolWords, stepWords } from '../../language/words.js';
import { type Figure, MARK_SIGNS, marksIn, type Row, type Table } from '../steps/table.js';
import type { Typeface } from './typeface.js';

export const TABLE_SIZE = 8;
/** Of the font's size. */
export const LINE_HEIGHT = 1.37;
/** A row's padding and rule. */
const ROW_SPACE = 3.7;
export const SOFT = '#575b62';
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

/** Content, with a height in points that it surely does not exceed. */
export interface Block {
  content: Content;
  height: number;
}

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
  /** Then a figure takes more than one line. */
  private hasLongFigures = false;

  constructor(
    private readonly table: Table,
    private readonly face: Typeface,
    private readonly language: Language,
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

  /** A block for each part. */
  blocks(pageWidth: number): Block[] {
    const parts = this.split(pageWidth);
    const { title } = this.table;
    const key = marksIn(this.table).map(
      (mark) => `${MARK_SIGNS[mark]} ${stepWords[this.language].decidedBy[mark]}`,
    );
    return parts.map((columns, index) => {
      const caption =
        parts.length > 1 ? `${title}, ${protocolWords[this.language].part(index + 1, parts.length)}` : title;
      const legend: Content[] =
        key.length > 0 ? [{ text: key.join('     '), fontSize: TABLE_SIZE, margin: [0, 0, 0, 6] }] : [];
      return {
        content: [this.part(caption, columns, pageWidth), ...legend],
        height: this.heightOf(columns, pageWidth, [caption, ...key]),
      };
    });
  }

  private heightOf(columns: readonly number[], pageWidth: number, notes: readonly string[]): number {
    if (this.hasLongFigures) return Number.POSITIVE_INFINITY;
    const { table, widths } = this;
    const height = (text: string, room: number): number =>
      this.face.lines(text, TABLE_SIZE, room) * TABLE_SIZE * LINE_HEIGHT + ROW_SPACE;
    const room = (column: number): number => widths[column]! + this.spare(columns, pageWidth);
    return (
      sumOf(notes, (note) => height(note, pageWidth) + 8) +
      Math.max(...columns.map((column) => height(table.head[column]!.text, room(column)))) +
      sumOf([...table.rows, ...table.foot], ({ label }) =>
        height(label.text, room(0) - INDENT * (label.depth ?? 0)),
      )
    );
  }

  /** What each column gains when the table is stretched over the page. */
  private spare(columns: readonly number[], pageWidth: number): number {
    return Math.max(0, pageWidth - this.widthOf(columns)) / columns.length;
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
    const spare = this.spare(columns, pageWidth);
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
    const body = rows.map((row, at) => [
      labelOf(row),
      ...figuresOf(at).map((figure, place) => this.cell(figure, columns[place + 1]! - 1)),
    ]);
    const lines = (text = '', width: number): number => face.width(text, TABLE_SIZE) / width;
    const top =
      lines(caption, pageWidth) +
      Math.max(...columns.map((column) => lines(table.head[column]!.text, this.widths[column]!))) +
      lines(table.rows[0]?.label.text, this.widths[0]!);
    return {
      table: {
        ...(top <= MOST_LINES_KEPT && { headerRows: 2, keepWithHeaderRows: 1 }),
        widths,
        body: [titleRow(face.spell(caption), columns.length), head, ...body],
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
