// A projection's figures in words, for the terminal and for pages.

import { enoughOf } from '../../analysis/projection/progress.js';
import type { NoProjection, OpenSeats, Progress, Range } from '../../analysis/projection/types.js';
import { formatNumber, formatPercent } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { projectionWords } from '../../language/words.js';

/** Draws cannot show that something is certain, so no chance is printed as 0 or 100. */
export function formatChance(chance: number): string {
  const whole = Math.round(100 * chance);
  return `${whole > 99 ? '>99' : whole < 1 ? '<1' : whole}\u00a0%`;
}

export const formatSeatRange = ([low, high]: Range): string => (low === high ? `${low}` : `${low}–${high}`);

export const formatShareRange = ([low, high]: Range, language: Language): string =>
  `${formatNumber((100 * low).toFixed(1), language)}–${formatPercent(100 * high, language)}`;

export function describeCounted(
  { municipalities, of, share }: Progress['counted'],
  language: Language,
): string {
  return projectionWords[language].counted(municipalities, of, 100 * share);
}

export function describeNoProjection(
  { status, counted }: Pick<NoProjection, 'status' | 'counted'>,
  language: Language,
): string {
  const m = projectionWords[language];
  const { municipalities, share } = enoughOf(counted.of);
  return status === 'too-early' ? m.tooEarly(municipalities, 100 * share) : m.onlyDeadEnds;
}

export function describeContenders({ contenders }: OpenSeats, language: Language): string {
  return contenders
    .map(({ party, seat, chance }) => projectionWords[language].contender(party, seat, formatChance(chance)))
    .join(', ');
}
