// What all printed papers share: the page, the head, the foot and the lines to sign.
import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { SOFT } from './tables.js';
import { type FontFiles, Typeface } from './typeface.js';

export const MARGIN = 52;
export const TEXT_SIZE = 9.5;
const LONGEST_FOOT_TITLE = 70;

export interface Paper extends Omit<TDocumentDefinitions, 'watermark'> {
  watermark?: string;
}

/** An A4 document. `compose` must pass every name through the typeface's `spell`. */
export async function printPaper(fonts: FontFiles, compose: (face: Typeface) => Paper): Promise<Uint8Array> {
  const face = new Typeface(fonts);
  pdfmake.addFonts({ Protocol: fonts });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path === fonts.normal || path === fonts.bold);
  const { watermark, ...paper } = compose(face);
  const definition: TDocumentDefinitions = {
    displayTitle: true,
    pageSize: 'A4',
    pageMargins: [MARGIN, MARGIN, MARGIN, MARGIN + 8],
    defaultStyle: { font: 'Protocol', fontSize: TEXT_SIZE },
    watermark: watermark ? { text: watermark, opacity: 0.06, bold: true } : undefined,
    ...paper,
  };
  return new Uint8Array(await pdfmake.createPdf(definition).getBuffer());
}

export function paperHead(kind: string, title: string): Content[] {
  return [
    { text: kind, fontSize: 11, color: SOFT },
    { text: title, fontSize: 19, bold: true, lineHeight: 0.9, margin: [0, 2, 0, 4] },
  ];
}

/** Every page says what it belongs to, so that none can be swapped unseen. */
export function paperFoot(lines: string[], page: string): Content {
  return {
    columns: [{ stack: lines }, { text: page, alignment: 'right', width: 80 }],
    fontSize: 7,
    color: SOFT,
    margin: [MARGIN, 14, MARGIN, 0],
  };
}

/** A title as a foot has room for it. */
export function shortened(title: string): string {
  const letters = [...title];
  return letters.length > LONGEST_FOOT_TITLE
    ? `${letters.slice(0, LONGEST_FOOT_TITLE - 1).join('')}…`
    : title;
}

/** Two to a row. */
export function linesToSign(labels: readonly string[]): Content[] {
  const line = (label: string): Content => ({
    stack: [
      { canvas: [{ type: 'line', x1: 0, y1: 0, x2: 225, y2: 0, lineWidth: 0.5 }] },
      { text: label, color: SOFT, fontSize: 8, margin: [0, 3, 0, 0] },
    ],
    margin: [0, 46, 0, 0],
  });
  return labels.flatMap((_, index) =>
    index % 2 ? [] : [{ columns: labels.slice(index, index + 2).map(line) }],
  );
}
