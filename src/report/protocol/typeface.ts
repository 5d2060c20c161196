import { type Font, openSync } from 'fontkit';
import { printable } from '../../language/names.js';

/** The paths of two TrueType files. */
export interface FontFiles {
  normal: string;
  bold: string;
}

/** Knows which letters the protocol's font has, and how wide they are. */
export class Typeface {
  private readonly bold: Font;
  private readonly spelled = new Map<string, string>();
  private readonly advances = new Map<string, number>();

  constructor(files: FontFiles) {
    this.bold = openSync(files.bold) as Font;
  }

  /** A letter that the font lacks is printed as its code, never as an empty box. */
  spell(text: string): string {
    return printable(text)
      .normalize('NFC')
      .replace(/[^ -~]/gu, (letter) => this.spelled.get(letter) ?? this.learn(letter));
  }

  private learn(letter: string): string {
    const code = letter.codePointAt(0)!;
    const known = this.bold.hasGlyphForCodePoint(code);
    this.spelled.set(letter, known ? letter : `[U+${code.toString(16).toUpperCase().padStart(4, '0')}]`);
    return this.spelled.get(letter)!;
  }

  /** In points, and on the generous side: bold, without kerning. */
  width(text: string, size: number): number {
    let units = 0;
    for (const letter of this.spell(text)) {
      if (!this.advances.has(letter))
        this.advances.set(letter, this.bold.glyphForCodePoint(letter.codePointAt(0)!)!.advanceWidth);
      units += this.advances.get(letter)!;
    }
    return (units * size) / this.bold.unitsPerEm;
  }

  /** The most lines that the text can take. Any two lines in a row are together wider than the room. */
  lines(text: string, size: number, room: number): number {
    const width = this.width(text, size);
    return width <= room ? 1 : Math.ceil((2 * width) / room);
  }
}
