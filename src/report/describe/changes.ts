import type { Changes } from '../../analysis/changes.js';
import { own } from '../../election/records.js';
import { formatNumber } from '../../language/format.js';
import type { Language } from '../../language/language.js';
import { changeWords } from '../../language/words.js';

/** A party's change in seats and in points of its share, with their signs. */
export function formatChange(
  changes: Changes,
  party: string,
  language: Language,
): { seats: string; share: string } {
  const { seats, share, from } = own(changes.parties, party)!;
  const signed = (value: number, decimals: number): string => {
    const size = Math.abs(value).toFixed(decimals);
    return `${Number(size) === 0 ? '±' : value > 0 ? '+' : '−'}${formatNumber(size, language)}`;
  };
  return {
    seats: signed(seats, 0),
    share: from.length > 0 ? signed(100 * share, 1) : changeWords[language].new,
  };
}

/** What the gains and losses are measured against. */
export function describeChanges(
  { title, date, recorded, parties, gone }: Changes,
  language: Language,
): string {
  const m = changeWords[language];
  const name = title ?? date;
  const left = Object.entries(gone).map(([party, { seats, share }]) => m.had(party, seats, 100 * share));
  return [
    name ? m.since(name) : m.sincePrevious,
    !recorded && m.recomputed,
    ...Object.entries(parties).map(
      ([party, { from }]) => from.some((old) => old !== party) && m.merged(party, from),
    ),
    left.length > 0 && m.gone(left),
  ]
    .filter(Boolean)
    .join(' ');
}
