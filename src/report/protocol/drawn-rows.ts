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
        const textWidth = pages.font((bold ? face.bold : face.normal) as never, size).widthOfString(text);
        pages.text(text, left + at - (isRight ? textWidth : 0), top, {
          lineBreak: false,
          textWidth,
          wordCount: 1,
        } as never);
      }
      write.call(pages, operators.splice(0).join('\n'));
    }
    pages.addContent = write;
  }
}
