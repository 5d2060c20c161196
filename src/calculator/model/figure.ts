import { fromNumber, toExactString } from '../../exact/decimal.js';
import { parseCount } from '../../formats/table/numbers.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';

/** A number, or what was typed where it is none, so that a slip is kept and can be mended. Empty is ''. */
export type Figure = number | string;

export function readFigure(typed: string, decimals = false): Figure {
  const count = parseCount(typed, !decimals) ?? '';
  return Number.isNaN(count) ? typed : count;
}

/** For the nominations, where an empty field is left out. */
export function readTyped(typed: string, decimals = false): Figure | undefined {
  const figure = readFigure(typed, decimals);
  return figure === '' ? undefined : figure;
}

/** As it is edited: digits alone. */
export function plainFigure(figure: Figure): string {
  return typeof figure === 'number' ? toExactString(fromNumber(figure)) : figure;
}

export function showFigure(figure: Figure, language: Language): string {
  return typeof figure === 'number' ? formatNumber(plainFigure(figure), language) : figure;
}

/** A percentage has no thousands, so a comma is its decimal mark. */
export function readPercent(typed: string): Figure {
  const share = /^\s*(\d{1,3}(?:[.,]\d{0,12})?)\s*%?\s*$/.exec(typed)?.[1];
  return share === undefined ? typed.trim() : Number(share.replace(',', '.'));
}
