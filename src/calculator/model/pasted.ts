import { FIRST_PARTY, type Spot } from './edits.js';
import { readFigure } from './figure.js';

/** Cells as a spreadsheet puts them on the clipboard. */
export function splitBlock(text: string): string[][] {
  return text
    .replace(/(?:\r\n|\r|\n)$/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.split('\t'));
}

/** Whether a block brings its own headers: words in several cells that would fall where numbers belong. */
export function isWholeTable(block: string[][], { row, column }: Spot): boolean {
  const isWord = (text: string): boolean => /\p{L}/u.test(text) && readFigure(text, true) === text;
  const misfits = block.flatMap((texts, down) =>
    texts.filter((text, across) => row + down >= 0 && column + across >= FIRST_PARTY - 1 && isWord(text)),
  );
  const unsplit =
    block.every((texts) => texts.length === 1) && block.every(([text]) => /[;,].*[;,]/.test(text!));
  return block.length > 1 && (misfits.length > 1 || (unsplit && isWord(block[0]![0]!)));
}
