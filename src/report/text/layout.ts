import { eastAsianWidth } from 'get-east-asian-width';
import { printable } from '../../language/names.js';

/** Every text report fits in this many columns. */
export const WIDTH = 100;

export type Tone = 'strong' | 'faint' | 'good' | 'warning' | 'bad';
const CODES: Record<Tone, number> = { strong: 1, faint: 2, good: 32, warning: 33, bad: 31 };

/** A table cell: text, or pieces of text with a tone each. */
export type Cell = string | readonly (string | { text: string; tone: Tone })[];

export interface Table {
  head: Cell[];
  /** Read once, so that a long table can make each row as it is asked for. */
  rows: Iterable<Cell[]>;
  /** Rows below a rule, such as sums. */
  foot?: Cell[][];
  /** The columns that hold words and are flush left. Default: the first. */
  left?: number[];
  /** Repeats the last column too in each part of a wide table. */
  keepLast?: boolean;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds what `paint` adds
const PAINT = /\x1b\[\d+m/g;
const GAP = '  ';
const LONGEST_CELL = 44;
/** For the heads of figures, and for a last column that each part repeats. */
const NARROW_CELL = 20;

function columns(text: string): number {
  if (!/[^ -\u02ff\u2010-\u2027]/.test(text)) return text.length;
  let total = 0;
  for (const mark of text)
    total += /[\p{Mn}\p{Me}\p{Cf}]/u.test(mark) ? 0 : eastAsianWidth(mark.codePointAt(0)!);
  return total;
}

/** Each item's row, made only when the table asks for it. */
export function* lazily<Item>(
  items: readonly Item[],
  row: (item: Item, index: number) => Cell[],
): Generator<Cell[]> {
  for (const [index, item] of items.entries()) yield row(item, index);
}

/** Breaks at spaces, and inside a word only where it is longer than a line. */
export function wrap(text: string, width: number): string[] {
  if (columns(text) <= width) return [text];
  const lines = [''];
  const append = (piece: string, joiner: string): void => {
    const line = lines.at(-1)!;
    if (line === '') lines[lines.length - 1] = piece;
    else if (columns(line + joiner + piece) <= width) lines[lines.length - 1] = line + joiner + piece;
    else lines.push(piece);
  };
  // A percent sign stays with its number.
  for (const word of text.split(/ (?!%)/)) {
    if (columns(word) <= width) append(word, ' ');
    else for (const [index, mark] of [...word].entries()) append(mark, index === 0 ? ' ' : '');
  }
  return lines;
}

/** A report for the terminal. All text passes through `printable` here, so names stay text. */
export class Page {
  private readonly blocks: (readonly string[])[] = [];

  constructor(private readonly color = false) {}

  heading(text: string): this {
    return this.paragraph(text, 'strong');
  }

  paragraph(text: string, tone?: Tone): this {
    return this.block(wrap(printable(text), WIDTH).map((line) => this.paint(line, tone)));
  }

  /** Lines that belong together, each after its label and wrapped under itself. */
  list(items: readonly (readonly [label: string, text: string])[]): this {
    const labels = items.map(([label]) => printable(label));
    const indent =
      Math.min(
        LONGEST_CELL,
        labels.reduce((most, label) => Math.max(most, columns(label)), 0),
      ) + 4;
    return this.block(
      items.flatMap(([, text], index) => {
        const lines = wrap(printable(text), WIDTH - indent).map((line) => ' '.repeat(indent) + line);
        const label = `  ${labels[index]}`;
        const room = indent - columns(label);
        return room < 2
          ? [...wrap(label, WIDTH), ...lines]
          : lines.with(0, label + lines[0]!.slice(indent - room));
      }),
    );
  }

  /** Indented and never wrapped: for what users copy. */
  verbatim(lines: readonly string[]): this {
    return this.block(lines.map((line) => `  ${printable(line)}`));
  }

  /** A table too wide for the page goes on below, with its first column repeated. */
  table({ head, rows, foot = [], left = [0], keepLast = false }: Table): this {
    const last = head.length - 1;
    const widths = head.map(() => 0);
    // A row waits as one text, with tabs between its cells and breaks between their lines: no name has either.
    const measure = (row: Cell[], tight?: number[]): string =>
      head
        .map((_, column) => {
          const isNarrow = (row === head && !left.includes(column)) || (keepLast && column === last);
          const lines = this.cellLines(
            row[column] ?? '',
            tight?.[column] ?? (isNarrow ? NARROW_CELL : LONGEST_CELL),
          );
          for (const line of lines) widths[column] = Math.max(widths[column]!, this.widthOf(line));
          return lines.join('\n');
        })
        .join('\t');
    const [body, sums] = [Array.from(rows, (row) => measure(row)), foot.map((row) => measure(row))];
    // Heads break at every space that they need to, where only that keeps the table in one piece.
    const tight = head.map((cell, column) => Math.max(widths[column]!, longestWord(cell)));
    let top = measure(head);
    if (!keepLast && totalOf(widths) > WIDTH && totalOf(tight) <= WIDTH) {
      widths.splice(0, widths.length, ...tight);
      top = measure(head, tight);
    }

    const parts = (
      keepLast
        ? panels(widths.slice(0, last), WIDTH - GAP.length - widths[last]!).map((part) => [...part, last])
        : panels(widths, WIDTH)
    ).map((part) => ({ panel: part.filter((column) => widths[column]! > 0), lines: [] as string[] }));
    const draw = (row: string): void => {
      const cells = row.split('\t').map((cell) => (cell.includes('\n') ? cell.split('\n') : [cell]));
      for (const { panel, lines } of parts) {
        const height = panel.reduce((most, column) => Math.max(most, cells[column]!.length), 0);
        for (let index = 0; index < height; index++) {
          const texts = panel.map((column) => {
            const text = cells[column]![index] ?? '';
            const fill = ' '.repeat(widths[column]! - this.widthOf(text));
            return left.includes(column) ? text + fill : fill + text;
          });
          lines.push(texts.join(GAP).trimEnd());
        }
      }
    };
    const rule = (): void => {
      for (const { panel, lines } of parts) {
        const width = totalOf(panel.map((column) => widths[column]!));
        lines.push(this.paint('─'.repeat(width), 'faint'));
      }
    };
    draw(top);
    rule();
    body.forEach(draw);
    if (sums.length > 0) rule();
    sums.forEach(draw);
    for (const { lines } of parts) this.block(lines);
    return this;
  }

  toString(): string {
    return [...this.pieces()].join('');
  }

  /** The text in pieces of about a megabyte, so that a long report is never held twice. */
  *pieces(): Generator<string> {
    let piece = '';
    for (const [at, lines] of this.blocks.entries()) {
      piece += (at === 0 ? '' : '\n\n') + lines.join('\n');
      if (piece.length < 2 ** 20) continue;
      yield piece;
      piece = '';
    }
    yield `${piece}\n`;
  }

  private cellLines(cell: Cell, longest: number): string[] {
    if (typeof cell === 'string') return wrap(printable(cell), longest);
    let line = '';
    for (const piece of cell)
      line += typeof piece === 'string' ? printable(piece) : this.paint(printable(piece.text), piece.tone);
    return [line];
  }

  private widthOf(painted: string): number {
    return columns(this.color ? painted.replace(PAINT, '') : painted);
  }

  private block(lines: readonly string[]): this {
    if (lines.length > 0) this.blocks.push(lines);
    return this;
  }

  private paint(text: string, tone: Tone | undefined): string {
    return this.color && tone ? `\x1b[${CODES[tone]}m${text}\x1b[0m` : text;
  }
}

const totalOf = (widths: readonly number[]): number =>
  widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length);

/** Pieces with a tone never wrap. */
const longestWord = (cell: Cell): number =>
  typeof cell === 'string'
    ? Math.max(
        ...printable(cell)
          .split(/ (?!%)/)
          .map(columns),
      )
    : WIDTH;

/** The columns of each part of a table: as few parts as fit, of about equal width. */
function panels(widths: readonly number[], room: number): number[][] {
  const split = (limit: number): number[][] => {
    const parts = [[0]];
    let used = widths[0]!;
    for (let column = 1; column < widths.length; column++) {
      const needed = GAP.length + widths[column]!;
      if (used + needed > limit && parts.at(-1)!.length > 1) {
        parts.push([0]);
        used = widths[0]!;
      }
      parts.at(-1)!.push(column);
      used += needed;
    }
    return parts;
  };
  const fewest = split(room).length;
  let limit = room;
  while (limit > 1 && split(limit - 1).length === fewest) limit--;
  return split(limit);
}
