// pdfmake takes a third of a millisecond for a cell. In a large paper it only places the rows,
// and their figures are drawn straight onto the page.
import type { ContentText } from 'pdfmake/interfaces.js';
import type { Typeface } from './typeface.js';

/** Text on one line. Places are in points from the row's anchor. */
export interface Piece {
  text: string;
  at: number;
  /** Whether it ends at its place, instead of starting there. */
  isRight?: boolean;
  bold?: boolean;
  color?: string;
  size?: number;
}

export interface DrawnRow {
  pieces: Piece[];
  fills: { from: number; width: number; color: string }[];
}

interface Anchor extends ContentText {
  /** pdfmake notes where it has put a node. */
  positions?: { pageNumber: number; left: number; top: number }[];
}

/** PDFKit's current font, as pdfmake uses it too. Lengths are in thousandths of the size. */
interface EmbeddedFont {
  id: string;
  ascender: number;
  ref(): unknown;
  encode(text: string): [string[], Record<'xAdvance' | 'advanceWidth' | 'xOffset' | 'yOffset', number>[]];
}

/** A fill stays clear of the rules between the rows. */
const FILL_PADDING = 1;

export class DrawnRows {
  private readonly rows: [Anchor, () => DrawnRow][] = [];

  constructor(
    private readonly face: Typeface,
    private readonly size: number,
  ) {}

  /** A blank line that holds the row's place. */
  anchor(row: () => DrawnRow): ContentText {
    const anchor = { text: ' ' };
    this.rows.push([anchor, row]);
    return anchor;
  }

  draw(pages: PDFKit.PDFDocument): void {
    const { face } = this;
    let [page, ink] = [0, ''];
    // PDFKit would keep a buffer for each operator until the end.
    const [write, operators] = [pages.addContent, [] as string[]];
    pages.addContent = (operator) => {
      operators.push(operator);
      return pages;
    };
    for (const [anchor, row] of this.rows) {
      const { pageNumber, left, top } = anchor.positions![0]!;
      if (pageNumber !== page) {
        pages.switchToPage(pageNumber - 1);
        pages.fillOpacity(1);
        [page, ink] = [pageNumber, ''];
      }
      const { pieces, fills } = row();
      const height = pages.font(face.normal as never, this.size).currentLineHeight() + 2 * FILL_PADDING;
      for (const { from, width, color } of fills) {
        pages.rect(left + from, top - FILL_PADDING, width, height).fill(color);
        ink = color;
      }
      for (const { text, at, isRight, bold, color = 'black', size = this.size } of pieces) {
        if (color !== ink) pages.fillColor(color);
        ink = color;
        const width = pages.font((bold ? face.bold : face.normal) as never, size).widthOfString(text);
        setText(pages, text, size, left + at - (isRight ? width : 0), top);
      }
      write.call(pages, operators.splice(0).join('\n'));
    }
    pages.addContent = write;
  }
}

/** What `pages.text` draws, in a third of the operators. */
function setText(pages: PDFKit.PDFDocument, text: string, size: number, left: number, top: number): void {
  const font = (pages as unknown as { _font: EmbeddedFont })._font;
  const [glyphs, positions] = font.encode(text);
  // Accents that are placed by themselves are left to PDFKit.
  if (positions.some(({ xOffset, yOffset }) => xOffset || yOffset)) {
    pages.text(text, left, top, { lineBreak: false });
    return;
  }
  const kerned = positions.map(({ xAdvance, advanceWidth }, at) =>
    xAdvance === advanceWidth ? glyphs[at] : `${glyphs[at]}> ${short(advanceWidth - xAdvance)} <`,
  );
  const baseline = top + (font.ascender * size) / 1000;
  pages.page.fonts[font.id] ??= font.ref();
  pages.addContent(
    `BT /${font.id} ${size} Tf 1 0 0 -1 ${short(left)} ${short(baseline)} Tm [<${kerned.join('')}>] TJ ET`,
  );
}

function short(length: number): number {
  return Math.round(length * 1e4) / 1e4;
}
