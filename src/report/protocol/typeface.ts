import { type Font, type GlyphRun, openSync } from 'fontkit';
import { sumOf } from '../../exact/sum.js';
import { printable } from '../../language/names.js';

/** The paths of two TrueType files. */
export interface FontFiles {
  normal: string;
  bold: string;
}

/** Letters of figures. The font sets each by itself, but for the room between two. */
const FIGURE = /^[\d.,'’%+−–\u00a0\u202f -]{3,}$/;
const WORDS_KEPT = 20_000;

const opened = new Map<string, Font>();

/** Knows which letters the protocol's font has, and how wide they are. */
export class Typeface {
  readonly normal: Font;
  readonly bold: Font;
  private readonly spelled = new Map<string, string>();
  private readonly advances = new Map<string, number>();

  constructor(files: FontFiles) {
    [this.normal, this.bold] = [openFont(files.normal), openFont(files.bold)];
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
}

/** Parsing a font and shaping its words take most of a short paper's time, so all papers share both. */
function openFont(path: string): Font {
  const known = opened.get(path);
  if (known) return known;
  const font = openSync(path) as Font;
  const layout = font.layout.bind(font);
  const words = new Map<string, GlyphRun>();
  const shaped = (word: string): GlyphRun => {
    if (words.size > WORDS_KEPT) words.clear();
    if (!words.has(word)) {
      // The font would build ọ from a base and an accent, and the PDF then give every plain o as ọ to a search.
      const hasMarks = /\p{M}/u.test(word);
      const ccmp = hasMarks && [...word].every((letter) => layout(letter).glyphs.length === 1);
      words.set(word, layout(word, { ccmp, mark: hasMarks, mkmk: hasMarks }));
    }
    return words.get(word)!;
  };
  font.layout = (word: string) => {
    const runs = FIGURE.test(word) ? [...word].map((_, at) => shaped(word.slice(at, at + 2))) : undefined;
    const { glyphs, positions } = runs
      ? { glyphs: runs.map((run) => run.glyphs[0]!), positions: runs.map((run) => run.positions[0]!) }
      : shaped(word);
    // The PDF's writer scales the positions in place to 1,000 units, and then asks for their sum.
    const own = font.unitsPerEm === 1000 ? positions : positions.map((position) => ({ ...position }));
    return new Run(glyphs, own) as GlyphRun;
  };
  opened.set(path, font);
  return font;
}

class Run {
  constructor(
    readonly glyphs: GlyphRun['glyphs'],
    readonly positions: GlyphRun['positions'],
  ) {}

  get advanceWidth(): number {
    return sumOf(this.positions, ({ xAdvance }) => xAdvance);
  }
}
