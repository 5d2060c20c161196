import type { Place } from '../../election/input-error.js';
import { LIMITS } from '../../election/limits.js';
import { localize, say } from '../../language/language.js';
import { cleanName, FOOTNOTE_MARK } from '../../language/spelling.js';
import { documentWords, tableWords } from '../../language/words.js';
import { Findings } from '../findings.js';
import { type Cell, isDash, UNCOMPUTED } from './grid.js';

type Mark = '.' | ',';

/** "12,345" and "12.345" alone do not say what their mark means. */
const UNDECIDED = /^[1-9]\d{0,2}[.,]\d{3}$/;
const NUMBER: Record<Mark, RegExp> = {
  '.': /^(\d+|[1-9]\d{0,2}([,'])\d{3}(?:\2\d{3})*)(?:\.(\d+))?$/,
  ',': /^(\d+|[1-9]\d{0,2}([.'])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};
const other = (mark: Mark): Mark => (mark === '.' ? ',' : '.');

/** Without the wrapping of a number stored as text, and with one mark for all apostrophes and spaces. */
function bare(cell: string): string {
  return cell
    .replace(/^="(.*)"$|^'(?=\d)/, '$1')
    .replace(FOOTNOTE_MARK, '')
    .trim()
    .replace(/[’‘`´ʼ′ ]/g, "'");
}

export interface NumberOptions {
  decimal?: Mark;
  /** Votes are whole numbers under the rules at hand. */
  whole: boolean;
}

/** Reads the counts of one table, all by the same convention. */
export class NumberReader {
  /** Undefined where the table does not tell. */
  private readonly decimal: Mark | undefined;
  private asked = false;

  constructor(
    cells: Iterable<Cell>,
    private readonly options: NumberOptions,
    private readonly findings: Findings,
  ) {
    this.decimal = options.decimal ?? decide(cells, options.whole);
  }

  /** Undefined for an empty cell or a dash, and for a fault, which is reported. */
  read(
    cell: Cell,
    quantity: 'votes' | 'seats' | 'population' | 'count',
    at: () => Place,
  ): number | undefined {
    if (cell === '' || isDash(cell)) return undefined;
    const value = typeof cell === 'number' ? cell : this.parse(cell, at);
    if (value === undefined) return undefined;
    const text = String(cell);
    const limit = quantity === 'seats' ? 'seats' : 'count';
    if (!(value >= 0)) {
      const sentence = text === UNCOMPUTED ? 'formula' : 'notACount';
      this.findings.report(
        'invalid-count',
        at(),
        localize(tableWords, (m) => m[sentence](text, m.quantities[quantity])),
      );
    } else if (value > LIMITS[limit]) {
      const past = localize(documentWords, (m) => m.pastLimit(LIMITS[limit], m.limited[limit]));
      this.findings.report('limit-exceeded', at(), past);
    } else if (!Number.isInteger(value) && (this.options.whole || quantity !== 'votes')) {
      this.findings.report(
        'invalid-count',
        at(),
        localize(tableWords, (m) => m.notWhole(text, m.quantities[quantity])),
      );
    } else return value + 0;
    return undefined;
  }

  /** NaN for what is no number. */
  private parse(cell: string, at: () => Place): number | undefined {
    if (/^\d+$/.test(cell)) return Number(cell);
    // R writes 100000 as 1e+05, and NumPy writes all digits. Excel's 1.23E+05 has lost some.
    const [, digits = '', exponent] = /^\d(?:\.(\d+))?e\+(\d\d)$/i.exec(cell) ?? [];
    if (exponent && (digits.length >= Number(exponent) || /^\de/.test(cell))) return Number(cell);
    const text = bare(cell);
    if (this.decimal === undefined && UNDECIDED.test(text)) {
      if (!this.asked) this.findings.report('ambiguous-number', at(), say(tableWords).ambiguousMark(cell));
      this.asked = true;
      return undefined;
    }
    const match = this.decimal
      ? NUMBER[this.decimal].exec(text)
      : (NUMBER['.'].exec(text) ?? NUMBER[','].exec(text));
    if (!match) return Number.NaN;
    const [whole, places] = [match[1]!.replace(/\D/g, ''), match[3]?.replace(/0+$/, '') ?? ''];
    // More digits than a double holds would be rounded in silence.
    if (places !== '' && (whole + places).replace(/^0+/, '').length > 15) return Number.NaN;
    return Number(`${whole}.${places}`);
  }
}

/** The decimal mark, from the cells that can be read only one way, or else from votes being whole. */
function decide(cells: Iterable<Cell>, whole: boolean): Mark | undefined {
  const proven = new Set<Mark>();
  const undecided = new Set<Mark>();
  let [otherThousands, unmarkedVotes, allZeros] = [false, false, true];
  for (const cell of cells) {
    if (typeof cell === 'number' || cell === '' || cell.length > 60) continue;
    const text = /^\d+$/.test(cell) ? cell : bare(cell);
    if (UNDECIDED.test(text)) {
      undecided.add(text.at(-4) as Mark);
      allZeros &&= text.endsWith('000');
    } else if (/^[\d']+$/.test(text)) {
      if (text.length > 3) otherThousands = true;
      else unmarkedVotes = true;
    } else {
      const fits = (['.', ','] as const).filter((mark) => NUMBER[mark].test(text));
      if (fits.length === 1) proven.add(fits[0]!);
    }
  }
  if (proven.size > 0) return proven.size === 1 ? [...proven][0] : undefined;
  // Where other thousands are written without this mark, it may well be a slip or a decimal.
  if (undecided.size !== 1 || !whole || otherThousands || (allZeros && !unmarkedVotes)) return undefined;
  return other([...undecided][0]!);
}

/** One typed count, with any thousands separators. Undefined for nothing or a dash, NaN for what is no count. */
export function parseCount(text: string, whole = true): number | undefined {
  const cell = cleanName(text);
  if (cell === '' || isDash(cell)) return undefined;
  const grouped = whole && UNDECIDED.test(cell);
  const numbers = new NumberReader(
    [cell],
    { whole, decimal: grouped ? other(cell.at(-4) as Mark) : undefined },
    new Findings(),
  );
  return numbers.read(cell, 'votes', () => ({})) ?? Number.NaN;
}
